"""Picture files: read through their profiles, and encoded."""

from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QBuffer, QRect, Qt
from PySide6.QtGui import QColorSpace, QImage, QImageReader, QImageWriter, QPixelFormat

from cam16_explorer import files
from cam16_explorer.analysis.pictures import still_life
from cam16_explorer.colorimetry.arrays import Array, transform
from cam16_explorer.colorimetry.rgb import SRGB, decode, screen_bytes
from cam16_explorer.errors import InputError
from cam16_explorer.gui.state.jobs import Report
from cam16_explorer.gui.style.ink import image_of

MAX_PIXELS = 120_000_000
_PIXELS_AT_ONCE = 800_000  # enough for the compiled kernel
_SIGNATURES = (
    b"\x89PNG",
    b"\xff\xd8\xff",
    b"II*\0",
    b"MM\0*",
    b"II+\0",
    b"MM\0+",
    b"RIFF",
    b"GIF8",
)
_Format, _Named = QImage.Format, QColorSpace.NamedColorSpace


def is_picture(head: bytes) -> bool:
    return head.startswith(_SIGNATURES)


def levels_of(image: QImage, dtype: type[np.generic]) -> NDArray[Any]:
    """A view of a four-channel image's pixels, good while the image lives."""
    rows = np.frombuffer(image.bits(), dtype).reshape(image.height(), -1)
    return rows[:, : 4 * image.width()].reshape(image.height(), image.width(), 4)


@cache
def _linear_levels() -> Array:
    return decode(np.arange(65536) / 65535)


def pixels_of(image: QImage) -> tuple[Array, Array]:
    """XYZ (rows, columns, 3), and alpha from 0 to 1."""
    space = image.colorSpace()
    if not space.isValid() or space == QColorSpace(_Named.SRgb):
        # Our own arithmetic, so that a pixel and its hex code are exactly one color.
        converted = image.convertToFormat(_Format.Format_RGBA64)
        levels = levels_of(converted, np.uint16)
        return transform(SRGB.to_XYZ, _linear_levels()[levels[..., :3]]), levels[..., 3] / 65535
    # In one call: converting the format first would drop a gray or CMYK profile.
    converted = image.convertedToColorSpace(
        QColorSpace(_Named.SRgbLinear), _Format.Format_RGBA32FPx4
    )
    if converted.isNull():
        raise InputError("The picture's color profile cannot be applied.")
    linear = levels_of(converted, np.float32)
    return transform(SRGB.to_XYZ, linear[..., :3]), linear[..., 3].astype(float)


class Picture:
    def __init__(self, image: QImage, name: str) -> None:
        self.image, self.name = image, name
        self.pixels = image.width() * image.height()
        self._previews: dict[tuple[int, bool], tuple[Array, Array]] = {}

    @property
    def deep(self) -> bool:
        return self.image.pixelFormat().redSize() > 8

    @property
    def description(self) -> str:
        space = self.image.colorSpace()
        profile = f"profile {space.description() or 'without a name'}"
        size = f"{self.image.width()} × {self.image.height()}, {16 if self.deep else 8} bits"
        return f"{self.name}: {size}, {profile if space.isValid() else 'no usable profile, so taken as sRGB'}"

    def preview(self, budget: int, smooth: bool = True) -> tuple[Array, Array]:
        """At most so many pixels. Smoothing would average away the odd ones that a mask seeks."""
        if (budget, smooth) not in self._previews:
            small = self.image
            if self.pixels > budget:
                small = self._scaled(
                    small, (4 if smooth else 1) * budget, Qt.TransformationMode.FastTransformation
                )
                if smooth and small.pixelFormat().colorModel() != QPixelFormat.ColorModel.CMYK:
                    small = self._scaled(small, budget, Qt.TransformationMode.SmoothTransformation)
                small = self._scaled(small, budget, Qt.TransformationMode.FastTransformation)
            self._previews[budget, smooth] = pixels_of(small)
        return self._previews[budget, smooth]

    def _scaled(self, image: QImage, budget: int, mode: Qt.TransformationMode) -> QImage:
        factor = (budget / (image.width() * image.height())) ** 0.5
        if factor >= 1:
            return image
        width, height = (max(1, int(side * factor)) for side in (image.width(), image.height()))
        scaled = image.scaled(width, height, Qt.AspectRatioMode.IgnoreAspectRatio, mode)
        # Smoothing changes the format, and with it drops a gray profile.
        scaled = scaled.convertToFormat(image.format())
        scaled.setColorSpace(image.colorSpace())
        return scaled

    def stimulus_at(self, x: float, y: float) -> tuple[int, int, Array, float]:
        """The column, row, XYZ and alpha of the full picture's pixel at a place from 0 to 1."""
        width, height = self.image.width(), self.image.height()
        column, row = min(int(x * width), width - 1), min(int(y * height), height - 1)
        XYZ, alpha = pixels_of(self.image.copy(column, row, 1, 1))
        return column, row, XYZ[0, 0], float(alpha[0, 0])

    def bands(self, report: Report) -> Iterator[tuple[slice, Array, Array]]:
        """The full picture a few rows at a time."""
        width, height = self.image.width(), self.image.height()
        step = max(1, _PIXELS_AT_ONCE // width)
        for top in range(0, height, step):
            report(top / height)
            rows = min(step, height - top)
            yield slice(top, top + rows), *pixels_of(self.image.copy(QRect(0, top, width, rows)))


def load_picture(path: str | None) -> Picture:
    if path is None:
        return _built_in()
    try:
        stat = Path(path).stat()
    except (OSError, ValueError):
        raise InputError(f"The picture {Path(path).name} is no longer at {path}.") from None
    return _load(path, stat.st_mtime_ns, stat.st_size)


@cache
def _built_in() -> Picture:
    image = image_of(screen_bytes(still_life()))
    image.setColorSpace(QColorSpace(_Named.SRgb))
    return Picture(image, "Built-in test picture")


@lru_cache(maxsize=1)
def _load(path: str, modified: int, length: int) -> Picture:
    """`modified` makes the cache miss once the file has changed."""
    reader, padded = QImageReader(path), QBuffer()
    if length < 64:  # Qt's WebP reader fails on a file shorter than the header it asks for.
        padded.setData(files.read_bytes(Path(path)) + bytes(64))
        reader = QImageReader(padded)
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    size = reader.size()
    if size.width() * size.height() > MAX_PIXELS:
        raise InputError(
            f"The picture is {size.width()} × {size.height()} pixels, "
            f"and the limit is {MAX_PIXELS // 10**6} megapixels."
        )
    QImageReader.setAllocationLimit(2000)  # MB; Qt's own limit would refuse what ours allows.
    image = reader.read()
    if image.isNull() or _is_cut_jpeg(Path(path)):
        raise InputError("The picture is damaged, cut short, or of a kind that cannot be read.")
    image = _straightened(image)
    image.setDevicePixelRatio(1)
    if image.format() == _Format.Format_CMYK8888 and not image.colorSpace().isValid():
        raise InputError("The picture is CMYK without a profile, so its colors are not defined.")
    pixels_of(image.copy(0, 0, 1, 1))  # Refuse an unusable profile now, not in mid-drag.
    return Picture(image, Path(path).name)


def _straightened(image: QImage) -> QImage:
    """Through a profile, Qt darkens premultiplied pixels and rounds a palette to 8 linear bits."""
    layout = image.pixelFormat()
    premultiplied = layout.premultiplied() == QPixelFormat.AlphaPremultiplied.Premultiplied
    is_gray = image.colorSpace().colorModel() == QColorSpace.ColorModel.Gray
    if image.colorCount() and is_gray:
        gray = image.copy()
        gray.setColorSpace(QColorSpace())  # or the conversion would apply it
        gray = gray.convertToFormat(_Format.Format_Grayscale8)
        gray.setColorSpace(image.colorSpace())
        return gray
    if premultiplied or image.colorCount():
        deep = layout.redSize() > 8
        return image.convertToFormat(_Format.Format_RGBA64 if deep else _Format.Format_ARGB32)
    return image


def _is_cut_jpeg(path: Path) -> bool:
    """Qt fills the missing part with gray, and reports nothing."""
    if not files.read_head(path).startswith(b"\xff\xd8"):
        return False
    data = files.read_bytes(path)
    position = 2
    while data[position : position + 1] == b"\xff" and data[position + 1 : position + 2] != b"\xda":
        position += 2 + int.from_bytes(data[position + 2 : position + 4])  # past a thumbnail too
    return data.find(b"\xff\xd9", position) < 0


def encoded(image: QImage, suffix: str) -> bytes:
    """In memory: on a full disk, Qt's writers give no reason, and that for TIFF reports success."""
    buffer, kind = QBuffer(), suffix.lower().removeprefix(".")
    writer = QImageWriter(buffer, kind.encode())
    writer.setQuality({"png": 70, "webp": 100}.get(kind, 95))
    if not writer.write(image):
        size = f"{image.width()} × {image.height()}"
        raise InputError(f"A picture of {size} pixels cannot be written as “{suffix}”. Use .png.")
    return bytes(buffer.data().data())
