import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from pytest import approx

from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.scene import Scene


def levels(hex_code):
    return QColor(hex_code).getRgb()[:3]


def direction(explorer):
    return explorer["solid"].figure.shot.camera.direction


def colored_pixels(explorer):
    image = explorer["solid"].grab().toImage()
    pixels = np.frombuffer(image.bits(), np.uint8).reshape(-1, 4)[:, :3]
    return int((np.ptp(pixels, axis=1) > 30).sum())


@pytest.mark.parametrize("space", ["CAM16-UCS", "J, C", "Q, M"])
def test_a_click_chooses_the_color_that_is_painted_there(explorer, space):
    explorer.choose("solid.space", space)
    explorer["solid"].fit()
    explorer["solid"].zoom.come_to_rest()
    painted = explorer.pixel("solid", 0.56, 0.58)
    explorer.click("solid", 0.56, 0.58)
    assert levels(explorer.text("hex")) == approx(levels(painted), abs=6)
    assert SRGB.margins(explorer.scene.XYZ).min() == approx(0, abs=0.01)


def test_the_near_side_is_the_one_that_is_seen(explorer):
    explorer.choose("solid.view", "From the green side")
    explorer.click("solid", 0.5, 0.45)
    assert explorer.read("h") == approx(160, abs=3)


def test_a_click_beside_the_solid_changes_nothing(explorer):
    explorer.click("solid", 0.05, 0.3)
    assert explorer.scene == Scene()


def test_a_drag_turns_the_solid_and_keeps_the_color(explorer):
    before = direction(explorer)
    explorer.drag("solid", (0.5, 0.5), (0.6, 0.5), (0.7, 0.55))
    assert direction(explorer).hue < before.hue
    assert direction(explorer).elevation > before.elevation
    assert explorer.scene == Scene()
    explorer.choose("solid.view", "From a corner")
    assert direction(explorer) == before


def test_the_arrow_keys_turn_it(explorer):
    before = direction(explorer)
    explorer.press("solid", Qt.Key.Key_Left)
    assert direction(explorer).hue > before.hue
    assert explorer["solid.view"].currentText() == "As turned"


@pytest.mark.parametrize("gamut", ["sRGB", "Coated press"])
def test_the_face_of_a_cut_has_the_colors_lightness(explorer, gamut):
    explorer.choose("gamut", gamut)
    J = explorer.read("J")
    explorer.choose("solid.view", "From above")
    explorer.choose("solid.cut", "Cut at this lightness")
    painted = explorer.pixel("solid", 0.58, 0.53)
    explorer.click("solid", 0.58, 0.53)
    assert explorer.read("J") == approx(J, abs=0.011)
    assert levels(explorer.text("hex")) == approx(levels(painted), abs=4)


def test_a_cut_at_the_hue_turns_its_face_to_the_viewer_and_back(explorer):
    before, h = direction(explorer), explorer.read("h")
    explorer.choose("solid.cut", "Cut at this hue")
    explorer.click("solid", 0.58, 0.5)
    assert explorer.read("h") % 180 == approx(h % 180, abs=0.05)
    explorer.choose("solid.cut", "Whole")
    assert direction(explorer) == before


def test_the_solid_swells_with_the_light_on_a_scale_that_stays(explorer):
    plot = explorer["solid"]
    scale, dim = plot.figure.axes(plot.area, 1), colored_pixels(explorer)
    explorer.type("L_A", "1000")
    assert plot.figure.axes(plot.area, 1) == scale
    assert colored_pixels(explorer) > 1.2 * dim


@pytest.mark.parametrize("color", ["#000", "#fff", "JCh 50 400 270", "XYZ 950 1000 1089"])
@pytest.mark.parametrize("cut", ["Cut at this lightness", "Cut at this hue"])
def test_awkward_colors_leave_a_solid_to_see(explorer, color, cut):
    explorer.type("color", color)
    explorer.choose("solid.cut", cut)
    assert colored_pixels(explorer) > 5000


def test_the_volumes_are_compared_with_the_reference(explorer):
    explorer.type("L_A", "16")
    explorer["pin"].click()
    explorer.type("L_A", "200")
    # 238,800 and 319,800, by a mesh eight times as fine.
    assert "sRGB 320,000, +34%" in explorer["volumes"].accessibleDescription()
