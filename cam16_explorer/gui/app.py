"""The cam16-explorer command.

The imports stand inside the functions. So a missing library of Qt's gets a message, and the
hundreds of modules are loaded with the garbage collector at rest.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from cam16_explorer import streams
from cam16_explorer.errors import InputError
from cam16_explorer.starting import quick_start

from . import platform

if TYPE_CHECKING:
    from .window.main_window import Window


def create_window(argv: Sequence[str] = ()) -> "Window":
    """The main window, not yet shown, for an existing QApplication.

    It takes the arguments of `cam16-explorer`, and neither restores nor saves the last scene.
    """
    from PySide6.QtWidgets import QApplication

    from .arguments import parser, scene_and_file
    from .launch import new_window

    if QApplication.style().name() != "fusion":  # as in our own application
        QApplication.setStyle("fusion")
    arguments = parser().parse_args([str(argument) for argument in argv])
    scene, path = scene_and_file(arguments)
    window = new_window(arguments, scene, path, folder=None)
    # The caller may look for any widget by its name.
    window.tabs.build_all()
    window.teaching.build()
    return window


def _check_self() -> int:
    platform.start_qt(headless=not platform.has_display())
    from .self_check import run_checks

    return run_checks(create_window())


def _start(argv: Sequence[str] | None) -> int:
    with quick_start():
        from cam16_explorer.documents.user_files import user_folder

        from .arguments import output_of, parser, scene_and_file

    arguments = parser().parse_args(argv)
    if arguments.self_check:
        return _check_self()
    scene, path = scene_and_file(arguments)
    output = output_of(arguments)
    with quick_start():
        application = platform.start_qt(headless=output is not None)
        from . import launch

        window = launch.new_window(arguments, scene, path, folder=None if output else user_folder())
    if output is None:
        return launch.run(application, window)
    launch.write_unseen(window, arguments, output)
    return 0


def main(argv: Sequence[str] | None = None) -> int:
    streams.prepare()
    try:
        return _start(argv)
    except InputError as error:
        streams.note(f"cam16-explorer: {error}")
        platform.tell_without_terminal(str(error))
        return 2
