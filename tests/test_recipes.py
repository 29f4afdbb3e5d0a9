"""The recipes run from top to bottom, and give what other libraries give."""

import contextlib
import json
import re
from types import SimpleNamespace

import colour
import numpy as np
import pandas
import pytest
import tifffile
from pypdf import PdfReader
from pytest import approx

from tests.reference import BLUE, XYZ_of, cam16
from tests.test_docs import ROOT, run_command

pytestmark = pytest.mark.filterwarnings("ignore::colour.utilities.ColourRuntimeWarning")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("recipes")


@pytest.fixture(scope="module")
def made(folder):
    """The variables that the Python blocks leave behind."""
    namespace = {}
    page = (ROOT / "docs" / "recipes.md").read_text("utf-8")
    for language, code in re.findall(r"```(\w+)\n(.*?)```", page, re.S):
        if language == "python":
            with contextlib.chdir(folder):
                exec(code, namespace)
        else:
            for line in code.splitlines():
                run_command(line, folder)
    return SimpleNamespace(**namespace)


def test_the_table_and_the_workbook_have_the_grays_lightness(made, folder):
    D50 = 100 * colour.xy_to_XYZ([0.3457, 0.3585])
    expected = approx(colour.XYZ_to_CAM16(0.4 * D50, D50, 127.32, 20).J, abs=0.005)
    assert made.table.loc["gray", "J"] == expected
    workbook = pandas.read_excel(folder / "looks.xlsx", index_col="name")
    assert workbook.loc["gray", "J"] == expected
    assert workbook.loc["gray", "L*"] == approx(colour.lightness(40, "CIE 1976"))


def test_each_row_has_its_own_conditions(made):
    assert approx([cam16(BLUE, L_A=200)["M"], cam16(BLUE, "Dim", 2)["M"]]) == made.seen.M
    assert made.hunt == approx([cam16(BLUE, L_A=L_A)["M"] for L_A in (1, 10, 100, 1000)])


def test_the_command_and_the_library_give_the_grays_metamerism(made, folder):
    gray = json.loads((folder / "differences.json").read_text())["pairs"][0]
    assert [gray["metamerism"], made.split[0]] == approx([2.0337] * 2, abs=2e-4)
    assert [made.dE[0], made.dE00[0]] == approx([gray["dE"], gray["dE00"]])


def test_the_level_gray_does_not_shift(made, folder):
    shifts = pandas.read_csv(folder / "shifts.csv")["inconstancy"]
    assert [made.shift[0], shifts[0]] == approx([0, 0], abs=1e-9)
    assert min(made.shift[1], shifts[1]) > 0.5


def test_the_steps_are_even(made):
    look = colour.XYZ_to_CAM16(made.steps, XYZ_of("white"), 64 / np.pi / 5, 20)
    Jab = colour.JMh_CAM16_to_CAM16UCS(np.stack([look.J, look.M, look.h], axis=-1))
    assert np.diff(Jab, n=2, axis=0) == approx(0, abs=1e-9)


@pytest.mark.usefixtures("made")
def test_the_lookup_table_does_what_the_picture_command_does(folder):
    table = colour.io.read_LUT_IridasCube(folder / "tv-to-cinema.cube")
    pixel = tifffile.imread(folder / "clay-cinema.tif")[0, 0]
    assert 255 * table.apply([0.6, 0.4, 0.4]) == approx(pixel, abs=0.6)
    assert (folder / "prints" / "clay.png").exists()


@pytest.mark.usefixtures("made")
def test_the_figures_have_their_sizes(folder):
    assert PdfReader(folder / "plane.pdf").pages[0].mediabox.width == round(90 / 25.4 * 72)
    assert 'height="50mm"' in (folder / "spectrum.svg").read_text("utf-8")
