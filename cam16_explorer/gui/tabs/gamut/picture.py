"""A gamut's solid as pixels, each with its nearness to the viewer."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.analysis.boundary import boundary_of
from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.solid import Plane, Space, solid_of
from cam16_explorer.colorimetry.arrays import Array, Mask
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.mesh import Mesh
from cam16_explorer.colorimetry.rgb import screen_bytes

from .camera import Camera
from .raster import Values, fragments

_MARGIN = 3  # pixels around the solid, for its edge
_NOTHING = np.float32(-np.inf)


@dataclass(frozen=True)
class Shot:
    """Everything that the picture depends on."""

    space: Space
    gamut: Gamut
    camera: Camera
    plane: Plane | None  # What lies on the viewer's side of it is cut away.

    @property
    def solid(self) -> Mesh:
        return solid_of(self.space, self.gamut)

    def above_plane(self, points: Array) -> Array:
        """How far points (..., 3) are from the plane, toward the viewer."""
        assert self.plane is not None
        normal, offset = self.plane
        return (points @ normal - offset) * math.copysign(1, self.camera.axes[2] @ normal)

    @np.errstate(all="ignore")
    def on_plane(self, right: Array, up: Array) -> tuple[Array, Array]:
        """The points (..., 3) of the plane that are seen at these places, and their nearness."""
        assert self.plane is not None
        level = self.camera.in_space(np.stack([right, up, np.zeros_like(up)], axis=-1))
        toward = self.camera.axes[2]
        nearness = -self.above_plane(level) / abs(toward @ self.plane.normal)
        return level + nearness[..., None] * toward, nearness


@dataclass(frozen=True, eq=False)
class Picture:
    bounds: Bounds  # to the right and up, in the space's units
    RGBA: NDArray[np.uint8]  # (rows, columns, 4)
    nearness: Values  # (rows, columns); minus infinity beside the solid

    @np.errstate(invalid="ignore")
    def nearness_at(self, right: Array, up: Array) -> Values:
        """A point beyond the picture takes that of its empty margin."""
        rows, columns = self.nearness.shape
        column = np.nan_to_num((right - self.bounds.left) / self.bounds.width) * columns
        row = np.nan_to_num((self.bounds.top - up) / self.bounds.height) * rows
        row, column = row.clip(0, rows - 1).astype(int), column.clip(0, columns - 1).astype(int)
        return np.asarray(self.nearness[row, column])


@lru_cache(maxsize=4)
def _colors(surface: Mesh, gamut: Gamut) -> Values:
    """Shaped (3, n). The conditions do not change them, so a drag finds them here."""
    return screen_bytes(gamut.display_colors(surface.points)).T.astype(np.float32)


@lru_cache(maxsize=3)
def picture_of(shot: Shot, visible: Bounds, per_unit: float, most_pixels: int) -> Picture | None:
    """With `per_unit` pixels to a unit, unless that would be too many. None if nothing is in view."""
    seen = shot.camera.seen(shot.solid.points)
    whole = Bounds.around(seen[:, :2])
    if whole is None or whole.intersection(visible).is_empty:
        return None
    bounds = whole.intersection(visible)
    per_unit = min(per_unit, math.sqrt(most_pixels / (bounds.width * bounds.height)))
    columns = math.ceil(bounds.width * per_unit) + 2 * _MARGIN
    rows = math.ceil(bounds.height * per_unit) + 2 * _MARGIN
    bounds = Bounds.centered(*bounds.center, columns / per_unit, rows / per_unit)

    x, y = (seen[:, 0] - bounds.left) * per_unit, (bounds.top - seen[:, 1]) * per_unit
    colors = _colors(boundary_of(shot.space.model, shot.gamut).mesh, shot.gamut)
    points = np.vstack([x, y, seen[:, 2], colors], dtype=np.float32)
    if shot.plane is None:
        pixel, values = fragments(_front_corners(points, shot.solid), columns, rows)
    else:
        pixel, values = fragments(_remaining_corners(points, shot), columns, rows)
        remains = values[4] <= 0
        pixel, values = pixel[remains], values.compress(remains, axis=1)

    nearness = np.full(rows * columns, _NOTHING)
    np.maximum.at(nearness, pixel, values[0])
    is_nearest = values[0] == nearness.take(pixel)
    pixel, values = pixel[is_nearest], values.compress(is_nearest, axis=1)
    RGBA = np.zeros((rows * columns, 4), np.uint8)
    for channel in range(3):
        RGBA[pixel, channel] = values[1 + channel] + 0.5
    RGBA[pixel, 3] = 255
    picture = Picture(bounds, RGBA.reshape(rows, columns, 4), nearness.reshape(rows, columns))
    if shot.plane is not None:
        # Where the inside of the surface shows, the eye is looking through the cut.
        _paint_face(picture, shot, *np.divmod(pixel[values[5] < 0.5], columns))
    _paint_edge(picture)
    return picture


def _faces_viewer(points: Values, solid: Mesh) -> Mask:
    """Which triangles show their outer side."""
    x, y = points[:2].take(solid.triangles.T, axis=1)
    return np.asarray((x[1] - x[0]) * (y[2] - y[0]) < (x[2] - x[0]) * (y[1] - y[0]))


def _front_corners(points: Values, solid: Mesh) -> Values:
    return points.take(solid.triangles[_faces_viewer(points, solid)].T, axis=1)


def _remaining_corners(points: Values, shot: Shot) -> Values:
    """Of the triangles that the cut leaves, with two more values: the height, and 1 if it faces us."""
    solid, heights = shot.solid, shot.above_plane(shot.solid.points)
    remains = heights.take(solid.triangles.T).min(axis=0) <= 0
    corners = np.vstack([points, heights], dtype=np.float32).take(
        solid.triangles[remains].T, axis=1
    )
    is_front = np.broadcast_to(_faces_viewer(points, solid)[remains], corners[:1].shape)
    return np.concatenate([corners, is_front], dtype=np.float32)


@np.errstate(all="ignore")
def _paint_face(
    picture: Picture, shot: Shot, row: NDArray[np.intp], column: NDArray[np.intp]
) -> None:
    """Give these pixels the colors of the points on the plane that they show."""
    bounds, (rows, columns) = picture.bounds, picture.nearness.shape
    right = bounds.left + (column + 0.5) / columns * bounds.width
    up = bounds.top - (row + 0.5) / rows * bounds.height
    points, nearness = shot.on_plane(right, up)
    XYZ = shot.space.stimuli(points)
    toward = shot.camera.axes[2]
    # Along the edge, rounding can show a sliver of the inside where no face is.
    is_face = np.isfinite(XYZ[:, 1]) & (nearness >= picture.nearness[row, column])
    is_face &= nearness < (shot.solid.points @ toward).max() - shot.camera.pivot * toward[0]
    row, column = row[is_face], column[is_face]
    picture.RGBA[row, column, :3] = screen_bytes(shot.gamut.display_colors(XYZ[is_face]))
    picture.nearness[row, column] = nearness[is_face]


def _paint_edge(picture: Picture) -> None:
    """Without an edge, black would vanish in one theme and white in the other."""
    is_solid = picture.nearness > _NOTHING
    is_near = is_solid.copy()
    is_near[1:] |= is_solid[:-1]
    is_near[:-1] |= is_solid[1:]
    is_near[:, 1:] |= is_solid[:, :-1]
    is_near[:, :-1] |= is_solid[:, 1:]
    picture.RGBA.view(np.uint32)[is_near & ~is_solid] = np.array(
        [128, 128, 128, 130], np.uint8
    ).view(np.uint32)
