"""Surfaces: what a lamp makes of a reflectance, or of a color that is known only in daylight.

A hex code has no spectrum, so it is given the smoothest reflectance that has its color in daylight.
That reflectance is linear in XYZ. Relighting is therefore one matrix for each lamp, which inverts
exactly. docs/model.md has the equations and their error.
"""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike

from . import spectra
from .arrays import Array, transform
from .cones import M16, von_kries
from .whites import White, white_from

DAYLIGHT = white_from("D65")
# The estimate is free at these wavelengths, straight between them, and level beyond.
_NODES = np.arange(380.0, 781, 5)
_WORST_CONDITION = 1e10  # of a matrix that can still be inverted to six digits


@cache
def _smoothest_basis() -> Array:
    """The matrix (wavelengths, 3) from XYZ in daylight to the smoothest reflectance on GRID.

    It minimizes the sum of squared steps from node to node, among the reflectances of that XYZ.
    """
    count = len(_NODES)
    to_grid = np.stack([np.interp(spectra.GRID, _NODES, node) for node in np.eye(count)], axis=-1)
    weights = to_grid.T @ spectra.weights_under(DAYLIGHT.power(), DAYLIGHT.observer)
    steps = np.diff(np.eye(count), axis=0)
    lagrange = np.block([[steps.T @ steps, weights], [weights.T, np.zeros((3, 3))]])
    at_nodes = np.linalg.solve(lagrange, np.eye(count + 3)[:, count:])[:count]
    # The D65 of CSS differs from that of the spectrum in the fourth digit. This makes white level.
    return np.asarray(to_grid @ at_nodes @ von_kries(M16, DAYLIGHT.XYZ, weights.sum(axis=0)))


def smoothest_reflectance(XYZ_in_daylight: ArrayLike) -> Array:
    """The estimate on GRID. It is not clipped: for a vivid color it leaves the range from 0 to 1."""
    return transform(_smoothest_basis(), XYZ_in_daylight)


def overshoot(reflectance: Array) -> float:
    """How far a curve leaves the range from 0 to 1, as that of a real surface cannot."""
    return float(max(-reflectance.min(), reflectance.max() - 1, 0))


@dataclass(frozen=True)
class Lighting:
    """How one lamp changes the XYZ of estimated surfaces."""

    from_daylight: Array
    to_daylight: Array
    tells_colors_apart: bool  # not so for a lamp of one or two spectral lines


@lru_cache(maxsize=512)
def lighting_of(white: White) -> Lighting:
    if white == DAYLIGHT:  # Exactly nothing changes.
        return Lighting(np.eye(3), np.eye(3), tells_colors_apart=True)
    weights = spectra.weights_under(white.power(), white.observer)
    matrix = _onto(white, weights.sum(axis=0)) @ weights.T @ _smoothest_basis()
    return Lighting(
        from_daylight=matrix,
        to_daylight=np.asarray(np.linalg.pinv(matrix), dtype=float),
        tells_colors_apart=bool(np.linalg.cond(matrix) < _WORST_CONDITION),
    )


def _onto(white: White, perfect_reflector: Array) -> Array:
    """The matrix that turns what the white's spectrum gives into exactly the white."""
    return von_kries(M16, perfect_reflector, white.XYZ)


def relit(XYZ_in_daylight: ArrayLike, white: White) -> Array:
    """XYZ (..., 3) under the white's lamp, of surfaces that have these colors in daylight."""
    return transform(lighting_of(white).from_daylight, XYZ_in_daylight)


def in_daylight(XYZ: ArrayLike, white: White) -> Array:
    """The inverse of `relit`."""
    return transform(lighting_of(white).to_daylight, XYZ)


def lit(reflectance: Array, wavelengths: Array, white: White) -> Array:
    """XYZ (..., 3) of measured reflectances (..., bands) from 0 to 1, under the white's lamp."""
    power = white.power()
    XYZ = spectra.reflected_XYZ(reflectance, wavelengths, power, white.observer)
    if white.has_spectrum:
        return XYZ
    stand_in = spectra.weights_under(power, white.observer).sum(axis=0)
    return transform(_onto(white, stand_in), XYZ)


@dataclass(frozen=True)
class Reflectance:
    """The measured spectrum of one surface."""

    name: str
    wavelengths: tuple[float, ...]  # nm
    values: tuple[float, ...]  # from 0 to 1

    @cached_property
    def daylight(self) -> Array:
        return self.under(DAYLIGHT)

    def under(self, white: White) -> Array:
        return _lit_once(self, white)

    def missed_by_estimate(self, white: White) -> Array:
        """What must be added to the estimated XYZ under a lamp to give the true one."""
        return self.under(white) - relit(self.daylight, white)


@lru_cache(maxsize=128)
def _lit_once(surface: Reflectance, white: White) -> Array:
    return lit(np.array(surface.values), np.array(surface.wavelengths), white)
