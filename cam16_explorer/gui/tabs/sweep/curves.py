"""Small multiples of a sweep, over strips of its colors."""

import math
from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainterPath

from cam16_explorer.analysis.sweep import Curve, Sweep
from cam16_explorer.appearance.hue import PERIODS
from cam16_explorer.appearance.models.cam16 import CORRELATES
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes
from cam16_explorer.gui.plotting.figure import Axes, Figure, tick_label, ticks, title
from cam16_explorer.gui.style.ink import DASHES, Ink, image_of, path_through
from cam16_explorer.gui.style.terms import name_of
from cam16_explorer.text.numbers import brief, fixed

Ranges = dict[str, list[tuple[float, float]]]  # by symbol: the left axis, and any right one


def y_ranges(sweep: Sweep) -> Ranges:
    ranges: Ranges = {}
    for symbol in "XYZ" if sweep.holds_appearance else CORRELATES:
        sides = (
            [c for c in sweep.curves if (symbol in c.apart) == right] for right in (False, True)
        )
        ranges[symbol] = [_y_range(symbol, curves) for curves in sides if curves]
    return ranges


def _y_range(symbol: str, curves: list[Curve]) -> tuple[float, float]:
    """From zero, so that a small change looks small. Hues get a window around their values."""
    values = np.concatenate([curve.values[symbol] for curve in curves])
    values = values[np.isfinite(values)].clip(-1e6, 1e6)
    low, high = (float(values.min()), float(values.max())) if len(values) else (0, 100)
    if symbol in PERIODS:
        return (low - 10) // 20 * 20, (high + 30) // 20 * 20
    return min(0, 1.1 * low), max(1.15 * high, 1)


@dataclass(frozen=True, eq=False)
class Curves(Figure):
    sweep: Sweep
    ranges: Ranges
    at: float  # the cursor
    heading: str

    def _layout(self, area: QRectF, k: float) -> tuple[dict[str, Axes], Axes]:
        sweep = self.sweep
        x_range, log = (float(sweep.x[0]), float(sweep.x[-1])), sweep.variable.log
        height = (34 if len(sweep.curves) == 1 else 14 * len(sweep.curves)) * k
        strip = QRectF(
            area.x() + 44 * k, area.bottom() - 42 * k - height, area.width() - 64 * k, height
        )
        if len(sweep.curves) > 1:
            strip.setLeft(area.x() + 128 * k)
        room = QRectF(area.x() + 4 * k, area.y() + 32 * k, area.width() - 12 * k, 0)
        room.setBottom(strip.top() - 26 * k)
        columns = 3 if sweep.holds_appearance or room.width() < 1.3 * room.height() else 4
        width, height = (
            room.width() / columns,
            room.height() / math.ceil(len(self.ranges) / columns),
        )
        cells = {}
        for i, (symbol, (y_range, *right)) in enumerate(self.ranges.items()):
            cell = QRectF(
                room.x() + i % columns * width, room.y() + i // columns * height, width, height
            )
            cells[symbol] = Axes(
                cell.adjusted(40 * k, 24 * k, -(30 if right else 12) * k, -22 * k),
                x_range,
                y_range,
                log,
            )
        return cells, Axes(strip, x_range, (0, 1), log)

    def paint(self, ink: Ink, area: QRectF) -> None:
        title(ink, area, self.heading)
        cells, strip = self._layout(area, ink.scale)
        for symbol, axes in cells.items():
            if axes.area.height() > 4 and axes.area.width() > 4:
                self._paint_cell(ink, symbol, axes)
        self._paint_strips(ink, strip, area)

    def _cursor_x(self, axes: Axes) -> float | None:
        low, high = axes.x_range
        return float(axes.x(self.at)) if low * (1 - 1e-9) <= self.at <= high * (1 + 1e-9) else None

    def _paint_cell(self, ink: Ink, symbol: str, axes: Axes) -> None:
        k, colors, area = ink.scale, ink.theme, axes.area
        axes.draw(ink)
        right = replace(axes, y_range=self.ranges[symbol][-1])
        if len(self.ranges[symbol]) > 1:
            for value in ticks(*right.y_range, 3):
                ink.text(area.right() + 5 * k, right.y(value), tick_label(value), 11, colors.muted)
        x, cursor = axes.x(self.sweep.x), self._cursor_x(axes)
        name, top = name_of(symbol), area.top() - 13 * k
        ink.text(area.x() - 30 * k, top, name, 12, room=area.width() + 36 * k)
        if cursor is not None:
            ink.line(cursor, area.top(), cursor, area.bottom(), colors.faint)
        with ink.clipped(area.adjusted(-4 * k, -4 * k, 4 * k, 4 * k)):
            for curve, dash in zip(self.sweep.curves, DASHES, strict=False):
                values = curve.values[symbol]
                # A hue that wraps around must not be joined across the plot.
                jumps = (
                    np.flatnonzero(np.abs(np.diff(values)) > PERIODS.get(symbol, np.inf) / 2) + 1
                )
                y = (right if symbol in curve.apart else axes).y(values)
                line = path_through(np.insert(x, jumps, np.nan), np.insert(y, jumps, np.nan))
                ink.stroke(line, colors.text, width=1.5, dash=dash)
                if (
                    cursor is not None
                    and not len(jumps)
                    and abs(height := np.interp(cursor, x, y)) < 1e5
                ):
                    ink.disc(cursor, float(height), 3 * k, colors.text)

    def _paint_strips(self, ink: Ink, axes: Axes, whole: QRectF) -> None:
        k, colors, area, sweep = ink.scale, ink.theme, axes.area, self.sweep
        clipped = False
        height = area.height() / len(sweep.curves)
        for i, (curve, dash) in enumerate(zip(sweep.curves, DASHES, strict=False)):
            band = QRectF(
                area.x(), area.y() + i * height, area.width(), height - (len(sweep.curves) > 1)
            )
            clipped |= self._paint_strip(ink, curve, band)
            if curve.label:
                x, y = whole.x() + 12 * k, band.center().y()
                ink.line(x, y, x + 28 * k, y, colors.text, width=1.5, dash=dash)
                ink.text(x + 34 * k, y, curve.label, 11, colors.muted, room=78 * k)
        words = "The stimulus it takes" if sweep.holds_appearance else "How it looks, on a display"
        words += " (approximate where dotted)" * clipped
        if sweep.gap_reason:
            words += f". Gaps are {sweep.gap_reason}"
        left = whole.x() + 12 * k
        ink.text(left, area.top() - 14 * k, words, 12, room=whole.width() - 24 * k)
        for value in axes.x_ticks(min(area.width() / (60 * k), 10)):
            ink.text(
                axes.x(value), area.bottom() + 12 * k, tick_label(value), 11, colors.muted, 0.5
            )
        variable = sweep.variable
        now = fixed(self.at, 0) if variable.field == "white" else brief(self.at, 3)
        label = f"{variable.label} = {now} {variable.unit}"
        ink.text(area.center().x(), area.bottom() + 29 * k, label, 12, align=0.5)
        if (cursor := self._cursor_x(axes)) is not None:
            handle = QRectF(cursor - 3 * k, area.top() - 3 * k, 6 * k, area.height() + 6 * k)
            ink.box(handle, "#f6f6f6", "#303030", 3)

    def _paint_strip(self, ink: Ink, curve: Curve, band: QRectF) -> bool:
        """Whether any of it is only approximate."""
        exists = np.isfinite(curve.shown).all(axis=1)
        RGBA = np.column_stack([screen_bytes(curve.shown), 255 * exists.astype(np.uint8)])
        shape, pitch = QPainterPath(), band.width() / (len(RGBA) - 1)
        shape.addRect(band)
        ink.box(band, None, ink.theme.grid, 0)
        ink.picture(image_of(RGBA[None]), band.adjusted(-pitch / 2, 0, pitch / 2, 0), shape)
        approximate = np.flatnonzero(exists & ~SRGB.contains(curve.shown))
        for i in approximate:
            x = min(max(band.x() + i * pitch, band.left() + 3), band.right() - 3)
            ink.disc(x, band.center().y(), 1.6 * ink.scale, "#ffffff", "#111111", width=0.6)
        return bool(len(approximate))

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> float | None:
        cells, strip = self._layout(area, scale)

        def distance(axes: Axes) -> float:
            box = axes.area
            across = max(box.left() - point.x(), point.x() - box.right(), 0)
            return across + max(box.top() - point.y(), point.y() - box.bottom(), 0)

        nearest = min([strip, *cells.values()], key=distance)
        return nearest.at(point)[0] if dragging or distance(nearest) < 20 * scale else None

    def cursor(self, found: float) -> Qt.CursorShape:
        return Qt.CursorShape.SizeHorCursor

    def spoken(self) -> str:
        return f"{self.heading}. {self.sweep.gap_reason}"
