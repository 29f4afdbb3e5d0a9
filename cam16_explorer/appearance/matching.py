"""Corresponding colors: the stimulus that looks the same under other conditions."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.colorimetry.arrays import Array, transform, triples
from cam16_explorer.errors import InputError

from .correlates import Route
from .engine import appearance_of, stimulus_of
from .model import Model


class Hold(NamedTuple):
    """What a match keeps."""

    route: Route  # empty for a match that only adapts to the white
    advice: str


HOLDS = {
    "JCh": Hold(
        ("J", "C", "h"),
        "Keeps the look relative to white: choose it to reproduce a picture or a brand color.",
    ),
    "JMh": Hold(
        ("J", "M", "h"),
        "Keeps lightness and absolute colorfulness: choose it to make up for dimmer light.",
    ),
    "QMh": Hold(
        ("Q", "M", "h"),
        "Keeps absolute brightness and colorfulness: choose it to imitate the light itself.",
    ),
    "white": Hold(
        (), "Adapts to the new white alone: choose it when only the color of the light changes."
    ),
}


def holds_of(model: Model) -> list[str]:
    """The keys of HOLDS that the model has the correlates for."""
    return [key for key, hold in HOLDS.items() if all(map(model.has, hold.route))]


def usable_hold(model: Model, wanted: str) -> str:
    """The wanted hold, or JCh where the model lacks it."""
    return wanted if wanted in holds_of(model) else "JCh"


def held_route(model: Model, hold: str) -> Route:
    """The correlates that a hold keeps. Raises InputError if it is unknown, or the model lacks it."""
    if not isinstance(hold, str) or hold not in HOLDS:
        raise InputError(f"Cannot hold {hold!r}. Choose one of {', '.join(HOLDS)}.")
    try:
        model.require(HOLDS[hold].route)
    except InputError as error:
        raise InputError(f"{error} Hold {' or '.join(holds_of(model))}.") from None
    return HOLDS[hold].route


def match(XYZ: ArrayLike, source: Model, target: Model, hold: str) -> Array:
    """XYZ (..., 3) under the target's conditions; NaN where there is no match."""
    route = held_route(source, hold)
    if route:
        look = appearance_of(source, XYZ)
        return stimulus_of(target, {symbol: look[symbol] for symbol in route})
    # In two steps, through the equal-energy white: swapping the sides inverts it exactly.
    matched = transform(target.from_adapted.array @ source.to_adapted.array, triples(XYZ))
    matched[~np.isfinite(matched).all(axis=-1)] = np.nan
    return matched
