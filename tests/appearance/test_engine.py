import subprocess
import sys
import tracemalloc

import numpy as np
import pytest
from coloraide import Color
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.rgb import GAMUTS, sRGB_to_XYZ
from cam16_explorer.errors import InputError
from cam16_explorer.scene import ROUTES

BLUE = cam.parse_color("#3366cc")
every_model = pytest.mark.parametrize("model", MODELS)
conditions = st.builds(
    cam.ViewingConditions,
    white=st.sampled_from(["D65", "D50", "A", "FL11", "9000K", (98.88, 90, 32.03)]),
    L_A=st.floats(-3, 6).map(lambda power: 10**power),
    Y_b=st.floats(0.1, 200),
    surround=st.floats(0.525, 0.69),
    D=st.none() | st.floats(0, 1),
)
colors = st.tuples(*[st.floats(0.02, 1.3)] * 3).map(sRGB_to_XYZ)


def correlates(look, symbols="JQCMshH"):
    return [getattr(look, symbol) for symbol in symbols]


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


@pytest.mark.parametrize(
    ("H", "h"),
    [(100, 90), (0, 20.14), (400, 20.14), (300, 237.53), (-100, 237.53), (334.1964, 300)],
)
def test_quadrature_is_not_an_angle(H, h):
    assert cam.inverse(J=50, C=10, H=H) == approx(cam.inverse(J=50, C=10, h=h), abs=1e-5)
    found = cam.forward(cam.inverse(J=50, C=10, h=h)).H
    assert (found - H + 200) % 400 - 200 == approx(0, abs=1e-4)


def test_hue_angles_wrap():
    assert cam.inverse(J=50, C=10, h=[360, -30]) == approx(
        cam.inverse(J=50, C=10, h=[0, 330]), abs=1e-11
    )


@every_model
@pytest.mark.parametrize("shape", [(), (2,)])
def test_black_is_exactly_zero_in_both_directions(model, shape):
    look = cam.forward(np.zeros((*shape, 3)), model=model)
    assert np.array(correlates(look, "JQCMsh")).tobytes() == np.zeros((6, *shape)).tobytes()
    assert np.ravel(look.H)[0] == approx(380.2135, abs=1e-4)
    for route in ROUTES:
        for chroma in (0, 20):
            given = dict(zip(route, (np.zeros(shape)[()], chroma, 200), strict=True))
            assert cam.inverse(model=model, **given).tobytes() == np.zeros((*shape, 3)).tobytes()


def test_lightness_is_not_clamped():
    assert cam.forward(10 * cam.parse_color("white")).J > 300


@every_model
@given(conditions, colors)
def test_all_twelve_routes_return_the_stimulus(model, vc, XYZ):
    look = cam.forward(XYZ, vc, model)
    for route in ROUTES:
        given = dict(zip(route, correlates(look, route), strict=True))
        assert cam.inverse(vc, model=model, **given) == approx(XYZ, abs=1e-8)
        in_array = cam.inverse(vc, model=model, **{k: [v] for k, v in given.items()})
        assert in_array[0] == approx(XYZ, abs=1e-8)


@given(conditions, colors)
def test_helmholtz_kohlrausch_lightness_inverts(vc, XYZ):
    look = cam.forward(XYZ, vc, "hellwig2022")
    assert cam.inverse(vc, J_HK=look.J_HK, M=look.M, h=look.h, model="hellwig2022") == approx(
        XYZ, abs=1e-7
    )
    assert cam.inverse(vc, Q_HK=look.Q_HK, C=look.C, H=look.H, model="hellwig2022") == approx(
        XYZ, abs=1e-7
    )


@every_model
@given(st.tuples(*[st.floats()] * 3))
def test_one_color_and_an_array_agree_on_any_numbers(model, numbers):
    alone, among = cam.forward(numbers, model=model), cam.forward([BLUE, numbers], model=model)
    assert np.isnan(alone.J) == np.isnan(among.J[1])
    assert among.J[0] == approx(cam.forward(BLUE, model=model).J)
    assert len({bool(np.isfinite(value)) for value in correlates(alone)}) == 1
    J, C, h = numbers
    alone, among = (
        cam.inverse(J=J, C=C, h=h, model=model),
        cam.inverse(J=[J], C=C, h=h, model=model),
    )
    assert np.isnan(alone).tolist() == np.isnan(among[0]).tolist()


@every_model
@pytest.mark.parametrize("shape", [(), (0,), (1,), (4, 0, 2), (2, 3, 4), (300, 1000)])
def test_any_shape_keeps_its_shape(model, shape):
    XYZ = sRGB_to_XYZ(np.random.default_rng(3).uniform(0.1, 1, (*shape, 3)))
    look = cam.forward(XYZ, model=model)
    assert {np.shape(value) for value in [*correlates(look), look.Hc]} == {shape}
    np.testing.assert_allclose(
        cam.inverse(J=look.J, C=look.C, h=look.h, model=model), XYZ, atol=1e-9
    )


def test_inputs_broadcast_and_may_be_of_any_real_type():
    assert cam.inverse(J=[[20], [50]], C=np.uint8([0, 5, 9]), h=np.float32(30)).shape == (2, 3, 3)
    strided = np.asfortranarray(np.full((5, 3), 20, dtype=np.int16))[::2]
    assert cam.forward(strided).J.tolist() == approx([cam.forward([20.0, 20, 20]).J] * 3)


@pytest.mark.parametrize(
    "holder",
    [list, tuple, np.array, np.uint8, np.float32, np.ma.array, lambda x: list(np.float32(x))],
)
def test_one_color_may_come_in_any_holder(holder):
    alone, among = cam.forward(holder([17, 15, 59])), cam.forward([[17, 15, 59]])
    for symbol in "JQCMshH":
        assert type(getattr(alone, symbol)) is np.float64
        assert getattr(alone, symbol) == approx(getattr(among, symbol)[0], abs=1e-11)


@pytest.mark.parametrize("XYZ", ["123", ["1", "2", "3"], {1, 2, 3}, [True] * 3, [1j, 2, 3]])
def test_three_things_that_are_not_numbers_are_refused(XYZ):
    with pytest.raises(InputError, match="XYZ must be a real number"):
        cam.forward(XYZ)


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


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"L_A": 0}, "L_A must be a number from 1e-6 to 1e7"),
        ({"L_A": np.nan}, "L_A"),
        ({"L_A": "bright"}, "L_A"),
        ({"Y_b": 0}, "Y_b must be a number from 0.001 to 10000"),
        ({"surround": "gloomy"}, "average, dim, dark"),
        ({"surround": 0.7}, "0.525 to 0.69"),
        ({"D": 1.1}, "0 to 1"),
        ({"white": "D66"}, "Unknown white"),
        ({"white": "10K"}, "1000 K"),
        ({"white": (100, 10, 1)}, "cone response"),
        ({"white": (0.7, 0.5)}, "less than 1"),
        ({"white": (1, 2, 3, 4)}, "must be a name"),
    ],
)
def test_bad_conditions_are_refused_by_name(arguments, words):
    with pytest.raises(InputError, match=words):
        cam.ViewingConditions(**arguments)


@pytest.mark.parametrize(
    "given", [{"J": 1, "Q": 2, "h": 3}, {"J": 1, "C": 2}, {"J_HK": 50, "C": 2, "h": 3}]
)
def test_a_wrong_triple_is_refused(given):
    with pytest.raises(InputError, match=r"Give one of|hellwig2022"):
        cam.inverse(**given)


def test_equal_conditions_are_equal_however_they_are_spelled():
    assert cam.ViewingConditions.preset("srgb") == cam.ViewingConditions("d65", surround=0.69)


@pytest.mark.parametrize(
    ("J", "h", "gamut", "expected"),
    [(34.8, 269.21, "srgb", 68.41), (34.8, 269.21, "display-p3", 75.45), (99, 209.5, "srgb", 5.79), (99, 30, "srgb", np.nan), (0, 9, "srgb", 0), (-1, 9, "srgb", np.nan)],
)  # fmt: skip
def test_known_largest_chromas(J, h, gamut, expected):
    assert cam.max_chroma(J, h, gamut=gamut) == approx(expected, abs=0.006, nan_ok=True)


@every_model
@pytest.mark.parametrize("gamut", GAMUTS)
@pytest.mark.parametrize("white", ["D65", "A"])
def test_the_largest_chroma_is_the_last_that_a_fine_scan_finds_inside(model, gamut, white):
    vc, rng = cam.ViewingConditions(white), np.random.default_rng(4)
    J, h, C = rng.uniform(3, 100, (60, 1)), rng.uniform(0, 360, (60, 1)), np.arange(0, 260, 0.05)
    columns = [
        Color("xyz-d65", list(axis)).convert(f"{gamut}-linear").coords() for axis in np.eye(3)
    ]
    RGB = cam.inverse(vc, J=J, C=C, h=h, model=model) @ np.array(columns) / 100
    scanned = np.fmax.reduce(np.where(((RGB >= 0) & (RGB <= 1)).all(axis=-1), C, np.nan), axis=1)
    assert cam.max_chroma(J[:, 0], h[:, 0], vc, gamut, model) == approx(
        scanned, abs=0.051, nan_ok=True
    )


@every_model
@given(conditions, conditions, colors, st.sampled_from(["JCh", "JMh", "QMh", "white"]))
def test_matching_there_and_back_returns_the_color(model, source, target, XYZ, hold):
    there = cam.corresponding(XYZ, source, target, hold, model)
    if np.abs(there).max() < 1e4 and there[1] > 1e-2:
        assert cam.corresponding(there, target, source, hold, model) == approx(XYZ, rel=1e-5)


def test_working_memory_does_not_grow_with_the_array():
    def extra(count):
        XYZ = np.full((count, 3), 20, dtype=np.float32)
        cam.forward(XYZ[:1_000_000])
        tracemalloc.start()
        cam.forward(XYZ)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak - 7 * 8 * count

    assert extra(4_000_000) < 1.5 * extra(1_000_000) < 150e6


def test_the_package_and_its_command_import_no_qt():
    code = "import sys, cam16_explorer.cli.main, cam16_explorer.cli.convert; sys.exit('PySide6' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
