"""JPEG, WebP and GIF, through Pillow. It keeps only 8 bits, which is all that these have."""

import warnings
from collections.abc import Callable
from typing import BinaryIO

import numpy as np
from PIL import GifImagePlugin, Image, JpegImagePlugin, WebPImagePlugin

from cam16_explorer.colorimetry.picture import Picture

from . import icc
from .base import GAIN_MAP, check_size, orientation_in, upright, with_channels, without_alpha

# By the file's first byte. `Image.open` would refuse a large picture before we can say its size.
_KINDS: dict[bytes, Callable[[BinaryIO], Image.Image]] = {
    b"\xff": JpegImagePlugin.JpegImageFile,
    b"R": WebPImagePlugin.WebPImageFile,
    b"G": GifImagePlugin.GifImageFile,
}


def read(file: BinaryIO) -> Picture:
    kind = _KINDS[file.read(1)]
    file.seek(0)
    with warnings.catch_warnings(action="ignore"):  # Pillow warns of damaged camera data.
        image = kind(file)
        check_size(*image.size)
        tags = image.info
        if isinstance(image, GifImagePlugin.GifImageFile):
            image = image.convert("RGBA" if image.has_transparency_data else "RGB")
        levels = with_channels(np.asarray(image))
    has_alpha = image.mode == "RGBA"
    encoding = icc.required_encoding(tags.get("icc_profile"), without_alpha(levels, has_alpha))
    levels = upright(levels, orientation_in(tags.get("exif")))
    remark = GAIN_MAP if b"hdr-gain-map" in tags.get("xmp", b"") else ""
    return Picture(levels, 255, has_alpha, encoding, remark=remark)
