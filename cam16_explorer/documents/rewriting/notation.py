"""Write a new color the way in which a file wrote the old one."""

import re

from coloraide import Color

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB, rounded_to_hex, screen_bytes
from cam16_explorer.text.numbers import trimmed
from cam16_explorer.text.palette_colors import OKLCH, css_color, has_oklch, oklch_components

from .editor import Impossible

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)"
# Three channels, in a function or bare. What stands around and between them is kept.
_CHANNELS = re.compile(
    rf"""
    (?P<opening> (?: rgba? | hsla? | oklch ) \( \s* )?
    (?P<first> {_NUMBER} (?:%|deg)? ) (?P<gap> [\s,]+ ) (?P<second> {_NUMBER} %? ) [\s,]+
    (?P<third> {_NUMBER} (?:%|deg)? ) (?P<ending> (?: \s* [,/] \s* {_NUMBER} %? )? \s* \)? )
    """,
    re.VERBOSE | re.IGNORECASE,
)


def written_like(old: str, XYZ: Array, alpha: float) -> str:
    """Hex keeps its case, and rgb(), hsl(), oklch() and bare channels keep their form."""
    channels = _CHANNELS.fullmatch(old)
    if channels is None:
        text = css_color(XYZ, OKLCH if old.lower().startswith("oklch(") else "exact", alpha)
        is_capitals = old.startswith("#") and old.isupper() and text.startswith("#")
        return text.upper() if is_capitals else text
    opening = channels["opening"] or ""
    function = _function_of(channels)
    if function == "oklch" and has_oklch(XYZ):
        L, C, h = oklch_components(XYZ)
        lightness = f"{trimmed(100 * L, 7)}%" if "%" in channels["first"] else trimmed(L, 9)
        numbers = [lightness, trimmed(C, 9), trimmed(h, 7)]
    elif function == "rgb" and SRGB.contains(XYZ):
        numbers = [str(level) for level in screen_bytes(XYZ).tolist()]
    elif function == "hsl" and SRGB.contains(XYZ):
        h, s, lightness_share = coordinates_in("hsl", rounded_to_hex(XYZ))
        numbers = [trimmed(h, 2), f"{trimmed(s, 2)}%", f"{trimmed(lightness_share, 2)}%"]
    elif opening:
        return css_color(XYZ, alpha=alpha)
    else:
        raise Impossible("its three bare numbers cannot state a color outside sRGB")
    return opening + channels["gap"].join(numbers) + channels["ending"]


def _function_of(channels: re.Match[str]) -> str:
    """Which of rgb, hsl and oklch the channels belong to. Bare ones tell it by their units."""
    opening = (channels["opening"] or "").lower()
    if opening.startswith("oklch"):
        return "oklch"
    if opening:
        return opening[:3]  # without the "a" of rgba and hsla
    if "%" in channels["second"] and "%" not in channels["first"]:
        return "hsl"
    return "oklch" if re.fullmatch(r"0?\.\d+", channels["second"]) else "rgb"


def coordinates_in(space: str, XYZ: Array) -> list[float]:
    """In a space of CSS, on the scales that CSS and design tokens use."""
    color = Color("xyz-d65", (XYZ / 100).tolist()).convert(space).clip()  # of rounding only
    first, second, third = color.coords(nans=False)
    if space in ("hsl", "hwb"):
        return [first, 100 * second, 100 * third]
    return [first, second, third]


def is_within(space: str, XYZ: Array) -> bool:
    return Color("xyz-d65", (XYZ / 100).tolist()).in_gamut(space, tolerance=1e-4)
