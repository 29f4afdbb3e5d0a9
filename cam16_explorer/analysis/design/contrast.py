"""WCAG 2 contrast. It is worked out from hex codes, since those are what is shipped."""

import math
from functools import lru_cache

import numpy as np

from cam16_explorer.analysis.gamut import within_gamut
from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.colorimetry.rgb import (
    SRGB,
    decode,
    hex_to_RGB,
    hex_to_XYZ,
    rounded_to_hex,
    screen_hexes,
)
from cam16_explorer.errors import InputError

from .screen import screen_model

# The least ratio of each level, with its name.
LEVELS = {3.0: "AA large", 4.5: "AA", 7.0: "AAA"}
BODY_TEXT = 4.5
_WEIGHTS = (0.2126, 0.7152, 0.0722)  # WCAG's own, which differ from Y's in the fifth digit


@lru_cache(maxsize=2048)
def _luminance(code: str) -> float:
    return float(decode(hex_to_RGB(code)) @ _WEIGHTS)


def contrast(first: str, second: str) -> float:
    """The ratio of two colors given as #rrggbb, from 1 to 21."""
    darker, lighter = sorted([_luminance(first), _luminance(second)])
    return (lighter + 0.05) / (darker + 0.05)


def ratio_text(ratio: float) -> str:
    """WCAG forbids rounding a ratio up to a threshold."""
    return f"{math.floor(ratio * 100 + 1e-9) / 100:.2f} : 1"


def level_reached(ratio: float) -> str:
    """The name of the highest level that a ratio passes; "" if it passes none."""
    passed = [name for least, name in LEVELS.items() if ratio >= least]
    return passed[-1] if passed else ""


def nearest_passing(text: str, ground: str, least: float) -> Triple:
    """The hex color of the text's hue that is nearest to it, and has this contrast on the ground."""
    model = screen_model()
    space = model.uniform_space()
    look = appearance_of(model, hex_to_XYZ(text))
    J = np.linspace(0, 10, 1001) ** 2  # Even in its root, it passes by no 8-bit level near black.
    candidates = within_gamut(model, SRGB, J, look["C"], look["h"])
    candidates = rounded_to_hex(candidates[np.isfinite(candidates[:, 1])])
    passing = candidates[[contrast(code, ground) >= least for code in screen_hexes(candidates)]]
    if not len(passing):
        raise InputError(f"No color reaches {least:g} : 1 on {ground}, not even black or white.")
    there = space.coordinates(appearance_of(model, passing))
    return as_triple(passing[space.distance(space.coordinates(look), there).argmin()])
