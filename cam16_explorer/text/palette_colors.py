"""A display color as a style sheet states it."""

import numpy as np

from cam16_explorer.analysis.nearest import nearest_hex
from cam16_explorer.colorimetry.arrays import Array, as_triple, from_polar
from cam16_explorer.colorimetry.oklab import XYZ_to_oklch, oklab_to_XYZ
from cam16_explorer.colorimetry.rgb import DISPLAY_P3, SRGB, encode, screen_hex

from .numbers import trimmed

# "exact" is hex where that exists, and otherwise color() in a wider space.
EXACT, HEX, OKLCH = "exact", "hex", "oklch"


def narrowest_space(XYZ: Array) -> tuple[str, list[float]]:
    """The narrowest CSS space that holds a stimulus, and its coordinates there."""
    for space in (SRGB, DISPLAY_P3):
        if space.contains(XYZ):
            RGB = encode(space.linear(XYZ)).clip(0, 1).round(6)
            return space.id, (RGB + 0).tolist()  # Adding 0 turns -0.0 into 0.0.
    return "xyz-d65", [round(value / 100, 7) for value in XYZ.tolist()]


def oklch_components(XYZ: Array) -> list[float]:
    """With as few digits as keep the color's hex code, and keep it inside sRGB if it is."""
    exact = XYZ_to_oklch(XYZ).tolist()
    for digits in range(4, 10):
        L, C, h = round(exact[0], digits), round(exact[1], digits), round(exact[2], digits - 2)
        back = oklab_to_XYZ([L, *from_polar(C, h)])
        if screen_hex(back) == screen_hex(XYZ) and SRGB.contains(back) == SRGB.contains(XYZ):
            break
    return [L, C, h if C else 0]


def has_oklch(XYZ: Array) -> bool:
    """CSS clamps the lightness of oklch() to between black and white."""
    return bool(-1e-6 <= XYZ_to_oklch(XYZ)[0] <= 1 + 1e-6)


def css_color(XYZ: Array, notation: str = EXACT, alpha: float = 1) -> str:
    """With HEX, a color outside sRGB gets the nearest code, and the caller says so."""
    if notation == OKLCH and has_oklch(XYZ):
        return css_function("oklch(", oklch_components(XYZ), alpha)
    if SRGB.contains(XYZ):
        return with_alpha(screen_hex(XYZ), alpha)
    if notation == HEX:
        return with_alpha(nearest_hex(as_triple(XYZ)), alpha)
    space, components = narrowest_space(XYZ)
    return css_function(f"color({space} ", components, alpha)


def with_alpha(code: str, alpha: float) -> str:
    """A hex code with an alpha. One that two more digits would change goes into rgb()."""
    if alpha == 1:
        return code
    if np.isclose(255 * alpha, round(255 * alpha), atol=1e-4, rtol=0):
        return f"{code}{round(255 * alpha):02x}"
    return css_function("rgb(", list(bytes.fromhex(code[1:])), alpha)


def css_function(opening: str, components: list[float], alpha: float) -> str:
    numbers = " ".join(trimmed(component, 9) for component in components)
    ending = ")" if alpha == 1 else f" / {trimmed(alpha, 6)})"
    return opening + numbers + ending
