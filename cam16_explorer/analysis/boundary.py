"""How a gamut's surface looks in a model. Slices, the solid and volumes all start from this."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.mesh import Mesh

_HALVINGS = 9
_BLACK = 1e-6  # Y; rounding leaves black this far off, to either side


@dataclass(frozen=True, eq=False)
class Boundary:
    mesh: Mesh  # in XYZ
    look: dict[str, Array]  # of each of its points; never NaN for a correlate that the model has
    is_whole: bool  # not so if part of the gamut is outside the model, and was left off


@lru_cache(maxsize=16)
def _surface_of(gamut: Gamut) -> Mesh:
    surface = gamut.surface()
    is_black = np.abs(surface.points).max(axis=1, keepdims=True) < _BLACK
    return surface.at(np.where(is_black, 0, surface.points))


@lru_cache(maxsize=32)
def cage_of(gamut: Gamut) -> Array:
    return gamut.cage()


@lru_cache(maxsize=24)
def boundary_of(model: Model, gamut: Gamut) -> Boundary:
    mesh = _surface_of(gamut)
    look = appearance_of(model, mesh.points)
    is_outside = np.isnan(look["J"])
    if not is_outside.any():
        return Boundary(mesh, look, is_whole=True)
    XYZ = mesh.points.copy()
    XYZ[is_outside] = _at_edge_of_model(model, XYZ[is_outside])
    return Boundary(mesh.at(XYZ), appearance_of(model, XYZ), is_whole=False)


def _at_edge_of_model(model: Model, XYZ: Array) -> Array:
    """Stimuli (n, 3) that are outside the model, mixed with as little gray as brings them in."""
    gray = np.abs(XYZ).mean(axis=1, keepdims=True) / 100 * model.conditions.XYZ_w
    inside, outside = gray, XYZ
    for _ in range(_HALVINGS):
        middle = (inside + outside) / 2
        is_inside = np.isfinite(appearance_of(model, middle)["J"])[:, None]
        inside, outside = np.where(is_inside, middle, inside), np.where(is_inside, outside, middle)
    return np.asarray(inside)
