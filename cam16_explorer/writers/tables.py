"""Write results as text, CSV or JSON, each with its model and conditions."""

import csv
import io
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from cam16_explorer.analysis.results import Results
from cam16_explorer.appearance.hue import composition
from cam16_explorer.appearance.models import Model
from cam16_explorer.text import conditions
from cam16_explorer.text.numbers import exact, fixed
from cam16_explorer.text.spreadsheets import defused
from cam16_explorer.version import __version__

Progress = Callable[[int], object]  # is told how many more rows are done

CONDITION_COLUMNS = ("model", "white", "L_A", "Y_b", "surround", "D")
_ROWS_AT_ONCE = 20_000


def condition_cells(model: Model) -> list[str]:
    vc = model.conditions
    surround = vc.surround if isinstance(vc.surround, str) else exact(vc.surround)
    D = "auto" if vc.D is None else exact(vc.D)
    white = conditions.white_text(vc).replace(",", " ")
    return [model.id, white, exact(vc.L_A), exact(vc.Y_b), surround, D]


def keys(model: Model) -> list[str]:
    return ["name", "X", "Y", "Z", *model.correlate_names, "Hc", "hex", "status"]


def columns(results: Results) -> list[Sequence[Any]]:
    """In the order of `keys`, with None for a value that does not exist."""
    numbers = np.vstack([results.XYZ.T, *results.look.values()])
    cells = numbers.astype(object)
    cells[~np.isfinite(numbers)] = None
    compositions = [composition(H) or None for H in results.look["H"].tolist()]
    return [results.names, *cells.tolist(), compositions, results.hexes(), results.statuses()]


def in_parts(results: Results, progress: Progress) -> Iterator[Results]:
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
    yield csv_text([[*keys(results.model), *CONDITION_COLUMNS]])
    stated = tuple(condition_cells(results.model))
    for part in in_parts(results, progress):
        names, *rest = columns(part)
        yield csv_text(row + stated for row in zip(map(defused, names), *rest, strict=True))


def write_json(results: Results, progress: Progress) -> Iterator[str]:
    model = results.model
    stated = conditions.to_json(model.conditions)
    head = {"version": __version__, "model": model.id, "conditions": stated}
    yield "{\n" + "".join(f'  "{k}": {json.dumps(v)},\n' for k, v in head.items()) + '  "colors": ['
    names, separator = keys(model), "\n    "
    for part in in_parts(results, progress):
        rows = (dict(zip(names, row, strict=True)) for row in zip(*columns(part), strict=True))
        yield separator + ",\n    ".join(map(json.dumps, rows))
        separator = ",\n    "
    yield "\n  ]\n}\n"


def write_text(results: Results, progress: Progress) -> Iterator[str]:
    width = min(max(map(len, ["name", *results.names])), 32)

    def line(cells: Sequence[str]) -> str:
        name, *numbers, Hc, hex_code, status = cells
        name = "".join(each if each.isprintable() else " " for each in name)
        middle = "".join(f" {cell:>9}" for cell in numbers)
        return f"{name:<{width}}{middle}  {Hc:<6}  {hex_code:<7}  {status}\n"

    def cell(value: Any) -> str:
        return "-" if value is None else value if isinstance(value, str) else fixed(value, 4)

    yield conditions.caption(results.model).replace("²", "2") + "\n"
    yield line(keys(results.model))
    for part in in_parts(results, progress):
        yield "".join(line([*map(cell, row)]) for row in zip(*columns(part), strict=True))
