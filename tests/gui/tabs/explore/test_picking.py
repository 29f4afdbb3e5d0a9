import pytest
from PySide6.QtCore import Qt
from pytest import approx

from cam16_explorer.scene import Scene


@pytest.mark.parametrize("radius", ["Chroma", "Colorfulness", "Saturation", "UCS"])
@pytest.mark.parametrize(("plot", "x", "y"), [("plane", 0.56, 0.6), ("page", 0.3, 0.55)])
def test_what_you_click_is_what_you_get(explorer, radius, plot, x, y):
    explorer.choose("radius", radius)
    surface, point = explorer._place(plot, x, y)
    painted = surface.grab().toImage().pixelColor(point).getRgb()[:3]
    explorer.click(plot, x, y)
    assert list(bytes.fromhex(explorer.text("hex")[1:])) == approx(painted, abs=3)
    assert explorer.scene.holds_appearance


def test_a_slice_sets_the_lightness_and_hovering_only_reads(explorer):
    explorer.hover("plane", 0.5, 0.7)
    assert "*J* 34.8" in explorer["plane"].remark
    assert explorer.scene == Scene()
    explorer.click("slices", 0.72, 0.9)
    assert (explorer.read("J"), explorer.read("h")) == (70, 269.21)


def test_arrow_keys_nudge_fields_and_markers(explorer):
    explorer.press("J", Qt.Key.Key_Up)
    explorer.press("plane", Qt.Key.Key_Left, Qt.KeyboardModifier.ShiftModifier)
    explorer.press("page", Qt.Key.Key_Left)
    assert [explorer.read(symbol) for symbol in "JCh"] == [35.80, 56.78, 279.21]
