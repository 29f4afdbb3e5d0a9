from pathlib import Path

import colour
from coloraide import Color
from pytest import approx

from tests.analysis.test_lamp_change import CHART, NM
from tests.reference import BLUE
from tests.reference import cam16 as reference_look


def test_added_columns_come_last_and_agree_with_other_libraries(cam16):
    (color,) = cam16(f"forward '{BLUE}' --add ucs,lab --format json").colors
    Jab = colour.JMh_CAM16_to_CAM16UCS([reference_look(BLUE)[symbol] for symbol in "JMh"])
    assert list(color)[-7:] == ["status", "J_ucs", "a_ucs", "b_ucs", "L*", "a*", "b*"]
    assert list(color.values())[-6:] == approx([*Jab, *Color(BLUE).convert("lab-d65").coords()])


def test_added_lab_does_not_change_what_an_export_reads_back_as(cam16):
    cam16("forward 'XYZ 19.31 23.93 10.14' --preset cie159 --add lab -o a.csv")
    (color,) = cam16("convert a.csv --model ciecam02 --format json").colors
    assert (color["Y"], color["J"]) == approx((23.93, 48.0314), abs=1e-4)


def test_inconstancy_comes_with_its_lamps_and_its_formula(cam16):
    Path("a.csv").write_text(f"{','.join(map(str, NM))}\n{','.join(map(str, CHART[0]))}\n")
    outcome = cam16("convert a.csv --space spectra --white A --add inconstancy --format json")
    assert outcome.colors[0]["inconstancy"] == approx(2.500, abs=0.001)
    assert "under D65 against itself under A" in outcome.out


def test_a_color_without_a_spectrum_has_no_inconstancy(cam16):
    Path("a.txt").write_text("#3366cc\n#ff0000\n")
    assert "needs measured reflectance" in cam16("convert a.txt --add inconstancy").err


def test_ciecam16_warns_of_a_color_above_white(cam16):
    assert "much too light" in cam16("forward 'XYZ 475 500 545' --model ciecam16").err
    assert cam16("forward white --model ciecam16").err == ""
