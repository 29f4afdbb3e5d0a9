"""Run a viewer's kernel on one color or on any array, with NaN for what is outside the model."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..colorimetry.arrays import Array, Mask, real_numbers, triples
from . import hue, limits
from .backends import ARRAYS, FLOATS, Value
from .blocks import map_blocks
from .cam16 import Trace
from .limits import Limit
from .models import Viewer


def appearance_of(viewer: Viewer, XYZ: ArrayLike) -> dict[str, Value]:
    """Each correlate by its symbol, shaped like XYZ without its last axis."""
    XYZ = triples(XYZ)
    names = viewer.correlate_names
    if XYZ.ndim == 1:
        try:
            trace = viewer.forward(XYZ.tolist(), FLOATS)
            if all(trace["limits"].values()) and math.isfinite(trace["M"] + trace["s"]):
                return {name: np.float64(trace[name]) for name in names}
        except (ArithmeticError, ValueError):
            pass  # The array path knows what to make of it.

    def kernel(*XYZ: Array) -> tuple[Sequence[Array], Mask]:
        trace = viewer.forward(np.array(XYZ), ARRAYS)
        return [trace[name] for name in names], _valid(trace, trace["M"] + trace["s"] + trace["Q"])

    # One allocation: the system maps it in huge pages, three times as fast as seven small ones.
    table = np.empty((len(names), *XYZ.shape[:-1]))
    results = [table[row, ...] for row in range(len(names))]
    map_blocks(kernel, [XYZ[..., 0], XYZ[..., 1], XYZ[..., 2]], results)
    return {name: result[()] for name, result in zip(names, results, strict=True)}


def stimulus_of(viewer: Viewer, given: Mapping[str, Any]) -> Array:
    """XYZ from a lightness, a chroma and a hue, in that order, which broadcast together."""
    if all(isinstance(value, (int, float)) for value in given.values()):
        try:
            trace = viewer.inverse(dict(given), FLOATS)
            if all(trace["limits"].values()) and math.isfinite(sum(given.values())):
                return np.array(trace["XYZ"])
        except (ArithmeticError, ValueError):
            pass

    def kernel(lightness: Array, chroma: Array, angle: Array) -> tuple[Sequence[Array], Mask]:
        trace = viewer.inverse(dict(zip(given, (lightness, chroma, angle), strict=True)), ARRAYS)
        # Black ignores its chroma, so a chroma that is not a number needs a check of its own.
        return trace["XYZ"], _valid(trace, chroma)

    inputs = [real_numbers(value, name) for name, value in given.items()]
    XYZ = np.empty((*np.broadcast_shapes(*(each.shape for each in inputs)), 3))
    map_blocks(kernel, inputs, [XYZ[..., 0], XYZ[..., 1], XYZ[..., 2]])
    return XYZ


def _valid(trace: Trace, must_be_finite: Array) -> Mask:
    valid: Mask = np.isfinite(must_be_finite)
    for respected in trace["limits"].values():
        valid &= respected
    return valid


@np.errstate(all="ignore")
def complete(viewer: Viewer, given: Mapping[str, Any]) -> dict[str, Value]:
    """Every correlate from three of them, whether or not any stimulus looks like that."""
    arrays = dict(zip(given, np.broadcast_arrays(*map(np.float64, given.values())), strict=True))
    trace = viewer.reduce(arrays, ARRAYS)
    viewer.scale_correlates(trace, ARRAYS)
    trace["h"] = hue.wrap(trace["h"] % 360, 360.0)
    trace["H"] = hue.quadrature(trace["h"], ARRAYS)
    return {name: arrays.get(name, trace[name])[()] for name in viewer.correlate_names}


@np.errstate(all="ignore")
def trace_of(viewer: Viewer, given: Mapping[str, float]) -> Trace:
    """The intermediates for one color, from X, Y and Z or from three correlates."""
    if "X" in given:
        return viewer.forward(np.array(list(given.values()), dtype=float), ARRAYS)
    return viewer.inverse({name: np.float64(value) for name, value in given.items()}, ARRAYS)


def broken_limit(viewer: Viewer, given: Mapping[str, float]) -> Limit:
    """Why a color that gave NaN is outside the model."""
    if not all(abs(value) < 1e100 for value in given.values()):
        return limits.NOT_FINITE
    checks = trace_of(viewer, given)["limits"].items()
    return next((limit for limit, respected in checks if not respected), limits.NOT_FINITE)


def reason_outside(viewer: Viewer, given: Mapping[str, float]) -> str:
    """The reason in words, with the limit where there is one."""
    limit = broken_limit(viewer, given)
    if "X" in given or limit not in (limits.TOO_CHROMATIC, limits.SATURATED):
        return limit.reason
    symbol = list(given)[1]
    low, high = 1e-6, given[symbol]
    for _ in range(4):
        chromas = np.geomspace(low, max(low, high), 64)
        possible = np.isfinite(stimulus_of(viewer, {**given, symbol: chromas})[:, 1])
        if not possible[0]:
            return limit.reason
        first_impossible = int(possible.argmin())
        low, high = chromas[first_impossible - 1], chromas[first_impossible]
    return f"{limit.reason} (here {symbol} must stay below {high:.4g})"
