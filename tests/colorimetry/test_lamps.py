import colour
import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.scene import Scene

OBSERVERS = {2: "CIE 1931 2 Degree Standard Observer", 10: "CIE 1964 10 Degree Standard Observer"}


def lamp_of(name, **options):
    spectrum = colour.SDS_ILLUMINANTS[name]
    return cam.Lamp(spectrum.wavelengths, spectrum.values, **options)


def xy_of(XYZ):
    return np.array(XYZ[:2]) / sum(XYZ)


@pytest.mark.parametrize("observer", [2, 10])
@pytest.mark.parametrize("name", ["A", "D50", "FL2", "FL11"])
def test_a_lamps_white_has_the_published_chromaticity(name, observer):
    XYZ_w = cam.ViewingConditions(lamp_of(name, observer=observer)).XYZ_w
    assert xy_of(XYZ_w) == approx(colour.CCS_ILLUMINANTS[OBSERVERS[observer]][name], abs=3e-4)
    assert XYZ_w[1] == 100


@pytest.mark.parametrize("name", ["A", "D65", "FL2", "FL11", "LED-B1"])
def test_a_lamps_temperature_is_the_correlated_one(name):
    lamp = lamp_of(name)
    expected, _ = colour.uv_to_CCT(colour.xy_to_UCS_uv(xy_of(lamp.XYZ)), method="Ohno 2013")
    assert lamp.temperature == approx(expected, abs=3)


def test_a_green_lamp_has_no_temperature():
    nm = np.arange(400, 701, 5)
    assert cam.Lamp(nm, np.exp(-(((nm - 530) / 30) ** 2))).temperature is None


def test_a_lamp_lights_surfaces_as_the_standard_of_its_spectrum_does():
    blue = cam.parse_color("#3366cc")
    measured, standard = cam.ViewingConditions(lamp_of("FL11")), cam.ViewingConditions("FL11")
    assert cam.relight(blue, measured) == approx(cam.relight(blue, standard), abs=0.06)


def test_a_line_between_whole_nanometers_keeps_its_power():
    nm = np.arange(3800, 7801) / 10
    power = np.where(np.isin(nm, [435.5, 546.5, 611.5]), 1.0, 0)
    functions = colour.MSDS_CMFS[OBSERVERS[2]]
    expected = sum(functions[line] for line in (435.5, 546.5, 611.5))
    assert xy_of(cam.Lamp(nm, power).XYZ) == approx(xy_of(expected), abs=2e-4)


def test_a_lamp_does_not_change_with_the_array_that_it_was_made_from():
    power = np.array([1.0, 2.0])
    lamp = cam.Lamp([400, 700], power)
    power[0] = 9
    assert {cam.ViewingConditions(lamp), cam.ViewingConditions(cam.Lamp([400, 700], [1, 2]))} == {
        cam.ViewingConditions(lamp)
    }
    assert lamp.power.tolist() == [1, 2]


@pytest.mark.parametrize(
    ("wavelengths", "power", "words"),
    [
        ([400, 700], [0, 0], "no light"),
        ([400, 700], [1, -1], "negative"),
        ([400, 700], [1, np.nan], "finite"),
        ([400, 700], [[1, 1], [1, 1]], "one row"),
        ([500, 600], [1, 1], "420 nm or less"),
        ([400, 800, 900], [0, 0, 1], "no visible light"),
        ([400, 700], "ab", "real number"),
    ],
)
def test_a_bad_lamp_is_refused_with_the_cause(wavelengths, power, words):
    with pytest.raises(cam.InputError, match=words):
        cam.Lamp(wavelengths, power)


def test_a_lamp_of_one_line_cannot_show_surfaces():
    sodium = cam.Lamp([400, 588.9, 589, 589.1, 700], [0, 0, 1, 0, 0])
    with pytest.raises(cam.InputError, match="too few wavelengths"):
        Scene(conditions=cam.ViewingConditions(sodium), is_surface=True)
