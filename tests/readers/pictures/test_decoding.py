import io
import struct
import zlib
from pathlib import Path

import colour
import imagecodecs
import numpy as np
import OpenEXR
import pytest
import tifffile
from PIL import Image, ImageCms, ImageOps
from pytest import approx

from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.errors import InputError
from cam16_explorer.readers.pictures import read_picture
from tests.pictures import HLG_2020, PQ_2020, filled, first_pixel, profile, write_png
from tests.reference import XYZ_of, levels

NOISE = np.random.default_rng(0).integers(0, 256, (6, 10, 3), np.uint8)


def rec2020_XYZ(cd_per_m2):
    """With diffuse white, 203 cd/m², at Y = 100."""
    return colour.RGB_to_XYZ(np.array(cd_per_m2) * 100 / 203, "ITU-R BT.2020")


@pytest.mark.parametrize("suffix", ["png", "tif", "webp"])
def test_a_profile_is_honored(tmp_path, suffix):
    path = tmp_path / f"p3.{suffix}"
    Image.new("RGB", (4, 4), "red").save(path, icc_profile=profile("DisplayP3"), lossless=True)
    assert first_pixel(path) == approx(XYZ_of("color(display-p3 1 0 0)"), abs=1e-6)


@pytest.mark.parametrize(
    ("name", "css"), [("AdobeRgb", "a98-rgb"), ("ProPhotoRgb", "prophoto-rgb"), ("SRgb", "srgb")]
)
def test_a_profile_has_its_own_curve_and_white(tmp_path, name, css):
    Image.new("RGB", (2, 2), (204, 102, 51)).save(tmp_path / "a.png", icc_profile=profile(name))
    assert first_pixel(tmp_path / "a.png") == approx(XYZ_of(f"color({css} 0.8 0.4 0.2)"), abs=0.03)


@pytest.mark.parametrize(("mode", "name"), [("RGBA", "a.tif"), ("RGBA", "a.png"), ("P", "a.png")])
def test_alpha_and_palettes_do_not_disturb_a_profile(tmp_path, mode, name):
    color = (204, 102, 51, 85) if mode == "RGBA" else (204, 102, 51)
    Image.new(mode, (400, 300), color).save(tmp_path / name, icc_profile=profile("DisplayP3"))
    expected = approx(XYZ_of("color(display-p3 0.8 0.4 0.2)"), abs=1e-6)
    assert first_pixel(tmp_path / name) == expected
    assert read_picture(tmp_path / name).preview(1000).XYZ[0, 0] == expected


@pytest.mark.parametrize(
    ("mode", "name"), [("L", "a.png"), ("L", "a.jpg"), ("LA", "a.png"), ("LA", "a.tif")]
)
def test_gray_goes_through_its_profile_also_in_the_shadows(tmp_path, mode, name):
    gray = imagecodecs.cms_profile("gray", gamma=1.8)
    Image.new(mode, (8, 8), (8, 51)[: len(mode)]).save(tmp_path / name, icc_profile=gray)
    XYZ, alpha = read_picture(tmp_path / name).pixels()
    assert XYZ[0, 0] == approx(np.array(XYZ_of("white")) * (8 / 255) ** 1.8, rel=3e-3)
    assert alpha[0, 0] == (0.2 if mode == "LA" else 1)


@pytest.mark.parametrize("name", ["ink.tif", "ink.jpg"])
def test_a_cmyk_picture_is_converted_as_littlecms_converts_it(tmp_path, name):
    profiles = sorted(Path("/usr/share/color/icc").rglob("default_cmyk.icc"))
    if not profiles:
        pytest.skip("Ghostscript's CMYK profile is not installed")
    image = Image.new("CMYK", (8, 8), (40, 120, 160, 20))
    image.save(tmp_path / name, icc_profile=profiles[0].read_bytes())
    sRGB = ImageCms.createProfile("sRGB")
    shown = ImageCms.profileToProfile(
        image, str(profiles[0]), sRGB, ImageCms.Intent.RELATIVE_COLORIMETRIC, "RGB"
    )
    assert levels(screen_hex(first_pixel(tmp_path / name))) == approx(shown.getpixel((0, 0)), abs=1)


@pytest.mark.parametrize("unusable", [profile("DisplayP3")[:200], imagecodecs.cms_profile("lab4")])
def test_an_unusable_profile_gives_way_to_srgb_and_the_description_says_so(tmp_path, unusable):
    Image.new("RGB", (2, 2), "#cc6633").save(tmp_path / "a.png", icc_profile=unusable)
    assert "taken as sRGB" in read_picture(tmp_path / "a.png").description
    assert first_pixel(tmp_path / "a.png") == approx(XYZ_of("#cc6633"))


def test_sixteen_bits_are_kept(tmp_path):
    path = write_png(tmp_path / "deep.png", filled([1000, 1000, 1000], np.uint16))
    assert first_pixel(path)[1] == approx(100 * 1000 / 65535 / 12.92)


@pytest.mark.parametrize("suffix", ["png", "tif", "webp", "jpg", "avif"])
@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_picture_is_turned_as_pillow_turns_it(tmp_path, suffix, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    path = tmp_path / f"turned.{suffix}"
    Image.fromarray(NOISE).save(path, exif=exif, lossless=True)
    with Image.open(path) as image:
        expected = np.asarray(ImageOps.exif_transpose(image), float)
    assert np.abs(read_picture(path).levels - expected).mean() < 8  # AVIF decoders differ a little.


def test_the_gamma_and_primaries_of_a_png_are_honored(tmp_path):
    adobe = struct.pack(">8I", 31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000)
    chunks = (b"gAMA", struct.pack(">I", 45471)), (b"cHRM", adobe)
    path = write_png(tmp_path / "a.png", filled([204, 102, 14]), *chunks)
    assert first_pixel(path) == approx(XYZ_of(f"color(a98-rgb 0.8 0.4 {14 / 255})"), rel=1e-4)


def test_cicp_outranks_every_other_chunk(tmp_path):
    others = (b"iCCP", b"a\0\0" + zlib.compress(profile("AdobeRgb"))), (b"sRGB", b"\0")
    path = write_png(
        tmp_path / "a.png", filled([204, 102, 51]), *others, (b"cICP", b"\x0c\x0d\0\1")
    )
    assert first_pixel(path) == approx(XYZ_of("color(display-p3 0.8 0.4 0.2)"))


def test_the_narrow_range_of_video_is_stretched(tmp_path):
    path = write_png(tmp_path / "a.png", filled([235, 16, 235]), (b"cICP", b"\1\x0d\0\0"))
    assert first_pixel(path) == approx(XYZ_of("#ff00ff"))


def test_an_unknown_curve_is_refused_and_not_guessed(tmp_path):
    with pytest.raises(InputError, match="curve has the code 99"):
        read_picture(write_png(tmp_path / "a.png", NOISE, (b"cICP", bytes([1, 99, 0, 1]))))


@pytest.mark.parametrize(
    ("chunk", "to_light"),
    [(PQ_2020, colour.models.eotf_BT2100_PQ), (HLG_2020, colour.models.eotf_BT2100_HLG)],
)
def test_hdr_is_not_clipped_and_has_diffuse_white_at_100(tmp_path, chunk, to_light):
    deep = NOISE.astype(np.uint16) * 257
    picture = read_picture(write_png(tmp_path / "hdr.png", deep, chunk))
    assert picture.is_hdr
    assert approx(rec2020_XYZ(to_light(deep / 65535)), rel=1e-4, abs=1e-4) == picture.pixels().XYZ


def test_a_profile_that_is_tagged_as_pq_is_read_as_pq(tmp_path):
    Image.new("RGB", (2, 2), (204,) * 3).save(tmp_path / "a.png", icc_profile=profile("Bt2100Pq"))
    expected = rec2020_XYZ(colour.models.eotf_BT2100_PQ([0.8] * 3))
    assert first_pixel(tmp_path / "a.png") == approx(expected)


@pytest.mark.parametrize("bits", [10, 12])
def test_a_deep_avif_is_scaled_by_its_own_depth(tmp_path, bits):
    full = 2**bits - 1
    gray = filled([full * 2 // 3] * 3, np.uint16, size=(16, 16))
    data = bytearray(imagecodecs.avif_encode(gray, level=100, bitspersample=bits))
    struct.pack_into(">HH", data, data.index(b"nclx") + 4, 9, 16)
    (tmp_path / "hdr.avif").write_bytes(data)
    expected = rec2020_XYZ(colour.models.eotf_BT2100_PQ([2 / 3] * 3))
    assert first_pixel(tmp_path / "hdr.avif") == approx(expected)


@pytest.mark.parametrize("suffix", ["gif", "webp", "png", "tif", "avif"])
def test_of_several_frames_the_first_is_read(tmp_path, suffix):
    first, *others = (Image.new("RGB", (16, 8), color) for color in ("red", "blue", "green"))
    first.save(tmp_path / f"a.{suffix}", save_all=True, append_images=others, lossless=True)
    picture = read_picture(tmp_path / f"a.{suffix}")
    assert picture.levels[..., :3] == approx(filled([255, 0, 0], float, (8, 16)), abs=2)


@pytest.mark.parametrize(
    ("photometric", "stored"),
    [
        ("cielab", filled([153, 40, 256 - 30])),
        ("icclab", filled([153, 168, 98])),
        ("cielab", filled([153 * 257, 40 * 256, 65536 - 30 * 256], np.uint16)),
    ],
)
def test_a_lab_tiff_is_relative_to_d50(tmp_path, photometric, stored):
    tifffile.imwrite(tmp_path / "lab.tif", stored, photometric=photometric)
    assert first_pixel(tmp_path / "lab.tif") == approx(XYZ_of("lab(60 40 -30)"), abs=0.01)


@pytest.mark.parametrize(
    "options",
    [
        {"data": np.moveaxis(NOISE, -1, 0), "planarconfig": "separate"},
        {"data": NOISE, "tile": (16, 16), "compression": "lzw"},
        {"data": NOISE.astype(np.uint16) * 257, "byteorder": ">", "bigtiff": True},
        {"data": NOISE.astype(np.uint32) * 0x01010101},
        {"data": NOISE / 255},
    ],
    ids=["planes", "tiles", "big-endian", "32 bits", "floats"],
)
def test_every_layout_of_a_tiff_gives_the_same_colors(tmp_path, options):
    tifffile.imwrite(tmp_path / "a.tif", photometric="rgb", **options)
    expected = 100 * colour.RGB_to_XYZ(colour.cctf_decoding(NOISE / 255), "ITU-R BT.709")
    assert approx(expected) == read_picture(tmp_path / "a.tif").pixels().XYZ


def test_premultiplied_alpha_does_not_darken(tmp_path):
    stored = filled([40, 20, 10, 51])
    tifffile.imwrite(tmp_path / "a.tif", stored, photometric="rgb", extrasamples=["assocalpha"])
    assert first_pixel(tmp_path / "a.tif") == approx(XYZ_of("rgb(200 100 50)"))


@pytest.mark.parametrize(
    "tags", [{}, {"iccprofile": profile("SRgbLinear")}], ids=["bare", "tagged"]
)
def test_floats_far_above_one_are_linear_light_and_are_not_clipped(tmp_path, tags):
    tifffile.imwrite(tmp_path / "a.tif", filled([8, 0.5, -0.1], "f4"), photometric="rgb", **tags)
    assert first_pixel(tmp_path / "a.tif") == approx(XYZ_of("color(srgb-linear 8 0.5 -0.1)"))


def test_the_user_can_say_that_floats_are_linear(tmp_path):
    tifffile.imwrite(tmp_path / "a.tif", filled([0.18] * 3, "f4"), photometric="rgb")
    picture = read_picture(tmp_path / "a.tif").taken_with(exposure=1, float_curve="linear")
    assert picture.pixels().XYZ[0, 0, 1] == approx(36)


def write_exr(path, channels, **header):
    OpenEXR.File(header, channels).write(str(path))
    return path


def test_an_exr_has_its_own_primaries_and_premultiplied_alpha(tmp_path):
    aces = colour.RGB_COLOURSPACES["ACEScg"]
    stated = (*aces.primaries.ravel().tolist(), *aces.whitepoint.tolist())
    stored = {"RGBA": filled([4, 1, 0.25, 0.5], "f2")}
    path = write_exr(tmp_path / "a.exr", stored, chromaticities=stated)
    expected = colour.RGB_to_XYZ([800, 200, 50], aces, [0.3127, 0.329], "Bradford")
    assert first_pixel(path) == approx(expected, rel=1e-5)


def test_of_a_renderers_layers_the_finished_one_is_read(tmp_path):
    layers = {"View.Albedo": 0.5, "View.Combined": 2}
    channels = {
        f"{layer}.{letter}": np.full((2, 2), value, "f4")
        for layer, value in layers.items()
        for letter in "RGB"
    }
    assert first_pixel(write_exr(tmp_path / "a.exr", channels))[1] == approx(200)


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "TIFF", "WEBP", "GIF", "AVIF"])
def test_a_picture_that_is_cut_short_is_refused(tmp_path, kind):
    file = io.BytesIO()
    Image.fromarray(np.tile(NOISE, (20, 20, 1))).save(file, kind)
    (tmp_path / "cut").write_bytes(file.getvalue()[: -len(file.getvalue()) // 4])
    with pytest.raises(InputError, match="cut short"):
        read_picture(tmp_path / "cut")


def test_a_tiff_of_jpeg_strips_that_is_cut_short_is_refused(tmp_path):
    tifffile.imwrite(tmp_path / "a.tif", np.tile(NOISE, (20, 20, 1)), compression="jpeg")
    (tmp_path / "a.tif").write_bytes((tmp_path / "a.tif").read_bytes()[:-400])
    with pytest.raises(InputError, match="cut short"):
        read_picture(tmp_path / "a.tif")


@pytest.mark.parametrize(
    ("name", "code"),
    [("cicp-p3.png", "#d84532"), ("lab.tif", "#bc5847"), ("picture.avif", "#2a6fdb")],
)
def test_the_public_pictures_have_their_known_colors(public_data, name, code):
    ours = levels(screen_hex(first_pixel(public_data / "small" / name)))
    assert ours == approx(levels(code), abs=2 if name.endswith("avif") else 0)


def test_the_public_hdr_picture_passes_white(public_data):
    picture = read_picture(public_data / "more-files" / "colors_hdr_p3.avif")
    assert "10 bits, Display P3 primaries, PQ" in picture.description
    assert picture.pixels().XYZ[..., 1].max() > 200
