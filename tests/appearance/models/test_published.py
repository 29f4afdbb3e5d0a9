"""Printed worked examples. docs/validation.md names their sources."""

import json

import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.appearance.hct import XYZ_to_hct
from tests import textbook

CIE159, D65, A = (98.88, 90, 32.03), (95.05, 100, 108.88), (109.85, 100, 35.58)
CIE248 = cam.ViewingConditions((96.46, 100, 108.62), 40, 16)

# J, C, h, Q, M, s and H as printed. Two printed values of H follow a variant formula, and are left out.
PRINTED = [
    ("ciecam02", (19.31, 23.93, 10.14), CIE159, 200, 18, "48.0314 38.7789 191.0452 183.1240 38.7789 46.0177 240.8885"),
    ("ciecam02", (19.31, 23.93, 10.14), CIE159, 20, 18, "47.6856 36.0527 185.3445 113.8401 29.7580 51.1275 232.6630"),
    ("ciecam02", (19.01, 20, 21.78), D65, 318.31, 20, "41.73 0.10 219.0 195.37 0.11 2.36 278.1"),
    ("ciecam02", (57.06, 43.06, 31.96), D65, 31.83, 20, "65.96 48.57 19.6 152.67 41.67 52.25"),
    ("ciecam02", (3.53, 6.56, 2.14), A, 318.31, 20, "21.79 46.94 177.1 141.17 48.80 58.79 220.4"),
    ("ciecam02", (19.01, 20, 21.78), A, 31.83, 20, "42.53 51.92 248.9 122.83 44.54 60.22"),
    ("ciecam16", (60.7, 49.6, 10.29), CIE248.white, 40, 16, "70.4406 58.6035 57.9145 172.1555 51.2479 54.5604 50.7425"),
    ("cam16", (60.7, 49.6, 10.29), CIE248.white, 40, 16, "70.4406 58.6035 57.9145 172.1555 51.2479 54.5604 50.7425"),
]  # fmt: skip


@pytest.mark.parametrize(("model", "XYZ", "white", "L_A", "Y_b", "printed"), PRINTED)
def test_a_worked_example_comes_out_to_its_last_digit(model, XYZ, white, L_A, Y_b, printed):
    look = cam.forward(XYZ, cam.ViewingConditions(white, L_A, Y_b), model)
    for symbol, text in zip("JChQMsH", printed.split(), strict=False):
        assert getattr(look, symbol) == approx(float(text), abs=10.0 ** -len(text.split(".")[1]))


def test_the_hue_composition_that_li_and_others_print():
    look = cam.forward((19.31, 23.93, 10.14), cam.ViewingConditions.preset("cie159"))
    assert (round(look.H, 4), look.Hc) == (241.2116, "59G41B")


def test_the_inverse_example_of_cie_248():
    XYZ = cam.inverse(CIE248, J=70.44, C=58.6, H=50.74, model="ciecam16")
    assert XYZ.tolist() == approx([60.6988, 49.5993, 10.2917], abs=1e-4)


@pytest.mark.parametrize(
    ("hold", "expected"),
    [
        ("white", (40.3743, 43.6943, 20.5167)),
        ("JCh", (40.2287, 43.5350, 20.4270)),
        ("QMh", (23.8358, 25.8094, 11.0552)),
    ],
)
def test_a_match_from_tungsten_to_daylight(hold, expected):
    source = cam.ViewingConditions((109.85, 100, 35.585), 100)
    target = cam.ViewingConditions((95.047, 100, 108.883), 200)
    assert cam.corresponding((48.9, 43.62, 6.25), source, target, hold) == approx(
        expected, abs=1e-4
    )


@pytest.mark.parametrize(
    ("text", "hct"),
    [
        ("lime", (142.140, 108.410, 87.737)),
        ("blue", (282.788, 87.231, 32.302)),
        ("white", (209.492, 2.869, 100)),
    ],
)
def test_hct_gives_the_digits_in_materials_own_tests(text, hct):
    assert XYZ_to_hct(cam.parse_color(text)) == approx(hct, abs=1e-3)


def test_every_collected_forward_case(public_data):
    cases = json.loads((public_data / "published.json").read_text())["cases"]
    material = np.array(
        [[41.233895, 35.762064, 18.051042], [21.26, 71.52, 7.22], [1.932141, 11.916382, 95.034478]]
    )
    forward = [case for case in cases if case["direction"] == "forward" and "L_A" in case["input"]]
    assert len(forward) == 13
    for case in forward:
        given = case["input"]
        XYZ = given.get("XYZ") or material @ np.divide(given["sRGB8"], 255)
        vc = cam.ViewingConditions(given["XYZ_w"], given["L_A"], given["Y_b"], given["surround"])
        look = cam.forward(XYZ, vc, case["model"].replace("HCT", "cam16"))
        for symbol in case["recomputed"].keys() - {"T"}:
            assert getattr(look, symbol) == approx(case["recomputed"][symbol], abs=1e-6), case["id"]


def test_the_textbook_form_agrees_but_leaves_a_residue_at_black():
    vc = cam.ViewingConditions()
    plain = textbook.constants(np.array(vc.XYZ_w), vc.L_A, vc.Y_b)
    XYZ = np.random.default_rng(1).uniform(20, 60, (200, 3))
    ours, theirs = cam.forward(XYZ), textbook.forward(XYZ, plain)
    for symbol, values in theirs.items():
        assert getattr(ours, symbol) == approx(values, abs=1e-9)
    for streamlined in (False, True):
        assert textbook.inverse(ours.J, ours.C, ours.h, plain, streamlined) == approx(XYZ, abs=1e-9)

    residue = textbook.forward(np.zeros(3), plain)
    assert 0 < residue["J"] < 1e-18
    assert residue["s"] > 1e-7
    assert [getattr(cam.forward([0, 0, 0]), symbol) for symbol in residue] == [0] * 6


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("CIELAB", (40.09, 33.42, 51.71)),
        ("CIEDE2000", (19.25, 19.47, 30.22)),
        ("ciecam02 ucs", (24.59, 21.27, 30.46)),
        ("cam16 ucs", (24.47, 20.57, 30.99)),
        ("cam16 scd", (21.95, 23.72, 30.64)),
    ],
)
def test_stress_against_observers(public_data, formula, expected):
    from cam16_explorer.colorimetry.cie import XYZ_to_Lab

    paths = sorted((public_data / "combvd").glob("*.json"))
    for path, stress in zip(paths, expected, strict=True):
        data = json.loads(path.read_text())
        scale = 100 / data["reference_white"][1]
        white = tuple(scale * value for value in data["reference_white"])
        first, second = (scale * np.array(data["xyz"]))[np.array(data["pairs"]).T]
        if formula == "CIELAB":
            dE = np.linalg.norm(XYZ_to_Lab(first, white) - XYZ_to_Lab(second, white), axis=1)
        elif formula == "CIEDE2000":
            dE = cam.delta_e(first, second, cam.ViewingConditions(white), "ciede2000")
        else:
            model, space = formula.split()
            vc = cam.ViewingConditions(white, data["L_A"], data["Y_b"])
            dE = cam.delta_e(first, second, vc, space, model)
        dV = np.array(data["dv"])
        assert 100 * np.sqrt(1 - (dE @ dV) ** 2 / (dE @ dE * (dV @ dV))) == approx(
            stress, abs=0.006
        )


@pytest.mark.parametrize(("model", "expected"), [("cam16", 0.874), ("hellwig2022", 0.956)])
def test_correlation_with_munsell_chroma(model, expected):
    import colour

    chips = colour.MUNSELL_COLOURS["Munsell Colours Real"]
    XYZ = colour.xyY_to_XYZ([xyY * (1, 1, 0.975) for _, xyY in chips])
    C = cam.forward(XYZ, cam.ViewingConditions((98.074, 100, 118.232), 64, 20), model).C
    assert np.corrcoef(C, [notation[2] for notation, _ in chips])[0, 1] ** 2 == approx(
        expected, abs=6e-4
    )
