import colour
import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis import chromaticity
from cam16_explorer.scene import Scene
from tests.gui.driver import settle

BY_COLOUR_SCIENCE = {
    "xy": colour.XYZ_to_xy,
    "uv": lambda XYZ: colour.xy_to_Luv_uv(colour.XYZ_to_xy(XYZ)),
}


def place_of(explorer, across, up):
    plot = explorer["chromaticity"]
    axes = plot.figure.axes(plot.area, 1)
    point = QPointF(axes.x(across), axes.y(up))
    return point.x() / plot.area.width(), point.y() / plot.area.height()


@pytest.mark.parametrize("diagram", BY_COLOUR_SCIENCE)
def test_a_click_chooses_the_chromaticity_under_it(explorer, diagram):
    explorer.window.store.set_view(diagram=diagram)
    place = place_of(explorer, 0.3, 0.42)
    expected = explorer.values_at("chromaticity", *place)
    explorer.click("chromaticity", *place)
    assert BY_COLOUR_SCIENCE[diagram](explorer.scene.XYZ) == approx(expected)
    assert explorer.text("status") == "in sRGB"


def test_a_click_beyond_the_locus_changes_nothing(explorer):
    explorer.click("chromaticity", *place_of(explorer, 0.55, 0.25))
    assert explorer.scene == Scene()


def test_only_what_the_screen_can_show_is_painted(explorer):
    def is_gray(u, v):
        code = explorer.pixel("chromaticity", *place_of(explorer, u, v))
        return code[1:3] == code[3:5] == code[5:]

    explorer.choose("gamut", "Rec. 2020")
    assert is_gray(0.1, 0.5)
    assert not is_gray(0.3, 0.42)


def test_an_arrow_key_keeps_the_luminance(explorer):
    before = explorer.scene.XYZ
    explorer.press("chromaticity", Qt.Key.Key_Right)
    step = BY_COLOUR_SCIENCE["uv"](explorer.scene.XYZ) - BY_COLOUR_SCIENCE["uv"](before)
    assert step[0] > 0
    assert (step[1], explorer.scene.XYZ[1]) == approx((0, before[1]))


@pytest.mark.parametrize(("shows_lines", "moves"), [(True, True), (False, False)])
def test_only_the_hue_lines_move_with_the_conditions(explorer, shows_lines, moves):
    explorer["chromaticity.lines"].setChecked(shows_lines)
    settle()
    before, seen = explorer["chromaticity"].grab().toImage(), []
    explorer.drag(
        "L_A.slider",
        (0.4, 0.5),
        (0.9, 0.5),
        during=lambda: seen.append(explorer["chromaticity"].grab().toImage()),
    )
    assert (seen[0] != before) == moves


def test_the_black_bodies_are_plancks():
    XYZ = chromaticity.black_bodies((2000, 6500), 2)
    expected = colour.temperature.CCT_to_uv_Planck1900([2000, 6500])
    assert colour.xy_to_UCS_uv(colour.XYZ_to_xy(XYZ)) == approx(expected, abs=1e-4)


def test_the_arrows_join_colors_that_look_the_same():
    scene = Scene().pinning().with_conditions(white="A")
    there, here = chromaticity.corresponding_pairs(scene.pinned, scene, "JCh")
    before, after = cam.forward(there), cam.forward(here, scene.conditions)
    assert np.array([after.J, after.C]) == approx(np.array([before.J, before.C]))
    assert (here[:, 2] < there[:, 2] / 2).all()
