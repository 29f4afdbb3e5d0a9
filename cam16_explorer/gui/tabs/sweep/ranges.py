"""The upright axes of a sweep's curves."""

from typing import NamedTuple

import numpy as np

from cam16_explorer.analysis.bounds import Span
from cam16_explorer.analysis.sweep import Curve, Sweep, period_of
from cam16_explorer.appearance.correlates import CIE_SCALE
from cam16_explorer.appearance.models import CORRELATES


class Ranges(NamedTuple):
    left: Span
    right: Span | None  # for the curves of models that have scales of their own


def curves_by_side(sweep: Sweep, symbol: str) -> tuple[list[Curve], list[Curve]]:
    """The curves that have this symbol: those on the CIE's scale, and those on scales of their own.

    If none is on the CIE's, all are on the first side.
    """
    if symbol not in CORRELATES:
        return sweep.curves, []
    curves = [curve for curve in sweep.curves if curve.model.has(symbol)]
    left = [curve for curve in curves if curve.model.correlate(symbol).scale == CIE_SCALE] or curves
    return left, [curve for curve in curves if curve not in left]


def home_ranges(sweep: Sweep) -> dict[str, Ranges]:
    ranges = {}
    for symbol in sweep.symbols:
        left, right = curves_by_side(sweep, symbol)
        ranges[symbol] = Ranges(_home(symbol, left), _home(symbol, right) if right else None)
    return ranges


def span_of(symbol: str, curves: list[Curve]) -> Span | None:
    """The least and the greatest value on these curves, if they have any."""
    values = np.concatenate([curve.values[symbol] for curve in curves])
    values = values[np.isfinite(values)].clip(-1e6, 1e6)
    return Span(float(values.min()), float(values.max())) if len(values) else None


def _home(symbol: str, curves: list[Curve]) -> Span:
    """From zero, so that a small change looks small. Hues get a window around their values."""
    low, high = span_of(symbol, curves) or Span(0, 100)
    if period_of(symbol):
        return Span((low - 10) // 20 * 20, (high + 30) // 20 * 20)
    return Span(min(0, 1.1 * low), max(1.15 * high, 1))


def on_other_axis(value: float, source: Span, target: Span) -> float:
    """The value that is as far up the target's axis as this one is up the source's."""
    return target.value_at(source.share_of(value))
