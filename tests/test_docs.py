"""The examples in the manual run, and its links lead somewhere."""

import csv
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import colour
import pytest
from coloraide import Color
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.documents.lessons import read_lesson
from cam16_explorer.documents.scenes import read_scene
from cam16_explorer.gui.dialogs.manual import anchor_of

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
MODULES = {"cam16": "cam16_explorer.cli", "cam16-explorer": "cam16_explorer"}


def examples(language):
    """The manual's blocks of code in this language."""
    blocks = []
    for page in PAGES:
        if page.name != "recipes.md":  # Those build on one another, and have tests of their own.
            blocks += re.findall(f"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)
    assert blocks
    return blocks


@pytest.mark.parametrize("code", examples("python"), ids=lambda code: f"{len(code)} characters")
def test_the_python_examples_run(code):
    namespace = {}
    exec(code, namespace)
    assert namespace["look"].Hc == "84B16R"


def run_command(line, folder):
    name, *arguments = shlex.split(line)
    command = [sys.executable, "-m", MODULES[name], *arguments]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, f"{line}\n{done.stderr}"
    return done.stdout


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("commands")


@pytest.fixture(scope="module")
def printed(folder):
    """Run the manual's commands in order. The result looks up the output of one by its words."""
    outputs = {}
    for line in "".join(examples("sh")).splitlines():
        outputs[line] = run_command(line, folder)

    def output_of(words):
        (line,) = [line for line in outputs if words in line]
        return outputs[line]

    return output_of


def first_row(text):
    """The numbers of the first color in a printed table, by their symbols."""
    _caption, header, row = text.splitlines()[:3]
    # The numbers are told by their four decimals, since a name may hold spaces.
    symbols = header.split()[1:]
    numbers = re.findall(r"-?\d+\.\d{4}", row)
    return {symbol: float(number) for symbol, number in zip(symbols, numbers, strict=False)}


def XYZ_of(css):
    return [100 * value for value in Color(css).convert("xyz-d65").coords()]


def reference_JCh(XYZ, conditions):
    """J, C and h by colour-science."""
    surround = colour.VIEWING_CONDITIONS_CAM16[conditions.surround]
    look = colour.XYZ_to_CAM16(
        XYZ,
        conditions.XYZ_w,
        conditions.L_A,
        conditions.Y_b,
        surround,
        discount_illuminant=conditions.D == 1,
    )
    return [look.J, look.C, look.h]


def test_the_first_command_prints_an_appearance_in_the_cinema(printed):
    row = first_row(printed('forward "#3366cc" --preset cinema'))
    expected = reference_JCh(XYZ_of("#3366cc"), cam.ViewingConditions.preset("cinema"))
    assert [row["J"], row["C"], row["h"]] == approx(expected, abs=1e-3)


def test_the_forward_command_prints_both_colors_as_json(printed):
    colors = json.loads(printed("--format json"))["colors"]
    for color, XYZ in zip(colors, [XYZ_of("#3366cc"), [19.31, 23.93, 10.14]], strict=True):
        expected = reference_JCh(XYZ, cam.ViewingConditions(surround="dim"))
        assert [color["J"], color["C"], color["h"]] == approx(expected, abs=1e-3)


def test_the_inverse_command_prints_a_stimulus_with_that_appearance(printed):
    row = first_row(printed("cam16 inverse"))
    conditions = cam.ViewingConditions(white="D50", L_A=127)
    assert reference_JCh([row["X"], row["Y"], row["Z"]], conditions) == approx(
        [50, 40, 270], abs=0.01
    )


def test_the_match_command_prints_a_stimulus_that_looks_the_same(printed):
    row = first_row(printed("cam16 match"))
    on_screen = reference_JCh(XYZ_of("#3366cc"), cam.ViewingConditions.preset("srgb"))
    in_print = reference_JCh(
        [row["X"], row["Y"], row["Z"]], cam.ViewingConditions.preset("print-p1")
    )
    assert in_print == approx(on_screen, abs=0.01)


def test_the_command_with_an_output_writes_the_table_there(printed, folder):
    assert printed("-o colors.csv") == ""
    rows = csv.DictReader((folder / "colors.csv").read_text("utf-8").splitlines())
    assert {row["name"]: row["hex"] for row in rows} == {"red": "#ff0000", "teal": "#008080"}


def test_the_convert_command_writes_colors_that_look_the_same(printed, folder):
    assert printed("cam16 convert") == ""
    variables = dict(re.findall(r"--(\w+): (.*);", (folder / "matched.css").read_text("utf-8")))
    assert list(variables) == ["red", "teal"]
    for name, value in variables.items():
        original = reference_JCh(XYZ_of(name), cam.ViewingConditions())
        matched = reference_JCh(XYZ_of(value), cam.ViewingConditions.preset("cinema"))
        assert matched == approx(original, abs=1)  # Hex is rounded to 8 bits.


def test_the_gamut_command_says_that_a_wider_space_holds_all_of_srgb(printed):
    assert "Display P3 holds 100% of sRGB." in printed("cam16 gamut display-p3")


@pytest.mark.usefixtures("printed")
def test_the_screenshot_command_writes_a_picture(folder):
    assert (folder / "window.png").read_bytes().startswith(b"\x89PNG")


def test_the_example_lesson_opens():
    (lesson,) = examples("toml")
    assert read_lesson(lesson.encode()).steps[0].after.scene.conditions.surround == "dark"


def test_the_example_scene_opens():
    (scene,) = examples("json")
    assert read_scene(scene.encode()).color.values == (50, 40, 270)


def test_the_examples_of_color_text_are_read():
    page = (ROOT / "docs" / "reference.md").read_text("utf-8")
    table = page.split("| Notation |")[1].split("\n\n")[0]
    texts = set(re.findall("`(.*?)`", table)) - {"#", "0x", "calc()"}
    assert len(texts) > 15
    assert all(cam.parse_color(text)[1] > 0 for text in texts)


@pytest.mark.skipif(not (ROOT / "resources").exists(), reason="the links lead into the checkout")
@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_link_to_a_heading_finds_it():
    for page in PAGES:
        for name, anchor in re.findall(r"\]\(([\w./-]*)#(.+?)\)", page.read_text("utf-8")):
            target = page.parent / name if name else page
            headings = re.findall("^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in map(anchor_of, headings), f"{page.name}: {name}#{anchor}"
