"""The swatch or the sample that the current color stands for, and that an edit changes."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from .arrays import Array, Triple
from .palette import Cell, Palette
from .sample_data import SampleData
from .samples import Samples


class SampleId(NamedTuple):
    data: SampleData  # An id means nothing in another set.
    id: int


@dataclass(frozen=True)
class Selection:
    place: Cell | SampleId
    XYZ: Triple  # the current color when it was selected or last edited; it may be NaN

    def holds(self, palette: Palette, samples: Samples, display_XYZ: Array) -> bool:
        """It ends when its place is gone, or when anything but an edit changes the color."""
        if isinstance(self.place, Cell):
            exists = palette.has(self.place)
        else:
            exists = self.place.data is samples.data and self.place.id in samples.ids
        return exists and np.allclose(self.XYZ, display_XYZ, rtol=1e-9, atol=1e-7, equal_nan=True)

    def own_conditions(self, samples: Samples) -> dict[str, Any]:
        """Those that the selected sample has of its own, by name."""
        if isinstance(self.place, Cell) or samples.conditions is None:
            return {}
        return samples.conditions.at(samples.row_of(self.place.id))
