import pytest
from pytest import approx

from cam16_explorer.errors import InputError
from cam16_explorer.scene import Color, Scene

HELLWIG = Scene(model_id="hellwig2022")


def test_a_held_triple_that_the_new_model_has_stays_as_typed():
    scene = Scene(Color.appearance(J=50, C=40, h=270))
    assert scene.with_model("cielab").color == scene.color


@pytest.mark.parametrize(
    ("scene", "model_id", "route"),
    [
        (Scene(Color.appearance(Q=100, M=30, H=150)), "cielab", ("J", "C", "h")),
        (HELLWIG.with_correlates(J_HK=50, M=30), "cam16", ("J", "M", "h")),
    ],
)
def test_a_held_triple_that_the_new_model_lacks_keeps_its_stimulus(scene, model_id, route):
    moved = scene.with_model(model_id)
    assert moved.color.space == route
    assert approx(scene.XYZ) == moved.XYZ


def test_a_triple_that_can_be_neither_held_nor_carried_over_refuses_the_model():
    with pytest.raises(InputError, match="CIELAB cannot hold Q M h"):
        Scene(Color.appearance(Q=100, M=400, h=270)).with_model("cielab")


def test_a_selected_correlate_that_the_model_lacks_gives_way():
    assert Scene(model_id="cielab", route=("Q", "M", "H")).route == ("J", "C", "h")


def test_selecting_j_hk_beside_saturation_selects_chroma_and_keeps_the_color():
    scene = HELLWIG.with_correlates(s=60)
    moved = scene.selecting("J_HK")
    assert moved.color.space == ("J_HK", "C", "h")
    assert approx(scene.XYZ) == moved.XYZ


def test_a_held_j_hk_lowers_lightness_as_chroma_rises():
    gray = HELLWIG.with_correlates(J_HK=50, C=0)
    vivid = gray.with_correlates(C=40)
    assert (gray.look["J"], vivid.look["J_HK"]) == (50, 50)
    assert vivid.look["J"] < 45
