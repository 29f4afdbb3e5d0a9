"""The numbers of a table of measurements, with what the file says of their scale and conditions."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from cam16_explorer.appearance.by_row import Groups, groups_of
from cam16_explorer.appearance.conditions import CONDITION_NAMES
from cam16_explorer.appearance.models import model_with
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.row_conditions import RowConditions
from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.whites import White
from cam16_explorer.readers.account import Origin
from cam16_explorer.readers.base import Source
from cam16_explorer.text.conditions import DAYLIGHT_COLUMNS

from . import scales, spaces
from .bands import wavelength
from .columns import Layout
from .grid import Table
from .labels import full_value_in
from .numbers import Numbers, read_numbers
from .scales import Scale
from .stated_white import OwnWhite
from .viewing import Viewing

_MEASURED = ("XYZ", "xyY", "Lab", "LCh")


@dataclass(frozen=True)
class Measurements:
    """A table's numbers. One layout is read, and the others tell its white and its scale."""

    table: Table
    source: Source
    layout: Layout
    numbers: Numbers
    values: dict[str, Array]  # by space, each of shape (rows, that space's columns)
    viewing: Viewing

    @property
    def own_conditions(self) -> RowConditions | None:
        return self.viewing.of_rows_at(self.numbers.places)

    def groups(self, white: White) -> Groups:
        """The model under each row's conditions, as far as the file states them."""
        model, shared = self.source.model, self.viewing.shared
        stated = {name: shared[name] for name in CONDITION_NAMES if name in shared}
        stated["white"] = white.spec
        return groups_of(model_with(model, **stated), self.own_conditions)

    @property
    def label(self) -> str:
        """The header of the first column that is read."""
        return self.table.header[self.layout.columns[0]]

    def wavelengths(self, spectra: Layout) -> Array:
        """The wavelength of each of these columns, in nm."""
        return np.array([wavelength(self.table.header[column]) for column in spectra.columns])

    def scale(self, space: str, white: OwnWhite | None = None) -> Scale:
        """The number that stands for white, in the columns of "XYZ", "RGB" or "spectra"."""
        if self.source.choices.scale:
            return Scale(self.source.choices.scale, Origin.USER)
        if white is not None and white.Y:
            return Scale(white.Y, Origin.WARNING if white.origin is Origin.WARNING else Origin.FILE)
        if space == "XYZ" and self.viewing.has_whites_with_a_scale:
            return Scale(100, Origin.FILE)
        if self.numbers.percent:
            return Scale(100, Origin.FILE)
        labels = [self.table.header[column] for column in self.layout.columns[:3]]
        stated = max(full_value_in(label) or 0 for label in labels)
        if stated:
            return Scale(stated, Origin.FILE)
        if space == "XYZ":
            return scales.XYZ_scale(self.table, self.values[space])
        if space == "RGB":
            return scales.RGB_scale(self.table, self.values[space])
        return scales.spectral_scale(self.table, self.values[space])


class Reading(NamedTuple):
    """Colors, with the columns and the scale from which they were made."""

    data: SampleData
    layout: Layout
    scale: Scale | None


def gather(
    table: Table,
    source: Source,
    layout: Layout,
    layouts: dict[str, Layout],
    names: int | None,
    viewing: Viewing,
) -> Measurements:
    """Read the chosen columns and those that help to interpret them, in one pass."""
    wanted = [layout]
    for space, other in layouts.items():
        is_another = space != layout.space and other.columns != layout.columns
        if is_another and space in ("XYZ", "Lab", "RGB"):
            wanted.append(other)
    if layout.space in _MEASURED and "spectra" in layouts and source.choices.space is None:
        wanted.append(layouts["spectra"])
    if layout.space == "XYZ" and set(DAYLIGHT_COLUMNS) <= set(table.header):
        wanted.append(Layout("daylight", tuple(map(table.header.index, DAYLIGHT_COLUMNS))))

    columns: list[int] = []
    for part in wanted:
        columns += part.columns
    numbers = read_numbers(table, columns, required=len(layout.columns), names=names)

    values = {}
    start = 0
    for part in wanted:
        stop = start + len(part.columns)
        values[part.space] = numbers.values[:, start:stop]
        start = stop
    if layout.space == "xyY":
        values["XYZ"] = spaces.from_xyY(values["xyY"])
    return Measurements(table, source, layout, numbers, values, viewing)
