"""The cam16-explorer command."""

import argparse
import gc
import os
import signal
import sys
import traceback
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING

from cam16_explorer import files, streams
from cam16_explorer.errors import InputError
from cam16_explorer.readers import flags
from cam16_explorer.scene import Scene
from cam16_explorer.text.colors import read_color
from cam16_explorer.version import __version__

from . import platform

if TYPE_CHECKING:
    from .window.main_window import Window


def parser() -> argparse.ArgumentParser:
    command = argparse.ArgumentParser(
        prog="cam16-explorer",
        description="See how a color's appearance depends on how it is viewed.",
    )
    command.add_argument(
        "subject", nargs="?", metavar="COLOR|FILE", help="a color, or a file to open"
    )
    command.add_argument(
        "--screenshot",
        metavar="OUT.png",
        type=Path,
        help="save a picture of the window and exit; needs no display",
    )
    command.add_argument("--version", action="version", version=f"cam16-explorer {__version__}")
    flags.add_arguments(command)
    return command


def create_window(argv: Sequence[str] = ()) -> "Window":
    """The main window, not yet shown, for an existing QApplication.

    It takes the arguments of `cam16-explorer`, and neither restores nor saves the last scene.
    """
    arguments = parser().parse_args([str(argument) for argument in argv])
    scene, path = _scene_and_file(arguments)
    window = _window(arguments, scene, path, folder=None)
    # The caller may look for any widget by its name.
    window.tabs.build_all()
    window.teaching.build()
    return window


def _scene_and_file(arguments: argparse.Namespace) -> tuple[Scene, Path | None]:
    """The scene that the arguments state, and the file that they name."""
    scene = flags.with_arguments(Scene(), arguments)
    subject = arguments.subject
    if subject is None:
        return scene, None
    if os.path.exists(subject):  # noqa: PTH110  # Path.exists raises for a long color text.
        return scene, Path(subject)
    try:
        return replace(scene, color=read_color(subject, scene.model).color), None
    except InputError:
        extension = Path(subject).suffix.removeprefix(".")
        if extension[:1].isalpha():  # That of a color, such as "0.5 0.2 0.1", starts with a digit.
            raise InputError(f"There is no file {subject}.") from None
        raise


def _window(
    arguments: argparse.Namespace, scene: Scene, path: Path | None, folder: Path | None
) -> "Window":
    from PySide6.QtWidgets import QApplication

    from .state.history import Document
    from .window.main_window import Window

    if QApplication.style().name() != "fusion":
        QApplication.setStyle("fusion")
    # A blinking caret is all that would keep an idle window busy.
    QApplication.setCursorFlashTime(0)
    window = Window(folder)
    store = window.store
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
    return window


def report_unexpected(
    window: "Window", kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> None:
    """Show an exception that nothing caught as a fault of the program, with details to copy."""
    lines = traceback.format_exception(kind, error, trace)
    details = f"CAM16 Explorer {__version__}\n" + "".join(lines)
    streams.note(details)
    message = f"Something unexpected went wrong ({kind.__name__}). Your scene is safe."
    window.banner.tell(message, details)


def _screenshot(window: "Window", path: Path, inputs: list[Path]) -> None:
    from PySide6.QtCore import Qt
    from PySide6.QtWidgets import QApplication, QDialog

    from .pictures.images import encoded

    problem = window.banner.message.text()
    if problem:
        raise InputError(problem)
    if window.findChild(QDialog):
        raise InputError("The file can be read in several ways. Open it in the window to choose.")
    window.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    window.show()
    for _ in range(3):  # Layouts settle over a few rounds.
        QApplication.processEvents()
    data = encoded(window.grab().toImage(), path.suffix)
    if any(files.is_same_file(path, each) for each in inputs):
        streams.note(files.keep_original(path))
    files.write_bytes(path, data)
    window.close()


def main(argv: Sequence[str] | None = None) -> int:
    streams.prepare()
    arguments = parser().parse_args(argv)
    gc.disable()  # Start-up makes many objects and no garbage.
    try:
        scene, path = _scene_and_file(arguments)
        application = platform.start_qt(headless=arguments.screenshot is not None)
        if arguments.screenshot:
            window = _window(arguments, scene, path, folder=None)
            inputs = [Path(name) for name in (path, window.store.scene.picture) if name]
            _screenshot(window, arguments.screenshot, inputs)
            return 0
        from .state.autosave import user_folder

        window = _window(arguments, scene, path, folder=user_folder())
    except InputError as error:
        streams.note(f"cam16-explorer: {error}")
        return 2
    finally:
        gc.freeze()
        gc.enable()
    sys.excepthook = partial(report_unexpected, window)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would never let Python see Ctrl+C.
    window.show()
    return application.exec()
