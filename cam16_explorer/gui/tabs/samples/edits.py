"""What the Samples tab's controls do to a scene."""

from collections.abc import Sequence
from dataclasses import replace

from cam16_explorer.analysis.design.rows import with_named_colors
from cam16_explorer.analysis.editing import edited, selecting_sample
from cam16_explorer.colorimetry.arrays import as_triple
from cam16_explorer.errors import InputError
from cam16_explorer.readers.builtin_samples import BUILT_IN
from cam16_explorer.scene import Scene
from cam16_explorer.text.colors import read_color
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
    return scene.with_samples(make(name))


def with_current_color(scene: Scene) -> Scene:
    if not scene.has_stimulus:
        raise InputError("No stimulus has this appearance, so there is nothing to add.")
    name = color_as_held(scene, brief)
    # Like any hex code, it is one color as a light, and that same color in daylight as a surface.
    color = as_triple(scene.display_XYZ)
    return replace(scene, samples=scene.samples.added(name, color))


def with_typed_color(scene: Scene, row: int, text: str) -> Scene:
    if scene.samples.spectrum(row) is not None:
        raise InputError("This sample is a measured spectrum, which cannot be given another color.")
    before = selecting_sample(scene, row)
    after = replace(before, color=read_color(text, scene.model).color)
    if not after.has_stimulus:
        raise InputError("No stimulus has this appearance.")
    return edited(before, after)


def with_rows_from(scene: Scene, rows: Sequence[int]) -> Scene:
    """Add these samples to the palette, or all of them if there are none."""
    rows = list(rows or range(len(scene.samples)))
    names = scene.samples.names
    return with_named_colors(scene, [names[row] for row in rows], scene.sample_display_colors[rows])


def with_observer(scene: Scene, ten_degrees: bool) -> Scene:
    return scene.with_conditions(white=scene.white.spec_for(10 if ten_degrees else 2))
