import math

import pytest
from PySide6.QtCore import Qt

from cam16_explorer.scene import Scene
from tests.reference import BLUE, as_shown, cam16, ciecam02_hue

CONTROL = Qt.KeyboardModifier.ControlModifier


def test_a_brighter_room_makes_a_held_stimulus_more_colorful(explorer):
    explorer.type("L_A", "1000")
    assert explorer.read("M") > 1.5 * cam16(BLUE)["M"]
    assert explorer.read("M") == as_shown(cam16(BLUE, L_A=1000)["M"])
    assert explorer.text("hex") == BLUE


def test_conditions_of_no_preset_are_called_custom(explorer):
    explorer.type("L_A", "1000")
    assert explorer["preset"].currentText() == "Custom"


def test_the_surround_reaches_the_model(explorer):
    explorer.choose("surround", "Dark")
    assert explorer.read("J") == as_shown(cam16(BLUE, surround="Dark")["J"])


def test_another_model_can_be_chosen(explorer):
    explorer.choose("model", "CIECAM02")
    assert explorer.read("h") == as_shown(ciecam02_hue(BLUE))


def test_the_worked_example_of_cie_159_can_be_typed_and_is_recognized(explorer):
    explorer.choose("model", "CIECAM02")
    explorer.choose("white", "Other")
    explorer.type("white.other", "98.88 90 32.03")
    explorer.type_all(L_A="200", Y_b="18", color="XYZ 19.31 23.93 10.14")
    assert explorer.read("J") == 48.03
    assert explorer["preset"].currentText() == "CIE 159 worked example"


SLIDERS = ["L_A.slider", "Y_b.slider", "surround.slider", "J.slider"]
THREE_MOVES = [(0.5, 0.3), (0.6, 0.3), (0.7, 0.3), (0.8, 0.3)]


@pytest.mark.parametrize("slider", SLIDERS)
def test_a_drag_moves_the_numbers_but_not_the_axes(explorer, slider):
    explorer.choose("radius", "Colorfulness")
    brightnesses = set()
    extents = set()

    def look():
        brightnesses.add(explorer.text("Q"))
        extents.add(explorer["plane"].figure.extent)

    explorer.drag(slider, *THREE_MOVES, during=look)
    assert len(brightnesses) == 3
    assert len(extents) == 1


@pytest.mark.parametrize("slider", SLIDERS)
def test_a_drag_is_one_undo_step(explorer, slider):
    explorer.drag(slider, *THREE_MOVES)
    dragged = explorer.text("Q")
    explorer.press("L_A", Qt.Key.Key_Z, CONTROL)
    assert explorer.scene == Scene()
    explorer.menu("redo")
    assert explorer.text("Q") == dragged


def test_an_illuminance_sets_the_adapting_luminance(explorer):
    explorer.type("L_A.lux", "2000")
    assert explorer.read("L_A") == round(2000 / math.pi * 0.2, 1)


def test_the_luminance_around_the_white_sets_the_surround(explorer):
    explorer.type("L_A.white", "100")
    # CIE 159: dark at 0% of the white, dim below 20%, and average from there on.
    for luminance, surround in (("0", "Dark"), ("19", "Dim"), ("20", "Average")):
        explorer.type("surround.luminance", luminance)
        assert explorer["surround"].currentText() == surround


def test_a_linked_background_moves_the_adapting_luminance_and_keeps_the_white(explorer):
    explorer.type("L_A.white", "100")
    explorer.click("Y_b.link", 0.05)
    explorer.type("Y_b", "50")
    assert explorer.read("L_A") == 50
    assert explorer.read("L_A.white") == 100
