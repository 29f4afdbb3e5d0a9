"""The viewing conditions and the model that a table states, for all its rows or for each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any

import numpy as np

from cam16_explorer.appearance.conditions import CONDITION_NAMES
from cam16_explorer.colorimetry.row_conditions import Indexes, RowConditions, numbered
from cam16_explorer.colorimetry.whites import WhiteSpec
from cam16_explorer.readers.account import Account
from cam16_explorer.readers.base import Source
from cam16_explorer.text.conditions import own_in_words, white_from_json
from cam16_explorer.text.numbers import quoted

from .condition_cells import OF_AN_EXPORT, StatedValue, read_stated
from .condition_headers import Columns
from .grid import Table, joined_cells


@dataclass(frozen=True)
class Viewing:
    shared: dict[str, Any] = field(default_factory=dict)  # what every row agrees on, by name
    by_row: RowConditions | None = None  # the conditions on which they differ
    places: Sequence[int] = ()  # in the file, of the rows of `by_row`
    objections: dict[int, str] = field(default_factory=dict)  # to rows with a bad cell, by place

    @property
    def has_own_whites(self) -> bool:
        return self.by_row is not None and "white" in self.by_row.names

    @property
    def has_whites_with_a_scale(self) -> bool:
        """Whether the rows' XYZ is known to be on their whites' scale: as XYZ, or in an export."""
        if self.by_row is None or not self.has_own_whites:
            return False
        whites = [dict(stated).get("white") for stated in self.by_row.distinct]
        has_XYZ = any(isinstance(white, tuple) and len(white) == 3 for white in whites)
        return has_XYZ or "model" in self.shared

    def of_rows_at(self, places: Sequence[int]) -> RowConditions | None:
        if self.by_row is None:
            return None
        return self.by_row.only(np.searchsorted(self.places, places))


def viewing_in_table(table: Table, columns: Columns, source: Source) -> Viewing:
    if source.choices.white is not None:
        columns = {name: own for name, own in columns.items() if name != "white"}
    if not columns:
        return Viewing(table.viewing)
    texts, choice, places = _distinct_statements(table, columns)
    shared, varied = dict(table.viewing), {}
    for name, own_texts in texts.items():
        readings = {text: read_stated(name, text) for text in own_texts if text}
        distinct = set(readings.values())
        if not readings:
            continue
        if all(reading.problem for reading in distinct):
            text, reading = next(iter(readings.items()))
            source.account.warn(_not_applied(name, text, reading))
        elif len(distinct) == 1:
            shared[name] = distinct.pop().value
        elif name in OF_AN_EXPORT:
            source.account.warn(f"The rows state different values of {name}, and none is applied.")
        else:
            # An empty cell has the value that would apply without the column.
            usual = shared.pop(name, getattr(source.model.conditions, name))
            readings[""] = StatedValue(usual)
            if "" in own_texts:
                filling = own_in_words({name: usual})
                source.account.warn(f"Rows whose {name} is empty are seen with: {filling}.")
            varied[name] = [readings[text] for text in own_texts]
    if not varied:
        return Viewing(_with_kind(shared))

    stated, problems = [], []
    for row in zip(*varied.values(), strict=True):
        problem = " ".join(reading.problem for reading in row if reading.problem)
        values = [reading.value for reading in row]
        stated.append(() if problem else tuple(zip(varied, values, strict=True)))
        problems.append(problem)
    numbered_rows = zip(places, choice.tolist(), strict=True)
    objections = {place: problems[number] for place, number in numbered_rows if problems[number]}
    return Viewing(_with_kind(shared), RowConditions(stated, choice), places, objections)


def _distinct_statements(
    table: Table, columns: Columns
) -> tuple[dict[str, list[str]], Indexes, list[int]]:
    """Rows mostly repeat their conditions, so each distinct set of cells is read only once.

    Returns each condition's text in every such set, the set of each row, and each row's place.
    """
    flat = [column for own in columns.values() for column in own]
    pick = itemgetter(*flat, flat[0])  # With two at least, it always gives a tuple.
    places = []

    def statements() -> Iterator[tuple[str, ...]]:
        for place, cells in table.usable_rows({}):
            places.append(place)
            yield pick(cells)

    def text_in(statement: tuple[str, ...], own: tuple[int, ...]) -> str:
        return joined_cells(statement, [flat.index(column) for column in own])

    distinct, choice = numbered(statements())
    texts = {name: [text_in(each, own) for each in distinct] for name, own in columns.items()}
    return texts, choice, places


def viewing_in_json(document: Any, account: Account) -> tuple[WhiteSpec | None, dict[str, Any]]:
    conditions = document.get("conditions")
    if not isinstance(conditions, dict) or "white" not in conditions:
        return None, {}
    given = conditions | {name: document[name] for name in OF_AN_EXPORT if name in document}
    viewing = {}
    for name in (*CONDITION_NAMES, *OF_AN_EXPORT):
        if name == "white" or name not in given:
            continue
        text = "auto" if given[name] is None else str(given[name])
        reading = read_stated(name, text)
        if reading.problem:
            account.warn(_not_applied(name, text, reading))
        else:
            viewing[name] = reading.value
    return white_from_json(conditions["white"]).spec, _with_kind(viewing)


def _with_kind(viewing: dict[str, Any]) -> dict[str, Any]:
    """Only an export of surfaces says what it holds, so any other export holds lights."""
    if "model" in viewing:
        viewing.setdefault("as", "light")
    return viewing


def _not_applied(name: str, text: str, reading: StatedValue) -> str:
    return f"The file's {name}, {quoted(text)}, is not applied. {reading.problem}"
