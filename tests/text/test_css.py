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
