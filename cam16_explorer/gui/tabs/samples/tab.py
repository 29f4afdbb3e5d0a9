"""The Samples tab: many colors under the same controls."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QPlainTextEdit, QTableView

from cam16_explorer.appearance.models.cam16 import CORRELATES
from cam16_explorer.colorimetry.arrays import as_triple
from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.figure import Notice
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, frame, label, named, row
from cam16_explorer.gui.widgets.buttons import Check, Switch
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.flow import Flow
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.readers.base import Imported
from cam16_explorer.readers.builtin_samples import BUILT_IN
from cam16_explorer.scene import Scene
from cam16_explorer.text.notations import color_as_held
from cam16_explorer.text.numbers import brief, counted

from .spectrum import Spectrum
from .views import HEADERS, RowPainter, SampleGrid, SampleTable, TilePainter

_INVITATION = (
    "Open, drop or paste a palette, a table or an instrument's file, or choose a built-in set. "
    "CSV, xlsx, CGATS, CxF, GIMP and Adobe palettes, CSS variables and design tokens all open as they are."
)


class SamplesTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._imported: Imported | None = None
        self._chosen: int | None = None  # a sample, whatever row it is in
        self._sorted: object = None

        opener = button("Open…", "samples.open", "Open a palette, a table or an instrument's file.")
        self.click_requests(opener, "open")
        sets = Combo({"": "Built-in sets"} | {name: name for name in BUILT_IN}, 116)
        self._built_in = named(
            sets, "samples.builtin", "Built-in sets", "Load a standard set of colors."
        )
        self.edit(self._built_in.chosen, _with_built_in, self._built_in)
        add = button("Add current", "samples.add", "Add the current color to the samples.")
        self.click_edits(add, _with_current)
        self._rename = button("Rename", "samples.rename", "Rename the selected sample (F2).")
        self.click(self._rename, self._start_renaming)
        self._delete = button("Delete", "samples.delete", "Delete the selected samples (Del).")
        self.click_edits(self._delete, self._without_selected)
        self._export = button(
            "Export…", "samples.export", "Save the samples as a table or a palette."
        )
        self.click_requests(self._export, "export-samples")
        self._style = named(
            Switch("Table", "Grid"),
            "samples.style",
            "Table or grid",
            "Show numbers, or each stimulus (left) beside how it looks (right).",
        )
        self.on(
            self._style.switched,
            lambda grid: store.set_view(samples_as="grid" if grid else "table"),
            self._style,
        )
        self._wide = named(
            Check("10° observer"),
            "observer",
            "10 degree observer",
            "Use the standard observer for large fields, instead of the 2° one.",
        )
        self.edit(self._wide.toggled, _with_observer, self._wide)

        self._table = SampleTable(self)
        self._tiles = SampleGrid(self._table)
        self._rows = named(
            _view(),
            "samples.table",
            "Samples",
            "Select a sample to make it the current color; click a heading, or press Return, to sort.",
        )
        self._grid = named(
            _view(), "samples.grid", "Samples", "Each stimulus (left) beside how it looks (right)."
        )
        self._set_up_views()

        self._caption = label(role="small")
        self._invitation = frame(
            column(label(_INVITATION, "muted", wrap=True), STRETCH, margin=16), "card"
        )
        self._spectrum = named(
            Plot(140, grows=False),
            "spectrum",
            "Spectrum",
            "How much of each wavelength the selected sample reflects.",
        )
        self._summary = named(
            QPlainTextEdit(readOnly=True),
            "samples.summary",
            "Import summary",
            "What was read from the file, and how.",
        )
        self._summary.setTabChangesFocus(True)
        self._correct = button(
            "Correct…",
            "samples.correct",
            "Read the file with other columns, another scale or another white.",
            "small",
        )
        self.click_requests(self._correct, "correct")
        dismiss = button("Dismiss", "samples.dismiss", "Hide the summary.", "small")
        self.click(dismiss, lambda: self.show_summary(None, []))
        self._report = frame(
            row(self._summary, column(self._correct, dismiss, STRETCH, gap=4), margin=6), "card"
        )

        bar = Flow(
            opener, self._built_in, add, self._rename, self._delete, self._export, self._style
        )
        foot = row(self._caption, self._wide)
        foot.setStretch(0, 1)
        self._caption.setMinimumWidth(1)
        self.setLayout(
            column(
                bar,
                self._report,
                self._invitation,
                self._rows,
                self._grid,
                self._spectrum,
                foot,
                margin=8,
            )
        )

    def _set_up_views(self) -> None:
        rows, grid = self._rows, self._grid
        rows.setModel(self._table)
        rows.setItemDelegate(RowPainter(self._table))
        rows.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        rows.setEditTriggers(QTableView.EditTrigger.DoubleClicked)
        header = rows.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.sortIndicatorChanged.connect(self.invalidate)
        grid.setModel(self._tiles)
        grid.setItemDelegate(TilePainter(self._tiles))
        grid.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        grid.horizontalHeader().hide()
        grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for view, row_of in ((rows, _row_of), (grid, self._tiles.row_of)):
            # Not the current cell, which Qt also sets when Tab merely passes through.
            selected = view.selectionModel().selectionChanged
            self.on(selected, partial(self._follow_selection, view, row_of), view)
            self.on(view.clicked, lambda index, f=row_of: self._choose(f(index)), view)
        self.on(self._table.renamed, self._set_name, rows)

    def show_summary(self, imported: Imported | None, lines: list[str]) -> None:
        self._imported = imported
        # Skipped rows matter most, so their count goes where it cannot be missed.
        skipped = (
            f" Skipped {counted(len(imported.skipped), 'row')}."
            if imported and imported.skipped
            else ""
        )
        self._summary.setPlainText("\n".join([" ".join(lines[:1]) + skipped, *lines[1:100_000]]))
        self._correct.setVisible(bool(imported and imported.preview))
        self.invalidate()

    def _follow_selection(
        self, view: QTableView, row_of: Callable[[QModelIndex], int | None], *_: object
    ) -> None:
        if view.selectionModel().isSelected(view.currentIndex()):
            self._choose(row_of(view.currentIndex()))

    def _choose(self, row: int | None) -> None:
        if row is not None and self._table.scene.samples is self.store.scene.samples:
            self._chosen = int(self._table.order[row])
            self.store.apply(self.store.scene.with_stimulus(self._table.entry(row).XYZ))

    def _selected(self) -> list[int]:
        if self.store.view.samples_as == "grid":
            return [] if self._chosen is None else [self._chosen]
        selection = self._rows.selectionModel().selection()
        ranges = map(selection.at, range(selection.count()))
        return [
            int(i) for each in ranges for i in self._table.order[each.top() : each.bottom() + 1]
        ]

    def _without_selected(self, scene: Scene) -> Scene:
        if not (selected := self._selected()):
            raise InputError("Select the samples to delete.")
        return replace(scene, samples=scene.samples.without(selected))

    def _start_renaming(self) -> None:
        if self._chosen is None:
            raise InputError("Select the sample to rename.")
        self.store.set_view(samples_as="table")
        if self._rows.state() != QTableView.State.EditingState:
            self._rows.edit(self._table.index(self._row_of_chosen(), 0))

    def _row_of_chosen(self) -> int:
        return int(np.flatnonzero(self._table.order == self._chosen)[0])

    def _set_name(self, sample: int, name: str) -> None:
        self.store.apply(
            replace(self.store.scene, samples=self.store.scene.samples.renamed(sample, name))
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._delete.click()
        elif event.key() == Qt.Key.Key_F2:
            self._rename.click()
        elif event.key() == Qt.Key.Key_Return and self._rows.hasFocus():
            header, section = self._rows.horizontalHeader(), self._rows.currentIndex().column()
            Order = Qt.SortOrder
            again = (header.sortIndicatorSection(), header.sortIndicatorOrder()) == (
                section,
                Order.AscendingOrder,
            )
            header.setSortIndicator(
                section, Order.DescendingOrder if again else Order.AscendingOrder
            )
        else:
            event.ignore()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.invalidate()

    def draw(self, scene: Scene) -> None:
        samples, white = scene.samples, scene.conditions.adopted
        as_grid = self.store.view.samples_as == "grid"
        if (len(samples), samples.title) != (
            len(self._table.order),
            self._table.scene.samples.title,
        ):
            self._chosen = None
            self._rows.clearSelection()
        elif samples.reflectance is not None and white != self._table.scene.conditions.adopted:
            # A new light changes a spectrum's stimulus, but not the one that is held.
            self._rows.clearSelection()
            self._grid.clearSelection()
        self._table.show_scene(scene)
        if not self.store.in_gesture:
            self._sort(scene)
            self._size_cells(scene)
        for view, shown in ((self._rows, not as_grid), (self._grid, as_grid)):
            view.setVisible(shown and bool(samples))
            view.viewport().update()

        self._built_in.select("")
        self._style.show_side(as_grid)
        self._invitation.setVisible(not samples)
        self._report.setVisible(
            bool(self._imported and self._imported.samples.title == samples.title)
        )
        for widget in (self._rename, self._delete, self._export):
            widget.setEnabled(bool(samples))
        has_spectra = samples.reflectance is not None and bool(samples)
        self._wide.setVisible(has_spectra and isinstance(white.spec, str))
        self._wide.setChecked(white.observer == 10)
        words = f"{samples.title}: {counted(len(samples), 'color')}" if samples else ""
        self._caption.setText(words + (f", lit by {white.light}" if has_spectra else ""))
        self._spectrum.setVisible(has_spectra)
        if has_spectra:
            sample = self._chosen or 0
            spectrum = samples.spectrum(sample)
            light = white.light.split(",")[0].split(" (")[0]
            self._spectrum.show_figure(
                Notice("This sample has no spectrum.")
                if spectrum is None
                else Spectrum(
                    samples.names[sample], samples.wavelengths, spectrum, light, white.power()
                )
            )

    def _sort(self, scene: Scene) -> None:
        header = self._rows.horizontalHeader()
        column, order = header.sortIndicatorSection(), header.sortIndicatorOrder()
        key = (
            column,
            order,
            scene.samples,
            column > 0 and (scene.model, scene.gamut, scene.reference),
        )
        if key != self._sorted:
            self._sorted, before = key, self._table.order
            self._table.arrange(column, order == Qt.SortOrder.DescendingOrder)
            if (
                self._chosen is not None
                and self._selected()
                and not np.array_equal(before, self._table.order)
            ):
                self._rows.selectRow(self._row_of_chosen())

    def _size_cells(self, scene: Scene) -> None:
        px, room = theme.px, self.width() - theme.px(16) - 12
        hidden = {"ΔE"} if scene.reference is None else set()
        if theme.current().terse:
            hidden |= set(CORRELATES) - set(scene.route)
        for index, heading in enumerate(HEADERS):
            self._rows.setColumnHidden(index, heading in hidden)
        numbers = len(HEADERS) - 2 - len(hidden)
        number = min(max((room - px(290)) // numbers, px(52)), px(80))
        rest = room - numbers * number
        name = min(max(rest - px(122), px(120)), px(360))
        widths = [name, *[number] * (len(HEADERS) - 2), max(rest - name, px(122))]
        for index, width in enumerate(widths):
            self._rows.setColumnWidth(index, width)
        self._rows.verticalHeader().setDefaultSectionSize(px(24))
        self._tiles.fold(6 if len(scene.samples) == 24 else max(room // px(116), 1))
        self._grid.verticalHeader().setDefaultSectionSize(px(84))
        self._spectrum.set_height(max(140, self.height() * 100 // px(450)))
        lines = min(self._summary.blockCount() + 1, 8)
        self._report.setFixedHeight(min(px(16 * lines + 24), self.height() // 4))


def _row_of(index: QModelIndex) -> int | None:
    return index.row() if index.isValid() else None


def _view() -> QTableView:
    view = QTableView()
    view.setShowGrid(False)
    view.setTabKeyNavigation(False)
    view.verticalHeader().hide()
    view.horizontalHeader().setHighlightSections(False)
    return view


def _with_built_in(scene: Scene, name: str) -> Scene:
    if not name:
        return scene
    make, white = BUILT_IN[name]
    return replace(scene.with_conditions(white=white) if white else scene, samples=make(name))


def _with_current(scene: Scene) -> Scene:
    if not scene.has_stimulus:
        raise InputError("No stimulus has this appearance, so there is nothing to add.")
    return replace(
        scene, samples=scene.samples.added(color_as_held(scene, brief), as_triple(scene.XYZ))
    )


def _with_observer(scene: Scene, wide: bool) -> Scene:
    light = str(scene.conditions.white).partition("/")[0]
    return scene.with_conditions(white=f"{light}/{10 if wide else 2}")
