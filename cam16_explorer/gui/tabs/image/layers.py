"""The pixels that the Image tab shows: the whole picture reduced, or a part of it in full."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QRect
from PySide6.QtGui import QImage

from cam16_explorer.analysis.pictures import PROFILE_TOLERANCE, Rendered, Rendering
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes
from cam16_explorer.gui.pictures.maps import map_colors
from cam16_explorer.gui.pictures.picture_export import outside_counts
from cam16_explorer.gui.pictures.picture_file import Picture
from cam16_explorer.gui.style.ink import image_of

_PATTERN_CELLS = 240  # across a masked layer


class Recipe(NamedTuple):
    """Everything that the right side depends on."""

    picture: Picture
    rendering: Rendering
    mask_gamut: bool
    mask_model: bool
    top: float  # where a map's scale ends


class Layer(NamedTuple):
    region: QRect  # in the picture's own pixels
    original: QImage
    result: QImage


class Overview(NamedTuple):
    layer: Layer
    counts: tuple[int, int]  # of the picture's pixels outside the gamut, and outside the model
    counts_are_exact: bool
    is_approximate: bool  # whether the result has colors that the screen cannot show


def overview(recipe: Recipe, original: QImage, budget: int) -> Overview:
    """The whole picture, worked out on at most `budget` pixels."""
    picture, rendering = recipe.picture, recipe.rendering
    XYZ, alpha = picture.preview(budget, smooth=not _is_masked(recipe))
    rendered = rendering.apply(XYZ)
    result = _image(picture, _pixels(recipe, rendered), alpha)

    outside_gamut, outside_model = outside_counts(rendered, alpha)
    is_approximate = outside_gamut > 0
    if rendering.gamut is not SRGB:
        is_approximate = not SRGB.contains(rendered.XYZ, PROFILE_TOLERANCE).all()
    pixels_in_one = picture.pixels / alpha.size
    return Overview(
        layer=Layer(picture.image.rect(), original, result),
        counts=(round(outside_gamut * pixels_in_one), round(outside_model * pixels_in_one)),
        counts_are_exact=pixels_in_one == 1,
        is_approximate=is_approximate and not rendering.is_map,
    )


def original_of(picture: Picture, budget: int) -> QImage:
    XYZ, alpha = picture.preview(budget)
    return _image(picture, screen_bytes(XYZ), alpha)


class Details:
    """Parts of one picture for a zoomed view. It keeps the last, since a drag asks for it again."""

    def __init__(self) -> None:
        self._part: tuple[Picture, QRect, Picture, QImage] | None = None
        self._layer: tuple[Recipe, int, Layer] | None = None

    def latest(self, recipe: Recipe) -> Layer | None:
        """What is at hand without any work, wherever in the picture it is."""
        if self._layer is None:
            return None
        made_from, _, layer = self._layer
        return layer if made_from == recipe else None

    def layer(self, recipe: Recipe, region: QRect, sharpest: int, budget: int) -> Layer:
        """The original on at most `sharpest` pixels, and the result on at most `budget`."""
        if self._layer is not None:
            made_from, made_with, layer = self._layer
            if made_from == recipe and layer.region == region and made_with >= budget:
                return layer
        part, original = self._cropped(recipe.picture, region, sharpest)
        XYZ, alpha = part.preview(budget, smooth=not _is_masked(recipe))
        if _is_masked(recipe):
            # A mask's pattern must be finer than the few pixels of a very close view.
            repeats = math.ceil(2 * _PATTERN_CELLS / max(alpha.shape))
            XYZ = XYZ.repeat(repeats, axis=0).repeat(repeats, axis=1)
            alpha = alpha.repeat(repeats, axis=0).repeat(repeats, axis=1)
        result = _image(part, _pixels(recipe, recipe.rendering.apply(XYZ)), alpha)
        layer = Layer(region, original, result)
        self._layer = recipe, budget, layer
        return layer

    def _cropped(self, picture: Picture, region: QRect, budget: int) -> tuple[Picture, QImage]:
        if self._part is None or self._part[:2] != (picture, region):
            part = picture.part(region, budget)
            self._part = picture, region, part, original_of(part, budget)
        return self._part[2:]


def _is_masked(recipe: Recipe) -> bool:
    return recipe.mask_gamut or recipe.mask_model


def _pixels(recipe: Recipe, rendered: Rendered) -> NDArray[np.uint8]:
    if rendered.values is None:
        pixels = screen_bytes(rendered.XYZ)
    else:
        pixels = map_colors(rendered.values, recipe.rendering.mode, recipe.top)
    if _is_masked(recipe):
        # Patterns, not colors: the picture may hold any color.
        y, x = np.indices(pixels.shape[:2]) * _PATTERN_CELLS // pixels.shape[1]
        stripes = 30 + 200 * ((x + y) // 2 % 2)
        checks = 30 + 200 * ((x // 2 + y // 2) % 2)
        if recipe.mask_gamut:
            pixels[rendered.outside_gamut] = stripes[rendered.outside_gamut, None]
        if recipe.mask_model:
            pixels[rendered.outside_model] = checks[rendered.outside_model, None]
    return pixels


def _image(picture: Picture, pixels: NDArray[np.uint8], alpha: Array) -> QImage:
    if picture.image.hasAlphaChannel():
        return image_of(np.dstack([pixels, (255 * alpha + 0.5).astype(np.uint8)]))
    return image_of(pixels)
