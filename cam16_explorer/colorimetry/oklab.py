"""OKLCh as CSS defines it. The readout needs it at start-up, before ColorAide is imported."""

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, channels, to_polar, transform

_XYZ_TO_LMS = np.array(
    [
        [0.8190224379967030, 0.3619062600528904, -0.1288737815209879],
        [0.0329836539323885, 0.9292868615863434, 0.0361446663506424],
        [0.0481771893596242, 0.2642395317527308, 0.6335478284694309],
    ]
)
_LMS_TO_OKLAB = np.array(
    [
        [0.2104542683093140, 0.7936177747023054, -0.0040720430116193],
        [1.9779985324311684, -2.4285922420485799, 0.4505937096174110],
        [0.0259040424655478, 0.7827717124575296, -0.8086757549230774],
    ]
)


def XYZ_to_oklch(XYZ: ArrayLike) -> Array:
    """L from 0 to 1, C, and h in degrees, of XYZ from 0 to 100. Both have shape (..., 3)."""
    LMS = transform(_XYZ_TO_LMS / 100, XYZ)
    L, a, b = channels(transform(_LMS_TO_OKLAB, np.cbrt(LMS)))
    C, h = to_polar(a, b)
    # The hue of a gray is rounding noise.
    return np.stack([L, C, np.where(C < 1e-9, 0, h)], axis=-1)


@np.errstate(all="ignore")
def oklab_to_XYZ(Lab: ArrayLike) -> Array:
    """XYZ from 0 to 100, of OKLab with L from 0 to 1. Both have shape (..., 3)."""
    LMS = transform(np.linalg.inv(_LMS_TO_OKLAB).astype(float), Lab) ** 3
    return transform(100 * np.linalg.inv(_XYZ_TO_LMS).astype(float), LMS)
