import json

import pytest
from PySide6.QtCore import Qt
from pytest import approx

from tests.reference import BLUE, cam16


@pytest.fixture
def design(explorer):
    explorer.menu("tab.Design")
    return explorer


def test_the_ramp_copies_as_tokens_of_even_lightness_and_one_hue(design):
    design.click("ramp.tokens")
    tokens = json.loads(design.clipboard)
    names = [name for name in tokens if not name.startswith("$")]
    looks = [cam16(tokens[name]["$value"]["hex"]) for name in names]
    assert [look["J"] for look in looks] == approx(range(10, 100, 10), abs=0.3)
    assert [look["h"] for look in looks] == approx([cam16(BLUE)["h"]] * 9, abs=2)


def test_the_tones_copy_as_css(design):
    design.click("tones.css")
    assert "--tone-100: #ffffff;" in design.clipboard


def test_contrast_is_rated_as_wcag_rates_it(design):
    design.type("color", "#767676")  # WCAG's well-known lightest gray for text on white
    assert "White 4.54 : 1, AA;" in design["contrast"].accessibleDescription()


def test_an_arrow_key_steps_along_the_ramp(design):
    design.press("ramp", Qt.Key.Key_Right)
    assert design.read("J") == 40
