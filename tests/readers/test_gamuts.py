import re
import shutil
import subprocess
from pathlib import Path

import colour
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.colorimetry.rgb import DISPLAY_P3
from cam16_explorer.readers.gamuts import read_gamut
from cam16_explorer.readers.profiles import profile_gamut
from cam16_explorer.scene import Scene
from tests import devices

D50 = cam.ViewingConditions(white="D50")
SYSTEM = Path("/usr/share/color/icc")


@pytest.fixture
def saved(tmp_path):
    def save(content, name="device.icc"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


def read(path):
    return read_gamut(path, Scene().model).gamut


def test_a_profile_with_a_matrix_is_an_exact_space(saved):
    gamut = read(saved(devices.display_profile(), "My_screen.icm"))
    assert (gamut.name, gamut.primaries) == ("My screen", DISPLAY_P3.primaries)


def test_a_press_profile_has_the_volume_of_its_inks(saved):
    path = saved(devices.press_profile())
    assert read(path).is_of_surfaces
    assert cam.gamut_volume(path, D50, "lab") == approx(devices.BOX_VOLUME, rel=0.005)


def test_a_press_profile_keeps_the_color_of_its_paper(saved):
    """Paper of half the reflectance shrinks every CIELAB distance by the cube root of 2."""
    path = saved(devices.press_profile(media_white=(0.4821, 0.5, 0.41245)))
    assert cam.gamut_volume(path, D50, "lab") == approx(devices.BOX_VOLUME / 2, rel=0.005)


def test_a_printed_chart_has_the_volume_of_its_inks(saved):
    path = saved(devices.press_chart(), "press.txt")
    assert read(path).is_of_surfaces
    assert cam.gamut_volume(path, D50, "lab") == approx(devices.BOX_VOLUME, rel=0.015)


def test_a_measured_display_keeps_its_hollows_and_all_its_patches(saved):
    path = saved(devices.display_chart(), "screen.csv")
    gamut = read(path)
    assert not gamut.is_of_surfaces
    assert gamut.contains(100 * colour.sRGB_to_XYZ(devices.cube(9))).all()
    # sRGB holds 820,261 by a count through colour-science, and its convex hull a tenth more.
    assert cam.gamut_volume(path, space="lab") == approx(820_261, rel=0.005)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (devices.press_profile()[:200], "damaged: it is cut short"),
        (devices.press_profile().replace(b"mft2", b"junk"), "damaged: its table"),
        (b"no profile", "damaged: it does not begin"),
        (devices.press_profile(b"GRAY"), "gray profile"),
        (devices.press_profile(b"7CLR"), "7 inks"),
        (devices.press_profile(device_class=b"link"), "device link"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_profile_without_a_gamut_says_why(saved, data, words):
    with pytest.raises(cam.InputError, match=words):
        read(saved(data))


def test_a_huge_profile_is_refused_before_it_is_read(saved):
    path = saved(devices.press_profile())
    with path.open("r+b") as file:
        file.truncate(65_000_000)
    with pytest.raises(cam.InputError, match="at most 64 MB"):
        read(path)


@given(st.sampled_from([devices.press_profile(), devices.display_profile()]), st.data())
def test_a_damaged_profile_gives_a_gamut_or_a_sentence(profile, data):
    damaged = bytearray(profile)
    for place in data.draw(st.lists(st.integers(0, len(profile) - 1), min_size=1, max_size=6)):
        damaged[place] = data.draw(st.integers(0, 255))
    try:
        assert profile_gamut(bytes(damaged), "Damaged").surface().signed_volume() != 0
    except cam.InputError as error:
        assert str(error).endswith(".")


@pytest.mark.parametrize(
    ("Lab", "words"),
    [
        (np.array([[50, 0, 0], [60, 40, 0], [40, 0, 40]] * 5), "too few colors.*this has 3"),
        (devices.cube(3) * (0, 60, 60) + (50, -30, -30), "flat in one plane"),
        (np.linspace((10, 0, 0), (90, 0, 0), 20), "nearly gray"),
        (np.linspace((30, 0, 0), (60, 50, 20), 20), "along one line"),
    ],
)
def test_measurements_that_enclose_nothing_say_why(saved, Lab, words):
    with pytest.raises(cam.InputError, match=words):
        read(saved(devices.table("L*,a*,b*", Lab), "few.csv"))


def test_unread_rows_are_named_when_too_few_colors_remain(saved):
    rows = "L*,a*,b*\n" + "50,0,0\n60,40,0\n" + "40,(20),30\n" * 9
    with pytest.raises(cam.InputError, match=r"too few colors.*Skipped 9 rows"):
        read(saved(rows, "few.csv"))


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("ghostscript/default_cmyk.icc", ["-ia", "-l400"]),
        ("sRGB.icc", ["-ir"]),
        ("LStar-RGB.icc", ["-ir"]),
    ],
)
def test_volumes_agree_with_argyll(tmp_path, name, options):
    if not (shutil.which("iccgamut") and (SYSTEM / name).exists()):
        pytest.skip("Debian's argyll, libgs-common and icc-profiles-free are not here")
    path = shutil.copy(SYSTEM / name, tmp_path)  # iccgamut writes beside the profile.
    printed = subprocess.check_output(["iccgamut", "-v", *options, path], text=True)
    expected = float(re.search(r"([\d.]+) cubic", printed)[1])
    assert cam.gamut_volume(path, D50, "lab") == approx(expected, rel=0.02)


def test_the_built_in_press_is_the_gamut_of_the_whole_chart():
    chart = SYSTEM / "FOGRA39L.ti3"
    if not chart.exists():
        pytest.skip("Debian's icc-profiles-free is not here")
    assert cam.gamut_volume("fogra39") == approx(cam.gamut_volume(chart), rel=1e-3)
