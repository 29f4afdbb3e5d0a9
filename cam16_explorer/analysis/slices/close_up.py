"""The outline of a slice within a small part of it, true at any magnification.

The mesh that whole slices are cut from is off by up to a few tenths of a unit, which zooming would
show. Here the inverse model is run on a grid over the visible part alone, so that the error shrinks
with the view. The outline is then the contour of the distance to the nearest wall: one of the
gamut's, or a side of the grid.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.colorimetry.arrays import Array, channels
from cam16_explorer.colorimetry.gamut import Gamut

from .sections import Section, Slice, filled, points_to_a_side, whole_outline

_GRID = 96  # points to a side
_LONGEST_TIP = 16  # in grid steps; two walls that meet farther off are taken to be parallel


class _Walls(NamedTuple):
    """The walls as seen from each point of the grid. Lengths are in grid steps."""

    distance: Array  # (walls, rows, columns); positive on the wall's inner side
    # The unit vector that points away from the wall, each part shaped like `distance`.
    normal_column: Array
    normal_row: Array


@lru_cache(maxsize=4)
def slice_within(section: Section, gamut: Gamut, visible: Bounds) -> Slice:
    return filled(section, gamut, outline_within(section, gamut, visible))


@lru_cache(maxsize=16)
@np.errstate(all="ignore")
def outline_within(section: Section, gamut: Gamut, visible: Bounds) -> Array:
    """Closed loops (n, 2), parted by rows of NaN. Where the view cuts one, it runs just outside."""
    from contourpy import contour_generator  # Not needed at start-up.

    whole = Bounds.around(whole_outline(section, gamut))
    if whole is None:
        return np.empty((0, 2))
    region = visible.padded(0.04).intersection(whole.padded(0.05, least=0.5))
    region = region.intersection(section.domain)
    if region.is_empty:
        return np.empty((0, 2))

    size = points_to_a_side(_GRID, section.is_rough)
    walls = _walls(gamut.margins(section.stimuli(*region.pixel_centers(size))))
    clearance = np.nan_to_num(walls.distance.min(axis=0), nan=-1)  # NaN is outside the model.
    # A border of points outside the grid's sides closes every loop.
    bordered = np.pad(clearance, 1, constant_values=-0.5)
    pieces = [np.empty((0, 2))]
    for loop in contour_generator(z=bordered).lines(0):
        pieces += [_on_the_walls(np.asarray(loop) - 1, walls), np.full((1, 2), np.nan)]

    column, row = np.concatenate(pieces)[:-1].T
    x = region.left + (column + 0.5) / size * region.width
    y = region.top - (row + 0.5) / size * region.height
    return np.stack([x, y], axis=-1)


def _walls(of_gamut: Array) -> _Walls:
    """From the gamut's margins (rows, columns, walls) at the centers of the grid's cells."""
    size = len(of_gamut)
    row, column = np.indices((size, size)) + 0.5
    faces_in_view = [margin for margin in channels(of_gamut) if not (margin > 0).all()]
    margins = np.stack([*faces_in_view, column, row, size - column, size - row])
    by_row, by_column = np.gradient(margins, axis=(1, 2), edge_order=2)
    slope = np.sqrt(by_row * by_row + by_column * by_column)
    # Next to a point outside the model there is no slope, but the margin still has its sign.
    distance = margins / np.where(np.isnan(slope), 1, slope)
    return _Walls(distance, by_column / slope, by_row / slope)


def _on_the_walls(loop: Array, walls: _Walls) -> Array:
    """A contour (n, 2) with each point moved onto its nearest wall, and its corners put back.

    A contour cuts every corner. Between two points on different walls, the corner is where the
    walls meet.
    """
    node = np.rint(loop).clip(0, walls.distance.shape[-1] - 1).astype(np.intp)
    column, row = node.T
    normals = np.stack([walls.normal_column[:, row, column], walls.normal_row[:, row, column]], -1)
    distances = walls.distance[:, row, column] + (normals * (loop - node)).sum(axis=-1)
    wall = np.nan_to_num(distances, nan=np.inf).argmin(axis=0)
    point = np.arange(len(loop))
    normal, distance = normals[wall, point], distances[wall, point]
    is_on_wall = np.abs(distance) < 2
    loop = np.where(is_on_wall[:, None], loop - distance[:, None] * normal, loop)

    before = np.flatnonzero((wall[:-1] != wall[1:]) & is_on_wall[:-1] & is_on_wall[1:])
    after = before + 1
    # Go along the first wall from the point before, until the second wall is reached.
    along = normal[before][:, ::-1] * (1, -1)
    gap = ((loop[after] - loop[before]) * normal[after]).sum(axis=-1)
    steps = gap / (along * normal[after]).sum(axis=-1)
    corners = loop[before] + steps[:, None] * along
    is_corner = np.abs(steps) < _LONGEST_TIP
    return np.insert(loop, after[is_corner], corners[is_corner], axis=0)
