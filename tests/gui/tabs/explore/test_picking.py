import pytest
from PySide6.QtCore import Qt
from pytest import approx

from cam16_explorer.scene import Scene
from tests.reference import BLUE, as_shown, cam16, levels


@pytest.mark.parametrize("radius", ["Chroma", "Colorfulness", "Saturation", "UCS"])
@pytest.mark.parametrize(("plot", "x", "y"), [("plane", 0.56, 0.6), ("page", 0.3, 0.55)])
def test_what_you_click_is_what_you_get(explorer, radius, plot, x, y):
    explorer.choose("radius", radius)
    surface, point = explorer._place(plot, x, y)
    painted = surface.grab().toImage().pixelColor(point).getRgb()[:3]
    explorer.click(plot, x, y)
    assert levels(explorer.text("hex")) == approx(painted, abs=3)
    assert explorer.scene.holds_appearance


def test_hovering_reads_a_color_and_changes_nothing(explorer):
    explorer.hover("plane", 0.5, 0.7)
    assert f"*J* {cam16(BLUE)['J']:.1f}" in explorer["plane"].remark
    assert explorer.scene == Scene()


def test_a_click_on_a_slice_sets_the_lightness_and_keeps_the_hue(explorer):
    explorer.click("slices", 0.72, 0.9)
    assert explorer.read("J") == 70
    assert explorer.read("h") == as_shown(cam16(BLUE)["h"])


def test_arrow_keys_nudge_fields_and_markers(explorer):
    explorer.press("J", Qt.Key.Key_Up)
    explorer.press("plane", Qt.Key.Key_Left, Qt.KeyboardModifier.ShiftModifier)
    explorer.press("page", Qt.Key.Key_Left)
    blue = cam16(BLUE)
    nudged = {"J": blue["J"] + 1, "C": blue["C"] - 1, "h": blue["h"] + 10}
    assert explorer.read_all("JCh") == as_shown(nudged)
