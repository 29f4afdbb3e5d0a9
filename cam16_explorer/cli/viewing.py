"""The viewing conditions and the model that a command's flags state."""

from argparse import Namespace

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.readers.flags import ignored_flags, with_arguments, with_model_arguments
from cam16_explorer.scene import Scene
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


def note_stand_in(scene: Scene) -> None:
    """Say which spectrum lit the scene's surfaces, if its white has none."""
    if (scene.is_surface or scene.samples.has_reflectances) and not scene.white.has_spectrum:
        note(stand_in_note(scene.white))
