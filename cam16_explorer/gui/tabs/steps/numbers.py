"""A step's results, in as many columns as fit."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from PySide6.QtCore import QRectF
from PySide6.QtGui import QResizeEvent

from cam16_explorer.gui.plotting.drawing import Drawing
from cam16_explorer.gui.plotting.figure import Figure
from cam16_explorer.gui.plotting.tables import ROW
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.lettering import text_width

_SIZE = 12.5  # of the type, in pixels
_MOST_COLUMNS = 3  # so that R, G and B share a row
_WIDEST_COLUMN = 150
_SYMBOL_WIDTH = 31
_GAP = 6


@dataclass(frozen=True)
class Results(Figure):
    """Lines such as "J = 47.384", filling rows from the left. Stressed ones are bold and marked."""

    numbers: Mapping[str, str]
    columns: int
    stressed: frozenset[str]

    def paint(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        pitch = min(area.width() / self.columns, _WIDEST_COLUMN * k)
        for i, (symbol, number) in enumerate(self.numbers.items()):
            row, column = divmod(i, self.columns)
            x = area.x() + column * pitch
            y = area.y() + (row + 0.5) * ROW * k
            strong = symbol in self.stressed
            if strong:
                ink.box(QRectF(x, y - 9 * k, pitch - 3 * k, 18 * k), ink.theme.field, radius=4)
            ink.text(x + 3 * k, y, _marked_up(symbol), _SIZE, ink.theme.muted)
            ink.text(x + _SYMBOL_WIDTH * k, y, f"= {number}", _SIZE, bold=strong)

    def spoken(self) -> str:
        return ", ".join(f"{symbol} {number}" for symbol, number in self.numbers.items())


def _marked_up(symbol: str) -> str:
    if symbol.startswith("Δ"):
        return f"Δ*{symbol[1:]}*"
    return f"*{symbol}*"


class Numbers(Drawing):
    def __init__(self) -> None:
        super().__init__(ROW)
        self._numbers: Mapping[str, str] = {}
        self._stressed: frozenset[str] = frozenset()

    def show_numbers(self, numbers: Mapping[str, str], moved: frozenset[str]) -> None:
        self._numbers = numbers
        self._stressed = moved.intersection(numbers)
        self.setVisible(bool(numbers))
        self._lay_out()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def _lay_out(self) -> None:
        # Measured in zeros, so that the columns keep still while a drag changes the digits.
        digits = max(map(len, self._numbers.values()), default=0)
        widest = text_width("= ." + "0" * (digits - 1), theme.px(_SIZE), bold=True)
        fitting = int(self.width() / (widest + theme.px(_SYMBOL_WIDTH + _GAP)))
        columns = max(1, min(fitting, _MOST_COLUMNS))
        self.set_height(ROW * math.ceil(len(self._numbers) / columns))
        self.show_figure(Results(self._numbers, columns, self._stressed))
