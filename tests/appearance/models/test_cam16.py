import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.appearance.models import MODELS
from tests.appearance.examples import BLUE, correlates


@pytest.mark.parametrize(
    ("text", "vc", "model", "expected"),
    [
        ("#3366cc", {}, "cam16", {"J": 34.8, "Q": 72.9773, "C": 57.7804, "M": 41.7708, "s": 75.6559, "h": 269.2102, "H": 315.994}),
        ("#3366cc", {"surround": "dark"}, "cam16", {"J": 44.7969, "Q": 108.7605, "C": 54.252, "h": 268.4911}),
        ("#3366cc", {}, "ciecam02", {"J": 33.3988, "C": 62.6902, "h": 256.8228, "H": 309.4448}),
        ("#ffffff", {}, "cam16", {"J": 100, "C": 3.0942}),
        ("#ffffff", {"D": 1}, "cam16", {"J": 100, "C": 0}),
        ("#ff0000", {}, "cam16", {"C": 112.3967}),
        ("#010101", {}, "cam16", {"J": 1.1145}),
        ("#010101", {}, "ciecam16", {"J": 0.2121}),
    ],
)  # fmt: skip
def test_colors_that_other_tools_get_wrong(text, vc, model, expected):
    look = cam.forward(cam.parse_color(text), cam.ViewingConditions(**vc), model)
    assert correlates(look, expected) == approx(list(expected.values()), abs=1e-4)


@pytest.mark.parametrize(
    ("given", "XYZ"),
    [
        ({"J": 50, "C": 40, "h": 270}, (28.8735, 28.2059, 63.5213)),
        ({"Q": 100, "M": 30, "H": 150}, (38.4627, 47.1962, 19.0205)),
    ],
)
def test_known_inverses(given, XYZ):
    assert cam.inverse(**given) == approx(XYZ, abs=1e-4)


@pytest.mark.parametrize("model", ["cam16", "ciecam02", "ciecam16", "hellwig2022"])
@pytest.mark.parametrize("shape", [(), (2,)])
def test_zero_lightness_is_exactly_black_whatever_the_chroma(model, shape):
    for route in MODELS["cam16"].routes():
        given = dict(zip(route, (np.zeros(shape)[()], 20, 200), strict=True))
        assert cam.inverse(model=model, **given).tobytes() == np.zeros((*shape, 3)).tobytes()


def test_black_has_the_quadrature_of_hue_angle_zero():
    assert approx(380.2135, abs=1e-4) == cam.forward([0, 0, 0]).H


def test_lightness_is_not_clamped():
    assert cam.forward(10 * cam.parse_color("white")).J > 300


@pytest.mark.parametrize(
    ("given", "reason"),
    [
        ({"J": 50, "C": 300, "h": 270}, "C must stay below"),
        ({"J": 50, "C": 400, "h": 270}, "no stimulus has this much chroma"),
        ({"J": 5, "C": 100, "h": 270}, "C must stay below"),
        ({"J": 50, "C": -20, "h": 270}, "negative"),
        ({"J": -1, "C": 0, "h": 0}, "negative"),
        ({"Q": -1, "s": 5, "H": 0}, "negative"),
        ({"Q": 1, "s": -5, "H": 0}, "negative"),
        ({"J": 1e6, "C": 0, "h": 0}, "ceiling"),
        ({"J": 0, "C": np.inf, "h": 0}, "infinite"),
        ({"J": 0, "C": 0, "h": np.nan}, "not a number"),
    ],
)
def test_an_impossible_appearance_gives_nan_or_its_reason(given, reason):
    assert np.isnan(cam.inverse(**given)).all()
    with pytest.raises(cam.OutsideModelError, match=reason):
        cam.inverse(**given, errors="raise")


def test_a_stimulus_outside_the_model_spares_its_neighbors():
    XYZ = [BLUE, (0, 0, 10), BLUE]
    look = cam.forward(XYZ)
    assert np.isnan(correlates(look)).tolist() == [[False, True, False]] * 7
    assert look.Hc.tolist() == ["84B16R", "", "84B16R"]
    with pytest.raises(
        cam.OutsideModelError, match=r"index \[1\].*achromatic response is negative"
    ):
        cam.forward(XYZ, errors="raise")
