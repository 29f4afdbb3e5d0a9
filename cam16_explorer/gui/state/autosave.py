"""Bring back the last scene and layout, also after a crash."""

import os
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QLockFile, QObject, QStandardPaths, QTimer

from cam16_explorer import files
from cam16_explorer.colorimetry.samples import NO_SAMPLES, Samples
from cam16_explorer.documents.earlier import EarlierScene, earlier_scenes, keep_scene
from cam16_explorer.documents.presets import UserPresets
from cam16_explorer.documents.scenes import read_scene, save_scene
from cam16_explorer.documents.settings import Settings, read_settings
from cam16_explorer.documents.user_files import user_folder
from cam16_explorer.errors import InputError
from cam16_explorer.progress import Report
from cam16_explorer.scene import Scene

from .jobs import Job
from .store import Store

T = TypeVar("T")
_MAX_RECENT = 10


def answers_folder() -> Path:
    """Where an experiment's answers go. A student must find them, so it is not a hidden folder."""
    if os.environ.get("CAM16_EXPLORER_HOME"):
        return user_folder() / "answers"
    base = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(base) / "CAM16 Explorer"


class Autosave(QObject):
    """Saves the scene and the settings in a folder. Without a folder, it writes nothing.

    Each open window locks a numbered set of files, so that none overwrites another's work.
    """

    def __init__(self, store: Store, folder: Path | None) -> None:
        super().__init__(store)
        self._store = store
        self.folder = folder
        self.settings = Settings()
        self.problems: list[str] = []
        self._slot = 1  # the number in the names of this window's files
        self._lock: QLockFile | None = None
        self._saved_sets = (NO_SAMPLES, NO_SAMPLES)  # the samples, and the second set
        self._superseded: list[Scene] = []  # those that are still to be written
        self._job = Job(self)
        self._job.failed.connect(self._complain)
        self._timer = QTimer(self, singleShot=True, interval=400)
        self._timer.timeout.connect(self.save)
        self._has_complained = False
        if folder:
            self._take_slot(folder)
            self._restore()
            store.changed.connect(self.save_soon)
            store.superseded.connect(self._keep)
        store.presets = UserPresets(folder)
        self.problems += store.presets.problems

    def _take_slot(self, folder: Path) -> None:
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError:
            return  # The first save says what is wrong.
        while True:
            lock = QLockFile(str(self._path("lock", suffix="")))
            lock.setStaleLockTime(0)  # Only a lock whose process has ended is stale.
            locked = lock.tryLock(0)
            taken = not locked and lock.error() == QLockFile.LockError.LockFailedError
            if not taken:
                self._lock = lock
                return
            self._slot += 1

    def _path(self, name: str, suffix: str = ".json") -> Path:
        assert self.folder is not None
        return self.folder / f"{name}-{self._slot}{suffix}"

    def _load(self, name: str, read: Callable[[Path], T]) -> T | None:
        """Return None for a missing or unreadable file. An unreadable one is set aside, not lost."""
        path = self._path(name)
        try:
            return read(path) if path.exists() else None
        except (InputError, OSError) as error:
            kept = path.with_name(f"{path.stem}-unread-{time.strftime('%Y%m%d-%H%M%S')}.json")
            try:
                path.rename(kept)
            except OSError:
                kept = path
            self.problems.append(f"{path.name} was not restored. {error} It is kept as {kept}.")
            return None

    def _restore(self) -> None:
        def scene_in(path: Path) -> Scene:
            return read_scene(files.read_bytes(path))

        settings = self._load("settings", read_settings)
        if settings is not None:
            self.settings = settings
        scene_with_samples = self._load("samples", scene_in)
        if scene_with_samples is not None:
            self._saved_sets = (scene_with_samples.samples, scene_with_samples.second)
        scene = self._load("scene", scene_in)
        if scene is None:
            scene = Scene()
        self._store.view = self.settings.view
        samples, second = self._saved_sets
        self._store.reset(replace(scene, samples=samples, second=second))

    def remember_file(self, path: Path) -> None:
        self._put_first(self.settings.recent_files, str(path.resolve()))

    def was_opened(self, path: Path) -> bool:
        return any(files.is_same_file(path, Path(name)) for name in self.settings.recent_files)

    def remember_color(self, text: str) -> None:
        self._put_first(self.settings.recent_colors, text)

    def _put_first(self, recent: list[str], text: str) -> None:
        others = [entry for entry in recent if entry != text]
        recent[:] = [text, *others][:_MAX_RECENT]
        self.save_soon()

    def save_soon(self) -> None:
        if self.folder:
            self._timer.start()

    def save(self) -> None:
        if self.folder is None or self._store.in_lesson:
            return
        scene = self._store.scene
        try:
            save_scene(replace(scene, samples=NO_SAMPLES, second=NO_SAMPLES), self._path("scene"))
            replace(self.settings, view=self._store.view).save(self._path("settings"))
        except InputError as error:
            self._complain(str(error))
        # Samples can be a million rows: they are written apart, and only when they change.
        sets = (scene.samples, scene.second)
        if self._superseded or sets != self._saved_sets:
            if self._job.busy:
                self._timer.start()
                return
            work = partial(self._save_large_files, self.folder, sets)
            self._job.start(work, done=lambda _: None)

    def _save_large_files(
        self, folder: Path, sets: tuple[Samples, Samples], report: Report
    ) -> None:
        while self._superseded:  # These go first, before their samples are overwritten.
            keep_scene(self._superseded.pop(0), folder)
        if sets != self._saved_sets:
            samples, second = sets
            save_scene(Scene(samples=samples, second=second), self._path("samples"))
            self._saved_sets = sets  # Only now: after a failure, the next save tries again.

    def _keep(self, scene: Scene) -> None:
        if scene != Scene():
            self._superseded.append(scene)
            self.save_soon()

    def earlier_scenes(self) -> list[EarlierScene]:
        if self.folder is None:
            return []
        self._flush()  # The list must not lack the scene that has only just gone.
        return earlier_scenes(self.folder)

    def _flush(self) -> None:
        self._job.complete()
        self.save()
        self._job.complete()

    def _complain(self, message: str) -> None:
        if not self._has_complained:
            self._has_complained = True
            self._store.failed.emit(f"This scene will not come back at the next start. {message}")

    def close(self) -> None:
        if self._slot > 1:  # The next start will show the first window's scene.
            self._keep(self._store.scene)
        self._flush()
        self._timer.stop()
        self.folder = None
        if self._lock:
            self._lock.unlock()
