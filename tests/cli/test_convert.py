import json
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

import cam16_explorer as cam

UNDER_A = "name\tL*(A)\ta*(A)\tb*(A)\npaper\t100\t0\t0\n"
UNCLEAR_SCALE = "X,Y,Z\n1.4,1.5,1.6\n"


@pytest.mark.parametrize(("flags", "white"), [("", "A"), ("--white D65", "D65")])
def test_the_files_white_is_adopted_unless_one_is_given_and_xyz_is_never_adapted(
    cam16, flags, white
):
    Path("in.xls").write_text(UNDER_A)
    assert cam16(f"convert in.xls -o out.json {flags}").out == ""
    written = json.loads(Path("out.json").read_text())
    assert written["conditions"]["white"] == white
    assert written["colors"][0]["X"] == approx(109.85, abs=0.01)


def test_a_skipped_row_is_named_and_exits_1(cam16):
    Path("in.xls").write_text(UNDER_A + "bad\tn/a\t0\t0\n")
    outcome = cam16("convert in.xls --format json")
    assert outcome.status == 1
    assert "Skipped line 3" in outcome.err
    assert [color["name"] for color in outcome.colors] == ["paper"]


def test_a_question_names_the_flag_that_answers_it(cam16):
    Path("in.csv").write_text(UNCLEAR_SCALE)
    assert "--scale" in cam16("convert in.csv").err


def test_the_flag_answers_the_question(cam16):
    Path("in.csv").write_text(UNCLEAR_SCALE)
    assert cam16("convert in.csv --scale 100 --format json").colors[0]["Y"] == 1.5


def test_a_palette_from_standard_input_is_matched():
    arguments = shlex.split("-m cam16_explorer.cli convert - --to cinema --format css")
    done = subprocess.run(
        [sys.executable, *arguments],
        input="sea: #3366cc\n",
        text=True,
        capture_output=True,
        check=True,
    )
    cinema = cam.ViewingConditions.preset("cinema")
    expected = cam.corresponding(cam.parse_color("#36c"), cam.ViewingConditions(), cinema)
    assert cam.parse_color(done.stdout.splitlines()[2]) == approx(expected, abs=0.3)
