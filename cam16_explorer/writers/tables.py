"""Write results as text, CSV or JSON, each with its model and conditions."""

import csv
import io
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
from cam16_explorer.text.numbers import fixed, printable
from cam16_explorer.text.spreadsheets import all_defused
from cam16_explorer.version import __version__

from .condition_cells import (
    KIND_COLUMN,
    by_row,
    condition_cells,
    condition_columns,
    own_conditions_json,
)
from .json_lines import BETWEEN_ROWS, field_lines, row_lines

_Cell = str | float | None
_ROWS_AT_ONCE = 20_000


def keys(model: Model) -> list[str]:
    return ["name", "X", "Y", "Z", *model.reported_symbols(), "Hc", "hex", "status"]


def columns(results: Results) -> list[Sequence[Any]]:
    """The table's columns in the order of `keys`, with None for a value that does not exist."""
    return [results.names, *number_cells(_numbers(results).T), *_text_columns(results)]


def _numbers(results: Results) -> Array:
    """XYZ and the correlates, shaped (rows, columns)."""
    return np.column_stack([results.XYZ, *results.look.values()])


def _text_columns(results: Results) -> list[Sequence[str | None]]:
    """Hc, hex and status."""
    # A composition depends only on the whole number, so few have to be worked out.
    distinct, places = np.unique(results.look["H"].round(), return_inverse=True)
    compositions = np.array([composition(H) or None for H in distinct.tolist()], dtype=object)
    return [compositions[places].tolist(), results.hexes(), results.statuses()]


def number_cells(numbers: Array) -> list[Any]:
    """Nested as the array is, with None for a value that does not exist."""
    cells = numbers.astype(object)
    cells[~np.isfinite(numbers)] = None
    return list(cells.tolist())


def _last_numbers(results: Results) -> dict[str, Array]:
    """The columns that only some tables have. They follow all others, which so keep their places."""
    if not results.are_surfaces:
        return results.added
    return (
        dict(zip(conditions.DAYLIGHT_COLUMNS, results.display_XYZ.T, strict=True)) | results.added
    )


def _last_columns(results: Results) -> dict[str, Sequence[Any]]:
    return {key: number_cells(values) for key, values in _last_numbers(results).items()}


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
    """A spreadsheet's header. The conditions are columns, so that they survive sorting and merging."""
    stated = condition_cells(results.model, results.are_surfaces)
    return [*keys(results.model), *stated, *_last_numbers(results), *results.methods]


def flat_rows(results: Results) -> Iterator[tuple[Any, ...]]:
    """The rows below `flat_header`."""
    stated, last = condition_columns(results).values(), _last_columns(results).values()
    methods = [[method] * len(results) for method in results.methods.values()]
    return zip(*columns(results), *stated, *last, *methods, strict=True)


def write_csv(results: Results, report: Report) -> Iterator[str]:
    """The lines are joined here, since the csv module would spell each number alone, and slowly."""

    def stated(model: Model) -> str:
        return ",".join(condition_cells(model, results.are_surfaces).values())

    yield csv_text([flat_header(results)])
    for part in in_parts(results, report):
        pieces = [
            _csv_cells(all_defused(part.names)),
            exact_rows(_numbers(part)),
            *map(_csv_cells, _text_columns(part)),
            by_row(part, stated),
        ]
        if last := _last_numbers(part):
            pieces.append(exact_rows(np.column_stack(list(last.values()))))
        pieces += [[_csv_cell(method)] * len(part) for method in part.methods.values()]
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
    yield field_lines(fields | results.methods)
    yield '  "colors": ['
    separator = "\n    "
    for part in in_parts(results, report):
        table = dict(zip(keys(model), columns(part), strict=True))
        table |= _last_columns(part) | own_conditions_json(part)
        yield separator + row_lines(table)
        separator = BETWEEN_ROWS
    yield "\n  ]\n}\n"


def write_text(results: Results, report: Report) -> Iterator[str]:
    """A caption, and then a table in aligned columns."""
    longest_name = max(len(name) for name in ["name", *results.names])
    name_width = min(longest_name, 32)
    yield conditions.results_caption(results).replace("²", "2") + "\n"
    for key, method in results.methods.items():
        yield f"{key.removesuffix('_method').capitalize()} is {method}.\n"
    yield _text_line(keys(results.model), list(results.added), "", name_width)
    for part in in_parts(results, report):
        own, added = part.own_conditions, [number_cells(each) for each in part.added.values()]
        for row, cells in enumerate(zip(*columns(part), strict=True)):
            remark = "" if own is None else conditions.own_in_words(own.at(row))
            yield _text_line(cells, [each[row] for each in added], remark, name_width)


def _text_line(row: Sequence[_Cell], added: Sequence[_Cell], remark: str, name_width: int) -> str:
    name, *numbers, Hc, hex_code, status = [text_cell(value) for value in row]
    middle = "".join(f" {number:>9}" for number in numbers)
    middle += "".join(f" {text_cell(value):>11}" for value in added)
    end = f"{status}; {remark}" if remark else status
    return f"{printable(name):<{name_width}}{middle}  {Hc:<6}  {hex_code:<7}  {end}\n"


def text_cell(value: _Cell) -> str:
    if value is None:
        return "-"
    if isinstance(value, str):
        return value
    return fixed(value, 4)
