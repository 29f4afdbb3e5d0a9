"""What the readers of pictures share."""

import struct
import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.errors import InputError

MAX_PIXELS = 120_000_000
GAIN_MAP = "Its gain map is not applied."
_ORIENTATION_TAG = 0x0112
_ROWS_AT_ONCE = 64


def check_size(width: int, height: int) -> None:
    """A reader calls this with what the header says, before it decodes anything."""
    if width * height > MAX_PIXELS:
        raise InputError(
            f"The picture is {width} × {height} pixels, "
            f"and the limit is {MAX_PIXELS // 10**6} megapixels."
        )


def with_channels(levels: NDArray[Any]) -> NDArray[Any]:
    """The levels as (rows, columns, channels), also where there is only one channel."""
    return levels[..., None] if levels.ndim == 2 else levels


def without_alpha(levels: NDArray[Any], has_alpha: bool) -> NDArray[Any]:
    """A view of the color channels. Alpha is the last channel."""
    return levels[..., :-1] if has_alpha else levels


def upright(levels: NDArray[Any], orientation: object) -> NDArray[Any]:
    """A view of the levels, turned as the orientation tag of EXIF and TIFF says."""
    if orientation in (5, 6, 7, 8):
        levels = levels.swapaxes(0, 1)
    if orientation in (2, 3, 6, 7):
        levels = levels[:, ::-1]
    if orientation in (3, 4, 7, 8):
        levels = levels[::-1]
    return levels


def orientation_in(exif: bytes | None) -> object:
    if not exif:
        return None
    from PIL import Image  # Most files have no camera data, and do without it.

    tags = Image.Exif()
    # Damaged camera data is common, and no reason to refuse the pixels.
    with warnings.catch_warnings(action="ignore"):
        try:
            tags.load(exif)
            return tags.get(_ORIENTATION_TAG)
        except (SyntaxError, ValueError, OSError, struct.error):
            return None


@np.errstate(all="ignore")
def divide_by_alpha(levels: NDArray[Any], full: int) -> None:
    """Undo premultiplied alpha, in place. It is the last channel."""
    for top in range(0, len(levels), _ROWS_AT_ONCE):
        band = levels[top : top + _ROWS_AT_ONCE]
        alpha = band[..., -1:].astype(float) / full
        colors = band[..., :-1] / np.where(alpha > 0, alpha, 1)
        if levels.dtype.kind != "f":
            colors = colors.round().clip(max=full)
        band[..., :-1] = colors
