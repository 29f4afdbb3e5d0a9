import csv
import io
import json
import shlex
import subprocess
import sys

import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.cli.main import main
from cam16_explorer.scene import Color, Scene
from cam16_explorer.writers.snippets import as_command, as_python, with_conditions


@pytest.fixture
def cam16(capsys):
    def run(line):
        status = main(shlex.split(line))
        return status, *capsys.readouterr()

    return run


def colors(text):
    return json.loads(text, parse_constant=pytest.fail)["colors"]


def test_json_has_the_promised_keys(cam16):
    status, out, err = cam16("forward '#3366cc' --surround dark --format json")
    assert (status, err, list(json.loads(out))) == (
        0,
        "",
        ["version", "model", "conditions", "colors"],
    )
    (color,) = colors(out)
    assert list(color) == ["name", *"XYZJQCMshH", "Hc", "hex", "status"]
    assert (color["J"], color["hex"], color["status"]) == (
        approx(44.7969, abs=1e-4),
        "#3366cc",
        "in sRGB",
    )
    assert cam.ViewingConditions(**json.loads(out)["conditions"]).surround == "dark"


def test_inverse_as_csv(cam16):
    (row,) = csv.DictReader(io.StringIO(cam16("inverse J=50 C=40 h=270 --format csv")[1]))
    assert (row["hex"], row["J"], float(row["Z"])) == ("#778fd0", "50.0", approx(63.5213, abs=1e-4))


def test_a_color_without_a_result_is_null_and_exits_1(cam16):
    status, out, err = cam16("forward red 'XYZ 0 0 10' nonsense --format json")
    assert (status, [color["J"] is None for color in colors(out)]) == (1, [False, True, True])
    assert "achromatic response is negative" in err


def test_a_color_outside_the_gamut_has_no_hex(cam16):
    status, out, _ = cam16("inverse J=50 C=90 h=200 --format json")
    assert (status, colors(out)[0]["hex"], colors(out)[0]["status"]) == (0, None, "outside sRGB")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("forward '#12345'", "has 5"),
        ("forward red --la 0", "L_A must be"),
        ("forward red --white 100,10,1", "cone response"),
        ("forward red --preset nope", "print-p1"),
        ("inverse J=50 C=40", "J=50 C=40 h=270"),
        ("convert missing.csv", "Cannot read missing.csv"),
        ("forward red -o out.xyz", "--format"),
    ],
)
def test_bad_usage_exits_2_with_a_sentence(cam16, line, words):
    status, out, err = cam16(line)
    assert (status, out) == (2, "")
    assert words in err


def test_a_match_keeps_the_appearance(cam16):
    (color,) = colors(cam16("match '#3366cc' --from srgb --to print-p1 --format json")[1])
    look = cam.forward([color[k] for k in "XYZ"], cam.ViewingConditions.preset("print-p1"))
    assert [look.J, look.C, look.h] == approx([34.8, 57.7804, 269.2102], abs=1e-4)


def test_convert_uses_the_files_white_unless_given_one_and_never_adapts(cam16, tmp_path):
    (tmp_path / "in.xls").write_text(
        "name\tL*(A)\ta*(A)\tb*(A)\npaper\t100\t0\t0\nbad\tn/a\t0\t0\n"
    )
    for flags, white in (("", "A"), ("--white D65", "D65")):
        status, out, err = cam16(f"convert '{tmp_path}/in.xls' -o '{tmp_path}/out.json' {flags}")
        written = json.loads((tmp_path / "out.json").read_text())
        assert (status, out, written["conditions"]["white"]) == (1, "", white)
        assert written["colors"][0]["X"] == approx(109.85, abs=0.01)
        assert "Skipped line 3" in err


def test_convert_names_the_flag_that_answers_its_question(cam16, tmp_path):
    (tmp_path / "in.csv").write_text("X,Y,Z\n1.4,1.5,1.6\n")
    assert "--scale" in cam16(f"convert '{tmp_path}/in.csv'")[2]
    assert colors(cam16(f"convert '{tmp_path}/in.csv' --scale 100 --format json")[1])[0]["Y"] == 1.5


def test_convert_reads_standard_input_and_matches_a_palette():
    command = [
        sys.executable,
        "-m",
        "cam16_explorer.cli",
        "convert",
        "-",
        "--to",
        "cinema",
        "--format",
        "css",
    ]
    done = subprocess.run(
        command, input="sea: #3366cc\n", text=True, capture_output=True, check=True
    )
    expected = cam.corresponding(
        cam.parse_color("#36c"), cam.ViewingConditions(), cam.ViewingConditions.preset("cinema")
    )
    assert cam.parse_color(done.stdout.splitlines()[2]) == approx(expected, abs=0.3)


@pytest.mark.parametrize(
    "color",
    [Color.stimulus((17.123456789, 14, 59)), Color("QMH", (100, 30.5, -150)), Scene().color],
)
def test_copied_code_reproduces_the_numbers(cam16, color):
    scene = Scene(color, cam.ViewingConditions((0.31, 0.32), 318.31, 18, 0.6, 0.7), "ciecam02")
    (printed,) = colors(cam16(as_command(scene).removeprefix("cam16") + " --format json")[1])
    assert [printed[k] for k in "XYZJC"] == approx(
        [*scene.XYZ, scene.look["J"], scene.look["C"]], abs=1e-11
    )
    exec(as_python(scene), namespace := {})
    assert float(namespace["look"].s) == approx(scene.look["s"], abs=1e-9)
    assert "CIECAM02; white x 0.31, y 0.32, L_A 318.3" in with_conditions(scene)
