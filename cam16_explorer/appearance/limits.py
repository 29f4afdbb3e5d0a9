"""The ways in which a color can lie outside a model."""

from typing import NamedTuple


class Limit(NamedTuple):
    step: str  # where the calculation fails
    reason: str


NOT_FINITE = Limit("input", "a value is infinite, too large or not a number")
NEGATIVE_INPUT = Limit("input", "lightness, brightness, chroma and their kin cannot be negative")
NEGATIVE_ACHROMATIC = Limit("lightness", "the achromatic response is negative")
NEGATIVE_RESPONSES = Limit("chroma", "the cone responses sum to less than zero")
TOO_CHROMATIC = Limit("opponent", "no stimulus has this much chroma")
SATURATED = Limit("compression", "a cone response would pass its ceiling")
TOO_DARK_FOR_CHROMA = Limit("input", "this chroma alone adds more lightness than was asked for")
