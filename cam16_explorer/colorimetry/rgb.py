"""RGB spaces and their gamuts. RGB runs from 0 to 1 and XYZ from 0 to 100, shaped (..., 3)."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cam16_explorer.errors import InputError

from .arrays import Array, Mask, Triple, as_triple, channels, transform
from .backends import ARRAYS
from .gamut import TOLERANCE, Gamut
from .mesh import Mesh, parted, unit_cube

Primaries = tuple[tuple[float, float], ...]

_MESH_STEPS = 32
_SMALLEST_TRIANGLE = 1e-3  # its area in xy; that of sRGB is 0.11


@dataclass(frozen=True)
class RGBSpace(Gamut):
    """Its primaries are the x and y of red, green and blue, which add up to its white."""

    primaries: Primaries

    @cached_property
    def to_XYZ(self) -> Array:
        """The matrix from linear RGB."""
        return self.to_stimuli @ self._to_own_XYZ

    @cached_property
    def from_XYZ(self) -> Array:
        return np.asarray(np.linalg.inv(self._to_own_XYZ) @ self.from_stimuli, dtype=float)

    @property
    def _to_own_XYZ(self) -> Array:
        columns = _xyz_columns(self.primaries)
        return np.asarray(columns * np.linalg.solve(columns, self.white), dtype=float)

    def linear(self, XYZ: ArrayLike) -> Array:
        """Linear RGB, which leaves the range from 0 to 1 outside the gamut."""
        return transform(self.from_XYZ, XYZ)

    def contains(self, XYZ: ArrayLike, tolerance: float = TOLERANCE) -> Mask:
        R, G, B = channels(self.linear(XYZ))
        low = np.minimum(np.minimum(R, G), B)
        high = np.maximum(np.maximum(R, G), B)
        return np.asarray((low >= -tolerance * high) & (high <= 1 + tolerance))

    def margins(self, XYZ: ArrayLike) -> Array:
        """The walls are the six faces of the cube."""
        RGB = self.linear(XYZ)
        return np.concatenate([RGB, 1 - RGB], axis=-1)

    def clipped(self, XYZ: ArrayLike) -> Array:
        """Each channel is cut off at 0 and at 1."""
        return transform(self.to_XYZ, self.linear(XYZ).clip(0, 1))

    def surface(self) -> Mesh:
        cube = unit_cube(_MESH_STEPS)
        return cube.at(self._evenly(cube.points))

    def cage(self) -> Array:
        """The twelve edges of the cube."""
        along = np.linspace(0, 1, _MESH_STEPS + 1)
        edges = [
            np.roll(np.stack(np.broadcast_arrays(along, second, third), axis=-1), turn, axis=-1)
            for turn in range(3)
            for second in (0, 1)
            for third in (0, 1)
        ]
        return self._evenly(parted(edges, width=3))

    def _evenly(self, shares: Array) -> Array:
        """XYZ from RGB on a scale whose steps look about even, down to black."""
        return transform(self.to_XYZ, shares * shares * shares)


def _xyz_columns(primaries: Primaries) -> Array:
    return np.array([(x, y, 1 - x - y) for x, y in primaries]).T


def checked_space(name: str, primaries: Primaries, white: Triple) -> RGBSpace:
    """A space of the user's own. Raises InputError if the primaries make none."""
    columns = _xyz_columns(primaries)
    for color, (x, y) in zip(("Red", "Green", "Blue"), primaries, strict=True):
        if not (abs(x) <= 2 and abs(y) <= 2):
            raise InputError(
                f"{color} is at {x:g}, {y:g}. A primary is given by its x and y, such as 0.64, 0.33."
            )
    if abs(np.linalg.det(columns)) / 2 < _SMALLEST_TRIANGLE:
        raise InputError("The three primaries lie along one line, so they enclose no colors.")
    if not np.linalg.solve(columns, white).min() > 0:
        raise InputError("The white lies outside the primaries' triangle, so they cannot mix it.")
    return RGBSpace("", name, primaries, white=white)


SRGB = RGBSpace("srgb", "sRGB", ((0.64, 0.33), (0.30, 0.60), (0.15, 0.06)))
DISPLAY_P3 = RGBSpace("display-p3", "Display P3", ((0.68, 0.32), (0.265, 0.69), (0.15, 0.06)))
ADOBE_RGB = RGBSpace("a98-rgb", "Adobe RGB", ((0.64, 0.33), (0.21, 0.71), (0.15, 0.06)))
REC2020 = RGBSpace("rec2020", "Rec. 2020", ((0.708, 0.292), (0.17, 0.797), (0.131, 0.046)))
RGB_SPACES = {space.id: space for space in (SRGB, DISPLAY_P3, ADOBE_RGB, REC2020)}


def encode(linear: ArrayLike) -> Array:
    """The curve of sRGB and Display P3, mirrored below zero as in CSS."""
    return np.asarray(np.copysign(_encode_positive(np.abs(linear)), linear))


def encode_clipped(linear: Array) -> Array:
    """As `encode`, within 0 and 1. NaN becomes 0, which is why this does not use `clip`."""
    return _encode_positive(np.fmin(np.fmax(linear, 0), 1))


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


def hex_to_XYZ(code: str) -> Array:
    """The stimulus of a color given as #rrggbb."""
    return sRGB_to_XYZ(hex_to_RGB(code))


def screen_bytes(XYZ: ArrayLike) -> NDArray[np.uint8]:
    """8-bit sRGB, clipped. The caller says so wherever that may have changed a color."""
    return (255 * encode_clipped(SRGB.linear(XYZ)) + 0.5).astype(np.uint8)


def screen_hex(XYZ: ArrayLike) -> str:
    return _hex_of(as_triple(XYZ))


@lru_cache(maxsize=1024)
def _hex_of(XYZ: Triple) -> str:
    """Many views ask for the same few colors, on every step of a drag."""
    return "#" + screen_bytes(XYZ).tobytes().hex()


def screen_hexes(XYZ: Array) -> list[str]:
    """`screen_hex` of each of the stimuli (n, 3)."""
    return ["#" + code for code in screen_bytes(XYZ).tobytes().hex(" ", 3).split()]


def rounded_to_hex(XYZ: ArrayLike) -> Array:
    """The stimuli (..., 3) that their hex codes stand for."""
    return sRGB_to_XYZ(screen_bytes(XYZ) / 255)
