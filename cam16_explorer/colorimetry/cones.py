"""The cone-like responses of CAM16, and complete adaptation in them."""

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array

# XYZ to the cone-like responses of CAM16.
M16 = np.array(
    [
        [0.401288, 0.650173, -0.051461],
        [-0.250268, 1.204414, 0.045854],
        [-0.002079, 0.048952, 0.953127],
    ]
)


def von_kries(cones: Array, source: ArrayLike, target: ArrayLike) -> Array:
    """The matrix that scales each response so that the source white becomes the target white."""
    gains = (cones @ np.asarray(target)) / (cones @ np.asarray(source))
    return np.asarray(np.linalg.solve(cones, gains[:, None] * cones), dtype=float)
