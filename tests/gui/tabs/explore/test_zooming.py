import itertools
import math

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from pytest import approx

from cam16_explorer.gui.plotting.plot_sheet import sheet_of
from tests import reference

NEAR_GRAYS = ["#808080", "#818080", "#808180", "#808081", "#7f8080", "#80807f"]


@pytest.fixture
def near_grays(explorer):
    explorer.paste("\n".join(NEAR_GRAYS))
    explorer.finish()
    explorer.menu("tab.Explore")
    return explorer


def on_screen(plot, css):
    """Where colour-science's CAM16 puts a color on the plane."""
    look, axes = reference.cam16(css), plot.figure.axes(plot.area, 1)
    turn = math.radians(look["h"])
    return axes.x(look["C"] * math.cos(turn)), axes.y(look["C"] * math.sin(turn))


@pytest.mark.parametrize("how", ["button", "key", "menu"])
def test_fit_spreads_six_near_grays_over_the_plane(near_grays, how):
    if how == "button":
        near_grays.click("zoom.plane.fit")
    elif how == "key":
        near_grays.press("plane", Qt.Key.Key_F)
    else:
        near_grays.menu("zoom-fit")
    plot = near_grays["plane"]
    places = [on_screen(plot, css) for css in NEAR_GRAYS]
    assert all(plot.area.contains(*place) for place in places)
    assert min(math.dist(*pair) for pair in itertools.combinations(places, 2)) > 60


def test_a_close_view_names_its_samples(near_grays):
    near_grays.click("zoom.plane.fit")
    names = near_grays["plane"].figure.overlay.dots[0].names.values()
    assert [name.text for name in names] == NEAR_GRAYS


def share_of(plot, x, y):
    return x / (plot.area.width() - 1), y / (plot.area.height() - 1)


def test_a_click_on_a_named_sample_chooses_it_though_the_plane_has_another_lightness(near_grays):
    near_grays.click("zoom.plane.fit")
    plot = near_grays["plane"]
    for css in NEAR_GRAYS:
        x, y = on_screen(plot, css)
        near_grays.drag("plane", share_of(plot, x + 3, y), share_of(plot, x + 4, y))
        assert near_grays.text("hex") == css


def test_a_click_on_a_named_sample_chooses_it_though_the_page_has_another_hue(near_grays):
    near_grays.click("zoom.page.fit")
    plot, look = near_grays["page"], reference.cam16("#808180")
    axes = plot.figure.axes(plot.area, 1)
    near_grays.click("page", *share_of(plot, axes.x(look["C"]), axes.y(look["J"])))
    assert near_grays.text("hex") == "#808180"


def test_a_drag_passes_over_a_named_sample_and_stays_on_the_plane(near_grays):
    near_grays.click("zoom.plane.fit")
    plot, J = near_grays["plane"], near_grays.scene.look["J"]
    x, y = on_screen(plot, "#808080")
    near_grays.drag("plane", share_of(plot, x + 25, y), share_of(plot, x, y))
    assert near_grays.scene.look["J"] == approx(J)


def test_fit_reaches_a_sample_beyond_the_whole_plane(explorer):
    explorer.paste("X,Y,Z\n20,20,20\n1,50,1")
    explorer.finish()
    explorer.menu("tab.Explore")
    explorer.click("zoom.plane.fit")
    figure = explorer["plane"].figure
    assert np.hypot(*figure.overlay.dots[0].points[1]) > figure.extent
    assert figure.visible.contains(*figure.overlay.dots[0].points.T).all()


def test_a_click_on_a_very_close_view_chooses_the_color_under_the_pointer(explorer):
    explorer.wheel("plane", 0.6, 0.45, notches=40)
    x, y = explorer.values_at("plane", 0.3, 0.7)
    visible = explorer["plane"].figure.visible
    assert visible.height <= 0.1
    explorer.click("plane", 0.3, 0.7)
    _, C, h = explorer.scene.color.values
    chosen = C * math.cos(math.radians(h)), C * math.sin(math.radians(h))
    assert math.dist(chosen, (x, y)) < visible.height / 400


def test_an_arrow_key_takes_a_step_that_fits_a_close_view(explorer):
    explorer.type("color", "JCh 50 30 100")
    for _ in range(9):
        explorer.press("plane", Qt.Key.Key_Plus)
    explorer.press("plane", Qt.Key.Key_Up)
    assert explorer.scene.color.values == (50, 30.01, 100)


def test_the_fill_of_a_close_view_is_the_color_that_each_point_stands_for(explorer):
    explorer.wheel("plane", 0.58, 0.5, notches=8)
    image = explorer["plane"].viewport().grab().toImage()
    errors = []
    for across, down in [(0.2, 0.3), (0.5, 0.6), (0.8, 0.4), (0.35, 0.75), (0.7, 0.7)]:
        x, y = explorer.values_at("plane", across, down)
        h = math.degrees(math.atan2(y, x)) % 360
        linear = reference.linear_sRGB(explorer.scene.look["J"], math.hypot(x, y), h)
        expected = 255 * (1.055 * np.array(linear) ** (1 / 2.4) - 0.055)
        at = QPoint(round(across * (image.width() - 1)), round(down * (image.height() - 1)))
        errors.append(np.abs(image.pixelColor(at).getRgb()[:3] - expected).max())
    assert sorted(errors)[3] < 1.5  # One of the five may lie on a line of the grid.


def test_another_radius_resets_the_zoom(explorer):
    explorer.wheel("plane", 0.5, 0.5, notches=4)
    explorer.choose("radius", "Saturation")
    assert not explorer["plane"].zoom.is_zoomed


def test_resizing_keeps_the_scale_and_the_middle_of_a_close_view(explorer):
    explorer.wheel("plane", 0.6, 0.4, notches=6)
    plot = explorer["plane"]
    before = plot.figure.axes(plot.area, 1)
    explorer.window.resize(1500, 800)
    explorer.finish()
    after = plot.figure.axes(plot.area, 1)
    assert after.bounds.center == approx(before.bounds.center)
    assert after.x(1.0) - after.x(0.0) == approx(before.x(1.0) - before.x(0.0))
    assert after.y(0.0) - after.y(1.0) == approx(after.x(1.0) - after.x(0.0))


@pytest.mark.parametrize("name", ["plane", "page"])
def test_an_export_shows_the_close_view(near_grays, name):
    near_grays.click(f"zoom.{name}.fit")
    plot = near_grays[name]
    below_buttons = plot.viewport().rect().adjusted(8, 70, -8, -8)
    shown = plot.viewport().grab(below_buttons).toImage()
    exported = sheet_of(plot, near_grays.window.store).image(1).copy(below_buttons)
    pixels = [np.frombuffer(image.constBits(), np.uint8).astype(int) for image in (shown, exported)]
    assert np.abs(pixels[0] - pixels[1]).mean() < 0.5
