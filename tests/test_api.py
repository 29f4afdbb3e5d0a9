import subprocess
import sys

import pytest

import cam16_explorer as cam
from cam16_explorer.errors import InputError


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
