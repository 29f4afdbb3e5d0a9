"""The color field: a swatch, the text, and a note on how the text was read."""

import numpy as np
from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QPaintEvent

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink

from .fields import Field


class ColorField(Field):
    pasted = Signal()

    def __init__(self, width: int) -> None:
        super().__init__(width)
        self._XYZ: Array = np.zeros(3)
        self.note = ""
        self._selected_automatically = False
        self.selectionChanged.connect(self._on_user_selection)

    def show_color(self, text: str, XYZ: Array, note: str) -> None:
        if note != self.note or not np.array_equal(XYZ, self._XYZ):
            self._XYZ = XYZ
            self.note = note
            self.setAccessibleDescription(note)
            self.update()
        if self.textMargins().left() != theme.px(24):
            self.setTextMargins(theme.px(24), 0, 0, 0)
        before = self.text()
        self.show_text(text)
        if self.text() != before:
            self._selected_automatically = True

    def _on_user_selection(self) -> None:
        self._selected_automatically = False

    def wants_copy(self) -> bool:
        """New text is selected so that typing replaces it. Copy then still means the color."""
        return super().wants_copy() and not self._selected_automatically

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.SelectAll):
            self._on_user_selection()
        # Unless the user is in the middle of typing, a paste is a whole color or table.
        replaces_all = not self.isModified() or self.selectedText() == self.text()
        if event.matches(QKeySequence.StandardKey.Paste) and replaces_all:
            self.discard_typing()
            self.pasted.emit()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with Ink.on(self) as ink:
            k = ink.scale
            y = self.height() / 2
            ink.swatch(QRectF(6 * k, y - 9 * k, 18 * k, 18 * k), self._XYZ, radius=4)
            room = self.width() - self.fontMetrics().horizontalAdvance(self.text()) - 56 * k
            if room > 70 * k and not self.isModified():
                x = self.width() - 9 * k
                ink.text(x, y, self.note, size=12, color=ink.theme.muted, align=1, room=room)
