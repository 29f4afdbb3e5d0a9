"""The hex codes are DaltonLens-Python's for Brettel, and colorspacious's for Machado."""

import numpy as np
import pytest
from colorspacious import cspace_convert
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from tests.reference import XYZ_of


@pytest.mark.parametrize(
    ("color", "protan", "deutan", "tritan"),
    [
        ("#ff0000", "#6c5c0c", "#a48b00", "#ff004e"),
        ("#00ff00", "#ffed00", "#f1d12e", "#79e9ff"),
        ("#3366cc", "#0069cc", "#006ccc", "#007792"),
    ],
)
def test_a_dichromat_is_brettels(color, protan, deutan, tritan):
    seen = [cam.simulate(XYZ_of(color), kind) for kind in ("protan", "deutan", "tritan")]
    assert list(map(screen_hex, seen)) == [protan, deutan, tritan]


def test_the_result_is_not_clipped():
    RGB = SRGB.linear(cam.simulate(XYZ_of("#3366cc"), "protan"))
    assert RGB.tolist() == approx([-0.026449, 0.140408, 0.604096], abs=1e-6)


@pytest.mark.parametrize("kind", ["protan", "deutan"])
@pytest.mark.parametrize("severity", [0, 0.3, 0.55, 0.99])
def test_a_partial_deficiency_is_machados(kind, severity):
    RGB = np.random.default_rng(3).random((4, 5, 3))
    space = {"name": "sRGB1-linear+CVD", "cvd_type": f"{kind}omaly".replace("deutan", "deuteran")}
    theirs = cspace_convert(RGB, space | {"severity": 100 * severity}, "sRGB1-linear")
    assert SRGB.linear(cam.simulate(RGB @ SRGB.to_XYZ.T, kind, severity)) == approx(
        theirs, abs=1e-9
    )


def test_a_partial_tritan_is_a_mixture_with_the_full_one():
    red = XYZ_of("red")
    assert cam.simulate(red, "tritan", 0.25) == approx(
        0.75 * red + 0.25 * cam.simulate(red, "tritan")
    )


@pytest.mark.parametrize("kind", ["protan", "deutan", "tritan"])
def test_a_gray_stays_and_nan_stays_in_its_element(kind):
    gray, missing = cam.simulate([XYZ_of("gray"), [np.nan, 1, 1]], kind)
    assert gray == approx(XYZ_of("gray"))
    assert np.isnan(missing).all()


@pytest.mark.parametrize(
    ("kind", "severity", "words"),
    [("red", 1, "protan, deutan, tritan"), ("protan", 55, "0 to 1"), ("protan", np.nan, "0 to 1")],
)
def test_a_wrong_argument_is_named(kind, severity, words):
    with pytest.raises(cam.InputError, match=words):
        cam.simulate([20, 20, 20], kind, severity)
