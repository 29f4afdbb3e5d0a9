"""Qt's application, which on macOS is also handed the files that are opened in the Finder."""

from pathlib import Path

from PySide6.QtCore import QEvent, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication


class Application(QApplication):
    file_opened = Signal(object)  # its path

    def __init__(self) -> None:
        super().__init__(["cam16-explorer", "-style", "fusion"])  # The style sheet builds on it.
        # A Linux desktop finds the window's icon and menu entry by this name.
        self.setDesktopFileName("cam16-explorer")

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self.file_opened.emit(Path(event.file()))
            return True
        return super().event(event)
