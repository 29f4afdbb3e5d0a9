"""A grid of text cells from any format, before anything is made of its columns."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from operator import itemgetter

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.whites import WhiteSpec
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Ambiguous, Preview, check_count
from cam16_explorer.text.numbers import quoted, read_number

from .columns import find_layouts

Row = tuple[int, list[str]]  # its place in the file, and its cells

_CELLS_AT_ONCE = 200_000
_SUMS = ("total", "totals", "sum", "grand total")


@dataclass(frozen=True)
class Table:
    kind: str
    header: Sequence[str]  # empty strings where the file names no columns
    rows: Callable[[], Iterator[Row]]  # called for each pass, so that no large file is held twice
    unit: str = "line"
    keywords: dict[str, str] = field(default_factory=dict)  # in upper case, as CGATS has them
    own_white: WhiteSpec | None = None  # stated beside XYZ that is known to be on its scale
    is_cgats: bool = False
    whole_rows: bool = False  # whether a row that is short may have lost a cell in its middle
    objection: Callable[[int, list[str]], str] | None = None  # why a row must be left out

    @cached_property
    def preview(self) -> Preview:
        return Preview(self.header, [cells for _, cells in islice(self.rows(), 50)])

    def question(self, words: str, choice: str) -> Ambiguous:
        return Ambiguous(words, choice, self.preview)

    def label(self, column: int) -> str:
        name = self.header[column]
        repeated = not name or list(self.header).count(name) > 1
        return f"{name} (column {column + 1})".strip() if repeated else name

    def sound_rows(self, skipped: dict[int, str]) -> Iterator[Row]:
        """The rows that line up with the header, padded to its width."""
        width = len(self.header)
        for place, cells in self.rows():
            if cells and cells[0].strip().lower() in _SUMS:
                skipped[place] = "it is a total, not a color."
                continue
            if len(cells) != width:
                if any(map(str.strip, cells[width:])) or (len(cells) < width and self.whole_rows):
                    skipped[place] = f"it has {len(cells)} cells, where {width} are expected."
                    continue
                cells = cells + [""] * (width - len(cells))
            if self.objection and (reason := self.objection(place, cells)):
                skipped[place] = reason
            else:
                yield place, cells


@dataclass
class Numbers:
    """Some of a table's columns as numbers; NaN where a cell holds none."""

    values: Array
    places: list[int]
    names: list[str]
    skipped: dict[int, str]  # by place; covers the required columns
    percent: bool  # whether required cells carry a percent sign


def read_numbers(table: Table, columns: Sequence[int], required: int, names: int | None) -> Numbers:
    """Of `columns`, the first `required` must hold a number, or the row is noted as skipped."""
    result = Numbers(np.empty((0, len(columns))), [], [], {}, False)
    blocks, pick = [result.values], itemgetter(*columns, columns[0])
    rows = table.sound_rows(result.skipped)
    while chunk := list(islice(rows, max(1, _CELLS_AT_ONCE // len(table.header)))):
        cells = [pick(row)[:-1] for _, row in chunk]
        block = _as_floats(cells)
        units = [*cells[0][:required], table.header[columns[0]]]
        result.percent |= "%" in "".join(units)
        sound = np.isfinite(block[:, :required])
        for row in np.flatnonzero(~sound.all(axis=1)):
            column = int(sound[row].argmin())
            cell = cells[row][column].strip()
            holds = f"holds {quoted(cell)}, which is not a number" if cell else "is empty"
            if not sound[row].any() and _is_another_header(chunk[row][1]):
                raise InputError(
                    f"A second table, with other columns, starts in {table.unit} {chunk[row][0]}. "
                    "Put each table in a file of its own."
                )
            result.skipped[chunk[row][0]] = f"{table.label(columns[column])} {holds}."
        # A spoiled row must have no say in the scale.
        block[~sound.all(axis=1)] = np.nan
        blocks.append(np.where(np.isfinite(block), block, np.nan))
        result.places += [place for place, _ in chunk]
        result.names += ["" if names is None else row[names] for _, row in chunk]
        check_count(len(result.places))
    result.values = np.concatenate(blocks)
    return result


def _is_another_header(cells: list[str]) -> bool:
    return len(set(cells)) > 2 and bool(find_layouts(cells).keys() - {"text"})


def _as_floats(cells: list[tuple[str, ...]]) -> Array:
    flat = [cell for row in cells for cell in row]
    joined = "\n".join(flat)
    try:
        if "_" in joined:  # Python would read 1_0 as 10.
            raise ValueError
        plain = joined.replace(",", ".").split("\n") if "," in joined else flat
        return np.array(plain, dtype=float).reshape(len(cells), len(cells[0]))
    except ValueError:
        return np.array([as_number(cell) for cell in flat]).reshape(len(cells), -1)


def as_number(cell: str) -> float:
    try:
        return read_number(cell.strip().removesuffix("%").removesuffix("°"))
    except InputError:
        return np.nan
