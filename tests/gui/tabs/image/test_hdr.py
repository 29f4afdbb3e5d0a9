import colour
import numpy as np
import pytest
import tifffile
from PIL import Image
from pytest import approx

from cam16_explorer.cli.main import main
from cam16_explorer.documents.scenes import read_scene, scene_text
from cam16_explorer.gui.pictures.loading import load_picture
from tests.pictures import filled, hdr_ramp
from tests.reference import XYZ_of


@pytest.fixture
def hdr(launch, tmp_path):
    return launch(hdr_ramp(tmp_path / "ramp.png"))


def test_only_an_hdr_picture_has_an_exposure(hdr):
    assert hdr["exposure"].isVisible()
    hdr.click("image.builtin")
    assert not hdr["exposure"].isVisible()


def test_a_highlight_has_its_published_lightness_on_an_hdr_display(hdr):
    hdr.click("image.hdr")
    hdr.click("image", 0.9, 0.5)
    assert hdr.scene.look["J"] == approx(566.24, abs=0.005)


def test_the_pixels_above_white_are_counted_and_follow_the_exposure(hdr):
    assert hdr.text("image.white").endswith(": 2 pixels")
    hdr.type("exposure", "-3")
    assert hdr.text("image.white").endswith(": 1 pixel")


def test_the_pixels_above_white_can_be_masked(hdr):
    hdr.click("image.white", 0.03)
    assert hdr["image"].figure.whole.result.pixelColor(4, 0).lightness() < 100


def test_the_exposure_is_saved_and_can_be_undone(hdr):
    hdr.type("exposure", "-1.5")
    assert read_scene("".join(scene_text(hdr.scene)).encode()).exposure == -1.5
    hdr.menu("undo")
    assert hdr.scene.exposure == 0


def test_the_tab_warns_of_ciecam16(hdr):
    hdr.choose("model", "CIECAM16")
    assert "much too light" in hdr.text("image.about")


def test_floats_without_a_profile_can_be_read_as_linear(launch, tmp_path):
    tifffile.imwrite(tmp_path / "a.tif", filled([0.18] * 3, "f4"), photometric="rgb")
    explorer = launch(tmp_path / "a.tif")
    explorer.choose("image.floats", "Read as linear")
    explorer.click("image", 0.3, 0.5)
    assert explorer.scene.XYZ[1] == approx(18)


def test_the_tab_writes_the_same_table_as_the_command(launch, save_as, tmp_path):
    explorer = launch("--preset", "home")
    explorer.menu("tab.Image")
    explorer.choose("image.mode", "What would match")
    explorer.choose("image.fit", "Fit at constant hue")
    path = save_as("tab.cube")
    explorer.click("image.lut")
    explorer.finish()
    main(["lut", "-o", str(tmp_path / "a.cube"), "--from", "srgb", "--to", "home", "--fit", "hue"])
    ours, commands = (colour.io.read_LUT_IridasCube(each) for each in (path, tmp_path / "a.cube"))
    assert np.array_equal(ours.table, commands.table)


def test_a_lessons_picture_may_be_a_bmp(qapp, tmp_path):
    Image.new("RGB", (3, 2), "#cc6633").save(tmp_path / "a.bmp")
    assert load_picture(str(tmp_path / "a.bmp")).pixels().XYZ[1, 2] == approx(XYZ_of("#cc6633"))
