"""One quantity, or a few, against one condition."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import cycle, islice
from typing import NamedTuple, Self

import numpy as np
from PySide6.QtCore import QRectF

from cam16_explorer.analysis.bounds import Bounds, Span
from cam16_explorer.analysis.knobs import KNOBS
from cam16_explorer.analysis.sweep import Sweep, period_of, sweep
from cam16_explorer.appearance.conditions import SURROUNDS
from cam16_explorer.appearance.correlates import NO_HUE, NOT_IN_MODEL
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.documents.lessons.exhibits import Curve
from cam16_explorer.documents.lessons.placeholders import Live
from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.axes import Axes
from cam16_explorer.gui.plotting.labels import spread_apart
from cam16_explorer.gui.style.ink import DASHES, Ink
from cam16_explorer.gui.style.terms import name_of
from cam16_explorer.text.numbers import fixed

from .large import Large

Frozen = Callable[[Callable[[], Span]], Span]  # keeps a computed range still during a drag


class _Line(NamedTuple):
    label: str
    values: Array
    shown: Array  # the display color at each point
    period: float | None


@dataclass(frozen=True, eq=False)
class CurveFigure(Large):
    exhibit: Curve
    sweep: Sweep
    lines: list[_Line]
    heights: Span
    now: float  # the condition's value
    before: float  # the same as the step opened

    @classmethod
    def of(cls, exhibit: Curve, live: Live, frozen: Frozen) -> Self:
        swept = sweep(live.scene, exhibit.against, exhibit.ends, exhibit.subject, exhibit.family)
        lines = []
        for symbol in exhibit.symbols:
            period = period_of(symbol)
            name = name_of(symbol) if len(exhibit.symbols) > 1 else ""
            for curve in swept.curves:
                is_wanted = not exhibit.models or curve.model.id in exhibit.models
                if is_wanted and symbol in curve.values:
                    label = f"{name} {curve.label}".strip().replace("Y ", "*Y* ")
                    lines.append(_Line(label, curve.values[symbol], curve.shown, period))
        if not lines:
            raise InputError(f"{name_of(exhibit.symbols[0])} is {NOT_IN_MODEL}.")
        if not any(np.isfinite(line.values).any() for line in lines):
            # The reason's details hold for one point of the range only.
            state = swept.gap_reason.partition(":")[0] or f"neutral, and has {NO_HUE}"
            raise InputError(f"Over this whole range, the color is {state}.")
        value_in = swept.variable.value_in
        heights = frozen(lambda: _heights(lines))
        return cls(exhibit, swept, lines, heights, value_in(live.scene), value_in(live.before))

    @property
    def _heading(self) -> str:
        if len(self.exhibit.symbols) > 1:
            return ""  # The lines are named.
        of_grays = " of four grays" if self.exhibit.subject == "grays" else ""
        return name_of(self.exhibit.symbols[0]) + of_grays

    def paint_large(self, ink: Ink, area: QRectF) -> None:
        k, variable = ink.scale, self.sweep.variable
        widest = max(ink.width(line.label, 14, bold=True) for line in self.lines)
        top = 40 * k if self._heading else 18 * k
        room = area.adjusted(56 * k, top, -widest - 48 * k, -46 * k)
        axes = Axes(room, Bounds(*self.exhibit.ends, *self.heights), variable.log)
        ink.text(area.x() + 24 * k, area.y() + 19 * k, self._heading, 19, bold=True)
        self._paint_axes(ink, axes)

        ends = []
        for line, dash in zip(self.lines, self._dashes(), strict=True):
            self._paint_line(ink, axes, line, dash)
            known = line.values[np.isfinite(line.values)]
            ends.append(float(axes.y(known[-1])) if len(known) else room.bottom())
        places = spread_apart(ends, 17 * k, room.top(), room.bottom())
        for line, end, y in zip(self.lines, ends, places, strict=True):
            if line.label:
                ink.line(room.right() + 5 * k, end, room.right() + 24 * k, y, ink.theme.faint)
                ink.text(room.right() + 28 * k, y, line.label, 14, bold=True)
        for line in self.lines:
            if self.before != self.now:
                self._paint_marker(ink, axes, line, self.before, radius=5)
            self._paint_marker(ink, axes, line, self.now, radius=9)

    def _dashes(self) -> list[str]:
        """A dash for each line, to tell apart those that cross. The lines of the grays never do."""
        if self.exhibit.subject == "grays":
            return ["solid"] * len(self.lines)
        return list(islice(cycle(DASHES), len(self.lines)))

    def _paint_axes(self, ink: Ink, axes: Axes) -> None:
        k, room, variable = ink.scale, axes.area, self.sweep.variable
        name = KNOBS[self.exhibit.against].label
        if self.exhibit.against == "surround":
            axes.draw(ink, x_ticks=[])
            for word, c in SURROUNDS.items():
                if axes.bounds.left <= c <= axes.bounds.right:
                    ink.text(axes.x(c), room.bottom() + 14 * k, word, 13, align=0.5)
        else:
            axes.draw(ink, x_ticks=axes.x_ticks(ink, spacing=70))
        label = f"{name} ({variable.unit})" if variable.unit else name
        ink.text(room.center().x(), room.bottom() + 32 * k, label, 15, align=0.5, bold=True)

    def _paint_line(self, ink: Ink, axes: Axes, line: _Line, dash: str) -> None:
        values = line.values.copy()
        if line.period:  # A hue that wraps around must not be joined across the plot.
            jumps = np.flatnonzero(np.abs(np.diff(values)) > line.period / 2) + 1
            values[jumps] = np.nan
        slack = 4 * ink.scale
        with ink.clipped(axes.area.adjusted(-slack, -slack, slack, slack)):
            ink.stroke(axes.path(self.sweep.x, values), ink.theme.text, width=3, dash=dash)

    def _paint_marker(self, ink: Ink, axes: Axes, line: _Line, at: float, radius: float) -> None:
        """It has the color that the point stands for."""
        if not axes.bounds.left <= at <= axes.bounds.right:
            return
        x, stations = axes.x(at), axes.x(self.sweep.x)
        value = float(np.interp(x, stations, line.values))
        if not axes.bounds.bottom <= value <= axes.bounds.top:
            return
        k, y = ink.scale, axes.y(value)
        XYZ = line.shown[np.abs(stations - x).argmin()]
        color = screen_hex(XYZ) if np.isfinite(XYZ).all() else ink.theme.card
        ink.disc(x, y, radius * k, color, line=ink.theme.text, width=2)
        if len(self.lines) == 1:
            above = y - 21 * k if y - 30 * k > axes.area.top() else y + 22 * k
            ink.text(x, above, fixed(value, 1), 15, align=0.5, bold=True)

    def spoken(self) -> str:
        names = ", ".join(map(name_of, self.exhibit.symbols))
        return f"{names} against {self.sweep.variable.label}"


def _heights(lines: list[_Line]) -> Span:
    """From zero, so that a small change looks small. A hue has no zero, and gets a margin."""
    values = np.concatenate([line.values for line in lines]).clip(-1e9, 1e9)
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    if lines[0].period:
        return Span(10 * math.floor(low / 10) - 10, 10 * math.ceil(high / 10) + 10)
    return Span(min(low, 0), max(high * 1.12, 1))
