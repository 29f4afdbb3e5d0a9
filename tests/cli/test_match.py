from pytest import approx

import cam16_explorer as cam


def test_a_match_keeps_the_appearance(cam16):
    (color,) = cam16("match '#3366cc' --from srgb --to print-p1 --format json").colors
    look = cam.forward([color[key] for key in "XYZ"], cam.ViewingConditions.preset("print-p1"))
    assert [look.J, look.C, look.h] == approx([34.8, 57.7804, 269.2102], abs=1e-4)


def test_a_color_without_an_appearance_has_no_match(cam16):
    outcome = cam16("match 'XYZ 0 0 10' --from srgb --to print-p1 --format json")
    assert outcome.status == 1
    assert "no appearance to match" in outcome.colors[0]["status"]
