"""Outlines of whole slices of any gamut, cut from the triangles of its surface."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from cam16_explorer.analysis.boundary import boundary_of
from cam16_explorer.appearance.engine import complete
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array, from_polar
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.mesh import Mesh, parted

from .radius import at_radius, clipped_at_gray, radius_of


@lru_cache(maxsize=16)
def _mesh(model: Model, gamut: Gamut) -> Mesh:
    """Its points are √J, C cos h and C sin h: in most models, chroma grows with √J from black."""
    boundary = boundary_of(model, gamut)
    look = boundary.look
    points = [np.sqrt(look["J"].clip(min=0)), *from_polar(look["C"], look["h"])]
    return boundary.mesh.at(np.stack(points, axis=-1))


def plane_outlines(model: Model, gamut: Gamut, radius: str, Js: Sequence[float]) -> list[Array]:
    """For each lightness, loops (n, 2) around the slice, parted by rows of NaN."""
    mesh = _mesh(model, gamut)
    cuts = [parted(mesh.cut(mesh.points[:, 0] - np.sqrt(J)), width=3) for J in Js]
    return [at_radius(model, radius, J, cut[:, 1:]) for J, cut in zip(Js, cuts, strict=True)]


def page_outline(model: Model, gamut: Gamut, radius: str, lightness: str, h: float) -> Array:
    """Loops (n, 2) of radius and lightness, parted by rows of NaN."""
    mesh = _mesh(model, gamut)
    cos_h, sin_h = from_polar(1, h)
    loops = []
    for loop in mesh.cut(mesh.points @ (0, -sin_h, cos_h)):
        C, J = clipped_at_gray(loop @ (0, cos_h, sin_h), loop[:, 0] ** 2)
        if len(C):
            look = complete(model, {"J": J, "C": C, "h": h})
            points = np.stack([radius_of(model, radius, look), look[lightness]], axis=-1)
            loops.append(np.vstack([points, points[:1]]))
    return parted(loops, width=2)
