"""RGB spaces and their gamuts. RGB runs from 0 to 1 and XYZ from 0 to 100, shaped (..., 3)."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cam16_explorer.errors import InputError

from .arrays import Array, Mask, channels, transform
from .backends import ARRAYS
from .cie import D65, white_at
from .surfaces import in_daylight, lighting_of
from .whites import White

# As a share of the largest channel: enough for the whites and primaries of other programs, whose
# D65 differs in the fourth digit, and under a tenth of an 8-bit step at white.
TOLERANCE = 2.5e-4


@dataclass(frozen=True)
class RGBSpace:
    """An RGB space with a D65 white. Its primaries are the x and y of red, green and blue.

    With `lit_by`, it is a gamut of surfaces: those that have the space's colors in daylight, as
    they measure under that white's lamp.
    """

    id: str
    name: str
    primaries: tuple[tuple[float, float], ...]
    lit_by: White | None = None

    @cached_property
    def to_XYZ(self) -> Array:
        """The matrix from linear RGB."""
        if self.lit_by is not None:
            return lighting_of(self.lit_by).from_daylight @ self.unlit.to_XYZ
        columns = np.array([white_at(x, y) for x, y in self.primaries]).T
        return np.asarray(columns * np.linalg.solve(columns, D65), dtype=float)

    @cached_property
    def from_XYZ(self) -> Array:
        if self.lit_by is not None:
            return self.unlit.from_XYZ @ lighting_of(self.lit_by).to_daylight
        return np.asarray(np.linalg.inv(self.to_XYZ), dtype=float)

    @property
    def unlit(self) -> "RGBSpace":
        """The space itself, as a gamut of lights."""
        return GAMUTS[self.id]

    def as_surfaces(self, white: White) -> "RGBSpace":
        return _as_surfaces(self, white)

    def display_colors(self, XYZ: Array) -> Array:
        """What hex and swatches show of these stimuli: a light itself, and a surface in daylight."""
        return XYZ if self.lit_by is None else in_daylight(XYZ, self.lit_by)

    def linear(self, XYZ: ArrayLike) -> Array:
        """Linear RGB, which leaves the range from 0 to 1 outside the gamut."""
        return transform(self.from_XYZ, XYZ)

    def contains(self, XYZ: ArrayLike, tolerance: float = TOLERANCE) -> Mask:
        """Whether each stimulus is within the gamut; the shape is that of XYZ without its last axis."""
        R, G, B = channels(self.linear(XYZ))
        low = np.minimum(np.minimum(R, G), B)
        high = np.maximum(np.maximum(R, G), B)
        return np.asarray((low >= -tolerance * high) & (high <= 1 + tolerance))

    def clipped(self, XYZ: ArrayLike) -> Array:
        """The stimuli with each channel cut off at 0 and at 1. NaN stays."""
        return transform(self.to_XYZ, self.linear(XYZ).clip(0, 1))


@lru_cache(maxsize=256)
def _as_surfaces(space: RGBSpace, white: White) -> RGBSpace:
    """The same object each time, so that its matrices are worked out once."""
    return replace(space, lit_by=white)


SRGB = RGBSpace("srgb", "sRGB", ((0.64, 0.33), (0.30, 0.60), (0.15, 0.06)))
DISPLAY_P3 = RGBSpace("display-p3", "Display P3", ((0.68, 0.32), (0.265, 0.69), (0.15, 0.06)))
ADOBE_RGB = RGBSpace("a98-rgb", "Adobe RGB", ((0.64, 0.33), (0.21, 0.71), (0.15, 0.06)))
REC2020 = RGBSpace("rec2020", "Rec. 2020", ((0.708, 0.292), (0.17, 0.797), (0.131, 0.046)))
GAMUTS = {space.id: space for space in (SRGB, DISPLAY_P3, ADOBE_RGB, REC2020)}


def gamut_named(name: str) -> RGBSpace:
    if not isinstance(name, str) or name.lower() not in GAMUTS:
        raise InputError(f"Unknown gamut {name!r}. Choose one of {', '.join(GAMUTS)}.")
    return GAMUTS[name.lower()]


def encode(linear: ArrayLike) -> Array:
    """The curve of sRGB and Display P3, mirrored below zero as in CSS."""
    return np.asarray(np.copysign(_encode_positive(np.abs(linear)), linear))


@np.errstate(all="ignore")
def _encode_positive(linear: Array) -> Array:
    curve = 1.055 * ARRAYS.power(linear, 1 / 2.4) - 0.055
    return np.where(linear <= 0.0031308, 12.92 * linear, curve)


@np.errstate(all="ignore")
def decode(encoded: ArrayLike) -> Array:
    """Linear values from those of sRGB or Display P3: the inverse of `encode`."""
    size = np.abs(encoded)
    curve = np.where(size <= 0.04045, size / 12.92, ((size + 0.055) / 1.055) ** 2.4)
    return np.asarray(np.copysign(curve, encoded))


def sRGB_to_XYZ(RGB: ArrayLike) -> Array:
    return transform(SRGB.to_XYZ, decode(RGB))


def hex_to_RGB(code: str) -> Array:
    """From 0 to 1, of a color given as #rrggbb."""
    return np.asarray(np.frombuffer(bytes.fromhex(code.removeprefix("#")), np.uint8) / 255)


def screen_bytes(XYZ: ArrayLike) -> NDArray[np.uint8]:
    """8-bit sRGB, clipped. The caller says so wherever that may have changed a color."""
    # fmax and fmin also turn NaN into 0.
    linear = np.fmin(np.fmax(SRGB.linear(XYZ), 0), 1)
    return (255 * _encode_positive(linear) + 0.5).astype(np.uint8)


def screen_hex(XYZ: ArrayLike) -> str:
    return "#" + screen_bytes(XYZ).tobytes().hex()


def screen_hexes(XYZ: Array) -> list[str]:
    """`screen_hex` of each of the stimuli (n, 3)."""
    return ["#" + code for code in screen_bytes(XYZ).tobytes().hex(" ", 3).split()]


def rounded_to_hex(XYZ: ArrayLike) -> Array:
    """The stimuli (..., 3) that their hex codes stand for."""
    return sRGB_to_XYZ(screen_bytes(XYZ) / 255)
