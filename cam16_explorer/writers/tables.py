"""Write results as text, CSV or JSON, each with its model and conditions."""

import csv
import io
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from cam16_explorer.analysis.results import Results
from cam16_explorer.appearance.hue import composition
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.text import conditions
from cam16_explorer.text.numbers import exact, fixed, printable
from cam16_explorer.text.spreadsheets import defused
from cam16_explorer.version import __version__

Progress = Callable[[int], object]  # is told how many more rows are done

CONDITION_COLUMNS = ("model", "white", "L_A", "Y_b", "surround", "D")
KIND_COLUMN = "as"  # Only a table of surfaces has it.
_ROWS_AT_ONCE = 20_000


def condition_cells(results: Results) -> dict[str, str]:
    """The cells that every row shares, by their columns, with every digit."""
    model = results.model
    vc = model.conditions
    surround = vc.surround if isinstance(vc.surround, str) else exact(vc.surround)
    D = "auto" if vc.D is None else exact(vc.D)
    white = conditions.white_text(vc).replace(",", " ")
    values = [model.id, white, exact(vc.L_A), exact(vc.Y_b), surround, D]
    cells = dict(zip(CONDITION_COLUMNS, values, strict=True))
    if results.are_surfaces:
        cells[KIND_COLUMN] = "surface"
    return cells


def keys(model: Model) -> list[str]:
    return ["name", "X", "Y", "Z", *model.reported_symbols(), "Hc", "hex", "status"]


def columns(results: Results) -> list[Sequence[Any]]:
    """The table's columns in the order of `keys`, with None for a value that does not exist."""
    cells = _number_cells(np.vstack([results.XYZ.T, *results.look.values()]))
    compositions = [composition(H) or None for H in results.look["H"].tolist()]
    return [results.names, *cells, compositions, results.hexes(), results.statuses()]


def _number_cells(numbers: Array) -> list[list[float | None]]:
    cells = numbers.astype(object)
    cells[~np.isfinite(numbers)] = None
    return list(cells.tolist())


def _daylight_keys(results: Results) -> tuple[str, ...]:
    return conditions.DAYLIGHT_COLUMNS if results.are_surfaces else ()


def _daylight_columns(results: Results) -> list[list[float | None]]:
    return _number_cells(results.display_XYZ.T) if results.are_surfaces else []


def in_parts(results: Results, progress: Progress) -> Iterator[Results]:
    """The results a block of rows at a time, so that a large table is never held as text."""
    for start in range(0, len(results), _ROWS_AT_ONCE):
        part = results.part(start, start + _ROWS_AT_ONCE)
        yield part
        progress(len(part))


def csv_text(rows: Iterable[Iterable[Any]]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows(rows)
    return buffer.getvalue()


def write_csv(results: Results, progress: Progress) -> Iterator[str]:
    """The conditions are columns, so that they survive sorting, filtering and merging."""
    shared = condition_cells(results)
    yield csv_text([[*keys(results.model), *shared, *_daylight_keys(results)]])
    for part in in_parts(results, progress):
        names, *other_columns = columns(part)
        safe_names = [defused(name) for name in names]
        stated = [[cell] * len(part) for cell in shared.values()]
        yield csv_text(
            zip(safe_names, *other_columns, *stated, *_daylight_columns(part), strict=True)
        )


def write_json(results: Results, progress: Progress) -> Iterator[str]:
    """One field to a line, and one color to a line."""
    model = results.model
    stated = conditions.to_json(model.conditions)
    fields = {"version": __version__, "model": model.id, "conditions": stated}
    if results.are_surfaces:
        fields[KIND_COLUMN] = "surface"
    yield "{\n"
    for key, value in fields.items():
        yield f'  "{key}": {json.dumps(value)},\n'
    yield '  "colors": ['
    header = [*keys(model), *_daylight_keys(results)]
    separator = "\n    "
    for part in in_parts(results, progress):
        rows = zip(*columns(part), *_daylight_columns(part), strict=True)
        lines = [json.dumps(dict(zip(header, row, strict=True))) for row in rows]
        yield separator + ",\n    ".join(lines)
        separator = ",\n    "
    yield "\n  ]\n}\n"


def write_text(results: Results, progress: Progress) -> Iterator[str]:
    """A caption, and then a table in aligned columns."""
    longest_name = max(len(name) for name in ["name", *results.names])
    name_width = min(longest_name, 32)
    yield conditions.caption(results.model, results.are_surfaces).replace("²", "2") + "\n"
    yield _text_line(keys(results.model), name_width)
    for part in in_parts(results, progress):
        rows = zip(*columns(part), strict=True)
        yield "".join(_text_line(row, name_width) for row in rows)


def _text_line(row: Sequence[str | float | None], name_width: int) -> str:
    name, *numbers, Hc, hex_code, status = [_text_cell(value) for value in row]
    middle = "".join(f" {number:>9}" for number in numbers)
    return f"{printable(name):<{name_width}}{middle}  {Hc:<6}  {hex_code:<7}  {status}\n"


def _text_cell(value: str | float | None) -> str:
    if value is None:
        return "-"
    if isinstance(value, str):
        return value
    return fixed(value, 4)
