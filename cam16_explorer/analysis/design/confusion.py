"""Which two colors of a set are hardest to tell apart, for each kind of vision."""

from typing import NamedTuple

import numpy as np

from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.colorimetry.vision import Vision

MOST_COLORS = 64
# In ΔE′. It is a rule of thumb for marks that are small and apart, as in a chart, and no standard.
EASILY_CONFUSED = 10


class ClosestPair(NamedTuple):
    first: int
    second: int
    distance: float

    @property
    def is_distinct(self) -> bool:
        return round(self.distance) >= EASILY_CONFUSED


def closest_pair(XYZ: Array, model: Model, vision: Vision) -> ClosestPair:
    """Among two or more display colors (n, 3), as a screen shows them."""
    space = model.uniform_space()
    points = space.coordinates(appearance_of(model, vision.painted(SRGB.clipped(XYZ))))
    firsts, seconds = np.triu_indices(len(XYZ), k=1)
    distances = np.nan_to_num(space.distance(points[firsts], points[seconds]))
    closest = distances.argmin()
    return ClosestPair(int(firsts[closest]), int(seconds[closest]), float(distances[closest]))
