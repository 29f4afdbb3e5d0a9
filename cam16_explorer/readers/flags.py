"""Read the viewing conditions, the model and the kind of color from command-line flags."""

import argparse
import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from cam16_explorer import files
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.appearance.presets import preset_ids
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.standard_gamuts import GAMUTS
from cam16_explorer.colorimetry.whites import WhiteSpec
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.streams import note
from cam16_explorer.text.conditions import read_adaptation, read_surround, read_white
from cam16_explorer.text.gamuts import are_primaries, read_primaries
from cam16_explorer.text.numbers import read_lone_number

GAMUT_HELP = (
    f"one of {', '.join(GAMUTS)}; an ICC profile or a file of measurements; "
    "or primaries as xr,yr,xg,yg,xb,yb[,xw,yw]"
)


def add_arguments(parser: argparse.ArgumentParser, offers_gamut: bool = True) -> None:
    add_condition_arguments(parser, "viewing conditions")
    add_model_arguments(parser, offers_gamut)


def add_condition_arguments(parser: argparse.ArgumentParser, title: str) -> None:
    group = parser.add_argument_group(title)
    group.add_argument(
        "--preset",
        metavar="ID",
        help=f"start from one of: {', '.join(preset_ids())}; or from your own preset or a scene",
    )
    group.add_argument(
        "--white", metavar="W", help="D65, D50/10, 5000K, x,y, X,Y,Z, or a lamp's file"
    )
    group.add_argument("--la", metavar="N", help="adapting luminance L_A, in cd/m2")
    group.add_argument("--yb", metavar="N", help="background luminance factor Y_b")
    group.add_argument("--surround", metavar="NAME|c", help="average, dim, dark, or 0.525 to 0.69")
    group.add_argument("--adaptation", metavar="auto|0..1", help="degree of adaptation D")


def add_model_arguments(parser: argparse.ArgumentParser, offers_gamut: bool = True) -> None:
    parser.add_argument("--model", type=str.lower, choices=MODELS, help="default: cam16")
    parser.set_defaults(gamut=None)
    if offers_gamut:
        parser.add_argument("--gamut", metavar="GAMUT", help=f"{GAMUT_HELP}; default: srgb")
    parser.add_argument(
        "--as",
        dest="kind",
        type=str.lower,
        choices=("light", "surface"),
        help="what the colors are: a surface's hex is its color in daylight; default: light",
    )


def with_model_arguments(scene: Scene, arguments: argparse.Namespace) -> Scene:
    scene = scene.with_model(arguments.model or scene.model_id)
    if arguments.gamut is not None:
        scene = scene.with_gamut(read_gamut_argument(arguments.gamut, scene.model))
    if arguments.kind is None:
        return scene
    return scene.carried_to(scene.conditions, is_surface=arguments.kind == "surface")


def read_gamut_argument(text: str, model: Model, warn: Callable[[str], object] = note) -> Gamut:
    """A gamut by its id, its primaries or its file. `warn` is told what is doubtful in a file."""
    if text.lower() in GAMUTS:
        return GAMUTS[text.lower()]
    is_file = os.path.exists(text)  # noqa: PTH110  # Path's raises for long text.
    if not is_file and are_primaries(text):
        return read_primaries(text)
    if not (is_file or Path(text).suffix[1:2].isalpha()):
        raise InputError(f"Unknown gamut {text[:80]!r}. Give {GAMUT_HELP}.")
    from .gamuts import read_gamut  # The readers would slow every other start.

    path = Path(text)
    try:
        gamut, warnings = read_gamut(path, model)
    except InputError as error:
        raise InputError(f"{files.shown_name(path)} gives no gamut. {error}") from None
    for warning in warnings:
        warn(f"{files.shown_name(path)}: {warning}")
    return gamut


def read_white_or_lamp(text: str) -> WhiteSpec:
    """A white as text, or else the lamp in the file of that name."""
    try:
        return read_white(text)
    except InputError:
        has_suffix = Path(text).suffix[1:2].isalpha()
        if not (has_suffix or os.path.exists(text)):  # noqa: PTH110  # Path's raises for long text.
            raise
    from .lamps import read_lamp  # The readers would slow every other start.

    return read_lamp(Path(text))


# For each flag, the field of ViewingConditions that it sets, and the reader of its text.
_FLAGS: dict[str, tuple[str, Callable[[str], object]]] = {
    "white": ("white", read_white_or_lamp),
    "la": ("L_A", read_lone_number),
    "yb": ("Y_b", read_lone_number),
    "surround": ("surround", read_surround),
    "adaptation": ("D", read_adaptation),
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


def set_by_flags(arguments: argparse.Namespace) -> frozenset[str]:
    """What a file may not change: conditions, "model" and "as". "preset" says that one was given."""
    names = {field for flag, (field, _) in _FLAGS.items() if getattr(arguments, flag) is not None}
    if arguments.preset is not None:
        names |= {"preset", "L_A", "Y_b", "surround", "D"}
    if arguments.model is not None:
        names.add("model")
    if arguments.kind is not None:
        names.add("as")
    return frozenset(names)


def ignored_flags(arguments: argparse.Namespace, model: Model) -> list[str]:
    """The flags that were given for conditions that the model does not use."""
    return [
        f"--{flag}"
        for flag, (field, _) in _FLAGS.items()
        if getattr(arguments, flag) is not None and field not in model.conditions_used
    ]
