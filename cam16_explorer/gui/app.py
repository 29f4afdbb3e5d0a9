"""The cam16-explorer command."""

import argparse
import gc
import os
import signal
import sys
import traceback
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text import conditions
from cam16_explorer.text.colors import read_color
from cam16_explorer.version import __version__

from . import platform

if TYPE_CHECKING:
    from .window.main_window import Window


def parser() -> argparse.ArgumentParser:
    made = argparse.ArgumentParser(
        prog="cam16-explorer",
        description="See how a color's appearance depends on how it is viewed.",
    )
    made.add_argument("subject", nargs="?", metavar="COLOR|FILE", help="a color, or a file to open")
    made.add_argument(
        "--screenshot",
        metavar="OUT.png",
        type=Path,
        help="save a picture of the window and exit; needs no display",
    )
    made.add_argument("--version", action="version", version=f"cam16-explorer {__version__}")
    conditions.add_arguments(made)
    return made


def create_window(argv: Sequence[str] = ()) -> "Window":
    """The main window, not yet shown, for an existing QApplication.

    It takes the arguments of `cam16-explorer`, and neither restores nor saves the last scene.
    """
    arguments = parser().parse_args([str(each) for each in argv])
    return _window(arguments, *_start(arguments), folder=None)


def _start(arguments: argparse.Namespace) -> tuple[Scene, Path | None]:
    """The scene that the arguments state, and the file that they name."""
    scene, subject = conditions.with_arguments(Scene(), arguments), arguments.subject
    if subject is None:
        return scene, None
    if os.path.exists(subject):  # noqa: PTH110  # Path.exists raises for a long color text.
        return scene, Path(subject)
    try:
        return replace(scene, color=read_color(subject, scene.model).color), None
    except InputError:
        if Path(subject).suffix[1:2].isalpha():
            raise InputError(f"There is no file {subject}.") from None
        raise


def _window(
    arguments: argparse.Namespace, scene: Scene, path: Path | None, folder: Path | None
) -> "Window":
    from PySide6.QtWidgets import QApplication

    from .window.main_window import Window

    if QApplication.style().name() != "fusion":
        QApplication.setStyle("fusion")
    QApplication.setCursorFlashTime(
        0
    )  # A blinking caret is all that would keep an idle window busy.
    window = Window(folder)
    store = window.store
    if any(value is not None for value in vars(arguments).values()):
        # What was restored stays one undo away.
        (store.apply if folder else store.reset)(scene)
    if path:
        window.opener.open_path(path, at_once=True, adopts_white=arguments.white is None)
        if store.document.path:  # Flags overrule a saved scene, which they could not do before it.
            store.apply(conditions.with_arguments(store.scene, arguments))
    elif arguments.subject:
        window.opener.color_pasted.emit(arguments.subject)
    return window


def report_unexpected(
    window: "Window", kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> None:
    details = f"CAM16 Explorer {__version__}\n" + "".join(
        traceback.format_exception(kind, error, trace)
    )
    print(details, file=sys.stderr)
    window.banner.tell(
        f"Something unexpected went wrong ({kind.__name__}). Your scene is safe.", details
    )


def _screenshot(window: "Window", path: Path) -> None:
    from PySide6.QtCore import Qt
    from PySide6.QtWidgets import QApplication, QDialog

    from .pictures.picture_file import encoded

    if problem := window.banner.message.text():
        raise InputError(problem)
    if window.findChild(QDialog):
        raise InputError("The file can be read in several ways. Open it in the window to choose.")
    window.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    window.show()
    for _ in range(3):  # Layouts settle over a few rounds.
        QApplication.processEvents()
    files.write_bytes(path, encoded(window.grab().toImage(), path.suffix))
    window.close()


def main(argv: Sequence[str] | None = None) -> int:
    arguments = parser().parse_args(argv)
    gc.disable()  # Start-up makes many objects and no garbage.
    try:
        start = _start(arguments)
        application = platform.start_qt(headless=arguments.screenshot is not None)
        if arguments.screenshot:
            _screenshot(_window(arguments, *start, folder=None), arguments.screenshot)
            return 0
        from .state.autosave import user_folder

        window = _window(arguments, *start, folder=user_folder())
    except InputError as error:
        print(f"cam16-explorer: {error}", file=sys.stderr)
        return 2
    finally:
        gc.freeze()
        gc.enable()
    sys.excepthook = lambda *exception: report_unexpected(window, *exception)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would never let Python see Ctrl+C.
    window.show()
    return application.exec()
