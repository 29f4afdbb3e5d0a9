"""Qt's images, such as a screenshot or a pasted picture, as pictures and as files."""

import numpy as np
from PySide6.QtCore import QBuffer
from PySide6.QtGui import QColorSpace, QImage, QImageWriter

from cam16_explorer.colorimetry.encodings import TAKEN_AS_SRGB
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.errors import InputError

_QUALITY = {"png": 70, "webp": 100}  # Both are lossless: for PNG, it only sets the compression.
_DEFAULT_QUALITY = 95


def picture_of(image: QImage, name: str = "") -> Picture:
    converted = image.convertToFormat(QImage.Format.Format_RGBA64)
    levels = np.frombuffer(converted.constBits(), np.uint16).copy()
    levels = levels.reshape(image.height(), image.width(), 4)
    space = image.colorSpace()
    if not space.isValid() or space == QColorSpace(QColorSpace.NamedColorSpace.SRgb):
        return Picture(levels, 65535, True, TAKEN_AS_SRGB, name)
    from cam16_explorer.readers.pictures.icc import required_encoding  # Not needed at start-up.

    encoding = required_encoding(bytes(space.iccProfile().data()), levels[..., :3])
    return Picture(levels, 65535, True, encoding, name)


def encoded(image: QImage, suffix: str) -> bytes:
    """The bytes of a file in the format that the suffix names.

    Qt does not write the file itself: on a full disk its writers give no reason, and the one for
    TIFF reports success.
    """
    kind = suffix.lower().removeprefix(".")
    buffer = QBuffer()
    writer = QImageWriter(buffer, kind.encode())
    writer.setQuality(_QUALITY.get(kind, _DEFAULT_QUALITY))
    if not writer.write(image):
        size = f"{image.width()} × {image.height()}"
        raise InputError(f"A picture of {size} pixels cannot be written as “{suffix}”. Use .png.")
    return bytes(buffer.data().data())
