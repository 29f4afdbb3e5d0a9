"""Choose a plot, see it as it will be exported, and save or copy it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QPixmap
from PySide6.QtWidgets import QBoxLayout, QDialog, QLabel, QWidget

from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.export import Sheet
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.plot_sheet import COPY_RATIO, sheet_of
from cam16_explorer.gui.state.export_choices import ExportChoices
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, named, row
from cam16_explorer.gui.widgets.buttons import Check
from cam16_explorer.gui.widgets.callout import complain
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.fields import NumberField
from cam16_explorer.text.pages import MM_PER_INCH, SCREEN_DPI, Page

from .files import ask_to_save


class _Format(NamedTuple):
    suffix: str
    ratio: float = COPY_RATIO  # in a PNG, pixels to each 1/96 inch, which is a pixel on the screen


_FORMATS = {
    "PNG, 1×": _Format(".png", ratio=1),
    "PNG, 2×": _Format(".png", ratio=2),
    "PNG, 3×": _Format(".png", ratio=3),
    "PNG, 4×": _Format(".png", ratio=4),
    "PNG, 300 dpi": _Format(".png", ratio=300 / SCREEN_DPI),
    "PNG, 600 dpi": _Format(".png", ratio=600 / SCREEN_DPI),
    "SVG": _Format(".svg"),
    "PDF": _Format(".pdf"),
}


class ExportDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        store: Store,
        plots: Sequence[Plot],
        first: Plot,
        on_paper: bool = False,
    ) -> None:
        """With `on_paper`, it starts with a PDF on a light ground."""
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Export a figure")
        self._store = store
        self._plots = plots
        choices = store.export_choices
        if on_paper:
            choices = replace(choices, format="PDF", is_light=True)
        self._page = choices.page
        names = {index: plot.accessibleName() for index, plot in enumerate(plots)}
        self._plot = named(
            Combo(names), "export.plot", "Figure", "Which figure of this tab to export."
        )
        self._plot.select(plots.index(first))
        self._format = named(
            Combo({name: name for name in _FORMATS}),
            "export.format",
            "Format",
            "PNG is pixels; SVG and PDF stay sharp at any size.",
        )
        self._format.select(choices.format)
        self._light = named(
            Check("Light ground"),
            "export.light",
            "Light ground",
            "Use a white ground, as for paper.",
        )
        self._light.setChecked(choices.is_light)
        tip = "Print the conditions below the figure. The file records them in any case."
        self._caption = named(Check("Caption"), "export.caption", "Caption", tip)
        self._caption.setChecked(choices.shows_caption)
        sizes = self._build_sizes()
        self._preview = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self._preview.setFixedSize(
            theme.px(620), min(theme.px(440), max(parent.height() - 200, 260))
        )
        copy = button("Copy", "export.copy", "Put the figure on the clipboard as a picture.")
        self._save = button("Save…", "export.save", "Write the figure to a file.", "primary")
        self._save.setDefault(True)
        self._plot.chosen.connect(self._show_preview)
        self._light.toggled.connect(self._show_preview)
        self._caption.toggled.connect(self._show_preview)
        copy.clicked.connect(self._copy)
        self._save.clicked.connect(self._write)
        controls = row(
            self._plot, self._format, self._light, self._caption, STRETCH, copy, self._save
        )
        self.setLayout(column(self._preview, sizes, controls, gap=12, margin=16))
        self._show_preview()

    def _build_sizes(self) -> QBoxLayout:
        tips = {
            "width": ("Width", "mm", "The figure's width on paper."),
            "height": ("Height", "mm", "Its height on paper, with the caption."),
            "type_size": ("Type", "pt", "The size of its labels on paper. Lines and marks follow."),
        }
        self._sizes = {}
        layout = row()
        for name, (word, unit, tip) in tips.items():
            field = NumberField(unit=unit, step=0.5 if unit == "pt" else 1, digits=1)
            self._sizes[name] = named(field, f"export.{name}", f"{word} in {unit}", tip)
            field.changed.connect(partial(self._resize, name))
            layout.addWidget(label(word))
            layout.addWidget(field)
        tip = "Give the figure the size that it has in the window."
        self._reset = button("As on screen", "export.reset", tip)
        self._reset.clicked.connect(self._forget_page)
        layout.addWidget(self._reset)
        layout.addStretch(1)
        return layout

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Return in a field of the size only enters that, and does not save."""
        is_return = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not (is_return and self.focusWidget() in self._sizes.values()):
            super().keyPressEvent(event)

    def _resize(self, name: str, value: float) -> None:
        try:
            # The type suits itself to the page until the user gives it a size.
            page = replace(self._page or Page(*self._on_screen().millimeters), **{name: value})
            self._on_screen().on(page)
        except InputError as error:
            complain(self._sizes[name], str(error))
            return
        self._page = page
        self._show_preview()

    def _forget_page(self) -> None:
        self._page = None
        self._show_preview()

    def _on_screen(self) -> Sheet:
        sheet = sheet_of(self._plots[self._plot.key], self._store, self._light.isChecked())
        return replace(sheet, shows_caption=self._caption.isChecked())

    def _sheet(self) -> Sheet:
        sheet = self._on_screen()
        try:
            return sheet if self._page is None else sheet.on(self._page)
        except InputError:  # The page was chosen for another figure, with a shorter caption.
            self._page = None
            return sheet

    def _show_preview(self) -> None:
        sheet = self._sheet()
        width, height = sheet.millimeters
        for name, value in (("width", width), ("height", height), ("type_size", sheet.type_size)):
            self._sizes[name].show_value(value)
        self._reset.setEnabled(self._page is not None)
        room, per_mm = self._preview.size(), SCREEN_DPI / MM_PER_INCH
        fit = min(room.width() / (width * per_mm), room.height() / (height * per_mm), 1)
        screen_ratio = self.devicePixelRatioF()
        pixmap = QPixmap.fromImage(sheet.image(fit * screen_ratio))
        pixmap.setDevicePixelRatio(screen_ratio)
        self._preview.setPixmap(pixmap)

    def accept(self) -> None:
        self._store.export_choices = ExportChoices(
            self._format.key, self._light.isChecked(), self._caption.isChecked(), self._page
        )
        super().accept()

    def _copy(self) -> None:
        ratio = max(COPY_RATIO, _FORMATS[self._format.key].ratio)
        try:
            QGuiApplication.clipboard().setImage(self._sheet().image(ratio))
        except InputError as error:
            complain(self._save, str(error))
            return
        self._store.status_message.emit("Copied the figure.")
        self.accept()

    def _write(self) -> None:
        suffix, ratio = _FORMATS[self._format.key]
        stem = self._plots[self._plot.key].objectName().replace(".", "-")
        # The chosen format comes first, but a name that ends in another one's suffix gets that.
        suffixes = [suffix, *(each.suffix for each in _FORMATS.values())]
        kinds = {each: each.removeprefix(".").upper() for each in suffixes}
        try:
            path = ask_to_save(self, "Export the figure", stem, kinds)
            if path is None:
                return
            self._sheet().save(path, ratio)
        except InputError as error:
            complain(self._save, str(error))
            return
        self._store.status_message.emit(f"Exported {path.name}.")
        self.accept()
