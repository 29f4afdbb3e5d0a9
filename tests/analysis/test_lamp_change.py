"""The expected indices were worked out at 5 nm, and checked with colour-science."""

import colour
import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam

NM = np.arange(380, 781, 5)
CHART = np.array([patch[NM] for patch in colour.SDS_COLOURCHECKERS["ColorChecker N Ohta"].values()])
DARK_SKIN, BLUE, RED = 0, 12, 14


@pytest.mark.parametrize(
    ("lamp", "model", "expected"),
    [
        ("A", "cam16", [2.500, 4.498, 7.266, 3.657]),
        ("A", "ciecam02", [1.808, 1.726, 5.079, 2.699]),
        ("FL11", "cam16", [2.013, 5.759, 4.221, 3.208]),
    ],
)
def test_the_colorcheckers_inconstancy(lamp, model, expected):
    index = cam.inconstancy(NM, CHART, cam.ViewingConditions(lamp), model=model)
    assert [*index[[DARK_SKIN, BLUE, RED]], index.mean()] == approx(expected, abs=0.001)


def test_a_level_gray_is_constant():
    lamps = cam.ViewingConditions("FL11"), cam.ViewingConditions("A")
    assert cam.inconstancy(NM, np.full(len(NM), 0.4), *lamps) == approx(0, abs=1e-9)


@pytest.mark.parametrize(("lamp", "expected"), [("A", 2.0337), ("FL11", 4.8848), ("D65", 0)])
def test_the_metamerism_of_a_gray_and_a_wavy_one(lamp, expected):
    wavy = 0.4 + 0.1 * np.sin(2 * np.pi * (NM - 400) / 100)
    index = cam.metamerism(NM, np.full(len(NM), 0.4), wavy, cam.ViewingConditions(lamp))
    assert index == approx(expected, abs=2e-4)
