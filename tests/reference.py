"""What the window and the commands should show, worked out by colour-science and ColorAide."""

import math

import colour
import numpy as np
from coloraide import Color
from coloraide.spaces.cam16 import hue_quadrature
from pytest import approx

BLUE = "#3366cc"  # the color that the window opens on
SRGB_L_A = 64 / math.pi / 5  # IEC 61966-2-1: 64 lux, and a background of 20%


def XYZ_of(css):
    return 100 * np.array(Color(css).convert("xyz-d65").coords())


def cam16(css, surround="Average", L_A=SRGB_L_A):
    """The correlates of a CSS color under D65, by symbol."""
    induction = colour.VIEWING_CONDITIONS_CAM16[surround]
    look = colour.XYZ_to_CAM16(XYZ_of(css), XYZ_of("white"), L_A, 20, induction)
    correlates = {symbol: float(getattr(look, symbol)) for symbol in "JQCMsh"}
    # colour-science splits the blue-to-red quadrant at 360°, which CIE 159 does not.
    correlates["H"] = hue_quadrature(correlates["h"])
    return correlates


def ciecam02_hue(css):
    return float(colour.XYZ_to_CIECAM02(XYZ_of(css), XYZ_of("white"), SRGB_L_A, 20).h)


def linear_sRGB(J, C, h):
    look = colour.CAM_Specification_CAM16(J=J, C=C, h=h)
    XYZ = colour.CAM16_to_XYZ(look, XYZ_of("white"), SRGB_L_A, 20)
    return Color("xyz-d65", list(XYZ / 100)).convert("srgb-linear").coords()


def levels(hex_code):
    """The red, green and blue of a hex code, from 0 to 255."""
    return list(bytes.fromhex(hex_code.removeprefix("#")))


def as_shown(expected):
    """Equal to the expected number or numbers, once they are rounded to two decimals."""
    return approx(expected, abs=0.0051)
