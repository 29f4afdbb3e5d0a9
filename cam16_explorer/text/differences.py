"""What each color difference compares with what, in words. A user's text stands only where noted."""

import math

from cam16_explorer.analysis.lamp_change import OBSERVER, LampChange
from cam16_explorer.analysis.pairs import Differences, Pairing
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.whites import White

from .numbers import counted, fixed, listed, some_quoted

_ROUNDS_TO_ZERO = 0.005


def lamp_name(white: White) -> str:
    if not white.has_spectrum:
        return f"{white.temperature:.0f} K"
    return white.label.removesuffix(", 10°").replace("measured", "the measured")


def inconstancy_method(lamps: LampChange) -> str:
    return (
        f"each sample under {lamp_name(lamps.reference)} against itself under "
        f"{lamp_name(lamps.test)}, after complete adaptation as in {MODELS[lamps.model_id].name} "
        f"(CIEDE2000, {OBSERVER}° observer)"
    )


def metamerism_method(lamps: LampChange) -> str:
    return (
        f"each pair's difference under {lamp_name(lamps.test)}, once its mismatch under "
        f"{lamp_name(lamps.reference)} is divided out (CIEDE2000, {OBSERVER}° observer)"
    )


def distance_symbol(model: Model) -> str:
    return "Δ*E**" if model.uniform_space().axes[0] == "*L**" else "Δ*E′*"


def pair_in_words(differences: Differences, pair: int) -> str:
    """How the second color differs from the first, by the parts that matter."""
    total = float(differences.dE[pair])
    if not math.isfinite(total):
        return "One of the two is outside the model."
    lightness, colorfulness, hue = differences.parts[pair].tolist()
    parts = [
        (abs(lightness), "lighter" if lightness > 0 else "darker"),
        (abs(colorfulness), "more colorful" if colorfulness > 0 else "duller"),
        (abs(hue), "of another hue"),
    ]
    distance = f"{distance_symbol(differences.first.model)} {fixed(total)}"
    if total < _ROUNDS_TO_ZERO:
        return f"{distance}: the two are the same."
    words = [word for size, word in sorted(parts, reverse=True) if size > total / 2]
    return f"{distance}: the second is {listed(words)}."


def how_paired(pairing: Pairing) -> str:
    return f"{counted(len(pairing), 'pair')}, by {'name' if pairing.is_by_name else 'order'}"


def caveats(differences: Differences) -> list[str]:
    sentences = []
    if differences.pairing.is_doubtful:
        sentences.append("The sets share no name, so check that their order is the same.")
    elif differences.seem_mismatched:
        sentences.append(
            "The colors are paired in their order, and most pairs are far apart. "
            "Check that both sets list them in the same order."
        )
    first, second = differences.pairing.first.data, differences.pairing.second.data
    if second.read_under is not None:
        if first.has_own_whites:
            sentences.append(
                "The first set's rows have their own whites, but all of the second was read under "
                f"{second.read_under.label}."
            )
        elif first.read_under is not None and first.read_under != second.read_under:
            sentences.append(
                f"The first set was read under {first.read_under.label}, but the second under "
                f"{second.read_under.label}."
            )
    if differences.is_estimated:
        lamp = lamp_name(differences.first.model.conditions.adopted)
        sentences.append(
            f"The colors were given for another white, so under {lamp} they are estimates."
        )
    return sentences


def unpaired(pairing: Pairing, most_names: int) -> list[str]:
    """A sentence for each set that has colors left over. They hold the user's text."""
    sets = ((pairing.first, pairing.only_in_first), (pairing.second, pairing.only_in_second))
    return [
        f"Unpaired in {samples.title}: {some_quoted(names, most_names)}."
        for samples, names in sets
        if names
    ]
