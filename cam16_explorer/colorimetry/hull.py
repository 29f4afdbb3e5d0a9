"""The surface around a cloud of CIELAB points, with its hollows.

A convex hull would add a tenth to a press's gamut. So each point is first drawn toward a center,
the far ones most, which makes every face bulge. The convex hull of those bent points then gives
the triangles, which are used on the points as they were.
"""

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.errors import InputError

from .arrays import Array, Triple
from .mesh import Mesh, Triangles, index_among

if TYPE_CHECKING:
    from manifold3d import Manifold

MID_GRAY = (50.0, 0.0, 0.0)
_USUAL_BEND = 0.2
_LONGEST_SIDE = 6  # in CIELAB; a triangle this small is nearly flat in the models' spaces too
_CELLS = 24  # to a side of the table from which a search for a direction's triangle starts
_LONGEST_SEARCH = 500  # triangles


def convex_hull(points: Array) -> "Manifold":
    from manifold3d import Manifold  # Not needed at start-up.

    return Manifold.hull_points(np.ascontiguousarray(points, dtype=float))


def convex_outline(points: Array) -> Array:
    """The corners, in order, of the convex polygon around points (n, 2)."""
    from manifold3d import CrossSection

    # The library merges corners that are very close on its own scale.
    polygon = CrossSection.hull_points(np.ascontiguousarray(1000 * points))
    (corners,) = polygon.simplify(1e-4).to_polygons()
    return np.asarray(corners / 1000)


def mesh_of(solid: "Manifold") -> Mesh:
    mesh = solid.to_mesh64()
    return Mesh(np.array(mesh.vert_properties), np.array(mesh.tri_verts, dtype=np.intp))


def _bent(offsets: Array, power: float) -> Array:
    """Vectors (n, 3) in the same directions, with their lengths raised to a power."""
    lengths = np.linalg.norm(offsets, axis=-1, keepdims=True).clip(min=1e-9)
    return np.asarray(offsets * lengths ** (power - 1))


class Hull:
    """Every ray from the center leaves it once. Two hulls with the same corners are equal."""

    def __init__(self, Lab: Array, center: Triple = MID_GRAY, bend: float = _USUAL_BEND) -> None:
        """The smaller `bend` is, the deeper a point may lie and still be on the surface."""
        self.center = center
        self._bend = bend
        bent = mesh_of(convex_hull(_bent(Lab - center, bend)))
        # The library's own object is not kept: it warns at exit of any that a cache still holds.
        self._bent_corners = bent.points
        self._around_center = bent.at(_bent(bent.points, 1 / bend))
        corners = self._around_center.points[bent.triangles]
        if len(corners) < 4 or np.linalg.det(corners).min() <= 0:
            raise InputError("The colors do not enclose their center.")
        # For each triangle, the matrix that gives a vector as a mixture of its three corners.
        self._to_weights = np.linalg.inv(corners)
        self.corners = np.unique((self._around_center.points + center).round(4), axis=0) + 0.0
        self._identity = (self.corners.tobytes(), center)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Hull) and self._identity == other._identity

    def __hash__(self) -> int:
        return hash(self._identity)

    @cached_property
    def mesh(self) -> Mesh:
        """The surface in CIELAB, with its large triangles cut into small ones."""
        solid = convex_hull(self._bent_corners)
        solid = solid.warp_batch(lambda bent: _bent(bent, 1 / self._bend) + self.center)
        return mesh_of(solid.refine_to_length(_LONGEST_SIDE))

    @np.errstate(all="ignore")
    def reach(self, Lab: ArrayLike) -> Array:
        """How far out points (..., 3) are: 0 at the center, and 1 on the surface. NaN stays."""
        offsets = np.subtract(Lab, self.center)
        flat = offsets.reshape(-1, 3)
        is_finite = np.isfinite(flat.sum(axis=-1))
        flat = np.where(is_finite[:, None], flat, 0)
        _, weights = self._search(flat, self._first_guesses[_cell_of(flat)])
        return np.where(is_finite, weights.sum(axis=-1), np.nan).reshape(offsets.shape[:-1])

    def onto_surface(self, Lab: Array) -> Array:
        """Points (..., 3) moved toward the center, or away from it, until they are on the surface."""
        return np.asarray(self.center + (Lab - self.center) / self.reach(Lab)[..., None])

    def _search(self, offsets: Array, guesses: Triangles) -> tuple[Triangles, Array]:
        """The triangle in the direction of each offset (n, 3), and the weights of its corners.

        A negative weight means that the direction lies beyond the side opposite that corner.
        """
        triangles = guesses.copy()
        weights = np.empty(offsets.shape)
        open_rows = np.arange(len(offsets))
        for _ in range(_LONGEST_SEARCH):
            tried = triangles[open_rows]
            found = np.einsum("ni,nij->nj", offsets[open_rows], self._to_weights[tried])
            weights[open_rows] = found
            is_beyond = np.minimum(np.minimum(found[:, 0], found[:, 1]), found[:, 2]) < -1e-9
            open_rows = open_rows[is_beyond]
            if not len(open_rows):
                break
            worst_corner = found[is_beyond].argmin(axis=-1)
            triangles[open_rows] = self._neighbors[tried[is_beyond], worst_corner]
        return triangles, weights

    @cached_property
    def _neighbors(self) -> Triangles:
        """For each corner of each triangle (m, 3), the triangle across the opposite side."""
        triangles, count = self._around_center.triangles, len(self._around_center.points)
        starts, ends = np.roll(triangles, -1, axis=1), np.roll(triangles, -2, axis=1)
        return index_among((starts * count + ends).ravel(), ends * count + starts) // 3

    @cached_property
    def _first_guesses(self) -> Triangles:
        """A triangle in about the direction of each cell of `_cell_of`."""
        cells = np.indices((_CELLS,) * 3).reshape(3, -1).T
        directions = (cells + 0.5) / _CELLS * 2 - 1
        is_outermost = ((cells == 0) | (cells == _CELLS - 1)).any(axis=-1)
        guesses = np.zeros(len(cells), dtype=np.intp)
        guesses[is_outermost], _ = self._search(directions[is_outermost], guesses[is_outermost])
        return guesses


def _cell_of(offsets: Array) -> Triangles:
    """The cell in which each direction (n, 3) meets the faces of a cube around the center."""
    L, a, b = np.abs(offsets).T
    on_cube = offsets / np.maximum(np.maximum(L, a), b).clip(min=1e-30)[:, None]
    cells = ((on_cube + 1) / 2 * _CELLS).astype(np.intp).clip(max=_CELLS - 1)
    return np.asarray(cells @ (_CELLS * _CELLS, _CELLS, 1))
