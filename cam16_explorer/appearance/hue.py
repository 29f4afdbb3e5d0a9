"""Hue angle h (degrees), hue quadrature H (0 to 400) and hue composition."""

import math
from itertools import pairwise

from cam16_explorer.colorimetry.backends import Backend, Value

PERIODS = {"h": 360, "H": 400}
UNIQUE_HUES = {"R": 20.14, "Y": 90.0, "G": 164.25, "B": 237.53}
_ANGLES = (*UNIQUE_HUES.values(), 380.14)
_ECCENTRICITIES = (0.8, 0.7, 1.0, 1.2, 0.8)
_WIDTHS = tuple(end - start for start, end in pairwise(_ANGLES))
_RATIOS = tuple(start / end for start, end in pairwise(_ECCENTRICITIES))


def wrapped(h: Value) -> Value:
    """From [0, 720) into [0, 360), much faster than `%` on arrays."""
    return h - 360.0 * (h >= 360)


def angle(a: Value, b: Value, xp: Backend) -> Value:
    """In [0, 360), and 0 for a gray. Measured back from 180°, it is never negative."""
    h = 180 - xp.arctan2(b, -a) * (180 / math.pi)
    return h * (h < 360)


def cos_sin(h: Value, xp: Backend) -> tuple[Value, Value]:
    """Through the half angle: on arrays, one tangent costs less than a sine or a cosine."""
    tangent = xp.tan(h * (math.pi / 360))
    scale = 2 / (1 + tangent * tangent)
    return scale - 1, scale * tangent


def quadrature(h: Value, xp: Backend) -> Value:
    """H, from h in [0, 360)."""
    h = h + 360.0 * (h < _ANGLES[0])
    i = xp.count(_ANGLES[1:4], h)
    past = h - xp.take(_ANGLES, i)
    share = past / (past + xp.take(_RATIOS, i) * (xp.take(_WIDTHS, i) - past))
    return (share + i) * 100


def angle_from_quadrature(H: Value, xp: Backend) -> Value:
    H = H % 400
    i = xp.count((100, 200, 300), H)
    share = H / 100 - i
    weighted = share * xp.take(_RATIOS, i)
    past = xp.take(_WIDTHS, i) * weighted / (1 - share + weighted)
    return wrapped(xp.take(_ANGLES, i) + past)


def composition(H: float) -> str:
    """Percentages of the two neighboring unique hues, such as "59G41B". Empty for NaN."""
    if not math.isfinite(H):
        return ""
    i, second = divmod(round(H) % 400, 100)
    names = "RYGBR"
    return f"100{names[i]}" if second == 0 else f"{100 - second}{names[i]}{second}{names[i + 1]}"
