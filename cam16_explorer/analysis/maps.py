"""The colors of a correlate's map."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.engine import stimulus_of
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.colorimetry.rgb import screen_bytes
from cam16_explorer.scene import Scene

from .pictures import Rendering
from .slices.extents import extent, nice_ceiling

_LEVELS = 1024
_SAMPLED_PIXELS = 60_000
_HIGHEST_TOP = 10_000  # One stray float must not flatten the whole map.
_NO_VALUE = (128, 128, 128)  # a gray that is in neither scale


@cache
def _scale(is_hue: bool) -> NDArray[np.uint8]:
    """A scale's sRGB bytes as (_LEVELS + 1, 3). The last row is for pixels without a value.

    Hues are shown as themselves. Amounts run from dark blue to light yellow, so that they can be
    read by lightness alone.
    """
    t = np.linspace(0, 1, _LEVELS)
    given: dict[str, Value]
    if is_hue:
        given = {"J": 62, "C": 38, "h": 360 * t}
    else:
        given = {"J": 8 + 82 * t, "C": 30 + 22 * t * t, "h": 290 - 180 * t}
    colors = screen_bytes(stimulus_of(model_for(DEFAULT), given))
    return np.vstack([colors, np.array(_NO_VALUE, np.uint8)])


def map_top(scene: Scene, rendering: Rendering, picture: Picture) -> float:
    """Where a map's scale ends: past the gamut, and past an HDR picture's highlights."""
    top = extent(scene.model, scene.seen_gamut, rendering.mode)
    if not picture.is_hdr:
        return top
    values = rendering.apply(picture.preview(_SAMPLED_PIXELS, smooth=False).XYZ).values
    assert values is not None
    highest = float(np.fmax.reduce(values, axis=None, initial=0))
    return top if highest <= top else nice_ceiling(min(highest, _HIGHEST_TOP))


def map_colors(values: Array, symbol: str, top: float) -> NDArray[np.uint8]:
    """sRGB bytes (..., 3) for a correlate's values (...), on a scale from 0 to `top`."""
    shares = (values / top).clip(0, 1)
    levels = np.nan_to_num(shares * (_LEVELS - 1) + 0.5, nan=_LEVELS)
    scale = _scale(is_hue=symbol == "h")
    colors: NDArray[np.uint8] = scale.take(levels.astype(np.intp), axis=0)
    return colors
