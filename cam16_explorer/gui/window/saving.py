"""Write scenes and presets, and run exports in the background."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QInputDialog, QWidget

from cam16_explorer import files
from cam16_explorer.documents.file_types import SCENE
from cam16_explorer.documents.scenes import save_scene
from cam16_explorer.errors import InputError
from cam16_explorer.gui.dialogs.files import ask_to_save
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.jobs import Job
from cam16_explorer.gui.state.store import Store
from cam16_explorer.progress import Report

_QUICK_BYTES = 1_000_000  # A scene with more samples is saved on a thread.


class Saver(QObject):
    def __init__(self, window: QWidget, store: Store, autosave: Autosave) -> None:
        super().__init__(window)
        self._window = window
        self._store = store
        self._autosave = autosave
        self._export_job = Job(self)
        self._scene_job = Job(self)
        self._path_being_saved: Path | None = None
        self.jobs = (self._export_job, self._scene_job)
        for job in self.jobs:
            job.failed.connect(store.failed)

    def save(self) -> None:
        path = self._store.document.path
        if path:
            self._save(path)
        else:
            self.save_as()

    def save_as(self) -> None:
        kinds = dict.fromkeys([SCENE.suffix, ".json"], SCENE.name)
        path = ask_to_save(self._window, "Save the scene", "scene", kinds)
        if path:
            self._save(path)

    def _save(self, path: Path) -> None:
        scene = self._store.scene
        document = self._store.document  # The user may have begun another before it is written.

        def done(_: None = None) -> None:
            document.path = path
            self._store.redraw()
            self._autosave.remember_file(path)
            self._store.status_message.emit(f"Saved {path.name}.")

        if path == self._path_being_saved:
            self._scene_job.cancel()  # An older state must not land on top of this one.
        self._scene_job.complete()
        self._path_being_saved = path
        if scene.samples.data.nbytes < _QUICK_BYTES:
            save_scene(scene, path)
            done()
        else:
            self._scene_job.start(partial(save_scene, scene, path), done)

    def require_idle(self) -> None:
        if self._export_job.busy:
            raise InputError("Another export is still running. Wait for it, or cancel it.")

    def export(self, work: Callable[[Report], str]) -> None:
        """Write a file in the background. `work` returns what the status line is to say."""
        self._export_job.complete()
        self._export_job.start(work, self._store.status_message.emit)

    def export_to(self, path: Path, write: Callable[[Report], str]) -> None:
        """Export in the background. `write` makes the file, and returns any remarks on it."""

        def work(report: Report) -> str:
            # An export holds less than the file that it came from, so it must not replace that.
            kept = [files.keep_original(path)] if self._autosave.was_opened(path) else []
            return " ".join([f"Exported {path.name}.", *kept, write(report)]).strip()

        self.export(work)

    def save_preset(self) -> None:
        name, accepted = QInputDialog.getText(
            self._window, "Preset", "Save these conditions under the name"
        )
        if accepted:
            try:
                self._store.presets.save(name.strip(), self._store.scene)
            finally:
                self._store.redraw()  # A refusal brings in the preset that another window saved.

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
