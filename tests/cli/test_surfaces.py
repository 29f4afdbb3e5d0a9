import json
import shlex
from pathlib import Path

import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.scene import Scene
from cam16_explorer.writers.snippets import as_command
from tests.readers.test_lamps import LAMPS, TUNGSTEN_XY, UNSAID, xy_of
from tests.reference import XYZ_of

TUNGSTEN = cam.ViewingConditions.preset("tungsten")
PERFECT = "nm,white tile\n" + "".join(f"{nm},1\n" for nm in range(400, 701, 10))


def XYZ_in(color):
    return [color["X"], color["Y"], color["Z"]]


def test_a_preset_alone_leaves_the_color_a_light(cam16):
    outcome = cam16("forward white --preset tungsten --format json")
    assert XYZ_in(outcome.colors[0]) == approx(XYZ_of("white"))
    assert "as" not in json.loads(outcome.out)


def test_a_surface_has_its_xyz_under_the_lamp_and_its_hex_in_daylight(cam16):
    (white,) = cam16("forward white --preset tungsten --as surface --format json").colors
    assert xy_of(XYZ_in(white)) == approx(TUNGSTEN_XY)
    assert (white["hex"], white["status"]) == ("#ffffff", "in sRGB")


def test_the_inverse_gives_the_surfaces_daylight_hex(cam16):
    (gray,) = cam16(
        "inverse J=100 C=0 h=0 --white A --adaptation 1 --as surface --format json"
    ).colors
    assert gray["hex"] == "#ffffff"


def test_a_matched_surface_keeps_its_look_under_the_other_lamp(cam16):
    (match,) = cam16("match '#c08040' --from srgb --to tungsten --as surface --format json").colors
    there = cam.forward(cam.relight(XYZ_of(match["hex"]), TUNGSTEN), TUNGSTEN)
    here = cam.forward(XYZ_of("#c08040"))
    assert [there.J, there.C, there.h] == approx([here.J, here.C, here.h], abs=0.5)


@pytest.mark.parametrize("form", ["css", "gpl", "tokens", "csv", "json"])
def test_a_palette_of_surfaces_keeps_its_hex_codes_under_any_lamp(cam16, form):
    Path("tube.csv").write_text(UNSAID["lines"])
    Path("in.txt").write_text("#3366cc\n#c08040\n")
    cam16(f"convert in.txt --white tube.csv --as surface --format {form} -o out.txt")
    again = cam16("convert out.txt --as surface --format json").colors
    assert [color["hex"] for color in again] == ["#3366cc", "#c08040"]


def test_a_perfect_reflector_is_the_white_of_the_cinema_and_the_stand_in_is_named(cam16):
    Path("tile.csv").write_text(PERFECT)
    outcome = cam16("convert tile.csv --preset cinema --adaptation 1 --format json")
    assert outcome.colors[0]["C"] == approx(0, abs=1e-6)
    assert "CIE daylight at 6290 K stands in" in outcome.err


def test_a_lamps_file_is_a_white(cam16):
    Path("hall.csv").write_text(LAMPS["meter"])
    outcome = cam16("forward white --white hall.csv --as surface --format json")
    assert xy_of(XYZ_in(outcome.colors[0])) == approx(TUNGSTEN_XY, abs=1e-4)
    assert "320.5 lx do not set L_A" in outcome.err


def test_a_single_light_is_offered_as_the_lamp(cam16):
    Path("hall.sp").write_text(LAMPS["sp"])
    assert "--white hall.sp" in cam16("convert hall.sp").err


def test_spectra_that_could_be_either_name_the_flags_that_decide(cam16):
    Path("curve.csv").write_text(UNSAID["no name"])
    status, out, err = cam16("convert curve.csv")
    assert (status, out) == (2, "")
    assert "--space emission" in err


def test_a_missing_lamp_is_named(cam16):
    assert "Cannot read hall.sp" in cam16("forward red --white hall.sp").err


def test_a_surface_under_a_lamp_copied_as_a_command_gives_its_numbers(cam16):
    Path("my hall.sp").write_text(LAMPS["sp"])
    scene = Scene(is_surface=True).with_conditions(white=cam.read_lamp("my hall.sp"))
    words = shlex.split(as_command(scene))[1:]
    assert XYZ_in(cam16(shlex.join([*words, "--format", "json"])).colors[0]) == approx(scene.XYZ)
