import numpy as np
import pytest

import cam16_explorer as cam
from cam16_explorer.analysis.slices.radius import radii_of
from cam16_explorer.analysis.slices.rays import plane_outlines
from cam16_explorer.analysis.slices.sections import AtHue, AtLightness
from cam16_explorer.appearance.models import MODELS, model_for
from cam16_explorer.colorimetry.rgb import SRGB


def test_near_white_the_slice_lies_beside_the_neutral_axis():
    (outline,) = plane_outlines(model_for(None), SRGB, "C", (99.8,), is_rough=False)
    assert outline[:, 0].max() < 0


def distance_from_the_cube(XYZ):
    RGB = SRGB.linear(XYZ)
    return np.abs(np.minimum(RGB.min(axis=-1), 1 - RGB.max(axis=-1)))


@pytest.mark.parametrize("model_id", MODELS)
@pytest.mark.parametrize("white", ["D65", "A"])
@pytest.mark.parametrize("J", [10, 50, 90])
def test_the_outline_of_a_plane_lies_on_the_cube(model_id, white, J):
    model = model_for(cam.ViewingConditions(white, L_A=100), model_id)
    for radius in radii_of(model):
        section = AtLightness(model, radius, J)
        x, y = section.outline(SRGB).T
        assert len(x) > 200
        assert distance_from_the_cube(section.stimuli(x, y)).max() < 0.003


@pytest.mark.parametrize("model_id", MODELS)
@pytest.mark.parametrize("white", ["D65", "A"])
@pytest.mark.parametrize("h", [30, 140, 270])
@pytest.mark.parametrize(("is_rough", "tolerance"), [(False, 0.003), (True, 0.01)])
def test_the_outline_of_a_page_lies_on_the_cube(model_id, white, h, is_rough, tolerance):
    model = model_for(cam.ViewingConditions(white, L_A=100), model_id)
    for radius in radii_of(model):
        section = AtHue(model, radius, "J", h, is_rough)
        x, y = section.outline(SRGB).T
        assert distance_from_the_cube(section.stimuli(x, y)[x > 0]).max() < tolerance
