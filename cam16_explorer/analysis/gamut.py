"""Where a line of constant lightness and hue enters and leaves a gamut."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.appearance import hue
from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.appearance.models import Model
from cam16_explorer.appearance.models.cam16 import Trace
from cam16_explorer.colorimetry.arrays import Array, real_numbers, transform
from cam16_explorer.colorimetry.backends import ARRAYS
from cam16_explorer.colorimetry.rgb import RGBSpace

# Stations along the line, as γ / p2. No RGB gamut reaches 5, and most end before 0.5.
_STATIONS = 5 * np.linspace(0, 1, 72) ** 3
_LINES_AT_ONCE = 2048


@np.errstate(all="ignore")
def _crossings(model: Model, gamut: RGBSpace, J: Array, h: Array) -> tuple[Array, Array]:
    """The index of the line and the chroma of each end of each stretch inside the gamut.

    A search outward from gray would fail: near white, and under a warm light, gray is itself
    outside. So this finds where each line crosses each of the cube's six planes, and keeps the
    crossings that are on the cube.
    """
    _, p2 = model.achromatic(J, ARRAYS)
    cos_h, sin_h = hue.cos_sin(h, ARRAYS)

    def linear_RGB(line: Array, station: Array) -> Array:
        index = line.astype(np.intp)
        gamma = p2[index] * station
        trace: Trace = {"p2": p2[index], "a": gamma * cos_h[index], "b": gamma * sin_h[index]}
        trace["limits"] = {}
        model.find_stimulus(trace, ARRAYS)
        return gamut.linear(np.moveaxis(trace["XYZ"], 0, -1))

    lines = np.arange(len(J), dtype=float)
    RGB = linear_RGB(lines[:, None], _STATIONS)
    above = np.stack([RGB > 0, RGB > 1], axis=-1)
    line, step, channel, level = np.nonzero(above[:, 1:] != above[:, :-1])
    low, high = _STATIONS[step], _STATIONS[step + 1]
    starts_above = above[line, step, channel, level]
    for _ in range(44):
        middle = (low + high) / 2
        value = linear_RGB(lines[line], middle)[np.arange(len(line)), channel]
        uncrossed = (value > level) == starts_above
        low, high = np.where(uncrossed, middle, low), np.where(uncrossed, high, middle)

    # Gray itself is an end too, where it is inside.
    found = np.concatenate([lines[line], lines])
    stations = np.concatenate([low, np.zeros(len(J))])
    XYZ = transform(gamut.to_XYZ, linear_RGB(found, stations))
    inside = gamut.contains(XYZ, tolerance=1e-9)
    return found[inside], np.where(stations == 0, 0, appearance_of(model, XYZ)["C"])[inside]


def largest_chroma(model: Model, gamut: RGBSpace, J: ArrayLike, h: ArrayLike) -> Array:
    """NaN where the gamut has no color of this lightness and hue."""
    inputs: Sequence[Array] = np.broadcast_arrays(real_numbers(J, "J"), real_numbers(h, "h"))
    lightness, angle = (each.astype(float).ravel() for each in inputs)
    result = np.full(lightness.shape, np.nan)
    for start in range(0, len(result), _LINES_AT_ONCE):
        part = slice(start, start + _LINES_AT_ONCE)
        line, C = _crossings(model, gamut, lightness[part], angle[part])
        np.fmax.at(result[part], line.astype(np.intp), C)
    return result.reshape(inputs[0].shape)[()]


def nearest_chroma(model: Model, gamut: RGBSpace, J: Array, C: float, h: float) -> Array:
    """For each J, the chroma nearest to C on the gamut's edge; NaN where there is none."""
    line, edges = _crossings(model, gamut, J, np.full(len(J), h))
    result = np.full(len(J), np.nan)
    # Farthest first, so that the nearest of each line is written last.
    for i in np.argsort(-np.abs(edges - C)):
        result[int(line[i])] = edges[i]
    return result
