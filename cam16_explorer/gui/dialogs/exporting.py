"""Choose a plot, see it as it will be exported, and save or copy it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QPixmap
from PySide6.QtWidgets import QDialog, QLabel, QWidget

from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.export import Sheet
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, named, row
from cam16_explorer.gui.widgets.buttons import Check
from cam16_explorer.gui.widgets.callout import complain
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.text.conditions import caption

from .files import ask_to_save

COPY_RATIO = 2  # A copied figure has at least this many pixels to each one on the screen.


class _Format(NamedTuple):
    suffix: str
    ratio: int = COPY_RATIO  # in a PNG, pixels to each pixel on the screen


_FORMATS = {
    "PNG, 1×": _Format(".png", ratio=1),
    "PNG, 2×": _Format(".png", ratio=2),
    "PNG, 3×": _Format(".png", ratio=3),
    "PNG, 4×": _Format(".png", ratio=4),
    "SVG": _Format(".svg"),
    "PDF": _Format(".pdf"),
}


def sheet_of(plot: Plot, store: Store, light: bool = False) -> Sheet:
    """A plot's figure with its caption, in the present theme or on a light ground."""
    plot.zoom.come_to_rest()
    colors = theme.current()
    if light:
        colors = replace(theme.THEMES["light"], scale=colors.scale)
    scene = store.scene
    words = f"{caption(scene.model, scene.is_surface)}. Gamut {scene.gamut.name}."
    if scene.gamut is not SRGB:
        words += " Colors beyond sRGB are approximate."
    if scene.pinned and store.view.tab in ("Explore", "Gamut"):
        reference = caption(scene.pinned.model, scene.pinned.is_surface)
        words += f" Reference (diamond, dotted): {reference}."
    change = store.change
    if change and store.view.tab == "Explore":
        words += f" Before (solid line): {caption(change.before.model, change.before.is_surface)}."
    figure, area = plot.figure.for_export(plot.viewport().size(), colors.scale)
    return Sheet(figure=figure, area=area, caption=plot.caption or words, theme=colors)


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
        self._format.select("PDF" if on_paper else "PNG, 2×")
        self._light = named(
            Check("Light ground"),
            "export.light",
            "Light ground",
            "Use a white ground, as for paper.",
        )
        self._light.setChecked(on_paper)
        self._preview = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self._preview.setFixedSize(
            theme.px(620), min(theme.px(440), max(parent.height() - 160, 300))
        )
        copy = button("Copy", "export.copy", "Put the figure on the clipboard as a picture.")
        self._save = button("Save…", "export.save", "Write the figure to a file.", "primary")
        self._save.setDefault(True)
        self._plot.chosen.connect(self._show_preview)
        self._light.toggled.connect(self._show_preview)
        copy.clicked.connect(self._copy)
        self._save.clicked.connect(self._write)
        controls = row(self._plot, self._format, self._light, STRETCH, copy, self._save)
        self.setLayout(column(self._preview, controls, gap=12, margin=16))
        self._show_preview()

    def _sheet(self) -> Sheet:
        return sheet_of(self._plots[self._plot.key], self._store, self._light.isChecked())

    def _show_preview(self) -> None:
        sheet = self._sheet()
        room = self._preview.size()
        fit = min(room.width() / sheet.size.width(), room.height() / sheet.size.height(), 1)
        screen_ratio = self.devicePixelRatioF()
        pixmap = QPixmap.fromImage(sheet.image(fit * screen_ratio))
        pixmap.setDevicePixelRatio(screen_ratio)
        self._preview.setPixmap(pixmap)

    def _copy(self) -> None:
        ratio = max(COPY_RATIO, _FORMATS[self._format.key].ratio)
        QGuiApplication.clipboard().setImage(self._sheet().image(ratio))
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
