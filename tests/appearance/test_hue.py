import pytest
from pytest import approx

import cam16_explorer as cam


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
