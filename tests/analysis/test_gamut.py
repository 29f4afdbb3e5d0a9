import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam


@pytest.mark.parametrize(
    ("J", "h", "gamut", "expected"),
    [(34.8, 269.21, "srgb", 68.41), (34.8, 269.21, "display-p3", 75.45), (99, 209.5, "srgb", 5.79), (99, 30, "srgb", np.nan), (0, 9, "srgb", 0), (-1, 9, "srgb", np.nan)],
)  # fmt: skip
def test_known_largest_chromas(J, h, gamut, expected):
    assert cam.max_chroma(J, h, gamut=gamut) == approx(expected, abs=0.006, nan_ok=True)
