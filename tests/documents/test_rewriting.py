import json
import struct

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cam16_explorer.appearance.models import model_for
from cam16_explorer.documents.rewriting.rewrite import rewritten
from cam16_explorer.documents.scenes import read_scene, scene_text
from cam16_explorer.scene import Scene
from tests.readers.reading import by_name, hexes, read
from tests.reference import XYZ_of

CSS = """\
/* Brand: --sea: #000 */
:root {
  --sea: #3366CC; /* the logo */
  --veil: rgba(0, 0, 0, 0.05);
  --gap: 4px;
  --link: var(--sea);
  --card: 210 40% 98%;
}
.dark { --card: 0 0% 0%; }
a { color: var(--sea); background: hsl(var(--card)); }
"""
TOKENS = """\
{
  // The brand
  "color": {
    "$type": "color",
    "sea": {"$value": "#3366cc", "$description": "The logo"},
    "veil": {
      "$value": {"colorSpace": "srgb", "components": [0, 0, 0], "alpha": 0.05, "hex": "#000000"}
    },
    "link": {"$value": "{color.sea}"}
  },
  "gap": {"$type": "dimension", "$value": {"value": 4.0, "unit": "px"}}
}
"""
GPL = "GIMP Palette\nName: Mine\nColumns: 2\n# note\n 51 102 204\tsea\n  0   0   0\tveil\n255 136   0\tsun\n"


def ase_block(kind, name, rest=b""):
    body = struct.pack(">H", len(name) + 1) + f"{name}\0".encode("utf-16-be") + rest
    return struct.pack(">HI", kind, len(body)) + body


def ase(*blocks):
    return b"ASEF" + struct.pack(">HHI", 1, 0, len(blocks)) + b"".join(blocks)


def spot(name, *RGB):
    return ase_block(1, name, b"RGB " + struct.pack(">3fH", *RGB, 1))


GROUP, GROUP_END = ase_block(0xC001, "Brand"), struct.pack(">HI", 0xC002, 0)
INK = ase_block(1, "ink", b"CMYK" + struct.pack(">4fH", 1, 0, 0, 0, 0))
ASE = ase(
    GROUP, spot("sea", 0.2, 0.4, 0.8), INK, spot("veil", 0, 0, 0), spot("w", 1, 1, 1), GROUP_END
)
FILES = {"css": CSS.encode(), "tokens": TOKENS.encode(), "gpl": GPL.encode(), "ase": ASE}


def color(css):
    return tuple(XYZ_of(css))


def saved(samples):
    return rewritten(samples, samples.XYZ, model_for(None))


def after(content, edit):
    """The text that an edit gives, which must lose nothing."""
    result = saved(edit(read(content).samples))
    assert result.losses == []
    return result.content.decode()


@pytest.mark.parametrize("key", FILES)
def test_a_file_without_edits_comes_back_byte_for_byte(key):
    assert saved(read(FILES[key]).samples) == (FILES[key], [])


@pytest.mark.parametrize("text", [CSS, TOKENS, GPL], ids=["css", "tokens", "gpl"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_and_the_line_ends_stay(text, encoding):
    text = text.replace("\n", "\r\n").replace("logo", "café").replace("note", "café")
    content, _ = saved(read(text.encode(encoding)).samples.recolored(0, color("#3366ff")))
    expected = text.replace("3366CC", "3366FF").replace("3366cc", "3366ff").replace("204", "255")
    assert content == expected.encode(encoding)


def test_a_style_sheet_keeps_each_colors_notation_and_alpha():
    def edit(samples):
        return samples.recolored(1, color("#102030")).recolored(3, color("red"))

    expected = CSS.replace("0, 0, 0, 0.05", "16, 32, 48, 0.05").replace("210 40% 98%", "0 100% 50%")
    assert after(CSS, edit) == expected


@pytest.mark.parametrize("content", [CSS, TOKENS])
def test_an_alias_follows_its_target_in_the_window_and_stays_an_alias(content):
    samples = read(content).samples.recolored(0, color("#AA0000"))
    assert samples.XYZ[2].tolist() == samples.XYZ[0].tolist()
    expected = content.replace("3366CC", "AA0000").replace("3366cc", "aa0000")
    assert saved(samples) == (expected.encode(), [])


@pytest.mark.parametrize("content", [CSS, TOKENS])
def test_an_alias_that_gets_its_own_color_or_loses_its_target_is_named(content):
    samples = read(content).samples
    for edited, code in (
        (samples.recolored(2, color("red")), "#ff0000"),
        (samples.without([0]), "#3366cc"),
    ):
        result = saved(edited)
        assert "No longer an alias" in result.losses[0]
        assert (
            next(c for name, c in by_name(read(result.content)).items() if "link" in name) == code
        )


def test_a_renamed_variable_is_renamed_where_it_is_used():
    assert after(CSS, lambda samples: samples.renamed(0, "ocean")) == CSS.replace(
        "--sea", "--ocean"
    )


@pytest.mark.parametrize("name", ["color.ocean", "ocean"])
def test_a_renamed_token_takes_its_aliases_along(name):
    assert after(TOKENS, lambda samples: samples.renamed(0, name)) == TOKENS.replace("sea", "ocean")


def test_a_tokens_components_change_and_its_alpha_stays():
    expected = TOKENS.replace("[0, 0, 0]", "[0.2, 0.4, 0.0]").replace("#000000", "#336600")
    assert after(TOKENS, lambda samples: samples.recolored(1, color("#336600"))) == expected


def test_a_null_alpha_is_opaque():
    assert read(TOKENS.replace("0.05", "null")).samples.alpha.tolist() == [1, 1, 1]


def test_a_token_that_leaves_its_space_gets_a_wider_one():
    text = after(TOKENS, lambda samples: samples.recolored(1, color("color(display-p3 0 1 0)")))
    assert '{"colorSpace": "display-p3", "components": [0.0, 1.0, 0.0], "alpha": 0.05}' in text


def test_deleting_the_last_token_and_adding_one_leaves_sound_json():
    strict = TOKENS.replace("// The brand", "")
    text = after(strict, lambda samples: samples.without([2]).added("color.sun", color("#ff8800")))
    assert list(json.loads(text)["color"]) == ["$type", "sea", "veil", "sun"]


def test_an_adobe_file_keeps_its_groups_its_spot_colors_and_what_was_not_read():
    samples = read(ASE).samples.recolored(0, color("red")).renamed(1, "soot").without([2])
    expected = ase(GROUP, spot("sea", 1, 0, 0), INK, spot("soot", 0, 0, 0), GROUP_END)
    assert saved(samples) == (expected, [])


@pytest.mark.parametrize(
    ("content", "edit", "words"),
    [
        (GPL, lambda s: s.recolored(0, color("color(display-p3 0 1 0)")), "Brought into sRGB"),
        (CSS, lambda s: s.recolored(3, color("color(display-p3 0 1 0)")), "bare numbers"),
        (CSS, lambda s: s.renamed(0, "gap"), "has a --gap already"),
        (CSS, lambda s: s.renamed(3, "panel"), "--card in line 9 is the same variable"),
        (CSS, lambda s: s.moved([4], -1), "Not moved out of their groups"),
        (TOKENS, lambda s: s.renamed(0, "other.sea"), "stays in its group"),
        (":root { --a: red; --b: color-mix(in srgb, var(--a), white); }", lambda s: s.recolored(0, color("blue")), "Different in the file from what is shown here: “b”"),
        ('{"a": {"hex": "#ff0000", "rgb": [255, 0, 0]}, "b": "#000"}', lambda s: s.recolored(0, color("blue")), "Not changed"),
    ],
)  # fmt: skip
def test_what_cannot_be_written_is_said(content, edit, words):
    (loss,) = saved(edit(read(content).samples)).losses
    assert words in loss


def test_minified_and_sass_variables_are_found():
    minified = ":root{--a:#111;--b:#111}.dark{--a:#111}"
    assert after(minified, lambda s: s.recolored(2, color("red"))).endswith(
        "#111}.dark{--a:#ff0000}"
    )
    sass = "// Brand\n$sea: #36c !default;\n$link: $sea;\n"
    assert after(sass, lambda s: s.recolored(0, color("red"))) == sass.replace("#36c", "#ff0000")


EDITS = st.tuples(
    st.sampled_from(["add", "delete", "rename", "recolor", "move"]), st.integers(0, 99)
)


@pytest.mark.parametrize("key", FILES)
@given(st.lists(EDITS, max_size=6))
def test_any_edits_give_a_file_with_the_samples_colors_also_after_the_scene_was_saved(key, edits):
    samples = read(FILES[key]).samples
    for count, (edit, number) in enumerate(edits):
        row, XYZ = number % len(samples), color(f"#{number:02x}80f0")
        if edit == "add" or len(samples) < 2:
            samples = samples.added(f"new{count}", XYZ)
        elif edit == "delete":
            samples = samples.without([row])
        elif edit == "rename":
            samples = samples.renamed(row, f"name{count}")
        elif edit == "recolor":
            samples = samples.recolored(row, XYZ)
        else:
            samples = samples.moved([max(row, 1)], -1)
    reopened = read_scene("".join(scene_text(Scene(samples=samples))).encode()).samples
    result = saved(reopened)
    assert result == saved(samples)
    written = read(result.content)
    written.samples, in_the_file = samples, hexes(written)
    assert sorted(in_the_file) == sorted(hexes(written))
    assert not any("Different" in loss for loss in result.losses)


@pytest.mark.parametrize(
    "name",
    [
        "files/nord.gpl",
        "files/Material.gpl",
        "files/nord.ase",
        "files/solarized.ase",
        "files/figma-sds.color.tokens.json",
        "more-files/globals.css",
        "more-files/tailwind-theme.css",
    ],
)
def test_a_real_file_changes_only_where_it_was_edited(public_data, name):
    content = (public_data / name).read_bytes()
    before = read(content)
    assert saved(before.samples) == (content, [])
    result = saved(before.samples.recolored(3, color("#123456")))
    expected = hexes(before)
    expected[3] = "#123456"
    assert (hexes(read(result.content)), result.losses) == (expected, [])
    assert read(result.content).samples.alpha.tolist() == before.samples.alpha.tolist()
    assert abs(len(result.content) - len(content)) < 60
