"""One direction of one model, in the form that the engine runs."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import ARRAYS, Backend, Truth, Value, Vector

# The results for a block of colors, one row to a result, and whether each color's are valid.
Outcome: TypeAlias = tuple[Sequence[Value] | Array, Truth]
Equations: TypeAlias = Callable[[Vector, Backend], Outcome]
BlockFunction: TypeAlias = Callable[[Vector], Outcome]


class Kernel(NamedTuple):
    name: tuple[str, ...]  # the model and its inputs; the same under all viewing conditions
    equations: Equations

    def by_numpy(self, block: Vector) -> Outcome:
        return self.equations(block, ARRAYS)
