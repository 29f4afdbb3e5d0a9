import json

import pytest
from coloraide import Color as Aide
from pytest import approx

from tests.readers.builders import aco_file, riff_colors, riff_file
from tests.readers.examples import zipped
from tests.readers.reading import by_name, hexes, read, stimuli, warnings_of

SEA = (0x3333, 0x6666, 0xCCCC, 0)


def XYZ_of(text):
    return approx([100 * value for value in Aide(text).convert("xyz-d65").coords()], abs=0.02)


@pytest.mark.parametrize(
    ("versions", "name"), [((1,), "#3366cc"), ((2,), "sea é"), ((1, 2), "sea é")]
)
def test_photoshop_swatches_are_read_once_in_either_version(versions, name):
    assert by_name(read(aco_file(("sea é", 0, SEA), versions=versions))) == {name: "#3366cc"}


@pytest.mark.parametrize(
    ("space", "values", "color"),
    [
        (1, (round(65535 * 220 / 360), round(65535 * 0.75), round(65535 * 0.8), 0), "#3366cc"),
        (7, (4500, 1900, -5800, 0), "lab(45 19 -58)"),
        (8, (10000, 0, 0, 0), "black"),
    ],
)
def test_photoshop_swatches_in_hsb_lab_and_gray(space, values, color):
    assert stimuli(read(aco_file(("a", space, values))))[0] == XYZ_of(color)


def test_the_flags_of_a_riff_palette_are_not_alpha():
    imported = read(riff_file(riff_colors(b"\x33\x66\xcc", b"\0\0\0")))
    assert (hexes(imported), warnings_of(imported)) == (["#3366cc", "#000000"], "")


def test_procreate_colors_are_in_the_profile_that_they_name():
    red = {"hue": 0, "saturation": 1, "brightness": 1}
    palette = {
        "colorProfiles": [{"hash": "p", "iccName": "Display P3"}, {"hash": "q", "iccName": "SWOP"}],
        "swatches": [red, red | {"colorProfile": "p"}, red | {"colorProfile": "q"}],
    }
    imported = read(zipped({"Swatches.json": json.dumps(palette)}))
    assert stimuli(imported).tolist() == [XYZ_of("red"), XYZ_of("color(display-p3 1 0 0)")]
    assert "SWOP" in imported.skipped[0]


def test_android_has_alpha_first_and_follows_references():
    imported = read(
        '<resources><color name="link">@color/sea</color><color name="sea">#803366CC</color>'
        '<item type="color" name="short">#F36C</item><color name="w">@android:color/white</color>'
        "</resources>"
    )
    assert hexes(imported) == ["#3366cc"] * 3 + ["#ffffff"]


@pytest.mark.parametrize(
    ("content", "is_guess"),
    [
        (";paint.net Palette File\nFF3366CC\n", False),
        ("; mine\nFF3366CC\n", True),
        ("3366CCFF\n", True),
    ],
)
def test_eight_bare_hex_digits_have_alpha_where_the_format_or_the_digits_say(content, is_guess):
    imported = read(content)
    assert (hexes(imported), bool(warnings_of(imported))) == (["#3366cc"], is_guess)


def test_a_figma_alias_is_resolved_in_its_own_mode():
    black, white = {"r": 0, "g": 0, "b": 0}, {"r": 1, "g": 1, "b": 1}
    alias = {"type": "VARIABLE_ALIAS", "id": "bg"}
    modes = [{"modeId": "1", "name": "Light"}, {"modeId": "2", "name": "Dark"}]
    variables = {
        "bg": {"id": "bg", "name": "bg", "valuesByMode": {"1": white, "2": black}},
        "card": {"id": "card", "name": "card", "valuesByMode": {"1": alias, "2": alias}},
    }
    document = {"meta": {"variableCollections": {"c": {"modes": modes}}, "variables": variables}}
    colors = by_name(read(json.dumps(document)))
    assert (colors["Light/card"], colors["Dark/card"]) == ("#ffffff", "#000000")


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("module.exports = {theme: {extend: {colors: {sea: {500: '#36c'}}}}}", "sea.500"),
        ("module.exports = {colors: {sea: 'rgb(51 102 204 / <alpha-value>)'}}", "sea"),
        ("// '#f00'\nexport const sea: string = `rgb(51 102 204)`; /* '#0f0' */", "sea"),
        ("val Sea = Color(0xFF3366CC)", "Sea"),
        ('val sea = Color.parseColor("#FF3366CC")', "sea"),
        ("static const Color sea = Color.fromARGB(255, 51, 102, 204);", "sea"),
        ("static let sea = UIColor(red: 51/255, green: 0.4, blue: 0.8, alpha: 1)", "sea"),
        ("static let sea = Color(.sRGB, red: 0.2, green: 0.4, blue: 0.8)", "sea"),
        ("static final Color SEA = new Color(51, 102, 204);", "SEA"),
        ('static let sea = Color(hex: "3366CC")', "sea"),
        ("static let sea = Color(.sRGBLinear, red: 0.0331, green: 0.1329, blue: 0.6038)", "sea"),
        ("import QtQuick\nproperty color sea: Qt.rgba(0.2, 0.4, 0.8, 1)", "sea"),
        ("const el = document.querySelector('#add'), sea = '#36c'", "sea"),
        ('local M = {\n  sea = "#3366cc", -- was "#ff0000"\n}', "M.sea"),
        ("const SEA_BLUE = (51, 102, 204), SIZE = (1, 2, 3), MASK = '#'; // '#fff'", "SEA_BLUE"),
        ("#define SEA 0x3366CC", "SEA"),
        ("import os\nos.abort()  # it's not run\nBLUES = ['#3366cc']", "BLUES.1"),
    ],
)
def test_a_literal_in_source_code_is_read_with_its_name(content, name):
    assert by_name(read(content)) == {name: "#3366cc"}


def test_a_constructor_whose_arguments_are_not_rgb_is_skipped():
    imported = read("let a = Color(hue: 0.2, saturation: 0.4, brightness: 0.8)\nlet b = '#36c'")
    assert (hexes(imported), imported.skipped[0][:10]) == (["#3366cc"], "line 1 (a)")


def test_whole_channels_up_to_1_are_shares_as_in_game_engines():
    red = read("var red = new Color(1, 0, 0);")
    assert hexes(red) == ["#ff0000"]
    assert "not as 1 of 255" in warnings_of(red)


def test_eight_digits_that_all_start_with_ff_have_alpha_first_outside_css():
    codes = ["#ff2196f3", "#fffafafa", "#ffd32f2f"]
    assert hexes(read(json.dumps(codes))) == ["#2196f3", "#fafafa", "#d32f2f"]
    assert hexes(read("".join(f"--c{code[3:]}: {code};" for code in codes)))[0] == "#ff2196"


def test_an_xcode_color_set_is_in_the_space_that_it_states():
    components = {"red": "0x33", "green": "102", "blue": "0.800", "alpha": "1.000"}
    color_set = {"colors": [{"color": {"color-space": "display-p3", "components": components}}]}
    assert stimuli(read(json.dumps(color_set)))[0] == XYZ_of("color(display-p3 .2 .4 .8)")
