"""Work through a picture at full size: to count its pixels, or to write what becomes of them."""

from pathlib import Path

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColorSpace, QImage

from cam16_explorer import files
from cam16_explorer.analysis.pictures import PROFILE_TOLERANCE, Rendered, Rendering
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.rgb import REC2020, RGB_SPACES, SRGB, RGBSpace, encode, sRGB_to_XYZ
from cam16_explorer.progress import Report
from cam16_explorer.text.numbers import counted

from .maps import map_colors
from .picture_file import Picture, encoded
from .pixels import levels_of

KINDS = {
    ".png": "PNG",
    ".tif": "TIFF",
    ".tiff": "TIFF",
    ".jpg": "JPEG",
    ".jpeg": "JPEG",
    ".webp": "WebP",
}
_Format = QImage.Format


def count_outside(picture: Picture, rendering: Rendering, report: Report) -> tuple[int, int]:
    """How many visible pixels are outside the gamut, and outside the model."""
    outside_gamut = 0
    outside_model = 0
    for _, XYZ, alpha in picture.bands(report):
        band_outside_gamut, band_outside_model = outside_counts(rendering.apply(XYZ), alpha)
        outside_gamut += band_outside_gamut
        outside_model += band_outside_model
    return outside_gamut, outside_model


def outside_counts(rendered: Rendered, alpha: Array) -> tuple[int, int]:
    """The same two counts as `count_outside`, for pixels that are already rendered."""
    visible = alpha > 0
    outside_gamut = int((rendered.outside_gamut & visible).sum())
    outside_model = int((rendered.outside_model & visible).sum())
    return outside_gamut, outside_model


def _space_for(gamut: Gamut) -> RGBSpace:
    """What the file is written in: the gamut itself, or else the first standard space that holds it."""
    if gamut.id in RGB_SPACES:
        return RGB_SPACES[gamut.id]
    XYZ = gamut.surface().points
    wide_enough = (
        space for space in RGB_SPACES.values() if space.contains(XYZ, PROFILE_TOLERANCE).all()
    )
    return next(wide_enough, REC2020)


def _profile(gamut: RGBSpace) -> QColorSpace:
    if gamut is SRGB:
        return QColorSpace(QColorSpace.NamedColorSpace.SRgb)
    red, green, blue = (QPointF(x, y) for x, y in gamut.primaries)
    D65 = QPointF(0.3127, 0.3290)
    space = QColorSpace(D65, red, green, blue, QColorSpace.TransferFunction.SRgb)
    space.setDescription(f"{gamut.name} primaries, sRGB curve")
    return space


def _format_for(picture: Picture) -> QImage.Format:
    """A four-channel format with the picture's depth, and with alpha only if the picture has it."""
    has_alpha = picture.image.hasAlphaChannel()
    if picture.deep:
        return _Format.Format_RGBA64 if has_alpha else _Format.Format_RGBX64
    return _Format.Format_RGBA8888 if has_alpha else _Format.Format_RGBX8888


def export_picture(
    picture: Picture, rendering: Rendering, top: float, path: Path, report: Report
) -> str:
    """Write the rendered picture at full size, in the chosen gamut and with its profile.

    `top` is the end of a map's scale. The result is a few sentences on what did not fit.
    """
    kind = KINDS[path.suffix.lower()]
    gamut = SRGB if rendering.is_map else rendering.gamut
    space = _space_for(gamut)
    image = QImage(picture.image.size(), _format_for(picture))
    image.setColorSpace(_profile(space))
    levels = levels_of(image, np.uint16 if picture.deep else np.uint8)
    max_level = np.iinfo(levels.dtype).max
    outside_gamut = 0
    outside_model = 0
    has_transparency = False
    for rows, XYZ, alpha in picture.bands(report):
        rendered = rendering.apply(XYZ)
        band_outside_gamut, band_outside_model = outside_counts(rendered, alpha)
        outside_gamut += band_outside_gamut
        outside_model += band_outside_model
        if alpha.min() < 1:
            has_transparency = True
        if rendered.values is not None:
            XYZ = sRGB_to_XYZ(map_colors(rendered.values, rendering.mode, top) / 255)
        else:
            XYZ = rendered.XYZ
        clipped = np.fmin(np.fmax(space.linear(XYZ), 0), 1)  # Unlike `clip`, this turns NaN into 0.
        levels[rows, :, :3] = max_level * encode(clipped) + 0.5
        levels[rows, :, 3] = max_level * alpha + 0.5
    data = encoded(image, path.suffix)
    report(1)  # the last chance to cancel
    files.write_bytes(path, data)

    remarks = []
    if picture.deep and kind in ("JPEG", "WebP"):
        remarks.append(f"{kind} keeps 8 of the 16 bits.")
    if has_transparency and kind == "JPEG":
        remarks.append("JPEG has no transparency, so every pixel is opaque.")
    unmodeled = counted(outside_model, "pixel")
    if rendering.is_map:
        remarks.append(f"The scale runs from 0 to {top:g}.")
        remarks.append(f"Outside the model: {unmodeled}.")
    else:
        remarks.append(f"Clipped to {gamut.name}: {counted(outside_gamut, 'pixel')}.")
        if space is not gamut:
            remarks.append(f"The file is in {space.name}.")
        remarks.append(f"Outside the model, and left as they were: {unmodeled}.")
    return " ".join(remarks)
