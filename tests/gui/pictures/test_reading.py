from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageCms
from PySide6.QtGui import QColorSpace
from pytest import approx

from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.gui.pictures.picture_file import load_picture
from tests.reference import XYZ_of, levels

Named = QColorSpace.NamedColorSpace


def profile(space):
    return bytes(QColorSpace(space).iccProfile().data())


def first_pixel(path):
    _, _, XYZ, _ = load_picture(str(path)).stimulus_at(0, 0)
    return XYZ


@pytest.mark.parametrize("suffix", ["png", "tif", "webp"])
def test_a_profile_is_honored(qapp, tmp_path, suffix):
    path = tmp_path / f"p3.{suffix}"
    Image.new("RGB", (4, 4), "red").save(path, icc_profile=profile(Named.DisplayP3), lossless=True)
    assert first_pixel(path) == approx(XYZ_of("color(display-p3 1 0 0)"), abs=0.03)


@pytest.mark.parametrize(("mode", "name"), [("RGBA", "a.tif"), ("RGBA", "a.png"), ("P", "a.png")])
def test_alpha_and_palettes_do_not_disturb_a_profile(qapp, tmp_path, mode, name):
    color = (204, 102, 51, 85) if mode == "RGBA" else (204, 102, 51)
    Image.new(mode, (400, 300), color).save(tmp_path / name, icc_profile=profile(Named.DisplayP3))
    expected = approx(XYZ_of("color(display-p3 0.8 0.4 0.2)"), abs=0.03)
    assert first_pixel(tmp_path / name) == expected
    preview_XYZ, _ = load_picture(str(tmp_path / name)).preview(1000)
    assert preview_XYZ[0, 0] == expected


def test_a_cmyk_picture_is_converted_as_littlecms_converts_it(qapp, tmp_path):
    profiles = sorted(Path("/usr/share/color/icc").rglob("default_cmyk.icc"))
    if not profiles:
        pytest.skip("Ghostscript's CMYK profile is not installed")
    image = Image.new("CMYK", (8, 8), (40, 120, 160, 20))
    image.save(tmp_path / "ink.tif", icc_profile=profiles[0].read_bytes())
    sRGB = ImageCms.createProfile("sRGB")
    shown = ImageCms.profileToProfile(
        image, str(profiles[0]), sRGB, ImageCms.Intent.RELATIVE_COLORIMETRIC, "RGB"
    )
    ours = levels(screen_hex(first_pixel(tmp_path / "ink.tif")))
    assert ours == approx(shown.getpixel((0, 0)), abs=1)


def test_sixteen_bits_are_kept(qapp, tmp_path):
    Image.fromarray(np.full((2, 2), 1000, dtype=np.uint16)).save(tmp_path / "deep.png")
    assert first_pixel(tmp_path / "deep.png")[1] == approx(100 * 1000 / 65535 / 12.92)


def test_exif_rotation_is_honored(qapp, tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    Image.new("RGB", (40, 10)).save(tmp_path / "turned.jpg", exif=exif)
    assert load_picture(str(tmp_path / "turned.jpg")).image.size().toTuple() == (10, 40)
