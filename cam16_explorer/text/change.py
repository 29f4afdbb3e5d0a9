"""What a change of viewing conditions did to a color, in plain words.

Every clause is tested against the numbers before it is said, so the words hold in any model.
"""

from typing import NamedTuple

import numpy as np

from cam16_explorer.analysis.change import Change
from cam16_explorer.analysis.status import hue_sample, status_of
from cam16_explorer.analysis.sweep import VARIABLES
from cam16_explorer.appearance.models import CORRELATES
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.colorimetry.surfaces import DAYLIGHT
from cam16_explorer.scene import Color, Scene

from .color_names import NEUTRALS, color_name, tint_word, turn_word
from .numbers import listed

# For each correlate, by the direction in which it moved.
_WORDS = {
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


class Effect(NamedTuple):
    sentence: str
    lesson: str = ""  # the stem of its lesson's file
    radius: str = ""  # the radius at which the hue plane shows it, if a sweep is not needed


class Account(NamedTuple):
    sentence: str
    effect: Effect


def account_of(change: Change, situation: str = "") -> Account:
    """`situation` names the present conditions, where a preset has them."""
    sentence = f"{_cause(change, situation)}: {_outcome(change)}."
    if not (change.before.in_model and change.after.in_model):
        outside = change.before if change.after.in_model else change.after
        verb = "was" if change.after.in_model else "is"
        return Account(sentence, Effect(f"It {verb} {status_of(outside).text}."))
    return Account(sentence, _effect(change))


def name_of_color(scene: Scene) -> str:
    return color_name(scene.display_XYZ)


def differences(change: Change, symbols: str = "JQCMs") -> list[str]:
    """Up to three words such as "lighter": one each for lightness, chroma and hue."""
    is_neutral = name_of_color(change.before) in NEUTRALS
    words = []
    lightness = _most_moved(change, [s for s in "JQ" if s in symbols])
    if lightness:
        words.append(_WORDS[lightness][change.direction(lightness)])
    chroma = _most_moved(change, [s for s in "CM" if s in symbols])
    if is_neutral:
        return words + _tint_of_neutral(change, chroma, is_only_news=not words)
    if not chroma and "s" in symbols and change.direction("s"):
        chroma = "s"
    if chroma:
        words.append(_WORDS[chroma][change.direction(chroma)])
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


def _tint_of_neutral(change: Change, chroma: str, is_only_news: bool) -> list[str]:
    """A gray does not get more vivid: it takes on a tint, or loses one."""
    direction = change.direction("C") or change.direction(chroma)
    is_faint = max(change.before.look["C"], change.after.look["C"]) < _FAINT_CHROMA
    if is_faint and not is_only_news:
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


def _way(change: Change, condition: str) -> int:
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
    if len(change.conditions) == 1 and not (situation and change.is_of_kind):
        (condition,) = change.conditions
        cause = _CAUSES[condition][_way(change, condition)]
    else:
        cause = situation or "Other conditions"
    return f"{cause}, {kind}" if change.is_of_kind else cause


def _outcome(change: Change) -> str:
    before, after = change.before, change.after
    if not before.in_model:
        return "the color is inside the model now" if after.in_model else "the model has no answer"
    subject = f"the {name_of_color(before)}"
    if not after.in_model:
        return f"{subject} has left the model"
    if after.holds_appearance:
        needed = differences(_change_of_stimulus(change), "JC")
        if needed:
            is_in_sRGB = SRGB.contains(after.display_XYZ)
            result = screen_hex(after.display_XYZ) if is_in_sRGB else "outside sRGB"
            return f"to keep its look, {subject} must be {listed(needed)} ({result})"
        if not _change_of_stimulus(change).after.in_model:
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
    relative = differences(change, "JC") if len(change.conditions) > 1 else []
    return relative or differences(change)


def _light_level_aside(change: Change) -> str:
    """What the light level did, where the sentence has told only of the look beside the white."""
    way = _way(change, "L_A")
    if not way:
        return ""
    symbols = "Q" if name_of_color(change.before) in NEUTRALS else "QM"
    words = [_WORDS[symbol][way] for symbol in symbols if change.direction(symbol) == way]
    if not words:
        return ""
    light = "stronger" if way > 0 else "weaker"
    if differences(change, "JC"):
        return (
            f"That is compared with a white there. The {light} light also makes it {listed(words)}."
        )
    return f"The light is {light}. Compared with a white there, the color looks about the same."


def _change_of_stimulus(change: Change) -> Change:
    """The two colors that a held appearance takes, as they look side by side on a display."""
    before = Scene(color=Color.stimulus(change.before.display_XYZ))
    return Change(before, before.with_display_color(change.after.display_XYZ))


def _effect(change: Change) -> Effect:
    """Why it happened, with the effect's name if the numbers bear that out."""
    scene = change.after
    model = scene.model
    moved = listed([CONDITION_WORDS[name] for name in change.conditions])
    if not change.is_of_kind and not set(change.conditions) & set(model.conditions_used):
        return Effect(f"{model.name} ignores {moved}.")
    if scene.holds_appearance:
        held = listed([CORRELATES[symbol].name.lower() for symbol in scene.route])
        if differences(_change_of_stimulus(change), "JC"):
            return Effect(f"Its {held} are held, so the color itself has to change.")
        return Effect(f"Its {held} are held, and for that the color itself hardly has to change.")
    if len(change.conditions) > 1 and (aside := _light_level_aside(change)):
        return Effect(aside)
    if change.is_of_kind and (scene.white != DAYLIGHT or not change.conditions):
        return _effect_of_kind(scene)
    match change.conditions:
        case ("L_A",):
            return _effect_of_light(change)
        case ("surround",) if change.direction("J") == -_way(change, "surround"):
            return Effect(
                "A dark surround lifts the dark tones toward the white, which lowers contrast. "
                "This is the Bartleson–Breneman effect.",
                lesson="07-surround",
            )
        case ("Y_b",) if change.direction("J") == -_way(change, "Y_b"):
            return Effect(
                "A color is judged against what lies around it. This is simultaneous contrast.",
                lesson="08-background",
            )
        case ("white",) | ("D",):
            return _effect_of_adaptation(change)
        case ("surround",) if change.direction("Q") == -_way(change, "surround"):
            return Effect("Against a darker room, the same light looks brighter.", "07-surround")
        case (_,):
            return Effect("")
    return Effect(f"{moved.capitalize()} changed together.")


def _effect_of_kind(scene: Scene) -> Effect:
    if scene.is_surface:
        return Effect(
            "A surface is lit by the lamp, and the eye discounts most of the lamp's color."
        )
    return Effect("A light keeps its own color, whatever white the eye is adapted to.")


def _effect_of_light(change: Change) -> Effect:
    way = _way(change, "L_A")
    reason = ""
    if change.direction("Q") and not (change.direction("J") or change.direction("C")):
        verb = "brightened" if way > 0 else "dimmed"
        reason = f"Lightness and chroma are judged against the white, which {verb} too. "
    noun = "rise" if way > 0 else "fall"
    if change.direction("M") == way and name_of_color(change.before) not in NEUTRALS:
        effect = f"The {noun} in colorfulness is the Hunt effect, which a screen can only plot."
        return Effect(reason + effect, lesson="05-hunt", radius="M")
    if change.direction("Q") == way:
        return Effect(
            f"{reason}Differences in brightness grow with the light: the Stevens effect.",
            lesson="06-stevens",
        )
    return Effect(reason.strip())


def _effect_of_adaptation(change: Change) -> Effect:
    if change.conditions == ("D",):
        sentence = "How much of the white's color the eye discounts is chromatic adaptation."
    elif not change.after.is_surface:
        sentence = (
            "The light is the same, but is judged against another white: chromatic adaptation."
        )
    elif differences(change):
        sentence = (
            "The eye adapts to the lamp, but cannot undo all that it does: color inconstancy."
        )
    else:
        sentence = "The eye adapts to the lamp, and discounts it. This is color constancy."
    return Effect(sentence, lesson="09-adaptation")
