"""Read one row of a table of judgments."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from cam16_explorer.analysis.observers.matches import UV
from cam16_explorer.appearance.conditions import CONDITION_NAMES, ViewingConditions
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.errors import InputError
from cam16_explorer.readers.table.grid import Table, joined_cells
from cam16_explorer.text.colors import read_color, read_triple
from cam16_explorer.text.conditions import CONDITION_READERS
from cam16_explorer.text.numbers import quoted, read_number

from .columns import ColorColumns, Layout, Side

_LARGEST = 1e6  # Squares and sums of far larger numbers would overflow.


class Seen(NamedTuple):
    XYZ: Triple
    conditions: ViewingConditions


class Judgment(NamedTuple):
    first: Seen
    second: Seen
    dV: float  # 0 for corresponding colors, which look the same
    weight: float


class RowReader:
    """Raises InputError for a row that holds no judgment."""

    def __init__(
        self, table: Table, layout: Layout, usual: ViewingConditions, observer: int
    ) -> None:
        self._table = table
        self._layout = layout
        self._usual = usual
        self._observer = observer
        self._conditions: dict[tuple[str, ...], ViewingConditions] = {}
        self.assumed: set[str] = set()  # the conditions that some row did not state

    def read(self, cells: Sequence[str]) -> Judgment:
        layout = self._layout
        return Judgment(
            first=self._seen(cells, layout.first),
            second=self._seen(cells, layout.second),
            dV=0 if layout.dV is None else self._nonnegative(cells, layout.dV),
            weight=1 if layout.weight is None else self._nonnegative(cells, layout.weight),
        )

    def _number(self, cells: Sequence[str], column: int) -> float:
        try:
            number = read_number(cells[column])
        except InputError:
            raise InputError(self._table.why_unusable(cells, column)) from None
        if abs(number) > _LARGEST:
            raise InputError(f"{self._table.label(column)} is too large.")
        return number

    def _nonnegative(self, cells: Sequence[str], column: int) -> float:
        number = self._number(cells, column)
        if number < 0:
            raise InputError(f"{self._table.label(column)} is negative.")
        return number

    def _seen(self, cells: Sequence[str], side: Side) -> Seen:
        texts = tuple(
            joined_cells(cells, side.conditions.get(name, ())) for name in CONDITION_NAMES
        )
        # Merged cells are saved as empty ones, and the usual condition is not what they meant.
        for name, text in zip(CONDITION_NAMES, texts, strict=True):
            if name in side.conditions and name != "D" and not text:
                raise InputError(self._table.why_unusable(cells, side.conditions[name][0]))
        if texts not in self._conditions:
            self._conditions[texts] = self._conditions_from(texts)
        conditions = self._conditions[texts]
        return Seen(self._color(cells, side.color, conditions), conditions)

    def _conditions_from(self, texts: Sequence[str]) -> ViewingConditions:
        stated: dict[str, Any] = {}
        for name, text in zip(CONDITION_NAMES, texts, strict=True):
            if name == "white" and self._observer == 10 and re.fullmatch(r"[A-Za-z][\w-]*", text):
                text += "/10"
            if text:
                try:
                    stated[name] = CONDITION_READERS[name](text)
                except InputError as error:
                    raise InputError(f"in {name}, {error}") from None
        conditions = replace(self._usual, **stated)
        self.assumed |= set(CONDITION_NAMES) - set(stated)
        return conditions

    def _color(
        self, cells: Sequence[str], where: ColorColumns, conditions: ViewingConditions
    ) -> Triple:
        model = model_for(conditions)
        if where.space == "color":
            text = cells[where.columns[0]]
            color = read_color(text, model).color
            if not color.is_stimulus:
                raise InputError(f"{quoted(text)} is one model's appearance, and not a stimulus.")
            return color.values
        numbers = [self._number(cells, column) for column in where.columns]
        if where.space != "uvY":
            return read_triple(where.space, numbers, model).color.values
        u, v, Y = numbers
        if v <= 0:
            raise InputError("v′ must be above 0.")
        XYZ = UV.stimuli(u, v)
        return as_triple(XYZ * Y / XYZ[1])
