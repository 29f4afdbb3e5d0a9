"""Two sets of samples, pair by pair."""

import math
import re
from collections import defaultdict, deque
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple, Self

import numpy as np

from cam16_explorer.appearance.correlates import JCH
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.ciede2000 import ciede2000
from cam16_explorer.colorimetry.row_conditions import Indexes
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.scene import Scene

from .lamp_change import LampChange
from .results import Results
from .status import looks_like

_ANOTHER_COLOR = 15  # ΔE′
_FEWEST_TO_JUDGE = 4  # pairs
_COLOR_TEXT = re.compile(
    r"#?[0-9a-f]{6}|#[0-9a-f]{3}|#[0-9a-f]{8}|(rgb|hsl|(ok)?l(ab|ch))a?\(.*", re.I
)


@dataclass(frozen=True, eq=False)
class Pairing:
    first: Samples  # the two sets, with one row to each pair
    second: Samples
    first_rows: Indexes  # where each pair's first color stands in its whole set
    is_by_name: bool
    shares_names: bool  # whether it could be by name
    only_in_first: list[str]
    only_in_second: list[str]

    def __len__(self) -> int:
        return len(self.first_rows)

    @cached_property
    def is_doubtful(self) -> bool:
        """Whether it fell back on the order, although both sets have names of their own."""
        first, second = self.first.names[0], self.second.names[0]
        are_names = not any(
            name.isdecimal() or _COLOR_TEXT.fullmatch(name) for name in (first, second)
        )
        return are_names and not self.shares_names

    def label(self, pair: int) -> str:
        """The pair's name, or both if they differ."""
        first, second = self.first.names[pair], self.second.names[pair]
        return first if self.is_by_name or first == second else f"{first} → {second}"


def pairing_in(scene: Scene) -> Pairing:
    return _pairing(scene.samples, scene.second, scene.pairs_by_order)


@lru_cache(maxsize=1)
def _pairing(first: Samples, second: Samples, by_order: bool) -> Pairing:
    namesakes = _namesakes(first.names, second.names)
    # A color without a name is named by its own code, and so would pair only where it is unchanged.
    shares_names = any(not _COLOR_TEXT.fullmatch(first.names[row]) for row, _ in namesakes)
    is_by_name = shares_names and not by_order
    if is_by_name:
        first_rows, second_rows = np.array(namesakes, dtype=np.intp).T
    else:
        first_rows = second_rows = np.arange(min(len(first), len(second)))
    firsts = first.only(first_rows)
    # Both colors of a pair are seen under the conditions of the first.
    seconds = replace(second.only(second_rows), conditions=firsts.conditions)
    has_one_title = first.title == second.title
    return Pairing(
        first=Samples(f"{first.title} (first)" if has_one_title else first.title, firsts),
        second=Samples(f"{second.title} (second)" if has_one_title else second.title, seconds),
        first_rows=first_rows,
        is_by_name=is_by_name,
        shares_names=shares_names,
        only_in_first=_others(first.names, first_rows),
        only_in_second=_others(second.names, second_rows),
    )


def _namesakes(first: Sequence[str], second: Sequence[str]) -> list[tuple[int, int]]:
    """The rows of equal names, whatever their case and spacing. A repeated name pairs in its order."""

    def key(name: str) -> str:
        return " ".join(name.casefold().split())

    waiting: defaultdict[str, deque[int]] = defaultdict(deque)
    for row, name in enumerate(second):
        waiting[key(name)].append(row)
    return [
        (row, partners.popleft())
        for row, name in enumerate(first)
        if (partners := waiting.get(key(name)))
    ]


def _others(names: Sequence[str], paired: Indexes) -> list[str]:
    return [names[row] for row in np.delete(np.arange(len(names)), paired).tolist()]


class Statistics(NamedTuple):
    mean: float
    p95: float  # the 95th percentile, interpolated between the two nearest values
    max: float

    @classmethod
    def of(cls, values: Array) -> Self:
        """Of those that exist."""
        known = values[np.isfinite(values)]
        if not len(known):
            return cls(math.nan, math.nan, math.nan)
        return cls(float(known.mean()), float(np.percentile(known, 95)), float(known.max()))


@dataclass(frozen=True, eq=False)
class Differences:
    """From each pair's first color to its second. NaN where one is outside the model."""

    pairing: Pairing
    first: Results
    second: Results
    lamps: LampChange

    @classmethod
    def of(cls, scene: Scene) -> Self:
        pairing = pairing_in(scene)
        first, second = (
            Results.of_samples(replace(scene, samples=samples))
            for samples in (pairing.first, pairing.second)
        )
        return cls(pairing, first, second, LampChange.of(scene))

    def __len__(self) -> int:
        return len(self.pairing)

    @cached_property
    def dE(self) -> Array:
        """ΔE′ in the model's uniform space."""
        return self.first.model.uniform_space().distance(self.first.ucs, self.second.ucs)

    @cached_property
    def parts(self) -> Array:
        """The signed lightness, colorfulness and hue parts (n, 3) of ΔE′."""
        return self.first.model.uniform_space().split(self.first.ucs, self.second.ucs)

    @cached_property
    def dE00(self) -> Array:
        return ciede2000(self.first.XYZ, self.second.XYZ, self.first.whites)

    @cached_property
    def metamerism(self) -> Array | None:
        """None unless both sets are reflectances, and the lamp is not the reference's."""
        first, second = self.pairing.first, self.pairing.second
        if self.lamps.is_one_lamp or not (first.has_reflectances and second.has_reflectances):
            return None
        return self.lamps.metamerism(first.data, second.data)

    @property
    def seem_mismatched(self) -> bool:
        """Whether the pairs go by order, and most of them are plainly different colors."""
        if self.pairing.is_by_name or len(self) < _FEWEST_TO_JUDGE:
            return False
        return bool(np.mean(self.dE > _ANOTHER_COLOR) > 0.5)

    @property
    def is_estimated(self) -> bool:
        """Whether a color without a spectrum was carried to this lamp from the one it was given for."""
        sets = ((self.pairing.first, self.first), (self.pairing.second, self.second))
        return any((np.abs(samples.XYZ - results.XYZ) > 1e-6).any() for samples, results in sets)

    def seen(self, pair: int) -> Array:
        """The display colors (2, 3) that look as the pair does here, where its difference is measured."""
        looks = [
            {symbol: each.look[symbol][pair] for symbol in JCH}
            for each in (self.first, self.second)
        ]
        return np.array([looks_like(look, JCH, self.first.model.id) for look in looks])

    @property
    def count_outside_model(self) -> int:
        return int(np.isnan(self.dE).sum())

    @property
    def worst(self) -> int:
        """The pair that is farthest apart, or the first if all are outside the model."""
        return int(np.nanargmax(self.dE)) if np.isfinite(self.dE).any() else 0
