"""Squares on grounds that touch."""

from dataclasses import dataclass
from typing import NamedTuple, Self

from PySide6.QtCore import QRectF

from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.documents.lessons.exhibits import Patches
from cam16_explorer.documents.lessons.placeholders import Live
from cam16_explorer.gui.style.ink import Ink, legible_on

from .large import Large, columns_of, fill

_BRIDGE = 0.34  # its height, as a share of a square's
_GAP = 0.25  # between squares that stand apart, as a share of a square's width


class _Column(NamedTuple):
    colors: tuple[Triple, ...]
    ground: Triple
    label: str
    answer: str


@dataclass(frozen=True)
class PatchesFigure(Large):
    exhibit: Patches
    columns: tuple[_Column, ...]
    joined: bool

    @classmethod
    def of(cls, exhibit: Patches, live: Live, answered: bool, joined: bool = False) -> Self:
        columns = [
            _Column(
                colors=tuple(as_triple(live.XYZ(color)) for color in patch.colors),
                ground=as_triple(live.XYZ(patch.ground)),
                label=patch.label if exhibit.plain_labels else live.filled(patch.label),
                answer=live.filled(patch.answer) if answered else "",
            )
            for patch in exhibit.patches
        ]
        return cls(exhibit, tuple(columns), joined)

    def paint_large(self, ink: Ink, area: QRectF) -> None:
        grounds = columns_of(area, len(self.columns))
        squares = [
            self._squares(column, ground)
            for column, ground in zip(self.columns, grounds, strict=True)
        ]
        for column, ground in zip(self.columns, grounds, strict=True):
            fill(ink, ground, column.ground)
        if self.joined:
            self._paint_bridge(ink, squares)
        for column, ground, places in zip(self.columns, grounds, squares, strict=True):
            for color, place in zip(column.colors, places, strict=True):
                fill(ink, place, color)
            self._paint_words(ink, column, ground, places[0])

    def _squares(self, column: _Column, ground: QRectF) -> list[QRectF]:
        count, size = len(column.colors), self.exhibit.size
        gap = _GAP if self.exhibit.gap else 0
        in_widths = count + gap * (count - 1)
        # Larger squares may also take more of a narrow ground, and a row of them more than one.
        room = ground.width() * min(size + (0.12 if count == 1 else 0.3), 0.92)
        width = round(min(ground.height() * size, room / in_widths))
        height = width if size < 0.5 else round(ground.height() * size)
        left = ground.center().x() - width * in_widths / 2
        top = ground.center().y() - height / 2
        return [QRectF(left + i * width * (1 + gap), top, width, height) for i in range(count)]

    def _paint_bridge(self, ink: Ink, squares: list[list[QRectF]]) -> None:
        """Each half of a span has the color of its own square, so unequal squares show a seam."""
        for i in range(len(squares) - 1):
            start, end = squares[i][-1], squares[i + 1][0]
            height = _BRIDGE * start.height()
            span = QRectF(start.center().x(), start.center().y() - height / 2, 0, height)
            span.setRight(end.center().x())
            left, right = columns_of(span, 2)
            fill(ink, left, self.columns[i].colors[-1])
            fill(ink, right, self.columns[i + 1].colors[0])

    def _paint_words(self, ink: Ink, column: _Column, ground: QRectF, square: QRectF) -> None:
        """The label is above and the answer below, as far from the square as they can be."""
        k, x, room = ink.scale, ground.center().x(), ground.width() - 8 * ink.scale
        color = legible_on(screen_hex(column.ground))
        inset = min(20 * k, (ground.height() - square.height()) / 4)
        plain = self.exhibit.plain_labels
        size = 13 if plain else 15  # Plain text would be cut short, not set smaller.
        ink.text(
            x, ground.top() + inset, column.label, size, color, align=0.5, room=room, plain=plain
        )
        ink.text(
            x, ground.bottom() - inset, column.answer, 19, color, align=0.5, bold=True, room=room
        )

    def spoken(self) -> str:
        words = [f"{column.label} {column.answer}".strip() for column in self.columns]
        return "; ".join(filter(None, words)) or "Squares on grounds"
