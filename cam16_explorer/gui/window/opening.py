"""Open whatever the user brings, by menu, drop, paste or command line.

contents.py reads it, and this file puts it into the window. The readers are imported where they
are used, since the window's start needs none of them.
"""

import os
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData, QObject, Signal
from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QWidget

from cam16_explorer import files
from cam16_explorer.documents.earlier import EarlierScene
from cam16_explorer.documents.scenes import read_scene, with_picture_beside
from cam16_explorer.errors import InputError
from cam16_explorer.gui.dialogs.files import ask_to_open
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.jobs import Job
from cam16_explorer.gui.state.store import Store
from cam16_explorer.progress import Report, report_nothing
from cam16_explorer.readers.base import Ambiguous, Choices
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import quoted

from .pasted import holds_colors, is_one_color, path_of
from .taking import Purpose, TableReading, TableRequest, Taker

if TYPE_CHECKING:
    from cam16_explorer.readers.gamuts import GamutReading

    from .contents import Content

_QUICK_BYTES = 400_000  # A larger file is read on a thread.


class Opener(QObject):
    color_pasted = Signal(str)
    lesson_opened = Signal(object)
    answers_opened = Signal(object)  # the paths of an experiment's files
    scene_opened = Signal(object, object)  # the scene, and its path

    def __init__(self, window: QWidget, store: Store, autosave: Autosave) -> None:
        super().__init__(window)
        self._window = window
        self._store = store
        self._autosave = autosave
        self.taker = Taker(store)
        self.job = Job(self)
        self.job.failed.connect(store.failed)

    def ask_for_file(self, purpose: Purpose = Purpose.REPLACE) -> None:
        path = ask_to_open(self._window, purpose.value)
        if path:
            self.open_path(path, purpose=purpose)

    def ask_for_lamp(self) -> None:
        from cam16_explorer.readers.lamps import read_lamp

        path = ask_to_open(
            self._window, "Open a lamp's spectrum: CSV, .sp, .spdx or a meter's file"
        )
        if path:
            self._store.failed.emit("")
            self._store.use_lamp(read_lamp(path))

    def ask_for_gamut(self) -> None:
        path = ask_to_open(self._window, "Open an ICC profile or measurements as a gamut")
        if path:
            self.open_path(path, as_gamut=True)

    def ask_for_judgments(self) -> None:
        path = ask_to_open(self._window, "Open your observers' judgments, as CSV")
        if path:
            self._open_judgments(partial(files.read_bytes, path), files.shown_name(path), path)

    def ask_for_primaries(self) -> None:
        from cam16_explorer.gui.dialogs.primaries import PrimariesDialog

        PrimariesDialog(self._window, self._store).open()

    def take_samples_as_gamut(self) -> None:
        """The samples count as lights or surfaces as their file said, or else as the scene does."""
        from cam16_explorer.readers.gamuts import gamut_of_samples, measured_gamut

        scene = self._store.scene
        taken = None if scene.samples.is_edited else self.taker.reading_of(scene.samples)
        try:
            if taken is not None:
                gamut, _ = measured_gamut(taken.imported, scene.model, scene.is_surface)
            else:
                gamut = gamut_of_samples(scene.samples, scene.white, scene.is_surface)
        except InputError as error:
            raise InputError(f"The samples give no gamut. {error}") from None
        self._store.use_gamut(gamut)

    def paste(self) -> None:
        mime = QGuiApplication.clipboard().mimeData()
        if mime:
            self.open_mime(mime)

    def open_path(
        self,
        path: Path,
        at_once: bool = False,
        kept: frozenset[str] = frozenset(),
        is_dropped: bool = False,
        purpose: Purpose = Purpose.REPLACE,
        as_gamut: bool = False,
    ) -> None:
        """Open a file of any kind. A large one is read on a thread, unless `at_once` is set."""
        from .contents import content_of, gamut_or_picture_in, is_file_of_judgments

        if not _is_possible(path):
            self._store.failed.emit(f"No file can have the name {quoted(path.name)}.")
            return

        if answers := _answer_files([path]):
            self.answers_opened.emit(answers)
            return
        title, scene = files.shown_name(path), self._store.scene
        if purpose is Purpose.REPLACE and not as_gamut and is_file_of_judgments(path):
            self._open_judgments(partial(files.read_bytes, path), title, path, at_once)
            return

        def read(report: Report) -> "Content":
            if purpose is not Purpose.COMPARE:  # There, the readers say what the file is instead.
                content = gamut_or_picture_in(path, scene, as_gamut, report)
                if content is not None:
                    return content
            data = files.read_bytes(path)
            request = TableRequest(data, title, Choices(), kept, is_dropped, path.parent, purpose)
            return content_of(request, scene, report)

        is_small = files.size_of(path) < _QUICK_BYTES
        self._run(read, title=title, path=path, at_once=at_once or is_small)

    def open_second(self, path: Path) -> None:
        """Open the second set that the command line names."""
        if self._store.scene.samples:
            self.open_path(path, at_once=True, purpose=Purpose.COMPARE)
        else:
            self._store.failed.emit(
                f"There are no samples to compare {files.shown_name(path)} with."
            )

    def bring_back(self, earlier: EarlierScene) -> None:
        """Open a scene that was kept. It gets no path, so that Save asks for one of the user's."""

        def read(report: Report) -> Scene:
            return read_scene(files.read_bytes(earlier.path))

        is_small = files.size_of(earlier.path) < _QUICK_BYTES
        self._run(read, title="The earlier scene", path=None, at_once=is_small)

    def open_mime(self, mime: QMimeData) -> None:
        """Open what was dropped or pasted."""
        paths = [path_of(url) for url in mime.urls() if url.isLocalFile()]
        text = mime.text()
        if answers := _answer_files(paths):
            self.answers_opened.emit(answers)
        elif paths:
            self.open_path(paths[0], is_dropped=True)
            if len(paths) > 1:
                remark = f"Opening {paths[0].name}: files open one at a time."
                self._store.status_message.emit(remark)
        elif mime.hasImage() and not holds_colors(text, self._store.scene.model):
            self._open_image(QImage(mime.imageData()))
        elif text.strip():
            self._open_text(text)
        elif mime.hasColor():
            self.color_pasted.emit(mime.colorData().name())
        else:
            self._store.failed.emit("That holds no color, table or picture.")

    def correct(self) -> None:
        """Offer to read the table that is shown in another way."""
        reading = self.taker.to_correct()
        if reading is not None:
            self._ask(reading)

    def compare_with_earlier(self) -> None:
        """The last file is read again, since it may take its white from the set that it replaced."""
        request = self.taker.against_earlier()
        if request is not None:
            self._open_table(request)

    def _open_text(self, text: str) -> None:
        if is_one_color(text, self._store.scene.model):
            self.color_pasted.emit(text.strip())
            return
        from cam16_explorer.readers.judgments.reading import holds_judgments

        data = text.encode(errors="replace")
        if holds_judgments(data):
            self._open_judgments(lambda: data, "Pasted judgments", path=None)
        else:
            self._open_table(TableRequest(data, "Pasted colors", Choices()))

    def _open_judgments(
        self, read_bytes: Callable[[], bytes], title: str, path: Path | None, at_once: bool = False
    ) -> None:
        """Even a small file goes to a thread: each of its conditions is run through every model."""
        from .contents import scored_judgments

        usual = self._store.scene.conditions
        self._run(lambda _: scored_judgments(read_bytes(), title, usual), title, path, at_once)

    def _open_image(self, image: QImage) -> None:
        import tempfile

        from cam16_explorer.gui.pictures.images import encoded

        # A scene refers to its picture by path, so a pasted one needs a file.
        folder = self._autosave.folder or Path(tempfile.mkdtemp())
        path = folder / f"pasted-{datetime.now():%Y%m%d-%H%M%S-%f}.png"
        try:
            files.write_bytes(path, encoded(image, path.suffix))
        except InputError as error:
            self._store.failed.emit(f"The pasted picture cannot be kept in {folder}. {error}")
        else:
            self.open_path(path)

    def _open_table(self, request: TableRequest) -> None:
        from .contents import content_of

        read = partial(content_of, request, self._store.scene)
        is_small = len(request.data) < _QUICK_BYTES
        self._run(read, title=request.title, path=None, at_once=is_small)

    def _run(
        self, read: Callable[[Report], "Content"], title: str, path: Path | None, at_once: bool
    ) -> None:
        """Call `read`, here or on a thread, and put what it returns into the window."""

        def work(report: Report = report_nothing) -> "Content":
            try:
                return read(report)
            except InputError as error:
                raise InputError(f"{title} was not opened. {error}") from None

        def done(content: "Content") -> None:
            try:
                self._take(content, path)
            except InputError as error:
                self._store.failed.emit(f"{title} was not opened. {error}")

        self._store.failed.emit("")  # An earlier problem is not about this file.
        if not at_once:
            self.job.start(work, done)
            return
        self.job.cancel()
        try:
            done(work())
        except InputError as error:
            self._store.failed.emit(str(error))

    def _take(self, content: "Content", path: Path | None) -> None:
        from cam16_explorer.colorimetry.picture import Picture
        from cam16_explorer.readers.gamuts import GamutReading
        from cam16_explorer.readers.judgments.reading import OwnJudgments

        from .contents import MoreColors

        if isinstance(content, Scene):
            scene = with_picture_beside(content, path) if path else content
            self.scene_opened.emit(scene, path)
        elif isinstance(content, MoreColors):
            self.taker.take_from_scene(content.scene, content.purpose)
        elif isinstance(content, OwnJudgments):
            self._store.show_judgments(content)
        elif isinstance(content, Picture):
            assert path is not None  # Even a pasted picture is read from a file.
            self._store.apply(self._store.scene.with_picture(str(path.resolve())))
            self._store.set_view(tab="Image")
        elif isinstance(content, GamutReading):
            self._take_gamut(content)
        elif isinstance(content, TableReading):
            self._take_table(content)
        else:
            self.lesson_opened.emit(content)
        if path:
            self._autosave.remember_file(path)

    def _take_gamut(self, reading: "GamutReading") -> None:
        self._store.use_gamut(reading.gamut)
        self._store.set_view(tab="Gamut")
        if reading.warnings:
            self._store.failed.emit(f"{reading.gamut.file}: {' '.join(reading.warnings)}")

    def _take_table(self, reading: TableReading) -> None:
        from cam16_explorer.readers.gamuts import is_measured, measured_gamut

        if isinstance(reading.outcome, Ambiguous):
            self._ask(reading)
            return
        store, request, imported = self._store, reading.request, reading.outcome
        if request.is_dropped and imported.lamp is not None:
            store.use_lamp(imported.lamp)
        elif request.is_dropped and store.view.tab == "Gamut" and is_measured(imported):
            self._take_gamut(measured_gamut(imported, store.scene.model))
        else:
            self.taker.take_table(request, imported)
            if request.then is not None:
                self._open_table(request.then)

    def _ask(self, reading: TableReading) -> None:
        from cam16_explorer.gui.dialogs.importing import ImportDialog
        from cam16_explorer.gui.dialogs.spectra_kind import SpectraKindDialog

        self._store.set_presenting(False)  # The question needs the window.
        request, outcome = reading.request, reading.outcome
        dialog: ImportDialog | SpectraKindDialog
        if isinstance(outcome, Ambiguous) and outcome.choice == "spectra":
            dialog = SpectraKindDialog(self._window, request.title, outcome, request.choices)
        else:
            dialog = ImportDialog(self._window, request.title, outcome, request.choices)
        dialog.answered.connect(lambda choices: self._open_table(replace(request, choices=choices)))
        dialog.open()


def _answer_files(paths: list[Path]) -> list[Path]:
    from cam16_explorer.documents.class_answers import answer_files

    return answer_files(paths)


def _is_possible(path: Path) -> bool:
    """Whether the system can be asked for this path. A drop or damaged settings may hold any text."""
    try:
        return b"\0" not in os.fsencode(path)
    except UnicodeEncodeError:
        return False
