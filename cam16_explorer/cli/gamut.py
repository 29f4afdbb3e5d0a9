"""cam16 gamut: how many colors a gamut holds, and how many of another's."""

import json
from argparse import ArgumentParser, Namespace
from typing import Any

from cam16_explorer.analysis.boundary import boundary_of
from cam16_explorer.analysis.volumes import SPACES, measured_in, share_inside, volume_in
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.errors import InputError
from cam16_explorer.readers import flags
from cam16_explorer.scene import Scene, kind_word
from cam16_explorer.streams import note
from cam16_explorer.text import conditions
from cam16_explorer.text.gamuts import kind_of, percent

from .output import add_output_arguments, emit_bytes, output_format
from .viewing import scene_from_flags

FORMATS = ("text", "json")


def add_arguments(parser: ArgumentParser) -> None:
    add_output_arguments(parser, FORMATS)
    parser.add_argument("subject", metavar="GAMUT", help=flags.GAMUT_HELP)
    parser.add_argument(
        "--against", metavar="GAMUT", help="also give the share of this one it holds"
    )
    parser.add_argument(
        "--space",
        type=str.lower,
        choices=SPACES,
        default="ucs",
        help="the model's uniform space (the default), or CIELAB",
    )
    flags.add_arguments(parser, offers_gamut=False)


def run(arguments: Namespace) -> int:
    key = output_format(arguments)
    if key not in FORMATS:
        raise InputError(f"A gamut's figures are written as text or json, not as {key}.")
    scene = scene_from_flags(arguments)
    model, gamut = _measured(arguments.subject, scene, arguments.space)
    figures = _figures(model, gamut)
    if arguments.against is not None:
        _, other = _measured(arguments.against, scene, arguments.space)
        figures["against"] = _figures(model, other)
        figures["overlap"] = share_inside(model, other, gamut)
        figures["inside"] = share_inside(model, gamut, other)
    figures["space"] = model.uniform_space().name
    figures["model"] = model.id
    figures["conditions"] = conditions.to_json(scene.conditions)
    text = json.dumps(figures, indent=2) if key == "json" else _in_words(figures, model, gamut)
    emit_bytes(f"{text}\n".encode(), arguments)
    return 0


def _measured(text: str, scene: Scene, space: str) -> tuple[Model, Gamut]:
    model, gamut = measured_in(space, scene, flags.read_gamut_argument(text, scene.model))
    if not boundary_of(model, gamut).is_whole:
        note(f"Part of {gamut.name} is outside {model.name}, and is not counted.")
    return model, gamut


def _figures(model: Model, gamut: Gamut) -> dict[str, Any]:
    are_surfaces = gamut.is_of_surfaces or gamut.lit_by is not None
    return {"gamut": gamut.name, "as": kind_word(are_surfaces), "volume": volume_in(model, gamut)}


def _in_words(figures: dict[str, Any], model: Model, gamut: Gamut) -> str:
    name, space = gamut.name, figures["space"]
    lines = [f"{name} ({kind_of(gamut)}): volume {figures['volume']:,.0f} in {space}"]
    if "against" in figures:
        other = figures["against"]["gamut"]
        lines.append(f"{other}: volume {figures['against']['volume']:,.0f}")
        lines.append(f"{name} holds {percent(figures['overlap'])} of {other}.")
        lines.append(f"{other} holds {percent(figures['inside'])} of {name}.")
    lines.append(conditions.caption(model, of_surfaces=gamut.lit_by is not None))
    return "\n".join(lines)
