"""What every reader takes and gives."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from cam16_explorer import files
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.lamps import Lamp
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.whites import WhiteSpec, white_from
from cam16_explorer.errors import InputError
from cam16_explorer.text.numbers import counted, read_lone_number

MAX_COLORS = 1_000_000
MAX_COLUMNS = 2500
TOO_MANY_COLORS = f"The file has more than the limit of {MAX_COLORS:,} colors."

_MARKDOWN_FENCE = re.compile(r"^```\w*+[ \t]*+$", re.MULTILINE)
_COMMENT_LINES = re.compile(r"(?:\s*+//.*+\n)++")
_FILLED_LINE = re.compile(r'^[ \t,;"|]*+[^\n]', re.MULTILINE)  # one with more than separators


@dataclass(frozen=True)
class Choices:
    """The user's corrections to how a table is read. What is None is worked out from the file."""

    space: str | None = None  # a key of columns.SPACES
    columns: tuple[str, ...] | None = None  # by header, or by number from 1
    scale: float | None = None  # the value that stands for white, or for full reflectance
    white: WhiteSpec | None = None  # under which the file's values were measured
    names: str | None = None  # the column of names
    sheet: str | None = None
    # Whether spectra go before other columns, and are emission unless the file says otherwise.
    expects_lamp: bool = False


@dataclass(frozen=True)
class Preview:
    """The top of a table, for a user who must say what its columns are."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]


class Ambiguous(InputError):
    """The file can be read in more than one way. The message is the question."""

    def __init__(self, question: str, choice: str, preview: Preview) -> None:
        super().__init__(question)
        # The field of Choices that answers it. "spectra" asks for a `space` of spectra or emission.
        self.choice = choice
        self.preview = preview


@dataclass(frozen=True)
class Source:
    """A file to read, with the model in use and the user's choices."""

    data: bytes
    title: str
    model: Model
    choices: Choices

    @cached_property
    def text(self) -> str:
        text = files.decode(self.data)
        if "```" in text[:2000]:  # copied from Markdown
            text = _MARKDOWN_FENCE.sub("", text)
        comments = _COMMENT_LINES.match(text)
        if comments:
            # Their line ends stay, so that messages give the right line numbers.
            text = "\n" * comments[0].count("\n") + text[comments.end() :]
        if not text or text.isspace():
            raise InputError("The file is empty.")
        return text

    @cached_property
    def head(self) -> str:
        """The start of the text, which is enough to tell the format."""
        return self.text[:200_000].lstrip()


@dataclass
class Imported:
    """The colors of a file, and an account of how they were read."""

    kind: str  # the format, in words
    samples: Samples
    notes: list[str] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)  # each as "line 7: the reason"
    white: WhiteSpec | None = None  # the file's own
    used: Choices = field(default_factory=Choices)
    preview: Preview | None = None  # None where there is nothing to correct
    sheets: Sequence[str] = ()
    are_surfaces: bool = False  # whether the file shows that they are
    lamp: Lamp | None = None  # if the file holds a single emission spectrum

    def summary(self, adopts_white: bool = True, as_surfaces: bool = False) -> list[str]:
        """The account as sentences for the user."""
        lines = [f"Read {counted(len(self.samples), 'color')} from {self.kind}.", *self.notes]
        if self.white is not None:
            label = white_from(self.white).label
            if adopts_white:
                lines.append(f"The file's white, {label}, is now the adopted white.")
            else:
                fate = (
                    "The surfaces are relit by it." if as_surfaces else "XYZ is not adapted to it."
                )
                lines.append(
                    f"The adopted white is the one you gave, not the file's ({label}). {fate}"
                )
        return lines + [f"Skipped {entry}" for entry in self.skipped]


def check_count(count: int) -> None:
    if count > MAX_COLORS:
        raise InputError(TOO_MANY_COLORS)


def check_line_count(text: str, start: int = 0, stop: int | None = None) -> None:
    """Refuse too many rows before any of them is parsed."""
    stop = len(text) if stop is None else stop
    if text.count("\n", start, stop) >= MAX_COLORS:
        for count, _ in enumerate(_FILLED_LINE.finditer(text, start, stop), 1):
            check_count(count)


def lines_of(text: str, start: int = 0, stop: int | None = None) -> Iterator[str]:
    """The lines with their ends, split a megabyte at a time rather than all at once."""
    stop = len(text) if stop is None else stop
    while start < stop:
        line_end = text.find("\n", start + 2**20, stop)
        end = stop if line_end == -1 else line_end + 1
        yield from re.findall(r"[^\n]*\n|[^\n]+", text[start:end])
        start = end


def read_scale(text: str) -> float:
    scale = read_lone_number(text)
    if scale <= 0:
        raise InputError("The scale must be above 0.")
    return scale
