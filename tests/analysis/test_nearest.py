import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cam16_explorer.analysis.editing import GamutGuard
from cam16_explorer.analysis.nearest import nearest_color, nearest_hex
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.scene import Scene
from tests.reference import XYZ_of, cam16

DRAGGED = st.floats(0, 130).map(lambda value: round(value, 4))  # as finely as a zoomed plot picks


def nearest(css):
    return nearest_hex(tuple(XYZ_of(css)))


def test_a_color_just_outside_gets_the_code_that_a_browser_shows():
    assert nearest("oklch(62.3% 0.214 259.815)") == "#2b7fff"  # Tailwind's blue-500


@pytest.mark.parametrize("css", ["color(rec2020 0 0.8 0.7)", "color(display-p3 0 0.6 0.2)"])
def test_a_color_far_outside_keeps_its_lightness_and_hue(css):
    wanted, got = cam16(css), cam16(nearest(css))
    assert (got["J"], got["h"]) == approx((wanted["J"], wanted["h"]), abs=0.5)


def test_a_yellow_that_is_too_light_stays_yellow():
    assert cam16(nearest("color(srgb 1.03 1.03 0)"))["C"] > 60


@given(st.tuples(*[st.floats(-50, 500) | st.floats(-1e300, 1e300)] * 3))
def test_any_stimulus_has_a_nearest_color_in_the_gamut(XYZ):
    assert SRGB.contains(nearest_color(XYZ))


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("is_surface", [False, True])
@given(st.lists(st.tuples(st.sampled_from("JCh"), DRAGGED), max_size=4))
def test_no_drag_gets_past_the_guard(model, is_surface, moves):
    guard = GamutGuard()
    scene = Scene(model_id=model, is_surface=is_surface)
    for symbol, value in moves:
        scene = guard.kept_inside(scene, scene.with_correlates(**{symbol: value}))
        assert SRGB.contains(scene.display_XYZ) or abs(scene.display_XYZ).max() < 1e-9
