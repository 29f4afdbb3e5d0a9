"""Material's tonal palette."""

from functools import lru_cache

import numpy as np

from cam16_explorer.appearance.hct import XYZ_to_hct, hct_to_XYZ
from cam16_explorer.colorimetry.arrays import Array, Triple
from cam16_explorer.colorimetry.cie import D65, lightness_to_Y
from cam16_explorer.colorimetry.palette import TONES
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes, sRGB_to_XYZ

_YELLOWS = (105, 125)  # in HCT's hue


@lru_cache(maxsize=64)
def tonal_palette(XYZ: Triple) -> Array:
    """The color's HCT hue at each of TONES, with as much of its chroma as fits in sRGB."""
    tones = np.array([*TONES, 98], dtype=float)
    if np.ptp(screen_bytes(XYZ)) == 0:  # HCT gives a gray some chroma, which would tint its tones.
        return np.outer(lightness_to_Y(TONES) / 100, D65)
    h, C, _ = XYZ_to_hct(XYZ)
    colors = _at_tones(h, C, tones)
    palette, tone_98 = colors[:-1], colors[-1]
    if _YELLOWS[0] <= h < _YELLOWS[1]:
        # Material takes the mean of tones 98 and 100 here, in 8-bit levels.
        levels = np.round((screen_bytes(tone_98).astype(float) + 255) / 2)
        palette[TONES.index(99)] = sRGB_to_XYZ(levels / 255)
    return palette


def _at_tones(h: float, C: float, tones: Array) -> Array:
    # Near white no color of some hues fits, and Material then gives the one with full red and blue.
    red, green, blue = SRGB.to_XYZ.T
    missing_Y = lightness_to_Y(tones) - red[1] - blue[1]
    colors: Array = red + blue + np.outer(missing_Y / green[1], green)

    # Three ever finer searches for the largest chroma that fits.
    low, high = np.zeros(len(tones)), np.full(len(tones), min(C, 150))
    rows = np.arange(len(tones))
    for _ in range(3):
        chromas = np.linspace(high, low, 24, axis=-1)
        tried = hct_to_XYZ(np.stack(np.broadcast_arrays(h, chromas, tones[:, None]), axis=-1))
        fits = SRGB.contains(tried, tolerance=1e-9)
        first_fit, has_fit = fits.argmax(axis=1), fits.any(axis=1)
        colors[has_fit] = tried[rows, first_fit][has_fit]
        low, high = chromas[rows, first_fit], chromas[rows, np.maximum(first_fit - 1, 0)]
    return colors
