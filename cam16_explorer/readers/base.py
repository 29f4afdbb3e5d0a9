"""What every reader takes and gives."""

import io
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any

from cam16_explorer import files
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.lamps import Lamp
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.whites import White, WhiteSpec
from cam16_explorer.errors import InputError
from cam16_explorer.progress import Report, report_nothing
from cam16_explorer.text.numbers import read_lone_number

from .account import MAX_COLORS, TOO_MANY_COLORS, Account, Origin

MAX_COLUMNS = 2500
TOO_MANY_COLUMNS = f"The table has more than the limit of {MAX_COLUMNS:,} columns."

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
    # For a second set, the white of the first. It takes the place of the adopted one.
    first_white: White | None = None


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
    """A file to read, with the model in use and the user's choices. Its reader fills `account`."""

    data: bytes
    title: str
    model: Model
    choices: Choices
    as_surfaces: bool = False  # It changes only what is worth a warning.
    report: Report = report_nothing
    account: Account = field(default_factory=Account)

    @property
    def whose_white(self) -> str:
        """What the notes call the white of `model`."""
        return "the adopted" if self.choices.first_white is None else "the first set's"

    @cached_property
    def text(self) -> str:
        text, is_guessed = files.decode_or_guess(self.data)
        if is_guessed:
            self.account.assume(
                "The file is not UTF-8, so its encoding is guessed to be Windows-1252. "
                "If names look garbled, save it as UTF-8."
            )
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

    def lines(self, start: int = 0, stop: int | None = None) -> Iterator[str]:
        """The text's lines with their ends. Going through them reports the progress."""
        return lines_of(self.text, start, stop, self.report)


@dataclass
class Imported:
    """The colors of a file, and an account of how they were read."""

    kind: str  # the format, in words
    samples: Samples
    account: Account
    white: WhiteSpec | None = None  # the file's own
    white_origin: Origin = Origin.FILE
    # What else it says of how it is viewed, by "L_A", "Y_b", "surround", "D", "model" and "as".
    viewing: dict[str, Any] = field(default_factory=dict)
    used: Choices = field(default_factory=Choices)
    preview: Preview | None = None  # None where there is nothing to correct
    sheets: Sequence[str] = ()
    are_surfaces: bool = False  # whether the file shows that they are
    is_of_display: bool = False  # whether it shows that they were measured on a display
    lamp: Lamp | None = None  # if the file holds a single emission spectrum
    why_no_lamp: str = ""  # if that spectrum cannot be one
    # Where in the file each color stands, in the terms of its format, for those that can be edited.
    places: Mapping[int, Any] = field(default_factory=dict)

    @property
    def skipped(self) -> list[str]:
        return self.account.skipped


def check_line_count(text: str, start: int = 0, stop: int | None = None) -> None:
    """Refuse too many rows before any of them is parsed."""
    stop = len(text) if stop is None else stop
    if text.count("\n", start, stop) >= MAX_COLORS:
        check_matches(_FILLED_LINE, text[start:stop])


def check_matches(pattern: re.Pattern[str], text: str) -> None:
    """Refuse a text in which a pattern, such as the start of a color, is found too often."""
    beyond_limit = islice(pattern.finditer(text), MAX_COLORS, None)
    if next(beyond_limit, None):
        raise InputError(TOO_MANY_COLORS)


def lines_of(
    text: str, start: int = 0, stop: int | None = None, report: Report = report_nothing
) -> Iterator[str]:
    """The lines with their ends, split a part at a time rather than all at once."""
    stop = len(text) if stop is None else stop
    while start < stop:
        report(start / len(text))
        line_end = text.find("\n", start + 2**17, stop)
        end = stop if line_end == -1 else line_end + 1
        yield from io.StringIO(text[start:end])
        start = end


def read_scale(text: str) -> float:
    scale = read_lone_number(text)
    if scale <= 0:
        raise InputError("The scale must be above 0.")
    return scale
