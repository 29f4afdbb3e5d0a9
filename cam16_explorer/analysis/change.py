"""What a change of viewing conditions did to a color, in numbers. The words are in text/."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from cam16_explorer.appearance.conditions import CONDITION_NAMES
from cam16_explorer.appearance.correlates import is_neutral
from cam16_explorer.colorimetry.arrays import shortest_turn
from cam16_explorer.scene import Scene

# A correlate has moved when it has done so by both of these. They are about the least that shows
# in whole numbers, and no claim about what an eye can detect.
_LEAST_STEP = 1.0
_LEAST_SHARE = 0.025
# A hue has moved when it has turned by this angle, and by an arc of _LEAST_STEP in chroma.
_LEAST_TURN = 2.5


class Shift(NamedTuple):
    """One quantity before and after. NaN stands for the hue of a neutral, or for no value at all."""

    before: float
    after: float
    step: float  # a hue goes the short way around
    has_moved: bool

    @property
    def growth(self) -> float:
        """The logarithm of the ratio, eased near zero, where any ratio is large."""
        return math.log((abs(self.after) + 5) / (abs(self.before) + 5))


def shift_of(before: float, after: float) -> Shift:
    step = after - before
    least = max(_LEAST_STEP, _LEAST_SHARE * max(abs(before), abs(after)))
    return Shift(before, after, step, has_moved=abs(step) >= least)


def _hue_shift(before: dict[str, float], after: dict[str, float]) -> Shift:
    start = math.nan if is_neutral(before["C"]) else before["h"] % 360
    end = math.nan if is_neutral(after["C"]) else after["h"] % 360
    turn = float(shortest_turn(start, end))
    arc = math.radians(abs(turn)) * min(before["C"], after["C"])
    return Shift(start, end, turn, has_moved=abs(turn) >= _LEAST_TURN and arc >= _LEAST_STEP)


@dataclass(frozen=True)
class Change:
    """One color, in one model, under two sets of conditions or as two kinds."""

    before: Scene
    after: Scene

    @cached_property
    def conditions(self) -> tuple[str, ...]:
        """The names of the conditions that moved."""
        before, after = self.before.conditions, self.after.conditions
        moved = tuple(
            name for name in CONDITION_NAMES if getattr(before, name) != getattr(after, name)
        )
        keeps_white = math.isclose(before.white_luminance, after.white_luminance)
        if moved == ("L_A", "Y_b") and keeps_white:
            return ("Y_b",)  # L_A has only followed the background.
        return moved

    @property
    def switches_kind(self) -> bool:
        return self.before.is_surface != self.after.is_surface

    @cached_property
    def shifts(self) -> dict[str, Shift]:
        """For those of J, Q, C, M, s and h that the model has."""
        before, after = self.before.look, self.after.look
        amounts = [symbol for symbol in "JQCMs" if self.after.model.has(symbol)]
        shifts = {symbol: shift_of(before[symbol], after[symbol]) for symbol in amounts}
        return shifts | {"h": _hue_shift(before, after)}

    def direction(self, symbol: str) -> int:
        """1 if the correlate rose, -1 if it fell, and 0 if it stayed or the model lacks it."""
        shift = self.shifts.get(symbol)
        if shift is None or not shift.has_moved:
            return 0
        return 1 if shift.step > 0 else -1

    @property
    def is_exactly_nothing(self) -> bool:
        return not any(abs(shift.step) >= 0.005 for shift in self.shifts.values())


def change_between(before: Scene | None, after: Scene) -> Change | None:
    """The change, if the step from one scene to the other only moved conditions, or the kind."""
    if before is None or before.model_id != after.model_id:
        return None
    if before.conditions == after.conditions and before.is_surface == after.is_surface:
        return None
    carried = before.carried_to(after.conditions, after.is_surface)
    return Change(before, after) if carried.color == after.color else None
