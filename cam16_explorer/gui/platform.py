"""Start Qt, or say in a sentence why it cannot start."""

import os
import sys
from typing import TYPE_CHECKING, Any

from cam16_explorer.errors import InputError

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

_SCREENSHOT = "use --screenshot OUT.png to save a picture of the window instead."
_LIBRARIES = "Qt's system libraries are missing; `python run.py` installs them, and docs/install.md lists them."


def start_qt(headless: bool) -> "QApplication":
    if headless and sys.platform == "linux":  # Elsewhere, offscreen drawing has no fonts.
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    shown = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, shown)):
        raise InputError(f"There is no display, so {_SCREENSHOT}")
    try:
        from PySide6.QtCore import QtMsgType, qInstallMessageHandler
        from PySide6.QtGui import QColorSpace, QSurfaceFormat
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        raise InputError(f"{_LIBRARIES} ({error})") from None
    if isinstance(running := QApplication.instance(), QApplication):
        return running

    heard: list[str] = []

    def listen(kind: QtMsgType, context: Any, message: str) -> None:
        # After a fatal message Qt aborts, past any `except`, and blames a library either way.
        heard.append(message)
        if kind == QtMsgType.QtFatalMsg:
            no_display = any("could not connect to display" in each for each in heard)
            cause = f"The display cannot be reached, so {_SCREENSHOT}" if no_display else _LIBRARIES
            print(f"cam16-explorer: {cause}", file=sys.stderr, flush=True)
            os._exit(2)

    # Without this tag, macOS shows the window oversaturated on a wide-gamut display.
    surface = QSurfaceFormat.defaultFormat()
    surface.setColorSpace(QColorSpace(QColorSpace.NamedColorSpace.SRgb))
    QSurfaceFormat.setDefaultFormat(surface)
    qInstallMessageHandler(listen)
    application = QApplication(["cam16-explorer"])
    qInstallMessageHandler(None)
    return application
