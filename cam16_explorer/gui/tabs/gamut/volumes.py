"""How many colors each gamut holds here, as bars."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QRectF

from cam16_explorer.gui.plotting.figure import Figure, title
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.lettering import wrapped
from cam16_explorer.text.gamuts import percent, rounded_volume
from cam16_explorer.text.numbers import signed

_TOP = 45
_ROW = 31
_LINE = 14  # of the shares under a bar, and of the conditions
_PARTING = 5  # below the shares, so that they are not read as the next bar's heading


class Bar(NamedTuple):
    name: str
    volume: float
    reference: float  # its volume under the conditions that it is compared with
    # The share of the chosen gamut that it holds, and its own share that the chosen one holds.
    shares: tuple[float, float] | None


@dataclass(frozen=True)
class VolumesFigure(Figure):
    bars: Sequence[Bar]  # The first is the chosen gamut's.
    full: float  # the volume of a bar as wide as the figure
    words: str  # under the heading
    conditions: str

    def height(self, width: float) -> int:
        """What it needs, at normal scale."""
        lines = len(wrapped(self.conditions, width - 24, 10))
        lines += sum(len(wrapped(self._overlap(bar), width - 24, 11)) for bar in self.bars[1:])
        return _TOP + _ROW * len(self.bars) + _LINE * lines + _PARTING * (len(self.bars) - 1) + 2

    def spoken(self) -> str:
        rows = [
            f"{bar.name} {rounded_volume(bar.volume)}, {_change(bar)}. {self._overlap(bar)}".strip()
            for bar in self.bars
        ]
        return " ".join([f"{self.words}.", *rows])

    def _overlap(self, bar: Bar) -> str:
        if bar.shares is None:
            return ""
        holds, is_held = map(percent, bar.shares)
        return f"holds {holds} of {self.bars[0].name}; is {is_held} inside it"

    def paint(self, ink: Ink, area: QRectF) -> None:
        """The stage cannot scroll, so a long list is set smaller there."""
        shrink = min(area.height() / ink.scale / self.height(area.width() / ink.scale), 1)
        if shrink <= 0:
            return
        ink.painter.save()
        ink.painter.scale(shrink, shrink)
        self._paint_list(ink, QRectF(area.topLeft() / shrink, area.size() / shrink))
        ink.painter.restore()

    def _paint_list(self, ink: Ink, area: QRectF) -> None:
        k, muted = ink.scale, ink.theme.muted
        inner = area.adjusted(12 * k, 0, -12 * k, 0)
        title(ink, area, "How many colors, here")
        ink.text(inner.x(), area.y() + 35 * k, self.words, 11, muted, room=inner.width())
        spare = area.height() / k - self.height(area.width() / k)
        gap = min(max(spare / (len(self.bars) + 0.5), 0), 20)
        y = area.y() + (_TOP + gap / 2) * k
        for bar in self.bars:
            self._paint_bar(ink, QRectF(inner.x(), y, inner.width(), _ROW * k), bar)
            y += _ROW * k
            if bar.shares is not None:
                for line in ink.wrapped(self._overlap(bar), inner.width(), 11):
                    ink.text(inner.x(), y + 7 * k, line, 11, muted)
                    y += _LINE * k
                y += _PARTING * k
            y += gap * k
        lines = ink.wrapped(self.conditions, inner.width(), 10)
        top = max(y, area.bottom() - (_LINE * len(lines) + 2) * k)
        for row, line in enumerate(lines):
            ink.text(inner.x(), top + (row + 0.5) * _LINE * k, line, 10, muted)

    def _paint_bar(self, ink: Ink, area: QRectF, bar: Bar) -> None:
        k, colors, y = ink.scale, ink.theme, area.y() + 8 * ink.scale
        is_chosen = bar.shares is None
        ink.text(area.right(), y, _change(bar), 12.5, align=1)
        right = area.right() - 50 * k
        right -= ink.text(right, y, rounded_volume(bar.volume), 12.5, align=1, bold=is_chosen)
        room = right - area.x() - 8 * k
        ink.text(area.x(), y, bar.name, 12.5, bold=is_chosen, room=room, plain=True)
        length = area.width() * min(bar.volume / self.full, 1)
        fill = colors.muted if is_chosen else colors.faint
        ink.box(QRectF(area.x(), area.y() + 18 * k, length, 9 * k), fill, radius=3)
        x = area.x() + area.width() * min(bar.reference / self.full, 1)
        ink.line(x, area.y() + 16 * k, x, area.y() + 29 * k, colors.text, width=2)


def _change(bar: Bar) -> str:
    change = round(100 * (bar.volume / bar.reference - 1)) if bar.reference > 0 else 0
    return f"{signed(change, 0)}%" if change else "same"
