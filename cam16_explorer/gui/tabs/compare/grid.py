"""The cards of several situations, in a grid."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSize
from PySide6.QtGui import QColor

from cam16_explorer.gui.plotting.figure import Figure, Link
from cam16_explorer.gui.style.ink import Ink

from .cards import LEAST_HEIGHT, Card

_GAP = 8
_LEAST_CARD_WIDTH = 200


def columns_for(count: int, width: float) -> int:
    """`width` is in pixels at normal scale."""
    wanted = 2 if count in (1, 2, 4) else 3
    return max(min(wanted, int(width // _LEAST_CARD_WIDTH)), 1)


def rows_for(count: int, width: float) -> int:
    return math.ceil(count / columns_for(count, width))


def least_height(count: int, width: float) -> int:
    return rows_for(count, width) * (LEAST_HEIGHT + _GAP)


def cells_for(count: int, area: QRectF, k: float) -> list[QRectF]:
    columns = columns_for(count, area.width() / k)
    rows = rows_for(count, area.width() / k)
    gap = _GAP * k
    width, height = (area.width() + gap) / columns, (area.height() + gap) / rows
    cells = []
    for index in range(count):
        row, column = divmod(index, columns)
        x, y = area.x() + column * width, area.y() + row * height
        cells.append(QRectF(QRectF(x, y, width - gap, height - gap).toRect()))
    return cells


@dataclass(frozen=True, eq=False)
class CardGrid(Figure):
    cards: Sequence[Card]
    as_sheet: Callable[[float], tuple[Figure, QSize]]  # from the scale of the type

    def paint(self, ink: Ink, area: QRectF) -> None:
        ink.painter.fillRect(area, QColor(ink.theme.ground))
        for card, cell in zip(self.cards, cells_for(len(self.cards), area, ink.scale), strict=True):
            card.paint(ink, cell)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Link | None:
        """A link to a card's index, or to the hex code in its corner."""
        for index, cell in enumerate(cells_for(len(self.cards), area, scale)):
            code = self.cards[index].substitute.hex
            on_code = cell.adjusted(cell.width() - 100 * scale, cell.height() - 28 * scale, 0, 0)
            if code and on_code.contains(point):
                return Link(code)
            if cell.contains(point):
                return Link(index)
        return None

    def spoken(self) -> str:
        return ". ".join(card.spoken() for card in self.cards)

    def for_export(self, size: QSize, scale: float) -> tuple[Figure, QSize]:
        return self.as_sheet(scale)
