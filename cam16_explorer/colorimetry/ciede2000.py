"""The CIEDE2000 color difference, in the symbols of Sharma, Wu and Dalal (2005)."""

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, channels, to_polar
from .cie import XYZ_to_Lab


@np.errstate(all="ignore")
def ciede2000(XYZ_1: ArrayLike, XYZ_2: ArrayLike, white: ArrayLike) -> Array:
    """Between stimuli (..., 3) that are seen under one white. NaN where they are absurdly large."""
    L_1, a_1, b_1 = channels(XYZ_to_Lab(XYZ_1, white))
    L_2, a_2, b_2 = channels(XYZ_to_Lab(XYZ_2, white))

    # Step 1: stretch a* near gray, and take chroma and hue from that.
    G = 0.5 * (1 - _vividness((np.hypot(a_1, b_1) + np.hypot(a_2, b_2)) / 2))
    C_1, h_1 = to_polar((1 + G) * a_1, b_1)
    C_2, h_2 = to_polar((1 + G) * a_2, b_2)

    # Step 2: the differences. The hue goes the short way around.
    # Exactly half a turn keeps its sign here, which it would not in `shortest_turn`.
    turn = h_2 - h_1
    turn = turn - 360 * (turn > 180) + 360 * (turn < -180)
    delta_L = L_2 - L_1
    delta_C = C_2 - C_1
    delta_H = 2 * np.sqrt(C_1 * C_2) * _sin(turn / 2)

    # Step 3: their weights, at the middle of the pair. Beside a gray, delta_H is 0 whatever h is.
    L, C, h = (L_1 + L_2) / 2, (C_1 + C_2) / 2, (h_1 + turn / 2) % 360
    T = (
        1
        - 0.17 * _cos(h - 30)
        + 0.24 * _cos(2 * h)
        + 0.32 * _cos(3 * h + 6)
        - 0.20 * _cos(4 * h - 63)
    )
    S_L = 1 + 0.015 * (L - 50) ** 2 / np.sqrt(20 + (L - 50) ** 2)
    S_C = 1 + 0.045 * C
    S_H = 1 + 0.015 * C * T
    delta_theta = 30 * np.exp(-(((h - 275) / 25) ** 2))
    R_T = -2 * _vividness(C) * _sin(2 * delta_theta)

    lightness, chroma, hue = delta_L / S_L, delta_C / S_C, delta_H / S_H
    return np.asarray(np.sqrt(lightness**2 + chroma**2 + hue**2 + R_T * chroma * hue))


def _vividness(C: Array) -> Array:
    """√(C⁷ / (C⁷ + 25⁷)), which is 0 for gray and nears 1 for strong colors."""
    return np.asarray(np.sqrt(C**7 / (C**7 + 25.0**7)))


def _sin(degrees: Array) -> Array:
    return np.sin(np.radians(degrees))


def _cos(degrees: Array) -> Array:
    return np.cos(np.radians(degrees))
