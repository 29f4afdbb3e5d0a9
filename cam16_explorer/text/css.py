"""Hex and CSS Color 4."""

import math
import re
from typing import NamedTuple

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import sRGB_to_XYZ
from cam16_explorer.errors import InputError

from .numbers import quoted

_HEX = re.compile(r"(#|0x)?([0-9a-f]+)")
_FUNCTION = re.compile(r"(rgb|hsl|hwb|lab|lch|oklab|oklch|color)a?\(.*", re.DOTALL)
_ESCAPE = re.compile(
    r"""
    \\ (?P<code> 0{0,4} [0-7][0-9a-f] ) \s?   # an ASCII character by its code in hex
    | \\ (?P<letter> [g-z] )                  # a letter that is no hex digit stands for itself
    """,
    re.VERBOSE,
)
_LIGHTNESS_TOP = {"lab": 100, "lch": 100, "oklab": 1, "oklch": 1}


class CssColor(NamedTuple):
    XYZ: Array
    notation: str
    alpha: float = 1.0
    clamped: bool = False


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
    if text == "currentcolor":
        raise InputError("currentColor takes its value from a web page, so it has none here.")
    return _read_with_coloraide(text)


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


def _read_with_coloraide(text: str) -> CssColor:
    from coloraide import Color  # Slow to import, and hex does without it.

    function = _FUNCTION.fullmatch(text)
    name = function[1] if function else ""
    try:
        color = Color(text)
    except (ValueError, ArithmeticError):
        if function:
            raise InputError(
                f"{quoted(text)} is not valid CSS: {name}() takes three plain numbers, "
                "between spaces, and a closing parenthesis."
            ) from None
        raise InputError(
            f"{quoted(text)} is not a color. Try #3366cc, a CSS color, "
            "XYZ 17 15 59 or JCh 50 40 270."
        ) from None
    written = [0.0 if math.isnan(value) else value for value in color[:3]]  # NaN is CSS's "none"
    if not all(abs(value) < 1e30 for value in written):
        raise InputError(f"A number in {quoted(text)} is too large.")

    values = _clamped(name, written)
    clamped = values != written
    alpha = color.alpha(nans=False)
    color = Color(color.space(), values)
    notation = f"CSS {name}()" if name else "a CSS color name"
    if name in ("", "rgb", "hsl", "hwb"):
        RGB = np.array(color.convert("srgb").coords(nans=False))
        clipped = RGB.clip(0, 1)
        if np.abs(RGB - clipped).max() > 1e-9:
            clamped = True
        return CssColor(sRGB_to_XYZ(clipped), notation, alpha=alpha, clamped=clamped)
    if name in ("lab", "lch"):
        notation += ", which is relative to D50"
    try:
        XYZ = 100 * np.array(color.convert("xyz-d65").coords())
    except OverflowError:  # The curves for high dynamic range are exponential.
        raise InputError(f"A number in {quoted(text)} is too large.") from None
    return CssColor(XYZ, notation, alpha=alpha, clamped=clamped)


def _clamped(function: str, written: list[float]) -> list[float]:
    """CSS clamps lightness, chroma and saturation as it parses them, and ColorAide does not."""
    values = list(written)
    if function in _LIGHTNESS_TOP:
        values[0] = min(max(values[0], 0), _LIGHTNESS_TOP[function])
    if function in ("lch", "oklch", "hsl"):
        values[1] = max(values[1], 0)
    return values


def is_color_name(text: str) -> bool:
    """Whether the text is one of CSS's names, such as "teal"."""
    if not text.isalpha() or len(text) > 24:
        return False
    try:
        return read_css(text).notation != "hex"
    except InputError:
        return False
