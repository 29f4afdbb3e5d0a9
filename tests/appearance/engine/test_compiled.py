"""Large arrays run compiled. NumPy, which the other tests hold to the standards, is the peer."""

import itertools
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose

import cam16_explorer as cam
from cam16_explorer.appearance.engine import blocks
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.scene import ROUTES

compiler = pytest.importorskip("cam16_explorer.appearance.engine.compiled.compiler")
from cam16_explorer.appearance.engine.compiled import elementary  # noqa: E402

RANDOM = np.random.default_rng(7)
SPECIAL = [0.0, -0.0, 5e-324, 1e-310, 1e-30, 1.0, -1.0, 100.0, 180.0, 360.0, 400.0, np.nan]
AWKWARD = np.array(list(itertools.product(SPECIAL, repeat=3)))
VC = cam.ViewingConditions("A", L_A=200, Y_b=12, surround="dim")


def through_machine_code(function, *rows):
    run = compiler.compiled(lambda given, xp: ([function(*given[: len(rows)])], 1))
    return run([*rows, *rows, *rows][:3])[0][0]


@pytest.fixture
def both_ways(monkeypatch):
    def run(work):
        monkeypatch.setattr(blocks, "COMPILE_FROM", np.inf)
        plain = work()
        monkeypatch.setattr(blocks, "COMPILE_FROM", 1)
        calls = sum(compiler._machine_code.cache_info()[:2])
        fused = work()
        assert sum(compiler._machine_code.cache_info()[:2]) > calls
        return fused, plain

    return run


@pytest.mark.parametrize(
    ("name", "x", "tolerance"),
    [
        *((name, np.array(SPECIAL), 1e-13) for name in ("log", "exp", "tan")),
        ("log", 10 ** RANDOM.uniform(-323, 7, 20_000), 1e-15),
        ("log", RANDOM.uniform(0, 3, 20_000), 1e-15),
        ("exp", RANDOM.uniform(-5, 5, 20_000), 1e-15),
        ("exp", RANDOM.uniform(-800, 800, 20_000), 1e-13),
        ("tan", RANDOM.uniform(-1e5, 1e5, 20_000), 1e-15),
        ("tan", np.arange(-720, 720) * (np.pi / 360), 1e-8),
    ],
)
def test_the_elementary_functions_are_as_exact_as_the_systems(name, x, tolerance):
    with np.errstate(all="ignore"):
        expected = getattr(np, name)(x)
    found = through_machine_code(getattr(elementary, name), x)
    assert_allclose(found, expected, rtol=tolerance, atol=1e-320)


def test_the_arctangent_is_right_in_every_octant_and_on_their_borders():
    y, x = np.concatenate([RANDOM.normal(size=(20_000, 2)), AWKWARD[:, :2]]).T
    found = through_machine_code(elementary.arctan2, y, x)
    assert_allclose(found, np.arctan2(y, x), rtol=1e-15, atol=1e-320)


@pytest.mark.parametrize("model", MODELS)
def test_forward_agrees_inside_and_outside_the_model(both_ways, model):
    XYZ = np.concatenate([RANDOM.uniform(-20, 200, (5003, 3)), AWKWARD])
    fused, plain = both_ways(lambda: cam.forward(XYZ, VC, model))
    assert 100 < np.isnan(plain.J).sum() < 3000
    for name in MODELS[model].correlate_names:
        assert_allclose(getattr(fused, name), getattr(plain, name), rtol=1e-10, atol=1e-10)


@pytest.mark.parametrize(
    ("model", "route"),
    [
        *(("cam16", route) for route in ROUTES),
        *itertools.product(list(MODELS)[1:], ("JCh", "QsH")),
        ("hellwig2022", ("Q_HK", "M", "h")),
    ],
)
def test_inverse_agrees_inside_and_outside_the_model(both_ways, model, route):
    numbers = np.concatenate([RANDOM.uniform((-5, -5, -800), (150, 120, 800), (5003, 3)), AWKWARD])
    given = dict(zip(route, numbers.T, strict=True))
    fused, plain = both_ways(lambda: cam.inverse(VC, model=model, **given))
    assert 100 < np.isnan(plain[:, 0]).sum() < 5000
    assert_allclose(fused, plain, rtol=1e-9, atol=1e-10)


@pytest.mark.parametrize("model", MODELS)
def test_black_stays_exactly_zero(model):
    black = np.zeros((blocks.COMPILE_FROM, 3))
    look = cam.forward(black, model=model)
    assert not np.any([look.J, look.Q, look.C, look.M, look.s, look.h])
    assert cam.inverse(J=look.J, C=20, h=200, model=model).tobytes() == black.tobytes()


def test_huge_numbers_give_what_they_give_alone(both_ways):
    given = {"J": 50, "C": 20, "H": [10, 1e18, -1e300, np.inf]}
    assert_allclose(*both_ways(lambda: cam.inverse(**given)), rtol=1e-12)


def test_other_conditions_need_no_new_compilation():
    XYZ = np.full((blocks.COMPILE_FROM, 3), 20.0)
    cam.forward(XYZ)
    compilations = compiler._machine_code.cache_info().misses
    assert cam.forward(XYZ, VC).Q[-1] == pytest.approx(cam.forward(XYZ[0], VC).Q, abs=1e-11)
    assert compiler._machine_code.cache_info().misses == compilations


def test_numpy_does_the_work_where_there_is_no_compiler(monkeypatch):
    monkeypatch.setitem(sys.modules, compiler.__name__, None)
    XYZ = np.tile(cam.parse_color("#3366cc"), (blocks.COMPILE_FROM, 1))
    assert_allclose(cam.forward(XYZ).C, 57.7804, atol=1e-4)
