import csv
import json
from pathlib import Path

import colour
import numpy as np
import openpyxl
import pytest
from coloraide import Color
from pytest import approx

from tests.reference import cam16 as reference_look

FIRST = {"sea": "#3366cc", "rust": "#b7410e", "=moss": "#8a9a5b", "gone": "#000000"}
SECOND = {"=Moss": "#8a9a60", "new": "#ffffff", "sea": "#3a66cc", "rust": "#b04515"}
PAIRS = [
    (FIRST["sea"], SECOND["sea"]),
    (FIRST["rust"], SECOND["rust"]),
    (FIRST["=moss"], SECOND["=Moss"]),
]


def distance(first, second):
    JMh = [[reference_look(css)[symbol] for symbol in "JMh"] for css in (first, second)]
    return float(colour.difference.delta_E_CAM16UCS(*colour.JMh_CAM16_to_CAM16UCS(JMh)))


@pytest.fixture(autouse=True)
def _two_sets(cam16):
    for name, colors in (("a.csv", FIRST), ("b.csv", SECOND)):
        Path(name).write_text("name,hex\n" + "".join(f"{n},{code}\n" for n, code in colors.items()))


def test_pairs_go_by_name_and_have_both_differences(cam16):
    pairs = json.loads(cam16("diff a.csv b.csv --format json").out)["pairs"]
    assert [pair["name"] for pair in pairs] == ["sea", "rust", "=moss"]
    assert [pair["dE"] for pair in pairs] == approx([distance(*pair) for pair in PAIRS])
    expected = [Color(first).delta_e(second, method="2000") for first, second in PAIRS]
    assert [pair["dE00"] for pair in pairs] == approx(expected)


def test_the_statistics_are_those_of_the_pairs(cam16):
    result = json.loads(cam16("diff a.csv b.csv --format json").out)
    low, middle, high = sorted(distance(*pair) for pair in PAIRS)
    expected = [(low + middle + high) / 3, middle + 0.9 * (high - middle), high]
    assert [result["mean"], result["p95"], result["max"]] == approx(expected)


def test_the_unpaired_are_named(cam16):
    outcome = cam16("diff a.csv b.csv")
    assert outcome.status == 1
    assert "Unpaired in a.csv: “gone”.\nUnpaired in b.csv: “new”." in outcome.err


@pytest.mark.parametrize(
    ("first", "second", "flags"),
    [
        ("#3366cc\n#ff0000\n", "#ff0000\n#ff0000\n", ""),
        ("name,hex\na,#3366cc\nb,red\n", "name,hex\nc,red\nd,red\n", ""),
        ("name,hex\na,#3366cc\nb,red\n", "name,hex\nb,red\na,red\n", "--by-order"),
    ],
    ids=["codes for names", "other names", "as asked"],
)
def test_without_shared_names_pairs_go_by_order(cam16, first, second, flags):
    Path("a.csv").write_text(first)
    Path("b.csv").write_text(second)
    outcome = cam16(f"diff a.csv b.csv --format json {flags}")
    dE = [pair["dE"] for pair in json.loads(outcome.out)["pairs"]]
    assert (outcome.status, dE) == (0, approx([distance("#3366cc", "red"), 0]))


def test_named_sets_that_share_no_name_get_a_warning_and_show_both_names(cam16):
    Path("b.csv").write_text("name,hex\nA1,red\n")
    outcome = cam16("diff a.csv b.csv")
    assert ("share no name" in outcome.err, "sea → A1" in outcome.out) == (True, True)


@pytest.mark.parametrize(("lamp", "count"), [("D65", 0), ("A", 1)])
def test_relit_hex_codes_are_called_estimates(cam16, lamp, count):
    result = json.loads(cam16(f"diff a.csv b.csv --as surface --white {lamp} --format json").out)
    assert sum("estimates" in warning for warning in result["warnings"]) == count


@pytest.mark.parametrize(
    ("second", "is_warned"), [("#00f #ff0 #f00 #0f0", True), ("#e00 #0e0 #00e #ee0", False)]
)
def test_unnamed_sets_in_another_order_get_a_warning(cam16, second, is_warned):
    Path("a.txt").write_text("#f00\n#0f0\n#00f\n#ff0\n")
    Path("b.txt").write_text(second.replace(" ", "\n"))
    assert ("most pairs are far apart" in cam16("diff a.txt b.txt").err) == is_warned


def test_a_repeated_name_pairs_in_its_order(cam16):
    Path("a.csv").write_text("name,hex\ngray,#111111\ngray,#888888\n")
    assert json.loads(cam16("diff a.csv a.csv --format json").out)["max"] == 0


def test_a_pair_outside_the_model_is_null_and_not_in_the_statistics(cam16):
    Path("a.csv").write_text("name,X,Y,Z\na,0,0,10\nb,20,20,20\n")
    outcome = cam16("diff a.csv a.csv --format json")
    result = json.loads(outcome.out, parse_constant=pytest.fail)
    assert (outcome.status, result["pairs"][0]["dE"], result["mean"]) == (1, None, 0)


def test_lab_without_a_white_is_read_under_the_first_files(cam16):
    Path("a.csv").write_text("Illuminant: D50\nname,L*,a*,b*\nx,50,2.6772,-79.7751\n")
    Path("b.csv").write_text("name,L*,a*,b*\nx,50,0,-82.7485\n")
    (pair,) = json.loads(cam16("diff a.csv b.csv --format json").out)["pairs"]
    assert pair["dE00"] == approx(2.0425, abs=5e-5)  # the first pair of Sharma, Wu and Dalal


def test_sets_under_different_whites_get_a_warning(cam16):
    Path("b.csv").write_text("Illuminant: D50\nname,L*,a*,b*\nsea,45,19,-58\n")
    assert "Warning: Its white is D50, but the adopted one is D65" in cam16("diff a.csv b.csv").err


def test_spectra_have_their_metamerism_with_its_lamps(cam16):
    nm = np.arange(380, 781, 5)
    for name, ripple in (("a.csv", 0), ("b.csv", 0.1)):
        values = 0.4 + ripple * np.sin(2 * np.pi * (nm - 400) / 100)
        Path(name).write_text(f"name,{','.join(map(str, nm))}\ngray,{','.join(map(str, values))}\n")
    result = json.loads(cam16("diff a.csv b.csv --white A --format json").out)
    assert result["pairs"][0]["metamerism"] == approx(2.0337, abs=0.002)
    assert "under A, once its mismatch under D65" in result["metamerism_method"]


def test_a_users_text_stays_text_in_both_kinds_of_spreadsheet(cam16):
    cam16("diff a.csv b.csv -o d.csv")
    cam16("diff a.csv b.csv -o d.xlsx")
    rows = list(csv.DictReader(Path("d.csv").read_text("utf-8").splitlines()))
    assert [row["name"] for row in rows] == ["sea", "rust", "'=moss", "gone", ""]
    assert rows[2]["second_name"] == "'=Moss"
    cell = openpyxl.load_workbook("d.xlsx")["Pairs"]["A4"]
    assert (cell.value, cell.data_type) == ("=moss", "s")


def test_writing_over_the_second_file_keeps_it(cam16):
    before = Path("b.csv").read_text()
    cam16("diff a.csv b.csv -o b.csv")
    assert Path("b.original.csv").read_text() == before


@pytest.mark.parametrize("kind", ["light", "surface"])
@pytest.mark.parametrize("batch", ["name,L*,a*,b*\nx,42,45,28\n", "name,color\nx,Lab 42 45 28\n"])
def test_the_first_files_white_is_used_under_another_lamp_too(cam16, batch, kind):
    Path("a.csv").write_text("Illuminant: D50\nname,L*,a*,b*\nx,42,45,28\n")
    Path("b.csv").write_text(batch)
    outcome = cam16(f"diff a.csv b.csv --white A --as {kind} --format json")
    assert json.loads(outcome.out)["max"] == approx(0, abs=1e-9)
    assert "the first set's white was used: D50" in outcome.err


@pytest.mark.parametrize(
    ("standard", "words"),
    [
        ("Illuminant: D50\nname,L*,a*,b*\nx,42,45,28\n", "read under D50, but the second under A"),
        ("name,L*,a*,b*,white,L_A\nx,42,45,28,D50,9\ny,9,0,0,A,9\n", "have their own whites"),
    ],
)
def test_the_result_says_that_the_whites_differ_even_if_the_seconds_is_adopted(
    cam16, standard, words
):
    Path("a.csv").write_text(standard)
    Path("b.csv").write_text("Illuminant: A\nname,L*,a*,b*\nx,42,45,28\n")
    (warning,) = json.loads(cam16("diff a.csv b.csv --preset tungsten --format json").out)[
        "warnings"
    ]
    assert words in warning
