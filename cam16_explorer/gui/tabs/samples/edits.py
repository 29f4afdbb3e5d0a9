"""What the Samples tab's controls do to a scene."""

from dataclasses import replace

from cam16_explorer.colorimetry.arrays import as_triple
from cam16_explorer.errors import InputError
from cam16_explorer.readers.builtin_samples import BUILT_IN
from cam16_explorer.scene import Scene
from cam16_explorer.text.notations import color_as_held
from cam16_explorer.text.numbers import brief


def with_built_in(scene: Scene, name: str) -> Scene:
    """The scene with a built-in set of surfaces, under the set's own white if it has one."""
    if not name:  # This is the dropdown's heading.
        return scene
    make, white = BUILT_IN[name]
    scene = scene.carried_to(scene.conditions, is_surface=True)
    if white:
        scene = scene.with_conditions(white=white)
    return replace(scene, samples=make(name))


def with_current_color(scene: Scene) -> Scene:
    if not scene.has_stimulus:
        raise InputError("No stimulus has this appearance, so there is nothing to add.")
    name = color_as_held(scene, brief)
    # Like any hex code, it is one color as a light, and that same color in daylight as a surface.
    color = as_triple(scene.display_XYZ)
    return replace(scene, samples=scene.samples.added(name, color))


def with_observer(scene: Scene, ten_degrees: bool) -> Scene:
    return scene.with_conditions(white=scene.white.spec_for(10 if ten_degrees else 2))
