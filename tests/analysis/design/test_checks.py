import colour
import numpy as np
import pytest
from coloraide import Color
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cam16_explorer.analysis.design import rows
from cam16_explorer.analysis.design.confusion import closest_pair
from cam16_explorer.analysis.design.contrast import contrast, nearest_passing, ratio_text
from cam16_explorer.analysis.design.gradients import WAYS, gradient
from cam16_explorer.analysis.design.screen import screen_model
from cam16_explorer.analysis.design.themes import themes_of
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.colorimetry.vision import Vision
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from tests.reference import SRGB_L_A, XYZ_of, cam16

CODES = st.binary(min_size=3, max_size=3).map(lambda levels: f"#{levels.hex()}")


def wcag(first, second):
    """As WCAG 2.2 defines it, with ColorAide's decoding."""
    weights = (0.2126, 0.7152, 0.0722)
    low, high = sorted(
        np.dot(Color(c).convert("srgb-linear").coords(), weights) for c in (first, second)
    )
    return (high + 0.05) / (low + 0.05)


@pytest.mark.parametrize(
    ("code", "text"), [("#767676", "4.54 : 1"), ("#777777", "4.47 : 1"), ("#000000", "21.00 : 1")]
)
def test_well_known_ratios_on_white(code, text):
    assert ratio_text(contrast(code, "#ffffff")) == text


def test_wcags_own_weights_decide_a_color_on_the_threshold():
    by_exact_Y = 1.05 / (XYZ_of("#006ffb")[1] / 100 + 0.05)
    assert (contrast("#006ffb", "#ffffff") >= 4.5) != (by_exact_Y >= 4.5)
    assert contrast("#006ffb", "#ffffff") == approx(wcag("#006ffb", "#ffffff"))


@pytest.mark.parametrize(
    ("text", "ground", "least"),
    [("#f5a524", "#ffffff", 4.5), ("#3366cc", "#111111", 7), ("#e5484d", "#808080", 3)],
)
def test_the_nearest_that_passes_keeps_the_hue_and_only_just_passes(text, ground, least):
    code = screen_hex(nearest_passing(text, ground, least))
    assert least <= wcag(code, ground) < least + 0.1
    assert cam16(code)["h"] == approx(cam16(text)["h"], abs=2.5)


def test_the_nearest_gray_that_passes_is_the_well_known_one():
    assert screen_hex(nearest_passing("#999999", "#ffffff", 4.5)) == "#767676"


def test_a_ground_on_which_nothing_passes_says_so():
    with pytest.raises(InputError, match="No color reaches 7"):
        nearest_passing("#3366cc", "#777777", 7)


@given(st.lists(CODES, min_size=1, max_size=3), st.sampled_from([4.5, 7]), st.sampled_from([3, 10]))
def test_both_themes_keep_their_contrast(keys, least, steps):
    XYZ = np.array([XYZ_of(key) for key in keys])
    scene = rows.with_named_colors(rows.with_steps(Scene(), steps), keys, XYZ)
    for theme in themes_of(scene.palette, least):
        for choice in (theme.text, *theme.accents):
            assert wcag(choice.code, theme.ground.code) >= least


def in_UCS(XYZ):
    look = colour.XYZ_to_CAM16(XYZ, XYZ_of("white"), SRGB_L_A, 20, discount_illuminant=True)
    return colour.JMh_CAM16_to_CAM16UCS(np.stack([look.J, look.M, look.h], axis=-1))


def stops(start, end, way, model="cam16"):
    ends = tuple(XYZ_of(start)), tuple(XYZ_of(end))
    return gradient(screen_model(model_id=model), SRGB, *ends, way)


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("ends", [("#3366cc", "#f5a524"), ("red", "lime"), ("#111", "white")])
def test_a_gradient_has_even_steps_between_its_exact_ends(ends, way):
    XYZ = stops(*ends, way)
    steps = np.linalg.norm(np.diff(in_UCS(XYZ), axis=0), axis=1)
    assert steps == approx(np.median(steps), rel=0.15)
    assert XYZ[[0, -1]] == approx(np.array([XYZ_of(end) for end in ends]))


def test_the_straight_way_passes_near_gray_and_the_two_round_ways_on_opposite_sides():
    straight, short, long = (in_UCS(stops("#3366cc", "#f5a524", way))[10, 1:] for way in WAYS)
    assert np.hypot(*straight) < 10 < min(np.hypot(*short), np.hypot(*long))
    assert short @ long < 0


@pytest.mark.parametrize("model", MODELS)
@given(
    CODES | st.sampled_from(["#000", "#fff", "#00f", "#ff0"]), CODES, st.sampled_from(list(WAYS))
)
def test_every_stop_is_in_gamut_in_every_model(model, start, end, way):
    assert SRGB.contains(stops(start, end, way, model)).all()


def test_a_deutan_confuses_the_red_and_the_green():
    XYZ = np.array([XYZ_of(code) for code in ("#3366cc", "#e5484d", "#30a46c", "#5577cc")])
    assert closest_pair(XYZ, screen_model(), Vision())[:2] == (0, 3)
    first, second, distance = closest_pair(XYZ[:3], screen_model(), Vision("deutan"))
    seen = in_UCS(SRGB.clipped(Vision("deutan").simulated(XYZ)))
    assert (first, second, distance) == (1, 2, approx(np.linalg.norm(seen[1] - seen[2])))
