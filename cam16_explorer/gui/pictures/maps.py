"""The colors of a correlate's map."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.engine import stimulus_of
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import screen_bytes

_LEVELS = 1024
_NO_VALUE = (128, 128, 128)  # in neither scale


@cache
def _scale(is_hue: bool) -> NDArray[np.uint8]:
    """Hues as themselves. Amounts from dark blue to light yellow, readable by lightness alone."""
    t = np.linspace(0, 1, _LEVELS)
    if is_hue:
        given = {"J": 62, "C": 38, "h": 360 * t}
    else:
        given = {"J": 8 + 82 * t, "C": 30 + 22 * t * t, "h": 290 - 180 * t}
    return np.vstack(
        [screen_bytes(stimulus_of(model_for(DEFAULT), given)), np.array(_NO_VALUE, np.uint8)]
    )


def map_colors(values: Array, symbol: str, top: float) -> NDArray[np.uint8]:
    levels = np.nan_to_num((values / top).clip(0, 1) * (_LEVELS - 1) + 0.5, nan=_LEVELS)
    colors: NDArray[np.uint8] = _scale(symbol == "h").take(levels.astype(np.intp), axis=0)
    return colors
