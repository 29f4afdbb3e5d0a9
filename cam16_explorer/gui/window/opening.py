"""Open whatever the user brings, by menu, drop, paste or command line."""

import tempfile
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

from PySide6.QtCore import QMimeData, QObject, Signal
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QWidget

from cam16_explorer import files
from cam16_explorer.documents.lessons import Lesson, is_lesson, read_lesson
from cam16_explorer.documents.scenes import is_scene, read_scene, with_picture_beside
from cam16_explorer.errors import InputError
from cam16_explorer.gui.pictures.picture_file import Picture, encoded, is_picture, load_picture
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.jobs import Job
from cam16_explorer.gui.state.store import Store
from cam16_explorer.readers.base import Ambiguous, Choices, Imported
from cam16_explorer.scene import Scene
from cam16_explorer.text.colors import MAX_LENGTH, read_color

_QUICK = 400_000  # bytes; a larger file is read on a thread


class Opener(QObject):
    color_pasted = Signal(str)
    lesson_opened = Signal(object)
    scene_opened = Signal(object, object)  # the scene, and its path
    samples_opened = Signal(object, list)  # what was imported, and its summary

    def __init__(self, window: QWidget, store: Store, autosave: Autosave) -> None:
        super().__init__(window)
        self._window, self._store, self._autosave = window, store, autosave
        self._table = b"", ""  # the last one, kept so that its reading can be corrected
        self._last: Imported | None = None
        self._adopts_white = True  # for the file in hand, also after a question about it
        self.job = Job(self)
        self.job.failed.connect(store.failed)

    def open_path(self, path: Path, at_once: bool = False, adopts_white: bool = True) -> None:
        self._adopts_white = adopts_white

        def read() -> Any:
            if is_picture(files.read_head(path)):
                return load_picture(str(path.resolve()))
            return self._parse(files.read_bytes(path), path.name, Choices())

        self._run(read, path.name, at_once or files.size_of(path) < _QUICK, path)

    def open_mime(self, mime: QMimeData) -> None:
        paths = [Path(url.toLocalFile()) for url in mime.urls() if url.isLocalFile()]
        text = mime.text()
        if paths:
            self.open_path(paths[0])
            if len(paths) > 1:
                self._store.status_message.emit(
                    f"Opening {paths[0].name}: files open one at a time."
                )
        elif text.strip():
            self._open_text(text)
        elif mime.hasImage():
            self._open_image(QImage(mime.imageData()))
        elif mime.hasColor():
            self.color_pasted.emit(mime.colorData().name())
        else:
            self._store.failed.emit("That holds no color, table or picture.")

    def _open_text(self, text: str) -> None:
        one_color = not {"\n", "\t"} & set(text.strip()) and text.count("#") < 2
        if not one_color and len(text) <= MAX_LENGTH:
            try:
                one_color = bool(read_color(text, self._store.scene.model))
            except InputError:
                one_color = False
        if one_color:
            self.color_pasted.emit(text.strip())
        else:
            self._adopts_white = True
            self._open_bytes(text.encode(errors="replace"), "Pasted colors", Choices())

    def _open_image(self, image: QImage) -> None:
        # A scene refers to its picture by path, so a pasted one needs a file.
        folder = self._autosave.folder or Path(tempfile.mkdtemp())
        path = folder / f"pasted-{datetime.now():%Y%m%d-%H%M%S-%f}.png"
        try:
            files.write_bytes(path, encoded(image, path.suffix))
        except InputError as error:
            self._store.failed.emit(f"The pasted picture cannot be kept in {folder}. {error}")
        else:
            self.open_path(path)

    def _open_bytes(self, data: bytes, title: str, choices: Choices) -> None:
        self._run(lambda: self._parse(data, title, choices), title, len(data) < _QUICK, None)

    def _parse(self, data: bytes, title: str, choices: Choices) -> Any:
        from cam16_explorer.readers.registry import read_colors  # Not needed at start-up.

        if is_scene(data):
            return read_scene(data)
        if is_lesson(data):
            return read_lesson(data)
        try:
            return data, read_colors(data, title, self._store.scene.model, choices), choices
        except Ambiguous as question:
            return data, question, choices

    def _run(self, read: Callable[[], Any], title: str, at_once: bool, path: Path | None) -> None:
        def work(*_: Any) -> Any:
            try:
                return read()
            except InputError as error:
                raise InputError(f"{title} was not opened. {error}") from None

        def done(result: Any) -> None:
            try:
                self._take(result, title, path)
            except InputError as error:
                self._store.failed.emit(f"{title} was not opened. {error}")

        self._store.failed.emit("")
        if not at_once:
            self.job.start(work, done)
            return
        self.job.cancel()
        try:
            done(work())
        except InputError as error:
            self._store.failed.emit(str(error))

    def _take(self, result: Any, title: str, path: Path | None) -> None:
        store = self._store
        if isinstance(result, Scene):
            self.scene_opened.emit(with_picture_beside(result, path) if path else result, path)
        elif isinstance(result, Lesson):
            self.lesson_opened.emit(result)
        elif isinstance(result, Picture) and path:
            store.apply(replace(store.scene, picture=str(path.resolve())))
            store.set_view(tab="Image")
        else:
            self._take_table(title, *result)
        if path:
            self._autosave.remember_file(path)

    def _take_table(
        self, title: str, data: bytes, read: Imported | Ambiguous, choices: Choices
    ) -> None:
        if isinstance(read, Ambiguous):
            self._ask(data, title, read, choices)
            return
        scene = replace(self._store.scene, samples=read.samples)
        if read.white is not None and self._adopts_white:
            scene = scene.with_conditions(white=read.white)
        self._table, self._last = (data, title), read
        self.samples_opened.emit(read, read.summary(self._adopts_white))
        self._store.apply(scene)
        self._store.set_view(tab="Samples")

    def correct(self) -> None:
        """Offer to read the last table in another way."""
        if self._last is not None:
            self._ask(*self._table, self._last, self._last.used)

    def _ask(self, data: bytes, title: str, about: Imported | Ambiguous, choices: Choices) -> None:
        from cam16_explorer.gui.dialogs.importing import ImportDialog

        dialog = ImportDialog(self._window, title, about, choices)
        dialog.answered.connect(lambda answer: self._open_bytes(data, title, answer))
        dialog.open()
