"""The Samples tab: many colors under the same controls."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QMenu, QTableView

from cam16_explorer.analysis.editing import selecting_sample
from cam16_explorer.documents.lessons.exhibits import Chart, Exhibit
from cam16_explorer.errors import InputError
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import button, column, label, named, row
from cam16_explorer.gui.widgets.buttons import Check, Switch
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.fitted_text import FittedText
from cam16_explorer.gui.widgets.flow import Flow
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.gui.widgets.vision_choice import VisionChoice
from cam16_explorer.readers.base import Imported
from cam16_explorer.readers.builtin_samples import BUILT_IN
from cam16_explorer.readers.summary import Line
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import counted
from cam16_explorer.text.palette_colors import css_color

from . import edits
from .columns import ColumnChooser
from .grid import GridView
from .invitation import Invitation
from .pairs import Pairs
from .spectra import rows_without_a_selection, spectra_of, spectrum_plot
from .summary import ImportSummary
from .table import NAME_COLUMN, SampleTable, TableView, explanations
from .views import SampleView

_MOVES: dict[int, str] = {Qt.Key.Key_Up: "up", Qt.Key.Key_Down: "down"}


class SamplesTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._chosen: int | None = None  # the index of a sample, whatever row it is in
        self._pairs = Pairs(store)
        toolbar = self._build_toolbar()
        footer = self._build_footer()

        self._table = SampleTable(self)
        self._rows = named(
            TableView(self._table),
            "samples.table",
            "Samples",
            "Select a sample, and the sliders and plots edit it. Double-click its name or hex to type.\n"
            "Click a heading, or press Return, to sort.",
        )
        self._grid = named(
            GridView(self._table),
            "samples.grid",
            "Samples",
            "Each color (left) beside how it looks (right).",
        )
        self._rows.horizontalHeader().sortIndicatorChanged.connect(self.invalidate)
        self._follow_selection(self._rows)
        self._follow_selection(self._grid)
        self.on(self._table.renamed, self._set_name, near=self._rows)
        self.on(self._table.recolored, self._set_color, near=self._rows)

        self._invitation = Invitation()
        self.click(self._invitation.load, lambda: self._load_built_in("ColorChecker"))
        self._spectrum = spectrum_plot("spectrum", "Spectra")
        self._explanations = label(role="small", wrap=True)
        self._explanations.setObjectName("samples.explanations")
        self._summary = ImportSummary()
        self.click_requests(self._summary.correct, "correct")
        self.click(self._summary.use_lamp, self._use_lamp)
        self.click(self._summary.dismiss, self._dismiss_summary)
        self.click_requests(self._summary.join, "join")
        self.click_requests(self._summary.compare, "compare")

        self.setLayout(
            column(
                toolbar,
                self._summary,
                self._invitation,
                self._rows,
                self._grid,
                self._pairs,
                self._spectrum,
                self._explanations,
                footer,
                margin=8,
            )
        )

    def _build_toolbar(self) -> Flow:
        opener = button("Open…", "samples.open", "Open a palette, a table or an instrument's file.")
        self.click_requests(opener, "open")
        sets = Combo({"": "Built-in sets"} | {name: name for name in BUILT_IN}, width=116)
        self._built_in = named(
            sets, "samples.builtin", "Built-in sets", "Load a standard set of colors."
        )
        self.on(self._built_in.chosen, self._load_built_in, near=self._built_in)
        add = button("Add current", "samples.add", "Add the current color to the samples.")
        self.click_edits(add, edits.with_current_color)
        tip = "Rename, move or delete the selected samples, or grow palette rows from them."
        self._edit = button("Edit ▾", "samples.edit", tip)
        self._edit.setMenu(self._build_edit_menu())
        tip = "Write your edits into the file that was opened, and keep all else in it as it is."
        self._save_back = button("Save back…", "samples.save", tip)
        self.click_requests(self._save_back, "save-back")
        tip = "Save the samples as a palette, or as a table with any CIELAB or J′a′b′ that is shown here."
        self._export = button("Export…", "samples.export", tip)
        self.click_requests(self._export, "export-samples")
        self._style = named(
            Switch("Table", "Grid"),
            "samples.style",
            "Table or grid",
            "Show numbers, or each color (left) beside how it looks (right).",
        )
        self.on(self._style.switched, self._set_style, near=self._style)
        tip = "Open a second set, and see how far each of its colors is from its partner here."
        self._compare = button("Compare with…", "samples.compare", tip)
        self.click_requests(self._compare, "open-second")
        self._side = named(
            Switch("Samples", "Pairs"),
            "samples.pairs",
            "Samples or pairs",
            "Show the first set alone, or each of its colors beside that of the second set.",
        )
        self.on(self._side.switched, lambda pairs: self.store.set_view(pairs=pairs), self._side)
        self._buttons = (opener, self._built_in, add, self._edit, self._export, self._style)
        return Flow(
            self._side,
            opener,
            self._built_in,
            add,
            self._edit,
            self._save_back,
            self._compare,
            self._export,
            self._style,
            *self._pairs.buttons,
            self._pairs.spectra_choice,
        )

    def _build_edit_menu(self) -> QMenu:
        menu = QMenu(self)
        commands: dict[str, tuple[str, Callable[[], None]]] = {
            "rename": ("Rename\tF2", self._start_renaming),
            "up": ("Move up\tAlt+Up", partial(self._move, -1)),
            "down": ("Move down\tAlt+Down", partial(self._move, 1)),
            "delete": ("Delete\tDel", self._delete_selected),
            "to-palette": ("Add to the palette", self._add_to_palette),
        }
        self._commands = {}
        for name, (text, run) in commands.items():
            action = menu.addAction(text)
            action.setObjectName(f"action.samples.{name}")
            self.on(action.triggered, lambda *_, run=run: run(), near=self._edit)
            self._commands[name] = action
        return menu

    def _build_footer(self) -> QBoxLayout:
        self._caption = FittedText(height=28, size=11.5, is_centered=True)
        self._observer = named(
            Check("10° observer"),
            "observer",
            "10 degree observer",
            "Use the standard observer for large fields, instead of the 2° one.",
        )
        self.edit(self._observer.toggled, edits.with_observer, near=self._observer)
        self._vision = VisionChoice(self, "samples")
        self._columns = ColumnChooser(self.store)
        footer = row(self._caption, self._observer, self._vision, self._columns)
        footer.setStretchFactor(self._caption, 1)
        return footer

    def _follow_selection(self, view: SampleView) -> None:
        """Make the sample that the user selects in a view the current color."""

        def choose_cell(index: QModelIndex) -> None:
            self._choose(view.table_row(index))

        def choose_selected(*_: object) -> None:
            if view.selectionModel().isSelected(view.currentIndex()):
                choose_cell(view.currentIndex())
            self.invalidate()  # The spectra are those of all that are selected.

        # The current cell alone will not do: Qt also sets it when Tab merely passes through.
        self.on(view.selectionModel().selectionChanged, choose_selected, near=view)
        self.on(view.clicked, choose_cell, near=view)

    def show_summary(self, imported: Imported, lines: list[Line], can_join: bool) -> None:
        self._summary.add(imported, lines, can_join, keeps=self.store.scene.samples)
        self.invalidate()

    def _dismiss_summary(self) -> None:
        self._summary.forget_shown()
        self.invalidate()

    def _load_built_in(self, name: str) -> None:
        before = self.store.scene
        self.store.begin(edits.with_built_in(before, name))
        if self.store.scene.is_surface and not before.is_surface:
            self.store.status_message.emit("These are surfaces, so the color is now a surface too.")

    def _use_lamp(self) -> None:
        lamp = self._summary.lamp
        if lamp is not None:
            self.store.use_lamp(lamp)

    def _set_style(self, as_grid: bool) -> None:
        self.store.set_view(samples_as="grid" if as_grid else "table")

    def _choose(self, row: int | None) -> None:
        is_up_to_date = self._table.scene.samples is self.store.scene.samples
        if row is not None and is_up_to_date:
            self._chosen = int(self._table.order[row])
            self.store.apply(selecting_sample(self.store.scene, self._chosen))

    def _selected(self) -> list[int]:
        if self.store.view.samples_as == "grid":
            return [] if self._chosen is None else [self._chosen]
        return self._rows.selected_samples()

    def selected_colors(self) -> list[str]:
        rows = self._selected()
        if len(rows) < 2 or self.window().focusWidget() is not self._rows:
            return []
        scene = self.store.scene
        colors = zip(scene.sample_display_colors[rows], scene.samples.alpha[rows], strict=True)
        return [css_color(XYZ, alpha=alpha) for XYZ, alpha in colors if np.isfinite(XYZ).all()]

    def _delete_selected(self) -> None:
        scene, selected = self.store.scene, self._selected()
        if not selected:
            raise InputError("Select the samples to delete.")
        self.store.apply(replace(scene, samples=scene.samples.without(selected)))

    def _move(self, step: int) -> None:
        scene, selected = self.store.scene, sorted(self._selected())
        if not selected:
            raise InputError("Select the samples to move.")
        if self._rows.is_sorted:
            raise InputError("The table is sorted. Click its heading until the arrow is gone.")
        moved = [row + step for row in selected]
        if moved[0] < 0 or moved[-1] >= len(scene.samples):
            return
        self.store.apply(replace(scene, samples=scene.samples.moved(selected, step)))
        self.store.set_view(samples_as="table")
        self._chosen = moved[0]
        self._rows.select_samples(moved)

    def _add_to_palette(self) -> None:
        self.store.apply(edits.with_rows_from(self.store.scene, sorted(self._selected())))
        self.store.set_view(tab="Design")

    def _set_color(self, sample: int, text: str) -> None:
        self.store.apply(edits.with_typed_color(self.store.scene, sample, text))

    def _start_renaming(self) -> None:
        if self._chosen is None:
            raise InputError("Select the sample to rename.")
        self.store.set_view(samples_as="table")
        if self._rows.state() != QTableView.State.EditingState:
            row = self._table.row_of_sample(self._chosen)
            self._rows.edit(self._table.index(row, NAME_COLUMN))

    def _set_name(self, sample: int, name: str) -> None:
        scene = self.store.scene
        self.store.apply(replace(scene, samples=scene.samples.renamed(sample, name)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._pairs.isVisible():
            event.ignore()  # These keys would edit samples that cannot be seen.
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._commands["delete"].trigger()
        elif event.key() == Qt.Key.Key_F2:
            self._commands["rename"].trigger()
        elif event.modifiers() & Qt.KeyboardModifier.AltModifier and event.key() in _MOVES:
            self._commands[_MOVES[event.key()]].trigger()
        else:
            event.ignore()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.invalidate()

    def draw(self, scene: Scene) -> None:
        self._drop_stale_selection(scene)
        self._table.show_scene(scene, self.store.view)
        shows_pairs = self._draw_choice_of_view(scene)
        about = scene.second if shows_pairs else scene.samples
        self._summary.show_for(about, can_join=not scene.second)
        if not self.store.in_gesture:  # Rows keep their places during a drag.
            self._sort(scene)
            self._size_parts(scene)

        has_samples = len(scene.samples) > 0
        as_grid = self.store.view.samples_as == "grid"
        shows_table = has_samples and not (shows_pairs or as_grid)
        self._rows.setVisible(shows_table)
        self._grid.setVisible(has_samples and as_grid and not shows_pairs)
        self._rows.viewport().update()
        self._grid.viewport().update()
        self._built_in.select("")
        self._style.show_side(as_grid)
        self._invitation.setVisible(not has_samples)
        if not has_samples:
            self._invitation.draw(scene)
        for widget in (self._edit, self._export, self._compare):
            widget.setEnabled(has_samples)
        self._save_back.setVisible(scene.samples.data.original is not None and not shows_pairs)
        self._vision.setVisible(has_samples)
        self._vision.draw()
        self._columns.setVisible(shows_table)
        sentences = explanations(scene, self.store.view) if shows_table else []
        self._explanations.setText(" ".join(sentences))
        self._explanations.setVisible(bool(sentences))

        white = scene.conditions.adopted
        has_spectra = has_samples and scene.samples.has_spectra
        self._observer.setVisible(has_spectra and white.has_spectrum)
        self._observer.setChecked(white.observer == 10)
        self._caption.setText(_caption(scene))
        shows_spectra = has_spectra and not shows_pairs
        self._spectrum.setVisible(shows_spectra)
        if shows_spectra:
            self._spectrum.show_figure(
                spectra_of(scene, self._selected() or rows_without_a_selection(scene))
            )

    def _draw_choice_of_view(self, scene: Scene) -> bool:
        """Show the pairs or the samples, each with its own buttons, and return whether it is the pairs."""
        has_pairs = scene.has_pairs
        shows_pairs = has_pairs and self.store.view.pairs
        self._side.setVisible(has_pairs)
        self._side.show_side(shows_pairs)
        self._compare.setVisible(shows_pairs or not has_pairs)
        for of_pairs in (self._pairs, *self._pairs.buttons):
            of_pairs.setVisible(shows_pairs)
        if not shows_pairs:
            self._pairs.spectra_choice.hide()
        for of_samples in self._buttons:
            of_samples.setVisible(not shows_pairs)
        return shows_pairs

    def exhibits(self) -> list[tuple[str, Exhibit]]:
        return [("Move a slider to see what happens to each of these colors.", Chart())]

    def _drop_stale_selection(self, scene: Scene) -> None:
        previous = self._table.scene
        samples = scene.samples
        if samples.data is not previous.samples.data:
            self._rows.unsort()
        if len(samples) != len(previous.samples) or samples.data is not previous.samples.data:
            self._chosen = None
            self._rows.clearSelection()

    def _sort(self, scene: Scene) -> None:
        rows_moved = self._rows.sort_as_indicated(scene)
        if rows_moved and self._chosen is not None and self._selected():
            self._rows.selectRow(self._table.row_of_sample(self._chosen))

    def _size_parts(self, scene: Scene) -> None:
        room = self.width() - theme.px(16) - 12  # less the margins and a scroll bar
        self._rows.size_cells(scene, room)
        self._grid.size_cells(room)
        self._spectrum.set_height(max(140, self.height() * 100 // theme.px(450)))
        self._summary.fit_height(most=self.height() // 4)


def _caption(scene: Scene) -> str:
    samples = scene.samples
    if not samples:
        return ""
    caption = f"{samples.title}: {counted(len(samples), 'color')}"
    if samples.conditions is not None:
        caption += ", each under its own conditions"
    elif samples.emits:
        caption += ", as lights, which do not follow the lamp"
    elif samples.has_reflectances:
        caption += f", lit by {scene.white.light}"
    elif scene.is_surface:
        caption += f", lit by {scene.white.light}; without spectra, a new lamp is an estimate"
    return caption
