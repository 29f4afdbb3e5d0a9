"""log, exp, tan and arctan2 as plain arithmetic, since LLVM has no vector forms of them.

Each brings its argument near zero, and sums a Taylor series until its terms fall below 1e-16.
"""

import math
from collections.abc import Sequence

from .recording import Symbol, copysign, multiply_add, on_bits, where

_EXP = [1 / math.factorial(n) for n in range(14)]  # for |x| ≤ ln 2 / 2
_SIN = [(-1) ** n / math.factorial(2 * n + 1) for n in range(9)]  # for |x| ≤ π / 4
_COS = [(-1) ** n / math.factorial(2 * n) for n in range(9)]
_ARTANH = [1 / (2 * n + 1) for n in range(10)]  # for |x| ≤ 3 − 2√2
_ARCTAN = [(-1) ** n / (2 * n + 1) for n in range(19)]  # for |x| ≤ tan(π / 8)

# A float is a sign, 11 bits of exponent plus 1023, and 52 bits of fraction.
_ONE, _TWO_TO_52 = 1023 << 52, (1023 + 52) << 52
_mantissa = on_bits(("and", 2**52 - 1), ("or", _ONE))
_exponent_as_fraction = on_bits(("lshr", 52), ("or", _TWO_TO_52))
_fraction_as_exponent = on_bits(("shl", 52))


def _series(coefficients: Sequence[float], x: Symbol) -> Symbol:
    total = multiply_add(coefficients[-1], x, coefficients[-2])
    for coefficient in reversed(coefficients[:-2]):
        total = multiply_add(total, x, coefficient)
    return total


def _two_to(n: Symbol) -> Symbol:
    return _fraction_as_exponent(n + (2**52 + 1023))


def log(x: Symbol) -> Symbol:
    """With x = m 2^n and m near 1, it is n ln 2 + 2 artanh((m − 1) / (m + 1))."""
    lift = 54 * (x < 2**-1022)  # Subnormal numbers have no leading 1.
    normal = x * _two_to(lift)
    m, n = _mantissa(normal), _exponent_as_fraction(normal) - (2**52 + 1023) - lift
    high = m > math.sqrt(2)
    center = 1 + high
    s = (m - center) / (m + center)
    result = (n + high) * math.log(2) + 2 * s * _series(_ARTANH, s * s)
    return where(x > 0, where(x < math.inf, result, x), where(x == 0, -math.inf, math.nan))


def exp(x: Symbol) -> Symbol:
    """With x = r + n ln 2, it is 2^n exp r."""
    x = where(abs(x) > 750, copysign(750, x), x)  # Far enough to give zero and infinity.
    n = round(x * (1 / math.log(2)))
    half = round(n * 0.5)  # 2^n may be out of range where the result is not.
    return _series(_EXP, x - n * math.log(2)) * _two_to(half) * _two_to(n - half)


def tan(x: Symbol) -> Symbol:
    """For |x| below a million."""
    n = round(x * (2 / math.pi))
    # π / 2 in two parts: one short enough to multiply exactly, and the rest, past what a float holds.
    head = round(math.pi / 2 * 2**30) / 2**30
    r = x - n * head - n * (math.pi / 2 - head + math.cos(math.pi / 2))
    square = r * r
    sin, cos = r * _series(_SIN, square), _series(_COS, square)
    odd = n - 2 * round(n * 0.5)
    return where(odd, -cos, sin) / where(odd, sin, cos)


def arctan2(y: Symbol, x: Symbol) -> Symbol:
    """For finite x and y. The angle is found in the first octant, and mirrored into place."""
    steep = abs(y) > abs(x)
    rise, run = where(steep, abs(x), abs(y)), where(steep, abs(y), abs(x))
    past = rise > run * math.tan(math.pi / 8)  # Then it is measured from the diagonal.
    t = (rise - past * run) / (run + past * rise + (run == 0))
    angle = past * (math.pi / 4) + t * _series(_ARCTAN, t * t)
    angle = where(steep, math.pi / 2 - angle, angle)
    return copysign(where(copysign(1, x) < 0, math.pi - angle, angle), y)
