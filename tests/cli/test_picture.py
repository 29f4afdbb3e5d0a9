import subprocess
import sys

import colour
import numpy as np
import OpenEXR
import pytest
import tifffile
from PIL import Image
from pytest import approx

from cam16_explorer.cli.main import main
from tests.pictures import hdr_ramp, profile
from tests.reference import XYZ_of

NOISE = np.random.default_rng(0).integers(0, 256, (40, 50, 3), np.uint8)
TO_OFFICE = ["--from", "tv", "--to", "office"]
UNCHANGED = ["--from", "hdr", "--to", "hdr"]


def run(*arguments):
    return main([str(argument) for argument in arguments])


def matched_to_the_office(signals):
    """By colour-science, from sRGB to sRGB."""
    dim = colour.VIEWING_CONDITIONS_CAM16["Dim"]
    XYZ = 100 * colour.RGB_to_XYZ(colour.cctf_decoding(signals), "ITU-R BT.709")
    look = colour.XYZ_to_CAM16(XYZ, XYZ_of("white"), 10, 10, dim)
    held = colour.CAM_Specification_CAM16(J=look.J, C=look.C, h=look.h)
    XYZ = colour.CAM16_to_XYZ(held, XYZ_of("white"), 15, 20)
    return colour.cctf_encoding(colour.XYZ_to_RGB(XYZ / 100, "ITU-R BT.709").clip(0, 1))


@pytest.fixture
def noise(tmp_path):
    Image.fromarray(NOISE).save(tmp_path / "noise.png")
    return tmp_path / "noise.png"


@pytest.mark.parametrize("name", ["out.png", "out.tif", "out.webp"])
def test_a_picture_is_matched_as_colour_science_matches_it(noise, tmp_path, name):
    assert run("picture", noise, "-o", tmp_path / name, *TO_OFFICE) == 0
    with Image.open(tmp_path / name) as image:
        assert np.asarray(image) == approx(255 * matched_to_the_office(NOISE / 255), abs=0.501)


def test_converting_a_picture_imports_no_qt(noise, tmp_path):
    code = "import sys; from cam16_explorer.cli.main import main; main(); print(*sys.modules)"
    command = [sys.executable, "-c", code, "picture", noise, "-o", tmp_path / "a.tif", *TO_OFFICE]
    modules = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert "tifffile" in modules
    assert "PySide6" not in modules


def test_a_bad_picture_among_several_costs_only_itself(noise, tmp_path, capsys):
    (tmp_path / "bad.png").write_bytes(noise.read_bytes()[:100])
    assert run("picture", tmp_path / "bad.png", noise, "-o", tmp_path / "out", *TO_OFFICE) == 1
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["noise.png"]
    notes = capsys.readouterr().err
    assert "[1/2] bad.png was not converted. The picture is damaged" in notes
    assert "Converted 1 of 2 pictures." in notes


def test_no_result_replaces_another_result_or_an_input(noise, tmp_path):
    Image.new("RGB", (2, 2)).save(tmp_path / "noise.gif")
    Image.new("RGB", (3, 3)).save(tmp_path / "noise.tif")
    original = (tmp_path / "noise.tif").read_bytes()
    assert run("picture", tmp_path, "-o", tmp_path, "--format", "tif", *TO_OFFICE) == 0
    widths = [tifffile.imread(tmp_path / f"noise{end}.tif").shape[1] for end in ("-2", "-3", "")]
    assert widths == [2, 50, 3]
    assert (tmp_path / "noise.original.tif").read_bytes() == original


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["-o", "out.bmp", *TO_OFFICE], "End the output's name in"),
        (["-o", "out.png", "--from", "tv"], "Give --to"),
        (["-o", "out.png", *TO_OFFICE, "--exposure", "99"], "from −20 to 20 stops"),
        (["other.png", "-o", "out.png", *TO_OFFICE], "must name a folder"),
        (["-o", "out.png", *TO_OFFICE, "--model", "cielab", "--hold", "QMh"], "Hold JCh"),
    ],
)
def test_bad_usage_is_named(noise, capsys, monkeypatch, tmp_path, arguments, words):
    monkeypatch.chdir(tmp_path)
    assert run("picture", noise, *arguments) == 2
    assert words in capsys.readouterr().err


def test_an_exr_keeps_the_highlights(tmp_path):
    assert run("picture", hdr_ramp(tmp_path / "a.png"), "-o", tmp_path / "a.exr", *UNCHANGED) == 0
    greens = OpenEXR.File(str(tmp_path / "a.exr")).channels()["RGB"].pixels[0, 2:, 1]
    assert greens == approx(np.array([92.2457, 983.3779, 10_000]) / 203, rel=2e-4)


@pytest.mark.parametrize(("stops", "clipped"), [("0", "2 pixels"), ("-3", "1 pixel")])
def test_highlights_that_a_file_cannot_hold_are_counted(tmp_path, capsys, stops, clipped):
    ramp = hdr_ramp(tmp_path / "a.png")
    run("picture", ramp, "-o", tmp_path / "a.tif", *UNCHANGED, "--exposure", stops)
    assert f"Clipped to sRGB: {clipped}." in capsys.readouterr().err


@pytest.mark.parametrize("model", ["cam16", "ciecam16"])
def test_only_ciecam16_gets_a_warning_above_white(tmp_path, capsys, model):
    ramp = hdr_ramp(tmp_path / "a.png")
    run("picture", ramp, "-o", tmp_path / "a.tif", *UNCHANGED, "--model", model)
    assert ("much too light" in capsys.readouterr().err) == (model == "ciecam16")


def test_fitting_keeps_the_hue_that_clipping_shifts(tmp_path):
    def hue(XYZ):
        return colour.XYZ_to_CAM16(XYZ, XYZ_of("white"), 4.07, 20, discount_illuminant=True).h

    Image.new("RGB", (2, 2), (0, 153, 255)).save(
        tmp_path / "a.png", icc_profile=profile("DisplayP3")
    )
    turns = {}
    for fit in ("clip", "hue"):
        run("picture", tmp_path / "a.png", "-o", tmp_path / "a.tif", *UNCHANGED, "--fit", fit)
        written = 100 * colour.sRGB_to_XYZ(tifffile.imread(tmp_path / "a.tif")[0, 0] / 255)
        turns[fit] = abs(hue(written) - hue(XYZ_of("color(display-p3 0 0.6 1)")))
    assert turns["hue"] < 0.5 < turns["clip"]


def test_a_map_of_lightness_rises_with_the_grays(tmp_path):
    ramp = hdr_ramp(tmp_path / "a.png")
    assert run("picture", ramp, "-o", tmp_path / "J.png", "--from", "hdr", "--map", "J") == 0
    with Image.open(tmp_path / "J.png") as image:
        assert (np.diff(np.asarray(image.convert("RGB").convert("L"), int)[0]) > 0).all()


def test_the_scale_of_a_map_holds_the_highlights(tmp_path, capsys):
    run(
        "picture",
        hdr_ramp(tmp_path / "a.png"),
        "-o",
        tmp_path / "J.png",
        "--from",
        "hdr",
        "--map",
        "J",
    )
    assert "The scale runs from 0 to 600." in capsys.readouterr().err  # The brightest has J 566.


def test_the_table_has_the_known_second_and_last_lines(tmp_path):
    assert run("lut", "-o", tmp_path / "a.cube", "--from", "srgb-80", "--to", "print-p2") == 0
    lines = (tmp_path / "a.cube").read_text("ascii").splitlines()[-(33**3) :]
    assert lines[1] == "0.031848 0.000000 0.000000"
    assert lines[-1] == "1.000000 0.991632 0.882638"


@pytest.mark.parametrize(("options", "mean"), [([], 0.02), (["--unclipped"], 0.008)])
def test_another_library_applies_the_table_within_the_known_error(tmp_path, options, mean):
    def ucs(signals):
        look = colour.XYZ_to_CAM16(100 * colour.sRGB_to_XYZ(signals), XYZ_of("white"), 4.074, 20)
        return colour.JMh_CAM16_to_CAM16UCS(np.stack([look.J, look.M, look.h], axis=-1))

    run("lut", "-o", tmp_path / "a.cube", *TO_OFFICE, *options)
    table = colour.io.read_LUT_IridasCube(tmp_path / "a.cube")
    signals = np.random.default_rng(0).random((20_000, 3))
    applied = table.apply(signals, interpolator=colour.algebra.table_interpolation_tetrahedral)
    errors = np.linalg.norm(ucs(applied.clip(0, 1)) - ucs(matched_to_the_office(signals)), axis=1)
    assert errors.mean() < mean


def test_a_table_can_take_the_signals_of_an_hdr_picture(tmp_path):
    like = hdr_ramp(tmp_path / "a.png")
    run("lut", "-o", tmp_path / "a.cube", *UNCHANGED, "--like", like, "--size", 3)
    middle = colour.io.read_LUT_IridasCube(tmp_path / "a.cube").table[1, 1, 1]
    assert middle == approx([colour.cctf_encoding(92.2457 / 203)] * 3, abs=1e-5)


def test_a_table_that_bends_sharply_is_finer_and_says_where_it_is_rough(tmp_path, capsys):
    for options in (["--like", hdr_ramp(tmp_path / "a.png")], ["--fit", "hue"]):
        run("lut", "-o", tmp_path / "a.cube", *UNCHANGED, *options)
        assert "LUT_3D_SIZE 65" in (tmp_path / "a.cube").read_text("ascii")
        assert "rough at the gamut's edge" in capsys.readouterr().err


@pytest.mark.parametrize(("name", "status"), [("phone.HEIC", 1), ("notes.txt", 0)])
def test_what_else_a_folder_holds_is_named(noise, tmp_path, capsys, name, status):
    (tmp_path / name).touch()
    (tmp_path / "more").mkdir()
    assert run("picture", noise.parent, "-o", tmp_path / "out", *TO_OFFICE) == status
    assert f"from a folder: “more”, “{name}”." in capsys.readouterr().err
