"""A gamut that is known by a cloud of its colors: a profile's, a chart's, or a standard's."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.errors import InputError

from .arrays import Array, Mask, Triple, as_triple, from_polar, transform
from .cie import D65, Lab_to_XYZ, XYZ_to_Lab
from .gamut import TOLERANCE, Gamut, changed
from .hull import MID_GRAY, Hull, convex_hull, mesh_of
from .mesh import Mesh, parted
from .whites import White

_FEWEST_COLORS = 8  # as many as the corners of an RGB cube
_LEAST_THICKNESS = 4  # in CIELAB
_LEAST_CLEARANCE = 8  # in CIELAB, from mid gray to the surface, for that to serve as the center
_BRIGHTEST = 1000  # Y
_BEND_ACROSS_GAPS = 0.35
_STRETCHES = (1, 1, 1.001, 1.002, 1.004, 1.008, 1.016, 1.032, 1.064)
_CAGE_HUES = 72
_RIBS = 6


@dataclass(frozen=True)
class HullGamut(Gamut):
    """Its hull is in CIELAB under D65, and for surfaces it holds their colors in daylight."""

    shape: Hull | Callable[[], Hull]  # A standard gamut is built when it is first needed.
    follows_lamp: bool = True
    # With a white here, the gamut holds the lights that its surfaces reflect under that lamp.
    shines_under: White | None = None

    @cached_property
    def hull(self) -> Hull:
        return self.shape if isinstance(self.shape, Hull) else self.shape()

    @property
    def is_of_surfaces(self) -> bool:
        return self.follows_lamp

    def as_lights(self, white: White) -> Self:
        return changed(self, shines_under=white) if self.follows_lamp else self

    @property
    def as_given(self) -> Self:
        return changed(self, lit_by=None, shines_under=None)

    @property
    def lamp(self) -> White | None:
        return self.lit_by or self.shines_under

    def _to_Lab(self, XYZ: ArrayLike) -> Array:
        return XYZ_to_Lab(transform(self.from_stimuli, XYZ), D65)

    def _to_XYZ(self, Lab: Array) -> Array:
        return transform(self.to_stimuli, Lab_to_XYZ(Lab, D65))

    def contains(self, XYZ: ArrayLike, tolerance: float = TOLERANCE) -> Mask:
        return np.asarray(self.hull.reach(self._to_Lab(XYZ)) <= 1 + tolerance)

    def margins(self, XYZ: ArrayLike) -> Array:
        return 1 - self.hull.reach(self._to_Lab(XYZ))[..., None]

    @np.errstate(all="ignore")
    def clipped(self, XYZ: ArrayLike) -> Array:
        """Those outside move straight toward the center, in CIELAB."""
        Lab, center = self._to_Lab(XYZ), self.hull.center
        reach = self.hull.reach(Lab)[..., None]
        return np.where(reach > 1, self._to_XYZ(center + (Lab - center) / reach), XYZ)

    def surface(self) -> Mesh:
        return self.hull.mesh.at(self._to_XYZ(self.hull.mesh.points))

    def cage(self) -> Array:
        return self._to_XYZ(_cage(self.hull))


@lru_cache(maxsize=16)
def _cage(hull: Hull) -> Array:
    """Like the edges of an RGB cube: the ring of the most colorful colors, and ribs from it."""
    across, up = from_polar(1, np.linspace(-90, 90, 181))
    a, b = from_polar(across, np.linspace(0, 360, _CAGE_HUES + 1)[:, None])
    directions = np.stack([np.broadcast_to(up, a.shape), a, b], axis=-1)
    meridians = hull.onto_surface(hull.center + directions)
    _, a, b = np.moveaxis(meridians - hull.center, -1, 0)
    # A mean of the outermost points, since the very outermost jumps about on a blunt edge.
    weights = np.exp(np.hypot(a, b) - np.hypot(a, b).max(axis=1, keepdims=True))
    ring = (meridians * weights[..., None]).sum(axis=1) / weights.sum(axis=1, keepdims=True)
    ribs = meridians[: -1 : _CAGE_HUES // _RIBS, ::3]
    return parted([hull.onto_surface(ring), *ribs], width=3)


def hull_around(XYZ: Array) -> Hull:
    """The hull of colors (n, 3) that cover a surface densely. Raises InputError for no solid."""
    Lab = _solid_cloud(XYZ)
    return Hull(Lab, _center_of(Lab))


def hull_of_patches(XYZ: Array) -> Hull:
    """As `hull_around`, for measurements, which leave gaps on the surface.

    A patch from just inside would show through such a gap as a dent. So the corners are chosen with
    less bending, and a patch is taken back only if it would otherwise be left outside.
    """
    Lab = _solid_cloud(XYZ)
    center = _center_of(Lab)
    corners = Hull(Lab, center, _BEND_ACROSS_GAPS).corners
    # One that is only just outside becomes a corner only if it is put a little farther out.
    for stretch in _STRETCHES:
        hull = Hull(corners, center)
        left_outside = Lab[hull.reach(Lab) > 1 + TOLERANCE / 2]
        if not len(left_outside):
            break
        corners = np.vstack([corners, center + stretch * (left_outside - center)])
    return hull


def _solid_cloud(XYZ: Array) -> Array:
    """The distinct colors in CIELAB, if they enclose a volume."""
    XYZ = XYZ[np.isfinite(XYZ).all(axis=1)]
    if np.abs(XYZ).max(initial=0) > _BRIGHTEST:
        raise InputError(
            f"Some of its colors are over {_BRIGHTEST / 100:g} times as bright as the white. "
            "A gamut's XYZ must be relative to a white of Y = 100."
        )
    Lab = np.unique(XYZ_to_Lab(XYZ, D65).round(4), axis=0)
    if len(Lab) < _FEWEST_COLORS:
        raise InputError(
            f"There are too few colors: a gamut needs at least {_FEWEST_COLORS} different ones, "
            f"and this has {len(Lab)}."
        )
    _require_thickness(Lab)
    return Lab


def _require_thickness(Lab: Array) -> None:
    _, directions = np.linalg.eigh(np.cov(Lab.T))
    is_thin = np.ptp(Lab @ directions, axis=0) < _LEAST_THICKNESS
    if not is_thin.any():
        return
    if np.abs(Lab[:, 1:]).max() < 2 * _LEAST_THICKNESS:
        raise InputError("The colors are all nearly gray, so they enclose no volume.")
    shape = "along one line" if is_thin.sum() > 1 else "flat in one plane"
    raise InputError(f"The colors lie {shape}, so they enclose no volume.")


def _center_of(Lab: Array) -> Triple:
    """Mid gray, unless the colors do not surround it well."""
    outline = mesh_of(convex_hull(Lab))
    first, second, third = np.moveaxis(outline.points[outline.triangles], 1, 0)
    normals = np.cross(second - first, third - first)
    clearances = ((first - MID_GRAY) * normals).sum(axis=-1)
    if (clearances >= _LEAST_CLEARANCE * np.linalg.norm(normals, axis=-1)).all():
        return MID_GRAY
    return as_triple(outline.points.mean(axis=0).round(2))
