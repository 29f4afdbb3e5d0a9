"""Viewing conditions as words, as JSON and as command-line arguments."""

import argparse
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from cam16_explorer.appearance.conditions import CONDITION_NAMES, DEFAULT, ViewingConditions
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.appearance.presets import presets
from cam16_explorer.colorimetry.rgb import GAMUTS
from cam16_explorer.colorimetry.whites import WhiteSpec, white_from
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene

from .numbers import brief, exact, quoted, read_lone_number, read_number

_LABELS_AND_BRACKETS = re.compile(r"^\s*(XYZ|xy|x)\b|\by\b|[()\[\]]")  # of "x 0.31, y 0.33"


def read_white(text: str) -> WhiteSpec:
    """A name, a temperature, or two or three numbers."""
    numbers = _LABELS_AND_BRACKETS.sub(" ", text).strip()
    if not re.fullmatch(r"[-+\d.,;eE\s]+", numbers) or not re.search(r"\d", numbers):
        name = re.sub(r",\s*(2|10)°$", r"/\1", text.strip())  # "D65, 10°" becomes "D65/10".
        return white_from(name).spec
    # Commas are tried last, since they may be decimal commas.
    parts = re.split(r"\s*;\s*|,?\s+", numbers)
    if len(parts) == 1:
        parts = numbers.split(",")
    if len(parts) == 1:
        return white_from(f"{parts[0]}K").spec
    white = white_from([read_number(part) for part in parts])
    if white.XYZ[1] < 2:
        raise InputError("Give the white's XYZ on the scale of the colors, with Y near 100.")
    return white.spec


def white_text(conditions: ViewingConditions) -> str:
    """The text from which `read_white` gives this white exactly."""
    spec = conditions.adopted.spec
    return spec if isinstance(spec, str) else ",".join(map(exact, spec))


def in_words(model: Model) -> dict[str, str]:
    """Each condition that the model uses as a short phrase, by its field's name."""
    conditions = model.conditions
    phrases = {
        "white": f"white {conditions.adopted.label}",
        "L_A": f"L_A {brief(conditions.L_A)} cd/m²",
        "Y_b": f"Y_b {brief(conditions.Y_b)}",
        "surround": f"surround c {conditions.c:.4g}",
        "D": f"D {model.D:.3g}",
    }
    if isinstance(conditions.surround, str):
        phrases["surround"] = f"{conditions.surround} surround"
    if conditions.D is None:
        phrases["D"] += " (computed)"
    return {name: phrase for name, phrase in phrases.items() if name in model.conditions_used}


def caption(model: Model) -> str:
    return f"{model.name}; {', '.join(in_words(model).values())}"


def to_json(conditions: ViewingConditions) -> dict[str, Any]:
    return {name: getattr(conditions, name) for name in CONDITION_NAMES}


def from_json(data: Any, base: ViewingConditions | None = None) -> ViewingConditions:
    """The conditions in a table. Those that it lacks come from `base`, if there is one."""
    if not isinstance(data, Mapping):
        raise InputError("The conditions must be a table of names and values.")
    unknown = [name for name in data if name not in CONDITION_NAMES]
    if unknown:
        raise InputError(
            f"{quoted(unknown[0])} is no condition. They are {', '.join(CONDITION_NAMES)}."
        )
    missing = [name for name in CONDITION_NAMES if name not in data]
    if base is None and missing:
        raise InputError(f"The conditions lack {missing[0]}.")
    return replace(base or DEFAULT, **data)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("viewing conditions")
    group.add_argument("--preset", metavar="ID", help=f"start from one of: {', '.join(presets())}")
    group.add_argument("--white", metavar="W", help="D65, D50/10, 5000K, x,y or X,Y,Z")
    group.add_argument("--la", metavar="N", help="adapting luminance L_A, in cd/m2")
    group.add_argument("--yb", metavar="N", help="background luminance factor Y_b")
    group.add_argument("--surround", metavar="NAME|c", help="average, dim, dark, or 0.525 to 0.69")
    group.add_argument("--adaptation", metavar="auto|0..1", help="degree of adaptation D")
    add_model_arguments(parser)


def add_model_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--model", type=str.lower, choices=MODELS, help="default: cam16")
    parser.add_argument("--gamut", type=str.lower, choices=GAMUTS, help="default: srgb")


def with_model_arguments(scene: Scene, arguments: argparse.Namespace) -> Scene:
    gamut = GAMUTS.get(arguments.gamut, scene.gamut)
    return replace(scene.with_model(arguments.model or scene.model_id), gamut=gamut)


def _read_surround(text: str) -> str | float:
    return text if text.isalpha() else read_number(text)


def _read_adaptation(text: str) -> float | None:
    return None if text.lower() == "auto" else read_number(text)


# For each flag, the field of ViewingConditions that it sets, and the reader of its text.
_FLAGS: dict[str, tuple[str, Callable[[str], object]]] = {
    "white": ("white", read_white),
    "la": ("L_A", read_lone_number),
    "yb": ("Y_b", read_lone_number),
    "surround": ("surround", _read_surround),
    "adaptation": ("D", _read_adaptation),
}


def with_arguments(scene: Scene, arguments: argparse.Namespace) -> Scene:
    """The scene with whatever the arguments state; the rest stays."""
    if arguments.preset is not None:
        scene = replace(scene, conditions=ViewingConditions.preset(arguments.preset))
    for flag, (field, read) in _FLAGS.items():
        text = getattr(arguments, flag)
        if text is None:
            continue
        try:
            change = {field: read(text)}
            scene = scene.with_conditions(**change)
        except InputError as error:
            raise InputError(f"--{flag}: {error}") from None
    return with_model_arguments(scene, arguments)


def ignored_flags(arguments: argparse.Namespace, model: Model) -> list[str]:
    """The flags that were given for conditions that the model does not use."""
    return [
        f"--{flag}"
        for flag, (field, _) in _FLAGS.items()
        if getattr(arguments, flag) is not None and field not in model.conditions_used
    ]


def as_arguments(scene: Scene) -> list[str]:
    """The command-line arguments that give this scene's conditions, model and gamut."""
    conditions = scene.conditions
    surround = conditions.surround
    arguments = ["--white", white_text(conditions)]
    arguments += ["--la", exact(conditions.L_A)]
    arguments += ["--yb", exact(conditions.Y_b)]
    arguments += ["--surround", surround if isinstance(surround, str) else exact(surround)]
    arguments += ["--adaptation", "auto" if conditions.D is None else exact(conditions.D)]
    arguments += ["--model", scene.model_id]
    arguments += ["--gamut", scene.gamut.id]
    return arguments
