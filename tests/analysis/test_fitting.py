import colour
import numpy as np
import pytest
from pytest import approx

from cam16_explorer.analysis.fitting import at_constant_hue
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.colorimetry.standard_gamuts import PRESS
from cam16_explorer.colorimetry.whites import white_from
from tests.reference import XYZ_of


def look(XYZ):
    return colour.XYZ_to_CAM16(XYZ, XYZ_of("white"), 64 / np.pi / 5, 20, discount_illuminant=True)


@pytest.mark.parametrize("gamut", [SRGB, PRESS.as_given], ids=lambda gamut: gamut.id)
def test_colors_come_into_the_gamut_with_their_hue(gamut):
    RGB = np.random.default_rng(0).uniform(0.02, 1, (2000, 3))
    XYZ = 100 * colour.RGB_to_XYZ(RGB, "ITU-R BT.2020")
    XYZ = XYZ[~gamut.contains(XYZ)]
    fitted = at_constant_hue(XYZ, gamut)
    assert gamut.contains(fitted).all()
    turns = (look(fitted).h - look(XYZ).h + 180) % 360 - 180
    assert np.abs(turns[look(fitted).C > 10]).max() < 1


def test_a_light_color_stays_light_in_a_press_under_tungsten():
    press = PRESS.as_lights(white_from("A"))
    assert at_constant_hue(np.array([XYZ_of("#aaccff")]), press)[0, 1] > 30


@pytest.mark.parametrize("css", ["yellow", "lime", "red", "magenta"])
def test_a_vivid_color_keeps_most_of_the_chroma_that_a_press_has_at_its_hue(css):
    fitted = look(at_constant_hue(np.array([XYZ_of(css)]), PRESS.as_given))
    surface = look(PRESS.as_given.surface().points)
    assert 0.6 * surface.C[np.abs(surface.h - fitted.h) < 2].max() < fitted.C


def test_dark_colors_keep_about_their_lightness():
    RGB = np.random.default_rng(0).uniform(0.005, 0.15, (2000, 3))
    XYZ = 100 * colour.RGB_to_XYZ(RGB, "ITU-R BT.2020")
    XYZ = XYZ[~SRGB.contains(XYZ)]
    assert np.abs(look(at_constant_hue(XYZ, SRGB)).J - look(XYZ).J).max() < 5


def test_a_highlight_becomes_white():
    white = np.array([XYZ_of("white")])
    assert at_constant_hue(5 * white, SRGB) == approx(white)


def test_a_yellow_that_is_too_light_stays_yellow():
    assert look(at_constant_hue(1.2 * np.array([XYZ_of("yellow")]), SRGB)).C > 25
