"""Rows of colors: slider tracks, the hue ring, and scales for designers."""

from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.engine import appearance_of, stimulus_of
from cam16_explorer.appearance.hct import XYZ_to_hct, hct_to_XYZ
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array, Triple
from cam16_explorer.colorimetry.cie import lightness_to_Y
from cam16_explorer.colorimetry.rgb import SRGB, RGBSpace, screen_bytes
from cam16_explorer.scene import Scene

from .gamut import nearest_chroma

RAMP_LIGHTNESSES = tuple(range(10, 100, 10))
TONES = (0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99, 100)
_TRACK = (np.arange(256) + 0.5) / 256


def tracks(scene: Scene, ends: list[float]) -> NDArray[np.uint8]:
    """RGBA (3, n, 4): where each selected correlate leads from 0 to its end; clear out of gamut."""
    held = scene.with_correlates().color.values
    # By correlate, track and place along it: each track moves one correlate and keeps the others.
    values = np.tile(np.array(held)[:, None, None], (1, 3, len(_TRACK)))
    for group, end in enumerate(ends):
        values[group, group] = _TRACK * end
    XYZ = stimulus_of(scene.model, dict(zip(scene.route, values, strict=True)))
    colors = scene.seen_gamut.display_colors(XYZ)
    alpha = 255 * scene.gamut.contains(colors).astype(np.uint8)
    return np.concatenate([screen_bytes(colors), alpha[..., None]], axis=-1)


@cache
def hue_ring(model_id: str) -> NDArray[np.uint8]:
    """A color for each hue from 0° to 360°, ten degrees apart."""
    model = model_for(DEFAULT, model_id)
    h = np.arange(0, 361, 10)
    # A model may have scales of its own, so the lightness and chroma are carried over from CAM16.
    look = appearance_of(model, stimulus_of(model_for(DEFAULT), {"J": 66, "C": 38, "h": h}))
    return screen_bytes(stimulus_of(model, {"J": look["J"], "C": look["C"], "h": h}))


def lightness_ramp(model: Model, gamut: RGBSpace, C: float, h: float) -> Array:
    """XYZ at even steps of J, with the chroma kept where the gamut allows; NaN if nothing fits."""
    J = np.array(RAMP_LIGHTNESSES, dtype=float)
    fits = gamut.contains(stimulus_of(model, {"J": J, "C": C, "h": h}), tolerance=0)
    chroma = np.where(fits, C, nearest_chroma(model, gamut, J, C, h))
    return stimulus_of(model, {"J": J, "C": chroma, "h": h})


@lru_cache(maxsize=4)
def tonal_palette(XYZ: Triple) -> Array:
    """Material's palette: the color's HCT hue at each tone, with as much of its chroma as fits."""
    h, C, _ = XYZ_to_hct(XYZ)
    tones = np.array(TONES, dtype=float)
    # Near white no color of some hues fits, and Material then gives the one with full red and blue.
    red, green, blue = SRGB.to_XYZ.T
    missing_Y = lightness_to_Y(tones) - red[1] - blue[1]
    palette: Array = red + blue + np.outer(missing_Y / green[1], green)

    # Three ever finer searches for the largest chroma that fits.
    low, high = np.zeros(len(tones)), np.full(len(tones), min(C, 150))
    rows = np.arange(len(tones))
    for _ in range(3):
        chromas = np.linspace(high, low, 24, axis=-1)
        tried = hct_to_XYZ(np.stack(np.broadcast_arrays(h, chromas, tones[:, None]), axis=-1))
        fits = SRGB.contains(tried, tolerance=1e-9)
        first_fit, has_fit = fits.argmax(axis=1), fits.any(axis=1)
        palette[has_fit] = tried[rows, first_fit][has_fit]
        low, high = chromas[rows, first_fit], chromas[rows, np.maximum(first_fit - 1, 0)]
    return palette
