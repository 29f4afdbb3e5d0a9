"""Work through a picture at full size: to count its pixels, or to write what becomes of them."""

from pathlib import Path

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColorSpace, QImage

from cam16_explorer import files
from cam16_explorer.analysis.pictures import Rendered, Rendering
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB, RGBSpace, encode, sRGB_to_XYZ
from cam16_explorer.gui.state.jobs import Report
from cam16_explorer.text.numbers import counted

from .maps import map_colors
from .picture_file import Picture, encoded, levels_of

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
    counts = [
        outside_counts(rendering.apply(XYZ), alpha) for _, XYZ, alpha in picture.bands(report)
    ]
    return sum(gamut for gamut, _ in counts), sum(model for _, model in counts)


def outside_counts(rendered: Rendered, alpha: Array) -> tuple[int, int]:
    visible = alpha > 0
    return int((rendered.outside_gamut & visible).sum()), int(
        (rendered.outside_model & visible).sum()
    )


def _profile(gamut: RGBSpace) -> QColorSpace:
    if gamut is SRGB:
        return QColorSpace(QColorSpace.NamedColorSpace.SRgb)
    red, green, blue = (QPointF(x, y) for x, y in gamut.primaries)
    space = QColorSpace(
        QPointF(0.3127, 0.3290), red, green, blue, QColorSpace.TransferFunction.SRgb
    )
    space.setDescription(f"{gamut.name} primaries, sRGB curve")
    return space


def export_picture(
    picture: Picture, rendering: Rendering, top: float, path: Path, report: Report
) -> str:
    """At full size, in the chosen gamut and tagged so. Gives sentences on what did not fit."""
    kind = KINDS[path.suffix.lower()]
    formats = {
        (False, False): _Format.Format_RGBX8888,
        (False, True): _Format.Format_RGBA8888,
        (True, False): _Format.Format_RGBX64,
        (True, True): _Format.Format_RGBA64,
    }
    image = QImage(picture.image.size(), formats[picture.deep, picture.image.hasAlphaChannel()])
    gamut = SRGB if rendering.is_map else rendering.gamut
    image.setColorSpace(_profile(gamut))
    levels = levels_of(image, np.uint16 if picture.deep else np.uint8)
    full, counts = np.iinfo(levels.dtype).max, np.zeros(2, dtype=int)
    see_through = False
    for rows, XYZ, alpha in picture.bands(report):
        rendered = rendering.apply(XYZ)
        counts += outside_counts(rendered, alpha)
        see_through |= bool(alpha.min() < 1)
        if rendered.values is not None:
            XYZ = sRGB_to_XYZ(map_colors(rendered.values, rendering.mode, top) / 255)
        else:
            XYZ = rendered.XYZ
        levels[rows, :, :3] = full * encode(np.fmin(np.fmax(gamut.linear(XYZ), 0), 1)) + 0.5
        levels[rows, :, 3] = full * alpha + 0.5
    data = encoded(image, path.suffix)
    report(1)  # the last chance to cancel
    files.write_bytes(path, data)
    gamut_count, model_count = (counted(int(count), "pixel") for count in counts)
    if rendering.is_map:
        remarks = [f"The scale runs from 0 to {top:g}. Outside the model: {model_count}."]
    else:
        remarks = [
            f"Clipped to {gamut.name}: {gamut_count}. Outside the model, and left as they were: {model_count}."
        ]
    if see_through and kind == "JPEG":
        remarks.insert(0, "JPEG has no transparency, so every pixel is opaque.")
    if picture.deep and kind in ("JPEG", "WebP"):
        remarks.insert(0, f"{kind} keeps 8 of the 16 bits.")
    return " ".join(remarks)
