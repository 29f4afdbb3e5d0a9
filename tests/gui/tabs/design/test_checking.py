import re

import pytest
from coloraide import Color

from cam16_explorer.colorimetry.palette import Cell


def said(explorer, name):
    return explorer[name].accessibleDescription()


@pytest.mark.parametrize(
    ("color", "words"),
    [
        ("#767676", "4.54 : 1, passes AA;"),
        ("oklch(0.568 0 0)", "4.47 : 1, fails AA; #777777 on #ffffff"),
        ("oklch(62.3% 0.214 259.815)", "nearest hex: #2b7fff on #ffffff"),
        ("XYZ 475 500 545", "no display color"),
    ],
)
def test_contrast_is_that_of_the_hex_code(design, color, words):
    design.type("color", color)
    assert words in said(design, "contrast")


def test_the_ground_is_any_color_or_a_swatchs_name(three_rows):
    three_rows.type("contrast.ground", "navy")
    assert said(three_rows, "contrast").endswith("#30a46c on #000080")
    three_rows.type("contrast.ground", "Red-500")
    assert said(three_rows, "contrast").endswith("on #e5484d")
    three_rows.type("contrast.ground", "")
    assert said(three_rows, "contrast").endswith("on #ffffff")


def test_one_click_makes_the_selected_swatch_pass(three_rows):
    three_rows.click_swatch(0, 4)
    three_rows.choose("contrast.level", "AAA")
    three_rows.click("contrast.mend")
    code = three_rows.text("hex")
    assert 7 <= Color(code).contrast("white") < 7.1
    assert code[1:] in said(three_rows, "palette")
    assert not three_rows["contrast.mend"].isVisible()


def test_the_nearest_that_passes_never_replaces_a_key(design):
    design.add_rows("#f5a524")
    before = design.scene.palette
    design.click("contrast.mend")
    assert Color(design.text("hex")).contrast("white") >= 4.5
    assert (design.scene.palette, "stays #f5a524" in design.text("hint")) == (before, True)


def test_the_themes_copy_as_css_whose_accents_are_readable(three_rows):
    three_rows.click("themes.copy")
    light, dark = three_rows.clipboard.split("@media (prefers-color-scheme: dark)")
    assert "--accent-blue: #3366cc; /* blue-600 */" in light
    for block in (light, dark):
        ground, *others = re.findall(r"#\w{6}", block)
        text, on_accent, *accents = others
        assert (on_accent, len(accents)) == (ground, 3)
        assert min(Color(code).contrast(ground) for code in [text, *accents]) >= 4.5


def test_the_closest_pair_is_named_for_each_kind_of_vision(three_rows):
    lines = said(three_rows, "confusion").split("; ")
    assert [line.partition(":")[0] for line in lines] == [
        "Typical",
        "Protanopia",
        "Deuteranopia",
        "Tritanopia",
    ]
    assert "red, green" in lines[2]
    assert "blue, green" in lines[3]


def test_samples_can_be_compared_too(explorer):
    explorer.paste("a\t#e5484d\nb\t#3366cc\nc\t#30a46c")
    explorer.menu("tab.Design")
    assert "Deuteranopia: a, c" in said(explorer, "confusion")


def test_a_simulation_is_painted_and_announced_but_never_copied(three_rows):
    def copies():
        texts = []
        for name in ("themes.copy", "gradient.copy", "hex.copy"):
            three_rows.click(name)
            texts.append(three_rows.clipboard)
        return texts

    before = copies()
    three_rows.choose("vision.palette", "Seen with deuteranopia")
    assert (three_rows["vision"].isVisible(), three_rows.text("vision")) == (
        True,
        "Simulating deuteranopia",
    )
    plot = three_rows["palette"]
    corner = plot.figure.cell_area(Cell(0, 6), plot.area, 1).topLeft()
    x, y = (corner.x() + 6) / plot.area.width(), (corner.y() + 6) / plot.area.height()
    assert three_rows.pixel("palette", x, y) == "#006ccc"
    assert copies() == before
    three_rows.click("vision.severity", x=0.5)
    assert "deuteranomaly" in three_rows.text("vision")
    three_rows.click("vision.off")
    assert (three_rows["vision"].isVisible(), three_rows.pixel("palette", x, y)) == (
        False,
        "#3366cc",
    )


@pytest.mark.parametrize(
    ("tab", "name", "x", "y"),
    [("Samples", "samples.table", 0.02, 0.02), ("Image", "image", 0.8, 0.5)],
)
def test_the_samples_and_the_picture_are_simulated(explorer, tab, name, x, y):
    explorer.paste("#ff0000\n#00ff00")
    explorer.menu(f"tab.{tab}")
    explorer.menu("vision.tritan")
    tritan = explorer.pixel(name, x, y)
    explorer.menu("vision.protan")
    assert explorer.pixel(name, x, y) != tritan


def test_a_gradient_between_any_colors_copies_as_css(design):
    design.type_all(**{"gradient.start": "navy", "gradient.end": "oklch(80% 0.1 90)"})
    design.choose("gradient.way", "Round")
    design.click("gradient.copy")
    assert re.fullmatch(r"linear-gradient\(to right, #000080(, #\w{6}){20}\)", design.clipboard)
    assert design.clipboard.endswith(
        Color("oklch(80% 0.1 90)").convert("srgb").to_string(hex=True) + ")"
    )
