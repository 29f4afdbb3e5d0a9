import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from cam16_explorer.gui.plotting.plot_sheet import sheet_of

# Far more pixels than the preview has, and no two neighbors alike.
NOISE = np.random.default_rng(5).integers(0, 256, (1100, 1500, 3), dtype=np.uint8)


@pytest.fixture
def noisy(launch, tmp_path):
    Image.fromarray(NOISE).save(tmp_path / "noise.png", compress_level=0)
    return launch(tmp_path / "noise.png")


def RGB_of(image):
    image = image.convertToFormat(image.Format.Format_RGBX8888)
    levels = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4)
    return levels[..., :3].copy()


@pytest.mark.parametrize("left", [40, 450], ids=["original", "result"])
@pytest.mark.parametrize("source", ["screen", "export"])
def test_at_100_percent_each_pixel_is_the_pictures_own(noisy, left, source):
    noisy.click("zoom.image.actual")
    plot = noisy["image"]
    if source == "screen":
        shown = RGB_of(plot.viewport().grab().toImage())
    else:
        shown = RGB_of(sheet_of(plot, noisy.window.store).image(1))
    x, y = plot.figure.axes(plot.area, 1).at(QPointF(left + 0.4999, 60.4999))
    column, row = int(x), int(-y)
    # Under the default conditions, a picture looks as it is.
    assert (shown[60:160, left : left + 100] == NOISE[row : row + 100, column : column + 100]).all()


def test_the_key_1_shows_100_percent(noisy):
    noisy.press("image", Qt.Key.Key_1)
    plot = noisy["image"]
    axes = plot.figure.axes(plot.area, 1)
    assert axes.bounds.width == pytest.approx(axes.area.width())


def test_a_click_on_a_close_view_picks_the_pixel_that_is_painted_there(noisy):
    noisy.wheel("image", 0.2, 0.3, notches=14)
    shown = RGB_of(noisy["image"].viewport().grab().toImage())
    noisy.click("image", 0.3, 0.6)
    row, column = round(0.6 * (shown.shape[0] - 1)), round(0.3 * (shown.shape[1] - 1))
    assert noisy.text("hex") == "#" + shown[row, column].tobytes().hex()


def test_a_pan_with_space_leaves_the_divider_alone(noisy):
    noisy.wheel("image", 0.3, 0.3, notches=4)
    QTest.keyPress(noisy["image"], Qt.Key.Key_Space)
    noisy.drag("image", (0.3, 0.3), (0.4, 0.4))
    QTest.keyRelease(noisy["image"], Qt.Key.Key_Space)
    assert noisy["image"].figure.divider == 0.5


def test_another_picture_is_shown_whole(noisy):
    noisy.click("zoom.image.actual")
    noisy.click("image.builtin")
    assert not noisy["image"].zoom.is_zoomed
