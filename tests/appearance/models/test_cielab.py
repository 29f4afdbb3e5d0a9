import colour
import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.colorimetry.rgb import sRGB_to_XYZ
from tests.appearance.examples import BLUE

# The dark ones lie on the straight part of the curve, and the bright ones above the white.
XYZ = sRGB_to_XYZ(np.random.default_rng(2).random((300, 3))) * np.resize([1, 0.003, 6], (300, 1))


def their_Lab(XYZ, white):
    return colour.XYZ_to_Lab(XYZ / 100, colour.XYZ_to_xyY(np.divide(white, 100)))


@pytest.mark.usefixtures("each_backend")
@pytest.mark.parametrize("white", ["D65", "D50", "A", (98.88, 90, 32.03)])
def test_both_directions_are_lch_under_the_adopted_white(white):
    vc = cam.ViewingConditions(white)
    L, C, h = colour.Lab_to_LCHab(their_Lab(XYZ, vc.XYZ_w)).T
    look = cam.forward(XYZ, vc, "cielab")
    assert_allclose([look.J, look.C, look.h], [L, C, h], atol=1e-9)
    assert_allclose(cam.inverse(vc, J=L, C=C, h=h, model="cielab"), XYZ, atol=1e-9)


def test_its_uniform_space_is_lab_itself_and_its_difference_that_of_1976():
    Lab = their_Lab(XYZ, cam.ViewingConditions().XYZ_w)
    assert_allclose(cam.forward(XYZ, model="cielab").ucs, Lab, atol=1e-9)
    theirs = colour.delta_E(Lab[:-1], Lab[1:], method="CIE 1976")
    assert_allclose(cam.delta_e(XYZ[:-1], XYZ[1:], model="cielab"), theirs, atol=1e-9)


@pytest.mark.parametrize("gray", ["#010101", "#777777", "#808080", "#ffffff"])
def test_rounding_gives_a_gray_no_hue(gray):
    look = cam.forward(cam.parse_color(gray), model="cielab")
    assert (look.C, look.h) == (0, 0)


def test_it_has_no_hue_composition():
    assert cam.forward(BLUE, model="cielab").Hc == ""


def test_a_match_scales_each_of_x_y_and_z_by_the_whites():
    source, target = cam.ViewingConditions("D65"), cam.ViewingConditions("A", L_A=900)
    expected = BLUE * np.divide(target.XYZ_w, source.XYZ_w)
    for hold in ("JCh", "white"):
        assert cam.corresponding(BLUE, source, target, hold, "cielab") == approx(expected)


def test_negative_luminance_is_outside_the_model():
    with pytest.raises(cam.OutsideModelError, match="Y is below 0"):
        cam.forward([5, -1, 5], model="cielab", errors="raise")
