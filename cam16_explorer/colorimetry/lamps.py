"""A lamp whose spectrum was measured."""

import math
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.errors import InputError

from . import spectra
from .arrays import Array, Triple, as_triple
from .temperature import correlated_temperature

_NOISE = 0.1  # of the peak; a spectrometer's noise may dip this far below zero


class Lamp:
    """A measured light, to use as the `white` of viewing conditions.

    wavelengths: in nm, from 420 or less to 660 or more, at any steps.
    power: at each wavelength, in any unit.
    name: for the window, such as that of the lamp's file.
    lux: the illuminance that the meter read, if it gave one. It does not set L_A.
    observer: 2 or 10 degrees.
    """

    def __init__(
        self,
        wavelengths: ArrayLike,
        power: ArrayLike,
        *,
        name: str = "",
        lux: float | None = None,
        observer: int = 2,
    ) -> None:
        nm, values = spectra.checked_spectra(wavelengths, power, "power")
        if values.ndim != 1 or not np.isfinite(values).all():
            raise InputError("A lamp's power must be one row of finite numbers.")
        if values.max() <= 0:
            raise InputError("The lamp gives no light: its power is never above 0.")
        if values.min() < -_NOISE * values.max():
            raise InputError(f"A lamp's power cannot be negative, but reaches {values.min():g}.")
        if observer not in (2, 10):
            raise InputError("The observer must be 2 or 10.")
        if lux is not None and not (isinstance(lux, int | float) and 0 < lux < math.inf):
            raise InputError("A lamp's lux must be a number above 0.")
        self.wavelengths = _frozen(nm)
        self.power = _frozen(values)
        self.name = str(name)
        self.lux = lux
        self.observer = int(observer)
        self._identity = (nm.tobytes(), values.tobytes(), self.name, lux, self.observer)

        self.relative_power = _frozen(spectra.power_on_grid(values / values.max(), nm))  # on GRID
        if (self.relative_power @ spectra.matching_functions(observer))[1] <= 1e-9:
            raise InputError("The lamp gives no visible light.")

    def _XYZ_for(self, observer: int) -> Triple:
        XYZ = self.relative_power @ spectra.matching_functions(observer)
        return as_triple(XYZ / XYZ[1] * 100)

    @property
    def XYZ(self) -> Triple:
        """The lamp's white, with Y = 100."""
        return self._XYZ_for(self.observer)

    @cached_property
    def temperature(self) -> float | None:
        """The correlated color temperature in K; None for a light too colored to have one."""
        return correlated_temperature(self._XYZ_for(2))

    def with_observer(self, observer: int) -> Self:
        return type(self)(
            self.wavelengths, self.power, name=self.name, lux=self.lux, observer=observer
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Lamp) and self._identity == other._identity

    def __hash__(self) -> int:
        return hash(self._identity)

    def __repr__(self) -> str:
        first, last = self.wavelengths[[0, -1]]
        return f"<Lamp {self.name!r}, {len(self.power)} bands from {first:g} to {last:g} nm>"


def _frozen(values: Array) -> Array:
    """A copy that cannot be changed, since caches are keyed on the lamp."""
    copy = values.copy()
    copy.flags.writeable = False
    return copy
