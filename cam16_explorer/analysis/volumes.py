"""How many colors a gamut holds, and how many of them another gamut holds too."""

from functools import cache, lru_cache

import numpy as np

from cam16_explorer.appearance.engine import stimulus_of
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.standard_gamuts import is_print
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene

from .boundary import boundary_of

SPACES = ("ucs", "lab")
_COUNTED = 60_000  # points; a share is then right to about 0.002


@lru_cache(maxsize=32)
def uniform_points(model: Model, gamut: Gamut) -> Array:
    """J′, a′ and b′ (n, 3) of the points of a gamut's surface."""
    return model.uniform_space().coordinates(boundary_of(model, gamut).look)


@lru_cache(maxsize=64)
def volume_in(model: Model, gamut: Gamut) -> float:
    """In the model's uniform space, where a cube of 1 is about one color that can be told apart."""
    return abs(boundary_of(model, gamut).mesh.at(uniform_points(model, gamut)).signed_volume())


def volume_here(scene: Scene, gamut: Gamut) -> float:
    return volume_in(scene.model, scene.as_seen(gamut))


@cache
def _spread_points() -> Array:
    """Points (n, 3) that fill the unit cube more evenly than random ones: Roberts's sequence."""
    steps = 1.2207440846057596 ** -np.arange(1.0, 4)  # The base solves x⁴ = x + 1.
    return np.asarray((0.5 + np.arange(_COUNTED)[:, None] * steps) % 1)


@lru_cache(maxsize=16)
def _filling(model: Model, gamut: Gamut) -> Array:
    """XYZ (n, 3) of colors in the gamut that lie evenly in the model's uniform space."""
    surface = uniform_points(model, gamut)
    Jab = surface.min(axis=0) + _spread_points() * np.ptp(surface, axis=0)
    XYZ = stimulus_of(model, model.uniform_space().correlates(Jab))
    return XYZ[gamut.contains(XYZ)]


@lru_cache(maxsize=32)
def share_inside(model: Model, gamut: Gamut, other: Gamut) -> float:
    """The share of the first gamut's volume that the other holds too, from 0 to 1."""
    colors = _filling(model, gamut)
    return float(other.contains(colors).mean()) if len(colors) else np.nan


def measured_in(space: str, scene: Scene, gamut: Gamut) -> tuple[Model, Gamut]:
    """The model, and the gamut as it is seen, whose volume is that in one of SPACES."""
    if not isinstance(space, str) or space.lower() not in SPACES:
        raise InputError(f'The space must be "ucs" or "lab", not {space!r}.')
    if space.lower() == "ucs":
        return scene.model, scene.as_seen(gamut)
    model = model_for(scene.conditions, "cielab")
    # As profile tools have it: a print lies under the lamp, and any other gamut's white is moved.
    if is_print(gamut) or scene.is_surface:
        return model, scene.as_seen(gamut)
    return model, gamut.adapted(scene.conditions.XYZ_w)
