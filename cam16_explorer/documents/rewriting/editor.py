"""What the editor of each format offers."""

import re
from abc import ABC, abstractmethod
from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple

from cam16_explorer import files
from cam16_explorer.colorimetry.arrays import Array

_LINE_END = re.compile(r"\r+\n|[\r\n]")  # as the readers count lines


class Impossible(Exception):
    """This edit cannot be made in this file. The message finishes "... because"."""


class Statement(NamedTuple):
    """The stretch of the file that names one color and gives its value."""

    start: int
    stop: int
    group: Hashable  # Statements of one group may change places.


class Splice(NamedTuple):
    start: int
    stop: int
    text: str


class NewColor(NamedTuple):
    name: str
    XYZ: Array
    alpha: float


class Editor(ABC):
    """A place is what the format's reader has noted for a color."""

    holds_only_sRGB = False

    def __init__(self, content: bytes, places: Mapping[int, Any]) -> None:
        self.places = places
        self.text, self.encoding = self.decoded(content)
        line_end = _LINE_END.search(self.text)
        self.line_end = line_end[0] if line_end else "\n"
        self.line_starts = [0, *(found.end() for found in _LINE_END.finditer(self.text))]

    def decoded(self, content: bytes) -> tuple[str, str]:
        return files.decode_reversibly(content)

    def indent_at(self, position: int) -> str:
        """What goes between two statements there: a new line with its indent, or else a space."""
        before = self.text[max(position - 200, 0) : position]
        indent = re.search(r"[\r\n]([ \t]*)\Z", before)
        return self.line_end + indent[1] if indent else " "

    @abstractmethod
    def statement(self, place: Any) -> Statement:
        """Raises Impossible if the color has none of its own."""

    @abstractmethod
    def recolored(self, place: Any, statement: str, XYZ: Array, alpha: float) -> str: ...

    @abstractmethod
    def renamed(self, place: Any, statement: str, old: str, new: str) -> str:
        """`old` and `new` are the sample's whole names."""

    @abstractmethod
    def additions(self, colors: list[NewColor]) -> list[Splice]: ...

    def removal(self, statement: Statement) -> Splice:
        """A statement that has a line to itself takes the line along."""
        indent = self.indent_at(statement.start)
        is_last_on_line = re.compile(r"[ \t]*(?:[\r\n]|\Z)").match(self.text, statement.stop)
        start = statement.start
        if indent != " " and is_last_on_line:
            start -= len(indent)
        return Splice(start, statement.stop, "")

    def side_effects(self) -> list[str]:
        """A sentence for each change that the edits have brought along."""
        return []

    def finished(self, text: str) -> str:
        """The edited text, with what has to follow the edits elsewhere in it."""
        return text
