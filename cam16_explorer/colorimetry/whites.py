"""The adopted white: by name, temperature, chromaticity or XYZ."""

import json
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import TypeAlias

import numpy as np

from cam16_explorer.assets import asset
from cam16_explorer.errors import InputError

from . import spectra
from .arrays import Array, Triple, as_triple, channels
from .cie import white_at

WhiteSpec: TypeAlias = str | tuple[float, ...]

_OBSERVER = re.compile(r"(.*?)\s*/\s*(2|10)\s*°?")
_KELVIN = re.compile(r"(\d+(?:\.\d*)?)\s*K")


@dataclass(frozen=True)
class White:
    spec: WhiteSpec  # the canonical spelling, from which this white can be made again
    XYZ: Triple
    observer: int = 2
    illuminant: str | None = None
    kelvin: float | None = None

    @property
    def label(self) -> str:
        if isinstance(self.spec, str):
            return self.spec.replace("K", " K").replace("/10", ", 10°")
        if len(self.spec) == 2:
            x, y = self.spec
            return f"x {x:.4g}, y {y:.4g}"
        X, Y, Z = self.spec
        return f"XYZ {X:.5g} {Y:.5g} {Z:.5g}"

    @property
    def temperature(self) -> float:
        """The given temperature, or else the one whose white is nearest."""
        if self.kelvin is not None:
            return self.kelvin
        kelvins, uv = _temperature_table()
        squared_distances = ((uv - _uv(np.array(self.XYZ))) ** 2).sum(axis=-1)
        return float(kelvins[squared_distances.argmin()])

    @property
    def light(self) -> str:
        """What lights a reflectance under this white, in words."""
        if isinstance(self.spec, str):
            return f"{self.label.removesuffix(', 10°')}, {self.observer}° observer"
        return f"{self.temperature:.0f} K (the nearest to this white, which has no spectrum)"

    def power(self) -> Array:
        """The relative spectral power on spectra.GRID."""
        if self.illuminant:
            return spectra.illuminant(self.illuminant)
        return spectra.light_at(self.temperature)


@cache
def named_whites() -> dict[str, dict[str, list[float]]]:
    """Chromaticity by name and observer."""
    return dict(json.loads(asset("whites.json").read_text(encoding="utf-8"))["whites"])


def white_from(spec: str | Sequence[float]) -> White:
    """Read "D65", "D65/10" (the 10° observer), "5000K", (x, y) or (X, Y, Z)."""
    if isinstance(spec, str):
        return _white_from_text(spec.strip().upper())
    try:
        numbers = tuple(float(value) for value in spec)
    except (TypeError, ValueError, OverflowError):
        numbers = ()
    if len(numbers) not in (2, 3):
        raise InputError('The white must be a name, a temperature ("5000K"), (x, y) or (X, Y, Z).')
    if not all(math.isfinite(value) and 1e-9 < value < 1e9 for value in numbers):
        raise InputError("Each number of the white must be above 0 and below 1e9.")
    if len(numbers) == 3:
        return White(numbers, as_triple(numbers))
    if sum(numbers) >= 1:
        raise InputError("The white's x and y must add up to less than 1.")
    return White(numbers, white_at(*numbers))


@lru_cache(maxsize=256)
def _white_from_text(text: str) -> White:
    name = text
    observer = 2
    with_observer = _OBSERVER.fullmatch(text) if len(text) < 100 else None
    if with_observer:
        name = with_observer[1]
        observer = int(with_observer[2])
    suffix = "/10" if observer == 10 else ""

    temperature = _KELVIN.fullmatch(name)
    if temperature:
        kelvin = float(temperature[1])
        low, high = spectra.TEMPERATURES
        if not low <= kelvin <= high:
            raise InputError(f"The white's temperature must be from {low:.0f} K to {high:.0f} K.")
        XYZ = spectra.light_at(kelvin) @ spectra.matching_functions(observer)
        return White(
            spec=f"{kelvin:.15g}K{suffix}",
            XYZ=as_triple(XYZ / XYZ[1] * 100),
            observer=observer,
            kelvin=kelvin,
        )

    name = re.sub(r"^F(?=\d)", "FL", name)  # F2 is the older name of FL2.
    if name not in named_whites():
        raise InputError(
            f"Unknown white {text[:40]!r}. Give a name ({', '.join(named_whites())}), "
            "a temperature such as 5000K, x and y, or X, Y and Z."
        )
    x, y = named_whites()[name][str(observer)]
    return White(spec=name + suffix, XYZ=white_at(x, y), observer=observer, illuminant=name)


def white_near(XYZ: Triple, tolerance: float = 0.06) -> str | None:
    """The name of the standard white that a measured one, with Y = 100, matches, if any does."""
    names = list(named_whites())
    names += [f"{name}/10" for name in named_whites()]
    standards = np.array([white_from(name).XYZ for name in names])
    errors = np.abs(standards - XYZ).max(axis=1)
    return names[errors.argmin()] if errors.min() < tolerance else None


def _uv(XYZ: Array) -> Array:
    """The CIE 1960 chromaticity, in which correlated color temperature is defined."""
    X, Y, Z = channels(XYZ)
    total = X + 15 * Y + 3 * Z
    return np.stack([4 * X / total, 6 * Y / total], axis=-1)


@cache
def _temperature_table() -> tuple[Array, Array]:
    """Temperatures in K, shaped (n,), and the u and v of their whites, shaped (n, 2)."""
    kelvins = np.round(np.geomspace(*spectra.TEMPERATURES, 400), -1)
    powers = np.array([spectra.light_at(kelvin) for kelvin in kelvins])
    return kelvins, _uv(powers @ spectra.matching_functions(2))
