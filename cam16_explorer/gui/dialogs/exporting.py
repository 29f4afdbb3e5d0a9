"""Choose a plot, see it as it will be exported, and save or copy it."""

from collections.abc import Sequence
from dataclasses import replace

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

_FORMATS = {f".png {ratio}": f"PNG, {ratio}×" for ratio in (1, 2, 3, 4)} | {
    ".svg 1": "SVG",
    ".pdf 1": "PDF",
}


def sheet_of(plot: Plot, store: Store, light: bool = False) -> Sheet:
    colors = (
        replace(theme.THEMES["light"], scale=theme.current().scale) if light else theme.current()
    )
    scene = store.scene
    words = f"{caption(scene.model)}. Gamut {scene.gamut.name}."
    if scene.gamut is not SRGB:
        words += " Colors beyond sRGB are approximate."
    if scene.pinned and store.view.tab == "Explore":
        words += f" Reference (diamond, dotted): {caption(scene.pinned.model)}."
    return Sheet(plot.figure, plot.viewport().size(), plot.caption or words, colors)


class ExportDialog(QDialog):
    def __init__(self, parent: QWidget, store: Store, plots: Sequence[Plot], first: Plot) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Export a figure")
        self._store, self._plots = store, plots
        names = dict(enumerate(plot.accessibleName() for plot in plots))
        self._plot = named(
            Combo(names), "export.plot", "Figure", "Which figure of this tab to export."
        )
        self._plot.select(plots.index(first))
        self._format = named(
            Combo(_FORMATS),
            "export.format",
            "Format",
            "PNG is pixels; SVG and PDF stay sharp at any size.",
        )
        self._format.select(".png 2")
        self._light = named(
            Check("Light ground"),
            "export.light",
            "Light ground",
            "Use a white ground, as for paper.",
        )
        self._preview = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self._preview.setFixedSize(theme.px(620), min(theme.px(440), parent.height() - 160))
        copy = button("Copy", "export.copy", "Put the figure on the clipboard as a picture.")
        self._save = button("Save…", "export.save", "Write the figure to a file.", "primary")
        self._save.setDefault(True)
        self._plot.chosen.connect(self._show)
        self._light.toggled.connect(self._show)
        copy.clicked.connect(self._copy)
        self._save.clicked.connect(self._write)
        controls = row(self._plot, self._format, self._light, STRETCH, copy, self._save)
        self.setLayout(column(self._preview, controls, gap=12, margin=16))
        self._show()

    def _sheet(self) -> Sheet:
        return sheet_of(self._plots[self._plot.key], self._store, self._light.isChecked())

    def _show(self) -> None:
        sheet, room, screen = self._sheet(), self._preview.size(), self.devicePixelRatioF()
        fit = min(room.width() / sheet.size.width(), room.height() / sheet.size.height(), 1)
        pixmap = QPixmap.fromImage(sheet.image(fit * screen))
        pixmap.setDevicePixelRatio(screen)
        self._preview.setPixmap(pixmap)

    def _copy(self) -> None:
        QGuiApplication.clipboard().setImage(self._sheet().image(max(2, int(self._format.key[-1]))))
        self._store.status_message.emit("Copied the figure.")
        self.accept()

    def _write(self) -> None:
        suffix, ratio = self._format.key.split()
        stem = self._plots[self._plot.key].objectName().replace(".", "-")
        if path := ask_to_save(self, "Export the figure", stem, {suffix: suffix[1:].upper()}):
            try:
                self._sheet().save(path, int(ratio))
            except InputError as error:
                complain(self._save, str(error))
                return
            self._store.status_message.emit(f"Exported {path.name}.")
            self.accept()
