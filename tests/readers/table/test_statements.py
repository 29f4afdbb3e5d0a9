import colour
import pytest
from coloraide import Color as Aide
from pytest import approx

from cam16_explorer.readers.base import Ambiguous
from tests.readers.reading import read, stimuli, told, warnings_of

LAB = "\nname,L,a,b\ntile,45,30,15\n"


@pytest.mark.parametrize(
    ("content", "white"),
    [
        ("Illuminant: F02" + LAB, "FL2"),
        ("Illuminant,TL84\nObserver,10°" + LAB, "FL11/10"),
        ("Ill/Obs: A/10" + LAB, "A/10"),
        ("Measured under C/2, at 10 °C" + LAB, "C"),
        ("Illuminant: LED-B1" + LAB, "LED-B1"),
        ("Illuminant: 5000 K\nObserver: CIE 1964" + LAB, "5000K/10"),
        ("Observer: 10 degrees" + LAB, "D65/10"),
        ("Observer: the night shift\nIlluminant: none" + LAB, None),
        (LAB + "\nIlluminant/Observer: A/10", "A/10"),
        ("Directional (10 degree) geometry" + LAB, None),
        (",D65/10°,,,A/10°,,\nname,L*,a*,b*,L*,a*,b*\ntile,45,30,15,46,31,16", "D65/10"),
        ("Plan A, 10 tiles" + LAB, None),
        ("Shade report - light source TL84, 10 deg" + LAB, "FL11/10"),
        ("Light source A, 10 deg" + LAB, "A/10"),
        ("TL84 10 Deg" + LAB, "FL11/10"),
        ("F11, 10°" + LAB, "FL11/10"),
        ("Panel A, 10°" + LAB, None),
        ("Light source halogen, 10 deg incidence" + LAB, None),
        ("Batch F2, 10 °C" + LAB, None),
        ("L* (D50/10°),a* (D50/10°),b* (D50/10°)\n45,30,15", "D50/10"),
        ("L*,a*,b*,Ill/Obs\n45,30,15,D65/10", "D65/10"),
    ],
)
def test_a_stated_illuminant_and_observer_are_honored(content, white):
    assert read(content).white == white


@pytest.mark.parametrize(
    ("content", "choice", "words"),
    [
        ("Illuminant: Booth 3" + LAB, "white", "Booth 3"),
        ("From D50 to D65" + LAB, "white", "D50 or D65"),
        ("Illuminant: D65\nObserver: CIE 2015" + LAB, "white", "2015"),
        ("L*(U35),a*(U35),b*(U35)\n45,30,15", "white", "U35"),
        ("L,a,b,Illuminant\n45,30,15,Xenon", "white", "Xenon"),
        ("L,a,b,Observer\n45,30,15,2\n45,30,15,10", "white", "10° or 2°"),
        ("Color Scale: Rdab" + LAB, "space", "Rdab"),
        ("HunterLab export" + LAB, "space", "HunterLab"),
        ("L,a,b,Scale\n45,30,15,Hunter Lab\n45,30,15,CIELAB", "space", "CIELAB or Hunter"),
        ("Color space: Studio 7\nR,G,B\n51,102,204", "space", "Studio 7"),
    ],
)
def test_a_statement_that_is_not_known_is_a_question(content, choice, words):
    with pytest.raises(Ambiguous, match=words) as question:
        read(content)
    assert question.value.choice == choice


def test_spectra_need_no_illuminant_so_an_unknown_one_is_only_a_warning():
    spectrum = "".join(f"{nm},0.5\n" for nm in range(400, 701, 20))
    assert "Booth 3" in warnings_of(read("Illuminant: Booth 3\nnm,Reflectance\n" + spectrum))


@pytest.mark.parametrize(
    ("content", "choices"),
    [
        ("Color Scale: Hunter Lab" + LAB, {}),
        ("L(Hunter),a(Hunter),b(Hunter)\n45,30,15", {}),
        ("L,a,b,Scale\n45,30,15,Hunter Lab", {}),
        (LAB, {"space": "HunterLab"}),
    ],
)
def test_hunter_lab_is_not_cielab(content, choices):
    D65 = colour.TVS_ILLUMINANTS_HUNTERLAB["CIE 1931 2 Degree Standard Observer"]["D65"]
    expected = colour.Hunter_Lab_to_XYZ([45, 30, 15], D65.XYZ_n, D65.K_ab)
    assert stimuli(read(content, **choices))[0] == approx(expected, abs=0.02)


def test_stars_say_cielab_whoever_made_the_instrument():
    assert stimuli(read("HunterLab export\nL*,a*,b*\n50,0,0"))[0, 1] == approx(18.42, abs=0.01)


@pytest.mark.parametrize(
    ("content", "color"),
    [
        ("Color space: Adobe RGB (1998)\nR,G,B\n51,102,204", "color(a98-rgb .2 .4 .8)"),
        ("Values in Display P3\nR,G,B\n51,102,204", "color(display-p3 .2 .4 .8)"),
        ("Adobe themes of 2020\nR,G,B\n51,102,204", "#3366cc"),
        ("R (16 bit),G (16 bit),B (16 bit)\n0,0,255", "color(srgb 0 0 0.0038911)"),
        ("R (0-1),G (0-1),B (0-1)\n1,0,0", "red"),
        ("Color space: OKLCh\nL,C,h\n0.53,0.17,262", "oklch(0.53 0.17 262)"),
        ("oklab_l,oklab_a,oklab_b\n0.53,0,-0.1", "oklab(0.53 0 -0.1)"),
    ],
)
def test_a_stated_space_and_range_are_honored(content, color):
    expected = Aide(color).convert("xyz-d65").coords()
    assert stimuli(read(content))[0] / 100 == approx(expected, abs=1e-6)


def test_an_observer_that_the_file_does_not_state_is_called_assumed():
    summary = told(read("Illuminant: D65" + LAB))
    assert "From the file: The white, D65, is stated in the file." in summary
    assert "Assumed: The file states no observer" in summary
    assert "no observer" not in told(read("Illuminant: D65/2" + LAB))


def test_a_chosen_white_for_another_observer_than_its_rows_gets_a_warning():
    table = "Ill/Obs,L*,a*,b*\nD65/10,25,3,-25\nA/10,23,-2,-28\n"
    assert "give A/10" in warnings_of(read(table, white="A"))
    assert not warnings_of(read(table, white="A/10"))
    assert not warnings_of(read(table + "A/2,24,-1,-27\n", white="A"))
