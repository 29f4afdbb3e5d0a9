"""Everyday names for colors and hues. They go by OKLCh, so that no model's hue angle is favored."""

import math
from functools import lru_cache

from numpy.typing import ArrayLike

from cam16_explorer.colorimetry.arrays import Triple, as_triple, shortest_turn
from cam16_explorer.colorimetry.oklab import XYZ_to_oklch

NEUTRALS = ("black", "gray", "white")
# Each name reaches up to this angle.
_HUES = {
    12: "pink",
    42: "red",
    80: "orange",
    118: "yellow",
    178: "green",
    222: "cyan",
    285: "blue",
    335: "purple",
    360: "pink",
}
# The hues that a color is said to move toward, with their angles.
_TOWARD = {
    "redder": 27,
    "more orange": 58,
    "yellower": 100,
    "greener": 145,
    "bluer": 255,
    "more purple": 315,
}
_OWN_HUE = 15  # degrees; within these, a blue cannot turn "bluer"
_DARK_NAMES = {"orange": "brown", "yellow": "olive", "cyan": "teal", "pink": "red"}


def hue_name(XYZ: ArrayLike) -> str:
    """The name of a stimulus's hue, however faint; "" if there is no such stimulus."""
    h = XYZ_to_oklch(XYZ)[2]
    return next((name for end, name in _HUES.items() if h <= end), "")


def color_name(XYZ: ArrayLike) -> str:
    """One word, such as "blue" or "gray"; "color" if there is no such stimulus."""
    return _name_of(as_triple(XYZ))


@lru_cache(maxsize=64)
def _name_of(XYZ: Triple) -> str:
    L, C, _ = XYZ_to_oklch(XYZ).tolist()
    if not math.isfinite(L + C) or L < 0:
        return "color"
    if C < 0.02:
        if L < 0.2:
            return "black"
        return "white" if L > 0.95 else "gray"
    name = hue_name(XYZ)
    if L < 0.6:
        return _DARK_NAMES.get(name, name)
    return "pink" if name == "red" and L > 0.74 else name


def tint_word(XYZ: ArrayLike) -> str:
    """What something is that has moved to this stimulus's hue, such as "bluer"."""
    h = XYZ_to_oklch(XYZ)[2]
    return min(_TOWARD, key=lambda word: abs(shortest_turn(h, _TOWARD[word])))


def turn_word(XYZ: ArrayLike, turn: float) -> str:
    """What this stimulus becomes as its hue angle rises a little, or with a negative turn falls."""
    h = XYZ_to_oklch(XYZ)[2]
    way = math.copysign(1, turn)
    return min(_TOWARD, key=lambda word: (way * (_TOWARD[word] - h) - _OWN_HUE) % 360)
