"""A grid of text cells from any format, before anything is made of its columns."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from itertools import chain, islice
from operator import itemgetter
from typing import Any

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.samples import Indexes
from cam16_explorer.colorimetry.whites import WhiteSpec
from cam16_explorer.errors import InputError
from cam16_explorer.readers.account import Account, check_count
from cam16_explorer.readers.base import Ambiguous, Preview
from cam16_explorer.text.numbers import quoted, read_number
from cam16_explorer.text.spreadsheets import undefused

from .columns import offers_numbers

Row = tuple[int, list[str]]  # its place in the file, and its cells

TOO_LARGE = "its numbers are too large."
_CELLS_AT_ONCE = 200_000
_SUMS = ("total", "totals", "sum", "grand total")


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
        return Preview(self.header, [cells for _, cells in islice(self.rows(), 50)])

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

    def column_matching(self, pattern: str) -> int | None:
        for column, label in enumerate(self.header):
            if re.fullmatch(pattern, label.strip(), re.IGNORECASE):
                return column
        return None

    def values_under(self, pattern: str) -> set[str]:
        """The distinct values at the top of the first column whose header matches."""
        column = self.column_matching(pattern)
        if column is None:
            return set()
        return {row[column].strip() for row in self.preview.rows if column < len(row)}

    def sound_rows(self, skipped: dict[int, str]) -> Iterator[Row]:
        """The rows that line up with the header, padded to its width.

        The reason for leaving out any other row is put into `skipped`, under the row's place.
        """
        width = len(self.header)
        for place, cells in self.rows():
            if cells and cells[0].strip().lower() in _SUMS:
                skipped[place] = "it is a total, not a color."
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


@dataclass
class Numbers:
    """Some of a table's columns as numbers; NaN where a cell holds none."""

    values: Array  # (rows, columns)
    places: list[int]  # of each row in the file
    names: list[str]
    skipped: dict[int, str]  # by place; covers the required columns
    percent: bool  # whether required cells carry a percent sign


def read_numbers(table: Table, columns: Sequence[int], required: int, names: int | None) -> Numbers:
    """Read three or more columns. A row is skipped unless the first `required` hold numbers."""
    blocks = [np.empty((0, len(columns)))]
    places: list[int] = []
    row_names: list[str] = []
    skipped: dict[int, str] = {}
    percent = False

    pick_columns = itemgetter(*columns)
    rows = table.sound_rows(skipped)
    rows_at_once = max(1, _CELLS_AT_ONCE // len(table.header))
    while chunk := list(islice(rows, rows_at_once)):
        picked = [pick_columns(cells) for _, cells in chunk]
        block = _as_floats(picked)
        if "%" in "".join(picked[0][:required]):
            percent = True

        is_number = np.isfinite(block[:, :required])
        is_spoiled = ~is_number.all(axis=1)
        for row in np.flatnonzero(is_spoiled):
            place, cells = chunk[row]
            if not is_number[row].any():
                _refuse_another_header(table, place, cells)
            first_bad_column = columns[is_number[row].argmin()]
            skipped[place] = _why_no_number(table, cells, first_bad_column)
        # A spoiled row must have no say in the scale.
        block[is_spoiled] = np.nan

        blocks.append(np.where(np.isfinite(block), block, np.nan))
        places += [place for place, _ in chunk]
        if names is None:
            row_names += [""] * len(chunk)
        else:
            row_names += [cells[names] for _, cells in chunk]
        check_count(len(places))
    return Numbers(
        values=np.concatenate(blocks),
        places=places,
        names=row_names,
        skipped=skipped,
        percent=percent,
    )


def account_for_rows(
    table: Table, numbers: Numbers, colorless: Indexes, reason: str, account: Account
) -> None:
    """Record each row that gave no color. `reason` is for those whose cells were all numbers."""
    skipped = {numbers.places[row]: reason for row in colorless.tolist()} | numbers.skipped
    for place, own_reason in sorted(skipped.items()):
        account.skip(f"{table.unit} {place}", own_reason)


def _why_no_number(table: Table, cells: list[str], column: int) -> str:
    cell = cells[column].strip()
    if not cell:
        return f"{table.label(column)} is empty."
    return f"{table.label(column)} holds {quoted(cell)}, which is not a number."


def _refuse_another_header(table: Table, place: int, cells: list[str]) -> None:
    if len(set(cells)) > 2 and offers_numbers(cells):
        raise InputError(
            f"A second table, with other columns, starts in {table.unit} {place}. "
            "Put each table in a file of its own."
        )


def _as_floats(rows: list[tuple[str, ...]]) -> Array:
    """The cells as an array of the same shape, with NaN where a cell holds no number."""
    shape = (len(rows), len(rows[0]))
    cells = list(chain.from_iterable(rows))
    joined = "\n".join(cells)
    # NumPy converts plain numbers all at once, which is much faster. But it would read 1_0 as 10.
    if "_" not in joined:
        with_points = joined.replace(",", ".").split("\n") if "," in joined else cells
        with suppress(ValueError):
            return np.array(with_points, dtype=float).reshape(shape)
    return np.array([as_number(cell) for cell in cells]).reshape(shape)


def as_number(cell: str) -> float:
    """The number in a cell, without its % or ° sign. NaN if the cell holds none."""
    try:
        return read_number(cell.strip().removesuffix("%").removesuffix("°"))
    except InputError:
        return np.nan


def sample_name(cell: str, fallback: object) -> str:
    return undefused(cell).strip() or str(fallback)


def sample_names(cells: list[str]) -> list[str]:
    """A row without a name has its number. Few names need the slower care of `sample_name`."""
    return [
        name if (name := cell.strip()) and name[0] != "'" else sample_name(cell, row)
        for row, cell in enumerate(cells, 1)
    ]
