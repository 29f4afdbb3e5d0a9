"""The situations as one page for a client: the cards, and a table of the palette's hex codes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QRectF, QSize

from cam16_explorer.analysis.outlook import Substitute, listed_colors, listed_count, outlook_in
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.gui.plotting.figure import Figure
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import printable

from .cards import Card, code_of
from .grid import cells_for, rows_for
from .patches import paint_chip

_MOST_ROWS = 32
# In pixels at normal scale.
_LEAST_WIDTH = 940
_MARGIN = 28
_HEADING = 62
_CARD_HEIGHT = 270
_TABLE_HEADING = 84
_ROW = 25
_NAME_WIDTH = 150
_CODE_WIDTH = 104


class _Row(NamedTuple):
    name: str
    colors: list[Substitute]  # as chosen, and then for each situation


def sheet_for(
    cards: Sequence[Card], chosen: Scene, subject: str, scale: float
) -> tuple[Figure, QSize]:
    rows = []
    for name, sample in listed_colors(chosen, _MOST_ROWS):
        own = Substitute(sample.display_XYZ, bool(SRGB.contains(sample.display_XYZ)))
        others = [outlook_in(card.outlook.situation, sample).substitute() for card in cards]
        rows.append(_Row(printable(name), [own, *others]))
    sheet = _Sheet(cards, subject, rows, sample_count=listed_count(chosen))
    return sheet, QSize(round(sheet.width * scale), round(sheet.height * scale))


@dataclass(frozen=True, eq=False)
class _Sheet(Figure):
    cards: Sequence[Card]
    subject: str  # It may hold a user's text.
    rows: Sequence[_Row]
    sample_count: int

    @property
    def width(self) -> int:
        table = _NAME_WIDTH + _CODE_WIDTH * (len(self.cards) + 1) if self.rows else 0
        return max(_LEAST_WIDTH, table + 2 * _MARGIN)

    @property
    def _cards_height(self) -> int:
        return rows_for(len(self.cards), self.width) * _CARD_HEIGHT

    @property
    def height(self) -> int:
        table = _TABLE_HEADING + _ROW * len(self.rows) if self.rows else 0
        return _MARGIN + _HEADING + self._cards_height + table + 16

    def least_size(self, on_screen: QSize) -> QSize:
        return on_screen

    def margin(self) -> int:
        return _MARGIN

    def paint(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        page = area.adjusted(_MARGIN * k, _MARGIN * k, -_MARGIN * k, 0)
        x, top, room = page.x(), page.y(), page.width()
        ink.text(x, top + 12 * k, "How this color looks in different places", 18, bold=True)
        ink.text(x, top + 38 * k, self.subject, 12, ink.theme.muted, room=room, plain=True)
        grid = QRectF(x, top + _HEADING * k, room, self._cards_height * k)
        for card, cell in zip(self.cards, cells_for(len(self.cards), grid, k), strict=True):
            card.paint(ink, cell, for_client=True)
        if self.rows:
            self._paint_table(ink, page.adjusted(0, grid.bottom() - top, 0, 0))

    def _paint_table(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        heading = "To keep the palette's look, use these codes"
        if self.sample_count > len(self.rows):
            heading += f" (the first {len(self.rows)} of its {self.sample_count:,} colors)"
        ink.text(area.x(), area.y() + 30 * k, heading, 14, bold=True)

        titles = ["As chosen", *(card.name for card in self.cards)]
        pitch = (area.width() - _NAME_WIDTH * k) / len(titles)
        lefts = [area.x() + _NAME_WIDTH * k + column * pitch for column in range(len(titles))]
        for x, title in zip(lefts, titles, strict=True):
            first, *rest = ink.wrapped(title, pitch - 12 * k, 11)
            for line, down in ((first, 58), (" ".join(rest), 72)):
                ink.text(
                    x, area.y() + down * k, line, 11, bold=True, room=pitch - 6 * k, plain=True
                )

        for index, row in enumerate(self.rows):
            top = area.y() + (_TABLE_HEADING + index * _ROW) * k
            y = top + _ROW * k / 2
            ink.line(area.x(), top, area.right(), top, colors.grid)
            ink.text(area.x(), y, row.name, 12, room=(_NAME_WIDTH - 8) * k, plain=True)
            for x, color in zip(lefts, row.colors, strict=True):
                paint_chip(ink, x, y, color.display_XYZ)
                ink.text(x + 22 * k, y, code_of(color), 12)
