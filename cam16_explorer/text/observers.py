"""What a set of judgments says about a model, in a sentence, and whose judgments they are."""

import math

import numpy as np

from cam16_explorer.analysis.observers.data_set import CIEDE2000, DataSet, look_of, name_of
from cam16_explorer.analysis.observers.differences import Ellipses, JudgedPairs
from cam16_explorer.analysis.observers.hues import ConstantHues
from cam16_explorer.analysis.observers.matches import Matches
from cam16_explorer.analysis.observers.published import published
from cam16_explorer.analysis.observers.questions import QUESTIONS
from cam16_explorer.analysis.observers.scales import ChromaScale, LightnessScale

from .numbers import counted, fixed, listed

CAVEAT = "No model wins everywhere, and the models were fitted to much of this data, which flatters them."
_FEW_JUDGMENTS = 20


def finding(data: DataSet, model_id: str) -> str:
    """One sentence on what the figure of these judgments shows for this model."""
    name, score = name_of(model_id), data.scores[model_id]
    if math.isnan(score.value):
        if score.left_out:
            return f"{name} has no score here: too many of these colors are outside it."
        return "No score can be given: that takes two pairs whose colors differ."
    match data:
        case Matches():
            return _on_matches(data, model_id)
        case ConstantHues():
            hue, spread = data.worst(model_id)
            mean = np.mean(list(data.spreads(model_id).values()))
            return (
                f"Observers saw one hue along each line, so each should run straight out from gray; "
                f"in {name} they spread by {mean:.1f}° on average, and {hue} by {spread:.1f}°."
            )
        case Ellipses():
            radii = data.predicted[model_id]
            return (
                f"Each ellipse holds colors that looked alike, so all should be equal circles; in "
                f"{name}, the longest radius is {radii.max() / radii.min():.0f} times the shortest."
            )
        case JudgedPairs():
            return _on_pairs(data, model_id)
        case ChromaScale():
            return _on_chroma(data, model_id)
        case LightnessScale():
            return (
                f"With white as 100, observers called a gray of {data.XYZ[-1, 1] / 100:.1f} times "
                f"its luminance {data.lightnesses[-1]:.0f}; {name} says "
                f"{data.predicted(model_id)[-1]:.0f}."
            )
    raise TypeError(type(data))


def _on_matches(data: Matches, model_id: str) -> str:
    name, miss, move = name_of(model_id), data.scores[model_id].value, data.mean_move
    return (
        f"To keep a color's look under the new light, observers moved it by {move:.1f} on average; "
        f"{name} misses the color that they chose by {miss:.1f}, in thousandths of u′v′."
    )


def _on_pairs(data: JudgedPairs, model_id: str) -> str:
    own, other = (round(data.scores[key].value, 1) for key in (model_id, CIEDE2000))
    if own == other:
        verdict = "as much as"
    else:
        verdict = "less than" if own < other else "more than"
    return (
        f"A perfect formula would put every pair on the line; {name_of(model_id)} scatters "
        f"{verdict} CIEDE2000, the standard formula for small differences."
    )


def _on_chroma(data: ChromaScale, model_id: str) -> str:
    C = look_of(data.ring(data.SHOWN_CHROMAS[-1]), data.conditions, model_id)["C"]
    return (
        f"Observers found the colors on a ring equally colorful, so each ring should be a circle; "
        f"in {name_of(model_id)}, the bold one runs from chroma {np.min(C):.0f} to {np.max(C):.0f}."
    )


def title_of(data: DataSet) -> str:
    return f"{data.name}: {data.about}" if data.about else data.name


def credit_of(data: DataSet) -> str:
    """How many judgments there are, who gathered them, and the license of our copy."""
    amount = counted(data.count, data.noun)
    if data.credit is None:
        return f"{amount} from your file."
    return f"{amount} from {data.credit.experimenters}. Copy from {data.credit.copy} license."


def remarks_on(data: DataSet) -> list[str]:
    """What a reader of the scores must know about them."""
    remarks = []
    partial = [key for key, score in data.scores.items() if score.left_out]
    if partial:
        counts = [f"{data.scores[key].left_out:,} in {name_of(key)}" for key in partial]
        remarks.append(f"* Left out, as outside the model: {listed(counts)}.")
    if data.credit is None and data.count < _FEW_JUDGMENTS:
        remarks.append("With so few judgments, chance can decide the order.")
    return remarks


def score_text(data: DataSet, contender: str) -> str:
    """To one decimal, with a star if the contender left judgments out. Empty if it is none."""
    if contender not in data.contenders:
        return ""
    score = data.scores[contender]
    return fixed(score.value, 1) + ("*" if score.left_out else "")


def leaders() -> str:
    """Who wins the main set of each question."""
    clauses = []
    for question in QUESTIONS:
        names = [name_of(key) for key in published(question.sets[0]).winners]
        clauses.append(f"{listed(names)} on {question.topic}")
    return f"No model wins everywhere: the best are {listed(clauses)}."
