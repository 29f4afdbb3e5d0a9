"""The interface of a gamut. Outside its own file, the program knows a gamut only by this."""

from abc import ABC, abstractmethod
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property, lru_cache
from typing import Self, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, Mask, Triple
from .cie import D65, bradford
from .mesh import Mesh
from .surfaces import in_daylight, lighting_of
from .whites import White

# As a share of a color's size: enough for the whites and primaries of other programs, whose D65
# differs in the fourth digit, and under a tenth of an 8-bit step at white.
TOLERANCE = 2.5e-4


@dataclass(frozen=True)
class Gamut(ABC):
    """A set of stimuli. XYZ is on the 0-100 scale, shaped (..., 3).

    With `lit_by`, it holds the surfaces that have the gamut's colors in daylight, as they measure
    under that white's lamp.
    """

    id: str
    name: str
    _: KW_ONLY
    white: Triple = D65  # the XYZ that its own colors are relative to
    file: str = ""  # the name of the file that it came from
    lit_by: White | None = None
    adapted_to: Triple | None = None  # With it, Bradford has moved its own white to this one.

    @cached_property
    def to_stimuli(self) -> Array:
        """The matrix from the gamut's own colors to the XYZ that reaches the eye."""
        if self.adapted_to is not None:
            return bradford(self.white, self.adapted_to)
        return np.eye(3) if self.lamp is None else lighting_of(self.lamp).from_daylight

    @cached_property
    def from_stimuli(self) -> Array:
        return np.asarray(np.linalg.pinv(self.to_stimuli), dtype=float)

    @property
    def lamp(self) -> White | None:
        return self.lit_by

    @abstractmethod
    def contains(self, XYZ: ArrayLike, tolerance: float = TOLERANCE) -> Mask:
        """Whether each stimulus is within the gamut; the shape is that of XYZ without its last axis."""

    @abstractmethod
    def margins(self, XYZ: ArrayLike) -> Array:
        """How far inside each of the gamut's walls the stimuli are, shaped (..., walls)."""

    @abstractmethod
    def clipped(self, XYZ: ArrayLike) -> Array:
        """The stimuli, with those outside moved onto the surface in a quick way. NaN stays."""

    @abstractmethod
    def surface(self) -> Mesh:
        """The boundary in XYZ, fine enough to be mapped into any space point by point."""

    @abstractmethod
    def cage(self) -> Array:
        """XYZ (n, 3) along a few lines that show its shape, parted by rows of NaN."""

    @property
    def is_of_surfaces(self) -> bool:
        """Whether its colors follow the lamp whatever the scene holds, as those of a print do."""
        return False

    def as_lights(self, white: White) -> Self:
        """The gamut that a light is held against, where this is the adopted white."""
        return self

    def as_surfaces(self, white: White) -> Self:
        return changed(self, lit_by=white)

    def adapted(self, white: Triple) -> Self:
        """The gamut as ICC profiles have it: with its own white moved to another."""
        return changed(self, adapted_to=white)

    @property
    def as_given(self) -> Self:
        """Under no lamp: its own lights, or its surfaces in daylight."""
        return self.unlit

    @property
    def unlit(self) -> Self:
        """The gamut of the colors that `display_colors` gives."""
        return self if self.lit_by is None else changed(self, lit_by=None)

    def display_colors(self, XYZ: Array) -> Array:
        """What hex and swatches show of these stimuli: a light itself, and a surface in daylight."""
        return XYZ if self.lit_by is None else in_daylight(XYZ, self.lit_by)


AnyGamut = TypeVar("AnyGamut", bound=Gamut)


def changed(gamut: AnyGamut, **fields: object) -> AnyGamut:
    """The same object each time, so that what it works out is worked out once."""
    return cast(AnyGamut, _changed(gamut, **fields))


_changed = lru_cache(maxsize=256)(replace)
