"""OpenEXR: linear light, in which 1 is taken as diffuse white."""

from collections.abc import Collection
from typing import BinaryIO

import numpy as np
import OpenEXR

from cam16_explorer.colorimetry.encodings import RGBEncoding, linear
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.errors import InputError
from cam16_explorer.text.numbers import quoted

from .base import check_size, divide_by_alpha
from .primaries import matrix_of, standard_or_own


def read(file: BinaryIO) -> Picture:
    for part in OpenEXR.File(file, header_only=True).parts:
        first, last = part.header["dataWindow"]
        check_size(*(last.astype(int) - first + 1).tolist())
    file.seek(0)
    part = OpenEXR.File(file, separate_channels=True).parts[0]
    layer, names = _color_channels(part.channels)
    has_alpha = f"{layer}A" in part.channels
    if has_alpha:
        names.append(f"{layer}A")
    levels = np.stack([part.channels[name].pixels for name in names], axis=-1)
    if levels.dtype.kind != "f":
        raise InputError("The picture holds counts or deep samples, and no plain colors.")
    if has_alpha:
        divide_by_alpha(levels, 1)

    space, matrix = SRGB.name, SRGB.to_XYZ  # The format's default is Rec. 709, which has the same.
    if "chromaticities" in part.header:
        stated = np.reshape(part.header["chromaticities"], (4, 2)).tolist()
        space, matrix = standard_or_own(matrix_of(stated))
    encoding = RGBEncoding(f"{space} primaries, linear", linear, matrix, is_hdr=True)
    remark = f"This is its layer {quoted(layer.removesuffix('.'))}." if layer else ""
    return Picture(levels, 1, has_alpha, encoding, remark=remark)


def _color_channels(channels: Collection[str]) -> tuple[str, list[str]]:
    """The prefix of the layer that is read, and the names of its red, green and blue, or its gray."""
    layers = [name.removesuffix("R") for name in channels if name == "R" or name.endswith(".R")]
    # A renderer calls its finished picture "Combined", among passes that are only parts of it.
    for layer in sorted(layers, key=lambda layer: (layer != "", "Combined" not in layer)):
        names = [layer + letter for letter in "RGB"]
        if all(name in channels for name in names):
            return layer, names
    if "RY" in channels:
        raise InputError("The picture holds luminance and chroma. Save it with R, G and B.")
    if "Y" in channels and "X" not in channels:
        return "", ["Y"]
    raise InputError("The picture has no channels R, G and B, and no channel Y alone.")
