"""Ask whether a file's spectra are reflectance or lights."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QWidget

from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, row
from cam16_explorer.readers.base import Ambiguous, Choices

_MEANINGS = (
    "Reflectance is the share of light that paper, paint or a filter passes on, and it is viewed "
    "under the lamp. A light is the power that a lamp or a screen sends out, and no lamp is applied."
)


class SpectraKindDialog(QDialog):
    answered = Signal(object)  # the user's Choices

    def __init__(self, parent: QWidget, title: str, question: Ambiguous, choices: Choices) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(f"How to read {title}")
        self._choices = choices
        heading = label(role="title", wrap=True)
        heading.setText(str(question))
        meanings = label(_MEANINGS, role="muted", wrap=True)
        cancel = button("Cancel", "import.cancel", "Leave the scene as it is.")
        cancel.clicked.connect(self.reject)
        reflectance = button("Reflectance", "import.spectra", "Read them as surfaces or filters.")
        reflectance.clicked.connect(lambda: self._answer("spectra"))
        lights = button("Lights", "import.emission", "Read them as the power of lights.")
        lights.clicked.connect(lambda: self._answer("emission"))
        buttons = row(STRETCH, cancel, reflectance, lights)
        self.setLayout(column(heading, meanings, buttons, gap=12, margin=16))
        self.resize(theme.px(680), theme.px(140))

    def _answer(self, space: str) -> None:
        self.accept()
        self.answered.emit(replace(self._choices, space=space))
