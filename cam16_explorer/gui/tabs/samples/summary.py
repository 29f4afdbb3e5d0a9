"""The card that says what was read from a file, and how."""

import math
from typing import NamedTuple

from PySide6.QtGui import QFont, QFontMetricsF, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QFrame, QPlainTextEdit

from cam16_explorer.colorimetry.lamps import Lamp
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, named, row
from cam16_explorer.readers.base import Imported
from cam16_explorer.readers.summary import Line
from cam16_explorer.text.numbers import printable

_MAX_LINES = 20_000
_MAX_SHOWN_LINES = 8
_MARGIN = 6


class _Reading(NamedTuple):
    imported: Imported
    lines: list[Line]
    can_join: bool


class ImportSummary(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self._readings: list[_Reading] = []  # of the last two files, which may be the two sets
        self._shown: _Reading | None = None
        self._text = named(
            QPlainTextEdit(readOnly=True, undoRedoEnabled=False),
            "samples.summary",
            "Import summary",
            "What was read from the file, and how.",
        )
        self._text.setTabChangesFocus(True)
        self.correct = button(
            "Correct…",
            "samples.correct",
            "Read the file with other columns, another scale or another white.",
            role="small",
        )
        self.dismiss = button("Dismiss", "samples.dismiss", "Hide the summary.", role="small")
        self.use_lamp = button(
            "Use as the lamp", "samples.lamp", "View the color under this light.", role="small"
        )
        tip = "Bring back the samples that were here before, and put these after them."
        self.join = button("Keep both sets", "samples.join", tip, role="small")
        tip = "Bring back the samples that were here before, and compare these with them."
        self.compare = button("Compare the sets", "samples.against", tip, role="small")
        self._buttons = column(
            self.use_lamp, self.compare, self.join, self.correct, self.dismiss, STRETCH, gap=4
        )
        self.setLayout(row(self._text, self._buttons, margin=_MARGIN))

    def add(self, imported: Imported, lines: list[Line], can_join: bool, keeps: Samples) -> None:
        """`keeps` are the samples whose summary is still wanted."""
        new, kept = _Reading(imported, lines, can_join), self._reading_of(keeps)
        self._readings = [new] if kept is None else [new, kept]

    def _reading_of(self, samples: Samples) -> _Reading | None:
        own = (each for each in self._readings if each.imported.samples.data is samples.data)
        return next(own, None)

    def forget_shown(self) -> None:
        self._readings = [each for each in self._readings if each is not self._shown]

    def show_for(self, samples: Samples, can_join: bool) -> None:
        """It is hidden unless it knows how these were read."""
        reading = self._reading_of(samples)
        self.setVisible(reading is not None)
        if reading is not None and reading is not self._shown:
            self._fill(reading.imported, reading.lines)
        self._shown = reading
        for offer in (self.join, self.compare):
            offer.setVisible(can_join and reading is not None and reading.can_join)
        self.use_lamp.setVisible(self.lamp is not None)

    def _fill(self, imported: Imported, lines: list[Line]) -> None:
        self._text.clear()
        cursor = self._text.textCursor()
        cursor.beginEditBlock()
        for index, line in enumerate(lines[:_MAX_LINES]):
            if index > 0:
                cursor.insertBlock()
            cursor.insertText(line.prefix, _style(is_bold=line.is_urgent))
            cursor.insertText(printable(line.text), _style(is_bold=index == 0))
        cursor.endEditBlock()
        self._text.moveCursor(QTextCursor.MoveOperation.Start)
        self.correct.setVisible(imported.preview is not None)

    @property
    def lamp(self) -> Lamp | None:
        return self._shown.imported.lamp if self._shown else None

    def fit_height(self, most: int) -> None:
        """Show whole lines of text within `most` pixels, but never cut off the buttons."""
        line_height = math.ceil(QFontMetricsF(self._text.font()).height())
        frames = 2 * (self.frameWidth() + _MARGIN + self._text.frameWidth())
        # Only the top margin counts: the next line would show through a bottom one.
        padding = frames + round(self._text.document().documentMargin())
        wanted = self._text.blockCount() + 1  # one to spare, for a line that wraps
        fitting = (most - padding) // line_height
        text_height = min(wanted, fitting, _MAX_SHOWN_LINES) * line_height + padding
        buttons_height = self._buttons.sizeHint().height() + frames
        self.setFixedHeight(max(text_height, buttons_height))


def _style(is_bold: bool) -> QTextCharFormat:
    style = QTextCharFormat()
    style.setFontWeight(QFont.Weight.DemiBold if is_bold else QFont.Weight.Normal)
    return style
