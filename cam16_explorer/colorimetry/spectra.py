"""Standard observers and illuminants, and the XYZ of a spectrum."""

from functools import cache, lru_cache

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.assets import asset
from cam16_explorer.errors import InputError

from .arrays import Array, Mask, channels, real_numbers

GRID = np.arange(360.0, 781.0)  # nm
TEMPERATURES = (1000.0, 25000.0)  # K
BLACK_BODY_UP_TO = 4000  # K, of a white that is given as a temperature
DAYLIGHT_FROM = 5000  # K
TOO_NARROW = "Spectra need wavelengths from 420 nm or less to 660 nm or more."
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


def is_wide_enough(shortest: float, longest: float) -> bool:
    """Whether a spectrum between these wavelengths covers enough of vision to give a color."""
    return shortest <= 420 and longest >= 660


def checked_spectra(wavelengths: ArrayLike, values: ArrayLike, name: str) -> tuple[Array, Array]:
    """A caller's wavelengths (bands,) and spectra (..., bands), with the wavelengths rising."""
    nm = real_numbers(wavelengths, "wavelengths").astype(float)
    spectra = np.asarray(real_numbers(values, name), dtype=float)
    if nm.ndim != 1 or len(nm) < 2 or not np.isfinite(nm).all():
        raise InputError("wavelengths must be one row of finite numbers, in nm.")
    if spectra.shape[-1:] != nm.shape:
        raise InputError(
            f"{name} needs {len(nm)} values on its last axis, one for each wavelength, "
            f"but its shape is {spectra.shape}."
        )
    if not is_wide_enough(nm.min(), nm.max()):
        raise InputError(f"{TOO_NARROW} These run from {nm.min():g} to {nm.max():g}.")
    if (np.diff(nm) < 0).any():
        order = np.argsort(nm)
        nm, spectra = nm[order], spectra[..., order]
    if (np.diff(nm) == 0).any():
        raise InputError("A wavelength is given twice.")
    return nm, spectra


def black_body(kelvin: float) -> Array:
    """The relative spectral power on GRID, by Planck's law."""
    return np.asarray(GRID**-5 / np.expm1(_C2 / (GRID * kelvin)))


def light_at(kelvin: float) -> Array:
    """A black body up to 4000 K and CIE daylight from 5000 K.

    The two differ by a visible tint, so the stretch between is a blend and a sweep has no jump.
    """
    glow = black_body(kelvin)
    position = (kelvin - BLACK_BODY_UP_TO) / (DAYLIGHT_FROM - BLACK_BODY_UP_TO)
    share = min(max(position, 0), 1)  # of daylight in the blend
    y_bar = matching_functions(2)[:, 1]
    power = (1 - share) * glow / (glow @ y_bar)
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


def weights_under(power: Array, observer: int) -> Array:
    """What each wavelength of GRID adds to a surface's XYZ. A perfect diffuser has Y = 100."""
    weights = power[:, None] * matching_functions(observer)
    weights *= 100 / weights[:, 1].sum()
    return weights


@np.errstate(all="ignore")
def reflected_XYZ(reflectance: Array, wavelengths: Array, power: Array, observer: int) -> Array:
    """XYZ of reflectances (..., bands) from 0 to 1, lit by a power on GRID."""
    return reflectance @ (_resampler(wavelengths).T @ weights_under(power, observer))


def power_on_grid(power: Array, wavelengths: Array) -> Array:
    """The mean of a light's power (bands,) over each nanometer of GRID.

    A lamp may have lines, which cubics would overshoot and samples at whole nanometers would miss.
    So the measured points are joined by straight lines, and the area under those is kept.
    """
    edges = np.append(GRID - 0.5, GRID[-1] + 0.5)
    corners = np.union1d(edges, wavelengths.clip(edges[0], edges[-1]))
    heights = np.interp(corners, wavelengths, power)
    areas = np.diff(corners) * (heights[:-1] + heights[1:]) / 2
    return np.asarray(np.add.reduceat(areas, np.searchsorted(corners, edges[:-1])))


@np.errstate(all="ignore")
def emitted_XYZ(power: Array, wavelengths: Array, observer: int) -> Array:
    """XYZ of lights (..., bands), in the unit of their power times a nanometer."""
    return power @ _emission_weights(tuple(wavelengths.tolist()), observer)


@lru_cache(maxsize=4)
def _emission_weights(wavelengths: tuple[float, ...], observer: int) -> Array:
    """The XYZ (bands, 3) of a unit of power in each band alone."""
    nm = np.array(wavelengths)
    each_band = [power_on_grid(np.where(nm == band, 1.0, 0.0), nm) for band in wavelengths]
    return np.array(each_band) @ matching_functions(observer)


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
