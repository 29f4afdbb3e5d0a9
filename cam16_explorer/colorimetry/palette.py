"""A designer's palette: named rows that all have the same steps. Its colors are display colors."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple, Self

import numpy as np

from .arrays import Triple
from .sample_data import SampleData
from .samples import Samples

MOST_ROWS = 40
MATERIAL = "material"
TONES = (0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99, 100)
Steps = int | str  # a number of even steps, or MATERIAL
STEP_CHOICES: tuple[Steps, ...] = (*range(3, 17), MATERIAL)


def step_labels(steps: Steps) -> tuple[str, ...]:
    """As the design systems that have so many steps number them."""
    if isinstance(steps, str):
        # A key is seldom one of Material's tones, and so it has a place of its own.
        return ("key", *map(str, TONES))
    hundreds = range(100, 1000, 100)
    if steps < 10:
        return tuple(map(str, hundreds[:steps]))
    if steps < 12:
        return tuple(map(str, [50, *hundreds, 950][:steps]))
    return tuple(map(str, range(1, steps + 1)))


class Cell(NamedTuple):
    row: int
    step: int


@dataclass(frozen=True)
class Row:
    """The grown colors are kept, not derived, so that a saved palette never changes."""

    name: str
    key: Triple  # exactly as it was given
    key_step: int
    grown: tuple[Triple, ...]  # one for each step
    edits: tuple[tuple[int, Triple], ...] = ()  # each a step, with the color that the user gave it

    @cached_property
    def colors(self) -> tuple[Triple, ...]:
        own = dict(self.edits) | {self.key_step: self.key}
        return tuple(own.get(step, color) for step, color in enumerate(self.grown))

    def with_edit(self, step: int, XYZ: Triple) -> Self:
        return replace(self, edits=tuple(sorted((dict(self.edits) | {step: XYZ}).items())))


@dataclass(frozen=True)
class Palette:
    rows: tuple[Row, ...] = ()
    steps: Steps = 10
    # What the user chose for the checks. None leaves the choice to the program.
    ground: Triple | None = None
    gradient_start: Triple | None = None
    gradient_end: Triple | None = None

    @property
    def labels(self) -> tuple[str, ...]:
        return step_labels(self.steps)

    def cells(self) -> Iterator[Cell]:
        for row in range(len(self.rows)):
            for step in range(len(self.labels)):
                yield Cell(row, step)

    def has(self, cell: Cell) -> bool:
        return 0 <= cell.row < len(self.rows) and 0 <= cell.step < len(self.labels)

    def color_at(self, cell: Cell) -> Triple:
        return self.rows[cell.row].colors[cell.step]

    def name_of(self, cell: Cell) -> str:
        return f"{self.rows[cell.row].name} {self.labels[cell.step]}"

    def key_cell(self, row: int) -> Cell:
        return Cell(row, self.rows[row].key_step)

    def with_row(self, index: int, row: Row) -> Self:
        return replace(self, rows=(*self.rows[:index], row, *self.rows[index + 1 :]))

    def as_samples(self) -> Samples:
        """Every swatch, in the order of `cells`."""
        return _as_samples(self)


@lru_cache(maxsize=2)
def _as_samples(palette: Palette) -> Samples:
    """The same object each time, since what is worked out from samples is cached by identity."""
    names = [palette.name_of(cell) for cell in palette.cells()]
    XYZ = np.array([row.colors for row in palette.rows]).reshape(-1, 3)
    return Samples("Palette", SampleData(names, XYZ))
