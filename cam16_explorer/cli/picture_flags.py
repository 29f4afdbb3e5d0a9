"""The flags that cam16 picture and cam16 lut share: from where to where, and how to read a picture."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from cam16_explorer.analysis.pictures import FITS, Rendering
from cam16_explorer.appearance.matching import HOLDS, held_route
from cam16_explorer.colorimetry.picture import checked_exposure
from cam16_explorer.errors import InputError
from cam16_explorer.readers import flags
from cam16_explorer.scene import Reference, Scene
from cam16_explorer.text.numbers import read_number

from .viewing import note_stand_in, preset_scene


def add_arguments(parser: ArgumentParser, needs_target: bool = True) -> None:
    parser.add_argument(
        "--from", dest="source", metavar="PRESET", required=True, help="where it looks right"
    )
    parser.add_argument(
        "--to", dest="target", metavar="PRESET", required=needs_target, help="where it will be seen"
    )
    parser.add_argument("--hold", choices=HOLDS, default="JCh", help="default: JCh")
    flags.add_model_arguments(parser)
    parser.add_argument(
        "--to-as",
        dest="target_kind",
        choices=("light", "surface"),
        help="what the result is; default: the same as --as",
    )
    parser.add_argument(
        "--fit",
        choices=FITS,
        default="clip",
        help="clip the colors outside the gamut (the default), or bring them in at constant hue",
    )
    parser.add_argument("--exposure", metavar="STOPS", default="0", help="-1 halves the light")


def matching_as_asked(source: Scene, arguments: Namespace) -> Rendering:
    target = preset_scene(arguments.target, arguments)
    if arguments.target_kind is not None:
        target = replace(target, is_surface=arguments.target_kind == "surface")
    held_route(source.model, arguments.hold)
    if source.white != target.white:
        note_stand_in(source)
    note_stand_in(target)
    reference = Reference(source.color, source.conditions, source.is_surface)
    return Rendering.of(
        replace(target, reference=reference), "match", arguments.hold, arguments.fit
    )


def exposure_as_asked(arguments: Namespace) -> float:
    try:
        return checked_exposure(read_number(arguments.exposure))
    except InputError as error:
        raise InputError(f"--exposure: {error}") from None
