"""The samples as a grid of tiles, each a stimulus beside how it looks."""

import math
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QRectF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.widgets.items import Index

from .table import HEX_COLUMN, NAME_COLUMN, SampleTable
from .views import SampleView


class _Tiles(QAbstractTableModel):
    """The table's rows, folded into several columns."""

    def __init__(self, table: SampleTable) -> None:
        super().__init__(table)
        self.table = table
        self._columns = 1
        self._count = 0

    def fold(self, columns: int) -> None:
        count = len(self.table.order)
        if columns != self._columns or count != self._count:
            self.beginResetModel()
            self._columns = columns
            self._count = count
            self.endResetModel()

    def table_row(self, index: Index) -> int | None:
        row = index.row() * self._columns + index.column()
        return row if index.isValid() and row < len(self.table.order) else None

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return math.ceil(self._count / self._columns)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return self._columns

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        row = self.table_row(index)
        if row is None:
            return None
        return self.table.data(self.table.index(row, NAME_COLUMN), role)


class _TilePainter(QStyledItemDelegate):
    def __init__(self, tiles: _Tiles) -> None:
        super().__init__(tiles)
        self._tiles = tiles

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row = self._tiles.table_row(index)
        if row is None:
            return
        entry = self._tiles.table.entry(row)
        ink = Ink(painter, theme.current())
        k = ink.scale
        area = QRectF(option.rect).adjusted(2, 2, -2, -2)
        if option.state & QStyle.StateFlag.State_Selected:
            ink.box(area, fill=ink.theme.hover)
        left = area.adjusted(5 * k, 5 * k, -area.width() / 2, -35 * k)
        right = left.translated(left.width(), 0)
        ink.swatch(left, entry.painted, radius=0)
        ink.swatch(right, entry.seen, radius=0)
        x, bottom, room = area.center().x(), area.bottom(), area.width() - 8 * k
        name, code = entry.cells[NAME_COLUMN], entry.cells[HEX_COLUMN]
        ink.text(x, bottom - 24 * k, name, size=11, align=0.5, room=room, plain=True)
        ink.text(x, bottom - 10 * k, code, size=11, color=ink.theme.muted, align=0.5, room=room)


class GridView(SampleView):
    def __init__(self, table: SampleTable) -> None:
        super().__init__()
        self._tiles = _Tiles(table)
        self.setModel(self._tiles)
        self.setItemDelegate(_TilePainter(self._tiles))
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)

    def table_row(self, index: Index) -> int | None:
        return self._tiles.table_row(index)

    def size_cells(self, room: int) -> None:
        """Fold the tiles into as many columns as fit in `room` pixels."""
        if len(self._tiles.table.order) == 24:
            columns = 6  # A ColorChecker is known by its layout.
        else:
            columns = max(room // theme.px(116), 1)
        self._tiles.fold(columns)
        self.verticalHeader().setDefaultSectionSize(theme.px(90))
