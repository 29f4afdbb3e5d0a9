import pytest
from PIL import Image
from PySide6.QtGui import QColor, QColorSpace, QImage
from pytest import approx

from cam16_explorer.scene import Scene

Named = QColorSpace.NamedColorSpace


@pytest.mark.parametrize("name", ["a.png", "a.tif", "a.webp", "a.jpg", "misnamed.csv"])
def test_a_picture_opens_on_its_tab_and_a_click_picks_its_pixel(launch, tmp_path, name):
    kind = (
        {"format": "PNG"}
        if name.endswith("csv")
        else {"lossless": True, "quality": 100}
        if "tif" not in name
        else {}
    )
    Image.new("RGB", (40, 30), "#cc6633").save(tmp_path / name, **kind)
    explorer = launch(tmp_path / name)
    explorer.click("image", 0.3, 0.5)
    assert list(bytes.fromhex(explorer.text("hex")[1:])) == approx(
        [0xCC, 0x66, 0x33], abs=name == "a.jpg"
    )


def test_pixels_outside_the_model_are_counted_and_keep_their_color(launch, tmp_path):
    image = QImage(10, 10, QImage.Format.Format_RGB32)
    image.fill(QColor("gray"))
    image.setPixelColor(9, 9, QColor("blue"))
    image.setColorSpace(QColorSpace(Named.ProPhotoRgb))
    image.save(str(tmp_path / "wide.png"))
    explorer = launch(tmp_path / "wide.png", "--la", "1e5")
    explorer.click("M.select")
    assert explorer.text("image.model").endswith(": 1 pixel")
    assert explorer["image"].figure.result.pixelColor(9, 9).blue() > 200
    explorer.click("image.model", 0.03)
    assert explorer["image"].figure.result.pixelColor(9, 9).saturation() == 0


def test_the_divider_moves_without_picking_and_a_map_has_a_scale(explorer):
    explorer.menu("tab.Image")
    explorer.drag("image", (0.5, 0.5), (0.3, 0.5))
    assert (explorer["image"].figure.divider < 0.35, explorer.scene) == (True, Scene())
    explorer.choose("image.mode", "Map of lightness")
    assert explorer["image"].figure.scale.top == 100
