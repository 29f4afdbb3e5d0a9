"""A named set of colors, with the user's edits to it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple, Self

import numpy as np

from cam16_explorer.errors import InputError

from .arrays import Array, Triple, as_triple
from .row_conditions import Indexes, RowConditions
from .sample_data import NOT_FROM_THE_FILE, SampleData
from .surfaces import DAYLIGHT, relit
from .whites import White

_MOST_JOINED = 10_000


class Addition(NamedTuple):
    name: str
    XYZ: Triple  # a light, or a color in daylight
    alpha: float = 1.0


@dataclass(frozen=True, eq=False)
class Samples:
    """The data and the edits to it. An edit copies no data, so every undo step can share that.

    A row's id is its place in the data, which the added colors continue.
    """

    title: str
    data: SampleData
    additions: tuple[Addition, ...] = ()
    deletions: tuple[Indexes, ...] = ()  # the ids that each deletion took
    renamings: tuple[tuple[int, str], ...] = ()  # each an id with its new name
    recolorings: tuple[tuple[int, Triple], ...] = ()  # each an id with a color as in an Addition
    exchanges: tuple[tuple[int, int], ...] = ()  # each two ids that have changed places

    def __len__(self) -> int:
        return len(self.data) + len(self.additions) - self._deleted_count

    @cached_property
    def _deleted_count(self) -> int:
        return sum(map(len, self.deletions))

    @property
    def edit_count(self) -> int:
        edits = (self.additions, self.deletions, self.renamings, self.recolorings, self.exchanges)
        return sum(map(len, edits))

    @property
    def is_edited(self) -> bool:
        return self.edit_count > 0

    @property
    def names(self) -> Sequence[str]:
        return _edited_names(self) if self.is_edited else self.data.names

    @property
    def XYZ(self) -> Array:
        """XYZ (n, 3) as it was read or given; NaN in the rows that have a spectrum instead."""
        return self.edited(self.data.XYZ)

    @property
    def alpha(self) -> Array:
        """The opacity of each row, from 0 to 1."""
        return _alpha(self)

    @property
    def entries(self) -> Indexes:
        """Each row's entry in the original file, or NOT_FROM_THE_FILE."""
        by_id = np.full(len(self.data) + len(self.additions), NOT_FROM_THE_FILE)
        if self.data.entries is not None:
            by_id[: len(self.data)] = self.data.entries
        return by_id[self.ids]

    @property
    def conditions(self) -> RowConditions | None:
        """The viewing conditions that each row has of its own, if any row has."""
        return _conditions(self)

    def keeping_conditions(self, names: Collection[str]) -> Self:
        """With only these of the rows' own conditions."""
        own = self.data.conditions
        if own is None or set(own.names) <= set(names):
            return self
        kept = own.limited_to(names)
        return replace(self, data=replace(self.data, conditions=kept if kept.names else None))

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
        """The spectrum of one sample, shaped (bands,). None if the sample has only XYZ."""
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

    def row_of(self, row_id: int) -> int:
        return int(np.flatnonzero(self.ids == row_id)[0])

    def edited(self, of_data: Array, lamp: White | None = None) -> Array:
        """XYZ for each row, from that of the data's rows. A lamp lights what the user gave."""
        if not self.is_edited:
            return of_data
        added = {len(self.data) + i: addition.XYZ for i, addition in enumerate(self.additions)}
        given = added | dict(self.recolorings)
        colors = np.array(list(given.values())).reshape(-1, 3)
        by_id = np.concatenate([of_data, np.empty((len(added), 3))])
        by_id[list(given)] = colors if lamp is None else relit(colors, lamp)
        return by_id[self.ids]

    def added(self, name: str, XYZ: Triple) -> Self:
        return replace(self, additions=(*self.additions, Addition(name, XYZ)))

    def joined(self, other: "Samples") -> "Samples":
        """These samples and then the others, which become added colors."""
        if not self:
            return other
        if not other:
            return self
        if other.has_spectra or other.data.daylight is not None or other.conditions is not None:
            raise InputError(
                f"{other.title} holds spectra, or measurements under another white or their own "
                "conditions, and only plain colors can be added to other samples."
            )
        if len(other) > _MOST_JOINED:
            raise InputError(f"At most {_MOST_JOINED:,} colors can be added at once.")
        colors = map(Addition, other.names, map(as_triple, other.XYZ), other.alpha.tolist())
        return replace(self, additions=(*self.additions, *colors))

    def renamed(self, row: int, name: str) -> Self:
        return replace(self, renamings=(*self.renamings, (int(self.ids[row]), name)))

    def recolored(self, row: int, XYZ: Triple) -> Self:
        """Give a row another display color. The rows that are still aliases of it follow."""
        ids = self.ids[[row, *self._followers(row)]].tolist()
        colors = dict(self.recolorings) | dict.fromkeys(ids, XYZ)
        return replace(self, recolorings=tuple(colors.items()))

    def _followers(self, row: int) -> list[int]:
        """The rows that are aliases of this one, directly or through others, and share its color."""
        original = self.data.original
        if original is None or not original.aliases:
            return []
        entries, XYZ = self.entries, self.XYZ
        same_rows = np.flatnonzero((XYZ[row] == XYZ).all(axis=1)).tolist()
        leaders = {int(entries[row])}
        followers: list[int] = []
        while True:
            others = [other for other in same_rows if entries[other] not in leaders]
            found = [other for other in others if original.aliases.get(entries[other]) in leaders]
            if not found:
                return followers
            followers += found
            leaders.update(entries[found].tolist())

    def without(self, rows: Sequence[int]) -> Self:
        return replace(self, deletions=(*self.deletions, np.unique(self.ids[list(rows)])))

    def moved(self, rows: Sequence[int], step: int) -> Self:
        """Move these rows up (-1) or down (1) by one. None may be at that end already."""
        ids = self.ids.copy()
        exchanges = []
        for row in sorted(rows, reverse=step > 0):
            exchanges.append((int(ids[row]), int(ids[row + step])))
            ids[[row, row + step]] = ids[[row + step, row]]
        return replace(self, exchanges=(*self.exchanges, *exchanges))

    def only(self, rows: Indexes | slice) -> SampleData:
        """A copy of some rows, with the edits worked in."""
        data, names, own = self.data, self.names, self.conditions
        columns = _columns(self)
        spectra = None
        if data.spectra is not None:
            # A row that has XYZ never has its spectrum read, so any will do for an added one.
            spectra = data.spectra[self.ids[rows].clip(max=len(data) - 1)]
        return replace(
            data,
            names=names[rows] if isinstance(rows, slice) else [names[row] for row in rows.tolist()],
            XYZ=columns.XYZ[rows],
            spectra=spectra,
            daylight=None if data.daylight is None else columns.daylight[rows],
            alpha=columns.alpha[rows],
            entries=None if data.entries is None else columns.entries[rows],
            conditions=None if own is None else own.only(rows),
        )

    def first(self, count: int) -> "Samples":
        """A set of its own, with a copy of the first few rows."""
        return Samples(self.title, self.only(slice(count)))


# What follows from the edits is cached here, and not in the sets, so that undo steps stay small.


class _Columns(NamedTuple):
    XYZ: Array
    daylight: Array
    alpha: Array
    entries: Indexes


@lru_cache(maxsize=2)
def _columns(samples: Samples) -> _Columns:
    daylight = samples.edited(samples.data.plain_daylight)
    return _Columns(samples.XYZ, daylight, samples.alpha, samples.entries)


@lru_cache(maxsize=3)
def _ids(samples: Samples) -> Indexes:
    places = np.arange(len(samples.data) + len(samples.additions))  # by id
    for first, second in samples.exchanges:
        places[[first, second]] = places[[second, first]]
    ids = np.empty_like(places)  # by place
    ids[places] = np.arange(len(places))
    if not samples.deletions:
        return ids
    return np.delete(ids, places[np.concatenate(samples.deletions)])


@lru_cache(maxsize=1)
def _alpha(samples: Samples) -> Array:
    data = samples.data
    read = np.ones(len(data)) if data.alpha is None else data.alpha
    return np.append(read, [addition.alpha for addition in samples.additions])[samples.ids]


@lru_cache(maxsize=2)
def _edited_names(samples: Samples) -> list[str]:
    by_id = [*samples.data.names, *(addition.name for addition in samples.additions)]
    for row_id, name in samples.renamings:
        by_id[row_id] = name
    return [by_id[row_id] for row_id in samples.ids.tolist()]


@lru_cache(maxsize=2)
def _conditions(samples: Samples) -> RowConditions | None:
    own = samples.data.conditions
    if own is None or not samples.is_edited:
        return own
    return own.followed_by_plain(len(samples.additions)).only(samples.ids)


@lru_cache(maxsize=6)
def _stimuli(samples: Samples, white: White, as_surfaces: bool) -> Array:
    if samples.data.has_own_whites:
        whole = samples.only(slice(None))
        XYZ = np.empty((len(whole), 3))
        for own, rows in whole.by_white(white):
            XYZ[rows] = samples.only(rows).stimuli(own, as_surfaces)
        return XYZ
    lamp = white if as_surfaces else None
    return samples.edited(samples.data.stimuli(white, as_surfaces), lamp)


@lru_cache(maxsize=3)
def _in_daylight(samples: Samples, white: White) -> Array:
    data = samples.data
    return samples.edited(data.filled_from_spectra(data.plain_daylight, white))


NO_SAMPLES = Samples("Samples", SampleData((), np.empty((0, 3))))
