"""Read some of a table's columns as numbers."""

import warnings
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, islice
from operator import itemgetter

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.row_conditions import Indexes
from cam16_explorer.errors import InputError
from cam16_explorer.readers.account import Account, check_count

from .columns import offers_numbers
from .grid import STATISTIC, PlainText, Table, as_number

TOO_LARGE = "its numbers are too large."
_CELLS_AT_ONCE = 2000  # With many more, Python's garbage collector would take most of the time.


@dataclass
class Numbers:
    """Some of a table's columns as numbers; NaN where a cell holds none."""

    values: Array  # (rows, columns)
    places: Sequence[int]  # of each row in the file
    names: list[str]
    skipped: dict[int, str]  # by place; covers the required columns
    percent: bool  # whether required cells carry a percent sign


def read_numbers(table: Table, columns: Sequence[int], required: int, names: int | None) -> Numbers:
    """Read three or more columns. A row is skipped unless the first `required` hold numbers."""
    if table.plain is not None and table.objection is None and names not in columns:
        numbers = _read_all_at_once(table, table.plain, columns, names)
        if numbers is not None:
            return numbers
    return _read_row_by_row(table, columns, required, names)


def _read_all_at_once(
    table: Table, plain: PlainText, columns: Sequence[int], names: int | None
) -> Numbers | None:
    """NumPy's parser is four times as fast. None if any line would need a second look."""
    wanted = set(columns)
    kinds: list[type | str] = ["U1"] * len(table.header)  # One letter of any other column will do.
    kinds[0] = object  # It may say that a row is a statistic.
    if names is not None:
        kinds[names] = object
    for column in wanted:
        kinds[column] = float
    try:
        with warnings.catch_warnings(action="ignore"):  # about a table without rows
            records = np.loadtxt(
                plain.lines(),
                dtype=[(str(column), kind) for column, kind in enumerate(kinds)],
                delimiter=plain.separator,
                quotechar='"',
                comments=None,
                ndmin=1,
            )
    except ValueError:
        return None
    values = np.column_stack([records[str(column)] for column in columns])
    has_statistics = 0 not in wanted and STATISTIC.search("\n".join(records["0"].tolist()))
    if len(records) != plain.line_count or has_statistics or not np.isfinite(values).all():
        return None
    return Numbers(
        values=values,
        places=range(plain.first_line, plain.first_line + len(records)),
        names=[""] * len(records) if names is None else records[str(names)].tolist(),
        skipped={},
        percent=False,
    )


def _read_row_by_row(
    table: Table, columns: Sequence[int], required: int, names: int | None
) -> Numbers:
    blocks = [np.empty((0, len(columns)))]
    places: list[int] = []
    row_names: list[str] = []
    skipped: dict[int, str] = {}
    percent = False

    pick_columns = itemgetter(*columns)
    rows = table.usable_rows(skipped)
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
            skipped[place] = table.why_unusable(cells, first_bad_column)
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
