import pytest
from coloraide import Color as Aide
from pytest import approx

from cam16_explorer.errors import InputError
from cam16_explorer.readers.table.labels import says_alpha_first, says_linear, says_wavelength
from tests.readers.reading import read, stimuli


def rgb_table(remark):
    return f"R ({remark}),G ({remark}),B ({remark})\n51,102,204\n"


@pytest.mark.parametrize(
    "label", ["R (linear)", "lin_R", "linR", "R [Linear sRGB]", "R (linearized)", "LINRGB_R"]
)
def test_a_whole_word_says_linear(label):
    assert says_linear(label)


@pytest.mark.parametrize(
    "label", ["R (baseline)", "R (Berlin)", "R (line 2)", "R (nonlinear)", "R (non-linear)"]
)
def test_a_part_of_a_word_or_a_denial_does_not_say_linear(label):
    assert not says_linear(label)


@pytest.mark.parametrize(
    ("remark", "space"),
    [
        ("baseline", "srgb"),
        ("surfaces", "srgb"),
        ("step3", "srgb"),
        ("lot 120205", "srgb"),
        ("linear", "srgb-linear"),
        ("DisplayP3", "display-p3"),
        ("AdobeRGB1998", "a98-rgb"),
        ("linear Rec.2020", "rec2020-linear"),
    ],
)
def test_rgb_is_read_in_the_space_that_its_header_names(remark, space):
    expected = Aide(space, [0.2, 0.4, 0.8]).convert("xyz-d65").coords()
    assert stimuli(read(rgb_table(remark)))[0] / 100 == approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    "remark", ["Rec. 2020", "ProPhoto", "linear ProPhoto", "ACEScg", "ACES linear"]
)
def test_rgb_in_an_unsupported_space_is_refused(remark):
    with pytest.raises(InputError, match="Export XYZ or Lab"):
        read(rgb_table(remark))


def test_only_the_word_argb_puts_alpha_first():
    assert says_alpha_first("ARGB hex")
    assert not says_alpha_first("mediargb")


def test_only_a_whole_word_says_wavelength():
    assert says_wavelength("λ (nm)")
    assert not says_wavelength("Assignment")
