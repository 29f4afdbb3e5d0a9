"""What the hue plane and the hue page both show: a slice, outlines, samples and markers."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from cam16_explorer.analysis.slices import Slice
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.gui.style.ink import Ink, image_of, path_through

ToScreen = Callable[[Value, Value], tuple[Value, Value]]
_MOST_DOTS = 400  # Beyond this, samples are set as pixels: a drag could not keep up otherwise.


class Outline(NamedTuple):
    points: Array
    dash: str
    label: str
    inside: bool = False  # whether it may run over the painted slice


class Mark(NamedTuple):
    x: float
    y: float
    color: str | None
    ghost: bool = False


class Dots(NamedTuple):
    points: Array  # (n, 2)
    colors: NDArray[np.uint8]
    origins: Array | None  # where each was under the pinned conditions


def paint_slice(ink: Ink, cut: Slice, to_screen: ToScreen) -> None:
    if len(cut.outline) < 3:
        return
    shape = path_through(*to_screen(*cut.outline.T), closed=True)
    (left, bottom), (right, top) = (to_screen(*f(cut.outline, axis=0)) for f in (np.min, np.max))
    if right - left > 1e-3 and bottom - top > 1e-3:
        ink.picture(image_of(cut.pixels), QRectF(left, top, right - left, bottom - top), shape)
        # Without an edge, black would vanish in one theme and white in the other.
        ink.stroke(shape, QColor(128, 128, 128, 110))


@dataclass(frozen=True, eq=False)
class Overlay:
    cut: Slice
    outlines: Sequence[Outline]
    dots: Dots | None
    marks: Sequence[Mark]

    def paint_data(self, ink: Ink, area: QRectF, to_screen: ToScreen) -> None:
        with ink.clipped(area):
            paint_slice(ink, self.cut, to_screen)
            for outline in self.outlines:
                shape = path_through(*to_screen(*outline.points.T), closed=True)
                color = ink.theme.text if outline.inside else ink.theme.muted
                if outline.inside:
                    ink.stroke(shape, ink.theme.card)  # Its gaps show where its dots cannot.
                ink.stroke(shape, color, dash=outline.dash)
            if self.dots is not None and len(self.dots.points):
                _paint_dots(ink, self.dots, area, to_screen)

    def paint_marks(self, ink: Ink, area: QRectF, to_screen: ToScreen) -> None:
        for mark in self.marks:
            x, y = to_screen(mark.x, mark.y)
            if math.isfinite(x + y) and area.adjusted(-1, -1, 1, 1).contains(x, y):
                ink.marker(x, y, mark.color, mark.ghost)

    def _labels(self) -> list[str]:
        has_dots = self.dots is not None and len(self.dots.points) > 0
        return [each.label for each in self.outlines] + ["Samples"] * has_dots

    def legend_width(self, ink: Ink) -> float:
        return max((ink.width(each, 11) for each in self._labels()), default=0) + 28 * ink.scale

    def paint_legend(self, ink: Ink, left: float, bottom: float) -> None:
        k, colors, labels = ink.scale, ink.theme, self._labels()
        for row, (words, outline) in enumerate(zip_longest(labels, self.outlines), 1):
            y = round(bottom - (len(labels) - row) * 15 * k) + 0.5
            if outline:
                color = colors.text if outline.inside else colors.muted
                ink.line(left, y, left + 22 * k, y, color, dash=outline.dash)
            else:
                if self.dots and self.dots.origins is not None:
                    ink.line(left, y, left + 18 * k, y, colors.text)
                ink.disc(left + 18 * k, y, 3.6 * k, colors.faint, colors.text)
            ink.text(left + 28 * k, y, words, 11, colors.muted)


def _paint_dots(ink: Ink, dots: Dots, area: QRectF, to_screen: ToScreen) -> None:
    x, y = to_screen(*dots.points.T)
    inside = (x >= area.left()) & (x < area.right()) & (y >= area.top()) & (y < area.bottom())
    if dots.origins is not None:
        few = slice(None, None, math.ceil(len(x) / _MOST_DOTS))
        x0, y0 = to_screen(*dots.origins[few].T)
        gaps = np.full(len(x0), np.nan)
        xs, ys = (np.stack([a, b[few], gaps], axis=-1).ravel() for a, b in ((x0, x), (y0, y)))
        ink.stroke(path_through(xs, ys), ink.theme.text)
    x, y, colors = x[inside], y[inside], dots.colors[inside]
    if len(x) <= _MOST_DOTS:
        for at_x, at_y, RGB in zip(x.tolist(), y.tolist(), colors.tolist(), strict=True):
            ink.disc(at_x, at_y, 3.6 * ink.scale, QColor(*RGB), ink.theme.text)
        return
    # A dark rim around each core, or a sample would vanish into the slice of its own color.
    grid = np.zeros((math.ceil(area.height()) + 4, math.ceil(area.width()) + 4), dtype=np.uint32)
    columns = grid.shape[1]
    at = (y - area.top()).astype(int) * columns + (x - area.left()).astype(int) + columns + 1
    opaque = np.concatenate([colors, np.full((len(x), 1), 255, np.uint8)], axis=1)
    flat, rim = grid.ravel(), np.array([20, 20, 20, 200], np.uint8).view(np.uint32)
    for offset in (
        -1,
        2,
        columns - 1,
        columns + 2,
        -columns,
        1 - columns,
        2 * columns,
        2 * columns + 1,
    ):
        flat[at + offset] = rim
    for offset in (0, 1, columns, columns + 1):
        flat[at + offset] = opaque.view(np.uint32)[:, 0]
    place = QRectF(area.left() - 1, area.top() - 1, columns, grid.shape[0])
    ink.painter.drawImage(place, image_of(grid.view(np.uint8).reshape(*grid.shape, 4)))
