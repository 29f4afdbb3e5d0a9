"""The viewing conditions that each row of a table states for itself."""

from collections.abc import Collection, Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Self, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Indexes: TypeAlias = NDArray[np.intp]
Stated: TypeAlias = tuple[tuple[str, Any], ...]  # fields of ViewingConditions, with their values
Key = TypeVar("Key", bound=Hashable)


def numbered(keys: Iterable[Key]) -> tuple[list[Key], Indexes]:
    """The distinct keys, and for each given one its place among those."""
    places: dict[Key, int] = {}
    choice = [places.setdefault(key, len(places)) for key in keys]
    return list(places), np.array(choice, dtype=np.intp)


def rows_by_choice(choice: Indexes) -> Iterator[tuple[int, Indexes]]:
    """Each number that occurs, with the rows that have it."""
    order = np.argsort(choice, kind="stable")
    numbers, starts = np.unique(choice[order], return_index=True)
    return zip(numbers.tolist(), np.split(order, starts[1:]), strict=False)


@dataclass(frozen=True, eq=False)
class RowConditions:
    """What a row does not state is taken from the scene."""

    distinct: list[Stated]
    choice: Indexes  # for each row, its place in `distinct`

    @property
    def names(self) -> list[str]:
        """The conditions that any row states."""
        return list(dict.fromkeys(name for stated in self.distinct for name, _ in stated))

    def at(self, row: int) -> dict[str, Any]:
        return dict(self.distinct[self.choice[row]])

    def only(self, rows: Indexes | slice) -> Self:
        return type(self)(self.distinct, self.choice[rows])

    def groups(self) -> Iterator[tuple[dict[str, Any], Indexes]]:
        """Each set of stated conditions, with the rows that have it."""
        for number, rows in rows_by_choice(self.choice):
            yield dict(self.distinct[number]), rows

    def limited_to(self, names: Collection[str]) -> Self:
        distinct, places = numbered(
            tuple((name, value) for name, value in stated if name in names)
            for stated in self.distinct
        )
        return type(self)(distinct, places[self.choice])

    def followed_by_plain(self, count: int) -> Self:
        """With this many more rows, which state nothing."""
        plain = np.full(count, len(self.distinct))
        return type(self)([*self.distinct, ()], np.append(self.choice, plain))
