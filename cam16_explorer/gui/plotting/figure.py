"""What a figure is, and the axes that several of them draw."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt

from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.text.numbers import brief


class Figure:
    def paint(self, ink: Ink, area: QRectF) -> None:
        """Paint within the area, whose ground is already there."""

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Any:
        """What a point stands for, or None. A drag may stray outside the plot."""
        return None

    def cursor(self, found: Any) -> Qt.CursorShape:
        return Qt.CursorShape.CrossCursor

    def spoken(self) -> str:
        """The content in words, for a screen reader."""
        return ""


@dataclass(frozen=True)
class Notice(Figure):
    text: str

    def paint(self, ink: Ink, area: QRectF) -> None:
        ink.paragraph(area.adjusted(24, 0, -24, 0), self.text, 13)

    def spoken(self) -> str:
        return self.text


def title(ink: Ink, area: QRectF, text: str, reserved: float = 0) -> None:
    k = ink.scale
    room = area.width() - (24 + reserved) * k
    ink.text(area.x() + 12 * k, area.y() + 18 * k, text, 13, bold=True, room=room)


def ticks(low: float, high: float, most: float) -> list[float]:
    """Round values from low to high, in at most `most` steps."""
    rough = (high - low) / max(most, 1)
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(m * decade for m in (1, 2, 4, 5, 10) if m * decade >= rough * (1 - 1e-9))
    return [
        i * step for i in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    ]


def tick_label(value: float) -> str:
    return f"{value / 1000:g}k" if 1000 <= abs(value) < 1e6 and value % 100 == 0 else brief(value)


@dataclass(frozen=True)
class Axes:
    area: QRectF
    x_range: tuple[float, float]
    y_range: tuple[float, float]
    log_x: bool = False

    @np.errstate(all="ignore")
    def x(self, value: Value) -> Value:
        low, high = self.x_range
        if self.log_x:
            value, low, high = np.log(value), math.log(low), math.log(high)
        return self.area.x() + (value - low) / (high - low) * self.area.width()

    @np.errstate(all="ignore")
    def y(self, value: Value) -> Value:
        low, high = self.y_range
        return self.area.bottom() - (value - low) / (high - low) * self.area.height()

    def at(self, point: QPointF) -> tuple[float, float]:
        """The values at a point, kept within the axes."""
        across = min(max((point.x() - self.area.x()) / max(self.area.width(), 1), 0), 1)
        up = min(max((self.area.bottom() - point.y()) / max(self.area.height(), 1), 0), 1)
        (x0, x1), (y0, y1) = self.x_range, self.y_range
        x = x0 * (x1 / x0) ** across if self.log_x else x0 + across * (x1 - x0)
        return x, y0 + up * (y1 - y0)

    def x_ticks(self, most: float) -> list[float]:
        low, high = self.x_range
        if not self.log_x or high / low < 30:
            return ticks(low, high, most)
        decades = range(math.ceil(math.log10(low) - 1e-9), math.floor(math.log10(high) + 1e-9) + 1)
        return [10.0**power for power in decades[:: math.ceil(len(decades) / (most + 1))]]

    def draw(
        self, ink: Ink, x_ticks: list[float] | None = None, y_ticks: list[float] | None = None
    ) -> None:
        area, k, colors = self.area, ink.scale, ink.theme
        for value in self.x_ticks(min(area.width() / (36 * k), 9)) if x_ticks is None else x_ticks:
            x = round(self.x(value)) + 0.5
            ink.line(x, area.top(), x, area.bottom(), colors.grid)
            ink.text(x, area.bottom() + 11 * k, tick_label(value), 11, colors.muted, 0.5)
        for value in y_ticks or ticks(*self.y_range, min(area.height() / (22 * k), 6)):
            y = round(self.y(value)) + 0.5
            ink.line(area.left(), y, area.right(), y, colors.grid)
            ink.text(area.left() - 6 * k, y, tick_label(value), 11, colors.muted, 1)
