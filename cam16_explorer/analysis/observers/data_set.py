"""What every set of judgments offers: a score for each model, and its credit."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.appearance.conditions import DEFAULT, ViewingConditions
from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.appearance.matching import match
from cam16_explorer.appearance.models import MODELS, model_for, model_with
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.errors import InputError

CIEDE2000 = "ciede2000"  # It stands beside the models where differences are judged.


class Credit(NamedTuple):
    experimenters: str
    copy: str  # the package that ours was tabulated from, with its license


class Measure(NamedTuple):
    """What a score is. For each, 0 is a perfect prediction."""

    name: str
    meaning: str


class Score(NamedTuple):
    value: float  # NaN if the model predicts too few of the judgments
    left_out: int = 0  # the judgments that are outside the model


STRESS = Measure("STRESS", "STRESS: the scatter that is left after the best scaling, from 0 to 100")


@dataclass(frozen=True, eq=False, kw_only=True)
class DataSet(ABC):
    measure: ClassVar[Measure]
    noun: ClassVar[str]  # for one judgment
    contenders: ClassVar[tuple[str, ...]] = tuple(MODELS)

    name: str
    about: str = ""  # a few words that tell it from the other sets of its kind
    credit: Credit | None = None  # None for a user's own

    @property
    @abstractmethod
    def count(self) -> int:
        """How many judgments there are."""

    @abstractmethod
    def score(self, contender: str) -> Score: ...

    @cached_property
    def scores(self) -> dict[str, Score]:
        """By the id of each contender."""
        return {contender: self.score(contender) for contender in self.contenders}

    def score_now(self) -> None:
        """Do the work here, such as on a thread, so that `scores` has none left."""
        _ = self.scores

    @property
    def winners(self) -> list[str]:
        """Of those that leave out the fewest judgments, the ones with the lowest rounded score."""
        scored = {key: score for key, score in self.scores.items() if math.isfinite(score.value)}
        ranks = {key: (score.left_out, round(score.value, 1)) for key, score in scored.items()}
        return [key for key, rank in ranks.items() if rank == min(ranks.values())]


def name_of(contender: str) -> str:
    return "CIEDE2000" if contender == CIEDE2000 else MODELS[contender].name


def look_of(XYZ: Array, conditions: ViewingConditions, model_id: str) -> dict[str, Array]:
    """The correlates, which are all NaN if the model cannot use the white."""
    try:
        return appearance_of(model_for(conditions, model_id), XYZ)
    except InputError:
        return dict.fromkeys(MODELS[model_id].reported_symbols(), np.full(XYZ.shape[:-1], np.nan))


def display_colors(XYZ: Array, conditions: ViewingConditions) -> Array:
    """Display colors for stimuli that were seen under another white, to paint them with."""
    seen = model_with(model_for(conditions), D=1)
    screen = model_with(model_for(DEFAULT), D=1)
    return match(XYZ, seen, screen, "white") * (100 / conditions.XYZ_w[1])


def stress(predicted: Array, observed: Array, weights: ArrayLike = 1) -> Score:
    """100 √(1 − (Σ w p o)² / (Σ w p² Σ w o²)),  over the judgments that have a prediction."""
    is_known = np.isfinite(predicted)
    left_out = int((~is_known).sum())
    p, o = predicted[is_known], observed[is_known]
    w = np.broadcast_to(weights, predicted.shape)[is_known]
    product = np.sum(w * p * p) * np.sum(w * o * o)
    if len(p) < 2 or product == 0:  # A single judgment can be scaled to fit anything.
        return Score(math.nan, left_out)
    return Score(100 * math.sqrt(max(1 - np.sum(w * p * o) ** 2 / product, 0)), left_out)


def best_scaling(predicted: Array, observed: Array) -> float:
    """The predicted units to one observed unit, by least squares. It is 1 if nothing decides it."""
    is_known = np.isfinite(predicted)
    p, o = predicted[is_known], observed[is_known]
    return float(p @ o / (o @ o)) if p @ o > 0 else 1.0
