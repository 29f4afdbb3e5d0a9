"""The cards of several situations, and the sheet that is exported from them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize
from PySide6.QtGui import QColor

from cam16_explorer.analysis.outlook import Substitute, outlook_in
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.gui.plotting.figure import Figure, Link
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import printable

from .cards import LEAST_HEIGHT, Card, code_of

_GAP = 8
_LEAST_CARD_WIDTH = 200
_SHEET_WIDTH = 900
_SHEET_MARGIN = 12
_SHEET_HEADING = 62
_SHEET_CARD_HEIGHT = 290
_TABLE_ROW = 26


def columns_for(count: int, width: float) -> int:
    """`width` is in pixels at normal scale."""
    wanted = 2 if count in (1, 2, 4) else 3
    return max(min(wanted, int(width // _LEAST_CARD_WIDTH)), 1)


def least_height(count: int, width: float) -> int:
    return math.ceil(count / columns_for(count, width)) * (LEAST_HEIGHT + _GAP)


@dataclass(frozen=True, eq=False)
class CardGrid(Figure):
    cards: Sequence[Card]
    subject: str  # which color this is, and where it was chosen; it may hold a user's text
    samples: Sequence[tuple[str, Scene]]

    def cells(self, area: QRectF, k: float) -> list[QRectF]:
        columns = columns_for(len(self.cards), area.width() / k)
        rows = math.ceil(len(self.cards) / columns)
        gap = _GAP * k
        width, height = (area.width() + gap) / columns, (area.height() + gap) / rows
        cells = []
        for index in range(len(self.cards)):
            row, column = divmod(index, columns)
            x, y = area.x() + column * width, area.y() + row * height
            cells.append(QRectF(QRectF(x, y, width - gap, height - gap).toRect()))
        return cells

    def paint(self, ink: Ink, area: QRectF) -> None:
        ink.painter.fillRect(area, QColor(ink.theme.ground))
        self.paint_cards(ink, area)

    def paint_cards(self, ink: Ink, area: QRectF) -> None:
        for card, cell in zip(self.cards, self.cells(area, ink.scale), strict=True):
            card.paint(ink, cell)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Link | None:
        """A link to a card's index, or to the hex code in its corner."""
        for index, cell in enumerate(self.cells(area, scale)):
            code = code_of(self.cards[index].substitute).removeprefix("≈ ")
            on_code = cell.adjusted(cell.width() - 100 * scale, cell.height() - 28 * scale, 0, 0)
            if on_code.contains(point) and code.startswith("#"):
                return Link(code)
            if cell.contains(point):
                return Link(index)
        return None

    def spoken(self) -> str:
        return ". ".join(card.spoken() for card in self.cards)

    def for_export(self, size: QSize, scale: float) -> tuple[Figure, QSize]:
        cards = [replace(card, is_current=False) for card in self.cards]
        sheet = ClientSheet(replace(self, cards=cards))
        return sheet, QSize(round(_SHEET_WIDTH * scale), round(sheet.height * scale))


@dataclass(frozen=True, eq=False)
class ClientSheet(Figure):
    """The cards under a title, and below them each sample's name and its hex code for each place."""

    grid: CardGrid

    @property
    def _cards_height(self) -> int:
        count = len(self.grid.cards)
        return math.ceil(count / columns_for(count, _SHEET_WIDTH)) * _SHEET_CARD_HEIGHT

    @property
    def height(self) -> int:
        table_rows = len(self.grid.cards) + 3.5 if self.grid.samples else 0
        return _SHEET_HEADING + self._cards_height + round(table_rows * _TABLE_ROW) + _SHEET_MARGIN

    def paint(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        page = area.adjusted(_SHEET_MARGIN * k, 0, -_SHEET_MARGIN * k, 0)
        heading = "How this color looks in different places"
        ink.text(page.x(), page.y() + 22 * k, heading, 17, bold=True)
        subject = self.grid.subject
        y = page.y() + 44 * k
        ink.text(page.x(), y, subject, 12, ink.theme.muted, room=page.width(), plain=True)
        cards = QRectF(
            page.x(), page.y() + _SHEET_HEADING * k, page.width(), self._cards_height * k
        )
        self.grid.paint_cards(ink, cards)
        if self.grid.samples:
            self._paint_table(ink, page.adjusted(0, cards.bottom() - page.y() + 12 * k, 0, 0))

    def _paint_table(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        first_width = 190 * k
        pitch = min((area.width() - first_width) / len(self.grid.samples), 160 * k)

        def y_of(row: int) -> float:
            return area.y() + (row + 0.5) * _TABLE_ROW * k

        heading = "The small patches, as chosen (above) and as they look there (below): what to use"
        ink.text(area.x(), y_of(0), heading, 13, bold=True)
        for row, name in enumerate(["As chosen", *(card.name for card in self.grid.cards)], 2):
            top = y_of(row) - _TABLE_ROW * k / 2
            ink.line(area.x(), top, area.right(), top, colors.grid)
            ink.text(area.x(), y_of(row), name, 12, room=first_width - 8 * k, plain=True)
        for column, (name, sample) in enumerate(self.grid.samples):
            x = area.x() + first_width + column * pitch
            ink.text(x, y_of(1), printable(name), 12, bold=True, room=pitch - 8 * k, plain=True)
            chosen = Substitute(sample.display_XYZ, bool(SRGB.contains(sample.display_XYZ)))
            elsewhere = [
                outlook_in(card.outlook.situation, sample).substitute() for card in self.grid.cards
            ]
            for row, color in enumerate([chosen, *elsewhere], 2):
                if np.isfinite(color.display_XYZ).all():
                    chip = QRectF(x, y_of(row) - 8 * k, 16 * k, 16 * k)
                    ink.box(chip, screen_hex(color.display_XYZ), line=colors.rule, radius=3)
                ink.text(x + 22 * k, y_of(row), code_of(color), 12)
