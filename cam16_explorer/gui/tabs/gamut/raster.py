"""Find the pixels that triangles cover, and blend their corners' values across them.

Qt can only fill a triangle in one color, which shows facets, and tells nothing of depth. OpenGL
would need a graphics card and a display, which exports and remote desktops may lack.
"""

from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Values: TypeAlias = NDArray[np.float32]
Indexes: TypeAlias = NDArray[np.intp]


class Fragments(NamedTuple):
    """One for each pixel of each triangle."""

    pixel: Indexes  # counted row by row from the top left
    values: Values  # (k, n)


def fragments(corners: Values, width: int, height: int) -> Fragments:
    """`corners` is (2 + k, 3, triangles): x and y in pixels, and then the values to blend."""
    from_the_top = corners[1].argsort(axis=0)
    corners = np.take_along_axis(corners, from_the_top[None], axis=1)

    # Each row of pixels that a triangle covers runs from its long side to one of the two others.
    triangle, row = _pixels_between(corners[1, 0], corners[1, 2], height)
    y = row.astype(np.float32) + 0.5
    top, middle, bottom = corners.take(triangle, axis=2).swapaxes(0, 1)
    is_above_middle = y < middle[1]
    on_long = _at_height(top, bottom, y)
    on_short = _at_height(
        np.where(is_above_middle, top, middle), np.where(is_above_middle, middle, bottom), y
    )

    left, right = np.minimum(on_long[0], on_short[0]), np.maximum(on_long[0], on_short[0])
    span, column = _pixels_between(left, right, width)
    with np.errstate(all="ignore"):  # A span without width has no pixels.
        slopes = (on_short[2:] - on_long[2:]) / (on_short[0] - on_long[0])
    along = column.astype(np.float32) + 0.5 - on_long[0].take(span)
    values = on_long[2:].take(span, axis=1) + slopes.take(span, axis=1) * along
    return Fragments(row.take(span) * width + column, values)


def _pixels_between(starts: Values, ends: Values, limit: int) -> tuple[Indexes, Indexes]:
    """For every pixel whose center lies in one of these stretches: which stretch, and which pixel."""
    first = np.ceil(starts - 0.5).clip(0, limit).astype(np.intp)
    counts = np.ceil(ends - 0.5).clip(0, limit).astype(np.intp) - first
    stretch = np.repeat(np.arange(len(first)), counts)
    before = counts.cumsum() - counts
    return stretch, np.arange(len(stretch)) + (first - before).take(stretch)


def _at_height(upper: Values, lower: Values, y: Values) -> Values:
    share = (y - upper[1]) / (lower[1] - upper[1])
    return np.asarray(upper + share * (lower - upper))
