import json
import re

import numpy as np
import pytest
from coloraide import Color as Aide
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.colorimetry.rgb import sRGB_to_XYZ
from cam16_explorer.errors import InputError


def by_coloraide(text):
    return [100 * value for value in Aide(text).convert("xyz-d65").coords(nans=False)]


@pytest.mark.parametrize(
    "text",
    [
        "lab(45 19 -58)",
        "hwb(20 10% 30%)",
        "oklab(0.5 0.1 -0.1)",
        "rebeccapurple",
        "color(display-p3 0.9 0.2 0.1)",
        "color(a98-rgb 0.9 0.2 0.1)",
        "color(rec2020 0.9 0.2 0.1)",
        "color(xyz-d50 0.9 0.2 0.1)",
        "color(prophoto-rgb 0.9 0.2 0.1)",
    ],
)
def test_css_means_what_it_means_to_another_parser(text):
    assert cam.parse_color(text) == approx(by_coloraide(text), abs=1e-9)


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("rgb(300 0 0)", "red"),
        ("oklch(99% none none)", "oklch(0.99 0 0)"),
        ("lab(120 0 0)", "white"),
        ("lch(50 -10 20)", "lch(50 0 0)"),
    ],
)
def test_values_that_are_out_of_range_or_missing_mean_what_they_do_in_a_browser(text, same):
    assert cam.parse_color(text) == approx(by_coloraide(same), abs=1e-9)


def test_a_value_that_overflows_a_transfer_curve_is_refused():
    with pytest.raises(InputError, match="too large"):
        cam.parse_color("color(rec2100-hlg 255 0 0)")


@pytest.mark.parametrize("name", ["color_hexadecimal_4", "color_keywords_3"])
def test_every_case_of_the_css_parsing_suite_is_read_or_refused_as_it_says(public_data, name):
    cases = json.loads((public_data / "css" / f"{name}.json").read_text())
    for text, expected in zip(cases[::2], cases[1::2], strict=True):
        if expected is None:
            with pytest.raises(InputError, match=r"\w"):
                cam.parse_color(text)
        else:
            levels = [float(level) for level in re.findall(r"[\d.]+", expected)[:3]]
            assert cam.parse_color(text) == approx(sRGB_to_XYZ(np.divide(levels, 255))), text


# The first of each pair is an example in CSS Color 5, or follows from its rules by hand.
@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("color-mix(in lch, peru 40%, palegoldenrod)", "lch(79.7256% 40.448 84.771)"),
        ("color-mix(in lch, teal 65%, olive)", "lch(49.4429% 40.483 162.5452)"),
        ("color-mix(in lch, white, blue)", "lch(64.7841% 65.6008 301.364)"),
        ("color-mix(in srgb, rgb(100% 0% 0% / 0.7) 25%, rgb(0% 100% 0% / 0.2))", "rgb(53.846% 46.154% 0%)"),
        ("color-mix(in srgb, 20% red, 60% blue)", "rgb(25% 0% 75%)"),
        ("color-mix(in hsl longer hue, hsl(0 100% 50%), hsl(120 100% 50%))", "blue"),
        ("rgb(from indianred 255 g b)", "rgb(255 92 92)"),
        ("lch(from lightseagreen l c calc(h + 180))", "lch(65.4937% 39.4484 10.1114)"),
        ("hsl(from #36c calc(h - 0.5turn / 1deg) s l)", "hsl(40 60% 50%)"),
        ("color(from #36c srgb b g r)", "#cc6633"),
        ("rgb(from color(display-p3 1 0 0) r g b)", "color(display-p3 1 0 0)"),
        ("rgb(calc(10 + 5 * (3 - 1)) max(1, 2) clamp(0, 300, 255))", "rgb(20 2 255)"),
        ("light-dark(#36c, black)", "#36c"),
        ("contrast-color(navy)", "white"),
    ],
)  # fmt: skip
def test_css_color_5_is_worked_out(text, same):
    assert cam.parse_color(text) == approx(cam.parse_color(same), abs=0.03)


@pytest.mark.parametrize(
    "text",
    ["Canvas", "rgb(var(--a))", "device-cmyk(0 1 1 0)", "color(--press 0 1 1 0)", "rgb(from currentColor r g b)"],
)  # fmt: skip
def test_valid_css_that_has_no_value_here_is_not_called_invalid(text):
    with pytest.raises(cam.InputError, match=r"web page|profile"):
        cam.parse_color(text)
