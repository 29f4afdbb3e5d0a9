import numpy as np
from pytest import approx

from cam16_explorer.colorimetry.cie import XYZ_to_Lab
from tests.readers.reading import hexes, read, stimuli, told


def test_the_white_is_recovered_from_xyz_and_lab():
    XYZ = np.array([[40, 38, 12], [20, 25, 9], [70, 66, 24]])
    Lab = XYZ_to_Lab(XYZ, (109.85, 100, 35.585)).round(2)
    lines = ["L*,a*,b*,X,Y,Z"]
    for row in np.hstack([Lab, XYZ]):
        lines.append(",".join(str(value) for value in row))
    imported = read("\n".join(lines))
    assert imported.white == "A"
    assert stimuli(imported).tolist() == XYZ.tolist()


def test_lab_without_a_stated_white_is_under_the_adopted_white():
    imported = read("L,a,b\n100,0,0\n")
    assert imported.white is None
    assert hexes(imported) == ["#ffffff"]
    assert "the adopted white was used" in told(imported)


def test_absolute_xyz_is_scaled_by_its_white_and_says_so():
    imported = read("X,Y,Z\n7,7,8\n651,699,778\n280,140,14\n")
    assert stimuli(imported)[:, 1] == approx([700 / 699, 100, 14000 / 699])
    assert "Y = 699" in told(imported)
