"""The stage's sentence or two, as large as they can be."""

from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

from cam16_explorer.gui.style import markup, theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.lettering import wrapped

_HEIGHT = 62
_LEADING = 1.28


class _Type(NamedTuple):
    size: float
    bold: bool
    most_lines: int


_TYPES = (_Type(18, True, 2), _Type(15, True, 3), _Type(13.5, False, 3), _Type(12, False, 4))


class Caption(QLabel):
    """A text that is too long even for the smallest type is shown a page at a time."""

    def __init__(self) -> None:
        super().__init__()
        self._marked_up = ""
        self.page = 0
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(1, theme.px(_HEIGHT))

    minimumSizeHint = sizeHint

    def show_text(self, text: str) -> None:
        self._marked_up = text
        self.setText(markup.as_plain(text))

    def pages(self) -> tuple[list[tuple[str, ...]], _Type]:
        """The lines of each page, and their type."""
        for kind in _TYPES:
            lines = wrapped(self._marked_up, self.width(), theme.px(kind.size), kind.bold)
            if len(lines) <= kind.most_lines:
                break
        starts = range(0, len(lines), kind.most_lines)
        return [lines[start : start + kind.most_lines] for start in starts], kind

    def turn(self, step: int) -> bool:
        """Go to the next or the previous page, if there is one."""
        pages, _ = self.pages()
        if not 0 <= self.page + step < len(pages):
            return False
        self.page += step
        self.update()
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        pages, kind = self.pages()
        lines = pages[min(self.page, len(pages) - 1)]
        pitch = kind.size * _LEADING * theme.current().scale
        top = (self.height() - pitch * len(lines)) / 2
        with Ink.on(self) as ink:
            for row, line in enumerate(lines):
                y = top + (row + 0.5) * pitch
                ink.text(0, y, line, kind.size, bold=kind.bold, room=self.width())
