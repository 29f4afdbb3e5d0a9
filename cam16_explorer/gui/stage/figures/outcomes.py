"""An experiment's matches beside each model's prediction."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QRectF

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.experiment import Match, Outcome, outcomes, people_in
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.rgb import hex_to_XYZ
from cam16_explorer.gui.plotting.axes import Axes
from cam16_explorer.gui.style.ink import DASHES, Ink
from cam16_explorer.gui.style.shapes import path_through
from cam16_explorer.text.numbers import signed

from .large import Large, columns_of, fill

CAVEAT = "An uncalibrated screen limits this result: the numbers take it for an sRGB display."
_LEGEND_WIDTH = 128
_AGREEMENT = 0.3  # in L*; models that are closer than this in every trial share a line


@lru_cache(maxsize=2)
def outcomes_figure(matches: tuple[Match, ...]) -> "OutcomesFigure":
    found = outcomes(matches)
    return OutcomesFigure(found, _agreeing_models(found), people_in(matches))


def _agreeing_models(found: Sequence[Outcome]) -> list[list[str]]:
    groups: list[list[str]] = []
    for model_id in MODELS:
        own = [outcome.predicted[model_id] for outcome in found]
        for group in groups:
            theirs = [outcome.predicted[group[0]] for outcome in found]
            if np.allclose(own, theirs, rtol=0, atol=_AGREEMENT, equal_nan=True):
                group.append(model_id)
                break
        else:
            groups.append([model_id])
    return groups


@dataclass(frozen=True, eq=False)
class OutcomesFigure(Large):
    outcomes: list[Outcome]
    groups: list[list[str]]  # of the ids of models that agree
    people: int

    def paint_large(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        heading = "Match (right) minus standard (left), in CIE lightness"
        ink.text(area.x() + 14 * k, area.y() + 16 * k, heading, 15, bold=True)
        room = area.adjusted(42 * k, 36 * k, -(_LEGEND_WIDTH + 12) * k, -70 * k)
        axes = Axes(room, Bounds(0, 1, *self._heights()))
        axes.draw(ink, x_ticks=[])
        columns = columns_of(room, len(self.outcomes))
        for outcome, column in zip(self.outcomes, columns, strict=True):
            self._paint_trial(ink, axes, outcome, column)
        self._paint_legend(ink, area.adjusted(area.width() - _LEGEND_WIDTH * k, 8 * k, 0, 0))
        x, y = area.x() + 14 * k, area.bottom() - 11 * k
        ink.text(x, y, CAVEAT, 12, ink.theme.muted, room=area.width() - 28 * k)

    @property
    def _mean_of(self) -> str:
        """Someone who stopped early is missing from some trials."""
        counts = [len(outcome.by_person) for outcome in self.outcomes]
        fewest, most = min(counts), max(counts)
        return f"Mean of {most}" if fewest == most else f"Mean of {fewest}–{most}"

    def _heights(self) -> tuple[float, float]:
        values = [-2.0, 2.0]
        for outcome in self.outcomes:
            values += [*outcome.by_person, *outcome.predicted.values()]
            values += [outcome.mean - outcome.spread, outcome.mean + outcome.spread]
        return 5 * math.floor(np.nanmin(values) / 5), 5 * math.ceil(np.nanmax(values) / 5)

    def _paint_trial(self, ink: Ink, axes: Axes, outcome: Outcome, column: QRectF) -> None:
        k, colors, x = ink.scale, ink.theme, column.center().x()
        reach = min(column.width() * 0.42, 60 * k)
        for group, dash in zip(self.groups, DASHES, strict=False):
            y = axes.y(outcome.predicted[group[0]])
            ink.stroke(path_through([x - reach, x + reach], [y, y]), colors.muted, 2.5, dash=dash)
        if self.people > 1:
            count = len(outcome.by_person)
            for place, value in enumerate(outcome.by_person):
                across = reach * (0.3 + 0.55 * place / count)
                ink.disc(x - across, axes.y(value), 3.2 * k, colors.card, line=colors.text)
        if math.isfinite(outcome.spread):
            low, high = axes.y(outcome.mean - outcome.spread), axes.y(outcome.mean + outcome.spread)
            ink.line(x, low, x, high, colors.text, width=3)
        ink.disc(x, axes.y(outcome.mean), 6.5 * k, colors.text, line=colors.card)

        # Below: the trial itself, with the standard at the left, and its result in numbers.
        trial = outcome.trial
        mean = trial.patch_at(outcome.standard + outcome.mean)
        half_width = min(reach, 26 * k)
        sample = QRectF(x - half_width, column.bottom() + 7 * k, 2 * half_width, 22 * k)
        pairs = ((trial.standard_ground, trial.standard), (trial.match_ground, mean))
        for half, (ground, patch) in zip(columns_of(sample, 2), pairs, strict=True):
            fill(ink, half, hex_to_XYZ(ground))
            inset = half.width() / 2 - 5.5 * k
            fill(ink, half.adjusted(inset, 5.5 * k, -inset, -5.5 * k), hex_to_XYZ(patch))
        ink.box(sample, fill=None, line=colors.faint, radius=0)
        number = signed(outcome.mean, 1).replace("-", "−")
        if math.isfinite(outcome.spread) and column.width() > 70 * k:
            number += f" ± {outcome.spread:.1f}"
        ink.text(x, sample.bottom() + 10 * k, number, 12, align=0.5, room=column.width())

    def _paint_legend(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        key_x, text_x, y = area.x() + 13 * k, area.x() + 32 * k, area.y() + 9 * k
        room = area.right() - text_x
        ink.disc(key_x, y, 6.5 * k, colors.text)
        if self.people == 1:
            ink.text(text_x, y, "Your matches", 13, bold=True, room=room)
        else:
            ink.text(text_x, y, self._mean_of, 13, bold=True, room=room)
            y += 19 * k
            ink.line(key_x, y - 6 * k, key_x, y + 6 * k, colors.text, width=3)
            ink.text(text_x, y, "± 1 std. dev.", 13, room=room)
            y += 19 * k
            ink.disc(key_x, y, 3.2 * k, colors.card, line=colors.text)
            ink.text(text_x, y, "One student", 13, room=room)
        for group, dash in zip(self.groups, DASHES, strict=False):
            y += 10 * k
            key = path_through([key_x - 13 * k, key_x + 13 * k], [y + 16 * k] * 2)
            ink.stroke(key, colors.muted, 2.5, dash=dash)
            for model_id in group:
                y += 16 * k
                ink.text(text_x, y, MODELS[model_id].name, 13, room=room)

    def spoken(self) -> str:
        return ". ".join([*map(_in_words, self.outcomes), CAVEAT])


def _in_words(outcome: Outcome) -> str:
    trial = outcome.trial
    task = f"{trial.standard} on {trial.standard_ground}, matched on {trial.match_ground}"
    predictions = [
        f"{MODELS[model_id].name} {signed(value, 1)}"
        for model_id, value in outcome.predicted.items()
    ]
    return f"{task}: {signed(outcome.mean, 1)}; {', '.join(predictions)}"
