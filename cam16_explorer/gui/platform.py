"""Start Qt, or say in a sentence why it cannot start."""

import os
import sys
from typing import TYPE_CHECKING

from cam16_explorer.errors import InputError

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

_USE_SCREENSHOT = "use --screenshot OUT.png to save a picture of the window instead."
_MISSING_LIBRARIES = (
    "Qt's system libraries are missing. The manual's install.md lists them, "
    "and in a clone `python run.py` installs them."
)
_DISPLAY_VARIABLES = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


def has_display() -> bool:
    return sys.platform != "linux" or any(os.environ.get(name) for name in _DISPLAY_VARIABLES)


def tell_without_terminal(text: str) -> None:
    """Show a message in a box, if the program was started by a double click on Windows.

    It then has no standard streams, and what it printed would be seen by nobody.
    """
    if sys.platform == "win32" and sys.__stdout__ is None and sys.__stderr__ is None:
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, text, "CAM16 Explorer", 0)


def start_qt(headless: bool) -> "QApplication":
    if headless and sys.platform == "linux":  # Elsewhere, offscreen drawing has no fonts.
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    if not has_display():
        raise InputError(f"There is no display, so {_USE_SCREENSHOT}")
    try:
        from PySide6.QtCore import QtMsgType, qInstallMessageHandler
        from PySide6.QtGui import QColorSpace, QSurfaceFormat
        from PySide6.QtWidgets import QApplication

        from .application import Application
    except ImportError as error:
        raise InputError(f"{_MISSING_LIBRARIES} ({error})") from None
    running = QApplication.instance()
    if isinstance(running, QApplication):
        return running

    messages: list[str] = []

    def listen(kind: QtMsgType, context: object, message: str) -> None:
        # After a fatal message Qt aborts, past any `except`, and blames a library either way.
        messages.append(message)
        if kind == QtMsgType.QtFatalMsg:
            if any("could not connect to display" in text for text in messages):
                cause = f"The display cannot be reached, so {_USE_SCREENSHOT}"
            else:
                cause = _MISSING_LIBRARIES
            print(f"cam16-explorer: {cause}", file=sys.stderr, flush=True)
            os._exit(2)

    # Without this tag, macOS shows the window oversaturated on a wide-gamut display.
    surface = QSurfaceFormat.defaultFormat()
    surface.setColorSpace(QColorSpace(QColorSpace.NamedColorSpace.SRgb))
    QSurfaceFormat.setDefaultFormat(surface)
    qInstallMessageHandler(listen)
    application = Application()
    qInstallMessageHandler(None)
    return application
