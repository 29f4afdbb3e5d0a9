"""Where a line of constant lightness and hue enters and leaves a gamut, in any model."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cam16_explorer.appearance.engine import appearance_of, broadcast_together, stimulus_of
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.gamut import Gamut

from .boundary import cage_of

# Where each line is sampled, as shares of the farthest chroma. Dark slices need the crowd near 0.
_STATIONS = np.linspace(0, 1, 56) ** 3
# After these halvings of a bracket, each cut along a straight line gains about three more digits.
_BISECTIONS = 8
_STRAIGHT_CUTS = 3
_LINES_AT_ONCE = 2048
_TOLERANCE = 1e-9


class _Edges(NamedTuple):
    """The ends of every stretch that lies inside the gamut."""

    line: NDArray[np.intp]  # which line each is on
    C: Array


@lru_cache(maxsize=16)
def _farthest_chroma(model: Model, gamut: Gamut) -> float:
    """A chroma well beyond any that the gamut reaches."""
    C = appearance_of(model, cage_of(gamut))["C"]
    return 2 * float(np.fmax.reduce(C, initial=1e-3))


@np.errstate(all="ignore")
def _edges(model: Model, gamut: Gamut, J: Array, h: Array, bisections: int = _BISECTIONS) -> _Edges:
    """The gamut's edges on the lines of these lightnesses (n,) and hues (n,).

    A search outward from gray would fail: near white, and under a warm light, gray is itself
    outside. So this finds where each line crosses each of the gamut's walls, such as the six
    planes of an RGB cube, and keeps the crossings that are within the other walls.
    """

    def stimuli(J: Array, C: Array, h: Array) -> Array:
        return stimulus_of(model, {"J": J, "C": C, "h": h})

    stations = _farthest_chroma(model, gamut) * _STATIONS
    sampled = stimuli(J[:, None], stations, h[:, None])
    heights = gamut.margins(sampled)  # by line, station and wall
    before, after = heights[:, :-1], heights[:, 1:]
    # Where a line leaves the model, it may cross any wall first.
    may_cross = np.isfinite(before) & (np.isnan(after) | ((before > 0) != (after > 0)))
    line, step, wall = np.nonzero(may_cross)

    crossing = np.arange(len(line))
    low, high = stations[step], stations[step + 1]
    low_height, high_height = before[may_cross], after[may_cross]
    for turn in range(bisections + _STRAIGHT_CUTS):
        share = 0.5 if turn < bisections else low_height / (low_height - high_height)
        C = low + share * (high - low)
        XYZ = stimuli(J[line], C, h[line])
        margins = gamut.margins(XYZ)
        height = margins[crossing, wall]
        is_before = np.isfinite(height) & ((height > 0) == (low_height > 0))
        low, low_height = np.where(is_before, [C, height], [low, low_height])
        high, high_height = np.where(is_before, [high, high_height], [C, height])

    margins[crossing, wall] = 0
    is_on_gamut = margins.min(axis=-1) >= -_TOLERANCE * np.abs(XYZ).max(axis=-1) / 100
    # Gray itself is an end too, where it is inside.
    grays = np.flatnonzero(gamut.contains(sampled[:, 0], _TOLERANCE))
    return _Edges(
        line=np.concatenate([line[is_on_gamut], grays]),
        C=np.concatenate([C[is_on_gamut], np.zeros(len(grays))]),
    )


def largest_chroma(model: Model, gamut: Gamut, J: ArrayLike, h: ArrayLike) -> Array:
    """NaN where the gamut has no color of this lightness and hue."""
    lightnesses, hues = broadcast_together({"J": J, "h": h})
    shape = lightnesses.shape
    lightnesses, hues = lightnesses.astype(float).ravel(), hues.astype(float).ravel()
    largest = np.full(lightnesses.shape, np.nan)
    for start in range(0, len(largest), _LINES_AT_ONCE):
        part = slice(start, start + _LINES_AT_ONCE)
        edges = _edges(model, gamut, lightnesses[part], hues[part])
        np.fmax.at(largest[part], edges.line, edges.C)
    return largest.reshape(shape)[()]


def nearest_chroma(
    model: Model, gamut: Gamut, J: Array, C: ArrayLike, h: ArrayLike, for_hex: bool = False
) -> Array:
    """For each J (n,), the chroma nearest to C on the gamut's edge; NaN where there is none.

    With `for_hex` it takes under half the time, and is only as exact as a hex code needs.
    """
    chromas, hues = np.broadcast_to(C, J.shape), np.broadcast_to(h, J.shape)
    nearest = np.full(len(J), np.nan)
    for start in range(0, len(J), _LINES_AT_ONCE):
        part = slice(start, start + _LINES_AT_ONCE)
        edges = _edges(model, gamut, J[part], hues[part], 1 if for_hex else _BISECTIONS)
        nearest_first = np.argsort(np.abs(edges.C - chromas[part][edges.line]))
        lines, firsts = np.unique(edges.line[nearest_first], return_index=True)
        nearest[start + lines] = edges.C[nearest_first][firsts]
    return nearest


def within_gamut(
    model: Model, gamut: Gamut, J: Array, C: ArrayLike, h: ArrayLike, for_hex: bool = False
) -> Array:
    """XYZ (n, 3) of these lightnesses and hues, with as little change of chroma as the gamut needs.

    NaN where the gamut has no color of that lightness and hue.
    """
    chromas, hues = np.broadcast_to(C, J.shape), np.broadcast_to(h, J.shape)
    XYZ = stimulus_of(model, {"J": J, "C": chromas, "h": hues})
    out = ~gamut.contains(XYZ, tolerance=1e-7)
    if out.any():
        edge = nearest_chroma(model, gamut, J[out], chromas[out], hues[out], for_hex)
        XYZ[out] = stimulus_of(model, {"J": J[out], "C": edge, "h": hues[out]})
    return XYZ


def always_within(
    model: Model, gamut: Gamut, J: Array, C: ArrayLike, h: ArrayLike, for_hex: bool = False
) -> Array:
    """As `within_gamut`, with the nearest gray where the gamut is not that light or that dark."""
    XYZ = within_gamut(model, gamut, J, C, h, for_hex)
    gray = stimulus_of(model, {"J": J, "C": 0, "h": 0})
    return gamut.clipped(np.where(np.isfinite(XYZ), XYZ, gray))
