"""What the hue plane and the hue page both paint: a slice, outlines, samples and markers."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from cam16_explorer.analysis.slices.sections import Slice
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.gui.plotting.axes import Axes
from cam16_explorer.gui.plotting.dots import (
    MOST_DOTS,
    paint_arrows,
    paint_dot,
    paint_dots,
    paint_trails,
)
from cam16_explorer.gui.plotting.figure import Link
from cam16_explorer.gui.plotting.labels import Labels
from cam16_explorer.gui.style.ink import Ink, image_of, legible_on

_DOT_REACH = 8  # pixels around a named sample that belong to it
_TO_SECOND_SET = "To the second set"
_EDGE = QColor(128, 128, 128, 110)


class Outline(NamedTuple):
    points: Array  # (n, 2)
    dash: str
    label: str
    inside: bool = False  # whether it may run over the painted slice


class Mark(NamedTuple):
    x: float
    y: float
    color: str | None
    ghost: bool = False


class Before(NamedTuple):
    """Where the slice and the color were before the last change of conditions."""

    outline: Array  # (n, 2)
    mark: Mark


class Name(NamedTuple):
    text: str
    target: Hashable  # what a click on its dot chooses


class Dots(NamedTuple):
    label: str  # for the legend
    points: Array  # (n, 2)
    colors: NDArray[np.uint8]  # (n, 3)
    origins: Array | None  # where each was under the pinned conditions
    names: Mapping[int, Name]  # of those that are to be labeled, by row


class Pick(NamedTuple):
    """What a point of the plane or the page stands for."""

    radius: float
    other: float  # the hue angle on the plane, and the lightness on the page
    decimals: int  # how many of them tell neighboring pixels apart


def decimals_for(per_pixel: float) -> int:
    """At least two, and enough to tell apart two values that differ by this much."""
    return max(2, math.ceil(-math.log10(per_pixel)))


def paint_slice(ink: Ink, cut: Slice, axes: Axes) -> None:
    if cut.bounds is None:
        return
    place = axes.rectangle(cut.bounds)
    if place.width() > 1e-3 and place.height() > 1e-3:
        shape = axes.loop(cut.outline)
        shape.setFillRule(Qt.FillRule.WindingFill)  # Two loops may overlap along a thin tip.
        ink.picture(image_of(cut.pixels), place, shape)
        # Without an edge, black would vanish in one theme and white in the other.
        ink.stroke(shape, _EDGE)


@dataclass(frozen=True, eq=False)
class Overlay:
    cut: Slice
    outlines: Sequence[Outline]
    dots: Sequence[Dots]
    marks: Sequence[Mark]
    before: Before | None
    arrows: Array | None = None  # (n, 2, 2): from each sample to its partner in the second set

    def paint_gamuts(self, ink: Ink, axes: Axes, clip: QRectF) -> None:
        with ink.clipped(clip):
            paint_slice(ink, self.cut, axes)
            for outline in self.outlines:
                shape = axes.loop(outline.points)
                if outline.inside:
                    ink.stroke(shape, ink.theme.card)  # Its gaps show where its dots cannot.
                ink.stroke(shape, _color_of(ink, outline), dash=outline.dash)
            if self.before is not None:
                self._paint_before(ink, axes, self.before)

    def _paint_before(self, ink: Ink, axes: Axes, before: Before) -> None:
        ink.stroke(axes.loop(before.outline), ink.theme.text)
        then, now = before.mark, self.marks[-1]
        x, y = axes.x(then.x), axes.y(then.y)
        if math.isfinite(x + y) and axes.area.contains(x, y):
            color = legible_on(then.color or ink.theme.card)
            ink.stroke(axes.path(np.array([then.x, now.x]), np.array([then.y, now.y])), color)
            ink.disc(x, y, 3.5 * ink.scale, then.color, color)

    def paint_samples(self, ink: Ink, axes: Axes, clip: QRectF) -> None:
        with ink.clipped(clip):
            if self.arrows is not None:
                starts, ends = axes.places(self.arrows[:, 0]), axes.places(self.arrows[:, 1])
                paint_arrows(ink, starts, ends, over_colors=True)
            for dots in self._shown_dots:
                _paint_dots(ink, dots, axes, clip)

    @property
    def _shown_dots(self) -> list[Dots]:
        return [dots for dots in self.dots if len(dots.points)]

    def _named_dots(self, axes: Axes) -> list[tuple[float, float, Name]]:
        """Each with its place on the screen."""
        return [
            (axes.x(dots.points[row, 0]), axes.y(dots.points[row, 1]), name)
            for dots in self.dots
            for row, name in dots.names.items()
        ]

    def grid_color(self) -> QColor:
        """For lines over the slice: dark on a light one, and light on a dark one."""
        mean = QColor(*np.rint(self.cut.pixels.mean(axis=(0, 1))).astype(int).tolist())
        color = QColor(legible_on(mean.name()))
        color.setAlpha(60)
        return color

    def paint_names(self, ink: Ink, axes: Axes, labels: Labels) -> None:
        """Beside each sample, if there is room. No label then covers a sample or a mark."""
        reach = _DOT_REACH * ink.scale
        named = [(x, y, name.text) for x, y, name in self._named_dots(axes)]
        occupied = [(axes.x(mark.x), axes.y(mark.y)) for mark in self.marks]
        for x, y in occupied + [(x, y) for x, y, _ in named]:
            if math.isfinite(x + y):
                labels.avoid(QRectF(x - reach, y - reach, 2 * reach, 2 * reach))
        for x, y, name in named:
            across = reach + 4 + ink.tag_area(0, 0, name).width() / 2
            up = reach + 4 + 7 * ink.scale
            around = (x + across, y), (x - across, y), (x, y - up), (x, y + up)
            labels.place(around, name, plain=True)

    def link_at(self, point: QPointF, axes: Axes, scale: float) -> Link | None:
        """To the nearest named sample within reach.

        A sample need not lie in the section, so the point under its dot is another color.
        """
        within_reach = {
            distance: name.target
            for x, y, name in self._named_dots(axes)
            if (distance := math.hypot(x - point.x(), y - point.y())) <= _DOT_REACH * scale
        }
        return Link(within_reach[min(within_reach)]) if within_reach else None

    def paint_marks(self, ink: Ink, axes: Axes) -> None:
        for mark in self.marks:
            x, y = axes.x(mark.x), axes.y(mark.y)
            if math.isfinite(x + y) and axes.area.adjusted(-1, -1, 1, 1).contains(x, y):
                ink.marker(x, y, mark.color, mark.ghost)

    def _labels(self) -> list[str]:
        labels = [outline.label for outline in self.outlines]
        if self.before is not None:
            labels.append("Before")
        labels += [dots.label for dots in self._shown_dots]
        return labels if self.arrows is None else [*labels, _TO_SECOND_SET]

    def legend_area(self, ink: Ink) -> QRectF:
        """The legend's size, at the origin; empty if there is nothing to explain."""
        labels = self._labels()
        width = max((ink.width(label, 11) for label in labels), default=0) + 28 * ink.scale
        return QRectF(0, 0, width, len(labels) * 15 * ink.scale)

    def paint_legend(self, ink: Ink, area: QRectF, over_colors: bool) -> None:
        k, colors, left = ink.scale, ink.theme, area.left()
        if over_colors and not area.isEmpty():
            ink.backing(area.adjusted(-4 * k, -2 * k, 4 * k, 2 * k))
        for row, label in enumerate(self._labels()):
            y = round(area.top() + (row + 0.5) * 15 * k) + 0.5
            if row < len(self.outlines):
                outline = self.outlines[row]
                ink.line(left, y, left + 22 * k, y, _color_of(ink, outline), dash=outline.dash)
            elif label == "Before":
                ink.line(left, y, left + 22 * k, y, colors.text)
            elif label == _TO_SECOND_SET:
                paint_arrows(ink, np.array([[left, y]]), np.array([[left + 22 * k, y]]))
            else:
                if self.dots[0].origins is not None:
                    ink.line(left, y, left + 18 * k, y, colors.text)
                paint_dot(
                    ink, left + 18 * k, y, colors.faint, colors.text, square=label == "Palette"
                )
            ink.text(left + 28 * k, y, label, 11, colors.text if over_colors else colors.muted)


def _color_of(ink: Ink, outline: Outline) -> str:
    return ink.theme.text if outline.inside else ink.theme.muted


def _paint_dots(ink: Ink, dots: Dots, axes: Axes, clip: QRectF) -> None:
    if dots.origins is not None:
        some = slice(None, None, math.ceil(len(dots.points) / MOST_DOTS))
        paint_trails(ink, axes.places(dots.origins[some]), axes.places(dots.points[some]))

    x, y = axes.x(dots.points[:, 0]), axes.y(dots.points[:, 1])
    paint_dots(ink, clip, x, y, dots.colors, square=dots.label == "Palette")
