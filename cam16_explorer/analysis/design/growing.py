"""Grow a palette's row from its key color."""

import numpy as np

from cam16_explorer.analysis.gamut import always_within
from cam16_explorer.analysis.nearest import nearest_color
from cam16_explorer.appearance.correlates import is_neutral
from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.colorimetry.arrays import Array, Triple, as_triple
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.palette import Row, Steps
from cam16_explorer.colorimetry.rgb import SRGB, rounded_to_hex

from .screen import screen_model
from .tones import tonal_palette

_LIGHTEST, _DARKEST = 95, 10  # in J
# How fast the chroma fades from the key toward white and toward black. Without that, the light
# steps of a green would glow, and the dark steps of a pale color would be more colorful than it.
_FADING_TO_WHITE = 0.8
_FADING_TO_BLACK = 0.35


def grown_row(name: str, key: Triple, steps: Steps, gamut: Gamut) -> Row:
    """Every row is grown under the same conditions, so that its steps line up with the others."""
    if isinstance(steps, str):
        key_step = 0
        colors = np.vstack([key, tonal_palette(nearest_color(key))])
    else:
        key_step, colors = _even_steps(nearest_color(key, gamut), steps, gamut)
    # A step is exactly its hex code, so that it is one color in every notation.
    colors = np.where(SRGB.contains(colors)[:, None], rounded_to_hex(colors), colors)
    return Row(name, key, key_step, grown=tuple(map(as_triple, colors)))


def _even_steps(key: Triple, count: int, gamut: Gamut) -> tuple[int, Array]:
    """The step that is nearest to the key in lightness, and the color of each step."""
    model = screen_model()
    look = appearance_of(model, key)
    J = np.linspace(_LIGHTEST, _DARKEST, count)
    key_J = np.clip(look["J"], _DARKEST, _LIGHTEST)
    toward_white = ((100 - J) / (100 - key_J)) ** _FADING_TO_WHITE
    toward_black = (J / key_J) ** _FADING_TO_BLACK
    C = 0 if is_neutral(look["C"]) else look["C"] * np.minimum(toward_white, toward_black)
    return int(np.abs(J - key_J).argmin()), always_within(model, gamut, J, C, look["h"])
