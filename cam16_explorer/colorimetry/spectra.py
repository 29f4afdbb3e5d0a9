"""Standard observers and illuminants, and the XYZ of a surface that they see and light."""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.assets import asset

from .arrays import Array, Mask, channels

GRID = np.arange(360.0, 781.0)  # nm
TEMPERATURES = (1000.0, 25000.0)  # K
_C2 = 1.4388e7  # the second radiation constant of Planck's law, in nm·K


@cache
def spectral_table(name: str) -> dict[str, Array]:
    """The columns of a shipped table; the first is `nm`."""
    lines = asset(f"spectra/{name}.csv").read_text(encoding="utf-8").splitlines()
    header, *rows = (line.split(",") for line in lines if not line.startswith("#"))
    return dict(zip(header, np.array(rows, dtype=float).T, strict=True))


@cache
def matching_functions(observer: int) -> Array:
    """The 2° or 10° color-matching functions on GRID, shaped (wavelengths, 3)."""
    table = spectral_table("observers")
    return np.stack([table[f"{axis}{observer}"] for axis in "xyz"], axis=-1)


def illuminant(name: str) -> Array:
    """Relative spectral power on GRID."""
    table = spectral_table("illuminants")
    return np.asarray(np.interp(GRID, table["nm"], table[name]))


def light_at(kelvin: float) -> Array:
    """A black body up to 4000 K and CIE daylight from 5000 K.

    The two differ by a visible tint, so the stretch between is a blend and a sweep has no jump.
    """
    black_body = GRID**-5 / np.expm1(_C2 / (GRID * kelvin))
    share = min(max((kelvin - 4000) / 1000, 0), 1)  # of daylight in the blend
    y_bar = matching_functions(2)[:, 1]
    power = (1 - share) * black_body / (black_body @ y_bar)
    if share > 0:
        daylight = _daylight(kelvin)
        power = power + share * daylight / (daylight @ y_bar)
    return np.asarray(power)


def _daylight(kelvin: float) -> Array:
    """The relative spectral power of CIE daylight on GRID, by the formulas of CIE 15."""
    k = 1000 / kelvin
    if kelvin <= 7000:
        x = 0.244063 + 0.09911 * k + 2.9678 * k**2 - 4.6070 * k**3
    else:
        x = 0.237040 + 0.24748 * k + 1.9018 * k**2 - 2.0064 * k**3
    y = -3 * x**2 + 2.87 * x - 0.275
    M = 0.0241 + 0.2562 * x - 0.7341 * y
    M1 = (-1.3515 - 1.7703 * x + 5.9114 * y) / M
    M2 = (0.0300 - 31.4424 * x + 30.0717 * y) / M
    return illuminant("S0") + M1 * illuminant("S1") + M2 * illuminant("S2")


def _resampler(wavelengths: Array) -> Array:
    """The matrix that takes a spectrum to GRID: local cubics inside, its end values outside."""
    order = min(4, len(wavelengths))
    at = np.clip(GRID, wavelengths[0], wavelengths[-1])
    first = np.clip(np.searchsorted(wavelengths, at) - order // 2, 0, len(wavelengths) - order)
    matrix = np.zeros((len(GRID), len(wavelengths)))
    # Lagrange interpolation through the nearest bands, which start at the index `first`.
    for i in range(order):
        weight = np.ones(len(GRID))
        for j in set(range(order)) - {i}:
            node = wavelengths[first + j]
            weight *= (at - node) / (wavelengths[first + i] - node)
        matrix[np.arange(len(GRID)), first + i] = weight
    return matrix


@np.errstate(all="ignore")
def reflected_XYZ(reflectance: Array, wavelengths: Array, power: Array, observer: int) -> Array:
    """XYZ of reflectances (..., bands) from 0 to 1. A perfect diffuser has Y = 100."""
    weights = power[:, None] * matching_functions(observer)
    weights *= 100 / weights[:, 1].sum()
    return reflectance @ (_resampler(wavelengths).T @ weights)


@cache
def _locus(observer: int) -> tuple[Array, Array]:
    """The convex hull of the spectral locus around (1/3, 1/3): angles, and a closed polygon."""
    XYZ = matching_functions(observer)
    points = XYZ[:, :2] / XYZ.sum(axis=1, keepdims=True) - 1 / 3
    points = points[np.argsort(np.arctan2(points[:, 1], points[:, 0]))]
    # Remove the most concave corner until the outline turns left at every one.
    while True:
        before = points - np.roll(points, 1, axis=0)
        after = np.roll(points, -1, axis=0) - points
        turn = before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]
        if turn.min() > 0:
            break
        points = np.delete(points, turn.argmin(), axis=0)
    angles = np.arctan2(points[:, 1], points[:, 0])
    polygon = np.vstack([points[-1:], points, points[:1]])
    return angles, polygon


@np.errstate(all="ignore")
def is_real(XYZ: ArrayLike, observer: int = 2) -> Mask:
    """Whether some light has this XYZ: it lies within the spectral locus."""
    X, Y, Z = channels(XYZ)
    total = X + Y + Z
    x, y = X / total - 1 / 3, Y / total - 1 / 3
    angles, polygon = _locus(observer)
    edge = np.searchsorted(angles, np.arctan2(y, x))
    x0, y0 = channels(polygon[edge])
    x1, y1 = channels(polygon[edge + 1])
    # How far the chromaticity lies inside the edge that is in its direction.
    depth = ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) / np.hypot(x1 - x0, y1 - y0)
    black = (X == 0) & (Y == 0) & (Z == 0)
    # The margin admits spectral colors typed to four digits.
    return np.asarray(black | ((total > 0) & (Y >= 0) & (depth > -2e-4)))
