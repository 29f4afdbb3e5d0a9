import tracemalloc

import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.errors import InputError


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
