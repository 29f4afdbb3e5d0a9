import colour
import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.colorimetry import surfaces
from cam16_explorer.colorimetry.spectra import GRID
from cam16_explorer.colorimetry.whites import named_whites, white_from
from tests.reference import XYZ_of

SHAPE = colour.SpectralShape(380, 780, 5)
OBSERVER = colour.MSDS_CMFS["CIE 1931 2 Degree Standard Observer"].copy().align(SHAPE).values
CHART = list(colour.SDS_COLOURCHECKERS["BabelColor Average"].values())
WHITES = [*named_whites(), "D65/10", "A/10", "1000K", "25000K", (0.314, 0.351), (98.88, 90, 32.03)]


def weights(illuminant):
    power = colour.SDS_ILLUMINANTS[illuminant].copy().align(SHAPE).values
    return 100 * power[:, None] * OBSERVER / (power @ OBSERVER[:, 1])


def smoothest(XYZ):
    """By another route than ours: least squares over the null space of the daylight weights."""
    W = weights("D65")
    particular = np.linalg.lstsq(W.T, XYZ, rcond=None)[0]
    null_space = np.linalg.svd(W.T)[2][3:].T
    steps = np.diff(np.eye(len(W)), axis=0)
    amounts = np.linalg.lstsq(steps @ null_space, -steps @ particular, rcond=None)[0]
    return particular + null_space @ amounts


@pytest.mark.parametrize("lamp", ["D50", "A", "FL11", "LED-B3"])
@pytest.mark.parametrize("css", ["#808080", "#3366cc", "#c08040", "#ff0000"])
def test_relighting_gives_the_color_of_the_smoothest_reflectance(css, lamp):
    expected = smoothest(XYZ_of(css)) @ weights(lamp)
    assert cam.relight(XYZ_of(css), cam.ViewingConditions(lamp)) == approx(expected, abs=0.05)


@pytest.mark.parametrize("white", WHITES, ids=str)
def test_a_white_surface_is_the_adopted_white(white):
    vc = cam.ViewingConditions(white)
    assert cam.relight(cam.parse_color("#ffffff"), vc) == approx(vc.XYZ_w, abs=1e-9)


@pytest.mark.parametrize("white", WHITES, ids=str)
def test_relighting_inverts(white):
    XYZ = np.random.default_rng(0).uniform(0, 100, (4, 5, 3))
    adopted = white_from(white)
    assert surfaces.in_daylight(surfaces.relit(XYZ, adopted), adopted) == approx(XYZ, abs=1e-7)


def test_daylight_changes_nothing():
    assert cam.relight([17.01, 14.57, 59.04]).tolist() == [17.01, 14.57, 59.04]


def test_nan_stays_in_its_own_color():
    relit = cam.relight([[np.nan, 1, 1], [20, 20, 20]], cam.ViewingConditions("A"))
    assert np.isfinite(relit).all(axis=1).tolist() == [False, True]


def test_the_estimate_of_a_gray_is_level_and_that_of_a_vivid_red_is_not_clipped():
    assert surfaces.smoothest_reflectance(XYZ_of("white") / 4) == approx(np.full(len(GRID), 0.25))
    assert surfaces.smoothest_reflectance(XYZ_of("red")).min() == approx(
        smoothest(XYZ_of("red")).min(), abs=0.005
    )


@pytest.mark.parametrize(
    ("lamp", "mean", "largest"),
    [("D50", 0.5, 2.0), ("A", 1.7, 7.3), ("FL11", 1.5, 4.9), ("LED-B3", 1.0, 3.8)],
)
def test_the_estimate_has_the_error_that_the_docs_give(lamp, mean, largest):
    reflectances = np.array([patch.copy().align(SHAPE).values for patch in CHART])
    vc = cam.ViewingConditions(lamp, L_A=64)
    errors = cam.delta_e(
        reflectances @ weights(lamp), cam.relight(reflectances @ weights("D65"), vc), vc
    )
    assert [errors.mean(), errors.max()] == approx([mean, largest], abs=0.08)


@pytest.mark.parametrize("lamp", ["D65", "A", "FL2"])
def test_spectra_give_the_xyz_of_colour_science_in_any_shape(lamp):
    reflectances = np.array([patch.copy().align(SHAPE).values for patch in CHART])
    XYZ = cam.spectra_to_XYZ(
        SHAPE.wavelengths, reflectances.reshape(4, 6, -1), cam.ViewingConditions(lamp)
    )
    assert XYZ.shape == (4, 6, 3)
    assert XYZ.reshape(24, 3) == approx(reflectances @ weights(lamp), abs=0.08)


@pytest.mark.parametrize("preset", ["cinema", "cie159", "material"])
def test_a_perfect_reflector_gives_exactly_a_white_that_is_given_as_numbers(preset):
    vc = cam.ViewingConditions.preset(preset)
    assert cam.spectra_to_XYZ([400, 700], [1, 1], vc) == approx(vc.XYZ_w, abs=1e-9)


def test_falling_wavelengths_give_what_rising_ones_do():
    falling = cam.spectra_to_XYZ([700, 550, 400], [0.9, 0.2, 0.1])
    assert falling == approx(cam.spectra_to_XYZ([400, 550, 700], [0.1, 0.2, 0.9]))


@pytest.mark.parametrize(
    ("wavelengths", "reflectance", "words"),
    [
        ([400, 700], [1, 1, 1], "2 values on its last axis"),
        ([0.4, 0.7], [1, 1], "420 nm or less"),
        ([400, 400, 700], [1, 1, 1], "twice"),
        ([400, 700], [50, 60], "percent"),
        ([400, np.nan], [1, 1], "finite"),
    ],
)
def test_bad_spectra_are_refused_with_the_cause(wavelengths, reflectance, words):
    with pytest.raises(cam.InputError, match=words):
        cam.spectra_to_XYZ(wavelengths, reflectance)
