"""What a change of lamp does to measured spectra: color inconstancy, and a pair's metamerism.

Both are CIEDE2000 differences for the 10° observer, as is usual for such indices.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.matching import match
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array, as_triple
from cam16_explorer.colorimetry.ciede2000 import ciede2000
from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.spectra import GRID, reflected_XYZ, weights_under
from cam16_explorer.colorimetry.surfaces import DAYLIGHT
from cam16_explorer.colorimetry.whites import White
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene

OBSERVER = 10


@dataclass(frozen=True)
class LampChange:
    reference: White
    test: White
    model_id: str  # Its transform adapts from one white to the other.

    @classmethod
    def of(cls, scene: Scene) -> Self:
        """From the reference's lamp, or else from daylight, to the present one."""
        return cls(scene.pinned.white if scene.pinned else DAYLIGHT, scene.white, scene.model_id)

    @property
    def is_one_lamp(self) -> bool:
        return np.array_equal(self.reference.power(), self.test.power())

    def inconstancy(self, surfaces: SampleData) -> Array:
        """How far each color moves in spite of complete adaptation. NaN without a reflectance."""
        try:
            test, reference = self._adapted_to(self.test), self._adapted_to(self.reference)
        except InputError:  # No eye adapts to so colored a lamp.
            return np.full(len(surfaces), np.nan)
        carried_back = match(_lit(surfaces, self.test), test, reference, hold="white")
        return ciede2000(_lit(surfaces, self.reference), carried_back, _white_of(self.reference))

    @np.errstate(all="ignore")
    def metamerism(self, first: SampleData, second: SampleData) -> Array:
        """How far apart each pair is under the test lamp, beyond its mismatch under the reference."""
        first_there, second_there = _lit(first, self.reference), _lit(second, self.reference)
        correction = np.where(second_there == 0, 1, first_there / second_there)
        corrected = _lit(second, self.test) * correction
        return ciede2000(_lit(first, self.test), corrected, _white_of(self.test))

    def _adapted_to(self, lamp: White) -> Model:
        return model_for(ViewingConditions(white=as_triple(_white_of(lamp)), D=1), self.model_id)


def shows_inconstancy(scene: Scene) -> bool:
    return scene.samples.has_reflectances and not LampChange.of(scene).is_one_lamp


def _power(lamp: White) -> Array:
    """A standard illuminant is summed at the 5 nm of its table, as published indices are.

    Joining its points would widen the lines of a fluorescent tube, and lower an index by 1 or 2%.
    """
    return lamp.power() * (GRID % 5 == 0) if lamp.illuminant else lamp.power()


def _white_of(lamp: White) -> Array:
    return np.asarray(weights_under(_power(lamp), OBSERVER).sum(axis=0))


def _lit(surfaces: SampleData, lamp: White) -> Array:
    """XYZ (n, 3). It is NaN in the rows without a reflectance, which an index cannot estimate."""
    if surfaces.spectra is None or surfaces.emits:
        return np.full((len(surfaces), 3), np.nan)
    XYZ = reflected_XYZ(surfaces.spectra, surfaces.wavelengths, _power(lamp), OBSERVER)
    return np.where(np.isnan(surfaces.XYZ), XYZ, np.nan)
