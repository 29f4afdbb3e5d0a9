import json

from pytest import approx

import cam16_explorer as cam

DARK_BLUE = "forward '#3366cc' --surround dark --format json"


def test_json_has_the_promised_keys(cam16):
    outcome = cam16(DARK_BLUE)
    assert list(json.loads(outcome.out)) == ["version", "model", "conditions", "colors"]
    assert list(outcome.colors[0]) == ["name", *"XYZJQCMshH", "Hc", "hex", "status"]


def test_a_color_is_printed_with_its_appearance_and_no_notes(cam16):
    outcome = cam16(DARK_BLUE)
    assert (outcome.status, outcome.err) == (0, "")
    (color,) = outcome.colors
    assert color["J"] == approx(44.7969, abs=1e-4)
    assert (color["hex"], color["status"]) == ("#3366cc", "in sRGB")


def test_the_printed_conditions_can_be_given_to_the_library(cam16):
    stated = json.loads(cam16(DARK_BLUE).out)["conditions"]
    assert cam.ViewingConditions(**stated).surround == "dark"


def test_a_color_without_a_result_is_null_and_exits_1(cam16):
    outcome = cam16("forward red 'XYZ 0 0 10' nonsense --format json")
    assert outcome.status == 1
    assert [color["J"] is None for color in outcome.colors] == [False, True, True]
    assert "achromatic response is negative" in outcome.err
