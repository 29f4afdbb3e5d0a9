"""Small multiples of a sweep, or one of them enlarged, over strips of its colors."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, Qt

from cam16_explorer.analysis.bounds import Bounds, Span
from cam16_explorer.analysis.sweep import Curve, Sweep, period_of
from cam16_explorer.appearance.correlates import NO_HUE
from cam16_explorer.gui.plotting.axes import Axes, tick_labels
from cam16_explorer.gui.plotting.figure import ONE_PLOT, Figure, Link, Pane, title
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.terms import name_of
from cam16_explorer.text.numbers import brief

from .ranges import Ranges, curves_by_side, on_other_axis, span_of
from .strips import dash_of, paint_strips, strips_area

CONTROLS_WIDTH = 290  # at the right of the heading
_STRIPS = "strips"
_LEAST_HEIGHT = 0.05
_LEAST_DECADES = 0.01  # At 2500 K, that is still more whole kelvins than a sweep has points.
_LEAST_SHARE = 1e-3  # of the width of a linear axis
_LEFT_MARGIN = 44


class Setting(NamedTuple):
    """A value of the swept condition that a point stands for."""

    value: float


@dataclass(frozen=True, eq=False)
class Curves(Figure):
    sweep: Sweep  # over the visible range
    sweep_between: Callable[[tuple[float, float]], Sweep]
    ranges: Mapping[str, Ranges]  # for each symbol that is shown, when it is not zoomed
    ends: tuple[float, float]  # of the whole sweep
    cursor_value: float
    heading: str
    visible: Mapping[str, Bounds] | None = None  # None when it is not zoomed

    def least_size(self, on_screen: QSize) -> QSize:
        return ONE_PLOT if len(self.ranges) == 1 else super().least_size(on_screen)

    def _home(self, name: str) -> Bounds:
        low, high = Span(0, 1) if name == _STRIPS else self.ranges[name].left
        return Bounds(self.ends[0], self.ends[1], low, high)

    def axes(self, area: QRectF, k: float) -> dict[str, Axes]:
        """Those of each symbol, and last those of the strips."""
        strips = strips_area(self.sweep, area, k)
        room = QRectF(area.x() + 4 * k, area.y() + 36 * k, area.width() - 12 * k, 0)
        room.setBottom(strips.top() - 26 * k)
        is_wide = room.width() >= 1.3 * room.height()
        count = len(self.ranges)
        columns = 4 if count > 9 or (is_wide and count in (7, 8)) else min(count, 3)
        width = room.width() / columns
        height = room.height() / math.ceil(count / columns)

        areas = {}
        for i, (symbol, ranges) in enumerate(self.ranges.items()):
            row, column = divmod(i, columns)
            cell = QRectF(room.x() + column * width, room.y() + row * height, width, height)
            right_margin = 12 if ranges.right is None else 34
            areas[symbol] = cell.adjusted(_LEFT_MARGIN * k, 24 * k, -right_margin * k, -22 * k)
        if len(areas) == 1:  # An enlarged plot and the strips read as one axis.
            (place,) = areas.values()
            place.setLeft(strips.left())
            strips.setRight(place.right())
        areas[_STRIPS] = strips

        visible = self.visible or {}
        return {
            name: Axes(place, visible.get(name) or self._home(name), self.sweep.variable.log)
            for name, place in areas.items()
        }

    def panes(self, area: QRectF, scale: float) -> dict[str, Pane]:
        variable = self.sweep.variable
        least_width = _LEAST_SHARE * (self.ends[1] - self.ends[0])
        panes = {}
        for name, axes in self.axes(area, scale).items():
            panes[name] = Pane(
                area=axes.area,
                home=self._home(name),
                least_width=_LEAST_DECADES if variable.log else least_width,
                least_height=1 if name == _STRIPS else _LEAST_HEIGHT,
                meaning=(variable, self.ends),
                log_x=variable.log,
                focus=(self.cursor_value, self._value_at_cursor(name)),
            )
        return panes

    def _value_at_cursor(self, name: str) -> float:
        """The height of the first curve, or of the strips' middle."""
        if name == _STRIPS:
            return 0.5
        left, _ = curves_by_side(self.sweep, name)
        return self._interpolated(left[0], name)

    def _interpolated(self, curve: Curve, symbol: str) -> float:
        """On the line as it is drawn."""
        x, at = self.sweep.x, self.cursor_value
        if self.sweep.variable.log:
            x, at = np.log(x), math.log(at)
        return float(np.interp(at, x, curve.values[symbol]))

    def within(self, visible: Mapping[str, Bounds], moving: bool) -> Self:
        """The sweep is run again over the visible range, so that a close view is no rougher."""
        shown = next(iter(visible.values()))
        # Rounding must not carry an end past what the condition allows.
        left, right = np.clip([shown.left, shown.right], *self.ends).tolist()
        is_whole = np.allclose([left, right], self.ends, rtol=1e-9, atol=0)
        sweep = self.sweep if is_whole else self.sweep_between((left, right))
        return replace(self, sweep=sweep, visible=visible)

    def fitted(self) -> dict[str, Bounds]:
        """Each upright axis closes in on its curves, over the part of the sweep that is shown."""
        shown = next(iter(self.visible.values())) if self.visible else self._home(_STRIPS)
        fitted = {_STRIPS: shown._replace(bottom=0, top=1)}
        for symbol, ranges in self.ranges.items():
            left, right = curves_by_side(self.sweep, symbol)
            heights = list(span_of(symbol, left) or [])
            if right and ranges.right:
                heights += [
                    on_other_axis(y, ranges.right, ranges.left)
                    for y in span_of(symbol, right) or []
                ]
            low, high = (min(heights), max(heights)) if heights else ranges.left
            margin = 0.1 * (high - low)
            fitted[symbol] = shown._replace(bottom=low - margin, top=high + margin)
        return fitted

    def paint(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        title(ink, area, self.heading, reserved=CONTROLS_WIDTH)
        all_axes = self.axes(area, k)
        strips = all_axes.pop(_STRIPS)
        for symbol, axes in all_axes.items():
            if axes.area.height() > 4 and axes.area.width() > 4:
                self._paint_cell(ink, symbol, axes)

        paint_strips(ink, self.sweep, strips, area)
        variable, place = self.sweep.variable, strips.area
        value = brief(self.cursor_value, self.significant_figures())
        label = f"{variable.label} = {value} {variable.unit}"
        ink.text(place.center().x(), place.bottom() + 29 * k, label, 12, align=0.5)
        cursor = self._cursor_x(strips)
        if cursor is not None:
            handle = QRectF(cursor - 3 * k, place.top() - 3 * k, 6 * k, place.height() + 6 * k)
            ink.box(handle, "#f6f6f6", line="#303030", radius=3)

    def significant_figures(self) -> int:
        """How many significant figures of the condition tell nearby points of the view apart."""
        if self.visible is None:
            return 3
        low, high = self.sweep.x[0], self.sweep.x[-1]
        return max(3, 3 + math.ceil(math.log10(high / (high - low))))

    def _cursor_x(self, axes: Axes) -> float | None:
        bounds = axes.bounds
        if bounds.left * (1 - 1e-9) <= self.cursor_value <= bounds.right * (1 + 1e-9):
            return axes.x(self.cursor_value)
        return None

    def _paint_cell(self, ink: Ink, symbol: str, axes: Axes) -> None:
        k, colors, area = ink.scale, ink.theme, axes.area
        axes.draw(ink, label_room=(_LEFT_MARGIN - 5) * k)
        heading = _heading_area(axes, k)
        ink.text(heading.x(), heading.center().y(), name_of(symbol), 12, room=heading.width())
        cursor = self._cursor_x(axes)
        if cursor is not None:
            ink.line(cursor, area.top(), cursor, area.bottom(), colors.faint)

        left, right = curves_by_side(self.sweep, symbol)
        for curve in left:
            self._paint_curve(ink, curve, symbol, axes)
        if period_of(symbol) and self.sweep.has_neutrals and span_of(symbol, left + right) is None:
            ink.tag(area.center().x(), area.center().y(), NO_HUE)
        ranges = self.ranges[symbol]
        if ranges.right is not None:
            bottom = on_other_axis(axes.bounds.bottom, ranges.left, ranges.right)
            top = on_other_axis(axes.bounds.top, ranges.left, ranges.right)
            right_axes = replace(axes, bounds=axes.bounds._replace(bottom=bottom, top=top))
            values = right_axes.y_ticks(ink)
            for value, label in zip(values, tick_labels(values), strict=True):
                y = right_axes.y(value)
                ink.text(area.right() + 4 * k, y, label, 11, colors.muted, room=34 * k)
            for curve in right:
                self._paint_curve(ink, curve, symbol, right_axes)

    def _paint_curve(self, ink: Ink, curve: Curve, symbol: str, axes: Axes) -> None:
        k, values = ink.scale, curve.values[symbol]
        # A hue that wraps around must not be joined across the plot.
        largest_step = (period_of(symbol) or math.inf) / 2
        jumps = np.flatnonzero(np.abs(np.diff(values)) > largest_step) + 1
        x, y = self.sweep.x, values
        if len(jumps):
            x, y = np.insert(x, jumps, np.nan), np.insert(y, jumps, np.nan)
        line = axes.path(x, y)
        cursor, height = self._cursor_x(axes), axes.y(self._interpolated(curve, symbol))
        with ink.clipped(axes.area.adjusted(-4 * k, -4 * k, 4 * k, 4 * k)):
            ink.stroke(line, ink.theme.text, width=1.5, dash=dash_of(self.sweep, curve))
            if cursor is not None and not len(jumps) and abs(height) < 1e5:
                ink.disc(cursor, height, 3 * k, ink.theme.text)

    def locate(
        self, point: QPointF, area: QRectF, scale: float, dragging: bool
    ) -> Setting | Link | None:
        """A cell's heading is a link to its symbol."""
        all_axes = self.axes(area, scale)
        for symbol in self.ranges:
            if not dragging and _heading_area(all_axes[symbol], scale).contains(point):
                return Link(symbol)

        def distance(axes: Axes) -> float:
            box = axes.area
            across = max(box.left() - point.x(), point.x() - box.right(), 0)
            return across + max(box.top() - point.y(), point.y() - box.bottom(), 0)

        nearest = min(all_axes.values(), key=distance)
        if dragging or distance(nearest) < 20 * scale:
            return Setting(nearest.at(point)[0])
        return None

    def cursor(self, found: Setting | Link) -> Qt.CursorShape:
        if isinstance(found, Setting):
            return Qt.CursorShape.SizeHorCursor
        return super().cursor(found)

    def spoken(self) -> str:
        return f"{self.heading}. {self.sweep.gap_reason}"


def _heading_area(axes: Axes, k: float) -> QRectF:
    area = axes.area
    return QRectF(
        area.x() - 34 * k, area.top() - 22 * k, min(area.width() + 40 * k, 150 * k), 18 * k
    )
