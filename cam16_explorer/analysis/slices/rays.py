"""Outlines of whole slices of a standard RGB space, cut from rays along its cube's surface.

Lightness rises along every ray, so nine slices are found in one step, and their points come in
order. A drag on Explore needs that speed. Any other gamut is cut triangle by triangle.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple, TypeGuard

import numpy as np

from cam16_explorer.appearance import hue
from cam16_explorer.appearance.engine import complete
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array, from_polar, transform
from cam16_explorer.colorimetry.backends import ARRAYS
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.rgb import RGB_SPACES, RGBSpace, decode

from .radius import at_radius, clipped_at_gray, radius_of


class Surface(NamedTuple):
    """Each is shaped (rays, steps)."""

    root_J: Array  # √J, because in most models chroma grows in proportion to it from black
    x: Array  # C cos h
    y: Array  # C sin h


def suits(gamut: Gamut) -> TypeGuard[RGBSpace]:
    """Typed primaries may be imaginary, and lightness need not rise along their rays."""
    return gamut.id in RGB_SPACES


def full_hues(count: int) -> Array:
    """RGB (count, 3) around the cube's six most colorful edges, from red by way of yellow."""
    corners = np.array(
        [[1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1], [1, 0, 1], [1, 0, 0]]
    )
    around = np.linspace(0, 6, count, endpoint=False)
    return np.stack([np.interp(around, range(7), channel) for channel in corners.T], axis=-1)


@cache
def _linear_rays() -> Array:
    """Linear RGB (rays, steps, 3) on rays from black to each full hue, and on to white."""
    hues = full_hues(6 * 36)[:, None]
    rising = (np.linspace(0, 1, 25) ** 1.4)[:, None] * hues
    paling = hues + np.linspace(0, 1, 29)[1:, None] * (1 - hues)
    return decode(np.concatenate([rising, paling], axis=1))


@lru_cache(maxsize=8)
def _rays(gamut: RGBSpace, is_rough: bool) -> Array:
    """Their XYZ, shaped (3, rays, steps). A rough surface keeps the cube's corners."""
    XYZ = transform(gamut.to_XYZ, _linear_rays()[:: 3 if is_rough else 1])
    return np.ascontiguousarray(np.moveaxis(XYZ, -1, 0))


@lru_cache(maxsize=16)
@np.errstate(all="ignore")
def surface_of(model: Model, gamut: RGBSpace, is_rough: bool) -> Surface:
    look = model.forward(_rays(gamut, is_rough), ARRAYS).correlates
    cos_h, sin_h = hue.cos_sin(look["h"], ARRAYS)
    return Surface(
        root_J=np.fmax(np.sqrt(look["J"]), 0),
        x=np.multiply(look["C"], cos_h),
        y=np.multiply(look["C"], sin_h),
    )


@np.errstate(all="ignore")
def plane_outlines(
    model: Model, gamut: RGBSpace, radius: str, Js: Sequence[float], is_rough: bool
) -> list[Array]:
    """For each lightness, points (n, 2) around the slice; none where the gamut has no color."""
    surface = surface_of(model, gamut, is_rough)
    rays, steps = surface.x.shape
    J = np.array(Js)[:, None]

    # On each ray, the step just above each lightness, as an index into the flattened mesh.
    steps_below = (surface.root_J < np.sqrt(J)[..., None]).sum(axis=-1)
    upper = np.arange(rays) * steps + steps_below.clip(1, steps - 1)
    lower = upper - 1
    lower_root, upper_root = surface.root_J.take(lower), surface.root_J.take(upper)
    is_cut = (steps_below > 0) & (steps_below < steps)
    share = np.where(is_cut, (np.sqrt(J) - lower_root) / (upper_root - lower_root), np.nan)
    x = _between(surface.x.take(lower), surface.x.take(upper), share)
    y = _between(surface.y.take(lower), surface.y.take(upper), share)

    points = at_radius(model, radius, J, np.stack([x, y], axis=-1))
    return [outline[np.isfinite(outline[:, 0])] for outline in points]


@np.errstate(all="ignore")
def page_outline(
    model: Model, gamut: RGBSpace, radius: str, lightness: str, h: float, is_rough: bool
) -> Array:
    """Points (n, 2) of radius and lightness, up the colorful side and down the gray one."""
    surface = surface_of(model, gamut, is_rough)
    cos_h, sin_h = from_polar(1, h)
    along = surface.x * cos_h + surface.y * sin_h
    across = surface.y * cos_h - surface.x * sin_h

    # At one step, the rays form a loop around gray. The plane of this hue and its opposite cuts it.
    next_across = np.roll(across, -1, axis=0)
    share = np.where(across * next_across <= 0, across / (across - next_across), np.nan)
    signed_C = _between(along, np.roll(along, -1, axis=0), share)
    root_J = _between(surface.root_J, np.roll(surface.root_J, -1, axis=0), share)
    is_cut = np.isfinite(signed_C)
    steps = np.flatnonzero((is_cut & (signed_C > 0)).any(axis=0))
    if not len(steps):
        return np.empty((0, 2))

    far_rays = np.where(is_cut, signed_C, -np.inf).argmax(axis=0)[steps]
    near_rays = np.where(is_cut, signed_C, np.inf).argmin(axis=0)[steps]
    path = np.concatenate([far_rays, near_rays[::-1]]), np.concatenate([steps, steps[::-1]])
    # The outline ends at black.
    C, J = clipped_at_gray(np.append(signed_C[path], 0), np.append(root_J[path] ** 2, 0))
    look = complete(model, {"J": J, "C": C, "h": h})
    return np.stack([radius_of(model, radius, look), look[lightness]], axis=-1)


def _between(start: Array, end: Array, share: Array) -> Array:
    return start + share * (end - start)
