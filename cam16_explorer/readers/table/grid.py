"""A grid of text cells from any format, before anything is made of its columns."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from itertools import chain, islice
from typing import Any, NamedTuple

import numpy as np

from cam16_explorer.colorimetry.whites import WhiteSpec
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Ambiguous, Preview
from cam16_explorer.text.numbers import quoted, read_number
from cam16_explorer.text.spreadsheets import undefused

Row = tuple[int, list[str]]  # its place in the file, and its cells

_PREVIEW_ROWS = 50

# The label of a row that sums up others. A mean is a color, and "Std" is a standard.
STATISTIC = re.compile(
    r"^[ ]*+(?:(?:grand )?totals?|sum|sd|st(?:d|andard)?\.? ?dev(?:iation)?\.?|variance"
    r"|delta|diff(?:erence)?|[+-]? ?tolerances?[ +-]*)[ ]*+$",
    re.IGNORECASE | re.MULTILINE,
)


class PlainText(NamedTuple):
    """The lines below a header, which may turn out to need no care at all."""

    lines: Callable[[], Iterator[str]]
    separator: str
    first_line: int
    line_count: int


class Spectra(Enum):
    """What a file says that its spectra are."""

    REFLECTANCE = auto()  # or transmittance
    EMISSION = auto()
    EITHER = auto()  # What it says fits both, so the user must be asked.


@dataclass(frozen=True)
class Table:
    """A header and rows of text cells, with what the file says about them."""

    kind: str
    header: Sequence[str]  # empty strings where the file names no columns
    rows: Callable[[], Iterator[Row]]  # called for each pass, so that no large file is held twice
    plain: PlainText | None = None  # the same rows, where they are lines of text
    unit: str = "line"
    keywords: dict[str, str] = field(default_factory=dict)  # in upper case, as CGATS has them
    own_white: WhiteSpec | None = None  # stated beside XYZ that is known to be on its scale
    viewing: dict[str, Any] = field(default_factory=dict)  # as in Imported
    # What its format lays down where the file says nothing.
    usual_white: str | None = None  # that of XYZ. In CGATS and CxF, Lab alone is always D50.
    usual_XYZ_scale: float | None = None
    usual_spectral_scale: float | None = None
    is_cgats: bool = False
    whole_rows: bool = False  # whether a row that is short may have lost a cell in its middle
    objection: Callable[[int, list[str]], str] | None = None  # why a row must be left out
    spectra_are: Spectra | None = None  # None where the file says nothing
    lux: float | None = None  # a light meter's reading

    @cached_property
    def preview(self) -> Preview:
        return Preview(self.header, [cells for _, cells in islice(self.rows(), _PREVIEW_ROWS)])

    @property
    def first_row(self) -> Sequence[str]:
        """The cells below the header; none if the table is empty."""
        return self.preview.rows[0] if self.preview.rows else []

    def question(self, words: str, choice: str) -> Ambiguous:
        """An error to raise, which asks the user for the field `choice` of Choices."""
        return Ambiguous(words, choice, self.preview)

    def label(self, column: int) -> str:
        """How a message names a column: by its header, with its number if that is not enough."""
        name = self.header[column]
        if name and self.header.count(name) == 1:
            return name
        return f"{name} (column {column + 1})".strip()

    def why_unusable(self, cells: Sequence[str], column: int) -> str:
        """The reason to skip a row whose cell in this column is empty, or is not a number."""
        cell = cells[column].strip()
        if not cell:
            return f"{self.label(column)} is empty."
        return f"{self.label(column)} holds {quoted(cell)}, which is not a number."

    def column_matching(self, pattern: str) -> int | None:
        for column, label in enumerate(self.header):
            if re.fullmatch(pattern, label.strip(), re.IGNORECASE):
                return column
        return None

    def values_under(self, pattern: str) -> set[str]:
        """The distinct values of the first column whose header matches, in the wanted top rows."""
        column = self.column_matching(pattern)
        if column is None:
            return set()
        return {row[column].strip() for row in self._wanted_top_rows if column < len(row)}

    @cached_property
    def _wanted_top_rows(self) -> Sequence[Sequence[str]]:
        if self.objection is None:
            return self.preview.rows
        top = islice(self.rows(), _PREVIEW_ROWS)
        return [cells for place, cells in top if not self.objection(place, cells)]

    def usable_rows(self, skipped: dict[int, str]) -> Iterator[Row]:
        """The rows that line up with the header, padded to its width.

        The reason for leaving out any other row is put into `skipped`, under the row's place.
        """
        width = len(self.header)
        for place, cells in self.rows():
            if cells and STATISTIC.match(cells[0]):
                skipped[place] = f"it is {quoted(cells[0].strip())}, a statistic and not a color."
                continue
            if len(cells) != width:
                too_long = any(cell.strip() for cell in cells[width:])
                too_short = self.whole_rows and len(cells) < width
                if too_long or too_short:
                    skipped[place] = f"it has {len(cells)} cells, where {width} are expected."
                    continue
                cells = cells + [""] * (width - len(cells))
            reason = self.objection(place, cells) if self.objection else ""
            if reason:
                skipped[place] = reason
            else:
                yield place, cells


def keys_of(records: Sequence[Iterable[str]]) -> list[str]:
    """A header for records: every key, in the order in which they first appear."""
    return list(dict.fromkeys(chain.from_iterable(records)))


def cell_at(cells: Sequence[str], column: int | None) -> str:
    """Empty if the row is too short, or if there is no such column."""
    return cells[column] if column is not None and column < len(cells) else ""


def joined_cells(cells: Sequence[str], columns: Iterable[int]) -> str:
    """One text from some of a row's cells, such as the X, Y and Z of a white."""
    return " ".join(cells[column].strip() for column in columns).strip()


def as_number(cell: str) -> float:
    """The number in a cell, without its % or ° sign. NaN if the cell holds none."""
    try:
        return read_number(cell.strip().removesuffix("%").removesuffix("°"))
    except InputError:
        return np.nan


def sample_name(cell: str, fallback: object) -> str:
    return undefused(cell).strip() or str(fallback)


def sample_names(cells: list[str]) -> list[str]:
    """A row without a name has its number. Few tables need the slower care of `sample_name`."""
    names = list(map(str.strip, cells))
    if all(names) and "'" not in "".join(names):
        return names
    return [sample_name(cell, row) for row, cell in enumerate(cells, 1)]
