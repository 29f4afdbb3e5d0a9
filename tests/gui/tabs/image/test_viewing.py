from xml.etree import ElementTree

import pytest
from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QColorSpace, QImage
from pytest import approx

from cam16_explorer.gui.plotting.plot_sheet import sheet_of
from cam16_explorer.scene import Scene
from tests.reference import levels

Named = QColorSpace.NamedColorSpace


@pytest.mark.parametrize(
    ("name", "options", "tolerance"),
    [
        ("a.png", {}, 0),
        ("a.tif", {}, 0),
        ("a.webp", {"lossless": True}, 0),
        ("a.jpg", {"quality": 100}, 1),
        ("misnamed.csv", {"format": "PNG"}, 0),
    ],
)
def test_a_picture_opens_on_its_tab_and_a_click_picks_its_pixel(
    launch, tmp_path, name, options, tolerance
):
    Image.new("RGB", (40, 30), "#cc6633").save(tmp_path / name, **options)
    explorer = launch(tmp_path / name)
    explorer.click("image", 0.3, 0.5)
    assert levels(explorer.text("hex")) == approx(levels("#cc6633"), abs=tolerance)


@pytest.fixture
def one_impossible_pixel(launch, tmp_path):
    """A gray picture whose last pixel is ProPhoto's blue, which is outside the model."""
    image = QImage(10, 10, QImage.Format.Format_RGB32)
    image.fill(QColor("gray"))
    image.setPixelColor(9, 9, QColor("blue"))
    image.setColorSpace(QColorSpace(Named.ProPhotoRgb))
    image.save(str(tmp_path / "wide.png"))
    explorer = launch(tmp_path / "wide.png", "--la", "1e5")
    explorer.click("M.select")
    return explorer


def test_pixels_outside_the_model_are_counted_and_keep_their_color(one_impossible_pixel):
    explorer = one_impossible_pixel
    assert explorer.text("image.model").endswith(": 1 pixel")
    assert explorer["image"].figure.whole.result.pixelColor(9, 9).blue() > 200


def test_pixels_outside_the_model_can_be_masked(one_impossible_pixel):
    explorer = one_impossible_pixel
    explorer.click("image.model", 0.03)
    assert explorer["image"].figure.whole.result.pixelColor(9, 9).saturation() == 0


def test_dragging_the_divider_picks_no_color(explorer):
    explorer.menu("tab.Image")
    explorer.drag("image", (0.5, 0.5), (0.3, 0.5))
    assert explorer["image"].figure.divider < 0.35
    assert explorer.scene == Scene()


def test_the_space_bar_moves_the_divider(explorer):
    explorer.menu("tab.Image")
    explorer.press("image", Qt.Key.Key_Space)
    assert explorer["image"].figure.divider == 0


def test_a_side_that_the_divider_has_closed_has_no_heading(explorer, tmp_path):
    def words():
        sheet_of(explorer["image"], explorer.window.store).save(tmp_path / "image.svg")
        return "".join(ElementTree.parse(tmp_path / "image.svg").getroot().itertext())

    explorer.menu("tab.Image")
    assert "Original" in words()
    explorer.press("image", Qt.Key.Key_Space)
    assert "Original" not in words()


def test_a_picked_pixel_is_marked_only_while_it_is_the_current_color(explorer):
    explorer.menu("tab.Image")
    explorer.click("image", 0.3, 0.5)
    explorer.type("L_A", "100")
    assert explorer["image"].figure.probe is not None
    explorer.type("color", "teal")
    assert explorer["image"].figure.probe is None


def test_a_map_of_lightness_has_a_scale_up_to_100(explorer):
    explorer.menu("tab.Image")
    explorer.choose("image.mode", "Map of lightness")
    assert explorer["image"].figure.scale.top == 100
