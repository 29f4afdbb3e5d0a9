"""The map from a plot's units to the screen, with its ticks and grid."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainterPath

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.gui.style.ink import Ink, Paint
from cam16_explorer.gui.style.shapes import path_through

Coordinate = TypeVar("Coordinate", float, Array)
_SLACK = 1e-9  # Rounding must not drop a tick at the very end of an axis.


def ticks(low: float, high: float, most: float) -> list[float]:
    """Round values from low to high, in at most `most` steps."""
    least_step = (high - low) / max(most, 1)
    decade = 10.0 ** math.floor(math.log10(least_step))
    steps = [multiple * decade for multiple in (1, 2, 4, 5, 10)]
    step = next(step for step in steps if step >= least_step * (1 - _SLACK))
    first, last = math.ceil(low / step - _SLACK), math.floor(high / step + _SLACK)
    return [count * step for count in range(first, last + 1)]


def log_ticks(low: float, high: float, most: float) -> list[float]:
    """Round values for a logarithmic axis: 1, 2 and 5 of each decade, or else whole decades."""
    if high / low < 8:
        return ticks(low, high, most)
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)

    def multiples(factors: Sequence[int]) -> list[float]:
        values = [factor * 10.0**power for power in powers for factor in factors]
        return [value for value in values if low * (1 - _SLACK) <= value <= high * (1 + _SLACK)]

    if len(multiples((1, 2, 5))) <= most + 1:
        return multiples((1, 2, 5))
    decades = multiples((1,))
    return decades[:: max(math.ceil(len(decades) / (most + 1)), 1)]


def tick_labels(values: Sequence[float]) -> list[str]:
    """Each with all the digits that it needs. Thousands are "5k" if all of them can be."""
    thousands = [value for value in values if 1000 <= abs(value) < 1e6]
    if any(value % 100 for value in thousands):
        thousands = []
    return [
        f"{value / 1000:g}k" if value in thousands else f"{value:z.10g}".replace("-", "−")
        for value in values
    ]


@dataclass(frozen=True)
class Axes:
    area: QRectF  # on the screen
    bounds: Bounds  # what the area shows
    log_x: bool = False

    @np.errstate(all="ignore")
    def x(self, value: Coordinate) -> Coordinate:
        left, right = self.bounds.left, self.bounds.right
        if self.log_x:
            share: Coordinate = np.log(value / left) / math.log(right / left)
        else:
            share = (value - left) / (right - left)
        return self.area.x() + share * self.area.width()

    @np.errstate(all="ignore")
    def y(self, value: Coordinate) -> Coordinate:
        share = (value - self.bounds.bottom) / self.bounds.height
        return self.area.bottom() - share * self.area.height()

    def path(self, x: Value, y: Value) -> QPainterPath:
        """A line through points in the plot's units. NaN leaves a gap."""
        return path_through(self.x(np.asarray(x)), self.y(np.asarray(y)))

    def places(self, points: Array) -> Array:
        """Where points (n, 2) are on the screen."""
        return np.column_stack([self.x(points[:, 0]), self.y(points[:, 1])])

    def loop(self, points: Array) -> QPainterPath:
        """A closed line through points (n, 2)."""
        return path_through(self.x(points[:, 0]), self.y(points[:, 1]), closed=True)

    def rectangle(self, bounds: Bounds) -> QRectF:
        top_left = QPointF(self.x(bounds.left), self.y(bounds.top))
        return QRectF(top_left, QPointF(self.x(bounds.right), self.y(bounds.bottom)))

    def at(self, point: QPointF) -> tuple[float, float]:
        """The values at a point on the screen, kept within the axes."""
        area, bounds = self.area, self.bounds
        across = min(max((point.x() - area.x()) / max(area.width(), 1), 0), 1)
        up = min(max((area.bottom() - point.y()) / max(area.height(), 1), 0), 1)
        if self.log_x:
            x = bounds.left * (bounds.right / bounds.left) ** across
        else:
            x = bounds.left + across * bounds.width
        return x, bounds.bottom + up * bounds.height

    def x_ticks(self, ink: Ink, spacing: float = 36) -> list[float]:
        """At least `spacing` pixels apart, and farther if their labels are long."""
        choose = log_ticks if self.log_x else ticks
        most = min(self.area.width() / (spacing * ink.scale), 9)
        values = choose(self.bounds.left, self.bounds.right, most)
        widest = max((ink.width(label, 11) for label in tick_labels(values)), default=0)
        most_that_fit = self.area.width() / (widest + 12 * ink.scale)
        if most_that_fit < most:
            return choose(self.bounds.left, self.bounds.right, most_that_fit)
        return values

    def y_ticks(self, ink: Ink) -> list[float]:
        most = min(self.area.height() / (22 * ink.scale), 6)
        return ticks(self.bounds.bottom, self.bounds.top, max(most, 3))

    def draw(
        self,
        ink: Ink,
        x_ticks: Sequence[float] | None = None,
        y_ticks: Sequence[float] | None = None,
        label_room: float | None = None,
    ) -> None:
        """Paint the grid and its labels. `label_room` is the width that those at the left may take."""
        area, k, muted = self.area, ink.scale, ink.theme.muted
        x_ticks = self.x_ticks(ink) if x_ticks is None else x_ticks
        y_ticks = self.y_ticks(ink) if y_ticks is None else y_ticks
        self.draw_grid(ink, x_ticks, y_ticks, ink.theme.grid)
        for value, label in zip(x_ticks, tick_labels(x_ticks), strict=True):
            ink.text(self.x(value), area.bottom() + 11 * k, label, 11, muted, align=0.5)
        for value, label in zip(y_ticks, tick_labels(y_ticks), strict=True):
            ink.text(area.left() - 6 * k, self.y(value), label, 11, muted, align=1, room=label_room)

    def draw_grid(
        self, ink: Ink, x_ticks: Sequence[float], y_ticks: Sequence[float], color: Paint
    ) -> None:
        """Each line runs through the middle of the pixels that it falls on, and so is crisp."""
        area = self.area
        columns = [math.floor(self.x(value)) + 0.5 for value in x_ticks]
        rows = [math.floor(self.y(value)) + 0.5 for value in y_ticks]
        lines = [QLineF(x, area.top(), x, area.bottom()) for x in columns]
        lines += [QLineF(area.left(), y, area.right(), y) for y in rows]
        ink.use(fill=None, line=color)
        ink.painter.drawLines(lines)
