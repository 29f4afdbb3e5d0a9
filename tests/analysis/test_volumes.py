import colour
import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.volumes import share_inside
from cam16_explorer.colorimetry.rgb import ADOBE_RGB, DISPLAY_P3, SRGB
from cam16_explorer.colorimetry.standard_gamuts import GAMUTS
from cam16_explorer.scene import Scene
from tests.devices import ICC_WHITE

D50 = cam.ViewingConditions(white=ICC_WHITE)


def counted_by_colour_science(name, vc):
    """XYZ of random points of CAM16-UCS that are in an RGB space, and the volume that they fill."""
    low, high = np.array([0, -55, -55]), np.array([101, 65, 55])
    Jab = np.random.default_rng(1).uniform(low, high, (400_000, 3))
    J, M, h = colour.CAM16UCS_to_JMh_CAM16(Jab).T
    look = colour.CAM_Specification_CAM16(J=J, M=M, h=h)
    surround = colour.VIEWING_CONDITIONS_CAM16[vc.surround]
    with np.errstate(all="ignore"):
        XYZ = colour.CAM16_to_XYZ(look, vc.XYZ_w, vc.L_A, vc.Y_b, surround)
    is_inside = inside(name, XYZ)
    return XYZ[is_inside], is_inside.mean() * np.prod(high - low)


def inside(name, XYZ):
    RGB = colour.XYZ_to_RGB(XYZ / 100, colour.RGB_COLOURSPACES[name])
    return ((RGB >= 0) & (RGB <= 1)).all(axis=-1)


@pytest.mark.parametrize(
    ("gamut", "volume"),
    [("srgb", 833_217), ("a98-rgb", 1_208_631)],  # by ArgyllCMS's iccgamut, and by Lindbloom
)
def test_volumes_in_cielab_agree_with_published_ones(gamut, volume):
    assert cam.gamut_volume(gamut, D50, space="lab") == approx(volume, rel=0.001)


@pytest.mark.parametrize(
    ("gamut", "name", "vc"),
    [
        ("srgb", "sRGB", cam.ViewingConditions(L_A=200)),
        ("display-p3", "Display P3", cam.ViewingConditions(surround="dark")),
        ("rec2020", "ITU-R BT.2020", cam.ViewingConditions()),
    ],
)
def test_volumes_in_the_uniform_space_agree_with_a_count(gamut, name, vc):
    _, volume = counted_by_colour_science(name, vc)
    assert cam.gamut_volume(gamut, vc) == approx(volume, rel=0.01)


def test_a_share_agrees_with_a_count():
    XYZ, _ = counted_by_colour_science("Adobe RGB (1998)", cam.ViewingConditions())
    expected = inside("Display P3", XYZ).mean()
    assert share_inside(Scene().model, ADOBE_RGB, DISPLAY_P3) == approx(expected, abs=0.005)


def test_a_gamut_within_another_has_all_its_volume_there():
    assert share_inside(Scene().model, SRGB, DISPLAY_P3) == 1


def test_pointers_colors_lie_on_their_gamut():
    L, C, h = colour.models.DATA_POINTER_GAMUT_VOLUME.T
    white = colour.xy_to_XYZ(colour.models.CCS_ILLUMINANT_POINTER_GAMUT)
    XYZ = colour.Lab_to_XYZ(colour.LCHab_to_Lab(np.c_[L, C, h]), colour.XYZ_to_xy(white))
    D65 = colour.xy_to_XYZ([0.3127, 0.329])
    in_daylight = colour.adaptation.chromatic_adaptation_VonKries(XYZ, white, D65, "CAT16")
    # A margin is a share of the way from mid gray to the surface.
    assert GAMUTS["pointer"].margins(100 * in_daylight) == approx(0, abs=0.01)


def test_no_reflectance_is_beyond_the_optimal_colors():
    nm = np.arange(380, 781, 10)
    phases = np.random.default_rng(1).uniform(0, 6.3, (500, 1))
    reflectances = 0.5 + 0.48 * np.tanh(4 * np.sin(nm / 50 + phases))
    assert GAMUTS["optimal"].contains(cam.spectra_to_XYZ(nm, reflectances)).all()
    assert not GAMUTS["optimal"].contains(cam.parse_color("color(rec2020 0 1 0)"))


def test_a_print_follows_the_lamp_and_a_display_does_not():
    tungsten = Scene().with_conditions(white="A")
    paper_under_tungsten = 0.8 * np.array(tungsten.white.XYZ)
    assert tungsten.as_seen(GAMUTS["fogra39"]).contains(paper_under_tungsten)
    assert not Scene().as_seen(GAMUTS["fogra39"]).contains(paper_under_tungsten)
    assert tungsten.as_seen(SRGB) is SRGB


@pytest.mark.parametrize("gamut", ["fogra39", "pointer"])
def test_the_largest_chroma_is_on_the_surface_of_a_hull(gamut):
    h = np.arange(0, 360, 20)
    C = cam.max_chroma(50, h, gamut=gamut)
    assert GAMUTS[gamut].contains(cam.inverse(J=50, C=0.995 * C, h=h)).all()
    assert not GAMUTS[gamut].contains(cam.inverse(J=50, C=1.005 * C, h=h)).any()


@pytest.mark.parametrize(
    ("gamut", "space", "words"),
    [("cmyk", "ucs", "Unknown gamut"), (None, "ucs", "Unknown gamut"), ("srgb", "luv", "space")],
)
def test_a_bad_argument_is_named(gamut, space, words):
    with pytest.raises(cam.InputError, match=words):
        cam.gamut_volume(gamut, space=space)
