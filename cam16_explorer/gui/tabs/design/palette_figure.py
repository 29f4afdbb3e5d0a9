"""The palette as a table of swatches."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QImage, QPainter

from cam16_explorer.analysis.design.contrast import contrast
from cam16_explorer.analysis.nearest import marked_hexes, nearest_colors
from cam16_explorer.colorimetry.palette import MOST_ROWS, Cell, Palette, Row
from cam16_explorer.colorimetry.rgb import screen_hexes
from cam16_explorer.colorimetry.vision import Vision
from cam16_explorer.gui.plotting.figure import Figure, Link
from cam16_explorer.gui.style.ink import SWATCH_EDGE, Ink, clear_image
from cam16_explorer.gui.style.shapes import path_through
from cam16_explorer.gui.style.theme import Theme
from cam16_explorer.text.numbers import printable

from .card import inside

# In pixels at normal scale.
LABELS_HEIGHT = 30
LEAST_ROW_HEIGHT = 26
TALLEST_ROW = 78
_NAME_WIDTH = 88
_GAP = 2


class RowName(NamedTuple):
    row: int


@lru_cache(maxsize=128)
def _codes_and_fills(row: Row, vision: Vision) -> list[tuple[str, str]]:
    XYZ = np.array(row.colors)
    codes = [code.replace("#", "").replace(" ", "") for code in marked_hexes(XYZ)]
    return list(zip(codes, screen_hexes(vision.painted(nearest_colors(XYZ))), strict=True))


@dataclass(frozen=True)
class PaletteFigure(Figure):
    palette: Palette
    selected: Cell | None
    vision: Vision

    def _table(self, area: QRectF, k: float) -> QRectF:
        table = inside(area, k).adjusted(_NAME_WIDTH * k, (LABELS_HEIGHT - 12) * k, 0, _GAP * k)
        table.setHeight(min(table.height(), len(self.palette.rows) * TALLEST_ROW * k))
        return table

    def cell_area(self, cell: Cell, area: QRectF, k: float) -> QRectF:
        return self._within(self._table(area, k), cell, k)

    def _within(self, table: QRectF, cell: Cell, k: float) -> QRectF:
        height = table.height() / len(self.palette.rows)
        top = round(table.y() + cell.row * height)
        bottom = round(table.y() + (cell.row + 1) * height)
        strip = QRectF(round(table.x()), top, table.width(), max(bottom - top - _GAP * k, 1))
        return _swatch_area(strip, cell.step, len(self.palette.labels), k)

    def name_area(self, row: int, area: QRectF, k: float) -> QRectF:
        first = self.cell_area(Cell(row, 0), area, k)
        return QRectF(first.x() - _NAME_WIDTH * k, first.y(), (_NAME_WIDTH - 4) * k, first.height())

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, palette = ink.scale, self.palette
        table = self._table(area, k)
        for step, text in enumerate(palette.labels):
            cell = self._within(table, Cell(0, step), k)
            ink.text(cell.center().x(), cell.top() - 10 * k, text, 11, ink.theme.muted, align=0.5)
        for index, row in enumerate(palette.rows):
            self._paint_name(ink, self.name_area(index, area, k), row.name)
            first = self._within(table, Cell(index, 0), k)
            place = QRectF(first.x(), first.y(), table.width(), first.height())
            _paint_row_quickly(ink, place, row, self.vision)
        if self.selected is not None:
            place = self._within(table, self.selected, k)
            ink.box(place, None, ink.theme.card, radius=4, width=1.5)
            ink.box(place.adjusted(-2 * k, -2 * k, 2 * k, 2 * k), None, ink.theme.text, 6, width=2)

    def _paint_name(self, ink: Ink, place: QRectF, name: str) -> None:
        k, y = ink.scale, place.center().y()
        if place.height() < 0.8 * ink.theme.smallest_type:
            return
        ink.text(place.x(), y, printable(name), 12.5, room=place.width() - 13 * k, plain=True)
        x = place.right() - 6 * k
        chevron = path_through([x - 3 * k, x, x + 3 * k], [y - 1.5 * k, y + 1.5 * k, y - 1.5 * k])
        ink.stroke(chevron, ink.theme.faint, width=1.2)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Link | None:
        table = self._table(area, scale)
        if not table.adjusted(-_NAME_WIDTH * scale, 0, 0, 0).contains(point) or table.isEmpty():
            return None
        rows, steps = len(self.palette.rows), len(self.palette.labels)
        row = min(int((point.y() - table.y()) / table.height() * rows), rows - 1)
        if point.x() < table.x():
            return Link(RowName(row))
        step = min(int((point.x() - table.x()) / table.width() * steps), steps - 1)
        return Link(Cell(row, step))

    def spoken(self) -> str:
        return "; ".join(
            f"{row.name}: {' '.join(code for code, _ in _codes_and_fills(row, self.vision))}"
            for row in self.palette.rows
        )


def _swatch_area(strip: QRectF, step: int, count: int, k: float) -> QRectF:
    """On whole pixels, within the strip that a row takes."""
    width = (strip.width() + _GAP * k) / count
    left, right = round(step * width), round((step + 1) * width)
    return QRectF(strip.x() + left, strip.y(), right - left - _GAP * k, strip.height())


def _paint_row_quickly(ink: Ink, strip: QRectF, row: Row, vision: Vision) -> None:
    """A drag changes one row, so the others are kept as pictures where those stay sharp."""
    ratio = ink.painter.device().devicePixelRatioF()
    if ink.vector or not ratio.is_integer() or strip.isEmpty():
        _paint_row(ink, strip, row, vision)
    else:
        picture = _row_picture(row, vision, strip.width(), strip.height(), ratio, ink.theme)
        ink.painter.drawImage(strip.topLeft(), picture)


@lru_cache(maxsize=MOST_ROWS + 8)
def _row_picture(
    row: Row, vision: Vision, width: float, height: float, ratio: float, theme: Theme
) -> QImage:
    picture = clear_image(QSizeF(width + 1, height + 1), ratio)
    with QPainter(picture) as painter:
        _paint_row(Ink(painter, theme), QRectF(0, 0, width, height), row, vision)
    return picture


def _paint_row(ink: Ink, strip: QRectF, row: Row, vision: Vision) -> None:
    count, edited = len(row.colors), dict(row.edits)
    code_size = _size_of_codes(ink, _swatch_area(strip, 0, count, ink.scale))
    for step, (code, fill) in enumerate(_codes_and_fills(row, vision)):
        place = _swatch_area(strip, step, count, ink.scale)
        _paint_swatch(ink, place, fill, code, code_size, step == row.key_step, step in edited)


def _size_of_codes(ink: Ink, swatch: QRectF) -> float | None:
    """The largest type in which a code fits a swatch; None if none does."""
    for size in (11, 10, 9.5):
        is_low_enough = ink.theme.type_px(size) + 4 <= swatch.height()
        if is_low_enough and ink.width("bbbbbb", size) + 2 <= swatch.width():
            return size
    return None


def _paint_swatch(
    ink: Ink, place: QRectF, fill: str, code: str, size: float | None, is_key: bool, is_edited: bool
) -> None:
    """A dot marks the key, and a small ring a step that was edited."""
    k = ink.scale
    color = max("#000000", "#ffffff", key=lambda text: contrast(text, fill))
    ink.box(place, fill, line=SWATCH_EDGE, radius=4)
    x, y = place.center().x(), place.center().y()
    is_tall = place.height() >= 40 * k
    if size is not None:
        code_y = place.bottom() - 12 * k if is_tall else y + (place.height() - 20 * k) / 3
        ink.text(x, code_y, code, size, color, align=0.5, room=place.width() - 1)
        y = (place.top() + code_y - 4 * k) / 2
    elif code.startswith("≈"):
        ink.text(place.right() - 2 * k, y, "≈", 11, color, align=1)
    radius = 4 * k if is_tall or size is None else 2.5 * k
    if is_key:
        ink.disc(x, y, radius, color)
    elif is_edited:
        ink.disc(x, y, 0.75 * radius, None, color)
