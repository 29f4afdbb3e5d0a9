"""The pixels of a QImage as NumPy arrays."""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PySide6.QtGui import QColorSpace, QImage

from cam16_explorer.colorimetry.arrays import Array, transform
from cam16_explorer.colorimetry.rgb import SRGB, decode
from cam16_explorer.errors import InputError

_MAX_16_BITS = 65535


def levels_of(image: QImage, dtype: type[np.generic]) -> NDArray[Any]:
    """A four-channel image as (rows, columns, 4). It is a view, valid only while the image lives."""
    rows = np.frombuffer(image.bits(), dtype).reshape(image.height(), -1)
    without_padding = rows[:, : 4 * image.width()]
    return without_padding.reshape(image.height(), image.width(), 4)


@cache
def _linear_levels() -> Array:
    """The linear value, from 0 to 1, of each 16-bit sRGB level."""
    return decode(np.arange(_MAX_16_BITS + 1) / _MAX_16_BITS)


def pixels_of(image: QImage) -> tuple[Array, Array]:
    """XYZ as (rows, columns, 3) with Y = 100 for white, and alpha as (rows, columns) from 0 to 1."""
    space = image.colorSpace()
    if not space.isValid() or space == QColorSpace(QColorSpace.NamedColorSpace.SRgb):
        # Our own arithmetic, so that a pixel and its hex code are exactly one color.
        converted = image.convertToFormat(QImage.Format.Format_RGBA64)
        levels = levels_of(converted, np.uint16)
        XYZ = transform(SRGB.to_XYZ, _linear_levels()[levels[..., :3]])
        return XYZ, levels[..., 3] / _MAX_16_BITS
    # This is one call, because converting the format first would drop a gray or CMYK profile.
    linear_sRGB = QColorSpace(QColorSpace.NamedColorSpace.SRgbLinear)
    converted = image.convertedToColorSpace(linear_sRGB, QImage.Format.Format_RGBA32FPx4)
    if converted.isNull():
        raise InputError("The picture's color profile cannot be applied.")
    linear = levels_of(converted, np.float32)
    return transform(SRGB.to_XYZ, linear[..., :3]), linear[..., 3].astype(float)
