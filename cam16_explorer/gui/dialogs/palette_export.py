"""Choose a format for the palette or the samples, see the file, and save or copy it."""

from collections.abc import Callable
from dataclasses import replace
from itertools import islice
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QPlainTextEdit, QWidget

from cam16_explorer.analysis.results import Results
from cam16_explorer.colorimetry.palette import Palette
from cam16_explorer.errors import InputError
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, named, row
from cam16_explorer.gui.widgets.callout import complain
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.progress import report_nothing
from cam16_explorer.scene import Scene
from cam16_explorer.text.palette_colors import HEX, OKLCH
from cam16_explorer.writers.listing import Listing, listing_of_palette, listing_of_results
from cam16_explorer.writers.registry import PALETTE_FORMATS, color_losses, losses

from .files import ask_to_save

_MOST_SAMPLES = 5000  # More are no palette, and the Samples tab exports them in the background.
_PREVIEWED = 200


def offers_samples(scene: Scene) -> bool:
    return 0 < len(scene.samples) <= _MOST_SAMPLES


class PaletteExportDialog(QDialog):
    def __init__(
        self, parent: QWidget, store: Store, palette: Palette, save: Callable[[Path, bytes], None]
    ) -> None:
        """`palette` may have no rows if there are samples."""
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Export a palette")
        self._store = store
        self._palette = palette
        self._write = save
        self._samples: Results | None = None
        subjects = {"palette": "The palette"} if palette.rows else {}
        if offers_samples(store.scene):
            subjects["samples"] = "The samples"
            self._samples = replace(Results.of_samples(store.scene), has_groups=True)
        self._subject = named(
            Combo(subjects), "export.subject", "Colors", "Which colors to export."
        )
        self._subject.setVisible(len(subjects) > 1)
        if store.view.tab == "Samples" and "samples" in subjects:
            self._subject.select("samples")

        formats = {key: each.name for key, each in PALETTE_FORMATS.items()}
        self._format = named(Combo(formats), "export.format", "Format", "The kind of file.")
        self._format.select(store.view.palette_format)
        tip = "Hex works everywhere. oklch() also holds colors outside sRGB."
        notations = Combo({HEX: "As hex", OKLCH: "As oklch()"})
        self._notation = named(notations, "export.notation", "Notation", tip)
        self._notation.select(store.view.notation)
        text = QPlainTextEdit(readOnly=True, lineWrapMode=QPlainTextEdit.LineWrapMode.NoWrap)
        self._preview = named(text, "export.preview", "Preview", "")
        self._preview.setTabChangesFocus(True)
        self._losses = label(role="small", wrap=True)
        self._losses.setObjectName("export.losses")
        self._copy = button("Copy", "export.copy", "Put the text on the clipboard.")
        self._save = button("Save…", "export.save", "Write the colors to a file.", "primary")
        self._save.setDefault(True)

        for choice in (self._subject, self._format, self._notation):
            choice.chosen.connect(self._show_preview)
        self._copy.clicked.connect(self._copy_text)
        self._save.clicked.connect(self._save_file)
        choices = row(self._subject, self._format, self._notation, STRETCH)
        foot = row(self._losses, self._copy, self._save)
        foot.setStretch(0, 1)
        self.setLayout(column(choices, self._preview, foot, gap=12, margin=16))
        self.resize(theme.px(640), theme.px(460))
        self._show_preview()

    def _chosen_samples(self) -> Results | None:
        """The samples in the chosen notation, or None if the palette is to be exported."""
        if self._samples is None or self._subject.key == "palette":
            return None
        return replace(self._samples, notation=self._notation.key)

    def _listing(self) -> Listing:
        samples = self._chosen_samples()
        if samples is None:
            return listing_of_palette(self._palette, self._notation.key)
        return listing_of_results(samples, report_nothing)

    def _what_is_lost(self, key: str) -> list[str]:
        samples = self._chosen_samples()
        if samples is None:
            return color_losses(key, self._palette.as_samples().XYZ, self._notation.key)
        notes = losses(key, samples)
        if self._store.scene.samples.data.original is not None:
            notes.append("This is a new file of names and colors. “Save back…” keeps the rest.")
        return notes

    def _show_preview(self) -> None:
        key = self._format.key
        self._store.set_view(palette_format=key, notation=self._notation.key)
        chosen = PALETTE_FORMATS[key]
        self._notation.setEnabled(not chosen.is_plain)
        self._copy.setEnabled(chosen.is_text)
        listing = self._listing()
        entries = list(islice(listing.entries, _PREVIEWED + 1))
        if chosen.is_text:
            text = chosen.content(listing._replace(entries=entries[:_PREVIEWED])).decode()
        else:
            names = [entry.name for entry in entries[:_PREVIEWED]]
            text = "\n".join(["This format is not text. It will hold these swatches:", "", *names])
        if len(entries) > _PREVIEWED:
            text += f"\nOnly the first {_PREVIEWED} colors are shown here."
        self._preview.setPlainText(text)
        self._losses.setText(" ".join(self._what_is_lost(key)))

    def _copy_text(self) -> None:
        chosen = PALETTE_FORMATS[self._format.key]
        QGuiApplication.clipboard().setText(chosen.content(self._listing()).decode())
        self._store.status_message.emit(f"Copied as {chosen.name}.")
        self.accept()

    def _save_file(self) -> None:
        chosen = PALETTE_FORMATS[self._format.key]
        # A Tailwind theme may have any name that ends in .css.
        suffix = ".css" if chosen.suffix.endswith(".css") else chosen.suffix
        try:
            path = ask_to_save(self, "Export the palette", "palette", {suffix: chosen.name})
            if path is None:
                return
            self._write(path, chosen.content(self._listing()))
        except InputError as error:
            complain(self._save, str(error))
            return
        self.accept()
