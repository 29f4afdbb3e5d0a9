"""A named set of colors, some of which may be spectra, and the user's edits to it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Self

import numpy as np
from numpy.typing import NDArray

from .arrays import Array, Triple
from .spectra import emitted_XYZ
from .surfaces import DAYLIGHT, in_daylight, lit, relit
from .whites import White

Indexes = NDArray[np.intp]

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
        arrays = [array for array in (self.XYZ, self.spectra, self.daylight) if array is not None]
        names = _BYTES_OF_AN_EMPTY_NAME * len(self) + sum(map(len, self.names))
        return names + sum(array.nbytes for array in arrays)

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

    def measured_under(self, white: White) -> Self:
        """The same colors, given that their XYZ was measured under this white."""
        if white == DAYLIGHT:
            return self
        return replace(self, daylight=in_daylight(self.XYZ, white))

    def only(self, rows: Indexes) -> Self:
        """A copy of these rows."""
        return replace(
            self,
            names=[self.names[row] for row in rows.tolist()],
            XYZ=self.XYZ[rows],
            spectra=None if self.spectra is None else self.spectra[rows],
            daylight=None if self.daylight is None else self.daylight[rows],
        )


@dataclass(frozen=True, eq=False)
class Samples:
    """The data and the edits to it. An edit copies no data, so every undo step can share that.

    A row's id is its place in the data, which the added colors continue.
    """

    title: str
    data: SampleData
    additions: tuple[tuple[str, Triple], ...] = ()  # each a name, and a light or a daylight color
    deletions: tuple[Indexes, ...] = ()  # the ids that each deletion took
    renamings: tuple[tuple[int, str], ...] = ()  # each an id with its new name

    def __len__(self) -> int:
        return len(self.data) + len(self.additions) - self._deleted_count

    @cached_property
    def _deleted_count(self) -> int:
        return sum(map(len, self.deletions))

    @property
    def is_edited(self) -> bool:
        return bool(self.additions or self.deletions or self.renamings)

    @property
    def names(self) -> Sequence[str]:
        return _edited_names(self) if self.is_edited else self.data.names

    @property
    def XYZ(self) -> Array:
        """As it was read or added, shaped (n, 3); NaN in the rows that have a spectrum instead."""
        return self.edited(self.data.XYZ, self.added_XYZ)

    @property
    def added_XYZ(self) -> Array:
        return np.array([XYZ for _, XYZ in self.additions]).reshape(-1, 3)

    @property
    def wavelengths(self) -> Array:
        return self.data.wavelengths

    @property
    def has_spectra(self) -> bool:
        return self.data.spectra is not None

    @property
    def emits(self) -> bool:
        return self.data.emits

    @property
    def has_reflectances(self) -> bool:
        return self.has_spectra and not self.emits

    def stimuli(self, white: White, as_surfaces: bool = False) -> Array:
        """XYZ of shape (n, 3). The white lights reflectances, and `as_surfaces` the plain rows too."""
        return _stimuli(self, white, as_surfaces)

    def display_colors(self, white: White, as_surfaces: bool) -> Array:
        """XYZ (n, 3) of what hex and swatches show: a light itself, and a surface in daylight."""
        if not as_surfaces:
            return self.stimuli(white)
        return _in_daylight(self, white if self.emits else DAYLIGHT)

    def spectrum(self, row: int) -> Array | None:
        """That of one sample, shaped (bands,). None if the sample has only XYZ."""
        data = self.data
        row_id = self.ids[row]
        if data.spectra is None or row_id >= len(data) or not np.isnan(data.XYZ[row_id, 0]):
            return None
        spectrum: Array = data.spectra[row_id]
        return spectrum

    @property
    def ids(self) -> Indexes:
        """The id of each row."""
        return _ids(self)

    def edited(self, of_data: Array, of_additions: Array) -> Array:
        """A value for each row, from those of the data's rows and those of the added colors."""
        values = np.concatenate([of_data, of_additions]) if self.additions else of_data
        return values[self.ids] if self.deletions else values

    def added(self, name: str, XYZ: Triple) -> Self:
        return replace(self, additions=(*self.additions, (name, XYZ)))

    def renamed(self, row: int, name: str) -> Self:
        return replace(self, renamings=(*self.renamings, (int(self.ids[row]), name)))

    def without(self, rows: Sequence[int]) -> Self:
        return replace(self, deletions=(*self.deletions, np.unique(self.ids[list(rows)])))

    def first(self, count: int) -> "Samples":
        """A set of its own, with a copy of the first few rows."""
        ids = self.ids[:count]
        names = self.names[:count]
        from_data = ids[ids < len(self.data)]
        data = replace(self.data.only(from_data), names=names[: len(from_data)])
        additions = tuple(
            (names[row], self.additions[ids[row] - len(self.data)][1])
            for row in range(len(from_data), len(ids))
        )
        return Samples(self.title, data, additions)


# What follows from the edits is cached here, and not in the sets, so that undo steps stay small.


@lru_cache(maxsize=3)
def _ids(samples: Samples) -> Indexes:
    every_id = np.arange(len(samples.data) + len(samples.additions))
    if not samples.deletions:
        return every_id
    return np.delete(every_id, np.concatenate(samples.deletions))


@lru_cache(maxsize=2)
def _edited_names(samples: Samples) -> list[str]:
    by_id = [*samples.data.names, *(name for name, _ in samples.additions)]
    for row_id, name in samples.renamings:
        by_id[row_id] = name
    return [by_id[row_id] for row_id in samples.ids.tolist()]


@lru_cache(maxsize=3)
def _stimuli(samples: Samples, white: White, as_surfaces: bool) -> Array:
    added = relit(samples.added_XYZ, white) if as_surfaces else samples.added_XYZ
    return samples.edited(samples.data.stimuli(white, as_surfaces), added)


@lru_cache(maxsize=1)
def _in_daylight(samples: Samples, white: White) -> Array:
    data = samples.data
    return samples.edited(data.filled_from_spectra(data.plain_daylight, white), samples.added_XYZ)


NO_SAMPLES = Samples("Samples", SampleData((), np.empty((0, 3))))
