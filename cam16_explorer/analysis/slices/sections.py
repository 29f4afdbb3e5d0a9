"""The two ways of cutting through the colors, and the pictures that fill the cuts."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import ClassVar, TypeAlias

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.appearance.engine import stimulus_of
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array, from_polar, to_polar
from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.rgb import screen_bytes

from . import cuts, rays
from .radius import correlate_at, radius_of

_FILL_SIZE = 96  # pixels to a side; colors change so smoothly that a stretched picture is true
_SMALL_FILL_SIZE = 24
_NOWHERE = Bounds(0, 0, 0, 0)


@dataclass(frozen=True)
class Slice:
    outline: Array  # (n, 2); a row of NaN parts two loops; empty where the gamut has no color
    pixels: NDArray[np.uint8]  # (rows, columns, 3) over `bounds`, with the top row first
    bounds: Bounds | None  # around the outline


@dataclass(frozen=True)
class AtLightness:
    """The hue plane: x and y are the radius times cos h and sin h."""

    model: Model
    radius: str
    J: float
    is_rough: bool = False  # While it moves, it is worked out at fewer points.
    domain: ClassVar[Bounds] = Bounds(-math.inf, math.inf, -math.inf, math.inf)

    @np.errstate(all="ignore")
    def position(self, look: Mapping[str, Value]) -> tuple[Array, Array]:
        distance = radius_of(self.model, self.radius, look)
        return from_polar(np.where(distance >= 0, distance, np.nan), look["h"])

    def stimuli(self, x: Array, y: Array) -> Array:
        return _on_planes(self.model, self.radius, self.J, x, y)

    def outline(self, gamut: Gamut) -> Array:
        return plane_outlines(self.model, gamut, self.radius, [self.J], self.is_rough)[0]


@dataclass(frozen=True)
class AtHue:
    """The hue page: x is the radius, and y is a lightness-like correlate."""

    model: Model
    radius: str
    lightness: str
    h: float
    is_rough: bool = False
    domain: ClassVar[Bounds] = Bounds(0, math.inf, 0, math.inf)

    def position(self, look: Mapping[str, Value]) -> tuple[Array, Array]:
        return radius_of(self.model, self.radius, look), np.asarray(look[self.lightness])

    def stimuli(self, x: Array, y: Array) -> Array:
        chroma = correlate_at(self.model, self.radius, x)
        return stimulus_of(self.model, {self.lightness: y, **chroma, "h": self.h})

    def outline(self, gamut: Gamut) -> Array:
        if rays.suits(gamut):
            return rays.page_outline(
                self.model, gamut, self.radius, self.lightness, self.h, self.is_rough
            )
        return cuts.page_outline(self.model, gamut, self.radius, self.lightness, self.h)


Section: TypeAlias = AtLightness | AtHue


def points_to_a_side(at_rest: int, is_rough: bool) -> int:
    return at_rest * 5 // 12 if is_rough else at_rest


def filled(section: Section, gamut: Gamut, outline: Array) -> Slice:
    bounds = Bounds.around(outline)
    x, y = (bounds or _NOWHERE).pixel_centers(points_to_a_side(_FILL_SIZE, section.is_rough))
    return Slice(outline, screen_bytes(gamut.display_colors(section.stimuli(x, y))), bounds)


@lru_cache(maxsize=24)
def whole_outline(section: Section, gamut: Gamut) -> Array:
    return section.outline(gamut)


@lru_cache(maxsize=8)
def whole_slice(section: Section, gamut: Gamut) -> Slice:
    return filled(section, gamut, whole_outline(section, gamut))


@lru_cache(maxsize=8)
def small_planes(
    model: Model, gamut: Gamut, radius: str, Js: tuple[float, ...], is_rough: bool = False
) -> list[Slice]:
    """Coarse slices at several lightnesses, worked out together."""
    outlines = plane_outlines(model, gamut, radius, Js, is_rough)
    all_bounds = [Bounds.around(outline) for outline in outlines]
    size = points_to_a_side(_SMALL_FILL_SIZE, is_rough)
    grids = [(bounds or _NOWHERE).pixel_centers(size) for bounds in all_bounds]
    x = np.array([x for x, _ in grids])
    y = np.array([y for _, y in grids])
    stimuli = _on_planes(model, radius, np.array(Js)[:, None, None], x, y)
    pictures = screen_bytes(gamut.display_colors(stimuli))
    return list(map(Slice, outlines, pictures, all_bounds))


def plane_outlines(
    model: Model, gamut: Gamut, radius: str, Js: Sequence[float], is_rough: bool = False
) -> list[Array]:
    if rays.suits(gamut):
        return rays.plane_outlines(model, gamut, radius, Js, is_rough)
    return cuts.plane_outlines(model, gamut, radius, Js)


def _on_planes(model: Model, radius: str, J: Value, x: Array, y: Array) -> Array:
    distance, h = to_polar(x, y)
    return stimulus_of(model, {"J": J, **correlate_at(model, radius, distance), "h": h})
