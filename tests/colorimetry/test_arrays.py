import numpy as np
import pytest
from pytest import approx

from cam16_explorer.colorimetry.arrays import real_numbers, to_polar
from cam16_explorer.errors import InputError


@pytest.mark.parametrize(
    "values",
    [np.ma.array(["a", "b"]), [10**400, 1], [[1, 2], [3]]],
    ids=["masked text", "huge", "ragged"],
)
def test_what_is_not_an_array_of_numbers_is_refused(values):
    with pytest.raises(InputError, match="XYZ must be a real number"):
        real_numbers(values, "XYZ")


def test_angles_run_from_0_to_360():
    _, angles = to_polar([1, 0, -1, 0], [0, 1, 0, -1])
    assert angles == approx([0, 90, 180, 270])
