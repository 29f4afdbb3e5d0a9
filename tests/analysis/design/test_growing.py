import numpy as np
import pytest
from coloraide import Color
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cam16_explorer.analysis.design import rows
from cam16_explorer.analysis.design.growing import grown_row
from cam16_explorer.colorimetry.palette import MATERIAL, STEP_CHOICES, step_labels
from cam16_explorer.colorimetry.rgb import DISPLAY_P3, SRGB, screen_hex
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from tests.reference import XYZ_of, cam16


def row_of(css, steps=10, gamut=SRGB):
    return grown_row("row", tuple(XYZ_of(css)), steps, gamut)


def codes(row):
    return [screen_hex(color) for color in row.colors]


@given(st.binary(min_size=3, max_size=3), st.sampled_from(STEP_CHOICES))
def test_the_key_stays_as_given_and_every_step_is_in_gamut(levels, steps):
    key = tuple(XYZ_of(f"#{levels.hex()}"))
    row = grown_row("row", key, steps, SRGB)
    assert row.colors[row.key_step] == key
    assert len(row.colors) == len(set(step_labels(steps)))
    assert SRGB.contains(np.array(row.colors)).all()


@pytest.mark.parametrize("css", ["#3366cc", "#e5484d", "#ffff00", "#0000ff", "#808080", "#000"])
def test_steps_are_even_in_lightness_and_the_same_in_every_row(css):
    row = row_of(css, steps=12)
    J = [cam16(code)["J"] for code in codes(row)]
    assert np.delete(J, row.key_step) == approx(
        np.delete(np.linspace(95, 10, 12), row.key_step), abs=0.6
    )
    assert sorted(J, reverse=True) == J


def test_the_middle_steps_keep_the_keys_hue():
    assert [cam16(code)["h"] for code in codes(row_of("#635bff"))[3:]] == approx(
        [cam16("#635bff")["h"]] * 7, abs=2
    )


@pytest.mark.parametrize("css", ["#808080", "#000000", "#ffffff", "#010101"])
@pytest.mark.parametrize("steps", [10, MATERIAL])
def test_the_row_of_a_gray_is_neutral(css, steps):
    assert all(code[1:3] == code[3:5] == code[5:] for code in codes(row_of(css, steps)))


@pytest.mark.parametrize(
    ("css", "tone", "code"), [("#000", "50", "#777777"), ("#ff0", "99", "#fffed6")]
)
def test_materials_special_tones(css, tone, code):
    assert codes(row_of(css, MATERIAL))[step_labels(MATERIAL).index(tone)] == code


def test_a_key_outside_the_gamut_stays_and_its_row_does_not_follow_it_out():
    row = row_of("color(display-p3 0 1 0.3)")
    assert SRGB.contains(np.array(row.colors)).tolist().count(False) == 1


def test_a_wider_gamut_gives_a_wider_row():
    colors = np.array(row_of("color(display-p3 0 1 0.3)", gamut=DISPLAY_P3).colors)
    assert DISPLAY_P3.contains(colors).all()
    assert not Color("xyz-d65", list(colors[5] / 100)).in_gamut("srgb")


def test_a_whole_scale_from_a_file_becomes_one_row_unchanged():
    labels = [50, *range(100, 1000, 100), 950]
    scale = [f"#{level:02x}80ff" for level in range(220, 0, -20)]
    names = [*(f"color-sky-{label}" for label in labels), "accent"]
    XYZ = np.array([XYZ_of(code) for code in [*scale, "#ff8800"]])
    palette = rows.with_named_colors(Scene(), names, XYZ).palette
    assert [row.name for row in palette.rows] == ["color-sky", "accent"]
    assert codes(palette.rows[0]) == scale


def test_names_that_would_be_one_in_an_export_are_kept_apart():
    scene = rows.with_named_colors(Scene(), ["Sea blue", "sea-blue"], np.full((2, 3), 20.0))
    assert [row.name for row in scene.palette.rows] == ["Sea blue", "sea-blue2"]
    with pytest.raises(InputError, match="already"):
        rows.renamed(scene, 1, "sea  BLUE")
