"""Qt's polygons and paths, from arrays of points, and rectangles on whole pixels."""

from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainterPath, QPolygonF
from shiboken6 import VoidPtr

from cam16_explorer.colorimetry.arrays import Array

_FAR = 1e4  # pixels; Qt stalls on dashing a line that runs much farther than this
_BYTES_PER_POINT = 16  # two doubles


def polygon_of(x: Array, y: Array) -> QPolygonF:
    """The points are written straight into its memory. Appending each would take far longer."""
    polygon = QPolygonF()
    if len(x) > 0:
        polygon.resize(len(x))
        is_writable = True
        memory: Any = VoidPtr(polygon.data(), _BYTES_PER_POINT * len(x), is_writable)  # type: ignore[call-arg, arg-type]
        points = np.frombuffer(memory).reshape(-1, 2)
        points[:, 0], points[:, 1] = x, y
    return polygon


def path_through(x: ArrayLike, y: ArrayLike, closed: bool = False) -> QPainterPath:
    """A line through the points (x, y), in pixels. NaN leaves a gap."""
    x, y = np.asarray(x, dtype=float), np.asarray(y, dtype=float)
    gaps: list[int] = []
    if not np.maximum(np.abs(x), np.abs(y)).max(initial=0) < _FAR:  # Some point is far off, or NaN.
        if (np.abs(x) > _FAR).any() or (np.abs(y) > _FAR).any():
            x, y = _cut_short(np.stack([x, y], axis=-1)).T
        gaps = np.flatnonzero(~np.isfinite(x + y)).tolist()
    path = QPainterPath()
    for before, after in pairwise([-1, *gaps, len(x)]):
        if after - before > 2:
            path.addPolygon(polygon_of(x[before + 1 : after], y[before + 1 : after]))
    if closed:
        path.closeSubpath()
    return path


@np.errstate(all="ignore")
def _cut_short(points: Array) -> Array:
    """The parts of a line (n, 2) that are within _FAR of the origin, each in its true direction."""
    starts, steps = points[:-1], np.diff(points, axis=0)
    # The share of each segment at which it meets the two limits in x, and the two in y.
    at_low, at_high = (-_FAR - starts) / steps, (_FAR - starts) / steps
    enters = np.minimum(at_low, at_high).max(axis=1).clip(min=0)
    leaves = np.maximum(at_low, at_high).min(axis=1).clip(max=1)
    is_near = enters < leaves

    # Each segment gives a gap, its start and its end; only its end if it continues the one before.
    gaps = np.full(starts.shape, np.nan)
    pieces = np.stack([gaps, starts + enters[:, None] * steps, starts + leaves[:, None] * steps], 1)
    continues = np.append(False, is_near[:-1]) & (enters == 0)
    is_new = is_near & ~continues
    return np.asarray(pieces[np.stack([is_new, is_new, is_near], axis=1)])


def whole_pixels(area: QRectF) -> QRectF:
    """The area with its edges rounded, so that neighbors leave no seam and no blended edge."""
    left, top = round(area.left()), round(area.top())
    return QRectF(left, top, round(area.right()) - left, round(area.bottom()) - top)
