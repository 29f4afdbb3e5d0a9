"""A matching experiment: its trials, what each model predicts, and what people answered.

A trial's colors are hex codes, because those are what the screen showed. Lightness is CIE L*.
"""

import math
import statistics
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.cie import D65, Y_to_lightness, lightness_to_Y
from cam16_explorer.colorimetry.rgb import SRGB, hex_to_XYZ, screen_hex
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene

from .grounds import on_ground

MOST_TRIALS = 8  # different ones; more would not fit one figure


def lightness_of(code: str) -> float:
    return float(Y_to_lightness(hex_to_XYZ(code)[1]))


class Trial(NamedTuple):
    standard: str
    standard_ground: str
    adjusted: str  # It gives the adjustable patch its chromaticity.
    match_ground: str

    def _adjusted_XYZ(self, lightness: ArrayLike) -> Array:
        XYZ = hex_to_XYZ(self.adjusted) if self.adjusted != "#000000" else np.array(D65)
        return np.asarray(np.multiply.outer(lightness_to_Y(lightness), XYZ / XYZ[1]))

    @property
    def lightest(self) -> float:
        """The lightness at which the adjustable patch reaches the edge of sRGB."""
        return float(Y_to_lightness(100 / SRGB.linear(self._adjusted_XYZ(100)).max()))

    def patch_at(self, lightness: float) -> str:
        return screen_hex(self._adjusted_XYZ(lightness))

    def predicted(self, conditions: ViewingConditions, model_id: str) -> float:
        """The lightness at which a model sees both patches as equally light; NaN if there is none."""
        room = Scene(conditions=conditions, model_id=model_id)
        symbol = "J_HK" if room.model.has("J_HK") else "J"
        standard = on_ground(room, hex_to_XYZ(self.standard), hex_to_XYZ(self.standard_ground)[1])
        other_side = on_ground(room, hex_to_XYZ(self.adjusted), hex_to_XYZ(self.match_ground)[1])
        settings = np.linspace(0, self.lightest, 2001)
        seen = appearance_of(other_side.model, self._adjusted_XYZ(settings))[symbol]
        return float(np.interp(standard.look[symbol], seen, settings, right=math.nan))


@lru_cache(maxsize=64)
def predictions(trial: Trial, conditions: ViewingConditions) -> dict[str, float]:
    """By each model's id."""
    predicted = {}
    for model_id in MODELS:
        try:
            predicted[model_id] = trial.predicted(conditions, model_id)
        except InputError:  # This model cannot use the white.
            predicted[model_id] = math.nan
    return predicted


class Match(NamedTuple):
    """One answer of one person."""

    experiment: str
    run: str  # It is the same for all answers of one sitting.
    number: int  # from 1, in the order of the sitting
    time: str
    trial: Trial
    conditions: ViewingConditions
    standard_side: str  # "left" or "right"
    start: str  # the adjustable patch as the trial opened
    match: str


class Outcome(NamedTuple):
    """What came of one trial. Every number is a match's lightness less the standard's."""

    trial: Trial
    by_person: list[float]  # A person who repeated the trial counts once, with their mean.
    predicted: dict[str, float]  # by each model's id

    @property
    def standard(self) -> float:
        return lightness_of(self.trial.standard)

    @property
    def mean(self) -> float:
        return statistics.fmean(self.by_person)

    @property
    def spread(self) -> float:
        """The sample standard deviation; NaN for one person."""
        return statistics.stdev(self.by_person) if len(self.by_person) > 1 else math.nan


def outcomes(matches: Sequence[Match]) -> list[Outcome]:
    """One for each trial that was answered, in an order that does not depend on the shuffle."""
    answers: dict[tuple[Trial, ViewingConditions], dict[str, list[float]]] = {}
    for match in matches:
        by_run = answers.setdefault((match.trial, match.conditions), defaultdict(list))
        by_run[match.run].append(lightness_of(match.match))

    found = []
    for (trial, conditions), by_run in answers.items():
        standard = lightness_of(trial.standard)
        by_person = [statistics.fmean(own) - standard for own in by_run.values()]
        by_model = {key: value - standard for key, value in predictions(trial, conditions).items()}
        found.append(Outcome(trial, by_person, by_model))
    return sorted(found, key=_dark_grounds_first)


def _dark_grounds_first(outcome: Outcome) -> tuple[float, float, Trial]:
    trial = outcome.trial
    return lightness_of(trial.standard_ground), outcome.standard, trial


def people_in(matches: Sequence[Match]) -> int:
    return len({match.run for match in matches})
