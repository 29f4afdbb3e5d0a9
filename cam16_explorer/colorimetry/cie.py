"""Chromaticity, CIELAB and the Bradford transform. XYZ is on the 0-100 scale, shaped (..., 3)."""

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, Triple, as_triple, channels, transform
from .backends import ARRAYS, Backend, Value, Vector
from .cones import von_kries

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
D65_XY = (0.3127, 0.3290)
D65 = white_at(*D65_XY)
D50 = white_at(0.3457, 0.3585)
ICC_WHITE = (96.42, 100.0, 82.49)  # D50 as profiles have it


def lab_curve(ratio: Value, xp: Backend) -> Value:
    """CIELAB's f: the cube root of a ratio to the white, with a straight piece near black."""
    return xp.where(ratio <= _EPSILON, (_KAPPA * ratio + 16) / 116, xp.cbrt(ratio))


def inverse_lab_curve(f: Value, xp: Backend) -> Value:
    cube = f * f * f
    return xp.where(cube <= _EPSILON, (116 * f - 16) / _KAPPA, cube)


def lab_from_responses(f_XYZ: Vector) -> tuple[Value, Value, Value]:
    """L*, a* and b*, from the curve's value for each of X, Y and Z."""
    f_X, f_Y, f_Z = f_XYZ
    return 116 * f_Y - 16, 500 * (f_X - f_Y), 200 * (f_Y - f_Z)


def responses_from_lab(L: Value, a: Value, b: Value) -> tuple[Value, Value, Value]:
    f_Y = (L + 16) / 116
    return f_Y + a / 500, f_Y, f_Y - b / 200


@np.errstate(all="ignore")
def XYZ_to_Lab(XYZ: ArrayLike, white: ArrayLike) -> Array:
    f_XYZ = ARRAYS.each(lab_curve, channels(np.divide(XYZ, white)))
    return np.stack(lab_from_responses(f_XYZ), axis=-1)


@np.errstate(all="ignore")
def Lab_to_XYZ(Lab: ArrayLike, white: ArrayLike) -> Array:
    L, a, b = channels(Lab)
    ratios = ARRAYS.each(inverse_lab_curve, responses_from_lab(L, a, b))
    return np.asarray(np.stack(list(ratios), axis=-1) * white)


@np.errstate(all="ignore")
def Y_to_lightness(Y: ArrayLike) -> Array:
    """CIE L* of a luminance factor from 0 to 100."""
    f_Y = lab_curve(np.divide(Y, 100), ARRAYS)
    L, _, _ = lab_from_responses((f_Y, f_Y, f_Y))
    return np.asarray(L)


@np.errstate(all="ignore")
def lightness_to_Y(L: ArrayLike) -> Array:
    _, f_Y, _ = responses_from_lab(np.asarray(L, dtype=float), 0, 0)
    return np.asarray(100 * inverse_lab_curve(f_Y, ARRAYS))


def bradford(source: Triple, target: Triple) -> Array:
    """The matrix with which CSS and ICC move between their D50 and D65 spaces."""
    return von_kries(_BRADFORD, source, target)


_TO_D50 = bradford(D65, D50)


def XYZ_to_D50_Lab(XYZ: ArrayLike) -> Array:
    """Display colors in the Lab of CSS, design tokens and Adobe's swatches."""
    return XYZ_to_Lab(transform(_TO_D50, XYZ), D50)
