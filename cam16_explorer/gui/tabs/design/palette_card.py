"""The palette, with what can be done to its rows and swatches."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent, QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QMenu, QWidget

from cam16_explorer.analysis.design import rows
from cam16_explorer.analysis.editing import selected_cell, selecting_swatch
from cam16_explorer.analysis.nearest import nearest_hex
from cam16_explorer.colorimetry.palette import MATERIAL, STEP_CHOICES, Cell, Steps
from cam16_explorer.gui.dialogs.losses import LossesDialog
from cam16_explorer.gui.plotting.figure import Notice
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import button, label, named, row
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.fields import Field
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.gui.widgets.vision_choice import VisionChoice
from cam16_explorer.scene import Scene
from cam16_explorer.text.new_rows import with_a_palette, with_current_color
from cam16_explorer.text.numbers import counted, printable

from .card import Card, Subject, with_choice
from .palette_figure import LABELS_HEIGHT, LEAST_ROW_HEIGHT, TALLEST_ROW, PaletteFigure, RowName

_TIP = (
    "Click a swatch, or use the arrow keys, and the sliders and plots edit it. A dot marks the key "
    "color, which takes its row along. Click a name, or right-click, for more."
)
_INVITATION = (
    "This is the row of the current color. Add it, then paste the next color and add that."
)


class _NameField(Field):
    """It lies over a row's name for as long as that is being typed."""

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self.hide()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_unchanged = not self.isModified()
        super().keyPressEvent(event)
        is_return = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if event.key() == Qt.Key.Key_Escape or (is_return and is_unchanged):
            self.put_away()
        event.accept()  # Delete and the arrows are not for the palette meanwhile.

    def put_away(self) -> None:
        plot = self.parentWidget()
        if plot is not None:
            plot.setFocus()
        self.hide()


class PaletteCard(Card):
    def __init__(self, panel: Panel) -> None:
        super().__init__("Palette", "palette", _TIP, height=100)
        self._panel = panel
        self._store = panel.store
        self._renamed_row = 0
        panel.on(self.plot.followed, self._follow, self.plot)
        panel.on(self.plot.nudged, self._move_selection, self.plot)

        choices = {steps: f"{steps} steps" for steps in STEP_CHOICES} | {MATERIAL: "Material tones"}
        tip = "How many even steps of lightness each row has, or Material's thirteen tones."
        self._steps = named(Combo(choices), "palette.steps", "Steps", tip)
        panel.on(self._steps.chosen, self._set_steps, self._steps)
        tip = "Add a row that is grown from the current color, which stays exactly as it is."
        add = button("Add this color", "palette.add", tip)
        panel.click(add, self._add)
        self._vision = VisionChoice(panel, "palette")
        tip = "Save or copy the palette as CSS, a Tailwind theme, design tokens, .gpl or .ase."
        export = button("Export…", "palette.export", tip)
        panel.click_requests(export, "export-palette")
        self._invitation = label(_INVITATION, role="small", wrap=True)
        self.lay_out(add, self._steps, self._vision, export, below=row(self._invitation))

        self._name = named(_NameField(120), "palette.name", "Row's name", "The name of this row.")
        self._name.setParent(self.plot)
        self._name.hide()
        panel.on(self._name.entered, self._rename, self._name)

    @property
    def _scene(self) -> Scene:
        """An empty palette shows the current color's row. Any action on that row adds it."""
        return with_a_palette(self._store.scene)

    def _add(self) -> None:
        scene = with_current_color(self._store.scene)
        self._store.apply(
            selecting_swatch(scene, scene.palette.key_cell(len(scene.palette.rows) - 1))
        )

    def _set_steps(self, steps: Steps) -> None:
        def regrow() -> None:
            self._store.apply(rows.with_steps(self._store.scene, steps))

        edited = [
            f"{printable(each.name)}: {counted(len(each.edits), 'edited step')}"
            for each in self._store.scene.palette.rows
            if each.edits
        ]
        if not edited:
            regrow()
            return
        lead = "With other steps, every row is grown again from its key, without its edits."
        dialog = LossesDialog(self.window(), lead, edited, "Change")
        dialog.accepted.connect(regrow)
        dialog.rejected.connect(self._panel.invalidate)
        dialog.open()

    def _follow(self, target: Cell | RowName) -> None:
        if isinstance(target, Cell):
            self._store.apply(selecting_swatch(self._scene, target))
        elif not self._store.presenting:
            self._show_menu(self._scene.palette.key_cell(target.row), of_swatch=False)

    def _move_selection(self, across: int, up: int) -> None:
        scene = self._scene
        palette = scene.palette
        if not palette.rows:
            return
        cell = selected_cell(scene)
        if cell is None:
            cell = palette.key_cell(0)
            if self._store.scene.palette.rows:
                across = up = 0  # The first press of an arrow key only selects that swatch.
        row_index, step = cell
        row_index = min(max(row_index - up, 0), len(palette.rows) - 1)
        step = min(max(step + across, 0), len(palette.labels) - 1)
        self._store.apply(selecting_swatch(scene, Cell(row_index, step)))

    def _point_at(self, cell: Cell, of_swatch: bool) -> QPoint:
        """The middle of the left edge of a swatch, or of its row's name, in the plot's pixels."""
        figure, area, k = self.plot.figure, self.plot.area, theme.current().scale
        assert isinstance(figure, PaletteFigure)
        if of_swatch:
            place = figure.cell_area(cell, area, k)
        else:
            place = figure.name_area(cell.row, area, k)
        return QPoint(round(place.left()), round(place.center().y()))

    def _start_renaming(self, index: int) -> None:
        self._store.apply(self._scene)
        self._renamed_row = index
        self._name.resize(self._name.sizeHint())
        name_place = self._point_at(Cell(index, 0), of_swatch=False)
        self._name.move(name_place - QPoint(5, self._name.height() // 2))
        self._name.discard_typing()
        self._name.show_text(self._store.scene.palette.rows[index].name)
        self._name.show()
        self._name.setFocus()
        self._name.selectAll()

    def _rename(self, name: str) -> None:
        if self._renamed_row < len(self._store.scene.palette.rows):
            self._store.apply(rows.renamed(self._store.scene, self._renamed_row, name))
        self._name.put_away()

    def _delete(self, index: int) -> None:
        name = self._scene.palette.rows[index].name
        self._store.apply(rows.without(self._scene, index))
        self._store.status_message.emit(f"Deleted the row {name}. Undo brings it back.")

    def _show_menu(self, cell: Cell, of_swatch: bool) -> None:
        scene, index = self._scene, cell.row
        XYZ = scene.palette.color_at(cell)
        menu = QMenu(self)
        menu.setObjectName("palette.menu")
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

        def offer(text: str, change: Callable[[], Scene], is_enabled: bool = True) -> None:
            menu.addAction(text, lambda: self._store.apply(change())).setEnabled(is_enabled)

        if of_swatch:
            code = nearest_hex(XYZ)
            menu.addAction(f"Copy {code}", partial(self._panel.copy, code))
            offer("Use as the ground for contrast", partial(with_choice, scene, ground=XYZ))
            offer("Start the gradient here", partial(with_choice, scene, gradient_start=XYZ))
            offer("End the gradient here", partial(with_choice, scene, gradient_end=XYZ))
            menu.addSeparator()
        menu.addAction("Rename row…\tF2", partial(self._start_renaming, index))
        offer("Move row up\tAlt+Up", partial(rows.moved, scene, index, -1), index > 0)
        is_last = index == len(scene.palette.rows) - 1
        offer("Move row down\tAlt+Down", partial(rows.moved, scene, index, 1), not is_last)
        offer("Grow row again from its key", partial(rows.regrown, scene, index))
        menu.addAction("Delete row\tDel", partial(self._delete, index))
        menu.popup(self.plot.mapToGlobal(self._point_at(cell, of_swatch) + QPoint(0, theme.px(10))))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """Beside the swatches, the window offers its own menu for the figure."""
        target: object = selected_cell(self._store.scene)
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            point = self.plot.viewport().mapFromGlobal(event.globalPos()).toPointF()
            link = self.plot.figure.locate(
                point, self.plot.area, theme.current().scale, dragging=False
            )
            target = link.target if link else None
        if isinstance(target, Cell):
            self._show_menu(target, of_swatch=True)
        elif isinstance(target, RowName):
            self._follow(target)
        else:
            event.ignore()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        cell = selected_cell(self._store.scene)
        is_with_alt = bool(event.modifiers() & Qt.KeyboardModifier.AltModifier)
        if cell is None or not self.plot.hasFocus():
            event.ignore()
        elif event.key() == Qt.Key.Key_F2:
            self._start_renaming(cell.row)
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._delete(cell.row)
        elif is_with_alt and event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            step = -1 if event.key() == Qt.Key.Key_Up else 1
            self._store.apply(rows.moved(self._store.scene, cell.row, step))
        else:
            event.ignore()

    def selected_place(self, within: QWidget) -> QPoint | None:
        """Where the selected swatch is, so that it can be scrolled to."""
        cell = selected_cell(self._store.scene)
        if cell is None or not within.isAncestorOf(self.plot):
            return None
        return QPoint(self.plot.mapTo(within, self._point_at(cell, of_swatch=True)))

    def draw(self, subject: Subject) -> None:
        palette = subject.palette
        is_preview = not subject.scene.palette.rows
        self._steps.select(palette.steps)
        self._vision.draw()
        self._invitation.setVisible(is_preview and bool(palette.rows))
        count = max(len(palette.rows), 2)
        self.plot.set_height(LABELS_HEIGHT + LEAST_ROW_HEIGHT * count)
        tallest = LABELS_HEIGHT + TALLEST_ROW * max(len(palette.rows), 1)
        self.setMaximumHeight(theme.px(tallest + (64 if is_preview else 44)))
        self.set_caption(
            "A dot marks each row's key color, and a ring an edited step.", subject.vision
        )
        if palette.rows:
            selected = selected_cell(subject.scene)
            self.plot.show_figure(PaletteFigure(palette, selected, subject.vision))
        else:
            self.plot.show_figure(Notice("This color is outside the model, so it gives no row."))
