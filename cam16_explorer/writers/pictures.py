"""Write what becomes of a picture, at full size."""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cam16_explorer import files
from cam16_explorer.analysis.maps import map_colors
from cam16_explorer.analysis.pictures import (
    PROFILE_TOLERANCE,
    Counts,
    Rendered,
    Rendering,
    render_in_full,
)
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.colorimetry.rgb import (
    REC2020,
    RGB_SPACES,
    SRGB,
    RGBSpace,
    encode_clipped,
    sRGB_to_XYZ,
)
from cam16_explorer.errors import InputError
from cam16_explorer.progress import Report
from cam16_explorer.text.numbers import counted
from cam16_explorer.text.pictures import rendering_caption, warning_above_white

from .picture_formats import PICTURE_FORMATS, Finished, PictureFormat


def space_for(gamut: Gamut) -> RGBSpace:
    """What a file is written in: the gamut itself, or else the first standard space that holds it."""
    if gamut.id in RGB_SPACES:
        return RGB_SPACES[gamut.id]
    XYZ = gamut.surface().points
    wide_enough = (
        space for space in RGB_SPACES.values() if space.contains(XYZ, PROFILE_TOLERANCE).all()
    )
    return next(wide_enough, REC2020)


def write_picture(
    picture: Picture, rendering: Rendering, top: float, path: Path, report: Report
) -> str:
    """Write the rendered picture in the chosen gamut, and with its profile.

    `top` is the end of a map's scale. The result is a few sentences on what did not fit.
    """
    kind = PICTURE_FORMATS[path.suffix.lower()]
    if max(picture.width, picture.height) > kind.longest_side:
        raise InputError(
            f"A picture of {picture.width} × {picture.height} pixels cannot be written as "
            f"“{path.suffix}”. Use .tif."
        )
    space = SRGB if rendering.is_map else space_for(rendering.gamut)
    levels = _empty_levels(picture, kind)

    above_scale: list[int] = []  # the count in each band

    def take(rows: slice, rendered: Rendered, alpha: Array) -> None:
        XYZ = rendered.XYZ
        if rendered.values is not None:
            above_scale.append(int(np.count_nonzero(rendered.values > top)))
            XYZ = sRGB_to_XYZ(map_colors(rendered.values, rendering.mode, top) / 255)
        _fill(levels[rows], space.linear(XYZ), alpha)

    counts = render_in_full(picture, rendering, report, take)
    data = kind.encode(Finished(levels, space, rendering_caption(rendering, picture)))
    report(1)  # the last chance to cancel
    files.write_bytes(path, data)

    remarks = _losses(picture, kind)
    if rendering.is_map:
        remarks.append(f"The scale runs from 0 to {top:g}.")
        if sum(above_scale):
            remarks.append(f"Above it: {counted(sum(above_scale), 'pixel')}.")
        remarks.append(f"Outside the model: {counted(counts.outside_model, 'pixel')}.")
    else:
        remarks += _on_colors(picture, rendering, counts, kind, space)
    return " ".join([*remarks, warning_above_white(rendering, picture)]).strip()


def _empty_levels(picture: Picture, kind: PictureFormat) -> NDArray[Any]:
    shape = (picture.height, picture.width, 4 if picture.has_alpha and kind.has_alpha else 3)
    if kind.is_linear:
        return np.empty(shape, np.float32)
    return np.empty(shape, np.uint16 if min(picture.bits, kind.most_bits) > 8 else np.uint8)


def _fill(levels: NDArray[Any], linear: Array, alpha: Array) -> None:
    has_alpha = levels.shape[-1] == 4
    if levels.dtype.kind == "f":
        full, rounding = 1, 0.0
        levels[..., :3] = linear * alpha[..., None]  # OpenEXR's alpha is premultiplied.
    else:
        full, rounding = np.iinfo(levels.dtype).max, 0.5
        levels[..., :3] = full * encode_clipped(linear) + rounding
    if has_alpha:
        levels[..., 3] = full * alpha + rounding


def _losses(picture: Picture, kind: PictureFormat) -> list[str]:
    losses = []
    if picture.bits > kind.most_bits:
        losses.append(f"{kind.name} keeps {kind.most_bits} of the {picture.bits} bits.")
    if picture.has_alpha and not kind.has_alpha and (picture.levels[..., -1] < picture.full).any():
        losses.append(f"{kind.name} has no transparency, so every pixel is opaque.")
    return losses


def _on_colors(
    picture: Picture, rendering: Rendering, counts: Counts, kind: PictureFormat, space: RGBSpace
) -> list[str]:
    gamut, outside = rendering.gamut, counted(counts.outside_gamut, "pixel")
    is_kept = kind.is_linear and rendering.fit == "clip" and space is gamut
    if is_kept:
        remarks = [f"Outside {gamut.name}, and kept as they are: {outside}."]
    elif rendering.fit == "hue":
        remarks = [f"Brought into {gamut.name} at constant hue: {outside}."]
    else:
        remarks = [f"Clipped to {gamut.name}: {outside}."]
    if picture.is_hdr and counts.above_white and not is_kept:
        remarks.append(f"Of those, {counts.above_white:,} were above white.")
        if not kind.is_linear:
            remarks.append("A lower exposure, or an .exr file, keeps them.")
    if space is not gamut:
        remarks.append(f"The file is in {space.name}.")
    remarks.append(
        f"Outside the model, and left as they were: {counted(counts.outside_model, 'pixel')}."
    )
    return remarks
