"""Turn a table's numbers, of shape (rows, 3), into XYZ. A row that is out of range gives NaN."""

import colorsys

import numpy as np

from cam16_explorer.colorimetry.arrays import Array, channels, from_polar, transform
from cam16_explorer.colorimetry.cie import xyY_to_XYZ
from cam16_explorer.colorimetry.oklab import oklab_to_XYZ
from cam16_explorer.colorimetry.rgb import ADOBE_RGB, REC2020, decode, sRGB_to_XYZ
from cam16_explorer.errors import InputError
from cam16_explorer.text.numbers import quoted

from .labels import RGB_space_in, says_linear

_ADOBE_RGB_GAMMA = 563 / 256


def from_xyY(xyY: Array) -> Array:
    x, y, Y = channels(xyY)
    y = np.where(y > 0, y, np.nan)
    return xyY_to_XYZ(np.stack([x, y, Y], axis=-1))


def from_RGB(RGB: Array, label: str) -> tuple[Array, str]:
    """XYZ of RGB from 0 to 1, and the name of the space that the header's `label` says it is in."""
    space = RGB_space_in(label)
    is_linear = says_linear(label)
    # Rec. 2020 is used with several transfer curves, so only its linear values are certain.
    if space is None or (space is REC2020 and not is_linear):
        raise InputError(f"RGB in {quoted(label)} cannot be read. Export XYZ or Lab instead.")
    RGB = np.where((RGB >= 0) & (RGB <= 1), RGB, np.nan)
    if is_linear:
        return transform(space.to_XYZ, RGB), f"linear {space.name}"
    linear = RGB**_ADOBE_RGB_GAMMA if space is ADOBE_RGB else decode(RGB)
    return transform(space.to_XYZ, linear), space.name


def from_HSL_or_HSV(values: Array, space: str) -> Array:
    """XYZ of sRGB as a hue in degrees, and two more values from 0 to 1."""
    shares = values[:, 1:]
    is_in_range = ((shares >= 0) & (shares <= 1)).all(axis=1) & np.isfinite(values[:, 0])
    RGB = np.full_like(values, np.nan)
    for row in np.flatnonzero(is_in_range):
        h, s, third = values[row].tolist()
        if space == "HSL":
            RGB[row] = colorsys.hls_to_rgb(h / 360 % 1, third, s)
        else:
            RGB[row] = colorsys.hsv_to_rgb(h / 360 % 1, s, third)
    return sRGB_to_XYZ(RGB)


def as_Lab(values: Array, is_polar: bool) -> Array:
    """L, a and b, from either L, a, b or L, C, h. Neither L nor C may be negative."""
    if is_polar:
        L, C, h = channels(values)
        a, b = from_polar(np.where(C < 0, np.nan, C), h)
    else:
        L, a, b = channels(values)
    return np.stack([np.where(L < 0, np.nan, L), a, b], axis=-1)


def from_Hunter(Lab: Array, white: Array) -> Array:
    """XYZ of Hunter's L, a and b, with his coefficients for illuminant C scaled to the white."""
    L, a, b = channels(Lab)
    X_n, _, Z_n = channels(100 * white / white[:, 1:2])
    K_a = 175 * np.sqrt(X_n / 98.043)
    K_b = 70 * np.sqrt(Z_n / 118.115)
    root = L / 100
    ratios = [root**2 + root * a / K_a, root**2, root**2 - root * b / K_b]
    return np.asarray(np.stack(ratios, axis=-1) * white)


def largest_lightness(Lab: Array) -> float:
    return float(np.nan_to_num(Lab[:, 0]).max(initial=0))


def from_OKLab(Lab: Array) -> Array:
    """XYZ of OKLab whose L runs from 0 to 1, or is in percent."""
    full_L = 100 if largest_lightness(Lab) > 2 else 1
    return oklab_to_XYZ(Lab / (full_L, 1, 1))
