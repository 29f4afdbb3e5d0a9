import subprocess
import sys

import colour
import numpy as np
import pandas
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.api import public
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.errors import InputError
from tests.reference import BLUE, XYZ_of, cam16


@pytest.mark.parametrize(
    "given", [{"J": 1, "Q": 2, "h": 3}, {"J": 1, "C": 2}, {"J_HK": 50, "C": 2, "h": 3}]
)
def test_a_wrong_triple_is_refused(given):
    with pytest.raises(InputError, match=r"Give one of|hellwig2022"):
        cam.inverse(**given)


def test_the_package_and_its_command_import_no_qt():
    code = "import sys, cam16_explorer.cli.main, cam16_explorer.cli.loading; sys.exit('PySide6' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_an_input_error_is_a_value_error_and_so_is_a_color_outside_the_model():
    assert issubclass(cam.OutsideModelError, cam.InputError)
    assert issubclass(cam.InputError, ValueError)


def test_shapes_that_do_not_broadcast_are_refused_by_name():
    with pytest.raises(cam.InputError, match=r"J \(2,\), C \(3,\)"):
        cam.inverse(J=[1, 2], C=[1, 2, 3], h=0)


def test_helmholtz_kohlrausch_lightness_cannot_be_inverted_with_saturation():
    with pytest.raises(cam.InputError, match="cannot be inverted from J_HK, s, h"):
        cam.inverse(J_HK=50, s=20, h=30, model="hellwig2022")


ROOMS = [cam.ViewingConditions(L_A=200), cam.ViewingConditions(surround="dark")] * 2
LOOKS_IN_ROOMS = [cam16(BLUE, L_A=200), cam16(BLUE, "Dark")] * 2


@pytest.mark.parametrize("shape", [(), (1,), (4,), (4, 2)])
def test_a_list_has_the_conditions_of_each_row(shape):
    look = cam.forward(np.broadcast_to(XYZ_of(BLUE), (*shape, 3)), ROOMS)
    assert look.M.shape == (4, *shape[1:])
    assert look.M.reshape(4, -1)[:, -1] == approx([each["M"] for each in LOOKS_IN_ROOMS])


def test_the_inverse_takes_a_list_too():
    given = {symbol: [each[symbol] for each in LOOKS_IN_ROOMS] for symbol in "QMh"}
    assert cam.inverse(ROOMS, **given) == approx(np.array([XYZ_of(BLUE)] * 4))


def test_one_appearance_is_found_in_each_room():
    XYZ = cam.inverse(ROOMS[:2], **{symbol: LOOKS_IN_ROOMS[1][symbol] for symbol in "JCh"})
    assert XYZ[1] == approx(XYZ_of(BLUE))
    assert XYZ[0, 1] > XYZ[1, 1]


def test_a_list_of_another_length_is_refused():
    with pytest.raises(InputError, match="4 viewing conditions for 3 rows"):
        cam.forward(np.ones((3, 3)), ROOMS)


def test_an_empty_list_gives_empty_results():
    assert cam.forward(np.empty((0, 3)), []).J.shape == (0,)


def test_the_row_that_is_outside_the_model_is_named():
    with pytest.raises(cam.OutsideModelError, match=r"at index \[1\] .*achromatic"):
        cam.forward([[20, 20, 20], [0, 0, 10]], ROOMS[:2], errors="raise")


def test_the_constants_are_those_of_the_worked_example():
    constants = cam.constants(cam.ViewingConditions.preset("cie159"), "ciecam02")
    printed = {
        "D": 0.98,
        "F_L": 1,
        "n": 0.2,
        "z": 1.9272,
        "N_bb": 1.0003,
        "N_cb": 1.0003,
        "c": 0.69,
    }
    assert {symbol: constants[symbol] for symbol in printed} == approx(printed, abs=5e-5)


@pytest.mark.parametrize("model", ["cam16", "ciecam02", "hellwig2022", "cielab"])
def test_from_ucs_inverts_ucs(model):
    XYZ = np.array([XYZ_of(css) for css in (BLUE, "red", "black", "white")])
    assert cam.from_ucs(cam.forward(XYZ, ROOMS, model).ucs, ROOMS, model) == approx(XYZ, abs=1e-9)


def test_a_lightness_that_ucs_cannot_have_gives_nan():
    assert np.isnan(cam.from_ucs([[-1, 0, 0], [300, 0, 0]])).all()


def test_ciede2000_agrees_with_colour_science_also_for_grays_and_opposite_hues():
    random = np.random.default_rng(0)
    first, second = random.uniform([0, -90, -90], [100, 90, 90], (2, 5000, 3))
    first[:50, 1:] = 0
    D50 = cam.ViewingConditions("D50")
    XYZ = [100 * colour.Lab_to_XYZ(Lab, [0.3457, 0.3585]) for Lab in (first, second)]
    assert cam.delta_e(*XYZ, D50, "ciede2000") == approx(colour.delta_E(first, second), abs=1e-6)


@pytest.mark.parametrize(("shape", "rows"), [((), 1), ((5,), 5), ((2, 3), 6)])
def test_pandas_takes_an_appearance_of_any_shape(shape, rows):
    table = pandas.DataFrame(cam.forward(np.broadcast_to(XYZ_of(BLUE), (*shape, 3))).as_dict())
    assert table.to_dict("records") == [approx(cam16(BLUE))] * rows


def test_read_colors_gives_the_files_white_and_says_so(tmp_path):
    (tmp_path / "a.csv").write_text("Illuminant: D50\nname,L*,a*,b*\nwhite,100,0,0\nbad,x,0,0\n")
    colors = cam.read_colors(tmp_path / "a.csv", cam.ViewingConditions(L_A=64))
    assert (colors.names, colors.conditions) == (["white"], cam.ViewingConditions("D50", 64))
    assert colors.XYZ[0] == approx([96.43, 100, 82.51], abs=0.005)
    assert any(note.startswith("Skipped line 4") for note in colors.notes)


def test_read_colors_gives_each_rows_conditions_to_forward(tmp_path):
    (tmp_path / "a.csv").write_text(
        f"hex,L_A,surround\n{BLUE},200,average\n{BLUE},,dark\n{BLUE},1,dim\n"
    )
    colors = cam.read_colors(tmp_path / "a.csv")
    assert colors.conditions[:2] == ROOMS[:2]  # An empty cell has the default.


def test_read_colors_lights_spectra_by_the_given_lamp(tmp_path):
    (tmp_path / "a.csv").write_text(
        "Illuminant: D50\nname,400,450,500,550,600,650,700\nw" + ",100" * 7
    )
    colors = cam.read_colors(tmp_path / "a.csv", cam.ViewingConditions("A"))
    assert colors.XYZ[0] == approx([109.85, 100, 35.58], abs=0.02)


def test_read_colors_names_the_argument_that_answers_its_question(tmp_path):
    (tmp_path / "a.csv").write_text("p,q,r,s\n1.5,20.5,21.5,22.5\n")
    with pytest.raises(InputError, match="Say so with space and columns"):
        cam.read_colors(tmp_path / "a.csv")
    colors = cam.read_colors(tmp_path / "a.csv", space="xyz", columns=[2, "r", 4])
    assert colors.XYZ.tolist() == [[20.5, 21.5, 22.5]]


def test_a_list_is_refused_by_name_where_one_set_of_conditions_is_meant(tmp_path):
    (tmp_path / "a.csv").write_text(f"hex\n{BLUE}\n")
    with pytest.raises(TypeError, match="Expected ViewingConditions, not list"):
        cam.read_colors(tmp_path / "a.csv", list(ROOMS))


def test_an_absurd_difference_raises_no_warning():
    space = MODELS["cielab"].uniform_space()
    assert space.distance(np.zeros(3), np.full(3, 1e300)) == np.inf


def test_the_package_lists_just_the_names_that_it_loads():
    assert cam.__all__ == public.__all__
    assert set(cam.__all__) <= set(dir(cam))
    assert not hasattr(cam, "no_such_name")
