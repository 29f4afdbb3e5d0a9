import json
import struct

import numpy as np
import pytest
import tinycss2
from coloraide import Color
from hypothesis import given
from hypothesis import strategies as st

from cam16_explorer.analysis.design import rows
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.scene import Scene
from cam16_explorer.text.palette_colors import css_color
from cam16_explorer.writers.listing import Entry, Listing, listing_of_palette, path_of
from cam16_explorer.writers.registry import PALETTE_FORMATS, color_losses
from tests.readers.reading import hexes, read
from tests.reference import XYZ_of

KEYS = {"Brand blue": "#3366cc", "a.{b} */": "#e5484d"}
PALETTE = rows.with_named_colors(
    Scene(), list(KEYS), np.array([XYZ_of(code) for code in KEYS.values()])
).palette
CODES = [screen_hex(color) for row in PALETTE.rows for color in row.colors]


def written(key, notation="hex", palette=PALETTE):
    return PALETTE_FORMATS[key].content(listing_of_palette(palette, notation))


def declarations(css):
    (rule,) = tinycss2.parse_stylesheet(css.decode(), skip_comments=True, skip_whitespace=True)
    parsed = tinycss2.parse_declaration_list(rule.content, skip_comments=True, skip_whitespace=True)
    return {each.name: tinycss2.serialize(each.value).strip() for each in parsed}


@pytest.mark.parametrize("key", PALETTE_FORMATS)
@pytest.mark.parametrize("notation", ["hex", "oklch"])
def test_every_format_reads_back_with_the_same_codes(key, notation):
    assert hexes(read(written(key, notation))) == CODES


def test_css_has_the_users_names():
    variables = declarations(written("css"))
    assert (variables["--Brand-blue-600"], variables["--a-b-500"]) == ("#3366cc", "#e5484d")


def test_a_tailwind_theme_has_color_variables_in_a_theme_block():
    css = written("tailwind", "oklch")
    assert b"@theme {" in css
    value = declarations(css)["--color-Brand-blue-600"]
    assert value.startswith("oklch(")
    assert Color(value).convert("srgb").to_string(hex=True) == "#3366cc"


def test_tokens_are_nested_by_row():
    value = json.loads(written("tokens"))["Brand-blue"]["600"]["$value"]
    assert value == {"colorSpace": "srgb", "components": [0.2, 0.4, 0.8], "hex": "#3366cc"}


def test_a_token_with_the_name_of_a_group_becomes_its_root():
    entries = [Entry(name, path_of(name), XYZ_of("red"), 0.5) for name in ("sea", "sea.gray 1.5")]
    sea = json.loads(PALETTE_FORMATS["tokens"].content(Listing(entries, "")))["sea"]
    assert sorted(sea) == ["$root", "gray-1-5"]
    assert sea["$root"]["$value"]["alpha"] == 0.5


def test_an_adobe_file_has_a_group_for_each_row():
    data = written("ase")
    assert struct.unpack_from(">4sHHIH", data) == (b"ASEF", 1, 0, 24, 0xC001)
    assert (
        "Brand blue 600\0".encode("utf-16-be") + b"RGB " + struct.pack(">3f", 0.2, 0.4, 0.8) in data
    )


def test_hex_for_a_key_outside_srgb_is_marked_and_oklch_keeps_it():
    XYZ = XYZ_of("oklch(62.3% 0.214 259.815)")
    palette = rows.with_key(Scene(), "blue", tuple(XYZ)).palette
    assert b"#2b7fff; /* the nearest to" in written("css", "hex", palette)
    assert "1 color outside sRGB" in color_losses("css", XYZ[None], "hex")[0]
    assert b"oklch(0.623 0.214 259.81" in written("css", "oklch", palette)


@given(st.lists(st.sampled_from([0, 255]) | st.integers(0, 255), min_size=3, max_size=3))
def test_oklch_has_the_digits_that_keep_the_hex_code(levels):
    code = f"#{bytes(levels).hex()}"
    text = css_color(XYZ_of(code), "oklch")
    assert Color(text).convert("srgb").clip().to_string(hex=True) == code
