"""The color in each notation. Every row copies, and those that designers use can be typed in."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QSizePolicy

from cam16_explorer.analysis.editing import edited
from cam16_explorer.gui.widgets.basics import label, named, row
from cam16_explorer.gui.widgets.buttons import CopyButton, ValueRow
from cam16_explorer.gui.widgets.fields import Field
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.text.notations import NOTATIONS

EDITABLE = ("hex", "rgb", "hsl", "oklch")


def copying_row(panel: Panel, key: str) -> ValueRow:
    notation = NOTATIONS[key]
    tip = f"Click to copy the color as {notation.label}."
    value_row = named(ValueRow(notation.label), key, notation.label, tip)
    panel.click(value_row, lambda: panel.copy(notation.copied(panel.store.scene)))
    return value_row


class EditableRow(QFrame):
    """A field, with a button that copies. The hex code is large, and needs no name."""

    def __init__(self, panel: Panel, key: str) -> None:
        super().__init__()
        self._store = panel.store
        self._notation = notation = NOTATIONS[key]
        tip = f"The color as {notation.label}. Type here to change it."
        self.field = named(Field(112), key, notation.label, tip)
        panel.on(self.field.entered, self._enter, self.field)
        words = f"Copy as {notation.label}"
        copy = named(CopyButton(), f"{key}.copy", words, f"Copy the color as {notation.label}.")
        panel.click(copy, lambda: panel.copy(notation.copied(panel.store.scene)))
        if key == "hex":
            self.field.setProperty("role", "hex")
            self.field.set_size(112, height=28)
            self.setLayout(row(self.field, copy, gap=2))
        else:
            self.field.setProperty("role", "value")
            self.field.set_size(150, height=20)
            self.field.setAlignment(Qt.AlignmentFlag.AlignRight)
            name = label(notation.label, "name")
            name.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
            name.setIndent(2)
            self.setLayout(row(name, copy, self.field, gap=2))

    def _enter(self, text: str) -> None:
        before = self._store.scene
        reading = self._notation.read(text, before.model)
        self._store.apply(edited(before, replace(before, color=reading.color)))
        if reading.caveat:
            self._store.status_message.emit(f"{' '.join(text.split())}: {reading.note}.")

    def begin_typing(self, text: str) -> None:
        self.show()
        self.field.setFocus()
        self.field.selectAll()
        self.field.insert(text)

    def show_value(self, name: str, value: str) -> None:
        self.field.show_text(value)
