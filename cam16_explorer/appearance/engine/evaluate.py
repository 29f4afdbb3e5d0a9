"""Run a model's kernel on one color or on any array, with NaN for what is outside the model."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.appearance import hue, limits
from cam16_explorer.appearance.limits import Limit
from cam16_explorer.appearance.models import Model
from cam16_explorer.appearance.models.cam16 import Trace
from cam16_explorer.colorimetry.arrays import Array, Triple, real_numbers, triples
from cam16_explorer.colorimetry.backends import ARRAYS, FLOATS, Backend, Value, Vector

from .blocks import map_blocks

_PLAIN = {int, float, np.float64}
_ONE = np.float64(1)  # Multiplying by it makes a NumPy scalar sooner than the constructor does.


def _three_floats(values: Any) -> Triple | None:
    """One color as Python's own floats, which raise where NumPy's would warn."""
    if type(values) is np.ndarray and values.shape == (3,):
        values = values.tolist()
    if type(values) in (list, tuple) and len(values) == 3:
        x, y, z = values
        if type(x) in _PLAIN and type(y) in _PLAIN and type(z) in _PLAIN:
            return float(x), float(y), float(z)
    return None


def appearance_of(model: Model, XYZ: ArrayLike) -> dict[str, Value]:
    """Each correlate by its symbol, shaped like XYZ without its last axis."""
    names = model.correlate_names
    if single := _three_floats(XYZ):
        try:
            trace = model.forward(single, FLOATS)
            if all(trace["limits"].values()) and math.isfinite(trace["M"] + trace["s"]):
                return {name: _ONE * trace[name] for name in names}
        except (ArithmeticError, ValueError):
            pass  # The array path knows what to make of it.

    def kernel(XYZ: Vector, xp: Backend) -> tuple[Sequence[Value], Value]:
        trace = model.forward(XYZ, xp)
        return [trace[name] for name in names], _valid(trace, trace["M"] + trace["s"])

    XYZ = triples(XYZ)
    # One allocation: the system maps it in huge pages, three times as fast as seven small ones.
    table = np.empty((len(names), *XYZ.shape[:-1]))
    map_blocks(kernel, XYZ.shape[:-1], [XYZ], table.reshape(len(names), -1))
    return dict(zip(names, table, strict=True))


def stimulus_of(model: Model, given: Mapping[str, Any]) -> Array:
    """XYZ from a lightness, a chroma and a hue, in that order, which broadcast together."""
    if single := _three_floats(tuple(given.values())):
        try:
            (lightness, chroma, angle), (x, y, z) = given, single
            trace = model.inverse({lightness: x, chroma: y, angle: z}, FLOATS)
            if all(trace["limits"].values()) and math.isfinite(x + y + z):
                return np.array(trace["XYZ"])
        except (ArithmeticError, ValueError):
            pass

    def kernel(values: Vector, xp: Backend) -> tuple[Sequence[Value], Value]:
        trace = model.inverse(dict(zip(given, values, strict=True)), xp)
        # Black ignores its chroma, so a chroma that is not a number needs a check of its own.
        return trace["XYZ"], _valid(trace, values[1])

    inputs = np.broadcast_arrays(*(real_numbers(value, name) for name, value in given.items()))
    XYZ = np.empty((*inputs[0].shape, 3))
    map_blocks(kernel, inputs[0].shape, inputs, XYZ.reshape(-1, 3).T)
    return XYZ


def _valid(trace: Trace, must_be_finite: Value) -> Value:
    valid = abs(must_be_finite) < math.inf
    for respected in trace["limits"].values():
        valid &= respected
    return valid


@np.errstate(all="ignore")
def complete(model: Model, given: Mapping[str, Any]) -> dict[str, Value]:
    """Every correlate from three of them, whether or not any stimulus looks like that."""
    arrays = dict(zip(given, np.broadcast_arrays(*map(np.float64, given.values())), strict=True))
    trace = model.reduce(arrays, ARRAYS)
    model.scale_correlates(trace, ARRAYS)
    trace["h"] = hue.wrapped(trace["h"] % 360)
    trace["H"] = hue.quadrature(trace["h"], ARRAYS)
    trace |= arrays  # What was given stays as it was given.
    return {name: trace[name][()] for name in model.correlate_names}


@np.errstate(all="ignore")
def trace_of(model: Model, given: Mapping[str, float]) -> Trace:
    """The intermediates for one color, from X, Y and Z or from three correlates."""
    if "X" in given:
        return model.forward(np.array(list(given.values()), dtype=float), ARRAYS)
    return model.inverse({name: np.float64(value) for name, value in given.items()}, ARRAYS)


def broken_limit(model: Model, given: Mapping[str, float]) -> Limit:
    """Why a color that gave NaN is outside the model."""
    if not all(abs(value) < 1e100 for value in given.values()):
        return limits.NOT_FINITE
    checks = trace_of(model, given)["limits"].items()
    return next((limit for limit, respected in checks if not respected), limits.NOT_FINITE)


def reason_outside(model: Model, given: Mapping[str, float]) -> str:
    """The reason in words, with the limit where there is one."""
    limit = broken_limit(model, given)
    if "X" in given or limit not in (limits.TOO_CHROMATIC, limits.SATURATED):
        return limit.reason
    symbol = list(given)[1]
    low, high = 1e-6, given[symbol]
    for _ in range(4):
        chromas = np.geomspace(low, max(low, high), 64)
        possible = np.isfinite(stimulus_of(model, {**given, symbol: chromas})[:, 1])
        if not possible[0]:
            return limit.reason
        first_impossible = int(possible.argmin())
        low, high = chromas[first_impossible - 1], chromas[first_impossible]
    return f"{limit.reason} (here {symbol} must stay below {high:.4g})"
