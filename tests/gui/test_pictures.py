import io
import struct
import zlib
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageCms
from PySide6.QtGui import QColor, QColorSpace, QImage
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.pictures import Rendering
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.gui.pictures.picture_export import export_picture
from cam16_explorer.gui.pictures.picture_file import load_picture
from cam16_explorer.scene import Scene

Named = QColorSpace.NamedColorSpace


def profile(space):
    return bytes(QColorSpace(space).iccProfile().data())


def first_pixel(path):
    return load_picture(str(path)).stimulus_at(0, 0)[2]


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


@pytest.mark.parametrize("suffix", ["png", "tif", "webp"])
def test_a_profile_is_honored(qapp, tmp_path, suffix):
    path = tmp_path / f"p3.{suffix}"
    Image.new("RGB", (4, 4), "red").save(path, icc_profile=profile(Named.DisplayP3), lossless=True)
    assert first_pixel(path) == approx(cam.parse_color("color(display-p3 1 0 0)"), abs=0.03)


@pytest.mark.parametrize(("mode", "name"), [("RGBA", "a.tif"), ("RGBA", "a.png"), ("P", "a.png")])
def test_alpha_and_palettes_do_not_disturb_a_profile(qapp, tmp_path, mode, name):
    color = (204, 102, 51, 85)[: 4 if mode == "RGBA" else 3]
    Image.new(mode, (400, 300), color).save(tmp_path / name, icc_profile=profile(Named.DisplayP3))
    expected = approx(cam.parse_color("color(display-p3 0.8 0.4 0.2)"), abs=0.03)
    assert first_pixel(tmp_path / name) == expected
    assert load_picture(str(tmp_path / name)).preview(1000)[0][0, 0] == expected


def test_a_cmyk_picture_is_converted_as_littlecms_converts_it(qapp, tmp_path):
    found = sorted(Path("/usr/share/color/icc").rglob("default_cmyk.icc"))
    if not found:
        pytest.skip("Ghostscript's CMYK profile is not installed")
    image = Image.new("CMYK", (8, 8), (40, 120, 160, 20))
    image.save(tmp_path / "ink.tif", icc_profile=found[0].read_bytes())
    sRGB = ImageCms.createProfile("sRGB")
    shown = ImageCms.profileToProfile(
        image, str(found[0]), sRGB, ImageCms.Intent.RELATIVE_COLORIMETRIC, "RGB"
    )
    assert list(bytes.fromhex(screen_hex(first_pixel(tmp_path / "ink.tif"))[1:])) == approx(
        shown.getpixel((0, 0)), abs=1
    )


def test_sixteen_bits_are_kept(qapp, tmp_path):
    Image.fromarray(np.full((2, 2), 1000, dtype=np.uint16)).save(tmp_path / "deep.png")
    assert first_pixel(tmp_path / "deep.png")[1] == approx(100 * 1000 / 65535 / 12.92)


def test_exif_rotation_is_honored(qapp, tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    Image.new("RGB", (40, 10)).save(tmp_path / "turned.jpg", exif=exif)
    assert load_picture(str(tmp_path / "turned.jpg")).image.size().toTuple() == (10, 40)


def png_header(width, height):
    chunk = b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    return (
        b"\x89PNG\r\n\x1a\n\0\0\0\r"
        + chunk
        + struct.pack(">I", zlib.crc32(chunk))
        + b"\0\0\0\x09IDAT"
    )


def saved(mode, kind):
    noise = np.random.default_rng(5).integers(0, 256, (64, 64, 3), dtype=np.uint8)
    Image.fromarray(noise).convert(mode).save(buffer := io.BytesIO(), kind)
    return buffer.getvalue()


@pytest.mark.qt_log_ignore(".*", extend=False)
@pytest.mark.parametrize(
    ("data", "words"),
    [
        (png_header(20_000, 20_000), "120 megapixels"),
        (saved("RGB", "PNG")[:3000], "cut short"),
        (saved("RGB", "JPEG")[:1500], "cut short"),
        (saved("CMYK", "JPEG"), "CMYK without a profile"),
    ],
    ids=["huge", "png", "jpeg", "cmyk"],
)
def test_a_bad_picture_gets_a_sentence_and_leaves_the_scene(explorer, tmp_path, data, words):
    (tmp_path / "bad").write_bytes(data)
    explorer.open(tmp_path / "bad")
    assert words in explorer.text("problem")
    assert explorer.scene == Scene()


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
    match = cam.corresponding(
        cam.parse_color("#36c"), cam.ViewingConditions(), cam.ViewingConditions.preset("home")
    )
    assert shown.size == (900, 700)
    assert shown.getpixel((899, 699)) == approx((*bytes.fromhex(screen_hex(match)[1:]), 128), abs=2)


def test_a_canceled_export_leaves_the_old_file(qapp, tmp_path):
    def cancel_at_the_end(share):
        if share == 1:
            raise KeyboardInterrupt

    (tmp_path / "out.png").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        export_picture(
            load_picture(None),
            Rendering.of(Scene(), "J", "JCh"),
            100,
            tmp_path / "out.png",
            cancel_at_the_end,
        )
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]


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


@pytest.mark.parametrize(("name", "kind"), [("out.jpeg", "JPEG"), ("out.TIFF", "TIFF")])
def test_an_export_keeps_its_name_and_says_what_the_format_loses(
    launch, tmp_path, save_as, name, kind
):
    image = QImage(9, 9, QImage.Format.Format_RGBA64)
    image.fill(QColor(51, 102, 204, 128))
    image.save(str(tmp_path / "in.png"))
    explorer, path = launch(tmp_path / "in.png"), save_as(name)
    explorer.menu("export-picture")
    explorer.finish()
    with Image.open(path) as written:
        assert written.format == kind
    for loss in ("no transparency", "8 of the 16 bits"):
        assert (loss in explorer.text("hint")) == (kind == "JPEG")


def test_a_scene_that_moved_with_its_picture_still_shows_it(launch, tmp_path, save_as):
    (tmp_path / "here").mkdir()
    Image.new("RGB", (40, 30), "#cc6633").save(tmp_path / "here/photo.png")
    save_as("here/scene.json")
    launch(tmp_path / "here/photo.png").menu("save")
    (tmp_path / "here").rename(tmp_path / "there")
    explorer = launch(tmp_path / "there/scene.json")
    explorer.menu("tab.Image")
    explorer.click("image", 0.3, 0.5)
    assert explorer.text("hex") == "#cc6633"


@pytest.mark.parametrize("name", ["out.png", "out.tif", "out.jpg", "out.webp"])
def test_an_export_that_runs_out_of_room_says_so_and_leaves_the_old_file(explorer, save_as, name):
    resource = pytest.importorskip("resource")
    (path := save_as(name)).write_text("old")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, limits[1]))
    try:
        explorer.menu("export-picture")
        explorer.finish()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert explorer.text("problem") == f"Cannot write {name}: file too large."
    assert path.read_bytes() == b"old"
