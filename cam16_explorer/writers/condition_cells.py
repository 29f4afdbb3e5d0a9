"""The viewing conditions of results, as the cells of a table."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from cam16_explorer.analysis.results import Results
from cam16_explorer.appearance.conditions import CONDITION_NAMES
from cam16_explorer.appearance.model import Model
from cam16_explorer.text.conditions import as_exact_text

CONDITION_COLUMNS = ("model", *CONDITION_NAMES)
KIND_COLUMN = "as"  # Only a table of surfaces has it.


def condition_cells(model: Model, are_surfaces: bool) -> dict[str, str]:
    """The conditions as text with every digit, by their columns."""
    cells = {"model": model.id, **as_exact_text(model.conditions)}
    cells["white"] = cells["white"].replace(",", " ")
    if are_surfaces:
        cells[KIND_COLUMN] = "surface"
    return cells


def condition_values(model: Model, are_surfaces: bool) -> dict[str, str | float]:
    """The same, with numbers as numbers."""
    values: dict[str, str | float] = dict(condition_cells(model, are_surfaces))
    for name in ("L_A", "Y_b", "surround", "D"):
        value = getattr(model.conditions, name)
        if value is not None:
            values[name] = value
    return values


def by_row(results: Results, cell_of: Callable[[Model], Any]) -> list[Any]:
    """For each row, the cell that its own conditions give."""
    cells = np.empty(len(results), dtype=object)
    for model, rows in results.groups:
        cells[rows] = cell_of(model)
    return list(cells.tolist())


def condition_columns(results: Results) -> dict[str, Sequence[str | float]]:
    are_surfaces = results.are_surfaces
    rows = by_row(results, lambda model: condition_values(model, are_surfaces))
    keys = condition_values(results.model, are_surfaces)
    return {key: [row[key] for row in rows] for key in keys}


def own_conditions_json(results: Results) -> dict[str, Sequence[str | float]]:
    """JSON states its conditions once, and in each row too only if the rows have their own."""
    if results.own_conditions is None:
        return {}
    columns = condition_columns(results)
    return {name: columns[name] for name in CONDITION_NAMES}
