"""Write scenes, samples, pictures and presets."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QInputDialog, QWidget

from cam16_explorer import files
from cam16_explorer.analysis.pictures import Rendering
from cam16_explorer.analysis.results import Results
from cam16_explorer.analysis.slices.extents import extent
from cam16_explorer.documents.scenes import save_scene
from cam16_explorer.errors import InputError
from cam16_explorer.gui.dialogs.files import ask_to_save
from cam16_explorer.gui.pictures.picture_export import KINDS, export_picture
from cam16_explorer.gui.pictures.picture_file import load_picture
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.jobs import Job, Report
from cam16_explorer.gui.state.store import Store
from cam16_explorer.writers.registry import WRITERS, format_for, losses


class Saver(QObject):
    def __init__(self, window: QWidget, store: Store, autosave: Autosave) -> None:
        super().__init__(window)
        self._window = window
        self._store = store
        self._autosave = autosave
        self.job = Job(self)
        self.job.failed.connect(store.failed)

    def save(self) -> None:
        path = self._store.document.path
        if path:
            self._save(path)
        else:
            self.save_as()

    def save_as(self) -> None:
        kinds = {".json": "CAM16 Explorer scene"}
        path = ask_to_save(self._window, "Save the scene", "scene", kinds)
        if path:
            self._save(path)

    def _save(self, path: Path) -> None:
        save_scene(self._store.scene, path)
        self._store.set_path(path)
        self._autosave.remember_file(path)
        self._store.status_message.emit(f"Saved {path.name}.")

    def _require_idle(self) -> None:
        if self.job.busy:
            raise InputError("Another export is still running. Wait for it, or cancel it.")

    def export_samples(self, matched: bool = False) -> None:
        """Export the samples as they are, or `matched` from the reference's conditions to these."""
        self._require_idle()
        if not self._store.scene.samples:
            raise InputError("There are no samples to export. Add some on the Samples tab.")
        if matched:
            results = self._matched_results()
            stem = "samples-matched"
            remarks = [f"Matched to these conditions, holding {self._store.view.match}."]
        else:
            results = Results.of_samples(self._store.scene)
            stem = "samples"
            remarks = []
        kinds = {writer.suffix: writer.name for writer in WRITERS.values()}
        path = ask_to_save(self._window, "Export the samples", stem, kinds)
        if path is None:
            return

        def work(report: Report) -> str:
            lost = _write_samples(results, path, report)
            return " ".join([f"Exported {path.name}.", *remarks, *lost])

        self.job.start(work, self._store.status_message.emit)

    def _matched_results(self) -> Results:
        scene = self._store.scene
        if scene.pinned is None:
            raise InputError(
                "Pin the conditions under which the samples look right, "
                "then set those to match them to."
            )
        results = Results.of_samples(replace(scene.pinned, samples=scene.samples))
        return results.matched(scene, self._store.view.match)

    def export_picture(self) -> None:
        self._require_idle()
        scene = self._store.scene
        view = self._store.view
        picture = load_picture(scene.picture)
        rendering = Rendering.of(scene, view.picture_as, view.match)
        top = extent(scene.model, scene.seen_gamut, rendering.mode) if rendering.is_map else 0
        path = ask_to_save(self._window, "Export the picture", f"picture-{rendering.mode}", KINDS)
        if path is None:
            return

        def work(report: Report) -> str:
            remark = export_picture(picture, rendering, top, path, report)
            return f"Exported {path.name}. {remark}"

        self.job.start(work, self._store.status_message.emit)

    def save_preset(self) -> None:
        name, accepted = QInputDialog.getText(self._window, "Save conditions as preset", "Name")
        if accepted:
            self._store.presets.save(name.strip(), self._store.scene)
            self._store.redraw()

    def delete_preset(self) -> None:
        presets = self._store.presets
        conditions = self._store.scene.conditions
        names = [name for name, own in presets.by_name.items() if own.conditions == conditions]
        if not names:
            raise InputError("Choose one of your own presets first.")
        name = names[0]
        presets.delete(name)
        self._store.redraw()
        self._store.status_message.emit(f"Deleted the preset {name}. Its conditions are still set.")


def _write_samples(results: Results, path: Path, report: Report) -> list[str]:
    """Write in the format that the suffix names, and return sentences on what that format loses."""
    format_key = format_for(path) or "csv"
    rows_written = 0

    def count_rows(rows: int) -> None:
        nonlocal rows_written
        rows_written += rows
        report(rows_written / len(results))

    files.write_text(path, WRITERS[format_key].write(results, count_rows))
    return list(losses(format_key, results))
