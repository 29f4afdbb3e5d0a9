"""A light and a dark theme, each made of the palette's steps that keep its text readable."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cam16_explorer.analysis.nearest import nearest_color, nearest_colors
from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.colorimetry.palette import Palette, Row
from cam16_explorer.colorimetry.rgb import screen_hexes

from .contrast import BODY_TEXT, contrast
from .screen import screen_model

_MOST_CHROMA_OF_A_GRAY = 20  # enough for the bluish grays of interfaces
_WHITE = "#ffffff"
_DARK_GROUND_RATIO = 16  # against white; a pure black ground would glare


class Choice(NamedTuple):
    code: str  # #rrggbb
    name: str  # that of its swatch; "" if it is not in the palette


class Theme(NamedTuple):
    name: str
    ground: Choice
    text: Choice
    accents: tuple[Choice, ...]  # one for each row; as a button's fill, it has the ground as text


def themes_of(palette: Palette, least: float) -> tuple[Theme, Theme]:
    """The light theme and the dark one. Every accent has at least this contrast on its ground."""
    least = max(least, BODY_TEXT)
    rows = [_choices(row, palette.labels) for row in palette.rows]
    chromas = [_key_chroma(row) for row in palette.rows]
    grays = []
    if min(chromas) < _MOST_CHROMA_OF_A_GRAY:
        grays = rows[chromas.index(min(chromas))]

    # The palette's grays serve only if they are dark and light enough for any level.
    darks = [gray for gray in grays if contrast(gray.code, _WHITE) > 12]
    dark = min(darks, key=_miss_of_dark_ground, default=Choice("#1c1c1c", ""))
    lights = [gray for gray in grays if contrast(gray.code, dark.code) > 11]
    light = max(lights, key=lambda gray: contrast(gray.code, dark.code), default=Choice(_WHITE, ""))

    on_light, on_dark = [], []
    for row, choices in zip(palette.rows, rows, strict=True):
        key = choices[row.key_step]
        on_light.append(_accent(choices, key, _WHITE, least) or dark)
        # The dark theme keeps the contrast that the light one has, as far as AAA asks.
        kept = min(contrast(on_light[-1].code, _WHITE), max(least, 7))
        on_dark.append(_accent(choices, key, dark.code, kept) or light)
    return (
        Theme("Light theme", Choice(_WHITE, ""), text=dark, accents=tuple(on_light)),
        Theme("Dark theme", dark, text=light, accents=tuple(on_dark)),
    )


def _miss_of_dark_ground(gray: Choice) -> float:
    return abs(contrast(gray.code, _WHITE) - _DARK_GROUND_RATIO)


def _accent(choices: list[Choice], key: Choice, ground: str, least: float) -> Choice | None:
    """Of those that have this contrast on the ground, the one nearest to the key in luminance."""
    passing = [choice for choice in choices if contrast(choice.code, ground) >= least]
    if key in passing:
        return key
    return min(passing, key=lambda choice: contrast(choice.code, key.code), default=None)


@lru_cache(maxsize=64)
def _choices(row: Row, labels: tuple[str, ...]) -> list[Choice]:
    codes = screen_hexes(nearest_colors(np.array(row.colors)))
    return [Choice(code, f"{row.name} {label}") for code, label in zip(codes, labels, strict=True)]


@lru_cache(maxsize=64)
def _key_chroma(row: Row) -> float:
    return float(appearance_of(screen_model(), nearest_color(row.key))["C"])
