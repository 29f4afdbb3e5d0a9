import math

import colour
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.steps import worked_steps
from cam16_explorer.scene import Color, Scene
from cam16_explorer.writers.worked_example import as_markdown


def values_of(scene):
    return {symbol: v for step in worked_steps(scene) for symbol, v in step.values.items()}


def test_the_steps_show_the_intermediates_of_the_cie_159_example():
    scene = Scene(
        Color.stimulus((19.31, 23.93, 10.14)), cam.ViewingConditions.preset("cie159"), "ciecam02"
    )
    shown = values_of(scene)
    responses = colour.adaptation.CAT_CAT02 @ scene.XYZ
    assert [shown[symbol] for symbol in "RGB"] == approx(responses)
    assert [shown[s] for s in ("F_L", "n", "J", "h")] == approx(
        [1, 0.2, 48.0314, 191.0452], abs=1e-4
    )


@pytest.mark.parametrize(
    ("color", "step"),
    [
        (Color.stimulus((0, 0, 10)), "lightness"),
        (Color.appearance(J=50, C=400, h=270), "opponent"),
        (Color.appearance(J=50, C=300, h=270), "compression"),
        (Color.appearance(J=-1, C=0, h=0), "input"),
    ],
)
def test_a_color_outside_the_model_fails_at_one_step_and_shows_nothing_after(color, step):
    steps = worked_steps(Scene(color))
    (index,) = (i for i, worked in enumerate(steps) if worked.failure)
    assert steps[index].id == step
    assert all(math.isnan(v) for later in steps[index + 1 :] for v in later.values.values())
    assert "nan" not in as_markdown(Scene(color)).lower().split()
