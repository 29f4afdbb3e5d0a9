"""Split text into rows of cells, by the separator that gives it the shape of a table."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Source, lines_of

from .grid import PlainText, Row

_SEPARATORS = ("\t", ";", ",", "|", " ")  # in order of preference
_TOP_ROWS = 400
_TOP_CHARACTERS = 1_000_000
_CELLS_TO_JUDGE = 30  # in a row
NUMBER = re.compile(r"\s*+[-+−–]?(?:\d++[.,]?\d*+|[.,]\d++)(?:[eE][-+]?\d++)?\s*+[%°]?\s*+")
HEX = re.compile(r"[\s`]*+#(?:[0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})[\s`]*+")
_LABEL_WITH_UNIT = re.compile(r"[^\s#]\S*(?: [(\[][^)\]]*[)\]]| %(?!\S))?")
# What is left where the decimal commas of "1,5;2,5" are taken for separators.
_HALVES_OF_TWO_NUMBERS = re.compile(r"\d+(?:[eE][-+]?\d+)?%?[\t; ]+[-+−]?\d+")


@dataclass(frozen=True)
class Splitting:
    """A text as one separator divides it."""

    source: Source
    separator: str

    @cached_property
    def top(self) -> list[Row]:
        """The first rows that hold anything. A quotation that is left open only ends them."""
        lines = lines_of(self.source.text[:_TOP_CHARACTERS])
        rows: list[Row] = []
        with suppress(InputError):  # The rows up to that place stay in the list.
            rows.extend(islice(self._split(lines, first_line=1), _TOP_ROWS))
        return rows

    @cached_property
    def score(self) -> int:
        """How many whole values the first rows have, of those with several cells."""
        count = 0
        for _, all_cells in self.top:
            cells = all_cells[:_CELLS_TO_JUDGE]
            is_torn = self.separator == "," and any(map(_HALVES_OF_TWO_NUMBERS.fullmatch, cells))
            if len(cells) > 1 and not is_torn:
                count += sum(bool(NUMBER.fullmatch(cell) or HEX.fullmatch(cell)) for cell in cells)
        return count

    @property
    def has_columns(self) -> bool:
        """Whether nearly all of the first rows have the same three or more cells, and values."""
        widths = Counter(len(cells) for _, cells in self.top)
        is_even = any(width > 2 and count > 0.7 * len(self.top) for width, count in widths.items())
        return is_even and self.score > 0

    def start_of(self, line: int) -> int:
        """The place in the text where a line, counted from 1, starts."""
        start = 0
        for _ in range(line - 1):
            start = self.source.text.find("\n", start) + 1 or len(self.source.text)
        return start

    def text_above(self, line: int) -> str:
        return self.source.text[: min(self.start_of(line), 20_000)]

    def rows_from(self, line: int) -> Iterator[Row]:
        """Every row that holds anything, from a line to the end."""
        return self._split(self.source.lines(self.start_of(line)), first_line=line)

    def plain_from(self, line: int) -> PlainText | None:
        """None where only `rows_from` reads the text rightly: with spaces before cells or quotes."""
        text = self.source.text
        start = self.start_of(line)
        if self.separator == " " or f'{self.separator} "' in text or '\n "' in text:
            return None
        line_count = text.count("\n", start, len(text.rstrip("\n"))) + 1
        return PlainText(partial(self.source.lines, start), self.separator, line, line_count)

    def _split(self, lines: Iterable[str], first_line: int) -> Iterator[Row]:
        if self.separator == " ":
            lines = (line.replace("\t", " ").strip() + "\n" for line in lines)
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=True)
        number = first_line  # A quoted cell may hold line ends, so a row may have several lines.
        try:
            for cells in reader:
                following = first_line + reader.line_num
                if following > number + 1:
                    self._require_closed(number, following)
                if cells and (cells[0].strip() or "".join(cells).strip()):
                    yield number, cells
                number = following
        except csv.Error:
            raise InputError(f"A quotation mark near line {number} is never closed.") from None

    def _require_closed(self, first: int, following: int) -> None:
        """Raise csv.Error if a stray quotation mark has swallowed the lines after it."""
        lines = self._all_lines[first - 1 : following - 1]
        text = [line.strip(" ") + "\n" for line in lines]
        list(csv.reader(text, delimiter=self.separator, skipinitialspace=True, strict=True))

    @cached_property
    def _all_lines(self) -> list[str]:
        return self.source.text.split("\n")


def splittings_of(source: Source) -> list[Splitting]:
    """Those worth trying, with the best first. Spaces never split a file that has a separator."""
    *marked, by_spaces = [Splitting(source, separator) for separator in _SEPARATORS]
    best = max(splitting.score for splitting in marked)
    if by_spaces.score > 2 * best and not any(each.has_columns for each in marked):
        return [by_spaces, *marked]
    good = [splitting for splitting in marked if splitting.score >= 0.8 * best]
    others = [splitting for splitting in marked if splitting not in good]
    return [*good, *others] if best else [*marked, by_spaces]


def with_words_joined(cells: list[str]) -> list[str]:
    """For a row that was split at spaces: words that follow one another are one name."""
    joined: list[str] = []
    was_word = False
    for cell in cells:
        is_word = not (NUMBER.fullmatch(cell) or HEX.fullmatch(cell))
        if is_word and was_word:
            joined[-1] += f" {cell}"
        else:
            joined.append(cell)
        was_word = is_word
    return joined


def as_header(cells: list[str], separator: str) -> list[str]:
    """Without the mark of a comment, and with each unit beside its label where spaces parted them."""
    header = [cell.strip() for cell in cells]
    if separator != " ":
        return [re.sub(r"^(#|//)\s*(?=\w)", "", header[0]), *header[1:]]
    if any(" " in cell for cell in header):  # The labels are quoted.
        return header
    return _LABEL_WITH_UNIT.findall(" ".join(header))
