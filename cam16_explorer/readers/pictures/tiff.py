"""TIFF, through tifffile: gray, RGB, palettes, CMYK and CIELAB, in integers or floats."""

from typing import Any, BinaryIO

import imagecodecs
import numpy as np
import tifffile
from numpy.typing import NDArray
from tifffile import COMPRESSION, EXTRASAMPLE, PHOTOMETRIC, TiffPage

from cam16_explorer.colorimetry import encodings
from cam16_explorer.colorimetry.encodings import Encoding
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.errors import InputError

from . import icc
from .base import check_size, divide_by_alpha, upright, without_alpha

_CHANNELS = {
    PHOTOMETRIC.MINISWHITE: 1,
    PHOTOMETRIC.MINISBLACK: 1,
    PHOTOMETRIC.PALETTE: 1,
    PHOTOMETRIC.RGB: 3,
    PHOTOMETRIC.YCBCR: 3,
    PHOTOMETRIC.CIELAB: 3,
    PHOTOMETRIC.ICCLAB: 3,
    PHOTOMETRIC.SEPARATED: 4,
}
_LAB = (PHOTOMETRIC.CIELAB, PHOTOMETRIC.ICCLAB)
_LOGARITHMIC = (PHOTOMETRIC.LOGL, PHOTOMETRIC.LOGLUV)
# Sharpening takes an encoded signal a little above 1. Only linear light goes on beyond this.
_HIGHEST_SIGNAL = 1.25


def read(file: BinaryIO) -> Picture:
    with tifffile.TiffFile(file, name="picture") as tiff:
        page = tiff.pages.first
        check_size(page.imagewidth, page.imagelength * page.imagedepth)
        ends = np.add(page.dataoffsets, page.databytecounts)
        if page.compression == COMPRESSION.JPEG and ends.max() > tiff.filehandle.size:
            raise EOFError  # The decoder would fill the rest with gray, and say nothing.
        remark = "It is only the preview in a larger file." if page.is_reduced else ""
        if _needs_libtiff(page):
            file.seek(0)
            levels, full = imagecodecs.tiff_decode(file.read(), asrgb=True)[..., :3], 255
            has_alpha = False
        else:
            levels, full, has_alpha = _levels(page)
        encoding = _encoding(page, without_alpha(levels, has_alpha))
        levels = upright(levels, page.tags.valueof("Orientation"))
    return Picture(levels, full, has_alpha, encoding, remark=remark)


def _needs_libtiff(page: TiffPage) -> bool:
    """tifffile turns YCbCr into RGB only inside JPEG."""
    if page.photometric == PHOTOMETRIC.YCBCR:
        return page.compression != COMPRESSION.JPEG
    return page.photometric in _LOGARITHMIC


def _levels(page: TiffPage) -> tuple[NDArray[Any], int, bool]:
    """The levels (rows, columns, channels), the full level, and whether the last channel is alpha."""
    if page.photometric not in _CHANNELS:
        raise InputError("The TIFF holds a camera's raw data or a mask, and no colors.")
    count = _CHANNELS[PHOTOMETRIC(page.photometric)]
    if page.samplesperpixel > count + 8:
        raise InputError(f"The TIFF has {page.samplesperpixel} channels, which are not colors.")
    if page.samplesperpixel < count and page.photometric not in _LAB:
        raise InputError("The TIFF has too few channels for its kind of color.")
    # The axes are separate planes, depth, rows, columns and interleaved channels.
    planes = page.asarray(squeeze=False)[:, 0]
    levels = planes[0] if len(planes) == 1 else np.moveaxis(planes[..., 0], 0, -1)
    levels, full = _unsigned_or_float(levels[..., : count + 1], page)
    has_alpha = levels.shape[-1] > count
    colors = levels[..., :count]
    if page.photometric == PHOTOMETRIC.PALETTE:
        return _through_palette(colors[..., 0], page), 65535, False
    if page.photometric == PHOTOMETRIC.MINISWHITE:
        colors[...] = full - colors
    if page.photometric in _LAB:
        levels, has_alpha = _as_Lab(levels, full, page), levels.shape[-1] in (2, 4)
    elif has_alpha and page.extrasamples[:1] == (EXTRASAMPLE.ASSOCALPHA,):
        divide_by_alpha(levels, full)
    return levels, full, has_alpha


def _unsigned_or_float(levels: NDArray[Any], page: TiffPage) -> tuple[NDArray[Any], int]:
    if levels.dtype.kind == "f":
        return levels, 1
    if levels.dtype.kind == "b":
        return levels.astype(np.uint8), 1
    if levels.dtype.kind not in "iu":
        raise InputError("The TIFF holds complex numbers, which are not colors.")
    # Channels of unlike depths, as in 5-6-5, come scaled to their type.
    bits = page.bitspersample if isinstance(page.bitspersample, int) else 8 * levels.itemsize
    levels = levels.view(f"u{levels.itemsize}")
    if bits > 16:
        return (levels >> (bits - 16)).astype(np.uint16), 65535
    return levels, 2**bits - 1


def _through_palette(indexes: NDArray[Any], page: TiffPage) -> NDArray[np.uint16]:
    palette = np.asarray(page.colormap, np.uint16).T
    # Many programs write 8-bit colors into these 16 bits: as they are, or shifted up.
    if palette.max() < 256:
        palette = palette * 257
    elif not (palette % 256).any():
        palette = palette // 256 * 257
    return np.asarray(palette[indexes], np.uint16)


def _as_Lab(levels: NDArray[Any], full: int, page: TiffPage) -> NDArray[Any]:
    """With a* and b* counted up from −128, also where the file has lightness alone."""
    is_float = levels.dtype.kind == "f"
    zero = 0 if is_float else (full + 1) // 2
    if levels.shape[-1] < 3:
        return np.insert(levels, [1, 1], zero, axis=-1)
    if page.photometric == PHOTOMETRIC.CIELAB and not is_float:
        levels[..., 1:3] ^= zero  # They are signed.
    return levels


def _encoding(page: TiffPage, colors: NDArray[Any]) -> Encoding:
    if page.photometric in _LAB:
        return encodings.CIELAB
    encoding = icc.required_encoding(page.iccprofile, colors)
    is_unknown_float = encoding.is_guessed and colors.dtype.kind == "f"
    if is_unknown_float and (colors > _HIGHEST_SIGNAL).any():
        return encodings.TAKEN_AS_LINEAR
    return encoding
