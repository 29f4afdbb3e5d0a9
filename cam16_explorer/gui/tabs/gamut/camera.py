"""Where the points of a solid fall, seen from one direction and from far away."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cam16_explorer.analysis.solid import Direction
from cam16_explorer.colorimetry.arrays import Array, from_polar, transform

_LEAST_ANGLE = 25  # degrees, at which a cut's face can be seen well


@dataclass(frozen=True)
class Camera:
    direction: Direction
    pivot: float  # the height on the gray axis about which the solid turns

    @cached_property
    def axes(self) -> Array:
        """The unit vectors to the right, up and toward the viewer, as rows."""
        cos_h, sin_h = from_polar(1, self.direction.hue)
        level, rise = from_polar(1, self.direction.elevation)
        right = (0, -sin_h, cos_h)
        up = (level, -rise * cos_h, -rise * sin_h)
        toward = (rise, level * cos_h, level * sin_h)
        return np.array([right, up, toward])

    def seen(self, points: Array) -> Array:
        """Points (..., 3) as right, up and nearness."""
        return transform(self.axes, points - (self.pivot, 0, 0))

    def in_space(self, seen: Array) -> Array:
        """The inverse of `seen`."""
        return np.asarray(transform(self.axes.T, seen) + np.array([self.pivot, 0, 0]))


def turned(direction: Direction, right: float, down: float) -> Direction:
    """After the near side of the solid has moved by these angles, in degrees."""
    elevation = min(max(direction.elevation + down, -90), 90)
    return Direction((direction.hue - right) % 360, elevation)


def facing_cut(direction: Direction, cut: str, h: float) -> Direction:
    """The direction itself, unless it sees too little of the face of this cut."""
    if cut == "lightness" and abs(direction.elevation) < _LEAST_ANGLE:
        return Direction(direction.hue, _LEAST_ANGLE + 10)
    if cut == "hue":
        level, _ = from_polar(1, direction.elevation)
        _, across = from_polar(level, direction.hue - h)
        if abs(across) < math.sin(math.radians(2 * _LEAST_ANGLE)):
            return Direction((h - 90 + _LEAST_ANGLE) % 360, 12)
    return direction
