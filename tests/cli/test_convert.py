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


@pytest.mark.parametrize("name", ["a.csv", "./a.csv"])
def test_converting_a_file_onto_itself_keeps_each_original_and_says_where(cam16, name):
    Path("a.csv").write_text(UNDER_A)
    assert "kept as a.original.csv" in cam16(f"convert a.csv -o {name}").err
    converted = Path("a.csv").read_text()
    cam16("convert a.csv -o a.csv")
    assert converted.startswith("name,X,Y,Z,J")
    assert Path("a.original.csv").read_text() == UNDER_A
    assert Path("a.original-2.csv").read_text() == converted


@pytest.mark.parametrize("suffix", ["csv", "json", "xlsx"])
@pytest.mark.parametrize(
    "flags", ["--preset print-p1", "--preset shop --as surface --model ciecam02"]
)
def test_an_export_is_converted_again_under_its_own_conditions(cam16, suffix, flags):
    Path("in.csv").write_text(
        "nm,clay\n" + "".join(f"{nm},{nm / 999}\n" for nm in range(400, 701, 20))
    )
    first = json.loads(cam16(f"convert in.csv {flags} --format json").out)
    cam16(f"convert in.csv {flags} -o out.{suffix}")
    second = json.loads(cam16(f"convert out.{suffix} --format json").out)
    assert second.pop("colors") == [approx(color) for color in first.pop("colors")]
    assert second.pop("conditions") == approx(first.pop("conditions"))
    assert second == first


@pytest.mark.parametrize(
    ("flags", "L_A", "surround"), [("--la 7", 7, "dark"), ("--preset srgb", 4.07, "average")]
)
def test_flags_overrule_an_exports_conditions(cam16, flags, L_A, surround):
    cam16("forward red --la 100 --surround dark -o out.csv")
    outcome = cam16(f"convert out.csv {flags} --format json")
    conditions = json.loads(outcome.out)["conditions"]
    assert (conditions["L_A"], conditions["surround"]) == (approx(L_A, abs=0.01), surround)
    assert "Your flags overrule the file's L_A 100" in outcome.err


def test_an_assumption_that_changes_the_colors_is_a_warning_on_standard_error(cam16):
    Path("in.csv").write_text("L,a,b\n50,0,0\n")
    assert "\nWarning: The file states no white" in cam16("convert in.csv").err


def test_a_long_file_shows_its_progress_at_a_terminal_while_it_is_read(cam16, monkeypatch):
    Path("in.csv").write_text("X,Y,Z\n" + "17.0001,15.0001,59.0001\n" * 50_000)
    monkeypatch.setattr(type(sys.stderr), "isatty", lambda _: True)
    assert "Reading" in cam16("convert in.csv -o out.csv").err


def in_shell(line, folder):
    command = line.replace("cam16", f'"{sys.executable}" -m cam16_explorer.cli')
    return subprocess.run(
        command, shell=True, cwd=folder, capture_output=True, text=True, check=False
    )


needs_a_posix_shell = pytest.mark.skipif(sys.platform == "win32", reason="it has no such pipes")


@needs_a_posix_shell
def test_the_file_is_written_though_nobody_reads_the_notes(tmp_path):
    (tmp_path / "skips.csv").write_text("X,Y,Z\n17,15,59\n" + "17,n/a,59\n" * 20_000)
    in_shell("cam16 convert skips.csv -o o.csv 2>&1 | head -1", tmp_path)
    assert len((tmp_path / "o.csv").read_text().splitlines()) == 2


@needs_a_posix_shell
@pytest.mark.parametrize("closed", [">&-", "2>&- -o o.csv"])
def test_a_closed_stream_is_a_quiet_end(tmp_path, closed):
    done = in_shell(f"cam16 forward '#ff000080' --format csv 2>notes {closed}", tmp_path)
    assert done.returncode == 0
    assert "Traceback" not in (tmp_path / "notes").read_text()


def test_a_reader_that_stops_early_is_a_quiet_end(tmp_path):
    (tmp_path / "many.csv").write_text("X,Y,Z\n" + "17,15,59\n" * 20_000)
    command = [sys.executable, "-m", "cam16_explorer.cli", "convert", tmp_path / "many.csv"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        notes = process.stderr.read()
    assert process.returncode == 0
    assert b"Cannot write" not in notes


def test_a_preset_overrules_an_exports_white_but_not_that_of_measurements(cam16):
    cam16("forward red -o export.csv")
    Path("measured.txt").write_text(UNDER_A)
    export = cam16("convert export.csv --preset print-p1 --format json")
    measured = cam16("convert measured.txt --preset print-p1 --format json")
    assert json.loads(export.out)["conditions"]["white"] == "D50"
    assert json.loads(measured.out)["conditions"]["white"] == "A"
    assert "Warning: The adopted white is the file's, A." in measured.err


NESTED = '{"brand": {"sea": {"$value": "#3366cc80"}, "link": {"$value": "{brand.sea}"}}}'


def test_tokens_that_are_written_over_keep_their_groups_alpha_and_aliases(cam16, tmp_path):
    path = tmp_path / "a.tokens.json"
    path.write_text(NESTED)
    assert cam16("convert a.tokens.json -o a.tokens.json").status == 0
    assert path.read_text() == NESTED


def test_keep_changes_only_the_colors(cam16, tmp_path):
    (tmp_path / "a.json").write_text(NESTED)
    code = cam16("match #3366cc --from srgb --to phone --format json").colors[0]["hex"]
    assert code != "#3366cc"
    assert cam16("convert a.json --keep --to phone").out == NESTED.replace("#3366cc", code)


@pytest.mark.parametrize("command", ["convert white.txt", "match white --from srgb"])
def test_a_match_is_brought_into_a_gamut_that_is_named(cam16, tmp_path, command):
    (tmp_path / "white.txt").write_text("white\t#ffffff\n")
    exact = cam16(f"{command} --to print-p1 --format css")
    assert ("color(xyz-d65" in exact.out, "give --gamut srgb" in exact.err) == (True, True)
    fitted = cam16(f"{command} --to print-p1 --format css --gamut srgb")
    assert ("--white: #ff" in fitted.out, "Brought 1 color into sRGB" in fitted.err) == (True, True)
