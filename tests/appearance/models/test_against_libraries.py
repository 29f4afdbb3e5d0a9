import itertools

import colorspacious
import colour
import numpy as np
import pytest
from coloraide.spaces import cam16 as coloraide
from materialyoucolor.hct import Hct
from materialyoucolor.palettes.tonal_palette import TonalPalette
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.design.tones import tonal_palette
from cam16_explorer.appearance.hct import XYZ_to_hct, hct_to_XYZ
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.palette import TONES
from cam16_explorer.colorimetry.rgb import screen_bytes, sRGB_to_XYZ
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.readers.builtin_samples import BUILT_IN

RGB = np.random.default_rng(2).random((300, 3))
# The dark and the bright ones reach the straight ends of CIECAM16.
XYZ = sRGB_to_XYZ(RGB) * np.resize([1, 1, 1, 0.003, 6], 300)[:, None]
CONDITIONS = [
    cam.ViewingConditions(white, L_A, Y_b, surround)
    for (white, Y_b), L_A, surround in itertools.product(
        [("D65", 20), ("A", 2), ((98.88, 90, 32.03), 80)],
        [0.02, 4, 318.31, 5e4],
        ["dark", "dim", "average"],
    )
]
COLOUR = {
    "cam16": "CAM16",
    "ciecam02": "CIECAM02",
    "ciecam16": "CIECAM16",
    "hellwig2022": "Hellwig2022",
}


def close(ours, theirs):
    np.testing.assert_allclose(ours, theirs, rtol=0, atol=1e-9, equal_nan=False)


@pytest.mark.usefixtures("each_backend")
@pytest.mark.parametrize("model", COLOUR)
def test_both_directions_agree_with_colour_science(model):
    name = COLOUR[model]
    for vc in CONDITIONS:
        surround = getattr(colour, f"VIEWING_CONDITIONS_{name.upper()}")[vc.surround]
        theirs = getattr(colour, f"XYZ_to_{name}")(XYZ, vc.XYZ_w, vc.L_A, vc.Y_b, surround)
        ours = cam.forward(XYZ, vc, model)
        # Its H follows another formula between blue and red.
        for symbol in set(MODELS[model].symbols()) - {"H"}:
            close(getattr(ours, symbol), getattr(theirs, symbol))
        close(cam.inverse(vc, J=theirs.J, C=theirs.C, h=theirs.h, model=model), XYZ)


def test_cam16_agrees_with_coloraide_one_color_at_a_time():
    for vc in CONDITIONS[:24]:
        environment = coloraide.Environment(
            white=tuple(np.divide(vc.XYZ_w[:2], sum(vc.XYZ_w))),
            adapting_luminance=vc.L_A,
            background_luminance=vc.Y_b,
            surround=vc.surround,
            discounting=False,
        )
        for color in XYZ[:20]:
            ours = cam.forward(color, vc)
            theirs = coloraide.xyz_to_cam(list(color / 100), environment, True)
            close([ours.J, ours.C, ours.h, ours.s, ours.Q, ours.M, ours.H], theirs)


@pytest.mark.usefixtures("each_backend")
def test_ciecam02_agrees_with_colorspacious_in_quadrature_too():
    for vc in CONDITIONS:
        surround = getattr(colorspacious.CIECAM02Surround, vc.surround.upper())
        space = colorspacious.CIECAM02Space(vc.XYZ_w, vc.Y_b, vc.L_A, surround)
        close(cam.forward(XYZ, vc, "ciecam02").H, space.XYZ100_to_CIECAM02(XYZ).H)


def test_a_surround_between_two_named_ones_interpolates_its_factors():
    vc = cam.ViewingConditions(surround=0.64)
    factors = colour.appearance.InductionFactors_CAM16(0.95, 0.64, 0.95)
    close(cam.forward(XYZ, vc).C, colour.XYZ_to_CAM16(XYZ, vc.XYZ_w, vc.L_A, vc.Y_b, factors).C)


@pytest.mark.parametrize(("model", "family"), [("cam16", "CAM16"), ("ciecam02", "CAM02")])
@pytest.mark.parametrize("space", ["ucs", "lcd", "scd"])
def test_color_differences_agree_with_colour_science(model, family, space):
    look = cam.forward(XYZ, model=model)
    convert = getattr(colour, f"JMh_{COLOUR[model]}_to_{family}{space.upper()}")
    Jab = convert(np.stack([look.J, look.M, look.h], axis=-1))
    theirs = colour.delta_E(Jab[:-1], Jab[1:], method=f"{family}-{space.upper()}")
    close(cam.delta_e(XYZ[:-1], XYZ[1:], space=space, model=model), theirs)
    if space == "ucs":
        close(look.ucs, Jab)


def argb(levels):
    return int.from_bytes(bytes([255, *levels]))


def test_hct_agrees_with_materials_library_and_inverts():
    levels = (RGB * 255).astype(int)
    theirs = [(c.hue, c.chroma, c.tone) for c in map(Hct.from_int, map(argb, levels))]
    close(XYZ_to_hct(sRGB_to_XYZ(levels / 255)), theirs)
    assert hct_to_XYZ(theirs) == approx(sRGB_to_XYZ(levels / 255), abs=1e-7)


@pytest.mark.parametrize("seed", ["3366cc", "ff0000", "6750a4", "00aa55", "ffff00", "ffee00"])
def test_the_tonal_palette_is_materials_within_a_level(seed):
    ours = screen_bytes(tonal_palette(tuple(cam.parse_color(seed)))).astype(int)
    palette = TonalPalette.from_int(argb(bytes.fromhex(seed)))
    theirs = [list(palette.tone(tone).to_bytes(4))[1:] for tone in TONES]
    assert np.abs(ours - theirs).max() <= 1


@pytest.mark.parametrize("light", ["A", "D50", "D65", "LED-B3", "FL2"])
@pytest.mark.parametrize(("observer", "name"), [(2, "cie_2_1931"), (10, "cie_10_1964")])
@pytest.mark.filterwarnings("ignore::colour.utilities.ColourRuntimeWarning")
def test_lit_spectra_agree_with_colour_science(light, observer, name):
    ours = BUILT_IN["ColorChecker"].make("").stimuli(white_from(f"{light}/{observer}"))
    shape = colour.SpectralShape(380, 780, 5)
    functions = colour.MSDS_CMFS[name].copy().trim(shape)
    power = np.interp(
        functions.wavelengths,
        colour.SDS_ILLUMINANTS[light].wavelengths,
        colour.SDS_ILLUMINANTS[light].values,
    )
    lit = colour.SpectralDistribution(power, functions.wavelengths)
    chart = colour.SDS_COLOURCHECKERS["BabelColor Average"].values()
    theirs = [colour.sd_to_XYZ(patch, functions, lit, method="Integration") for patch in chart]
    assert ours == approx(np.array(theirs), abs=0.03)


@pytest.mark.parametrize(
    ("text", "xy"), [("2856K", (0.4476, 0.4074)), ("6504 K", (0.3127, 0.3290))]
)
def test_a_temperature_gives_the_chromaticity_of_the_cie_illuminant(text, xy):
    XYZ_w = cam.ViewingConditions(text).XYZ_w
    assert np.divide(XYZ_w[:2], sum(XYZ_w)) == approx(xy, abs=2e-4)
