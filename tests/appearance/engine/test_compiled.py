"""The compiled kernel's own arithmetic. Each model's conformance tests compare whole results."""

import itertools

import numpy as np
import pytest
from numpy.testing import assert_allclose

import cam16_explorer as cam
from cam16_explorer.appearance.engine.compiled import elementary
from cam16_explorer.appearance.engine.kernel import Kernel

compiler = pytest.importorskip("cam16_explorer.appearance.engine.compiled.compiler")

RANDOM = np.random.default_rng(7)
SPECIAL = [0.0, -0.0, 5e-324, 1e-310, 1e-30, 1.0, -1.0, 100.0, 180.0, 360.0, 400.0, np.nan]
AWKWARD = np.array(list(itertools.product(SPECIAL, repeat=2)))


def through_machine_code(function, *arguments):
    """A kernel always has three inputs, so the first argument fills those that are left."""

    def equations(inputs, xp):
        return [function(*inputs[: len(arguments)])], 1

    run = compiler.compiled(Kernel(("test",), equations))
    inputs = [*arguments, arguments[0], arguments[0]][:3]
    (result,), _ = run(inputs)
    return result


@pytest.mark.parametrize(
    ("name", "x", "tolerance"),
    [
        ("log", np.array(SPECIAL), 1e-13),
        ("exp", np.array(SPECIAL), 1e-13),
        ("tan", np.array(SPECIAL), 1e-13),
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
    y, x = np.concatenate([RANDOM.normal(size=(20_000, 2)), AWKWARD]).T
    found = through_machine_code(elementary.arctan2, y, x)
    assert_allclose(found, np.arctan2(y, x), rtol=1e-15, atol=1e-320)


def test_huge_angles_give_what_they_give_by_numpy(compiling):
    given = {"J": 50, "C": 20, "H": [10, 1e18, -1e300, np.inf]}
    plain = cam.inverse(**given)
    with compiling():
        assert_allclose(cam.inverse(**given), plain, rtol=1e-12)
