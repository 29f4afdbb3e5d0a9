import json

import pytest
from pytest import approx

from tests import devices

P3 = "0.68,0.32,0.265,0.69,0.15,0.06"


def figures(outcome):
    assert outcome.status == 0, outcome.err
    return json.loads(outcome.out, parse_constant=pytest.fail)


def test_a_volume_comes_with_its_conditions(cam16):
    printed = figures(cam16("gamut srgb --format json"))
    assert printed["volume"] == approx(201_926, rel=0.002)  # by a count through colour-science
    assert (printed["space"], printed["conditions"]["white"]) == ("CAM16-UCS", "D65")


def test_the_overlap_is_a_share_of_the_second(cam16):
    printed = figures(cam16("gamut srgb --against display-p3 --format json"))
    assert printed["overlap"] == approx(printed["volume"] / printed["against"]["volume"], abs=0.003)
    assert figures(cam16("gamut display-p3 --against srgb --format json"))["overlap"] == 1


def test_the_text_says_which_holds_which(cam16):
    out = cam16("gamut display-p3 --against srgb --la 16").out
    assert "Display P3 holds 100% of sRGB." in out
    assert "16 cd/m²" in out


def test_typed_primaries_are_their_space(cam16):
    typed, named = (figures(cam16(f"gamut {text} --format json")) for text in (P3, "display-p3"))
    assert typed["volume"] == approx(named["volume"])


def test_a_file_is_the_gamut_of_a_status(cam16, tmp_path):
    (tmp_path / "Press.icc").write_bytes(devices.press_profile())
    colors = cam16("forward gray blue --gamut Press.icc --format json").colors
    assert [color["status"] for color in colors] == ["in Press", "outside Press"]


def test_the_output_does_not_replace_the_profile_that_was_read(cam16, tmp_path):
    (tmp_path / "press.txt").write_text(devices.press_chart())
    cam16("gamut press.txt --format text -o press.txt")
    assert (tmp_path / "press.original.txt").read_text() == devices.press_chart()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("gamut cmyk", "Unknown gamut 'cmyk'"),
        ("gamut missing.icc", "missing.icc gives no gamut"),
        ("gamut 0.64,0.33,0.3", "These are 3"),
        ("gamut 0.1,0.1,0.2,0.2,0.3,0.3", "along one line"),
        (f"gamut {P3},0.1,0.6", "white"),
        ("gamut srgb -o figures.css", "text or json"),
    ],
)
def test_bad_input_names_its_cause(cam16, line, words):
    outcome = cam16(line)
    assert (outcome.status, outcome.out) == (2, "")
    assert words in outcome.err
