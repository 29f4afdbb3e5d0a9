"""Write results as text, CSV or JSON, each with its model and conditions."""

import csv
import io
import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from cam16_explorer.analysis.results import Results
from cam16_explorer.appearance.hue import composition
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.progress import Report
from cam16_explorer.text import conditions
from cam16_explorer.text.bulk_numbers import exact_rows
from cam16_explorer.text.numbers import exact, fixed, printable
from cam16_explorer.text.spreadsheets import all_defused
from cam16_explorer.version import __version__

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
    return [results.names, *_number_cells(_numbers(results).T), *_text_columns(results)]


def _numbers(results: Results) -> Array:
    """XYZ and the correlates, shaped (rows, columns)."""
    return np.column_stack([results.XYZ, *results.look.values()])


def _text_columns(results: Results) -> list[Sequence[str | None]]:
    """Hc, hex and status."""
    # A composition depends only on the whole number, so few have to be worked out.
    distinct, places = np.unique(results.look["H"].round(), return_inverse=True)
    compositions = np.array([composition(H) or None for H in distinct.tolist()], dtype=object)
    return [compositions[places].tolist(), results.hexes(), results.statuses()]


def _number_cells(numbers: Array) -> list[list[float | None]]:
    cells = numbers.astype(object)
    cells[~np.isfinite(numbers)] = None
    return list(cells.tolist())


def _daylight_keys(results: Results) -> tuple[str, ...]:
    return conditions.DAYLIGHT_COLUMNS if results.are_surfaces else ()


def _daylight_columns(results: Results) -> list[list[float | None]]:
    return _number_cells(results.display_XYZ.T) if results.are_surfaces else []


def in_parts(results: Results, report: Report) -> Iterator[Results]:
    """The results a block of rows at a time, so that a large table is never held as text."""
    for start in range(0, len(results), _ROWS_AT_ONCE):
        report(start / len(results))
        yield results.part(start, start + _ROWS_AT_ONCE)


def csv_text(rows: Iterable[Iterable[Any]]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows(rows)
    return buffer.getvalue()


def flat_header(results: Results) -> list[str]:
    """That of a spreadsheet. The conditions are columns, so that they survive sorting and merging."""
    return [*keys(results.model), *condition_cells(results), *_daylight_keys(results)]


def flat_rows(results: Results, stated: Iterable[object]) -> Iterator[tuple[Any, ...]]:
    """The rows below `flat_header`. `stated` has the cells of the conditions."""
    shared = [[cell] * len(results) for cell in stated]
    return zip(*columns(results), *shared, *_daylight_columns(results), strict=True)


def write_csv(results: Results, report: Report) -> Iterator[str]:
    """The lines are joined here, since the csv module would spell each number alone, and slowly."""
    yield csv_text([flat_header(results)])
    stated = csv_text([condition_cells(results).values()]).rstrip("\n")
    for part in in_parts(results, report):
        pieces = [
            _csv_cells(all_defused(part.names)),
            exact_rows(_numbers(part)),
            *map(_csv_cells, _text_columns(part)),
            [stated] * len(part),
        ]
        if part.are_surfaces:
            pieces.append(exact_rows(part.display_XYZ))
        yield "\n".join(map(",".join, zip(*pieces, strict=True))) + "\n"


def _csv_cells(texts: Sequence[str | None]) -> list[str]:
    cells = [text or "" for text in texts]
    return list(map(_csv_cell, cells)) if _needs_quotes("".join(cells)) else cells


def _needs_quotes(text: str) -> bool:
    return any(mark in text for mark in '",\r\n')


def _csv_cell(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if _needs_quotes(text) else text


def write_json(results: Results, report: Report) -> Iterator[str]:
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
    for part in in_parts(results, report):
        rows = zip(*columns(part), *_daylight_columns(part), strict=True)
        lines = [json.dumps(dict(zip(header, row, strict=True))) for row in rows]
        yield separator + ",\n    ".join(lines)
        separator = ",\n    "
    yield "\n  ]\n}\n"


def write_text(results: Results, report: Report) -> Iterator[str]:
    """A caption, and then a table in aligned columns."""
    longest_name = max(len(name) for name in ["name", *results.names])
    name_width = min(longest_name, 32)
    yield conditions.caption(results.model, results.are_surfaces).replace("²", "2") + "\n"
    yield _text_line(keys(results.model), name_width)
    for part in in_parts(results, report):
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
