"""The pixels that the Image tab shows: the whole picture reduced, or a part of it in full."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QRect
from PySide6.QtGui import QImage

from cam16_explorer.analysis.maps import map_colors
from cam16_explorer.analysis.pictures import PROFILE_TOLERANCE, Counts, Rendered, Rendering
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes
from cam16_explorer.colorimetry.vision import Vision
from cam16_explorer.gui.style.ink import image_of

_PATTERN_CELLS = 240  # across a masked layer


class Recipe(NamedTuple):
    """Everything that the right side depends on."""

    picture: Picture
    rendering: Rendering
    mask_gamut: bool
    mask_model: bool
    mask_white: bool
    top: float  # where a map's scale ends
    vision: Vision  # It applies to the colors of the right side, and not to a map.


class Layer(NamedTuple):
    region: QRect  # in the picture's own pixels
    original: QImage
    result: QImage


class Overview(NamedTuple):
    layer: Layer
    counts: Counts  # in the whole picture
    counts_are_exact: bool
    is_approximate: bool  # whether the result has colors that the screen cannot show


def overview(recipe: Recipe, original: QImage, budget: int) -> Overview:
    """The whole picture, worked out on at most `budget` pixels."""
    picture, rendering = recipe.picture, recipe.rendering
    XYZ, alpha = picture.preview(budget, smooth=not _is_masked(recipe))
    rendered = rendering.apply(XYZ)
    result = _image(picture, _pixels(recipe, rendered), alpha)

    counts = rendered.counts(alpha)
    is_approximate = counts.outside_gamut > 0
    if rendering.gamut is not SRGB:
        is_approximate = not SRGB.contains(rendered.XYZ, PROFILE_TOLERANCE).all()
    pixels_in_one = picture.pixel_count / alpha.size
    return Overview(
        layer=Layer(QRect(0, 0, picture.width, picture.height), original, result),
        counts=Counts(*(round(count * pixels_in_one) for count in counts)),
        counts_are_exact=pixels_in_one == 1,
        is_approximate=is_approximate and not rendering.is_map,
    )


def original_of(picture: Picture, budget: int) -> QImage:
    XYZ, alpha = picture.preview(budget)
    return _image(picture, screen_bytes(XYZ), alpha)


class _Crop(NamedTuple):
    whole: Picture
    region: QRect
    part: Picture
    original: QImage  # the part as it is shown on the left


class _Detail(NamedTuple):
    recipe: Recipe
    budget: int
    layer: Layer


class Details:
    """Parts of one picture for a zoomed view. It keeps the last, since a drag asks for it again."""

    def __init__(self) -> None:
        self._last_crop: _Crop | None = None
        self._last: _Detail | None = None

    def latest(self, recipe: Recipe) -> Layer | None:
        """What is at hand without any work, wherever in the picture it is."""
        last = self._last
        return last.layer if last and last.recipe == recipe else None

    def layer(self, recipe: Recipe, region: QRect, sharpest: int, budget: int) -> Layer:
        """The original on at most `sharpest` pixels, and the result on at most `budget`."""
        last = self._last
        if last and last.recipe == recipe and last.layer.region == region and last.budget >= budget:
            return last.layer
        crop = self._cropped(recipe.picture, region, sharpest)
        XYZ, alpha = crop.part.preview(budget, smooth=not _is_masked(recipe))
        if _is_masked(recipe):
            # A mask's pattern must be finer than the few pixels of a very close view.
            repeats = math.ceil(2 * _PATTERN_CELLS / max(alpha.shape))
            XYZ = XYZ.repeat(repeats, axis=0).repeat(repeats, axis=1)
            alpha = alpha.repeat(repeats, axis=0).repeat(repeats, axis=1)
        result = _image(crop.part, _pixels(recipe, recipe.rendering.apply(XYZ)), alpha)
        layer = Layer(region, crop.original, result)
        self._last = _Detail(recipe, budget, layer)
        return layer

    def _cropped(self, picture: Picture, region: QRect, budget: int) -> _Crop:
        crop = self._last_crop
        if crop is None or crop.whole != picture or crop.region != region:
            rows = slice(region.top(), region.bottom() + 1)
            part = picture.part(rows, columns=slice(region.left(), region.right() + 1))
            crop = _Crop(picture, region, part, original_of(part, budget))
            self._last_crop = crop
        return crop


def _is_masked(recipe: Recipe) -> bool:
    return recipe.mask_gamut or recipe.mask_model or recipe.mask_white


def _pixels(recipe: Recipe, rendered: Rendered) -> NDArray[np.uint8]:
    if rendered.values is None:
        pixels = screen_bytes(recipe.vision.simulated(rendered.XYZ))
    else:
        pixels = map_colors(rendered.values, recipe.rendering.mode, recipe.top)
    if _is_masked(recipe):
        # Patterns, not colors: the picture may hold any color.
        y, x = np.indices(pixels.shape[:2]) * _PATTERN_CELLS // pixels.shape[1]
        stripes = 30 + 200 * ((x + y) // 2 % 2)
        checks = 30 + 200 * ((x // 2 + y // 2) % 2)
        lines = 30 + 200 * (y % 3 > 0)
        if recipe.mask_gamut:
            pixels[rendered.outside_gamut] = stripes[rendered.outside_gamut, None]
        if recipe.mask_white:
            pixels[rendered.above_white] = lines[rendered.above_white, None]
        if recipe.mask_model:
            pixels[rendered.outside_model] = checks[rendered.outside_model, None]
    return pixels


def _image(picture: Picture, pixels: NDArray[np.uint8], alpha: Array) -> QImage:
    if picture.has_alpha:
        return image_of(np.dstack([pixels, (255 * alpha + 0.5).astype(np.uint8)]))
    return image_of(pixels)
