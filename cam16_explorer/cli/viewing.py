"""The viewing conditions and the model that a command's flags state."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.errors import InputError
from cam16_explorer.readers.flags import (
    ignored_flags,
    read_white_or_lamp,
    with_arguments,
    with_model_arguments,
)
from cam16_explorer.scene import Reference, Scene
from cam16_explorer.streams import note
from cam16_explorer.text.conditions import stand_in_note
from cam16_explorer.text.numbers import brief


def scene_from_flags(arguments: Namespace) -> Scene:
    """The default scene with whatever the flags state. A flag that has no effect gets a note."""
    scene = with_arguments(Scene(), arguments)
    if ignored := ignored_flags(arguments, scene.model):
        note(f"{scene.model.name} ignores {', '.join(ignored)}.")
    lamp = scene.white.lamp
    if lamp is not None and lamp.lux is not None and arguments.la is None:
        L_A = scene.conditions.L_A_for_lux(lamp.lux)
        note(f"The lamp's {brief(lamp.lux)} lx do not set L_A. For that, add --la {brief(L_A)}.")
    return scene


def preset_scene(preset: str, arguments: Namespace) -> Scene:
    """A preset's conditions, with the model, gamut and kind of color that the flags state."""
    return with_model_arguments(Scene(conditions=ViewingConditions.preset(preset)), arguments)


def add_reference_argument(parser: ArgumentParser, index: str) -> None:
    parser.add_argument(
        "--reference", metavar="W", help=f"the lamp that {index} starts from; default: D65"
    )


def with_reference_lamp(scene: Scene, arguments: Namespace) -> Scene:
    if arguments.reference is None:
        return scene
    try:
        conditions = replace(scene.conditions, white=read_white_or_lamp(arguments.reference))
    except InputError as error:
        raise InputError(f"--reference: {error}") from None
    return replace(scene, reference=Reference(Scene().color, conditions))


def note_stand_in(scene: Scene) -> None:
    """Say which spectrum lit the scene's surfaces, if its white has none."""
    if (scene.is_surface or scene.samples.has_reflectances) and not scene.white.has_spectrum:
        note(stand_in_note(scene.white))
