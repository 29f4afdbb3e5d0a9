"""What a change of viewing conditions did to a color, in plain words.

Every clause is tested against the numbers before it is said, so the words hold in any model.
"""

import numpy as np

from cam16_explorer.analysis.change import Change
from cam16_explorer.analysis.status import hue_sample, status_of
from cam16_explorer.analysis.sweep import VARIABLES
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.scene import Color, Scene

from .color_names import NEUTRALS, color_name, tint_word, turn_word
from .numbers import listed

# For each correlate, by the direction in which it moved.
CORRELATE_WORDS = {
    "J": {1: "lighter", -1: "darker"},
    "Q": {1: "brighter", -1: "dimmer"},
    "C": {1: "more vivid", -1: "duller"},
    "M": {1: "more colorful", -1: "less colorful"},
    "s": {1: "more saturated", -1: "less saturated"},
}
_CAUSES = {
    "L_A": {1: "More light", -1: "Less light"},
    "Y_b": {1: "A lighter background", -1: "A darker background"},
    "surround": {1: "A lighter surround", -1: "A darker surround"},
    "D": {1: "Fuller adaptation", -1: "Less adaptation", 0: "The same adaptation"},
    "white": {1: "A cooler white", -1: "A warmer white", 0: "Another white"},
}
CONDITION_WORDS = {
    "L_A": "the light level",
    "Y_b": "the background",
    "surround": "the surround",
    "D": "the degree of adaptation",
    "white": "the white",
}
_WIDE_TURN = 45  # degrees; after this, the new hue is named
_FAINT_CHROMA = 4  # A gray's tint below this is told only when nothing else has moved.
_LEAST_MIREDS = 5  # by which a white must move to be called warmer or cooler


def sentence_on(change: Change, situation: str = "") -> str:
    """The cause and its outcome. `situation` names the present conditions, if a preset has them."""
    return f"{_cause(change, situation)}: {_outcome(change)}."


def name_of_color(scene: Scene) -> str:
    return color_name(scene.display_XYZ)


def difference_words(change: Change, symbols: str = "JQCMs") -> list[str]:
    """Up to three words such as "lighter": one each for lightness, chroma and hue."""
    words = []
    lightness = _most_moved(change, [symbol for symbol in "JQ" if symbol in symbols])
    if lightness:
        words.append(CORRELATE_WORDS[lightness][change.direction(lightness)])
    chroma = _most_moved(change, [symbol for symbol in "CM" if symbol in symbols])
    if name_of_color(change.before) in NEUTRALS:
        return words + _tint_of_neutral(change, chroma, is_only_change=not words)
    if not chroma and "s" in symbols and change.direction("s"):
        chroma = "s"
    if chroma:
        words.append(CORRELATE_WORDS[chroma][change.direction(chroma)])
    if change.direction("h"):
        words.append(_hue_word(change))
    return words


def _most_moved(change: Change, symbols: list[str]) -> str:
    """Of a relative correlate and its absolute one, the one that tells the change; "" for neither."""
    moved = [symbol for symbol in symbols if change.direction(symbol)]
    if not moved:
        return ""
    if change.conditions == ("L_A",):
        return max(moved, key=lambda symbol: abs(change.shifts[symbol].growth))
    return moved[0]


def _tint_of_neutral(change: Change, chroma: str, is_only_change: bool) -> list[str]:
    """A gray does not get more vivid: it takes on a tint, or loses one."""
    direction = change.direction("C") or change.direction(chroma)
    is_faint = max(change.before.look["C"], change.after.look["C"]) < _FAINT_CHROMA
    if is_faint and not is_only_change:
        return []
    if direction < 0:
        return ["more neutral"]
    if direction > 0 or change.direction("h"):
        word = tint_word(hue_sample(change.after))
        return ["warmer" if word == "more orange" else word]
    return []


def _hue_word(change: Change) -> str:
    turn = change.shifts["h"].step
    if abs(turn) > _WIDE_TURN:
        return tint_word(hue_sample(change.after))
    return turn_word(hue_sample(change.before), turn)


def direction_of(change: Change, condition: str) -> int:
    """1 if the condition rose, and -1 if it fell. A cooler white is a higher one."""
    before, after = change.before, change.after
    if condition == "white":
        step = 1e6 / before.white.temperature - 1e6 / after.white.temperature
        return int(np.sign(step)) if abs(step) >= _LEAST_MIREDS else 0
    level = VARIABLES[condition].value_in
    return int(np.sign(level(after) - level(before)))


def _cause(change: Change, situation: str) -> str:
    kind = f"as a {change.after.stimulus_kind}"
    if not change.conditions:
        return kind.capitalize()
    if len(change.conditions) == 1 and not (situation and change.switches_kind):
        (condition,) = change.conditions
        cause = _CAUSES[condition][direction_of(change, condition)]
    else:
        cause = situation or "Other conditions"
    return f"{cause}, {kind}" if change.switches_kind else cause


def _outcome(change: Change) -> str:
    before, after = change.before, change.after
    if not before.in_model:
        return "the color is inside the model now" if after.in_model else "the model has no answer"
    subject = f"the {name_of_color(before)}"
    if not after.in_model:
        return f"{subject} has left the model"
    if after.holds_appearance:
        stimuli = change_of_stimulus(change)
        needed = difference_words(stimuli, "JC")
        if needed:
            is_in_sRGB = SRGB.contains(after.display_XYZ)
            result = screen_hex(after.display_XYZ) if is_in_sRGB else "outside sRGB"
            return f"to keep its look, {subject} must be {listed(needed)} ({result})"
        if not stimuli.after.in_model:
            return f"to keep its look, {subject} must become {status_of(after).kind.words(after.gamut)}"
    words = _leading_words(change)
    if words:
        return f"{subject} looks {listed(words)}"
    is_same_stimulus = np.allclose(before.display_XYZ, after.display_XYZ)
    if change.is_exactly_nothing and is_same_stimulus:
        return "nothing changes"
    return "almost nothing changes"


def _leading_words(change: Change) -> list[str]:
    """When several conditions move, the look beside the white comes first: the swatches show that."""
    relative = difference_words(change, "JC") if len(change.conditions) > 1 else []
    return relative or difference_words(change)


def change_of_stimulus(change: Change) -> Change:
    """The two colors that a held appearance takes, as they look side by side on a display."""
    before = Scene(color=Color.stimulus(change.before.display_XYZ))
    return Change(before, before.with_display_color(change.after.display_XYZ))
