"""Write the differences between two sets, with what was compared and under which conditions."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from cam16_explorer.analysis.pairs import Differences, Statistics
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.scene import kind_word
from cam16_explorer.text import conditions
from cam16_explorer.text.differences import caveats, how_paired, metamerism_method
from cam16_explorer.text.numbers import printable
from cam16_explorer.text.spreadsheets import defused
from cam16_explorer.version import __version__

from .condition_cells import condition_columns, own_conditions_json
from .json_lines import field_lines, row_lines
from .tables import csv_text, number_cells, text_cell
from .workbook import workbook_of

_NAME_WIDTH = 40
_PARTS = ("dJ", "dM", "dH")


def differences_content(differences: Differences, key: str) -> bytes:
    if key == "xlsx":
        return workbook_of({"Pairs": _flat_rows(differences), "Summary": _summary(differences)})
    if key == "csv":
        rows = (map(_defused, row) for row in _flat_rows(differences))
        return csv_text(rows).encode(errors="replace")
    text = _json(differences) if key == "json" else "".join(_text_lines(differences))
    return text.encode(errors="replace")


def _defused(cell: object) -> object:
    return defused(cell) if isinstance(cell, str) else cell


def _numbers(differences: Differences) -> dict[str, Array]:
    numbers = {"dE": differences.dE, "dE00": differences.dE00}
    numbers |= zip(_PARTS, differences.parts.T, strict=True)
    if differences.metamerism is not None:
        numbers["metamerism"] = differences.metamerism
    return numbers


def _columns(differences: Differences) -> dict[str, Sequence[Any]]:
    first, second = differences.first, differences.second
    columns: dict[str, Sequence[Any]] = {"name": first.names}
    columns |= {key: number_cells(values) for key, values in _numbers(differences).items()}
    columns["second_name"] = second.names
    for word, results in (("first", first), ("second", second)):
        columns[f"{word}_hex"] = results.hexes()
        for letter, values in zip("XYZ", results.XYZ.T, strict=True):
            columns[f"{word}_{letter}"] = number_cells(values)
    return columns


def _flat_rows(differences: Differences) -> Iterator[Sequence[Any]]:
    """A header, the pairs, and then the unpaired colors, which have only their names."""
    columns = _columns(differences) | condition_columns(differences.first)
    if differences.metamerism is not None:
        columns["metamerism_method"] = [metamerism_method(differences.lamps)] * len(differences)
    yield list(columns)
    yield from zip(*columns.values(), strict=True)
    pairing = differences.pairing
    for key, names in (("name", pairing.only_in_first), ("second_name", pairing.only_in_second)):
        for name in names:
            yield [name if column == key else None for column in columns]


def _totals(differences: Differences) -> dict[str, Array]:
    """The total differences. Their signed parts get no statistics."""
    return {key: values for key, values in _numbers(differences).items() if key not in _PARTS}


def _statistics(values: Array) -> dict[str, float | None]:
    named = Statistics.of(values)._asdict()
    return {key: value if math.isfinite(value) else None for key, value in named.items()}


def _summary(differences: Differences) -> Iterator[Sequence[Any]]:
    pairing = differences.pairing
    yield ["", *Statistics._fields]
    for key, values in _totals(differences).items():
        yield [key, *_statistics(values).values()]
    yield []
    yield ["first", pairing.first.title]
    yield ["second", pairing.second.title]
    yield ["pairs", how_paired(pairing)]
    yield ["dE", differences.first.model.uniform_space().name]
    yield ["dE00", "CIEDE2000"]
    yield from (["warning", caveat] for caveat in caveats(differences))


def _json(differences: Differences) -> str:
    """One field to a line, and one pair to a line."""
    first, pairing = differences.first, differences.pairing
    fields = {
        "version": __version__,
        "model": first.model.id,
        "conditions": conditions.to_json(first.model.conditions),
        "as": kind_word(first.are_surfaces),
        "space": first.model.uniform_space().name,
        "first": pairing.first.title,
        "second": pairing.second.title,
        "paired_by": "name" if pairing.is_by_name else "order",
        **_statistics(differences.dE),
        "ciede2000": _statistics(differences.dE00),
        "warnings": caveats(differences),
        "unpaired": {"first": pairing.only_in_first, "second": pairing.only_in_second},
    }
    if differences.metamerism is not None:
        fields["metamerism"] = _statistics(differences.metamerism)
        fields["metamerism_method"] = metamerism_method(differences.lamps)
    columns = _columns(differences) | own_conditions_json(first)
    return "{\n" + field_lines(fields) + '  "pairs": [\n    ' + row_lines(columns) + "\n  ]\n}\n"


def _text_lines(differences: Differences) -> Iterator[str]:
    first, pairing = differences.first, differences.pairing
    numbers = _numbers(differences)
    labels = [pairing.label(pair) for pair in range(len(pairing))]
    width = min(max(len(name) for name in ["95th percentile", *labels]), _NAME_WIDTH)

    def line(name: str, cells: Sequence[str | float | None]) -> str:
        return f"{printable(name):<{width}}" + "".join(f" {text_cell(x):>10}" for x in cells) + "\n"

    titles = printable(f"From {pairing.first.title} to {pairing.second.title}")
    yield f"{titles}: {how_paired(pairing)}.\n"
    yield conditions.results_caption(first).replace("²", "2") + "\n"
    yield f"dE and its parts are in {first.model.uniform_space().name}, and dE00 is CIEDE2000.\n"
    if differences.metamerism is not None:
        yield f"Metamerism is {metamerism_method(differences.lamps)}.\n"
    yield from (f"{caveat}\n" for caveat in caveats(differences))
    yield line("name", list(numbers))
    for name, *cells in zip(labels, *map(number_cells, numbers.values()), strict=True):
        yield line(name, cells)
    yield "\n"
    totals = {key: _statistics(values) for key, values in _totals(differences).items()}
    for field, name in zip(Statistics._fields, ("mean", "95th percentile", "maximum"), strict=True):
        cells = [totals[key][field] if key in totals else "" for key in numbers]
        yield line(name, cells).rstrip() + "\n"
