"""Set a line of text with its symbols, measure it, and break a paragraph into lines."""

import re
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetricsF

from . import markup, theme

_BACK_ROW = 22  # pixels
# Any space, except one between L_A, Y_b or a caption's D and its number.
_BETWEEN_WORDS = re.compile(r"(?<!L_A)(?<!Y_b)(?<!, D)\s+|\s+(?!\d)")


class Run(NamedTuple):
    """A stretch of text in one font. x and y lead from the line's left middle to its baseline."""

    text: str
    font: QFont
    x: float
    y: float


def _subscript_pixels(pixels: int) -> int:
    """Type that is large enough for a back row keeps its subscripts so."""
    smaller = round(pixels * 0.74)
    return max(smaller, _BACK_ROW) if pixels >= _BACK_ROW else smaller


@lru_cache(maxsize=4096)
def runs_of(text: str, pixels: int, bold: bool, plain: bool) -> tuple[list[Run], float]:
    """A line of text as runs, and its width in pixels."""
    parts = [(text, "plain")] if plain else markup.pieces(text)
    runs = []
    x = 0.0
    for part, style in parts:
        if not part:
            continue
        if style == "subscript":
            font = theme.font(_subscript_pixels(pixels), bold)
            baseline = pixels * 0.56
        else:
            font = theme.font(pixels, bold, italic=style == "symbol")
            baseline = pixels * 0.36
        runs.append(Run(part, font, x, baseline))
        x += QFontMetricsF(font).horizontalAdvance(part)
    return runs, x


def fitted_runs(
    text: str, pixels: int, bold: bool, plain: bool, room: float
) -> tuple[list[Run], float]:
    """As `runs_of`, but cut short with an ellipsis if the text is wider than `room`."""
    runs, width = runs_of(text, pixels, bold, plain)
    if width <= room + 1:
        return runs, width
    metrics = QFontMetricsF(theme.font(pixels, bold))
    if plain:  # Names often differ only at their ends.
        short = metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, room)
    else:
        short = metrics.elidedText(markup.as_plain(text), Qt.TextElideMode.ElideRight, room)
    return runs_of(short, pixels, bold, plain=True)


def for_pdf(runs: list[Run]) -> tuple[list[Run], float]:
    """The same line in ordinary glyphs, and its width.

    In a PDF, digits of one width and the raised hyphen of "CAM16-UCS" cannot be searched or copied.
    """
    plain_runs, x = [], 0.0
    for run in runs:
        font = QFont(run.font)
        font.clearFeatures()
        font.setFeature(QFont.Tag("calt"), 0)
        plain_runs.append(Run(run.text, font, x, run.y))
        x += QFontMetricsF(font).horizontalAdvance(run.text)
    return plain_runs, x


def text_width(text: str, pixels: int, bold: bool = False) -> float:
    _, width = runs_of(text, pixels, bold, False)
    return width


@lru_cache(maxsize=256)
def wrapped(text: str, room: float, pixels: int, bold: bool = False) -> tuple[str, ...]:
    """The text broken at spaces into lines that are at most `room` pixels wide.

    The symbol of a condition stays with its number.
    """
    lines = [""]
    for word in _BETWEEN_WORDS.split(text.strip()):
        longer = f"{lines[-1]} {word}".lstrip()
        if lines[-1] and text_width(longer, pixels, bold) > room:
            lines.append(word)
        else:
            lines[-1] = longer
    return tuple(lines)
