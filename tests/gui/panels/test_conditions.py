import pytest
from PySide6.QtCore import Qt

from cam16_explorer.scene import Scene

CONTROL = Qt.KeyboardModifier.ControlModifier


def test_a_brighter_room_makes_a_held_stimulus_more_colorful(explorer):
    explorer.type("L_A", "1000")
    assert explorer.read("M") > 1.5 * 41.77
    assert (explorer.text("hex"), explorer["preset"].currentText()) == ("#3366cc", "Custom")


def test_the_dropdowns_reach_the_engine(explorer):
    explorer.choose("surround", "Dark")
    assert explorer.read("J") == 44.80
    explorer.choose("preset", "sRGB display")
    explorer.choose("model", "CIECAM02")
    assert explorer.read("h") == 256.82
    explorer.choose("white", "Other")
    explorer.type("white.other", "98.88 90 32.03")
    for name, text in (("L_A", "200"), ("Y_b", "18"), ("color", "XYZ 19.31 23.93 10.14")):
        explorer.type(name, text)
    assert (explorer.read("J"), explorer["preset"].currentText()) == (
        48.03,
        "CIE 159 worked example",
    )


@pytest.mark.parametrize("slider", ["L_A.slider", "Y_b.slider", "surround.slider", "J.slider"])
def test_a_drag_is_live_keeps_the_axes_still_and_is_one_undo_step(explorer, slider):
    explorer.choose("radius", "Colorfulness")
    seen = []

    def look():
        seen.append((explorer.text("Q"), explorer["plane"].figure.extent))

    explorer.drag(slider, (0.5, 0.3), (0.6, 0.3), (0.7, 0.3), (0.8, 0.3), during=look)
    assert [len(set(each)) for each in zip(*seen, strict=True)] == [3, 1]
    explorer.press("L_A", Qt.Key.Key_Z, CONTROL)
    assert explorer.scene == Scene()
    explorer.menu("redo")
    assert explorer.text("Q") == seen[-1][0]


def test_conditions_from_what_people_know(explorer):
    explorer.type("L_A.lux", "2000")
    assert explorer.read("L_A") == 127.3
    explorer.type("L_A.white", "100")
    for luminance, surround in (("0", "Dark"), ("19", "Dim"), ("20", "Average")):
        explorer.type("surround.luminance", luminance)
        assert explorer["surround"].currentText() == surround
    explorer.click("Y_b.link", 0.05)
    explorer.type("Y_b", "50")
    assert (explorer.read("L_A"), explorer.read("L_A.white")) == (50, 100)
