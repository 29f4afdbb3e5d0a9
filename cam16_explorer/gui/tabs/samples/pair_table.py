"""The pairs as a table: each one's two colors, and how far apart they are."""

from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QRectF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from cam16_explorer.analysis.pairs import Differences
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.vision import Vision
from cam16_explorer.gui.style import markup, theme
from cam16_explorer.gui.style.ink import SWATCH_EDGE
from cam16_explorer.gui.widgets.items import Index
from cam16_explorer.text.differences import distance_symbol
from cam16_explorer.text.numbers import fixed, signed

from .views import UNSORTED, SortedView, cell_ink

_NAME, _METAMERISM = 0, 6
_PARTS = range(3, 6)  # the columns of the signed parts of ΔE′
_COLUMN_COUNT = 7
_ROOM_FOR_PARTS = 600  # pixels
_Role = Qt.ItemDataRole


class PairTable(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.differences: Differences | None = None
        self.vision = Vision()
        self.order = np.arange(0)  # the pair in each row

    def show_pairs(self, differences: Differences, vision: Vision) -> None:
        is_new = self.differences is None or self.differences.pairing is not differences.pairing
        if is_new:
            self.beginResetModel()
            self.order = np.arange(len(differences))
        self.differences, self.vision = differences, vision
        if is_new:
            self.endResetModel()
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, _COLUMN_COUNT - 1)

    def _numbers(self, column: int) -> Array:
        differences = self.differences
        assert differences is not None
        if column == _METAMERISM:
            index = differences.metamerism
            return np.full(len(differences), np.nan) if index is None else index
        return [differences.dE, differences.dE00, *differences.parts.T][column - 1]

    def arrange(self, column: int, descending: bool) -> None:
        """Sort by a column, with the pairs that have no value last."""
        assert self.differences is not None
        if column == UNSORTED:
            self.order = np.arange(len(self.differences))
        elif column == _NAME:
            by_name = np.argsort([name.casefold() for name in self.differences.first.names])
            self.order = by_name[::-1] if descending else by_name
        else:
            self.order = np.argsort(
                self._numbers(column) * (-1 if descending else 1), kind="stable"
            )

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return len(self.order)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return _COLUMN_COUNT

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Vertical or self.differences is None:
            return None
        if role == _Role.TextAlignmentRole:
            side = Qt.AlignmentFlag.AlignLeft if section == _NAME else Qt.AlignmentFlag.AlignRight
            return side | Qt.AlignmentFlag.AlignVCenter
        if role == _Role.FontRole:
            return theme.font(theme.px(12))
        if role != _Role.DisplayRole:
            return None
        model = self.differences.first.model
        parts = [f"Δ{part}" for part in model.uniform_space().parts]
        headings = [
            "How the two look here",
            distance_symbol(model),
            "CIEDE2000",
            *parts,
            "Metamerism",
        ]
        return markup.as_plain(headings[section])

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role != _Role.DisplayRole or self.differences is None:
            return None
        pair, column = self.order[index.row()], index.column()
        if column == _NAME:
            return self.differences.pairing.label(pair)
        value = float(self._numbers(column)[pair])
        return signed(value) if column in _PARTS else fixed(value)


class _PairPainter(QStyledItemDelegate):
    def __init__(self, table: PairTable) -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        table, differences = self._table, self._table.differences
        assert differences is not None
        ink, area = cell_ink(painter, option), QRectF(option.rect)
        k, y, text = ink.scale, area.center().y(), table.data(index)
        if index.column() != _NAME:
            color = ink.theme.muted if index.column() in _PARTS else ink.theme.text
            ink.text(area.right() - 5 * k, y, text, 12.5, color, align=1, room=area.width() - 6 * k)
            return
        both = differences.seen(table.order[index.row()])
        for side, XYZ in enumerate(table.vision.painted(both)):
            place = QRectF(area.x() + (6 + 28 * side) * k, y - 9 * k, 28 * k, 18 * k)
            ink.swatch(place, XYZ, radius=0, has_edge=False)
        ink.box(QRectF(area.x() + 6 * k, y - 9 * k, 56 * k, 18 * k), None, SWATCH_EDGE, radius=0)
        ink.text(area.x() + 70 * k, y, text, size=12.5, room=area.width() - 74 * k, plain=True)


class PairView(SortedView):
    def __init__(self, table: PairTable) -> None:
        super().__init__()
        self.setModel(table)
        self.setItemDelegate(_PairPainter(table))
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.horizontalHeader().setSectionResizeMode(_NAME, QHeaderView.ResizeMode.Stretch)

    def size_cells(self, room: int, has_metamerism: bool) -> None:
        self.setColumnHidden(_METAMERISM, not has_metamerism)
        for part in _PARTS:
            self.setColumnHidden(part, room < theme.px(_ROOM_FOR_PARTS))
        for column, width in enumerate((58, 90, 56, 56, 56, 96), start=1):
            self.setColumnWidth(column, theme.px(width))
        self.verticalHeader().setDefaultSectionSize(theme.px(24))
