import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.outlook import outlook_in
from cam16_explorer.appearance.situations import shipped_situations
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.scene import Scene
from tests.reference import XYZ_of, cam16


@pytest.mark.parametrize(
    ("css", "key"), [("blue", "tungsten"), ("blue", "cinema"), ("red", "phone"), ("red", "shop")]
)
def test_the_nearest_substitute_keeps_lightness_and_hue_on_the_edge_of_srgb(css, key):
    situation = shipped_situations()[key]
    XYZ, is_exact = outlook_in(situation, Scene().with_display_color(XYZ_of(css))).substitute()
    vc = situation.conditions
    there = cam.forward(cam.relight(XYZ, vc) if situation.is_about_surfaces else XYZ, vc)
    RGB = SRGB.linear(XYZ)
    assert not is_exact
    assert [there.J, there.h] == approx([cam16(css)["J"], cam16(css)["h"]])
    assert min(RGB.min(), 1 - RGB.max()) == approx(0, abs=1e-5)
