"""A widget that shows a figure on the panel's own ground, and takes no pointer or keys."""

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from cam16_explorer.gui.style import markup, theme
from cam16_explorer.gui.style.ink import Ink

from .figure import Figure


class Drawing(QWidget):
    def __init__(self, height: int, tallest: int | None = None) -> None:
        """Heights are in pixels at normal scale. With `tallest`, it grows to that if it has room."""
        super().__init__()
        self._least_height = height
        self._preferred_height = tallest or height
        self.figure = Figure()
        vertical = QSizePolicy.Policy.Maximum if tallest else QSizePolicy.Policy.Fixed
        self.setSizePolicy(QSizePolicy.Policy.Expanding, vertical)

    def show_figure(self, figure: Figure) -> None:
        if figure != self.figure:
            self.figure = figure
            self.setAccessibleDescription(markup.as_plain(figure.spoken()))
            self.update()

    def set_height(self, height: int) -> None:
        if (self._least_height, self._preferred_height) != (height, height):
            self._least_height = height
            self._preferred_height = height
            self.updateGeometry()

    def sizeHint(self) -> QSize:
        return QSize(60, theme.px(self._preferred_height))

    def minimumSizeHint(self) -> QSize:
        return QSize(20, theme.px(self._least_height))

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self) as ink:
            self.figure.paint(ink, QRectF(self.rect()))
