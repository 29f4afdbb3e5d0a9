"""Run a model on one color or on any array, with NaN for what is outside the model."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.appearance.limits import Checks
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array, Triple, real_numbers, triples
from cam16_explorer.colorimetry.backends import ARRAYS, FLOATS, Backend, Truth, Value, Vector
from cam16_explorer.errors import InputError

from .blocks import map_blocks
from .kernel import Kernel

_PLAIN_NUMBERS = {int, float, np.float64}
# Multiplying by it makes a NumPy scalar sooner than the constructor does. To its callers, a scalar
# is an array without axes.
_ONE: Array = np.float64(1)  # type: ignore[assignment]
# What Python's floats raise where NumPy gives infinity or NaN. Such a color goes the arrays' way.
_FLOAT_ERRORS = (ArithmeticError, ValueError)


def _three_floats(values: object) -> Triple | None:
    """One color as Python's own floats; None for anything else."""
    if type(values) is np.ndarray and values.shape == (3,):
        values = values.tolist()
    if isinstance(values, (list, tuple)) and len(values) == 3:
        x, y, z = values
        if type(x) in _PLAIN_NUMBERS and type(y) in _PLAIN_NUMBERS and type(z) in _PLAIN_NUMBERS:
            return float(x), float(y), float(z)
    return None


def appearance_of(model: Model, XYZ: ArrayLike) -> dict[str, Array]:
    """Each of the model's reported correlates, shaped like XYZ without its last axis."""
    if single := _three_floats(XYZ):
        try:
            result = model.forward(single, FLOATS)
        except _FLOAT_ERRORS:
            pass
        else:
            if all(result.checks.values()):
                value_of = result.correlates.get
                return {
                    symbol: _ONE * value_of(symbol, math.nan) for symbol in model.reported_symbols()
                }
    return _appearance_of_array(model, XYZ)


def _appearance_of_array(model: Model, XYZ: ArrayLike) -> dict[str, Array]:
    symbols = model.symbols()

    def forward(XYZ: Vector, xp: Backend) -> tuple[Sequence[Value], Truth]:
        result = model.forward(XYZ, xp)
        return [result.correlates[symbol] for symbol in symbols], _all_hold(result.checks)

    stimuli = triples(XYZ)
    shape = stimuli.shape[:-1]
    # One allocation: the system maps it in huge pages, three times as fast as seven small ones.
    table = np.empty((len(symbols), *shape))
    map_blocks(
        Kernel((model.id, "XYZ"), forward), shape, [stimuli], table.reshape(len(symbols), -1)
    )
    return _reported(model, dict(zip(symbols, table, strict=True)))


def stimulus_of(model: Model, given: Mapping[str, ArrayLike]) -> Array:
    """XYZ (..., 3) from one of the model's routes, whose values broadcast together."""
    if single := _three_floats(tuple(given.values())):
        lightness, chroma, hue = given
        try:
            result = model.inverse(
                {lightness: single[0], chroma: single[1], hue: single[2]}, FLOATS
            )
        except _FLOAT_ERRORS:
            pass
        else:
            if all(result.checks.values()):
                return np.array(result.XYZ)
    return _stimulus_of_arrays(model, given)


def _stimulus_of_arrays(model: Model, given: Mapping[str, ArrayLike]) -> Array:
    route = tuple(given)

    def inverse(values: Vector, xp: Backend) -> tuple[Vector, Truth]:
        result = model.inverse(dict(zip(route, values, strict=True)), xp)
        return result.XYZ, _all_hold(result.checks)

    inputs = broadcast_together(given)
    shape = inputs[0].shape
    XYZ = np.empty((*shape, 3))
    map_blocks(Kernel((model.id, *route), inverse), shape, inputs, XYZ.reshape(-1, 3).T)
    return XYZ


@np.errstate(all="ignore")
def complete(model: Model, given: Mapping[str, ArrayLike]) -> dict[str, Array]:
    """Each reported correlate from three of them, whether or not any stimulus looks like that."""
    inputs = [values.astype(float, copy=False) for values in broadcast_together(given)]
    arrays: dict[str, Value] = dict(zip(given, inputs, strict=True))
    correlates = model.complete(arrays, ARRAYS) | arrays  # What was given stays as it was given.
    return _reported(model, {symbol: np.asarray(value)[()] for symbol, value in correlates.items()})


def grays_of(model: Model, lightness: str, values: ArrayLike) -> dict[str, Array]:
    """Each reported correlate of the grays that have these values of a lightness, such as "J"."""
    return complete(model, {lightness: values, "C": 0, "h": 0})


def broadcast_together(given: Mapping[str, ArrayLike]) -> Sequence[Array]:
    """The named values as arrays of one shape, each in its own numeric type."""
    arrays = {name: real_numbers(values, name) for name, values in given.items()}
    try:
        return np.broadcast_arrays(*arrays.values())
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise InputError(f"These shapes do not broadcast together: {shapes}.") from None


def _reported(model: Model, correlates: dict[str, Array]) -> dict[str, Array]:
    """The correlates in the order of every result, with NaN for those that the model lacks."""
    shape = np.shape(correlates["J"])
    return {
        symbol: correlates[symbol] if symbol in correlates else np.full(shape, np.nan)[()]
        for symbol in model.reported_symbols()
    }


def _all_hold(checks: Checks) -> Truth:
    all_hold, *others = checks.values()
    for holds in others:
        all_hold = all_hold & holds
    return all_hold
