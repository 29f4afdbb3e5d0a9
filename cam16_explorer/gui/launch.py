"""Make the window that the arguments ask for, and show it or write a picture of it."""

import argparse
import signal
import sys
from functools import partial
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QDialog

from cam16_explorer import files, streams
from cam16_explorer.appearance.engine.blocks import keep_freed_memory
from cam16_explorer.errors import InputError
from cam16_explorer.readers import flags
from cam16_explorer.readers.base import Imported
from cam16_explorer.readers.summary import Line
from cam16_explorer.scene import Scene
from cam16_explorer.version import __version__

from .application import Application
from .plotting.zoom import load_viewport
from .state.history import Document
from .window.main_window import Window

_FIRST_LOOK_MS = 300


def new_window(
    arguments: argparse.Namespace, scene: Scene, path: Path | None, folder: Path | None
) -> Window:
    # A blinking caret is all that would keep an idle window busy.
    QApplication.setCursorFlashTime(0)
    window = Window(folder)
    store = window.store
    if arguments.figure is not None:
        window.opener.taker.samples_opened.connect(_note_urgent_lines)
    restored = store.scene
    if not folder:
        store.reset(scene)
    elif any(value is not None for value in vars(arguments).values()):
        store.begin(scene, Document())  # What was restored stays one undo away.
    if path:
        begun = store.scene
        window.opener.open_path(path, at_once=True, kept=flags.set_by_flags(arguments))
        if store.document.path:  # The file was a saved scene, and flags overrule what it says.
            store.apply(flags.with_arguments(store.scene, arguments))
        elif store.scene is begun and folder:  # It has not opened, so nothing new has begun.
            store.apply(flags.with_arguments(restored, arguments))
    elif arguments.subject:
        window.opener.color_pasted.emit(arguments.subject)
    if arguments.second is not None and not window.banner.message.text():
        window.opener.open_second(arguments.second)
    return window


def _note_urgent_lines(imported: Imported, lines: list[Line], has_replaced: bool) -> None:
    """Nobody sees the summary of a file whose figure a script writes."""
    streams.note(*(f"{imported.samples.title}: {line}" for line in lines if line.is_urgent))


def write_unseen(window: Window, arguments: argparse.Namespace, path: Path) -> None:
    """Write a figure, or a picture of the whole window, and close that."""
    from .pictures.images import encoded  # Neither is needed at start-up.
    from .window.scripted import figure_content, settle

    try:
        if problem := window.banner.message.text():
            raise InputError(problem)
        if window.findChild(QDialog):
            raise InputError(
                "The file can be read in several ways. Open it in the window to choose."
            )
        window.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        window.show()
        settle()
        if arguments.figure is None:
            data = encoded(window.grab().toImage(), path.suffix)
        else:
            data = figure_content(window, arguments)
        inputs = (arguments.subject, arguments.second, window.store.scene.picture)
        if any(files.is_same_file(path, Path(each)) for each in inputs if each):
            streams.note(files.keep_original(path))
        files.write_bytes(path, data)
    finally:
        window.close()


def run(application: QApplication, window: Window) -> int:
    sys.excepthook = partial(report_unexpected, window)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would never let Python see Ctrl+C.
    if isinstance(application, Application):
        application.file_opened.connect(window.opener.open_path)
    keep_freed_memory()  # Each step of a drag would otherwise ask the system for its arrays anew.
    window.show()
    # While the user takes in the new window, so that the first turn of the wheel need not wait.
    QTimer.singleShot(_FIRST_LOOK_MS, load_viewport)
    return application.exec()


def report_unexpected(
    window: Window, kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> None:
    """Show an exception that nothing caught as a fault of the program, with details to copy."""
    import traceback  # Not needed at start-up.

    lines = traceback.format_exception(kind, error, trace)
    details = f"CAM16 Explorer {__version__}\n" + "".join(lines)
    streams.note(details)
    message = f"Something unexpected went wrong ({kind.__name__}). Your scene is safe."
    window.banner.tell(message, details)
