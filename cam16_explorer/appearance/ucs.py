"""Uniform color spaces built on the correlates, and distances in them."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.colorimetry.arrays import Array, channels, from_polar, to_polar
from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.errors import InputError

from .models import Model
from .models.hellwig2022 import Hellwig2022


class UniformSpace(NamedTuple):
    K_L: float  # weighs lightness in distances; it is no part of the coordinates
    c2: float
    correlate: str = "M"  # what the radius is made from
    gain: float = 1.0

    def radius(self, value: Value) -> Value:
        """M′ from M."""
        with np.errstate(all="ignore"):
            return self.gain * np.log1p(self.c2 * value) / self.c2

    def from_radius(self, radius: Value) -> Value:
        with np.errstate(all="ignore"):
            return np.expm1(self.c2 * radius / self.gain) / self.c2

    @np.errstate(all="ignore")
    def coordinates(self, look: Mapping[str, Value]) -> Array:
        """J′, a′ and b′, shaped (..., 3)."""
        J = np.asarray(look["J"])
        a, b = from_polar(self.radius(look[self.correlate]), look["h"])
        return np.stack([1.7 * J / (1 + 0.007 * J), a, b], axis=-1)

    @np.errstate(all="ignore")
    def correlates(self, Jab: ArrayLike) -> dict[str, Value]:
        """The triple that these coordinates stand for; J is NaN where J′ has no lightness."""
        J, a, b = channels(Jab)
        radius, h = to_polar(a, b)
        J = np.where((J >= 0) & (J < 1.7 / 0.007), J / (1.7 - 0.007 * J), np.nan)
        return {"J": J[()], self.correlate: self.from_radius(radius), "h": h}

    def distance(self, first: Array, second: Array) -> Array:
        return np.asarray(np.sqrt((((second - first) / (self.K_L, 1, 1)) ** 2).sum(axis=-1)))

    def split(self, first: Array, second: Array) -> tuple[float, float, float]:
        """Signed lightness, colorfulness and hue parts, whose squares sum to the distance's."""
        (M1, h1), (M2, h2) = to_polar(*first[1:]), to_polar(*second[1:])
        turn = np.radians((h2 - h1 + 180) % 360 - 180)
        hue_part = 2 * np.sqrt(M1 * M2) * np.sin(turn / 2)
        return float(second[0] - first[0]) / self.K_L, float(M2 - M1), float(hue_part)


_LUO_2006 = {
    "ucs": UniformSpace(1.00, 0.0228),
    "lcd": UniformSpace(0.77, 0.0053),
    "scd": UniformSpace(1.24, 0.0363),
}
# Hellwig and Fairchild's M is on another scale, so they fitted a space of their own, to C.
_HELLWIG = {"ucs": UniformSpace(1.0, 0.098, "C", 2.4)}


def uniform_spaces(model: Model) -> dict[str, UniformSpace]:
    return _HELLWIG if isinstance(model, Hellwig2022) else _LUO_2006


def uniform_space(model: Model, name: str = "ucs") -> UniformSpace:
    spaces = uniform_spaces(model)
    if not isinstance(name, str) or name.lower() not in spaces:
        raise InputError(f"{model.name} has no space {name!r}. Choose from: {', '.join(spaces)}.")
    return spaces[name.lower()]
