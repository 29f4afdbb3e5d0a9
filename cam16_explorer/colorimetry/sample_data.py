"""Colors as they were read, some of which may be spectra. `Samples` adds the edits to them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import numpy as np

from .arrays import Array
from .original import Original
from .row_conditions import Indexes, RowConditions
from .spectra import emitted_XYZ
from .surfaces import DAYLIGHT, in_daylight, lit, relit
from .whites import White, white_from

NOT_FROM_THE_FILE = -1
_BYTES_OF_AN_EMPTY_NAME = 57  # a Python string, and its place in a list


@dataclass(frozen=True, eq=False)
class SampleData:
    """Colors as they were read. It is equal only to itself, so comparing two is instant."""

    names: Sequence[str]
    XYZ: Array  # (n, 3); NaN in the rows that have a spectrum instead
    wavelengths: Array = field(default_factory=lambda: np.empty(0))  # nm
    spectra: Array | None = None  # (n, bands): reflectance from 0 to 1, unless the set `emits`
    emits: bool = False  # whether the spectra are the power of lights, on the scale of XYZ
    # (n, 3): the rows' colors in daylight, should they be surfaces. None where XYZ is that already.
    daylight: Array | None = None
    # Where both XYZ and `daylight` were given, the white under which XYZ needs no estimate.
    exact_under: White | None = None
    # The one white of its measurements, stated or assumed. Hex codes and spectra have none.
    read_under: White | None = None
    alpha: Array | None = None  # (n,); None if all are opaque. It is only carried to exports.
    original: Original | None = None
    entries: Indexes | None = None  # (n,): each row's entry in `original`, or NOT_FROM_THE_FILE
    conditions: RowConditions | None = None  # None if no row has any of its own

    @classmethod
    def of_spectra(
        cls, names: Sequence[str], wavelengths: Array, spectra: Array, emits: bool = False
    ) -> Self:
        return cls(names, np.full((len(spectra), 3), np.nan), wavelengths, spectra, emits)

    def __len__(self) -> int:
        return len(self.names)

    @cached_property
    def nbytes(self) -> int:
        """About how much memory it takes."""
        arrays = (self.XYZ, self.spectra, self.daylight, self.alpha, self.entries)
        names = _BYTES_OF_AN_EMPTY_NAME * len(self) + sum(map(len, self.names))
        file = len(self.original.content) if self.original else 0
        return names + file + sum(array.nbytes for array in arrays if array is not None)

    @property
    def plain_daylight(self) -> Array:
        """The daylight colors of the rows that have no spectrum; NaN in the others."""
        return self.XYZ if self.daylight is None else self.daylight

    def stimuli(self, white: White, as_surfaces: bool = False) -> Array:
        """XYZ of shape (n, 3). The white lights reflectances, and `as_surfaces` the plain rows too."""
        if not as_surfaces:
            return self.filled_from_spectra(self.XYZ, white)
        plain = relit(self.plain_daylight, white)
        if white == self.exact_under:
            was_measured = (self.plain_daylight != self.XYZ).any(axis=1, keepdims=True)
            plain = np.where(was_measured, self.XYZ, plain)
        return self.filled_from_spectra(plain, white)

    def filled_from_spectra(self, plain: Array, white: White) -> Array:
        """XYZ for every row: that of its spectrum, or else that in `plain`."""
        if self.spectra is None:
            return plain
        if self.emits:
            spectral = emitted_XYZ(self.spectra, self.wavelengths, white.observer)
        else:
            spectral = lit(self.spectra, self.wavelengths, white)
        return np.where(np.isnan(self.XYZ), spectral, plain)

    @property
    def has_own_whites(self) -> bool:
        return self.conditions is not None and "white" in self.conditions.names

    def by_white(self, white: White) -> list[tuple[White, Indexes | slice]]:
        """Each white with its rows. `white` is for the rows that have none of their own."""
        if self.conditions is None:
            return [(white, slice(None))]
        return [
            (white_from(stated["white"]) if stated else white, rows)
            for stated, rows in self.conditions.limited_to(["white"]).groups()
        ]

    def measured_under(self, white: White) -> Self:
        """The same colors, given that their XYZ was measured under this white, or under their own."""
        read = self if self.has_own_whites else replace(self, read_under=white)
        whites = self.by_white(white)
        if all(own == DAYLIGHT for own, _ in whites):
            return read
        daylight = np.empty_like(self.XYZ)
        for own, rows in whites:
            daylight[rows] = in_daylight(self.XYZ[rows], own)
        return replace(read, daylight=daylight)

    def only(self, rows: Indexes) -> Self:
        """A copy of these rows."""
        return replace(
            self,
            names=[self.names[row] for row in rows.tolist()],
            XYZ=self.XYZ[rows],
            spectra=None if self.spectra is None else self.spectra[rows],
            daylight=None if self.daylight is None else self.daylight[rows],
            alpha=None if self.alpha is None else self.alpha[rows],
            entries=None if self.entries is None else self.entries[rows],
            conditions=None if self.conditions is None else self.conditions.only(rows),
        )
