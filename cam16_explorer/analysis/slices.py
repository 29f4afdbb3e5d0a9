"""Cuts through a gamut at one lightness or one hue: an exact outline, and a small picture.

The surface of the RGB cube is run forward once for each set of conditions, and every outline is cut
from it. That costs the same at any window size, and needs no search outward from gray.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.engine import complete, stimulus_of
from cam16_explorer.appearance.hue import PERIODS
from cam16_explorer.appearance.models import Model, model_for
from cam16_explorer.appearance.ucs import uniform_space
from cam16_explorer.colorimetry.arrays import Array, from_polar, to_polar, transform
from cam16_explorer.colorimetry.backends import ARRAYS, Value
from cam16_explorer.colorimetry.rgb import RGBSpace, decode, screen_bytes

RADII = {"C": "chroma", "M": "colorfulness", "s": "saturation", "M′": "UCS colorfulness"}

Pixels = NDArray[np.uint8]  # (rows, columns, 3), with the first row at the top


@dataclass(frozen=True)
class Slice:
    outline: Array  # (n, 2); empty where the gamut has no color
    pixels: Pixels  # fills the outline's bounding box


class _Surface(NamedTuple):
    """By ray and by step along it. √J, because chroma grows in proportion to it from black."""

    root_J: Array
    x: Array
    y: Array


def radius_of(model: Model, radius: str, look: Mapping[str, Value]) -> Value:
    if radius != "M′":
        return look[radius]
    space = uniform_space(model)
    return space.radius(look[space.correlate])


def correlate_at(model: Model, radius: str, value: Value) -> dict[str, Value]:
    """The chroma-like correlate that a distance from the center stands for."""
    if radius != "M′":
        return {radius: value}
    space = uniform_space(model)
    return {space.correlate: space.from_radius(value)}


@cache
def _rays(gamut: RGBSpace) -> Array:
    """XYZ (3, rays, steps) on rays from black to each full hue, and on to white."""
    corners = np.array(
        [[1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1], [1, 0, 1], [1, 0, 0]]
    )
    around = np.linspace(0, 6, 6 * 36, endpoint=False)
    hues = np.stack([np.interp(around, range(7), channel) for channel in corners.T], axis=-1)[
        :, None
    ]
    rising = (np.linspace(0, 1, 25) ** 1.4)[:, None] * hues
    paling = hues + np.linspace(0, 1, 29)[1:, None] * (1 - hues)
    XYZ = transform(gamut.to_XYZ, decode(np.concatenate([rising, paling], axis=1)))
    return np.ascontiguousarray(np.moveaxis(XYZ, -1, 0))


@lru_cache(maxsize=16)
@np.errstate(all="ignore")
def _surface(model: Model, gamut: RGBSpace) -> _Surface:
    trace = model.forward(_rays(gamut), ARRAYS)
    scale = trace["C"] / np.maximum(trace["gamma"], 1e-100)
    return _Surface(np.fmax(np.sqrt(trace["J"]), 0), scale * trace["a"], scale * trace["b"])


@np.errstate(all="ignore")
def plane_outlines(model: Model, gamut: RGBSpace, radius: str, Js: Sequence[float]) -> list[Array]:
    surface = _surface(model, gamut)
    J = np.array(Js)[:, None]
    rays, steps = surface.x.shape
    below = (surface.root_J < np.sqrt(J)[..., None]).sum(axis=-1)
    upper = np.arange(rays) * steps + below.clip(1, steps - 1)
    (root0, x0, y0), (root1, x1, y1) = ([v.take(at) for v in surface] for at in (upper - 1, upper))
    share = np.where((below > 0) & (below < steps), (np.sqrt(J) - root0) / (root1 - root0), np.nan)
    points = np.stack([x0 + share * (x1 - x0), y0 + share * (y1 - y0)], axis=-1)
    if radius != "C":
        C = np.hypot(points[..., 0], points[..., 1])
        look = complete(model, {"J": J, "C": C, "h": 0})
        points *= (radius_of(model, radius, look) / C)[..., None]
    return [outline[np.isfinite(outline[:, 0])] for outline in points]


@np.errstate(all="ignore")
def page_outline(model: Model, gamut: RGBSpace, radius: str, lightness: str, h: float) -> Array:
    """Radius against lightness, up the colorful side and down the gray one."""
    surface = _surface(model, gamut)
    cos_h, sin_h = from_polar(1, h)
    along, across = surface.x * cos_h + surface.y * sin_h, surface.y * cos_h - surface.x * sin_h
    # At one step, the rays form a loop around gray. The plane of this hue and its opposite cuts it.
    next_across = np.roll(across, -1, axis=0)
    share = np.where(across * next_across <= 0, across / (across - next_across), np.nan)
    C = along + share * (np.roll(along, -1, axis=0) - along)
    root_J = surface.root_J + share * (np.roll(surface.root_J, -1, axis=0) - surface.root_J)
    cut = np.isfinite(C)
    steps = np.flatnonzero((cut & (C > 0)).any(axis=0))
    if not len(steps):
        return np.empty((0, 2))
    far = np.where(cut, C, -np.inf).argmax(axis=0)[steps]
    near = np.where(cut, C, np.inf).argmin(axis=0)[steps]
    at = np.concatenate([far, near[::-1]]), np.concatenate([steps, steps[::-1]])
    C, J = C[at], root_J[at] ** 2
    C, J = _clipped_at_gray(np.append(C, 0), np.append(J, 0))
    look = complete(model, {"J": J, "C": C, "h": h})
    return np.stack([radius_of(model, radius, look), look[lightness]], axis=-1)


def _clipped_at_gray(C: Array, J: Array) -> tuple[Array, Array]:
    """The part of a polygon where C is not negative."""
    crossing = np.flatnonzero(C[:-1] * C[1:] < 0)
    share = C[crossing] / (C[crossing] - C[crossing + 1])
    J = np.insert(J, crossing + 1, J[crossing] + share * (J[crossing + 1] - J[crossing]))
    C = np.insert(C, crossing + 1, 0)
    return C[C >= 0], J[C >= 0]


def _grid(outline: Array, size: int) -> tuple[Array, Array]:
    """The centers of the pixels that fill an outline's bounding box."""
    low, high = (outline.min(axis=0), outline.max(axis=0)) if len(outline) else ((0, 0), (0, 0))
    centers = (np.arange(size) + 0.5) / size
    x, y = low[0] + centers * (high[0] - low[0]), high[1] - centers * (high[1] - low[1])
    return x[None, :], y[:, None]


@lru_cache(maxsize=8)
def planes(
    model: Model, gamut: RGBSpace, radius: str, Js: tuple[float, ...], size: int
) -> list[Slice]:
    outlines = plane_outlines(model, gamut, radius, Js)
    x, y = map(np.array, zip(*(_grid(outline, size) for outline in outlines), strict=True))
    distance, h = to_polar(x, y)
    given = {"J": np.array(Js)[:, None, None], **correlate_at(model, radius, distance), "h": h}
    return list(map(Slice, outlines, screen_bytes(stimulus_of(model, given))))


@lru_cache(maxsize=8)
def page(model: Model, gamut: RGBSpace, radius: str, lightness: str, h: float) -> Slice:
    outline = page_outline(model, gamut, radius, lightness, h)
    x, y = _grid(outline, 96)
    given = {lightness: y, **correlate_at(model, radius, x), "h": h}
    return Slice(outline, screen_bytes(stimulus_of(model, given)))


def nice_ceiling(value: float) -> float:
    """The next round number that an axis can end on."""
    decade = 10.0 ** math.floor(math.log10(max(value, 1e-9)))
    steps = (1, 1.2, 1.4, 1.6, 2, 2.5, 3, 4, 5, 6, 8, 10)
    return next(step * decade for step in steps if step * decade >= value * (1 - 1e-3))


@lru_cache(maxsize=16)
def _reach(model: Model, gamut: RGBSpace) -> dict[str, float]:
    surface = _surface(model, gamut)
    J, C = surface.root_J[::3, 4::4] ** 2, np.hypot(surface.x, surface.y)[::3, 4::4]
    look = complete(model, {"J": J, "C": C, "h": 0})
    look["M′"] = radius_of(model, "M′", look)
    return {symbol: float(np.fmax.reduce(v, axis=None, initial=0)) for symbol, v in look.items()}


def extent(model: Model, gamut: RGBSpace, symbol: str, *marked: float) -> float:
    """Where an axis ends: past the gamut, and past the marked values within reason.

    It also has room for the gamut in bright light, so that it need not move when L_A does: an
    axis that grew with the gamut would hide the growth.
    """
    if symbol in PERIODS:
        return PERIODS[symbol]
    usual = (model_for(each, model.id) for each in (DEFAULT, replace(DEFAULT, L_A=3000)))
    reach = max(_reach(each, gamut)[symbol] for each in (model, *usual))
    return nice_ceiling(max(reach, *(min(v, 4 * reach) for v in marked if math.isfinite(v)), 0))
