"""Viewing conditions as exact text, in words, as JSON and as command-line arguments."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from cam16_explorer.analysis.results import Results
from cam16_explorer.appearance.conditions import CONDITION_NAMES, DEFAULT, ViewingConditions
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.lamps import Lamp
from cam16_explorer.colorimetry.rgb import RGBSpace
from cam16_explorer.colorimetry.spectra import BLACK_BODY_UP_TO, DAYLIGHT_FROM
from cam16_explorer.colorimetry.standard_gamuts import GAMUTS
from cam16_explorer.colorimetry.whites import White, WhiteSpec, white_from
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene

from .gamuts import primaries_text
from .numbers import brief, exact, listed, quoted, read_number

# A table of surfaces has these columns too, since its XYZ is that under the lamp.
DAYLIGHT_COLUMNS = ("daylight_X", "daylight_Y", "daylight_Z")

_LABELS_AND_BRACKETS = re.compile(r"^\s*(XYZ|xy|x)\b|\by\b|[()\[\]]")  # of "x 0.31, y 0.33"
_SHELL_SIGNS = re.compile(r'["$`\\!%\n]')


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


def read_surround(text: str) -> str | float:
    if text.lower() == "avg":
        return "average"
    return text if text.isalpha() else read_number(text)


def read_adaptation(text: str) -> float | None:
    return None if text.lower() == "auto" else read_number(text)


CONDITION_READERS: dict[str, Callable[[str], Any]] = {
    "white": read_white,
    "L_A": read_number,
    "Y_b": read_number,
    "surround": read_surround,
    "D": read_adaptation,
}


def _white_text(conditions: ViewingConditions) -> str:
    """The text from which `read_white` gives this white exactly, but for a lamp's spectrum."""
    spec = conditions.adopted.spec
    if isinstance(spec, str):
        return spec
    return ",".join(map(exact, spec.XYZ if isinstance(spec, Lamp) else spec))


def as_exact_text(conditions: ViewingConditions) -> dict[str, str]:
    """Each condition by its field's name, as the text from which CONDITION_READERS give it back."""
    surround = conditions.surround
    return {
        "white": _white_text(conditions),
        "L_A": exact(conditions.L_A),
        "Y_b": exact(conditions.Y_b),
        "surround": surround if isinstance(surround, str) else exact(surround),
        "D": "auto" if conditions.D is None else exact(conditions.D),
    }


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


def caption(model: Model, of_surfaces: bool = False) -> str:
    """The model and its conditions in one line, as under a figure."""
    return _caption(model, list(in_words(model).values()), of_surfaces)


def scene_caption(scene: Scene) -> str:
    return caption(scene.model, scene.is_surface)


def _caption(model: Model, phrases: list[str], of_surfaces: bool) -> str:
    words = f"{model.name}; {', '.join(phrases)}"
    return f"{words}; surface colors" if of_surfaces else words


def results_caption(results: Results) -> str:
    """As `caption`. A condition that each row has of its own is named, and has no value here."""
    if results.own_conditions is None:
        return caption(results.model, results.are_surfaces)
    own = results.own_conditions.names
    shared = {name: phrase for name, phrase in in_words(results.model).items() if name not in own}
    if "D" in shared and results.model.conditions.D is None:
        shared["D"] = "D computed"  # Its value follows from the others.
    phrases = [*shared.values(), f"{listed(own)} by row"]
    return _caption(results.model, phrases, results.are_surfaces)


def own_in_words(stated: Mapping[str, Any]) -> str:
    """The conditions that one row has of its own, as briefly as a table's cell needs them."""
    phrases = []
    for name, value in stated.items():
        if name == "white":
            phrases.append(white_from(value).label)
        elif isinstance(value, str):
            phrases.append(value)
        else:
            symbol = "c" if name == "surround" else name
            phrases.append(f"{symbol} {'auto' if value is None else brief(value)}")
    return ", ".join(phrases)


def stand_in_note(white: White) -> str:
    """Which spectrum lights surfaces under a white that has none; empty for one that has."""
    if white.has_spectrum:
        return ""
    kelvin = white.temperature
    if kelvin <= BLACK_BODY_UP_TO:
        source = "a black body"
    elif kelvin >= DAYLIGHT_FROM:
        source = "CIE daylight"
    else:
        source = "a blend of daylight and a black body"
    return (
        f"The white is given as numbers, so the spectrum of {source} at {kelvin:.0f} K stands in "
        "for its lamp, scaled so that a perfect reflector gives that white."
    )


def white_to_json(white: White) -> Any:
    lamp = white.lamp
    if lamp is None:
        return white.spec
    return {
        "name": lamp.name,
        "lux": lamp.lux,
        "observer": lamp.observer,
        "wavelengths": lamp.wavelengths.tolist(),
        "power": lamp.power.tolist(),
    }


def white_from_json(data: Any) -> White:
    if not isinstance(data, Mapping):
        return white_from(data)
    if "wavelengths" not in data or "power" not in data:
        raise InputError("A lamp needs its wavelengths and its power.")
    lamp = Lamp(
        data["wavelengths"],
        data["power"],
        name=data.get("name", ""),
        lux=data.get("lux"),
        observer=data.get("observer", 2),
    )
    return white_from(lamp)


def to_json(conditions: ViewingConditions) -> dict[str, Any]:
    stated = {name: getattr(conditions, name) for name in CONDITION_NAMES}
    return stated | {"white": white_to_json(conditions.adopted)}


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
    stated = dict(data)
    if "white" in stated:
        stated["white"] = white_from_json(stated["white"]).spec
    return replace(base or DEFAULT, **stated)


def _file_argument(name: str) -> str:
    """The name loses what a shell would act on within quotes."""
    return f'"{_SHELL_SIGNS.sub("_", name)}"'


def gamut_argument(gamut: Gamut) -> str:
    if gamut.id in GAMUTS:
        return gamut.id
    if isinstance(gamut, RGBSpace):
        return primaries_text(gamut)
    return _file_argument(gamut.file or gamut.name)


def as_arguments(scene: Scene) -> list[str]:
    """The command-line arguments that give this scene's conditions, model and gamut."""
    texts = as_exact_text(scene.conditions)
    lamp = scene.white.lamp
    arguments = ["--white", texts["white"] if lamp is None else _file_argument(lamp.name)]
    arguments += ["--la", texts["L_A"]]
    arguments += ["--yb", texts["Y_b"]]
    arguments += ["--surround", texts["surround"]]
    arguments += ["--adaptation", texts["D"]]
    arguments += ["--model", scene.model_id]
    arguments += ["--gamut", gamut_argument(scene.gamut)]
    if scene.is_surface:
        arguments += ["--as", "surface"]
    return arguments
