"""Chromaticity, CIELAB and the Bradford transform. XYZ is on the 0-100 scale, shaped (..., 3)."""

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, Triple, as_triple, channels

_EPSILON = 216 / 24389
_KAPPA = 24389 / 27
_BRADFORD = np.array(
    [[0.8951, 0.2664, -0.1614], [-0.7502, 1.7135, 0.0367], [0.0389, -0.0685, 1.0296]]
)


@np.errstate(all="ignore")
def xyY_to_XYZ(xyY: ArrayLike) -> Array:
    x, y, Y = channels(xyY)
    return np.stack([x / y * Y, Y, (1 - x - y) / y * Y], axis=-1)


@np.errstate(all="ignore")
def XYZ_to_xyY(XYZ: ArrayLike, white: ArrayLike) -> Array:
    """Black has no chromaticity of its own, and takes the white's."""
    XYZ = np.asarray(XYZ, dtype=float)
    X, Y, Z = channels(np.where(XYZ.any(axis=-1, keepdims=True), XYZ, white))
    return np.stack([X / (X + Y + Z), Y / (X + Y + Z), XYZ[..., 1]], axis=-1)


def white_at(x: float, y: float) -> Triple:
    return as_triple(xyY_to_XYZ([x, y, 100]))


# The four-digit chromaticities of CSS, so that #ffffff is exactly the default white.
D65 = white_at(0.3127, 0.3290)
D50 = white_at(0.3457, 0.3585)


def _f(ratio: Array) -> Array:
    return np.where(ratio > _EPSILON, np.cbrt(ratio), (_KAPPA * ratio + 16) / 116)


def _f_inverse(f: Array) -> Array:
    return np.where(f**3 > _EPSILON, f**3, (116 * f - 16) / _KAPPA)


def Y_to_lightness(Y: ArrayLike) -> Array:
    """CIE L* of a luminance factor from 0 to 100."""
    return 116 * _f(np.divide(Y, 100)) - 16


@np.errstate(all="ignore")
def lightness_to_Y(L: ArrayLike) -> Array:
    return 100 * _f_inverse(np.add(L, 16) / 116)


@np.errstate(all="ignore")
def XYZ_to_Lab(XYZ: ArrayLike, white: ArrayLike) -> Array:
    fx, fy, fz = channels(_f(np.divide(XYZ, white)))
    return np.stack([116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz)], axis=-1)


@np.errstate(all="ignore")
def Lab_to_XYZ(Lab: ArrayLike, white: ArrayLike) -> Array:
    L, a, b = channels(Lab)
    fy = (L + 16) / 116
    ratios = _f_inverse(np.stack([fy + a / 500, fy, fy - b / 200], axis=-1))
    return ratios * np.asarray(white, dtype=np.float64)


def bradford(source: Triple, target: Triple) -> Array:
    """The matrix with which CSS and ICC move between their D50 and D65 spaces."""
    gains = (_BRADFORD @ target) / (_BRADFORD @ source)
    return np.asarray(np.linalg.solve(_BRADFORD, gains[:, None] * _BRADFORD), dtype=float)


def ciede2000(first: Triple, second: Triple, white: Triple) -> float:
    """The CIEDE2000 difference between two stimuli seen under one white."""
    from coloraide import Color  # Slow to import, and most runs never need it.

    # ColorAide takes these coordinates as they are, so the name's D65 plays no part.
    one, other = (Color("lab-d65", XYZ_to_Lab(XYZ, white).tolist()) for XYZ in (first, second))
    return one.delta_e(other, method="2000")
