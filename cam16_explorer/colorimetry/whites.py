"""The adopted white: by name, temperature, chromaticity or XYZ, or a measured lamp."""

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
from .arrays import Array, Triple, as_triple
from .cie import white_at
from .lamps import Lamp
from .temperature import nearest_temperature

WhiteSpec: TypeAlias = str | tuple[float, ...] | Lamp

_NEAR = 0.06  # in X, Y and Z; a white that differs by less is the same one, rounded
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
    def lamp(self) -> Lamp | None:
        return self.spec if isinstance(self.spec, Lamp) else None

    @property
    def has_spectrum(self) -> bool:
        """A white that is given as numbers has none, so that of a temperature stands in."""
        return not isinstance(self.spec, tuple)

    @property
    def label(self) -> str:
        """It never holds a user's text, so any caption can take it."""
        if isinstance(self.spec, Lamp):
            kelvin = self.spec.temperature
            label = "measured lamp" if kelvin is None else f"measured lamp of {kelvin:.0f} K"
            return f"{label}, 10°" if self.observer == 10 else label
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
        if self.lamp is not None and self.lamp.temperature is not None:
            return self.lamp.temperature
        return nearest_temperature(self.XYZ)

    @property
    def light(self) -> str:
        """What lights a reflectance under this white, in words."""
        if self.has_spectrum:
            return f"{self.label.removesuffix(', 10°')}, {self.observer}° observer"
        return f"{self.temperature:.0f} K (the nearest to this white, which has no spectrum)"

    def power(self) -> Array:
        """The relative spectral power on spectra.GRID."""
        if self.lamp is not None:
            return self.lamp.relative_power
        if self.illuminant:
            return spectra.illuminant(self.illuminant)
        return spectra.light_at(self.temperature)

    def spec_for(self, observer: int) -> WhiteSpec:
        """The same light for another observer. Numbers cannot be converted, and stay."""
        if isinstance(self.spec, Lamp):
            return self.spec.with_observer(observer)
        if isinstance(self.spec, str):
            return white_from(f"{self.spec.partition('/')[0]}/{observer}").spec
        return self.spec


@cache
def named_whites() -> dict[str, dict[str, list[float]]]:
    """Chromaticity by name and observer."""
    return dict(json.loads(asset("whites.json").read_text(encoding="utf-8"))["whites"])


def white_from(spec: str | Sequence[float] | Lamp) -> White:
    """Read "D65", "D65/10" (the 10° observer), "5000K", (x, y), (X, Y, Z) or a lamp."""
    if isinstance(spec, Lamp):
        return White(spec, spec.XYZ, spec.observer)
    if isinstance(spec, str):
        return _white_from_text(spec.strip().upper())
    try:
        numbers = tuple(float(value) for value in spec)
    except (TypeError, ValueError, OverflowError):
        numbers = ()
    if len(numbers) not in (2, 3):
        raise InputError(
            'The white must be a name, a temperature ("5000K"), (x, y), (X, Y, Z) or a Lamp.'
        )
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


def white_near(XYZ: Triple) -> str | None:
    """The name of the standard white that a measured one, with Y = 100, matches, if any does."""
    names = list(named_whites())
    names += [f"{name}/10" for name in named_whites()]
    standards = np.array([white_from(name).XYZ for name in names])
    errors = np.abs(standards - XYZ).max(axis=1)
    return names[errors.argmin()] if errors.min() < _NEAR else None
