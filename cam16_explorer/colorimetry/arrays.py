"""Array types, and the few operations on triples that every color space needs."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cam16_explorer.errors import InputError

Array: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
Triple: TypeAlias = tuple[float, float, float]


def real_numbers(values: ArrayLike, name: str) -> NDArray[Any]:
    """`values` as an array, in its own numeric type, so that a large one is not copied."""
    try:
        if hasattr(values, "filled"):  # A masked array; naming its class would import numpy.ma.
            return np.asarray(np.ma.filled(np.ma.asarray(values, dtype=float), np.nan))
        array = np.asarray(values)
        if array.dtype.kind in "fiu":  # floats, integers or unsigned integers
            return array
        if array.dtype.kind == "O":  # Python objects, such as fractions
            return array.astype(float)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"{name} must be a real number or a regular array of real numbers.")


def triples(values: ArrayLike, name: str = "XYZ") -> NDArray[Any]:
    """`values` as an array of shape (..., 3)."""
    array = real_numbers(values, name)
    if array.shape[-1:] != (3,):
        raise InputError(f"{name} needs 3 values on its last axis, but its shape is {array.shape}.")
    return array


def as_triple(values: ArrayLike) -> Triple:
    first, second, third = np.asarray(values, dtype=float).tolist()
    return first, second, third


def channels(values: ArrayLike) -> Array:
    """Values of shape (..., 3) rearranged as (3, ...), so that `X, Y, Z = channels(XYZ)` works."""
    array = np.asarray(values, dtype=float)
    return array.transpose(-1, *range(array.ndim - 1))  # as np.moveaxis, in a tenth of its time


def transform(matrix: Array, values: ArrayLike) -> Array:
    """Multiply each triple of shape (..., 3) by a 3×3 matrix."""
    with np.errstate(all="ignore"):
        return np.asarray(np.asarray(values, dtype=float) @ matrix.T)


def to_polar(x: ArrayLike, y: ArrayLike) -> tuple[Array, Array]:
    """Radius, and angle in degrees from 0 to 360."""
    x, y = np.asarray(x, dtype=float), np.asarray(y, dtype=float)
    angle = np.degrees(np.arctan2(y, x))
    radius = np.sqrt(x * x + y * y)
    return radius, angle + np.where(angle < 0, 360, 0)


def from_polar(radius: ArrayLike, degrees: ArrayLike) -> tuple[Any, Any]:
    """The x and y at a radius and an angle in degrees. Each may be a number or an array."""
    angle = np.radians(degrees)
    return np.multiply(radius, np.cos(angle)), np.multiply(radius, np.sin(angle))


@np.errstate(all="ignore")
def shortest_turn(start: ArrayLike, end: ArrayLike, period: float = 360) -> Array:
    """The signed way from one hue to another, which is never more than half a period."""
    return np.asarray((np.subtract(end, start) + period / 2) % period - period / 2)
