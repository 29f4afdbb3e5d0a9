"""Run a model on rows that each have their own viewing conditions."""

from collections.abc import Callable, Mapping
from typing import TypeAlias

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.row_conditions import Indexes, RowConditions

from .conditions import ViewingConditions
from .engine import appearance_of, stimulus_of
from .matching import match
from .model import Model
from .models import MODELS, model_for, model_with

Rows: TypeAlias = Indexes | slice
ALL_ROWS = slice(None)
# Each model, with the rows on the first axis that are seen under its conditions.
Groups: TypeAlias = list[tuple[Model, Rows]]


def groups_of(model: Model, own: RowConditions | None) -> Groups:
    """What a row does not state itself is as in the model's conditions."""
    if own is None or not len(own.choice):
        return [(model, ALL_ROWS)]
    return [(model_with(model, **stated), rows) for stated, rows in own.groups()]


def require_in_every_model(conditions: ViewingConditions) -> None:
    """A row keeps its white when the user changes the model, so no model may refuse that."""
    for model_id in MODELS:
        model_for(conditions, model_id)


def appearance_by_row(groups: Groups, XYZ: Array) -> dict[str, Array]:
    first_model, _ = groups[0]
    if len(groups) == 1:
        return appearance_of(first_model, XYZ)
    look = {symbol: np.empty(XYZ.shape[:-1]) for symbol in first_model.reported_symbols()}
    for model, rows in groups:
        for symbol, values in appearance_of(model, _picked(XYZ, rows)).items():
            look[symbol][rows] = values
    return look


def stimulus_by_row(groups: Groups, given: Mapping[str, Array]) -> Array:
    """The three correlates have one shape."""

    def stimuli(model: Model, rows: Rows) -> Array:
        return stimulus_of(
            model, {symbol: _picked(values, rows) for symbol, values in given.items()}
        )

    return _assembled(groups, next(iter(given.values())).shape, stimuli)


def match_by_row(groups: Groups, XYZ: Array, target: Model, hold: str) -> Array:
    return _assembled(
        groups, XYZ.shape[:-1], lambda model, rows: match(_picked(XYZ, rows), model, target, hold)
    )


def whites_by_row(groups: Groups, shape: tuple[int, ...]) -> Array:
    """The XYZ of each row's adopted white, for colors of this shape."""
    whites = _assembled(groups, shape, lambda model, _: np.array(model.conditions.XYZ_w))
    return np.broadcast_to(whites, (*shape, 3))


def _assembled(
    groups: Groups, shape: tuple[int, ...], triples_of: Callable[[Model, Rows], Array]
) -> Array:
    """An array (*shape, 3) with each group's triples in its rows."""
    if len(groups) == 1:
        model, _ = groups[0]
        return triples_of(model, ALL_ROWS)
    triples = np.empty((*shape, 3))
    for model, rows in groups:
        triples[rows] = triples_of(model, rows)
    return triples


def _picked(values: Array, rows: Rows) -> Array:
    """A lone row of many loses its axis, since the engine does a single color far faster."""
    if isinstance(rows, slice):
        return values
    picked: Array = values[rows[0] if len(rows) == 1 else rows]
    return picked
