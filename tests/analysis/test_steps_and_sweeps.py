import csv
import math

import colour
import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.comparison import differences
from cam16_explorer.analysis.steps import worked_steps
from cam16_explorer.analysis.sweep import FAMILIES, VARIABLES, sweep
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.scene import ROUTES, Color, Scene
from cam16_explorer.writers.sweeps import sweep_csv
from cam16_explorer.writers.worked_example import as_latex, as_markdown


def values_of(scene):
    return {symbol: v for step in worked_steps(scene)[0] for symbol, v in step.values.items()}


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


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("route", ROUTES)
def test_the_inverse_steps_retrace_the_forward_ones(model, route):
    scene = Scene(model_id=model, route=route)
    forward, inverse = values_of(scene), values_of(scene.holding(True))
    shared = forward.keys() & inverse.keys()
    assert shared >= {"X", "R_c", "R′_a", "a", "b", "A", "J"}
    assert [inverse[symbol] for symbol in shared] == approx([forward[symbol] for symbol in shared])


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
    steps, _ = worked_steps(Scene(color))
    (index,) = (i for i, each in enumerate(steps) if each.failure)
    assert steps[index].id == step
    assert all(math.isnan(v) for each in steps[index + 1 :] for v in each.values.values())
    assert "nan" not in as_markdown(Scene(color)).lower().split()


def test_the_worked_example_carries_numbers_and_conditions():
    for text in (as_markdown(Scene()), as_latex(Scene())):
        assert "$C = 57.7804$" in text
        assert "average surround" in text
    assert r"\#3366cc" in as_latex(Scene())


@pytest.mark.parametrize("name", VARIABLES)
@pytest.mark.parametrize("family", FAMILIES)
def test_each_row_of_a_sweep_can_be_reproduced_from_its_own_columns(name, family):
    found = sweep(Scene(), name, VARIABLES[name].usual, "color", family)
    rows = list(csv.DictReader("".join(sweep_csv(found)).splitlines()))
    assert len(rows) == len(found.x) * len(found.curves)
    assert len({row["J"] for row in rows}) > 30
    for row in rows:
        D = None if row["D"] == "auto" else row["D"]
        vc = cam.ViewingConditions(row["white"], row["L_A"], row["Y_b"], row["surround"], D)
        assert (
            approx(float(row["Q"]))
            == cam.forward([float(row[k]) for k in "XYZ"], vc, row["model"]).Q
        )


def test_a_sweep_has_a_gap_with_a_reason_where_no_stimulus_exists():
    found = sweep(Scene(Color.appearance(Q=150, M=160, h=270)), "L_A", (0.1, 1e4), "color", "one")
    missing = np.isnan(found.curves[0].values["Y"])
    assert missing.any()
    assert not missing.all()
    assert found.gap_reason.startswith("outside the model: ")


def test_the_parts_of_a_difference_add_up_to_it():
    scene = Scene().pinning().with_stimulus(cam.parse_color("#5560c0"))
    found = differences(scene)
    for name in ("UCS", "LCD", "SCD"):
        assert math.hypot(*found[name][1:]) == approx(
            cam.delta_e(scene.reference.XYZ, scene.XYZ, space=name)
        )
    Lab = colour.XYZ_to_Lab(np.array([scene.reference.XYZ, scene.XYZ]) / 100)
    assert found["CIEDE2000"].total == approx(colour.delta_E(*Lab))
