"""Stretches and rectangles in a plot's own units."""

from typing import NamedTuple, Self

import numpy as np

from cam16_explorer.colorimetry.arrays import Array, Mask
from cam16_explorer.colorimetry.backends import Value


class Span(NamedTuple):
    """The values at the two ends of an axis or a slider."""

    low: float
    high: float

    def share_of(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)

    def value_at(self, share: float) -> float:
        return self.low + share * (self.high - self.low)


class Bounds(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float

    @classmethod
    def around(cls, points: Array) -> Self | None:
        """The smallest bounds that hold the finite points of (n, 2); None if there are none."""
        x, y = points.T
        is_finite = np.isfinite(x + y)
        x, y = x[is_finite], y[is_finite]
        if not len(x):
            return None
        return cls(float(x.min()), float(x.max()), float(y.min()), float(y.max()))

    @classmethod
    def centered(cls, x: float, y: float, width: float, height: float) -> Self:
        return cls(x - width / 2, x + width / 2, y - height / 2, y + height / 2)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def center(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def is_empty(self) -> bool:
        return self.width <= 0 or self.height <= 0

    def contains(self, x: Value, y: Value) -> Mask:
        is_across = np.logical_and(x >= self.left, x <= self.right)
        return np.asarray(is_across & (y >= self.bottom) & (y <= self.top))

    def padded(self, share: float, least: float = 0) -> Self:
        """With a margin on every side: a share of the width or height, or `least` if that is more."""
        across = max(share * self.width, least)
        up = max(share * self.height, least)
        return type(self)(self.left - across, self.right + across, self.bottom - up, self.top + up)

    def union(self, other: "Bounds") -> Self:
        return type(self)(
            left=min(self.left, other.left),
            right=max(self.right, other.right),
            bottom=min(self.bottom, other.bottom),
            top=max(self.top, other.top),
        )

    def intersection(self, other: "Bounds") -> Self:
        return type(self)(
            left=max(self.left, other.left),
            right=min(self.right, other.right),
            bottom=max(self.bottom, other.bottom),
            top=min(self.top, other.top),
        )

    def pixel_centers(self, size: int) -> tuple[Array, Array]:
        """x as a row and y as a column, for a picture of size × size whose first row is the top."""
        shares = (np.arange(size) + 0.5) / size
        x = self.left + shares * self.width
        y = self.top - shares * self.height
        return x[None, :], y[:, None]
