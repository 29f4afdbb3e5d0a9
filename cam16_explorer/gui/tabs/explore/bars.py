"""A bar for each correlate, as long as the correlate has moved."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QRectF

from cam16_explorer.analysis.change import Change, Shift, shift_of
from cam16_explorer.appearance.correlates import NO_HUE
from cam16_explorer.appearance.models import CORRELATES
from cam16_explorer.gui.plotting.figure import Figure
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import brief, fixed

_FULL_TURN = 40  # degrees of hue that make a bar about three quarters long


class Bar(NamedTuple):
    name: str
    numbers: str
    length: float  # from -1 to 1
    has_moved: bool


def bars_of(change: Change) -> list[Bar]:
    """The rows keep their order, so that none jumps during a drag."""
    bars = []
    for symbol, shift in change.shifts.items():
        if symbol != "h":
            bars.append(_bar(CORRELATES[symbol].name, shift))
        elif change.after.holds_appearance:  # The hue is held, and the stimulus moves.
            Y = shift_of(change.before.XYZ[1], change.after.XYZ[1])
            bars.append(_bar("Luminance *Y*", Y))
        else:
            bars.append(_hue_bar(change, shift))
    return bars


def resting_bars(scene: Scene) -> list[Bar]:
    """The same rows, with only the present values."""
    bars = bars_of(Change(scene, scene))
    return [bar._replace(numbers=bar.numbers.partition(" → ")[0]) for bar in bars]


def _bar(name: str, shift: Shift) -> Bar:
    numbers = f"{_short(shift.before)} → {_short(shift.after)}"
    return Bar(name, numbers, _length(shift.growth), shift.has_moved)


def _short(value: float) -> str:
    return fixed(value, 0) if abs(value) < 1e4 else brief(value, 1)


def _hue_bar(change: Change, shift: Shift) -> Bar:
    texts = []
    for scene, h in ((change.before, shift.before), (change.after, shift.after)):
        if math.isfinite(h):
            texts.append(f"{round(h) % 360}°")
        else:
            texts.append(NO_HUE if scene.in_model else fixed(h))
    numbers = NO_HUE if texts == [NO_HUE, NO_HUE] else " → ".join(texts)
    length = _length(shift.step / _FULL_TURN) if shift.has_moved else 0
    return Bar("Hue", numbers, length, shift.has_moved)


def _length(amount: float) -> float:
    return math.tanh(amount) if math.isfinite(amount) else 0


@dataclass(frozen=True)
class Bars(Figure):
    bars: Sequence[Bar]

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        pitch = area.height() / 6
        left, right = area.x() + 78 * k, area.right() - 68 * k
        middle = round((left + right) / 2) + 0.5
        if right - left > 20 * k:
            ink.line(middle, area.y(), middle, area.y() + pitch * len(self.bars), colors.faint)
        for row, bar in enumerate(self.bars):
            y = area.y() + (row + 0.5) * pitch
            color = colors.text if bar.has_moved else colors.muted
            ink.text(area.x(), y, bar.name, 12, color)
            ink.text(
                area.right(), y, bar.numbers, 12, color, align=1, room=area.right() - middle - 4
            )
            if right - left > 20 * k and abs(bar.length) > 0.01:
                place = QRectF(middle, y - 4 * k, bar.length * (right - middle), 8 * k)
                ink.box(place.normalized(), color, radius=2)

    def spoken(self) -> str:
        return "; ".join(f"{bar.name} {bar.numbers}" for bar in self.bars)
