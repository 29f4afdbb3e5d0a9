"""The viewing conditions and the model that a command's flags state."""

from argparse import Namespace

from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import ignored_flags, with_arguments

from .output import note


def scene_from_flags(arguments: Namespace) -> Scene:
    """The default scene with whatever the flags state. A flag that has no effect gets a note."""
    scene = with_arguments(Scene(), arguments)
    if ignored := ignored_flags(arguments, scene.model):
        note(f"{scene.model.name} ignores {', '.join(ignored)}.")
    return scene
