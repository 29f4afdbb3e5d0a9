"""Two sets of arithmetic for the one kernel: on plain floats, and on arrays.

NumPy spends about a microsecond on each call, which is most of the cost of a single color. The
kernel therefore takes its functions from an argument, `xp`.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from operator import getitem
from typing import Any, Self, TypeAlias

import numpy as np

from cam16_explorer.colorimetry.arrays import Array

Value: TypeAlias = Any  # a float, or an array of them
Vector: TypeAlias = Any  # three floats, or an array whose first axis has length 3
Curve: TypeAlias = Callable[[Value, "Backend"], Value]
# From three numbers to some results, and whether they hold.
Kernel: TypeAlias = Callable[[Vector, "Backend"], tuple[Sequence[Value], Value]]


class Matrix:
    """A 3×3 matrix, in the form that each backend multiplies fastest."""

    def __init__(self, array: Array) -> None:
        self.array = array
        self.entries: list[float] = array.ravel().tolist()

    def inverted(self) -> Self:
        return type(self)(np.asarray(np.linalg.inv(self.array), dtype=float))


@dataclass(frozen=True, slots=True)
class Backend:
    sqrt: Callable[..., Value]
    power: Callable[..., Value]
    tan: Callable[..., Value]
    arctan2: Callable[..., Value]
    odd: Callable[[Curve, Value], Value]  # a curve for positive values, mirrored for the others
    where: Callable[[Value, Value, Value], Value]
    apply: Callable[[Matrix, Vector], Vector]
    each: Callable[[Curve, Vector], Vector]
    count: Callable[[Sequence[float], Value], Value]  # how many of the sorted edges are <= x
    take: Callable[[Sequence[float], Value], Value]


def _apply_to_floats(matrix: Matrix, vector: Vector) -> Vector:
    a, b, c, d, e, f, g, h, i = matrix.entries
    x, y, z = vector
    return a * x + b * y + c * z, d * x + e * y + f * z, g * x + h * y + i * z


def _apply_to_arrays(matrix: Matrix, vector: Vector) -> Vector:
    if not isinstance(vector, np.ndarray):
        vector = np.array(np.broadcast_arrays(*vector))
    # Row by row: BLAS does three matrix-vector products faster than one so thin a matrix product.
    product = matrix.array[:, None] @ vector.reshape(3, -1)
    return product.reshape(vector.shape)


def _power_of_arrays(base: Value, exponent: float) -> Value:
    # A third faster than np.power, and within a few units in the last place of it.
    result = np.asarray(np.log(base))
    result *= exponent
    return np.exp(result, out=result)


def _odd_in_arrays(f: Curve, x: Value) -> Value:
    # Real colors have no negative responses, and copysign costs as much as a logarithm.
    return f(x, ARRAYS) if np.min(x, initial=1) > 0 else np.copysign(f(np.abs(x), ARRAYS), x)


def _count_in_arrays(edges: Sequence[float], x: Value) -> Value:
    # For a few edges this is several times as fast as searchsorted.
    first, *others = (np.asarray(x >= edge).view(np.int8) for edge in edges)
    return sum(others, first).astype(np.intp)


# Where NumPy gives NaN, these raise ArithmeticError or ValueError.
FLOATS: Backend = Backend(
    sqrt=math.sqrt,
    power=math.pow,
    tan=math.tan,
    arctan2=math.atan2,
    odd=lambda f, x: math.copysign(f(abs(x), FLOATS), x),
    where=lambda condition, yes, no: yes if condition else no,
    apply=_apply_to_floats,
    each=lambda f, vector: (f(vector[0], FLOATS), f(vector[1], FLOATS), f(vector[2], FLOATS)),
    count=bisect_right,
    take=getitem,
)

ARRAYS: Backend = Backend(
    sqrt=np.sqrt,
    power=_power_of_arrays,
    tan=np.tan,
    arctan2=np.arctan2,
    odd=_odd_in_arrays,
    where=lambda condition, yes, no: np.where(condition, yes, no) if np.any(condition) else no,
    apply=_apply_to_arrays,
    each=lambda f, vector: f(vector, ARRAYS),
    count=_count_in_arrays,
    take=lambda table, index: np.array(table).take(index),
)
