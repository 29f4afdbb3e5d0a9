"""A picture as the window holds it: loaded from a file, and encoded for one."""

from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path

from PySide6.QtCore import QBuffer, QRect, Qt
from PySide6.QtGui import QColorSpace, QImage, QImageWriter, QPixelFormat

from cam16_explorer import files
from cam16_explorer.analysis.still_life import still_life
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import screen_bytes
from cam16_explorer.errors import InputError
from cam16_explorer.gui.style.ink import image_of
from cam16_explorer.progress import Report

from .decoding import read_image
from .pixels import pixels_of

_PIXELS_AT_ONCE = 800_000  # enough for the engine to compile its kernel, if it can
_FAST = Qt.TransformationMode.FastTransformation
_SMOOTH = Qt.TransformationMode.SmoothTransformation
_QUALITY = {"png": 70, "webp": 100}  # Both are lossless: for PNG, it only sets the compression.
_DEFAULT_QUALITY = 95


class Picture:
    def __init__(self, image: QImage, name: str) -> None:
        self.image = image
        self.name = name
        self.pixels = image.width() * image.height()
        self._previews: dict[tuple[int, bool], tuple[Array, Array]] = {}

    @property
    def deep(self) -> bool:
        """Whether the picture has more than 8 bits to a channel."""
        return self.image.pixelFormat().redSize() > 8

    @property
    def description(self) -> str:
        space = self.image.colorSpace()
        if space.isValid():
            profile = f"profile {space.description() or 'without a name'}"
        else:
            profile = "no usable profile, so taken as sRGB"
        bits = 16 if self.deep else 8
        return f"{self.name}: {self.image.width()} × {self.image.height()}, {bits} bits, {profile}"

    def preview(self, budget: int, smooth: bool = True) -> tuple[Array, Array]:
        """XYZ (rows, columns, 3) and alpha (rows, columns) of a copy with at most `budget` pixels.

        A mask wants it without `smooth`, which would average away the odd pixels that it marks.
        """
        key = (budget, smooth)
        if key not in self._previews:
            self._previews[key] = pixels_of(self._reduced(budget, smooth))
        return self._previews[key]

    def part(self, region: QRect, budget: int) -> "Picture":
        """A region as a picture of its own, with no more pixels than `preview(budget)` can use."""
        return Picture(_scaled(self.image.copy(region), 4 * budget, _FAST), self.name)

    def _reduced(self, budget: int, smooth: bool) -> QImage:
        image = self.image
        if smooth:
            # Smoothing is slow, so it does only the last halving.
            image = _scaled(image, 4 * budget, _FAST)
            if image.pixelFormat().colorModel() != QPixelFormat.ColorModel.CMYK:
                image = _scaled(image, budget, _SMOOTH)
        else:
            image = _scaled(image, budget, _FAST)
        # This catches CMYK, and a picture so thin that one side could not shrink.
        return _scaled(image, budget, _FAST)

    def stimulus_at(self, x: float, y: float) -> tuple[int, int, Array, float]:
        """The column, row, XYZ and alpha of the full picture's pixel at a place from 0 to 1."""
        width, height = self.image.width(), self.image.height()
        column = min(int(x * width), width - 1)
        row = min(int(y * height), height - 1)
        XYZ, alpha = pixels_of(self.image.copy(column, row, 1, 1))
        return column, row, XYZ[0, 0], float(alpha[0, 0])

    def bands(self, report: Report) -> Iterator[tuple[slice, Array, Array]]:
        """The full picture a few rows at a time: which rows they are, their XYZ and their alpha."""
        width, height = self.image.width(), self.image.height()
        step = max(1, _PIXELS_AT_ONCE // width)
        for top in range(0, height, step):
            report(top / height)
            rows = min(step, height - top)
            XYZ, alpha = pixels_of(self.image.copy(QRect(0, top, width, rows)))
            yield slice(top, top + rows), XYZ, alpha


def _scaled(image: QImage, budget: int, mode: Qt.TransformationMode) -> QImage:
    """The image, scaled down to about `budget` pixels if it has more."""
    factor = (budget / (image.width() * image.height())) ** 0.5
    if factor >= 1:
        return image
    width = max(1, int(image.width() * factor))
    height = max(1, int(image.height() * factor))
    scaled = image.scaled(width, height, Qt.AspectRatioMode.IgnoreAspectRatio, mode)
    # Smoothing changes the format, and with it drops a gray profile.
    scaled = scaled.convertToFormat(image.format())
    scaled.setColorSpace(image.colorSpace())
    return scaled


def load_picture(path: str | None) -> Picture:
    """The picture in a file, or the built-in one for None. The last one is kept in memory."""
    if path is None:
        return _built_in()
    try:
        stat = Path(path).stat()
    except (OSError, ValueError):  # The ValueError is for a name that no file can have.
        raise InputError(f"The picture {Path(path).name} is no longer at {path}.") from None
    return _load(path, stat.st_mtime_ns, stat.st_size)


@cache
def _built_in() -> Picture:
    image = image_of(screen_bytes(still_life()))
    image.setColorSpace(QColorSpace(QColorSpace.NamedColorSpace.SRgb))
    return Picture(image, "Built-in test picture")


@lru_cache(maxsize=1)
def _load(path: str, modified: int, length: int) -> Picture:
    """`modified` and `length` are here only to make the cache miss once the file has changed."""
    return Picture(read_image(Path(path)), files.shown_name(Path(path)))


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
