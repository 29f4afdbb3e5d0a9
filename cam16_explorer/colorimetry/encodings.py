"""How the numbers in a picture stand for light. Diffuse white has Y = 100, and nothing is clipped."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .arrays import Array, transform
from .cie import D65, ICC_WHITE, Lab_to_XYZ, bradford
from .rgb import SRGB, decode

Curve = Callable[[Array], Array]  # from a signal, 0 to 1, to linear light with diffuse white at 1

DIFFUSE_WHITE = 203  # cd/m², in PQ and HLG (ITU-R BT.2408)
_HLG_PEAK = 1000  # cd/m², of the reference display
_HLG_SYSTEM_GAMMA = 1.2  # at that peak


def linear(signal: Array) -> Array:
    return signal


def gamma_curve(exponent: float) -> Curve:
    """A plain power, mirrored below zero."""
    return lambda signal: np.copysign(np.abs(signal) ** exponent, signal)


@np.errstate(all="ignore")
def pq_curve(signal: Array) -> Array:
    """The perceptual quantizer of ITU-R BT.2100."""
    m1, m2 = 2610 / 16384, 2523 / 32
    c1, c2, c3 = 3424 / 4096, 2413 / 128, 2392 / 128
    x = signal.clip(min=0) ** (1 / m2)
    luminance = 10_000 * ((x - c1).clip(min=0) / (c2 - c3 * x)) ** (1 / m1)
    return np.asarray(luminance / DIFFUSE_WHITE)


def hlg_scene_light(signal: Array) -> Array:
    """The inverse of hybrid log-gamma's camera curve, from 0 to 1 (ITU-R BT.2100)."""
    a = 0.17883277
    b, c = 1 - 4 * a, 0.5 - a * math.log(4 * a)
    return np.where(signal <= 0.5, signal.clip(min=0) ** 2 / 3, (np.exp((signal - c) / a) + b) / 12)


@dataclass(frozen=True, eq=False)
class Encoding(ABC):
    name: str  # as in "photo.png: 900 × 600, 8 bits, profile Display P3"
    _: KW_ONLY
    is_hdr: bool = False
    is_guessed: bool = False  # whether the file does not state it
    is_RGB: bool = True  # Gray counts, as three equal channels.

    @abstractmethod
    def to_XYZ(self, levels: NDArray[Any], full: int) -> Array:
        """XYZ (..., 3) from levels (..., channels), of which `full` stands for a signal of 1."""


@dataclass(frozen=True, eq=False)
class RGBEncoding(Encoding):
    curve: Curve
    matrix: Array  # from linear RGB to XYZ

    def to_XYZ(self, levels: NDArray[Any], full: int) -> Array:
        if levels.dtype.kind == "f":
            RGB = self.curve(levels.astype(float) / full)
        else:
            RGB = _table(self.curve, full).take(levels, mode="clip")
        if RGB.shape[-1] == 1:
            RGB = RGB.repeat(3, axis=-1)
        return transform(self.matrix, RGB)


@lru_cache(maxsize=4)
def _table(curve: Curve, full: int) -> Array:
    return curve(np.arange(full + 1) / full)


@dataclass(frozen=True, eq=False)
class HLGEncoding(RGBEncoding):
    """Its curve gives the light of the scene, which a display then shows with more contrast."""

    def to_XYZ(self, levels: NDArray[Any], full: int) -> Array:
        scene = super().to_XYZ(levels, full)
        Y_s = scene[..., 1:2] / 100
        return np.asarray(scene * Y_s ** (_HLG_SYSTEM_GAMMA - 1) * (_HLG_PEAK / DIFFUSE_WHITE))


@dataclass(frozen=True, eq=False)
class LabEncoding(Encoding):
    """CIELAB under D50, with a* and b* counted up from −128."""

    def to_XYZ(self, levels: NDArray[Any], full: int) -> Array:
        Lab = levels.astype(float)
        if levels.dtype.kind != "f":  # Floats are L*, a* and b* themselves.
            Lab = Lab * (100 / full, 256 / (full + 1), 256 / (full + 1)) - (0, 128, 128)
        return transform(bradford(ICC_WHITE, D65), Lab_to_XYZ(Lab, ICC_WHITE))


def as_sRGB(name: str) -> RGBEncoding:
    """It has the arithmetic of hex codes, so that a pixel and its code are exactly one color."""
    return RGBEncoding(name, decode, SRGB.to_XYZ)


CIELAB = LabEncoding("CIELAB", is_RGB=False)
TAKEN_AS_SRGB = RGBEncoding(
    "no usable profile, so taken as sRGB", decode, SRGB.to_XYZ, is_guessed=True
)
TAKEN_AS_LINEAR = RGBEncoding(
    "no usable profile, so taken as linear sRGB", linear, SRGB.to_XYZ, is_guessed=True
)
# What the user can say of floating-point numbers that have no profile.
FLOAT_CURVES = {"srgb": TAKEN_AS_SRGB, "linear": TAKEN_AS_LINEAR}
