"""Color temperature: where along a locus of whites a light lies."""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from . import spectra
from .arrays import Array, channels

# Farther from the black bodies than this, in uv, the CIE gives a light no temperature.
_FARTHEST_FROM_LOCUS = 0.05


def uv_of(XYZ: ArrayLike) -> Array:
    """The CIE 1960 chromaticity, in which correlated color temperature is defined."""
    X, Y, Z = channels(XYZ)
    total = X + 15 * Y + 3 * Z
    return np.stack([4 * X / total, 6 * Y / total], axis=-1)


def _locus(light: Callable[[float], Array], kelvins: Array) -> Array:
    powers = np.array([light(kelvin) for kelvin in kelvins])
    return uv_of(powers @ spectra.matching_functions(2))


@cache
def _offered_whites() -> tuple[Array, Array]:
    """Temperatures in K, shaped (n,), and the u and v of their whites, shaped (n, 2)."""
    kelvins = np.round(np.geomspace(*spectra.TEMPERATURES, 400), -1)
    return kelvins, _locus(spectra.light_at, kelvins)


def nearest_temperature(XYZ: ArrayLike) -> float:
    """The temperature, to ten kelvins or more, whose white in `spectra.light_at` is nearest."""
    kelvins, uv = _offered_whites()
    squared_distances = ((uv - uv_of(XYZ)) ** 2).sum(axis=-1)
    return float(kelvins[squared_distances.argmin()])


def correlated_temperature(XYZ: ArrayLike) -> float | None:
    """That of the nearest black body, as a light meter gives it; None for a colored light."""
    low, high = spectra.TEMPERATURES
    for _ in range(6):  # Each search is five times as fine as the one before.
        kelvins = np.geomspace(low, high, 11)
        distances = np.linalg.norm(_locus(spectra.black_body, kelvins) - uv_of(XYZ), axis=-1)
        nearest = int(distances.argmin())
        low, high = kelvins.take([nearest - 1, nearest + 1], mode="clip")
    is_past_an_end = kelvins[nearest] in spectra.TEMPERATURES
    if is_past_an_end or distances[nearest] > _FARTHEST_FROM_LOCUS:
        return None
    return float(kelvins[nearest])
