"""Recognize and decode a picture file, and refuse one whose colors cannot be trusted."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QFile, QIODevice
from PySide6.QtGui import QColorSpace, QImage, QImageReader, QPixelFormat

from cam16_explorer import files
from cam16_explorer.errors import InputError

from .pixels import pixels_of

MAX_PIXELS = 120_000_000
_SIGNATURES = (
    b"\x89PNG",
    b"\xff\xd8\xff",  # JPEG
    b"II*\0",  # TIFF, little-endian
    b"MM\0*",  # TIFF, big-endian
    b"II+\0",  # BigTIFF, little-endian
    b"MM\0+",  # BigTIFF, big-endian
    b"GIF8",
)
_WEBP_HEADER_BYTES = 64
_JPEG_MARKER = b"\xff"
_JPEG_START = b"\xff\xd8"
_JPEG_START_OF_SCAN = b"\xff\xda"
_JPEG_END = b"\xff\xd9"
_Format = QImage.Format


def is_picture(head: bytes) -> bool:
    """Whether a file that starts with these bytes is a picture, whatever its name."""
    is_WebP = head.startswith(b"RIFF") and head[8:12] == b"WEBP"
    return is_WebP or head.startswith(_SIGNATURES)


def read_image(path: Path) -> QImage:
    """The file's picture, turned upright and with its color profile."""
    # Python opens the file, since Qt cannot spell a name that is not valid UTF-8.
    with files.reading(path) as file:
        opened = QFile()
        opened.open(file.fileno(), QFile.OpenModeFlag.ReadOnly)
        device: QIODevice = opened
        if files.size_of(path) < _WEBP_HEADER_BYTES:
            # Qt's WebP reader fails on a file that is shorter than the header it asks for.
            padded = QBuffer()
            padded.setData(file.read() + bytes(_WEBP_HEADER_BYTES))
            device = padded
        image = _decoded(device)
        opened.close()
    if image.isNull() or _is_cut_jpeg(path):
        raise InputError("The picture is damaged, cut short, or of a kind that cannot be read.")
    image = _with_plain_pixels(image)
    image.setDevicePixelRatio(1)
    if image.format() == _Format.Format_CMYK8888 and not image.colorSpace().isValid():
        raise InputError("The picture is CMYK without a profile, so its colors are not defined.")
    pixels_of(image.copy(0, 0, 1, 1))  # Refuse an unusable profile now, not in mid-drag.
    return image


def _decoded(device: QIODevice) -> QImage:
    reader = QImageReader(device)
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    size = reader.size()
    fits = size.width() * size.height() <= MAX_PIXELS
    QImageReader.setAllocationLimit(2000)  # MB; Qt's own limit would refuse what ours allows.
    image = reader.read() if fits else QImage()
    del reader  # It must not outlive the device that it reads from.
    if not fits:
        raise InputError(
            f"The picture is {size.width()} × {size.height()} pixels, "
            f"and the limit is {MAX_PIXELS // 10**6} megapixels."
        )
    return image


def _with_plain_pixels(image: QImage) -> QImage:
    """The image without a palette and without premultiplied alpha.

    In applying a profile, Qt darkens premultiplied pixels and rounds a palette to 8 linear bits.
    """
    layout = image.pixelFormat()
    is_premultiplied = layout.premultiplied() == QPixelFormat.AlphaPremultiplied.Premultiplied
    has_palette = image.colorCount() > 0
    is_gray = image.colorSpace().colorModel() == QColorSpace.ColorModel.Gray
    if has_palette and is_gray:
        gray = image.copy()
        gray.setColorSpace(QColorSpace())  # Otherwise the conversion would apply the profile.
        gray = gray.convertToFormat(_Format.Format_Grayscale8)
        gray.setColorSpace(image.colorSpace())
        return gray
    if is_premultiplied or has_palette:
        is_deep = layout.redSize() > 8
        return image.convertToFormat(_Format.Format_RGBA64 if is_deep else _Format.Format_ARGB32)
    return image


def _is_cut_jpeg(path: Path) -> bool:
    """Whether the file is a JPEG without its end. Qt fills the rest with gray, and says nothing."""
    if not files.read_head(path).startswith(_JPEG_START):
        return False
    data = files.read_bytes(path)
    # The segments before the pixels are skipped, because a thumbnail has an end of its own.
    position = len(_JPEG_START)
    while data.startswith(_JPEG_MARKER, position):
        if data.startswith(_JPEG_START_OF_SCAN, position):
            break
        segment_length = int.from_bytes(data[position + 2 : position + 4])
        position += 2 + segment_length
    return data.find(_JPEG_END, position) < 0
