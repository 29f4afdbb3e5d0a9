"""Write scenes, samples, pictures and presets."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QInputDialog, QWidget

from cam16_explorer import files
from cam16_explorer.analysis.pictures import Rendering
from cam16_explorer.analysis.results import Results
from cam16_explorer.analysis.slices import extent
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
        self._window, self._store, self._autosave = window, store, autosave
        self.job = Job(self)
        self.job.failed.connect(store.failed)

    def save(self) -> None:
        if path := self._store.document.path:
            self._save(path)
        else:
            self.save_as()

    def save_as(self) -> None:
        if path := ask_to_save(
            self._window, "Save the scene", "scene", {".json": "CAM16 Explorer scene"}
        ):
            self._save(path)

    def _save(self, path: Path) -> None:
        save_scene(self._store.scene, path)
        self._store.document.path = path
        self._store.changed.emit()
        self._autosave.remember_file(path)
        self._store.status_message.emit(f"Saved {path.name}.")

    def _require_idle(self) -> None:
        if self.job.busy:
            raise InputError("Another export is still running. Wait for it, or cancel it.")

    def export_samples(self, matched: bool = False) -> None:
        self._require_idle()
        scene = self._store.scene
        if not scene.samples:
            raise InputError("There are no samples to export. Add some on the Samples tab.")
        if matched:
            if scene.pinned is None:
                raise InputError(
                    "Pin the conditions under which the samples look right, "
                    "then set those to match them to."
                )
            results = Results.of_samples(replace(scene, conditions=scene.pinned.conditions))
            results = results.matched(scene.model, self._store.view.match)
        else:
            results = Results.of_samples(scene)
        kinds = {writer.suffix: writer.name for writer in WRITERS.values()}
        stem = "samples-matched" if matched else "samples"
        held = [f"Matched to these conditions, holding {self._store.view.match}."] * matched
        if not (path := ask_to_save(self._window, "Export the samples", stem, kinds)):
            return
        key = format_for(path) or "csv"

        def work(report: Report) -> str:
            done = 0

            def progress(rows: int) -> None:
                nonlocal done
                done += rows
                report(done / len(results))

            files.write_text(path, WRITERS[key].write(results, progress))
            return " ".join([f"Exported {path.name}.", *held, *losses(key, results)])

        self.job.start(work, self._store.status_message.emit)

    def export_picture(self) -> None:
        self._require_idle()
        scene, view = self._store.scene, self._store.view
        picture, rendering = (
            load_picture(scene.picture),
            Rendering.of(scene, view.picture_as, view.match),
        )
        top = extent(scene.model, scene.gamut, rendering.mode) if rendering.is_map else 0
        if path := ask_to_save(
            self._window, "Export the picture", f"picture-{rendering.mode}", KINDS
        ):
            self.job.start(
                lambda report: export_picture(picture, rendering, top, path, report),
                lambda remark: self._store.status_message.emit(f"Exported {path.name}. {remark}"),
            )

    def save_preset(self) -> None:
        name, accepted = QInputDialog.getText(self._window, "Save conditions as preset", "Name")
        if accepted:
            self._autosave.presets.save(name.strip(), self._store.scene.conditions)
            self._store.changed.emit()

    def delete_preset(self) -> None:
        presets, conditions = self._autosave.presets, self._store.scene.conditions
        name = next(
            (name for name, stated in presets.by_name.items() if stated == conditions), None
        )
        if name is None:
            raise InputError("Choose one of your own presets first.")
        presets.delete(name)
        self._store.changed.emit()
        self._store.status_message.emit(f"Deleted the preset {name}. Its conditions are still set.")
