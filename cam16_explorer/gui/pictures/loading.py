"""Load the scene's picture. The last one is kept in memory."""

from functools import cache, lru_cache
from pathlib import Path

from PySide6.QtGui import QImage

from cam16_explorer import files
from cam16_explorer.analysis.still_life import still_life
from cam16_explorer.colorimetry.encodings import as_sRGB
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.colorimetry.rgb import screen_bytes
from cam16_explorer.errors import InputError
from cam16_explorer.readers.pictures import is_picture, read_picture
from cam16_explorer.scene import Scene

from .images import picture_of


def picture_in(scene: Scene) -> Picture:
    """With the scene's exposure. It is the same object for as long as nothing about it changes."""
    picture = _built_in() if scene.picture is None else load_picture(scene.picture)
    return _taken_with(picture, scene.exposure, scene.float_curve)


@lru_cache(maxsize=1)
def _taken_with(picture: Picture, exposure: float, float_curve: str | None) -> Picture:
    return picture.taken_with(exposure, float_curve)


def load_picture(path: str) -> Picture:
    try:
        stat = Path(path).stat()
    except (OSError, ValueError):  # The ValueError is for a name that no file can have.
        raise InputError(f"The picture {Path(path).name} is no longer at {path}.") from None
    return _load(Path(path), stat.st_mtime_ns, stat.st_size)


@cache
def _built_in() -> Picture:
    return Picture(screen_bytes(still_life()), 255, False, as_sRGB("sRGB"), "Built-in test picture")


@lru_cache(maxsize=1)
def _load(path: Path, modified: int, length: int) -> Picture:
    """`modified` and `length` are here only to make the cache miss once the file has changed."""
    if not is_picture(path):
        # A lesson may also name a picture in one of Qt's own formats, such as BMP or SVG.
        image = QImage.fromData(files.read_bytes(path))
        if not image.isNull():
            return picture_of(image, files.shown_name(path))
    return read_picture(path)
