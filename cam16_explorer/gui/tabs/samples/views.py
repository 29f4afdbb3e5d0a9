"""The samples as a table and as a grid. Only the rows on screen are computed."""

import math
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QRectF, Qt, Signal
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from cam16_explorer.analysis.comparison import distances_to_reference
from cam16_explorer.analysis.results import Results
from cam16_explorer.analysis.status import Kind, looks_like
from cam16_explorer.appearance.models.cam16 import CORRELATES
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.gui.style import markup, theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.widgets.combo import Index
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import fixed

HEADERS = ("Name", *CORRELATES, "ΔE", "Status")
_PAGE = 64
_Role = Qt.ItemDataRole


class Entry(NamedTuple):
    cells: tuple[str, ...]
    XYZ: Array
    seen: Array
    status: str


class SampleTable(QAbstractTableModel):
    renamed = Signal(int, str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.scene = Scene()
        self.order = np.arange(0)  # the sample in each row
        self._pages: dict[int, list[Entry]] = {}

    def show_scene(self, scene: Scene) -> None:
        resized = len(scene.samples) != len(self.order)
        if resized:
            self.beginResetModel()
            self.order = np.arange(len(scene.samples))
        self.scene, self._pages = scene, {}
        if resized:
            self.endResetModel()

    def arrange(self, column: int, descending: bool) -> None:
        """Rows without a value go last. Column -1 is the file's own order."""
        scene, rows = self.scene, np.arange(len(self.order))
        if column == 0:
            rows = np.array(
                sorted(
                    rows.tolist(),
                    key=lambda i: scene.samples.names[i].casefold(),
                    reverse=descending,
                ),
                dtype=int,
            )
        elif column > 0:
            results = Results.of_samples(scene)
            keys: dict[str, Any] = {
                "ΔE": distances_to_reference(scene, results.look),
                "Status": results.kinds,
            } | results.look
            rows = np.argsort((-1 if descending else 1) * keys[HEADERS[column]], kind="stable")
        self.order, self._pages = rows, {}

    def entry(self, row: int) -> Entry:
        page, offset = divmod(row, _PAGE)
        if page not in self._pages:
            if len(self._pages) > 50:
                self._pages.clear()
            self._pages[page] = self._entries(
                self.order[page * _PAGE : (page + 1) * _PAGE].tolist()
            )
        return self._pages[page][offset]

    def _entries(self, rows: list[int]) -> list[Entry]:
        scene = self.scene
        XYZ = scene.samples.stimuli(scene.conditions.adopted)[rows]
        results = Results([scene.samples.names[row] for row in rows], XYZ, scene.model, scene.gamut)
        look = results.look
        numbers = np.array(
            [*(look[s] for s in CORRELATES), distances_to_reference(scene, look)]
        ).T.tolist()
        cells = (
            (name, *map(fixed, values), Kind(kind).words(scene.gamut))
            for name, values, kind in zip(results.names, numbers, results.kinds, strict=True)
        )
        return list(
            map(
                Entry, cells, XYZ, looks_like(look, scene.route, scene.model_id), results.statuses()
            )
        )

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return len(self.order)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return len(HEADERS)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        is_text = section in (0, len(HEADERS) - 1)
        if role == _Role.TextAlignmentRole:
            side = Qt.AlignmentFlag.AlignLeft if is_text else Qt.AlignmentFlag.AlignRight
            return side | Qt.AlignmentFlag.AlignVCenter
        if role == _Role.FontRole:
            return theme.font(theme.px(12), italic=not is_text)
        return HEADERS[section] if role == _Role.DisplayRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role in (_Role.DisplayRole, _Role.EditRole):
            return self.entry(index.row()).cells[index.column()]
        if role == _Role.ToolTipRole:
            entry = self.entry(index.row())
            return markup.escaped(f"{entry.cells[0]}: {entry.status}")
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if index.column() == 0 else _SELECTABLE

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        if str(value).strip() not in ("", self.data(index)):
            self.renamed.emit(int(self.order[index.row()]), str(value).strip())
        return True


_SELECTABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _SELECTABLE | Qt.ItemFlag.ItemIsEditable


class RowPainter(QStyledItemDelegate):
    """Paints from the entry directly: asking the model for each of a cell's roles is slow."""

    def __init__(self, table: SampleTable) -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        ink, area, column = Ink(painter, theme.current()), QRectF(option.rect), index.column()
        entry, k, y = self._table.entry(index.row()), ink.scale, area.center().y()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(area, ink.theme.field)
        if option.state & QStyle.StateFlag.State_HasFocus:
            ink.box(area, None, ink.theme.faint, 3)
        text = entry.cells[column]
        if column == 0:
            ink.swatch(QRectF(area.x() + 6 * k, y - 8 * k, 26 * k, 16 * k), entry.XYZ, 3)
            ink.text(area.x() + 40 * k, y, text, 12.5, room=area.width() - 44 * k, plain=True)
        elif column == len(HEADERS) - 1:
            ink.text(area.x() + 6 * k, y, text, 12, ink.theme.muted, room=area.width() - 8 * k)
        else:
            ink.text(area.right() - 5 * k, y, text, 12.5, align=1, room=area.width() - 6 * k)


class SampleGrid(QAbstractTableModel):
    """The table's rows, folded into as many columns as fit."""

    def __init__(self, table: SampleTable) -> None:
        super().__init__(table)
        self.table, self.columns, self._count = table, 1, 0

    def fold(self, columns: int) -> None:
        if (columns, len(self.table.order)) != (self.columns, self._count):
            self.beginResetModel()
            self.columns, self._count = columns, len(self.table.order)
            self.endResetModel()

    def row_of(self, index: Index) -> int | None:
        row = index.row() * self.columns + index.column()
        return row if index.isValid() and row < len(self.table.order) else None

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return math.ceil(self._count / self.columns)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return self.columns

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        row = self.row_of(index)
        return None if row is None else self.table.data(self.table.index(row, 0), role)


class TilePainter(QStyledItemDelegate):
    def __init__(self, grid: SampleGrid) -> None:
        super().__init__(grid)
        self._grid = grid

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        if (row := self._grid.row_of(index)) is None:
            return
        ink, entry = Ink(painter, theme.current()), self._grid.table.entry(row)
        k, area = ink.scale, QRectF(option.rect).adjusted(2, 2, -2, -2)
        if option.state & QStyle.StateFlag.State_Selected:
            ink.box(area, ink.theme.hover)
        half = area.adjusted(5 * k, 5 * k, -area.width() / 2, -21 * k)
        ink.swatch(half, entry.XYZ, 0)
        ink.swatch(half.translated(half.width(), 0), entry.seen, 0)
        y, room = area.bottom() - 10 * k, area.width() - 8 * k
        ink.text(
            area.center().x(), y, entry.cells[0], 11, ink.theme.muted, 0.5, room=room, plain=True
        )
