"""What distance from the gray axis stands for in a slice."""

from collections.abc import Mapping

import numpy as np

from cam16_explorer.appearance.engine import complete
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array, to_polar
from cam16_explorer.colorimetry.backends import Value

UCS_RADIUS = "M′"
RADII = {"C": "chroma", "M": "colorfulness", "s": "saturation", UCS_RADIUS: "UCS colorfulness"}


def radii_of(model: Model) -> list[str]:
    """The keys of RADII that the model has. M′ is left out where it would only repeat C."""
    radii = [symbol for symbol in RADII if model.has(symbol)]
    if model.uniform_space().c2 != 0:
        radii.append(UCS_RADIUS)
    return radii


def radius_of(model: Model, radius: str, look: Mapping[str, Value]) -> Array:
    if radius != UCS_RADIUS:
        return np.asarray(look[radius])
    space = model.uniform_space()
    return space.radius(look[space.correlate])


def correlate_behind(model: Model, radius: str) -> str:
    """The chroma-like correlate that the radius is made from."""
    return model.uniform_space().correlate if radius == UCS_RADIUS else radius


def correlate_at(model: Model, radius: str, distance: Value) -> dict[str, Array]:
    """That correlate at a distance from the gray axis, under its symbol."""
    if radius != UCS_RADIUS:
        return {radius: np.asarray(distance)}
    space = model.uniform_space()
    return {space.correlate: space.from_radius(distance)}


@np.errstate(all="ignore")
def at_radius(model: Model, radius: str, J: Value, points: Array) -> Array:
    """Points (..., 2) of C cos h and C sin h, moved to their distance in this radius."""
    if radius == "C":
        return points
    C, h = to_polar(points[..., 0], points[..., 1])
    look = complete(model, {"J": J, "C": C, "h": h})
    return np.asarray(points * (radius_of(model, radius, look) / C)[..., None])


def clipped_at_gray(C: Array, J: Array) -> tuple[Array, Array]:
    """The part of a polygon where C is not negative."""
    crossing = np.flatnonzero(C[:-1] * C[1:] < 0)
    share = C[crossing] / (C[crossing] - C[crossing + 1])
    J = np.insert(J, crossing + 1, J[crossing] + share * (J[crossing + 1] - J[crossing]))
    C = np.insert(C, crossing + 1, 0)
    return C[C >= 0], J[C >= 0]
