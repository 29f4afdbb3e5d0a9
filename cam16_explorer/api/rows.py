"""Let a function take one set of viewing conditions, or a list with one for each row."""

from collections.abc import Iterable
from typing import TypeAlias

import numpy as np

from cam16_explorer.appearance.by_row import ALL_ROWS, Groups
from cam16_explorer.appearance.conditions import DEFAULT, ViewingConditions
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.row_conditions import numbered, rows_by_choice
from cam16_explorer.errors import InputError

Conditions: TypeAlias = ViewingConditions | Iterable[ViewingConditions] | None


def grouped(
    vc: Conditions, model_id: str, shape: tuple[int, ...]
) -> tuple[Groups, tuple[int, ...]]:
    """The models for colors of this shape, and the result's shape. A lone color goes into each row."""
    if vc is None or isinstance(vc, ViewingConditions | str) or not isinstance(vc, Iterable):
        return [(model_for(vc, model_id), ALL_ROWS)], shape  # That refuses any other type.
    given = list(vc)
    for each in given:
        if not isinstance(each, ViewingConditions):
            raise TypeError(f"Expected ViewingConditions, not {type(each).__name__}.")
    if shape[:1] not in ((), (1,), (len(given),)):
        raise InputError(
            f"There are {len(given):,} viewing conditions for {shape[0]:,} rows of colors. "
            "Give one for each row, or one for all."
        )
    distinct, choice = numbered(given)
    groups: Groups = [
        (model_for(distinct[number], model_id), rows) for number, rows in rows_by_choice(choice)
    ]
    return groups or [(model_for(DEFAULT, model_id), ALL_ROWS)], (len(given), *shape[1:])


def grouped_triples(vc: Conditions, model_id: str, triples: Array) -> tuple[Groups, Array]:
    """As `grouped`, with the triples (..., 3) spread over the rows."""
    groups, shape = grouped(vc, model_id, triples.shape[:-1])
    return groups, np.broadcast_to(triples, (*shape, 3))
