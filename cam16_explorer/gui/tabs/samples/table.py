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
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from cam16_explorer.analysis.comparison import distances_to_reference
from cam16_explorer.analysis.lamp_change import LampChange, shows_inconstancy
from cam16_explorer.analysis.nearest import marked_hexes
from cam16_explorer.analysis.results import Results
from cam16_explorer.analysis.status import Kind, looks_like
from cam16_explorer.appearance.correlates import NO_HUE, STANDARD_SYMBOLS, Group, is_neutral
from cam16_explorer.appearance.models import CORRELATES
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.oklab import XYZ_to_oklch
from cam16_explorer.colorimetry.rgb import hex_to_RGB
from cam16_explorer.colorimetry.row_conditions import Indexes
from cam16_explorer.documents.view import COLUMNS, View
from cam16_explorer.gui.style import markup, theme
from cam16_explorer.gui.widgets.items import Index
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import own_in_words
from cam16_explorer.text.differences import inconstancy_method
from cam16_explorer.text.notations import HSL_of
from cam16_explorer.text.numbers import MISSING, fixed

from .views import UNSORTED, SortedView, cell_ink

# The samples themselves decide whether these two are shown. They stand where none can miss them.
_INCONSTANCY, _CONDITIONS = "Inconstancy", "Own conditions"
HEADERS = ("Name", COLUMNS[0], _INCONSTANCY, _CONDITIONS, *COLUMNS[1:])
NAME_COLUMN = 0
HEX_COLUMN = HEADERS.index("Hex")
_TO_REFERENCE = "ΔE′ to ref."
_STATUS_COLUMN = HEADERS.index("Status")
_HUES = [symbol for symbol, each in CORRELATES.items() if each.group == Group.HUE]
# In pixels. The other columns hold one number.
_TEXT_WIDTHS = {"Hex": 80, "RGB": 94, "HSL": 94, "OKLCH": 136}
_WIDE_NUMBERS = {"ΔE": 76, _INCONSTANCY: 98}
_CONDITION_WIDTH = 56  # for each that the rows have of their own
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
        if column == UNSORTED or HEADERS[column] in _lacking(scene):
            self.order = np.arange(count)
        elif column == NAME_COLUMN:
            names = scene.samples.names
            by_name = sorted(range(count), key=lambda i: names[i].casefold(), reverse=descending)
            self.order = np.array(by_name, dtype=int)
        else:
            results = Results.of_samples(scene)
            # The codes sort from dark to light, as OKLCH does by its first number.
            keys: dict[str, Any] = dict.fromkeys(_TEXT_WIDTHS, results.display_XYZ[:, 1])
            keys |= {"Status": results.kinds} | _numbers(scene, results, slice(None), HEADERS)
            own = results.own_conditions
            keys[_CONDITIONS] = np.zeros(count) if own is None else own.choice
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
        columns = _numbers(scene, results, np.array(samples), shown_columns(scene, self.view))
        numbers = {heading: values.tolist() for heading, values in columns.items()}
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
            if results.own_conditions is not None:
                texts[_CONDITIONS] = own_in_words(results.own_conditions.at(i))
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
            return theme.font(
                theme.px(12), italic=not is_text and section != HEADERS.index(_INCONSTANCY)
            )
        if role != _Role.DisplayRole:
            return None
        return _TO_REFERENCE if HEADERS[section] == "ΔE" else HEADERS[section]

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
        ink, area = cell_ink(painter, option), QRectF(option.rect)
        k, y = ink.scale, area.center().y()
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


class TableView(SortedView):
    def __init__(self, table: SampleTable) -> None:
        super().__init__()
        self._table = table
        self._sorted_for: object = None  # everything that the present order depends on
        self.setModel(table)
        self.setItemDelegate(_RowPainter(table))
        self.setEditTriggers(QTableView.EditTrigger.DoubleClicked)

    def selected_samples(self) -> list[int]:
        # Ranges are read, because listing every cell of a large selection is slow.
        selection = self.selectionModel().selection()
        samples = []
        for index in range(selection.count()):
            rows = selection.at(index)
            samples += self._table.order[rows.top() : rows.bottom() + 1].tolist()
        return samples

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
        column, descending = self.sorting
        inputs: list[object] = [column, descending, scene.samples]
        if column not in (UNSORTED, NAME_COLUMN):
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
        hidden = set(HEADERS) - shown_columns(scene, self._table.view)
        if room < px(_ROOM_FOR_ALL_COLUMNS):
            hidden |= set(CORRELATES) - set(STANDARD_SYMBOLS) - set(scene.route)
        fixed_widths = _TEXT_WIDTHS | _WIDE_NUMBERS
        if (own := scene.samples.conditions) is not None:
            fixed_widths[_CONDITIONS] = _CONDITION_WIDTH * max(len(own.names), 2)
        widths = {name: px(width) for name, width in fixed_widths.items() if name not in hidden}
        if "Hex" in widths and scene.samples.alpha.min(initial=1) < 1:
            widths["Hex"] += px(30)
        numbers = [name for name in COLUMNS if name not in (*hidden, *widths, "Status")]
        status_width = 0 if "Status" in hidden else px(108)
        rest = room - sum(widths.values())
        share = (rest - px(170) - status_width) // max(len(numbers), 1)
        widths |= dict.fromkeys(numbers, _clamped(share, low=px(47), high=px(80)))
        rest = room - sum(widths.values())
        # A table that must scroll sideways in any case has no reason to cut its names short.
        if rest - status_width < px(100):
            status_width = min(status_width, px(78))  # Only its rarer texts are then cut.
        fits = rest - status_width >= px(100)
        widths["Name"] = min(rest - status_width, px(360)) if fits else px(130)
        widths["Status"] = max(rest - widths["Name"], status_width)
        for column, heading in enumerate(HEADERS):
            self.setColumnHidden(column, heading in hidden)
            if heading not in hidden:
                self.setColumnWidth(column, widths[heading])
        self.verticalHeader().setDefaultSectionSize(px(24))


def _is_text(column: int) -> bool:
    return HEADERS[column] in ("Name", "Status", _CONDITIONS, *_TEXT_WIDTHS)


def shown_columns(scene: Scene, view: View) -> set[str]:
    shown = {"Name", *view.columns} - _lacking(scene)
    if scene.reference is None:
        shown.discard("ΔE")
    if shows_inconstancy(scene):
        shown.add(_INCONSTANCY)
    if scene.samples.conditions is not None:
        shown.add(_CONDITIONS)
    return shown


def explanations(scene: Scene, view: View) -> list[str]:
    """For each column of differences, what it compares with what."""
    shown, sentences = shown_columns(scene, view), []
    if _INCONSTANCY in shown:
        sentences.append(f"Inconstancy: {inconstancy_method(LampChange.of(scene))}.")
    elif scene.samples.has_reflectances:
        sentences.append("Choose another lamp to see how far each color shifts.")
    if "ΔE" in shown and scene.pinned is not None:
        sentences.append(
            f"{_TO_REFERENCE}: each sample against the one pinned color, "
            f"{marked_hexes(scene.pinned.display_XYZ[None])[0]}, both seen here."
        )
    return sentences


def _numbers(
    scene: Scene, results: Results, rows: Indexes | slice, wanted: Collection[str]
) -> dict[str, Array]:
    """By heading, the wanted columns that hold one number. The results are those of these rows."""
    blank = np.full(len(results), np.nan)
    numbers = {symbol: results.look.get(symbol, blank) for symbol in CORRELATES}
    numbers |= zip(("X", "Y", "Z"), results.XYZ.T, strict=True)
    numbers |= zip(("L*", "a*", "b*"), results.Lab.T, strict=True)
    numbers |= zip(("J′", "a′", "b′"), results.ucs.T, strict=True)
    numbers["ΔE"] = distances_to_reference(scene, results.look)
    if _INCONSTANCY in wanted:
        numbers[_INCONSTANCY] = LampChange.of(scene).inconstancy(scene.samples.only(rows))
    return {heading: values for heading, values in numbers.items() if heading in wanted}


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
