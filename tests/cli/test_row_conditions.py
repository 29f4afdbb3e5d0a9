"""A table whose rows state their own viewing conditions."""

import json
from pathlib import Path

import colour
import pytest
from pytest import approx

WHITES = {"D50": [0.3457, 0.3585], "A": [0.44758, 0.40745]}
ROWS = [("D50", 127, 20, "Average", False), ("A", 9.5, 10, "Dim", True)]
CONDITIONS = ["D50,127,20,average,auto", "A,9.5,10,dim,1"]


def reference(white, L_A, Y_b, surround, is_complete, XYZ=(20, 21, 12)):
    XYZ_w = 100 * colour.xy_to_XYZ(WHITES[white])
    induction = colour.VIEWING_CONDITIONS_CAM16[surround]
    look = colour.XYZ_to_CAM16(XYZ, XYZ_w, L_A, Y_b, induction, discount_illuminant=is_complete)
    return approx([look.Q, look.M, look.h], abs=0.01)


def looks(outcome):
    return [[color[symbol] for symbol in "QMh"] for color in outcome.colors]


def write(columns="X,Y,Z", cells="20,21,12", conditions="white,L_A,Y_b,surround,D"):
    lines = [f"{columns},{conditions}", *(f"{cells},{own}" for own in CONDITIONS)]
    Path("a.csv").write_text("\n".join(lines), "utf-8")


@pytest.mark.parametrize(
    "header",
    [
        "white,L_A,Y_b,surround,D",
        "White point,LA (cd/m²),Yb,Surround,D",
        "Reference white,Adapting luminance (cd/m2),Background,Surround,Degree of adaptation",
        "white,l_a,y_b,surround,d",
        "Illuminant,La,Y_b,surround,D",
    ],
)
def test_each_row_is_seen_under_its_own_conditions(cam16, header):
    write("x,y,z" if header.islower() else "X,Y,Z", conditions=header)
    outcome = cam16("convert a.csv --format json")
    assert looks(outcome) == [reference(*row) for row in ROWS]
    assert "Each row is seen under its own white, L_A, Y_b, surround and D." in outcome.err


def test_the_surround_may_be_given_as_its_three_factors(cam16):
    Path("a.csv").write_text(
        "X,Y,Z,LA,F,c,Nc\n20,21,12,9.5,0.9,0.59,0.9\n20,21,12,9.5,0.8,0.525,0.8\n"
    )
    outcome = cam16("convert a.csv --white A --format json")
    assert looks(outcome) == [reference("A", 9.5, 20, each, False) for each in ("Dim", "Dark")]


def test_a_column_that_sounds_like_a_condition_and_is_not_read_gets_a_warning(cam16):
    Path("a.csv").write_text("X,Y,Z,L_A,Room surround,Date\n20,21,12,9.5,dark,May\n")
    assert (
        "Warning: Not taken as viewing conditions: “Room surround”. " in cam16("convert a.csv").err
    )


def test_a_lone_column_of_conditions_counts(cam16):
    Path("a.csv").write_text("X,Y,Z,surround\n20,21,12,dim\n20,21,12,dark\n")
    outcome = cam16("convert a.csv --white A --la 9.5 --format json")
    assert looks(outcome) == [reference("A", 9.5, 20, each, False) for each in ("Dim", "Dark")]


def test_a_column_of_white_ink_is_no_condition(cam16):
    Path("a.csv").write_text("X,Y,Z,white\n20,21,12,0\n20,21,12,5000\n")
    assert "Not read as colors: column “white”" in cam16("convert a.csv").err


def test_a_white_may_be_three_columns_on_its_own_scale(cam16):
    Path("a.csv").write_text(
        "X,Y,Z,Xw,Yw,Zw,LA,Yb\n19.31,23.93,10.14,98.88,90,32.03,200,18\n19.01,20,21.78,95.05,100,108.88,318.31,20\n"
    )
    colors = cam16("convert a.csv --model ciecam02 --format json").colors
    assert [color["J"] for color in colors] == approx([48.0314, 41.7311], abs=1e-4)  # published


def test_lab_is_relative_to_each_rows_white(cam16):
    write("L*,a*,b*", "100,0,0")
    colors = cam16("convert a.csv --format json").colors
    assert [color["Z"] for color in colors] == approx([82.51, 35.58], abs=0.01)


def test_spectra_are_lit_by_each_rows_lamp(cam16):
    write("400,450,500,550,600,650,700", ",".join(["50"] * 7))
    colors = cam16("convert a.csv --format json").colors
    assert [color["Z"] for color in colors] == approx([82.51 / 2, 35.58 / 2], abs=0.02)


def test_an_appearance_is_inverted_under_each_rows_conditions(cam16):
    write("Q,M,h", "100,20,150")
    colors = cam16("convert a.csv --format json").colors
    for color, row in zip(colors, ROWS, strict=True):
        assert reference(*row, XYZ=[color[letter] for letter in "XYZ"]) == [100, 20, 150]


def test_a_flag_overrules_its_column_alone(cam16):
    write()
    outcome = cam16("convert a.csv --la 50 --format json")
    assert looks(outcome) == [reference(white, 50, *rest) for white, _, *rest in ROWS]
    assert "Your flags overrule the file's L_A in each row." in outcome.err


def test_a_row_with_an_impossible_condition_is_skipped_and_not_given_another(cam16):
    Path("a.csv").write_text("name,hex,L_A\na,red,10\nb,red,-3\nc,nocolor,30\nd,red,20\n")
    outcome = cam16("convert a.csv --format json")
    assert [(color["name"], color["L_A"]) for color in outcome.colors] == [("a", 10), ("d", 20)]
    assert (outcome.status, "line 3: L_A must be" in outcome.err) == (1, True)


@pytest.mark.parametrize("suffix", ["csv", "json", "xlsx"])
@pytest.mark.parametrize("kind", ["light", "surface"])
def test_an_export_reads_back_with_each_rows_conditions(cam16, suffix, kind):
    write()
    cam16(f"convert a.csv --as {kind} --add lab,ucs -o b.{suffix}")
    assert looks(cam16(f"convert b.{suffix} --format json")) == [reference(*row) for row in ROWS]


def test_each_row_is_matched_from_its_own_conditions(cam16):
    write()
    outcome = cam16("convert a.csv --to cinema --hold QMh --format json")
    assert looks(outcome) == [reference(*row) for row in ROWS]
    assert json.loads(outcome.out)["conditions"]["surround"] == "dark"


def test_an_empty_cell_is_filled_with_a_warning(cam16):
    Path("a.csv").write_text("hex,L_A\nred,200\nred,10\nred,\n")
    assert (
        "Warning: Rows whose L_A is empty are seen with: L_A 4.074." in cam16("convert a.csv").err
    )
