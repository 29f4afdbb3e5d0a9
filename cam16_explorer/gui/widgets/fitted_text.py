"""A sentence in a space that never changes, so that nothing around it moves."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.lettering import text_width, wrapped

_LEADING = 1.3
_SMALLEST = 10


class FittedText(QLabel):
    """Plain text that is set smaller where it would not fit."""

    def __init__(
        self, height: int, size: float, is_lead: bool = False, is_centered: bool = False
    ) -> None:
        """`height` and `size` are in pixels at normal scale. A lead is bold, and other text muted."""
        super().__init__()
        self._height = height
        self._size = size
        self._is_lead = is_lead
        self._is_centered = is_centered  # from top to bottom, as beside a button
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(1, theme.px(self._height))

    minimumSizeHint = sizeHint

    def set_height(self, height: int) -> None:
        if height != self._height:
            self._height = height
            self.updateGeometry()

    def fits_one_line(self) -> bool:
        """In type that is at most a pixel smaller than usual."""
        return text_width(self.text(), theme.px(self._size - 1), self._is_lead) <= self.width()

    def lines(self) -> tuple[list[str], float]:
        """The lines as they are painted, and the size of their type."""
        size = self._size
        while True:
            lines = wrapped(self.text(), self.width(), theme.px(size), bold=self._is_lead)
            most = max(int((self.height() + 1) / theme.px(size * _LEADING)), 1)
            if len(lines) <= most or size <= _SMALLEST:
                last = min(most, len(lines)) - 1
                return [*lines[:last], " ".join(lines[last:])], size
            size -= 1

    def paintEvent(self, event: QPaintEvent) -> None:
        lines, size = self.lines()
        with Ink.on(self) as ink:
            color = ink.theme.text if self._is_lead else ink.theme.muted
            leading = theme.px(size * _LEADING)
            top = (self.height() - len(lines) * leading) / 2 if self._is_centered else 0
            for row, line in enumerate(lines):
                y = top + (row + 0.5) * leading
                ink.text(0, y, line, size, color, bold=self._is_lead, room=self.width(), plain=True)
