"""Samples and a palette's swatches as dots, however many there are."""

import math

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QColor

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.gui.style.ink import Ink, Paint, image_of, legible_on

MOST_SAMPLES = 12_000  # More would only cover one another.
MOST_DOTS = 400  # Beyond this, samples are set as pixels: a drag could not keep up otherwise.
_DOT_RADIUS = 3.6
MOST_ARROWS = 200
_ARROW_HEAD = 6
_FAR = 1e7  # pixels; Qt cannot place what lies much farther off the screen
# A sample among many is a core of 2×2 pixels within a rim, by row and column from its corner.
_CORE = ((0, 0), (0, 1), (1, 0), (1, 1))
_RIM = ((-1, 0), (-1, 1), (0, -1), (0, 2), (1, -1), (1, 2), (2, 0), (2, 1))
_RIM_RGBA = np.array([20, 20, 20, 200], np.uint8)


def stride_for(count: int) -> int:
    """Of this many samples, every so-manyth is shown."""
    return max(math.ceil(count / MOST_SAMPLES), 1)


def paint_dots(
    ink: Ink, clip: QRectF, x: Array, y: Array, colors: NDArray[np.uint8], square: bool = False
) -> None:
    """x and y are on the screen, and the colors are RGB (n, 3)."""
    inside = (x >= clip.left()) & (x < clip.right()) & (y >= clip.top()) & (y < clip.bottom())
    x, y, colors = x[inside], y[inside], colors[inside]
    if len(x) > MOST_DOTS:
        _paint_as_pixels(ink, clip, x, y, colors)
        return
    for dot_x, dot_y, RGB in zip(x.tolist(), y.tolist(), colors.tolist(), strict=True):
        # The plot around a sample has much the same color, so the outline contrasts with that.
        color = QColor(*RGB)
        paint_dot(ink, dot_x, dot_y, color, legible_on(color.name()), square)


def paint_dot(ink: Ink, x: float, y: float, fill: Paint, line: Paint, square: bool) -> None:
    """A sample is round, and a swatch of the palette is square."""
    radius = _DOT_RADIUS * ink.scale
    if square:
        ink.box(QRectF(x - radius, y - radius, 2 * radius, 2 * radius), fill, line, radius=1)
    else:
        ink.disc(x, y, radius, fill, line)


@np.errstate(all="ignore")
def paint_arrows(
    ink: Ink,
    starts: Array,
    ends: Array,
    color: str | None = None,
    width: float = 1,
    dash: str = "solid",
    over_colors: bool = False,
) -> None:
    """Between places (n, 2) on the screen. A head shrinks with a short arrow."""
    # As complex numbers, so that a product turns the head's two strokes away from the shaft.
    start, end = _as_complex(starts), _as_complex(ends)
    length = np.abs(end - start)
    back = (start - end) / length * np.minimum(_ARROW_HEAD * ink.scale, length / 2)
    shafts = _lines(start, end)
    heads = _lines(end + back * np.exp(0.5j), end) + _lines(end + back * np.exp(-0.5j), end)
    if over_colors:
        ink.use_pen(ink.theme.card, width=3)
        ink.painter.drawLines(shafts + heads)
        width *= 1.3
    ink.use_pen(color or ink.theme.text, width, dash)
    ink.painter.drawLines(shafts)
    ink.use_pen(color or ink.theme.text, width)
    ink.painter.drawLines(heads)


def paint_trails(ink: Ink, starts: Array, ends: Array) -> None:
    """Plain lines between places (n, 2) on the screen."""
    ink.use_pen(ink.theme.text)
    ink.painter.drawLines(_lines(_as_complex(starts), _as_complex(ends)))


@np.errstate(all="ignore")
def _as_complex(places: Array) -> NDArray[np.complexfloating]:
    return places[:, 0] + 1j * places[:, 1]


def _lines(tails: NDArray[np.complexfloating], tips: NDArray[np.complexfloating]) -> list[QLineF]:
    """Qt paints separate lines several times as fast as one path through them all."""
    segments = np.column_stack([tails.real, tails.imag, tips.real, tips.imag])
    return [QLineF(*each) for each in segments[(np.abs(segments) < _FAR).all(axis=1)].tolist()]


def _paint_as_pixels(ink: Ink, area: QRectF, x: Array, y: Array, RGB: NDArray[np.uint8]) -> None:
    """Each has a dark rim, or a sample would vanish into the slice of its own color."""
    rows, columns = math.ceil(area.height()) + 4, math.ceil(area.width()) + 4
    # One 32-bit number to a pixel, in one long row: that is the quickest to fill.
    pixels = np.zeros(rows * columns, dtype=np.uint32)
    row = (y - area.top()).astype(int) + 1
    column = (x - area.left()).astype(int) + 1
    corner = row * columns + column
    RGBA = np.concatenate([RGB, np.full((len(RGB), 1), 255, np.uint8)], axis=1)
    for down, across in _RIM:
        pixels[corner + down * columns + across] = _RIM_RGBA.view(np.uint32)
    for down, across in _CORE:
        pixels[corner + down * columns + across] = RGBA.view(np.uint32)[:, 0]
    image = image_of(pixels.view(np.uint8).reshape(rows, columns, 4))
    ink.painter.drawImage(QRectF(area.left() - 1, area.top() - 1, columns, rows), image)
