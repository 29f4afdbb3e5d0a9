import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.nearest import nearest_in_gamut, with_fitted_chroma
from cam16_explorer.analysis.status import Kind, status_of
from cam16_explorer.colorimetry.rgb import DISPLAY_P3, REC2020, SRGB
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Color, Scene


@pytest.mark.parametrize(
    ("color", "kind", "words"),
    [
        (Color.appearance(J=50, C=40, h=270), Kind.IN_GAMUT, "in sRGB"),
        (Color.appearance(J=50, C=90, h=200), Kind.OUTSIDE_GAMUT, "outside sRGB"),
        (Color.appearance(J=50, C=250, h=270), Kind.IMAGINARY, "imaginary: its Y is below 0"),
        (Color.stimulus((1, 50, 1)), Kind.IMAGINARY, "spectral locus"),
        (Color.stimulus(DISPLAY_P3.to_XYZ[:, 0]), Kind.OUTSIDE_GAMUT, "outside sRGB"),
        (Color.stimulus(REC2020.to_XYZ[:, 1]), Kind.OUTSIDE_GAMUT, "outside sRGB"),
        (Color.stimulus((0, 0, 10)), Kind.OUTSIDE_MODEL, "achromatic"),
        (Color.appearance(J=50, C=400, h=270), Kind.OUTSIDE_MODEL, "must stay below"),
    ],
)
def test_each_status_in_words(color, kind, words):
    status = status_of(Scene(color))
    assert status.kind is kind
    assert words in status.text


@pytest.mark.parametrize(
    "name", ["black", "white", "red", "lime", "blue", "cyan", "magenta", "yellow"]
)
def test_the_corners_of_the_cube_are_in_gamut_also_after_a_round_trip(name):
    scene = Scene().with_stimulus(cam.parse_color(name))
    assert status_of(scene).kind is status_of(scene.holding(True)).kind is Kind.IN_GAMUT


@pytest.mark.parametrize(("C", "nearest"), [(0.5, 1.45), (30, 5.79)])
def test_the_nearest_color_may_have_more_chroma(C, nearest):
    moved = with_fitted_chroma(Scene(Color.appearance(J=99, C=C, h=209.5)), SRGB)
    assert moved.color.values == approx((99, nearest, 209.5), abs=0.006)
    assert status_of(moved).kind is Kind.IN_GAMUT


def test_no_nearest_color_is_a_reasoned_refusal():
    with pytest.raises(InputError, match="no lightness and hue"):
        nearest_in_gamut(Scene(Color.appearance(J=-1, C=20, h=30)))
