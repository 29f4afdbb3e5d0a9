"""Corresponding colors: the stimulus that looks the same under other conditions."""

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.colorimetry.arrays import Array, transform, triples
from cam16_explorer.errors import InputError

from .engine import appearance_of, stimulus_of
from .models import Model

# What a match can keep, and when to choose it.
HOLDS = {
    "JCh": "Keeps the look relative to white: choose it to reproduce a picture or a brand color.",
    "JMh": "Keeps lightness and absolute colorfulness: choose it to make up for dimmer light.",
    "QMh": "Keeps absolute brightness and colorfulness: choose it to imitate the light itself.",
    "white": "Adapts to the new white alone: choose it when only the color of the light changes.",
}


def match(XYZ: ArrayLike, source: Model, target: Model, hold: str) -> Array:
    if not isinstance(hold, str) or hold not in HOLDS:
        raise InputError(f"Cannot hold {hold!r}. Choose one of {', '.join(HOLDS)}.")
    if hold != "white":
        look = appearance_of(source, XYZ)
        return stimulus_of(target, {symbol: look[symbol] for symbol in hold})
    # In two steps, through the equal-energy white: swapping the sides inverts it exactly.
    matched = transform(target.from_adapted.array @ source.to_adapted.array, triples(XYZ))
    matched[~np.isfinite(matched).all(axis=-1)] = np.nan
    return matched
