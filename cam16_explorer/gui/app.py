"""The cam16-explorer command."""

import argparse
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
from cam16_explorer.documents.user_files import user_folder
from cam16_explorer.errors import InputError
from cam16_explorer.readers import flags
from cam16_explorer.scene import Scene
from cam16_explorer.starting import lasting_objects
from cam16_explorer.text.colors import read_color
from cam16_explorer.version import __version__

from . import platform

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

    from cam16_explorer.readers.base import Imported
    from cam16_explorer.readers.summary import Line

    from .window.main_window import Window

_FIRST_LOOK_MS = 300


def parser() -> argparse.ArgumentParser:
    command = argparse.ArgumentParser(
        prog="cam16-explorer",
        description="See how a color's appearance depends on how it is viewed.",
    )
    command.add_argument(
        "subject", nargs="?", metavar="COLOR|FILE", help="a color, or a file to open"
    )
    command.add_argument(
        "--second", metavar="FILE", type=Path, help="a second set, to compare with FILE's samples"
    )
    command.add_argument(
        "--screenshot",
        metavar="OUT.png",
        type=Path,
        help="save a picture of the window and exit; needs no display",
    )
    command.add_argument(
        "--self-check",
        action="store_true",
        default=None,
        help="try every tab, a lesson and each kind of file, report on each, and exit",
    )
    command.add_argument("--version", action="version", version=f"cam16-explorer {__version__}")
    flags.add_arguments(command)
    figure = command.add_argument_group("write a figure and exit; needs no display")
    figure.add_argument(
        "--figure",
        metavar="HANDLE",
        help="plane, page, slices, situations, solid, chromaticity, palette, image, pairs, ...",
    )
    figure.add_argument("-o", "--output", metavar="OUT", type=Path, help="a .pdf, .svg or .png")
    figure.add_argument("--size", help="such as 90x70mm, 3.5x2.75in or 1200x900px")
    figure.add_argument(
        "--type-size", metavar="PT", help="default: 8, or less if the figure needs it"
    )
    figure.add_argument("--dpi", type=float, help="of a PNG; default with a size: 300")
    figure.add_argument("--no-caption", action="store_true", default=None)
    figure.add_argument(
        "--view", metavar="NAME=VALUE", action="append", help="such as radius=M or theme=dark"
    )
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
    if arguments.second is not None and not os.path.exists(subject or ""):  # noqa: PTH110
        raise InputError("--second needs a file with the first set.")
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


def _note_urgent_lines(imported: "Imported", lines: list["Line"], has_replaced: bool) -> None:
    """Nobody sees the summary of a file whose figure a script writes."""
    streams.note(*(f"{imported.samples.title}: {line}" for line in lines if line.is_urgent))


def report_unexpected(
    window: "Window", kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> None:
    """Show an exception that nothing caught as a fault of the program, with details to copy."""
    lines = traceback.format_exception(kind, error, trace)
    details = f"CAM16 Explorer {__version__}\n" + "".join(lines)
    streams.note(details)
    message = f"Something unexpected went wrong ({kind.__name__}). Your scene is safe."
    window.banner.tell(message, details)


def _output_of(arguments: argparse.Namespace) -> Path | None:
    """The file to write, if the window is not to open."""
    of_a_figure = ("output", "size", "type_size", "dpi", "no_caption", "view")
    given = [name for name in of_a_figure if getattr(arguments, name) is not None]
    if arguments.figure is None and given:
        raise InputError(f"--{given[0].replace('_', '-')} needs --figure.")
    if arguments.figure is not None and (arguments.output is None or arguments.screenshot):
        raise InputError("--figure needs -o with a .pdf, .svg or .png, and takes no --screenshot.")
    output: Path | None = arguments.screenshot or arguments.output
    return output


def _write_unseen(window: "Window", arguments: argparse.Namespace, path: Path) -> None:
    """Write a figure, or a picture of the whole window, and close that."""
    from PySide6.QtCore import Qt
    from PySide6.QtWidgets import QDialog

    from .pictures.images import encoded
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


def _check_self() -> int:
    platform.start_qt(headless=not platform.has_display())
    from .self_check import run_checks

    lines, has_passed = run_checks(create_window())
    print("\n".join(lines), flush=True)
    platform.tell_without_terminal("\n".join(lines))
    return 0 if has_passed else 1


def _run(application: "QApplication", window: "Window") -> int:
    from PySide6.QtCore import QTimer

    from .application import Application
    from .plotting.zoom import load_viewport

    sys.excepthook = partial(report_unexpected, window)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would never let Python see Ctrl+C.
    if isinstance(application, Application):
        application.file_opened.connect(window.opener.open_path)
    window.show()
    # While the user takes in the new window, so that the first turn of the wheel need not wait.
    QTimer.singleShot(_FIRST_LOOK_MS, load_viewport)
    return application.exec()


def main(argv: Sequence[str] | None = None) -> int:
    streams.prepare()
    arguments = parser().parse_args(argv)
    try:
        if arguments.self_check:
            return _check_self()
        scene, path = _scene_and_file(arguments)
        output = _output_of(arguments)
        with lasting_objects():
            application = platform.start_qt(headless=output is not None)
            window = _window(arguments, scene, path, folder=None if output else user_folder())
        if output is not None:
            _write_unseen(window, arguments, output)
            return 0
    except InputError as error:
        streams.note(f"cam16-explorer: {error}")
        platform.tell_without_terminal(str(error))
        return 2
    return _run(application, window)
