"""The samples as a table. Only the rows on screen are computed."""

import math
import re
from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QObject,
    QRectF,
    Qt,
    Signal,
)
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from cam16_explorer.analysis.comparison import distances_to_reference
from cam16_explorer.analysis.nearest import marked_hexes
from cam16_explorer.analysis.results import Results
from cam16_explorer.analysis.status import Kind, looks_like
from cam16_explorer.appearance.correlates import NO_HUE, STANDARD_SYMBOLS, Group, is_neutral
from cam16_explorer.appearance.models import CORRELATES
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.cie import XYZ_to_Lab
from cam16_explorer.colorimetry.oklab import XYZ_to_oklch
from cam16_explorer.colorimetry.rgb import hex_to_RGB
from cam16_explorer.documents.view import COLUMNS, View
from cam16_explorer.gui.style import markup, theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.widgets.combo import Index
from cam16_explorer.scene import Scene
from cam16_explorer.text.notations import HSL_of
from cam16_explorer.text.numbers import MISSING, fixed

HEADERS = ("Name", *COLUMNS)
NAME_COLUMN = 0
HEX_COLUMN = HEADERS.index("Hex")
_STATUS_COLUMN = HEADERS.index("Status")
_HUES = [symbol for symbol, each in CORRELATES.items() if each.group == Group.HUE]
# In pixels. The other columns hold one number.
_TEXT_WIDTHS = {"Hex": 80, "RGB": 94, "HSL": 94, "OKLCH": 136}
_UNSORTED = -1  # Qt's column for a table that is sorted by none
_ROWS_PER_PAGE = 64  # Rows are computed a page at a time.
_MAX_PAGES = 50
_ROOM_FOR_ALL_COLUMNS = 860  # With less, a correlate such as J_HK has one only while selected.
_Role = Qt.ItemDataRole
_SELECTABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _SELECTABLE | Qt.ItemFlag.ItemIsEditable


class Entry(NamedTuple):
    """What one row shows."""

    cells: tuple[str, ...]  # one text for each of HEADERS
    painted: Array  # XYZ (3,); a light itself, or a surface in daylight, for the chosen vision
    seen: Array  # the XYZ that looks on the screen as the stimulus does in the scene, (3,)
    status: str


class SampleTable(QAbstractTableModel):
    renamed = Signal(int, str)  # the sample's index, and its new name
    recolored = Signal(int, str)  # the sample's index, and a color as it was typed

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.scene = Scene()
        self.view = View()
        self.order = np.arange(0)  # the index of the sample in each row
        self._pages: dict[int, list[Entry]] = {}

    def show_scene(self, scene: Scene, view: View) -> None:
        resized = len(scene.samples) != len(self.order)
        if resized:
            self.beginResetModel()
            self.order = np.arange(len(scene.samples))
        self.scene = scene
        self.view = view
        self._pages = {}
        if resized:
            self.endResetModel()

    def arrange(self, column: int, descending: bool) -> None:
        """Sort by a column, with the rows that have no value last. -1 is the file's own order."""
        scene = self.scene
        count = len(self.order)
        if column == _UNSORTED or HEADERS[column] in _lacking(scene):
            self.order = np.arange(count)
        elif column == NAME_COLUMN:
            names = scene.samples.names
            by_name = sorted(range(count), key=lambda i: names[i].casefold(), reverse=descending)
            self.order = np.array(by_name, dtype=int)
        else:
            results = Results.of_samples(scene)
            # The codes sort from dark to light, as OKLCH does by its first number.
            keys: dict[str, Any] = dict.fromkeys(_TEXT_WIDTHS, results.display_XYZ[:, 1])
            keys |= {"Status": results.kinds} | _numbers(scene, results)
            sign = -1 if descending else 1  # Reversing the order instead would put NaN first.
            self.order = np.argsort(sign * keys[HEADERS[column]], kind="stable")
        self._pages = {}

    def row_of_sample(self, sample: int) -> int:
        return int(np.flatnonzero(self.order == sample)[0])

    def entry(self, row: int) -> Entry:
        page, offset = divmod(row, _ROWS_PER_PAGE)
        if page not in self._pages:
            if len(self._pages) > _MAX_PAGES:
                self._pages.clear()
            first_row = page * _ROWS_PER_PAGE
            samples = self.order[first_row : first_row + _ROWS_PER_PAGE]
            self._pages[page] = self._entries(samples.tolist())
        return self._pages[page][offset]

    def _entries(self, samples: list[int]) -> list[Entry]:
        scene, vision = self.scene, self.view.seen_with
        results = Results.of_samples(scene, samples)
        XYZ, look, alpha = results.display_XYZ, results.look, scene.samples.alpha[samples]
        numbers = {
            heading: values.tolist()
            for heading, values in _numbers(scene, results).items()
            if heading in self.view.columns
        }
        hexes = marked_hexes(XYZ)
        painted = vision.painted(XYZ)
        seen = vision.painted(looks_like(look, scene.route, scene.model_id))
        entries = []
        for i, status in enumerate(results.statuses()):
            texts = {heading: fixed(values[i]) for heading, values in numbers.items()}
            if is_neutral(look["C"][i]):
                texts |= dict.fromkeys(_HUES, NO_HUE)
            texts |= _codes(XYZ[i], hexes[i], alpha[i], self.view.columns)
            texts |= {"Name": results.names[i], "Status": Kind(results.kinds[i]).words(scene.gamut)}
            cells = tuple(texts.get(heading, "") for heading in HEADERS)
            entries.append(Entry(cells=cells, painted=painted[i], seen=seen[i], status=status))
        return entries

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return len(self.order)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return len(HEADERS)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        is_text = _is_text(section)
        if role == _Role.TextAlignmentRole:
            side = Qt.AlignmentFlag.AlignLeft if is_text else Qt.AlignmentFlag.AlignRight
            return side | Qt.AlignmentFlag.AlignVCenter
        if role == _Role.FontRole:
            return theme.font(theme.px(12), italic=not is_text)
        return HEADERS[section] if role == _Role.DisplayRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.EditRole and index.column() == HEX_COLUMN:
            code = re.search(r"#\w+", self.entry(index.row()).cells[HEX_COLUMN])
            return code[0] if code else ""
        if role in (_Role.DisplayRole, _Role.EditRole):
            return self.entry(index.row()).cells[index.column()]
        if role == _Role.ToolTipRole:
            entry = self.entry(index.row())
            return markup.escaped(f"{entry.cells[NAME_COLUMN]}: {entry.status}")
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if index.column() in (NAME_COLUMN, HEX_COLUMN) else _SELECTABLE

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        text = str(value).strip()
        if text and text != self.data(index, _Role.EditRole):
            signal = self.renamed if index.column() == NAME_COLUMN else self.recolored
            signal.emit(int(self.order[index.row()]), text)
        return True


class _RowPainter(QStyledItemDelegate):
    """Paints from the entry directly: asking the model for each of a cell's roles is slow."""

    def __init__(self, table: SampleTable) -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        ink = Ink(painter, theme.current())
        k = ink.scale
        area = QRectF(option.rect)
        y = area.center().y()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(area, ink.theme.field)
        if option.state & QStyle.StateFlag.State_HasFocus:
            ink.box(area, fill=None, line=ink.theme.faint, radius=3)
        entry = self._table.entry(index.row())
        column = index.column()
        text = entry.cells[column]
        if column == NAME_COLUMN:
            ink.swatch(QRectF(area.x() + 6 * k, y - 8 * k, 26 * k, 16 * k), entry.painted, radius=3)
            ink.text(area.x() + 40 * k, y, text, size=12.5, room=area.width() - 44 * k, plain=True)
        elif _is_text(column):
            color = ink.theme.muted if column == _STATUS_COLUMN else ink.theme.text
            ink.text(area.x() + 6 * k, y, text, size=12, color=color, room=area.width() - 8 * k)
        else:
            ink.text(area.right() - 5 * k, y, text, size=12.5, align=1, room=area.width() - 6 * k)


class SampleView(QTableView):
    """What the table and the grid have in common."""

    def __init__(self) -> None:
        super().__init__()
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setHighlightSections(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.AltModifier:
            event.ignore()  # With Alt, the arrows are for the tab, which moves the samples.
        else:
            super().keyPressEvent(event)

    def table_row(self, index: Index) -> int | None:
        """The row of the SampleTable that a cell shows, or None if it shows none."""
        raise NotImplementedError


class TableView(SampleView):
    def __init__(self, table: SampleTable) -> None:
        super().__init__()
        self._table = table
        self._sorted_for: object = None  # everything that the present order depends on
        self.setModel(table)
        self.setItemDelegate(_RowPainter(table))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setEditTriggers(QTableView.EditTrigger.DoubleClicked)
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.setSortIndicator(_UNSORTED, Qt.SortOrder.AscendingOrder)

    def table_row(self, index: Index) -> int | None:
        return index.row() if index.isValid() else None

    def selected_samples(self) -> list[int]:
        # Ranges are read, because listing every cell of a large selection is slow.
        selection = self.selectionModel().selection()
        samples = []
        for index in range(selection.count()):
            rows = selection.at(index)
            samples += self._table.order[rows.top() : rows.bottom() + 1].tolist()
        return samples

    def choose_current_column_for_sorting(self) -> None:
        """Do as a click on the heading does: sort upward, or downward if it is already so."""
        header = self.horizontalHeader()
        column = self.currentIndex().column()
        is_ascending = header.sortIndicatorOrder() == Qt.SortOrder.AscendingOrder
        if header.sortIndicatorSection() == column and is_ascending:
            header.setSortIndicator(column, Qt.SortOrder.DescendingOrder)
        else:
            header.setSortIndicator(column, Qt.SortOrder.AscendingOrder)

    @property
    def is_sorted(self) -> bool:
        return self.horizontalHeader().sortIndicatorSection() != _UNSORTED

    def unsort(self) -> None:
        self.horizontalHeader().setSortIndicator(_UNSORTED, Qt.SortOrder.AscendingOrder)

    def select_samples(self, samples: list[int]) -> None:
        """Select these rows of a table that is not sorted. The first becomes the current one."""
        Flag = QItemSelectionModel.SelectionFlag
        selection = QItemSelection()
        for row in samples:
            selection.select(self._table.index(row, 0), self._table.index(row, 0))
        self.selectionModel().select(selection, Flag.ClearAndSelect | Flag.Rows)
        self.selectionModel().setCurrentIndex(self._table.index(samples[0], 0), Flag.NoUpdate)

    def sort_as_indicated(self, scene: Scene) -> bool:
        """Sort by the marked heading, and return whether any row has moved."""
        header = self.horizontalHeader()
        column = header.sortIndicatorSection()
        descending = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        inputs: list[object] = [column, descending, scene.samples]
        if column not in (_UNSORTED, NAME_COLUMN):
            inputs += [scene.model, scene.seen_gamut, scene.reference]
        if inputs == self._sorted_for:
            return False
        self._sorted_for = inputs
        before = self._table.order
        self._table.arrange(column, descending)
        return not np.array_equal(before, self._table.order)

    def size_cells(self, scene: Scene, room: int) -> None:
        """Share `room` pixels: first among the codes and numbers, then the name, then the status."""
        px = theme.px
        hidden = set(COLUMNS) - set(self._table.view.columns) | _lacking(scene)
        if scene.reference is None:
            hidden.add("ΔE")
        if room < px(_ROOM_FOR_ALL_COLUMNS):
            hidden |= set(CORRELATES) - set(STANDARD_SYMBOLS) - set(scene.route)
        widths = {name: px(width) for name, width in _TEXT_WIDTHS.items() if name not in hidden}
        if "Hex" in widths and scene.samples.alpha.min(initial=1) < 1:
            widths["Hex"] += px(30)
        numbers = [name for name in COLUMNS if name not in (*hidden, *widths, "Status")]
        status_width = 0 if "Status" in hidden else px(108)
        rest = room - sum(widths.values())
        share = (rest - px(170) - status_width) // max(len(numbers), 1)
        widths |= dict.fromkeys(numbers, _clamped(share, low=px(47), high=px(80)))
        rest = room - sum(widths.values())
        # A table that must scroll sideways in any case has no reason to cut its names short.
        fits = rest - status_width >= px(100)
        widths["Name"] = min(rest - status_width, px(360)) if fits else px(180)
        widths["Status"] = max(rest - widths["Name"], status_width)
        for column, heading in enumerate(HEADERS):
            self.setColumnHidden(column, heading in hidden)
            if heading not in hidden:
                self.setColumnWidth(column, widths[heading])
        self.verticalHeader().setDefaultSectionSize(px(24))


def _is_text(column: int) -> bool:
    return HEADERS[column] in ("Name", "Status", *_TEXT_WIDTHS)


def _numbers(scene: Scene, results: Results) -> dict[str, Array]:
    """By heading, each column that holds one number."""
    blank = np.full(len(results), np.nan)
    Lab = XYZ_to_Lab(results.XYZ, scene.conditions.XYZ_w)
    numbers = dict(zip(("X", "Y", "Z", "L*", "a*", "b*"), [*results.XYZ.T, *Lab.T], strict=True))
    numbers |= {symbol: results.look.get(symbol, blank) for symbol in CORRELATES}
    return numbers | {"ΔE": distances_to_reference(scene, results.look)}


def _codes(XYZ: Array, marked_hex: str, alpha: float, wanted: Collection[str]) -> dict[str, str]:
    """By heading, the columns that state a display color. A drag has no time for unwanted ones."""
    if not math.isfinite(XYZ[1]):
        return dict.fromkeys(_TEXT_WIDTHS, MISSING)
    mark, _, digits = marked_hex.partition("#")
    codes = {"Hex": marked_hex if alpha == 1 else f"{marked_hex}  {alpha:.0%}"}
    if "RGB" in wanted:
        codes["RGB"] = mark + " ".join(map(str, bytes.fromhex(digits)))
    if "HSL" in wanted:
        codes["HSL"] = mark + " ".join(fixed(value, 0) for value in HSL_of(hex_to_RGB(digits)))
    if "OKLCH" in wanted:
        codes["OKLCH"] = "  ".join(map(fixed, XYZ_to_oklch(XYZ).tolist(), (3, 3, 1)))
    return codes


def _lacking(scene: Scene) -> set[str]:
    return {symbol for symbol in CORRELATES if not scene.model.has(symbol)}


def _clamped(value: int, low: int, high: int) -> int:
    return min(max(value, low), high)
