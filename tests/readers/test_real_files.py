import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.colorimetry.cie import XYZ_to_Lab
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.readers.base import Ambiguous
from tests.readers.reading import read, stimuli


@pytest.mark.parametrize(
    ("name", "count", "white", "first"),
    [
        ("ColorChecker.cie", 24, "D50", "Lab 37.99 13.56 14.06"),
        ("display_0_16.ti3", 3, (92.51826, 100, 110.0703), "XYZ 92.51826 100 110.0703"),
        ("lcd_CA410.txt", 602, (93.2, 100, 111.42), "XYZ 0.10691 0.10362 0.23458"),
        ("XRite_Digital_ColorChecker.txt", 10, "D65/10", 0.0069),
        ("BabelColor_CC_Avg30.txt", 24, None, 0.05475),
        ("colorchecker_n_ohta.csv", 24, None, 0.048),
        ("aqp_neutrals_colordata.csv", 55, "D65", "XYZ 70.54 74.53 79.75"),
        ("KonicaMinolta_CM26dG_excerpt.csv", 3, "D65/10", "XYZ 68.22 71.77 73.61"),
        ("XRite_sample.cxf", 144, "D50", "Lab 17.64167 1.076669 0.3338588"),
        ("nord.gpl", 16, None, "46 52 64"),
        ("Material.gpl", 275, None, "229 28 35"),
        ("nord.ase", 16, None, "46 52 64"),
        ("solarized.ase", 26, None, "lab(15 -12 -12)"),
        ("figma-sds.color.tokens.json", 90, None, "#0c0c0d"),
    ],
)
def test_a_real_file_gives_its_colors_and_its_white(public_data, name, count, white, first):
    imported = read((public_data / "files" / name).read_bytes())
    assert (len(imported.samples), imported.skipped) == (count, [])
    assert imported.white == (approx(white, abs=0.01) if isinstance(white, tuple) else white)
    if isinstance(first, float):
        assert imported.samples.spectrum(0)[0] == first
    else:
        vc = cam.ViewingConditions(imported.white or "D65")
        assert stimuli(imported)[0] == approx(cam.parse_color(first, vc), abs=0.01)


def test_a_real_file_without_column_names_is_a_question(public_data):
    data = (public_data / "files" / "colorburst0.txt").read_bytes()
    with pytest.raises(Ambiguous):
        read(data)


def test_a_real_file_without_column_names_is_read_from_the_given_columns(public_data):
    data = (public_data / "files" / "colorburst0.txt").read_bytes()
    imported = read(data, space="Lab", columns=("5", "6", "7"))
    assert len(imported.samples) == 84
    assert XYZ_to_Lab(stimuli(imported)[0], white_from("D50").XYZ) == approx([95.68, 0.76, -10.88])


@pytest.mark.parametrize(
    ("name", "count", "first"),
    [
        ("CMP_Digital_Target-4.cie", 570, "XYZ 19.991 14.120 27.886"),
        ("avantes_export.ttt", 1, "XYZ 12.58 11.21 5.52"),
        ("catppuccin-palette.json", 168, "#dc8a78"),
        ("color-modifier-references.tokens.json", 12, "#ffffff"),
        ("globals.css", 38, "#ffffff"),
        ("tailwind-theme.css", 288, "oklch(97.1% 0.013 17.38)"),
        ("android_colors_xml.xml", 16, "#ffffff"),
        ("arne-v20-16.aco", 16, "#000000"),
        ("Ascend.swatches", 24, "#32327c"),
        ("lospec500.txt", 42, "#10121c"),
        ("libreoffice.soc", 32, "#106802"),
        ("KDE40.colors", 40, "#000000"),
    ],
)
def test_a_real_file_of_another_format_gives_all_its_colors(public_data, name, count, first):
    imported = read((public_data / "more-files" / name).read_bytes())
    assert (len(imported.samples), imported.skipped) == (count, [])
    assert stimuli(imported)[0] == approx(cam.parse_color(first), abs=0.01)
