from dataclasses import replace

import colour
import numpy as np
import pytest
from coloraide import Color

import cam16_explorer as cam
from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.slices.close_up import outline_within
from cam16_explorer.analysis.slices.sections import AtHue, AtLightness
from cam16_explorer.appearance.models import MODELS, model_for
from cam16_explorer.colorimetry.rgb import SRGB

VC = cam.ViewingConditions()
PIXELS = 600  # across a view


def sections_through(css, model_id):
    """The plane and the page through a color, each with the color's place on it."""
    model = model_for(VC, model_id)
    look = vars(cam.forward(cam.parse_color(css), VC, model_id))
    plane = AtLightness(model, "C", float(look["J"]))
    page = AtHue(model, "C", "J", float(look["h"]))
    return [(section, np.array(section.position(look))) for section in (plane, page)]


def is_in_sRGB(J, C, h):
    """By colour-science's CAM16, and ColorAide's sRGB."""
    look = colour.CAM_Specification_CAM16(J=J, C=C, h=h)
    XYZ = colour.CAM16_to_XYZ(look, VC.XYZ_w, VC.L_A, VC.Y_b) / 100
    return np.array([Color("xyz-d65", list(row)).in_gamut("srgb", tolerance=0) for row in XYZ])


@pytest.mark.parametrize("width", [30, 3, 0.1])
@pytest.mark.parametrize("is_rough", [False, True])
def test_the_outline_is_within_a_quarter_of_a_pixel_of_the_gamuts_edge(width, is_rough):
    (plane, place), _ = sections_through("#ff8000", "cam16")
    plane = replace(plane, is_rough=is_rough)
    view = Bounds.centered(*place, width, width)
    outline = outline_within(plane, SRGB, view)
    x, y = outline[view.contains(*outline.T)].T
    assert len(x) > 20

    # On a circle of a quarter of a pixel around each point, there are colors on both sides.
    turns = np.linspace(0, 2 * np.pi, 12, endpoint=False)
    around = (x + 1j * y)[:, None] + width / PIXELS / 4 * np.exp(1j * turns)
    C, h = np.abs(around).ravel(), np.angle(around, deg=True).ravel() % 360
    inside = is_in_sRGB(np.full(len(C), plane.J), C, h).reshape(around.shape)
    assert (inside.any(axis=1) & ~inside.all(axis=1)).all()


@pytest.mark.parametrize("model_id", MODELS)
@pytest.mark.parametrize("css", ["red", "lime", "magenta", "yellow"])
@pytest.mark.parametrize("width", [10, 0.1])
def test_a_corner_of_the_cube_is_a_sharp_corner_of_the_outline(model_id, css, width):
    for section, corner in sections_through(css, model_id):
        # Off center, so that the corner is no point of the grid.
        view = Bounds.centered(*(corner + 0.0137 * width), width, width)
        outline = outline_within(section, SRGB, view)
        assert np.nanmin(np.linalg.norm(outline - corner, axis=1)) < width / PIXELS


def test_a_view_inside_the_gamut_is_filled_to_beyond_its_edges():
    view = Bounds.centered(5, 5, 1, 1)
    around = Bounds.around(outline_within(AtLightness(model_for(VC), "C", 50), SRGB, view))
    assert around.intersection(view) == view


@pytest.mark.parametrize("center", [(-58, -40), (500, 0)])
def test_a_view_outside_the_gamut_has_no_outline(center):
    view = Bounds.centered(*center, 1, 1)
    assert len(outline_within(AtLightness(model_for(VC), "C", 50), SRGB, view)) == 0
