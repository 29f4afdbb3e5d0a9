"""Viewing conditions, as the user states them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from os import PathLike, fspath
from typing import Any, Self

import numpy as np

from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.colorimetry.cones import M16
from cam16_explorer.colorimetry.lamps import Lamp
from cam16_explorer.colorimetry.whites import White, white_from
from cam16_explorer.errors import InputError

from .presets import presets

CONDITION_NAMES = ("white", "L_A", "Y_b", "surround", "D")
SURROUNDS = {"dark": 0.525, "dim": 0.59, "average": 0.69}  # c
SURROUND_F = (0.8, 0.9, 1.0)  # in the same order; N_c has the same values
RANGES = {"L_A": (1e-6, 1e7), "Y_b": (1e-3, 1e4), "surround": (0.525, 0.69), "D": (0.0, 1.0)}
_RANGE_WORDS = {
    "L_A": "a number from 1e-6 to 1e7 cd/m²",
    "Y_b": "a number from 0.001 to 10000",
    "surround": "average, dim, dark, or a value of c from 0.525 to 0.69",
    "D": "a number from 0 to 1, or left to be computed",
}


def _checked(name: str, value: Any) -> float:
    """The value as a float, if it is a number in the condition's range."""
    try:
        number = math.nan if isinstance(value, bool) else float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    low, high = RANGES[name]
    if not low <= number <= high:
        shown = f"{value:g}" if isinstance(value, float) else repr(value)[:40]
        raise InputError(f"{name} must be {_RANGE_WORDS[name]}, not {shown}.")
    return number


def _canonical_surround(surround: str | float) -> str | float:
    """The surround's name where it has one, and otherwise its c."""
    if isinstance(surround, str) and surround.strip().lower() in SURROUNDS:
        return surround.strip().lower()
    c = _checked("surround", surround)
    names = {named_c: name for name, named_c in SURROUNDS.items()}
    return names.get(c, c)


@dataclass(frozen=True)
class ViewingConditions:
    """Everything about a viewing situation that the models take into account.

    white: the adopted white; a name ("D65", or "D65/10" for the 10° observer), a temperature
        ("5000K"), (x, y), (X, Y, Z) on the scale of the stimuli, or a measured Lamp.
    L_A: luminance of the adapting field, in cd/m².
    Y_b: luminance factor of the background, on the scale of the white's Y.
    surround: "average", "dim", "dark", or a value of c from 0.525 to 0.69.
    D: degree of adaptation from 0 to 1; None computes it from L_A and the surround.
    """

    white: str | Sequence[float] | Lamp = "D65"
    L_A: float = 64 / math.pi / 5
    Y_b: float = 20.0
    surround: str | float = "average"
    D: float | None = None

    def __post_init__(self) -> None:
        # One spelling for each value, so that equal conditions compare and hash as equal.
        canonical = {
            "white": self.adopted.spec,
            "L_A": _checked("L_A", self.L_A),
            "Y_b": _checked("Y_b", self.Y_b),
            "surround": _canonical_surround(self.surround),
            "D": None if self.D is None else _checked("D", self.D),
        }
        for field, value in canonical.items():
            object.__setattr__(self, field, value)
        if (M16 @ self.XYZ_w).min() <= 0:
            raise InputError("The white is too saturated: each cone-like response must be above 0.")

    @classmethod
    def preset(cls, name: str | PathLike[str]) -> Self:
        """Those of a shipped preset such as "print-p1", of one of the user's, or of a saved file."""
        if isinstance(name, str) and name.lower() in presets():
            return cls(**presets()[name.lower()].conditions)
        if not isinstance(name, str | PathLike):
            raise InputError(f"Unknown preset {name!r}. Choose one of {', '.join(presets())}.")
        # This public method must read files, so it is the one import that runs against the layers.
        from cam16_explorer.documents.presets import conditions_named

        found = conditions_named(fspath(name))
        return cls(**{field: getattr(found, field) for field in CONDITION_NAMES})

    @cached_property
    def adopted(self) -> White:
        return white_from(self.white)

    @property
    def XYZ_w(self) -> Triple:
        return self.adopted.XYZ

    @property
    def background_XYZ(self) -> Triple:
        """A gray of the white's chromaticity, with Y = Y_b."""
        return as_triple(np.multiply(self.XYZ_w, self.Y_b / self.XYZ_w[1]))

    @property
    def c(self) -> float:
        """The surround's effect on contrast."""
        return SURROUNDS[self.surround] if isinstance(self.surround, str) else self.surround

    @property
    def F(self) -> float:
        """The most adaptation that the surround allows. N_c has the same value."""
        return float(np.interp(self.c, list(SURROUNDS.values()), SURROUND_F))

    @property
    def white_luminance(self) -> float:
        """In cd/m². A matte white reflects this much under π times as many lux."""
        return self.L_A * self.XYZ_w[1] / self.Y_b

    def L_A_for(self, white_luminance: float) -> float:
        """The adapting luminance when the white has this luminance in cd/m²."""
        return white_luminance * self.Y_b / self.XYZ_w[1]

    def L_A_for_lux(self, lux: float) -> float:
        """The adapting luminance when this much light falls on a matte white."""
        return self.L_A_for(lux / math.pi)

    def surround_for(self, luminance: float) -> str:
        """The surround, given the luminance in cd/m² of a white that lies in it."""
        if luminance < 0:
            raise InputError("The surround's luminance cannot be negative.")
        if luminance == 0:
            return "dark"
        ratio = round(luminance / self.white_luminance, 9)
        return "dim" if ratio < 0.2 else "average"


DEFAULT = ViewingConditions()
