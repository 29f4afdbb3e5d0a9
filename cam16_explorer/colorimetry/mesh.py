"""A closed surface of triangles: its volume, and the loops in which a plane cuts it."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from .arrays import Array

Triangles = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class Mesh:
    points: Array  # (n, 3)
    triangles: Triangles  # (m, 3), as rows of `points`; all are wound the same way

    def at(self, points: Array) -> "Mesh":
        """The same triangles, with their corners at other points."""
        return Mesh(points, self.triangles)

    def signed_volume(self) -> float:
        """Positive if the triangles run counterclockwise, as seen from outside."""
        x, y, z = (np.ascontiguousarray(axis).take(self.triangles.T) for axis in self.points.T)
        # Each triangle stands on the plane z = 0 as a prism, and those that face down subtract.
        double_area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0])
        return float((double_area * z.sum(axis=0)).sum() / 6)

    def cut(self, heights: Array) -> list[Array]:
        """The loops (k, 3) along which the heights (n,) of the points pass through 0.

        Each loop ends on the point that it starts with.
        """
        is_above = (heights > 0).take(self.triangles.T)
        is_cut = (is_above[0] != is_above[1]) | (is_above[0] != is_above[2])
        starts = self.triangles[is_cut]
        ends = np.roll(starts, -1, axis=1)
        # One side of such a triangle rises through the plane, and one falls. The side that falls is
        # the one that rises in the next triangle of the loop.
        rises = (heights[starts] <= 0) & (heights[ends] > 0)
        falls = (heights[starts] > 0) & (heights[ends] <= 0)
        below, above = starts[rises], ends[rises]
        rising_sides = below * len(heights) + above
        falling_sides = ends[falls] * len(heights) + starts[falls]
        following = index_among(rising_sides, falling_sides)

        share = heights[below] / (heights[below] - heights[above])
        crossings = self.points[below] + share[:, None] * (self.points[above] - self.points[below])
        return [crossings[cycle] for cycle in _cycles(following.tolist())]


def index_among(values: Triangles, wanted: Triangles) -> Triangles:
    """Where each wanted number stands among the values (n,), which hold it once."""
    order = np.argsort(values)
    return np.asarray(order[np.searchsorted(values, wanted, sorter=order)])


def _cycles(following: list[int]) -> list[list[int]]:
    """The closed chains in a list that gives the successor of each index."""
    unvisited = set(range(len(following)))
    cycles = []
    while unvisited:
        cycle = [unvisited.pop()]
        while following[cycle[-1]] in unvisited:
            cycle.append(following[cycle[-1]])
            unvisited.remove(cycle[-1])
        cycles.append([*cycle, cycle[0]])
    return cycles


def parted(lines: list[Array], width: int) -> Array:
    """Lines, each (k, width), as one array with a row of NaN between any two."""
    pieces = [np.empty((0, width))]
    for line in lines:
        pieces += [line, np.full((1, width), np.nan)]
    return np.concatenate(pieces)[:-1]


@cache
def unit_cube(steps: int) -> Mesh:
    """The cube from 0 to 1, with each face cut into steps × steps squares."""
    across, up = np.indices((steps + 1, steps + 1))
    faces = []
    for turn in range(3):
        # A face and its opposite are wound in opposite ways.
        near = np.stack([np.zeros_like(up), up, across], axis=-1)
        far = np.stack([np.full_like(up, steps), across, up], axis=-1)
        faces += [np.roll(near, turn, axis=-1), np.roll(far, turn, axis=-1)]
    # Faces share the points along their edges.
    shape = (steps + 1,) * 3
    codes = np.ravel_multi_index(tuple(np.moveaxis(np.array(faces), -1, 0)), shape)
    distinct, rows = np.unique(codes, return_inverse=True)
    grid = rows.reshape(codes.shape)
    a, b, c, d = grid[:, :-1, :-1], grid[:, 1:, :-1], grid[:, 1:, 1:], grid[:, :-1, 1:]
    triangles = np.stack([a, b, c, a, c, d], axis=-1).reshape(-1, 3)
    return Mesh(np.stack(np.unravel_index(distinct, shape), axis=-1) / steps, triangles)
