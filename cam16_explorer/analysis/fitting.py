"""Bring the pixels of a picture into a gamut at constant hue.

`nearest.py` finds the best stand-in for one color. A picture needs a rule that is quick, and under
which neighboring colors stay neighbors.
"""

from functools import lru_cache

import numpy as np

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.engine import appearance_of, stimulus_of
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array, as_triple
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.errors import InputError

_HALVINGS = 8
# At white and black a gamut has no chroma at all. So a color there gives up this much lightness
# for each unit of its chroma, and one of middle lightness gives up none.
_LIGHTNESS_PER_CHROMA = 0.1


@lru_cache(maxsize=8)
def _gray_axis(gamut: Gamut) -> tuple[Model, Array]:
    """CAM16, wholly adapted so that the gamut's grays have no chroma, and the J of those inside it."""
    J = np.linspace(0, 100, 1001)
    try:
        model = model_for(ViewingConditions(white=as_triple(gamut.to_stimuli @ gamut.white), D=1))
    except InputError:  # The white is too colored to have any grays.
        return model_for(None), J[:0]
    return model, J[gamut.contains(stimulus_of(model, {"J": J, "C": 0, "h": 0}))]


@np.errstate(all="ignore")
def at_constant_hue(XYZ: Array, gamut: Gamut) -> Array:
    """Colors (n, 3) outside a gamut, each moved toward a gray until it meets the surface."""
    model, grays = _gray_axis(gamut)
    if not len(grays):
        return gamut.clipped(XYZ)
    look = appearance_of(model, XYZ)
    J, C, h = look["J"], look["C"], look["h"]
    level = J.clip(grays[0], grays[-1])
    J_gray = (level - _LIGHTNESS_PER_CHROMA * C * (level - 50) / 50).clip(grays[0], grays[-1])

    def along(share: Array) -> Array:
        """The color at this share of the way from the gray to the given one."""
        return stimulus_of(model, {"J": J_gray + share * (J - J_gray), "C": share * C, "h": h})

    inside, outside = np.zeros(len(XYZ)), np.ones(len(XYZ))
    for _ in range(_HALVINGS):
        middle = (inside + outside) / 2
        fits = gamut.contains(along(middle))
        inside, outside = np.where(fits, [middle, outside], [inside, middle])
    # Clipping takes the last, tiny step onto the surface, and all of it for a color without a hue.
    nearly = along(outside)
    return gamut.clipped(np.where(np.isfinite(nearly), nearly, XYZ))
