"""Why a change of viewing conditions did what it did, and what that effect is called."""

from typing import NamedTuple

from cam16_explorer.analysis.change import Change
from cam16_explorer.analysis.status import status_of
from cam16_explorer.appearance.models import CORRELATES
from cam16_explorer.colorimetry.surfaces import DAYLIGHT
from cam16_explorer.scene import Scene

from .change import (
    CONDITION_WORDS,
    CORRELATE_WORDS,
    change_of_stimulus,
    difference_words,
    direction_of,
    name_of_color,
)
from .color_names import NEUTRALS
from .numbers import listed


class Effect(NamedTuple):
    sentence: str
    lesson: str = ""  # the stem of its lesson's file
    radius: str = ""  # the radius at which the hue plane shows it, if a sweep is not needed


def effect_of(change: Change) -> Effect:
    """Why it happened, with the effect's name if the numbers bear that out."""
    scene = change.after
    if not scene.in_model:
        return Effect(f"It is {status_of(scene).text}.")
    if not change.before.in_model:
        return Effect(f"It was {status_of(change.before).text}.")
    model = scene.model
    moved = listed([CONDITION_WORDS[name] for name in change.conditions])
    if not change.switches_kind and not set(change.conditions) & set(model.conditions_used):
        return Effect(f"{model.name} ignores {moved}.")
    if scene.holds_appearance:
        held = listed([CORRELATES[symbol].name.lower() for symbol in scene.route])
        if difference_words(change_of_stimulus(change), "JC"):
            return Effect(f"Its {held} are held, so the color itself has to change.")
        return Effect(f"Its {held} are held, and for that the color itself hardly has to change.")
    if len(change.conditions) > 1 and (aside := _light_level_aside(change)):
        return Effect(aside)
    if change.switches_kind and (scene.white != DAYLIGHT or not change.conditions):
        return _effect_of_kind(scene)
    match change.conditions:
        case ("L_A",):
            return _effect_of_light(change)
        case ("surround",) if change.direction("J") == -direction_of(change, "surround"):
            return Effect(
                "A dark surround lifts the dark tones toward the white, which lowers contrast. "
                "This is the Bartleson–Breneman effect.",
                lesson="07-surround",
            )
        case ("Y_b",) if change.direction("J") == -direction_of(change, "Y_b"):
            return Effect(
                "A color is judged against what lies around it. This is simultaneous contrast.",
                lesson="08-background",
            )
        case ("Y_b",) if change.direction("J"):
            return Effect(f"People see the opposite: {model.name} reverses simultaneous contrast.")
        case ("white",) | ("D",):
            return _effect_of_adaptation(change)
        case ("surround",) if change.direction("Q") == -direction_of(change, "surround"):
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
    way = direction_of(change, "L_A")
    reason = ""
    if change.direction("Q") and not (change.direction("J") or change.direction("C")):
        verb = "brightened" if way > 0 else "dimmed"
        reason = f"Lightness and chroma are judged against the white, which {verb} too. "
    elif change.direction("C") == -way:
        reason = (
            f"Chroma, judged against the white, {'falls' if way > 0 else 'rises'} in this model. "
        )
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
    elif difference_words(change):
        sentence = (
            "The eye adapts to the lamp, but cannot undo all that it does: color inconstancy."
        )
    else:
        sentence = "The eye adapts to the lamp, and discounts it. This is color constancy."
    return Effect(sentence, lesson="09-adaptation")


def _light_level_aside(change: Change) -> str:
    """A sentence on the light level, for a change whose own sentence covers only J, C and h."""
    way = direction_of(change, "L_A")
    if not way:
        return ""
    symbols = "Q" if name_of_color(change.before) in NEUTRALS else "QM"
    words = [CORRELATE_WORDS[symbol][way] for symbol in symbols if change.direction(symbol) == way]
    if not words:
        return ""
    light = "stronger" if way > 0 else "weaker"
    if difference_words(change, "JC"):
        return (
            f"That is compared with a white there. The {light} light also makes it {listed(words)}."
        )
    return f"The light is {light}. Compared with a white there, the color looks about the same."
