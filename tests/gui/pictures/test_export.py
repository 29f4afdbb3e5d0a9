import io

import colour
import numpy as np
import pytest
from PIL import Image, ImageCms
from PySide6.QtGui import QColor, QImage
from pytest import approx

from cam16_explorer.analysis.pictures import Rendering
from cam16_explorer.gui.pictures.loading import picture_in
from cam16_explorer.scene import Scene
from cam16_explorer.writers.pictures import write_picture
from tests.reference import BLUE, XYZ_of, cam16


def blue_matched_at_home():
    """The sRGB levels that look, in a dim room at 20 cd/m², as the blue does on a display."""
    blue = cam16(BLUE)
    look = colour.CAM_Specification_CAM16(J=blue["J"], C=blue["C"], h=blue["h"])
    XYZ = colour.CAM16_to_XYZ(look, XYZ_of("white"), 20, 20, colour.VIEWING_CONDITIONS_CAM16["Dim"])
    return np.round(255 * colour.XYZ_to_sRGB(XYZ / 100))


@pytest.mark.parametrize("name", ["out.png", "out.tif", "out.webp"])
@pytest.mark.parametrize("gamut", ["srgb", "rec2020"])
def test_an_export_is_the_match_at_full_size_with_alpha_and_a_profile(
    launch, tmp_path, save_as, name, gamut
):
    Image.new("RGBA", (900, 700), (51, 102, 204, 128)).save(tmp_path / "in.png")
    explorer = launch(tmp_path / "in.png", "--preset", "home", "--gamut", gamut)
    explorer.choose("image.mode", "What would match")
    path = save_as(name)
    explorer.click("image.export")
    explorer.finish()
    with Image.open(path) as image:
        tag = ImageCms.ImageCmsProfile(io.BytesIO(image.info["icc_profile"]))
        shown = ImageCms.profileToProfile(image, tag, ImageCms.createProfile("sRGB"))
    assert ("Rec. 2020" in ImageCms.getProfileDescription(tag)) == (gamut == "rec2020")
    assert shown.size == (900, 700)
    assert shown.getpixel((899, 699)) == approx([*blue_matched_at_home(), 128], abs=2)


def test_a_canceled_export_leaves_the_old_file(qapp, tmp_path):
    def cancel_at_the_end(share):
        if share == 1:
            raise KeyboardInterrupt

    (tmp_path / "out.png").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_picture(
            picture=picture_in(Scene()),
            rendering=Rendering.of(Scene(), "J", "JCh"),
            top=100,
            path=tmp_path / "out.png",
            report=cancel_at_the_end,
        )
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_closing_during_an_export_finishes_it(explorer, save_as):
    path = save_as("out.png")
    explorer.menu("export-picture")
    explorer.window.close()
    with Image.open(path) as image:
        assert image.size == (900, 600)


def test_an_export_that_fails_keeps_the_closing_window_open_and_says_why(explorer, save_as):
    save_as("no such folder/out.png")
    explorer.menu("export-picture")
    assert not explorer.window.close()
    assert "Cannot write out.png" in explorer.text("problem")
    assert explorer.window.close()


LOSSES = ["no transparency", "8 of the 16 bits"]


@pytest.mark.parametrize(
    ("name", "kind", "losses"), [("out.jpeg", "JPEG", LOSSES), ("out.TIFF", "TIFF", [])]
)
def test_an_export_keeps_its_name_and_says_what_the_format_loses(
    launch, tmp_path, save_as, name, kind, losses
):
    image = QImage(9, 9, QImage.Format.Format_RGBA64)
    image.fill(QColor(51, 102, 204, 128))
    image.save(str(tmp_path / "in.png"))
    explorer = launch(tmp_path / "in.png")
    path = save_as(name)
    explorer.menu("export-picture")
    explorer.finish()
    with Image.open(path) as written:
        assert written.format == kind
    hint = explorer.text("hint")
    said = [loss for loss in LOSSES if loss in hint]
    assert said == losses


@pytest.mark.parametrize("name", ["out.png", "out.tif", "out.jpg", "out.webp"])
def test_an_export_that_runs_out_of_room_says_so_and_leaves_the_old_file(explorer, save_as, name):
    resource = pytest.importorskip("resource")
    path = save_as(name)
    path.write_text("old")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, limits[1]))
    try:
        explorer.menu("export-picture")
        explorer.finish()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert explorer.text("problem") == f"Cannot write {name}: file too large."
    assert path.read_bytes() == b"old"


def test_a_name_that_is_only_a_suffix_gets_a_suffix(explorer, save_as):
    path = save_as(".png")
    explorer.menu("export-picture")
    explorer.finish()
    assert path.with_name(".png.png").exists()
