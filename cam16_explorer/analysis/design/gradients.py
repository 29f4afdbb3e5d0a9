"""A gradient in even steps of a model's uniform space."""

from functools import lru_cache

import numpy as np

from cam16_explorer.analysis.gamut import always_within
from cam16_explorer.analysis.nearest import nearest_color
from cam16_explorer.appearance.correlates import is_neutral
from cam16_explorer.appearance.engine import appearance_of, complete
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array, Triple, from_polar, shortest_turn, to_polar
from cam16_explorer.colorimetry.gamut import Gamut

WAYS = {"straight": "Straight", "short": "Round the hues", "long": "The long way round"}
STOPS = 21  # A browser's own blend between so many stays close to the path.
_SURVEY = np.linspace(0, 1, 61)


@lru_cache(maxsize=4)
def gradient(model: Model, gamut: Gamut, start: Triple, end: Triple, way: str) -> Array:
    """Display colors (STOPS, 3), all in the gamut, and equally far apart along their path."""
    space = model.uniform_space()
    ends = np.array([nearest_color(start, gamut), nearest_color(end, gamut)])
    look = appearance_of(model, ends)

    def colors_at(shares: Array) -> Array:
        Jab = _path(space.coordinates(look), np.asarray(is_neutral(look["C"])), way, shares)
        wanted = complete(model, space.correlates(Jab))
        XYZ = always_within(model, gamut, wanted["J"], wanted["C"], wanted["h"], for_hex=True)
        XYZ[[0, -1]] = ends
        return XYZ

    # The gamut bends the path, so its length is measured first.
    surveyed = space.coordinates(appearance_of(model, colors_at(_SURVEY)))
    covered = np.append(0, space.distance(surveyed[:-1], surveyed[1:]).cumsum())
    return colors_at(np.interp(np.linspace(0, covered[-1], STOPS), covered, _SURVEY))


def _path(ends: Array, are_gray: Array, way: str, shares: Array) -> Array:
    """Points (n, 3) of the uniform space, at these shares of the way between two (2, 3)."""
    straight = ends[0] + shares[:, None] * (ends[1] - ends[0])
    if way == "straight" or are_gray.any():  # A gray has no hue to turn from.
        return np.asarray(straight)
    radii, hues = to_polar(ends[:, 1], ends[:, 2])
    turn = float(shortest_turn(hues[0], hues[1]))
    if way == "long":
        turn += -360 if turn > 0 else 360
    a, b = from_polar(np.interp(shares, (0, 1), radii), hues[0] + shares * turn)
    return np.stack([straight[:, 0], a, b], axis=-1)
