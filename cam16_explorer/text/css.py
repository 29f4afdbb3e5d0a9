"""Hex and the colors of CSS, up to level 5."""

import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import sRGB_to_XYZ
from cam16_explorer.errors import InputError

from .numbers import quoted

_HEX = re.compile(r"(#|0x)?([0-9a-f]+)")
FUNCTIONS = (
    r"rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|contrast-color|device-cmyk"
)
_MEANT_AS_COLOR = re.compile(rf"#[0-9a-z]+$|(?:{FUNCTIONS}|alpha(?=\(from))\(", re.IGNORECASE)
_ESCAPE = re.compile(
    r"""
    \\ (?P<code> 0{0,4} [0-7][0-9a-f] ) \s?   # an ASCII character by its code in hex
    | \\ (?P<letter> [g-z] )                  # a letter that is no hex digit stands for itself
    """,
    re.VERBOSE,
)


class CssColor(NamedTuple):
    XYZ: Array
    notation: str
    alpha: float = 1.0
    clamped: bool = False
    chose_light: bool = False  # of the two colors in light-dark()


def _unescaped(escape: re.Match[str]) -> str:
    if escape["letter"]:
        return escape["letter"]
    return chr(int(escape["code"], 16)).lower()


def read_css(text: str) -> CssColor:
    """Read hex, a color name or a CSS function. Raises InputError otherwise."""
    text = _ESCAPE.sub(_unescaped, text.lower())
    if match := _HEX.fullmatch(text):
        return _read_hex(match[1] or "", match[2])
    if text.startswith("#"):
        raise InputError(f"{quoted(text)} is not a hex color: its digits must be 0-9 and a-f.")
    return _read_name_or_function(text)


def _read_hex(prefix: str, digits: str) -> CssColor:
    if len(digits) not in (3, 4, 6, 8) or (prefix == "0x" and len(digits) < 6):
        lengths = "6 or 8" if prefix == "0x" else "3, 4, 6 or 8"
        raise InputError(
            f"A hex color has {lengths} digits, but {quoted(prefix + digits)} has {len(digits)}."
        )
    if len(digits) < 6:
        digits = "".join(2 * digit for digit in digits)
    notation = "hex"
    if prefix == "0x" and len(digits) == 8:
        # In program code (Android, Flutter, Qt) the alpha comes first.
        digits = digits[2:] + digits[:2]
        notation = "0xAARRGGBB"
    if len(digits) == 6:
        digits += "ff"
    R, G, B, alpha = (byte / 255 for byte in bytes.fromhex(digits))
    return CssColor(sRGB_to_XYZ([R, G, B]), notation, alpha=alpha)


def _read_name_or_function(text: str) -> CssColor:
    from .css_colors import Evaluation  # Its libraries are slow to import, and hex does without.

    function = text.partition("(")[0] if "(" in text else ""
    if text.count("(") > text.count(")"):
        raise InputError(f"{quoted(text)} is not valid CSS: it lacks a closing parenthesis.")
    evaluation = Evaluation()
    try:
        color = evaluation.color_of(text)
        if color.space() in ("srgb", "hsl", "hwb"):
            XYZ = sRGB_to_XYZ(color.convert("srgb").coords(nans=False))
        else:
            XYZ = 100 * np.array(color.convert("xyz-d65").coords(nans=False))
    except OverflowError:  # The curves for high dynamic range are exponential.
        raise InputError(f"A number in {quoted(text)} is too large.") from None
    if function in ("rgba", "hsla"):
        function = function.removesuffix("a")
    notation = f"CSS {function}()" if function else "a CSS color name"
    if function in ("lab", "lch"):
        notation += ", which is relative to D50"
    alpha = color.alpha(nans=False)
    return CssColor(XYZ, notation, alpha, evaluation.is_clamped, evaluation.chose_light)


def is_meant_as_color(text: str) -> bool:
    """Whether the text is a hex code or a color function, though perhaps a misspelled one."""
    return bool(_MEANT_AS_COLOR.match(text)) and is_one_value(text)


def is_one_value(text: str) -> bool:
    """False for a list, such as the color and the offsets of a shadow."""
    depth = 0
    for mark in re.finditer(r"[(),]|\s+", text.strip()):
        if mark[0] == "(":
            depth += 1
        elif mark[0] == ")":
            depth -= 1
        if depth == 0 and mark[0] != ")":
            return False
    return True


@lru_cache(maxsize=1000)
def is_color_name(text: str) -> bool:
    """Whether the text is one of CSS's names, such as "teal"."""
    if not text.isalpha() or len(text) > 24:
        return False
    from coloraide import Color

    return Color.match(text.lower(), fullmatch=True) is not None
