"""Load the files that cam16 convert and cam16 diff are given, as their flags say."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from cam16_explorer import files
from cam16_explorer.appearance.conditions import CONDITION_NAMES
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.documents.scenes import is_scene, read_scene
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Ambiguous, Choices, Imported, read_scale
from cam16_explorer.readers.flags import read_white_or_lamp, set_by_flags, with_arguments
from cam16_explorer.readers.into_scene import with_imported
from cam16_explorer.readers.registry import read_colors
from cam16_explorer.readers.summary import has_tinted_hex, second_summary, summary
from cam16_explorer.readers.table.columns import space_named
from cam16_explorer.scene import Scene
from cam16_explorer.streams import note
from cam16_explorer.text.numbers import counted

from .output import most_names, progress_bar, read_input
from .viewing import scene_from_flags

_LONG_READ = 1_000_000  # bytes
# The flags that answer a reader's question, by the field of Choices that it asks for.
_FLAGS = {
    "columns": "--space and --columns, such as --space Lab --columns 5,6,7",
    "space": "--space",
    "spectra": "--space spectra for reflectance, or --space emission for lights",
    "scale": "--scale",
    "white": "--file-white",
}


def load(arguments: Namespace, is_one_of_two: bool = False) -> tuple[Scene, int]:
    """The scene with the file's samples, and how many rows were skipped."""
    scene, kept = scene_from_flags(arguments), set_by_flags(arguments)
    if is_one_of_two:
        note(f"{arguments.file}:")
    imported = _read(arguments.file, scene, _choices(arguments))
    if isinstance(imported, Scene):
        note(f"Read {counted(len(imported.samples), 'color')} from a scene, with its conditions.")
        overruled = kept | {"white"} if "preset" in kept else kept
        samples = imported.samples.keeping_conditions(set(CONDITION_NAMES) - overruled)
        return with_arguments(replace(imported, samples=samples), arguments), 0
    scene = with_imported(scene, imported, kept)
    note(*map(str, summary(imported, kept, scene.is_surface, most_names())))
    if imported.lamp is not None:
        note(f"To view colors under this lamp, give --white {arguments.file}")
    may_be_surfaces = imported.are_surfaces or imported.white is not None
    if may_be_surfaces and not (scene.is_surface or is_one_of_two) and has_tinted_hex(scene):
        note(
            "Hex and status are those of the light that reaches the eye, with the white's tint. "
            "For the colors of surfaces in daylight, give --as surface."
        )
    if imported.samples.emits and scene.is_surface:
        note("The file holds lights, so --as surface does not apply.")
        scene = replace(scene, is_surface=False)
    return scene, len(imported.skipped)


def load_second(arguments: Namespace, scene: Scene) -> tuple[Samples, int]:
    choices = replace(_choices(arguments), first_white=scene.samples.data.read_under)
    imported = _read(arguments.second, scene, choices)
    if isinstance(imported, Scene):
        note(f"{arguments.second}, the second set: Read its samples, without its conditions.")
        return imported.samples, 0
    note(*map(str, second_summary(imported, scene, most_names())))
    return imported.samples, len(imported.skipped)


def _read(name: str, scene: Scene, choices: Choices) -> Scene | Imported:
    path = Path(name)
    data = read_input(name)
    if is_scene(data):
        saved = read_scene(data)
        if not saved.samples:
            raise InputError("The scene has no samples to convert.")
        return saved
    try:
        with progress_bar("Reading", is_long=len(data) > _LONG_READ) as report:
            title = files.shown_name(path)
            return read_colors(data, title, scene.model, choices, scene.is_surface, report)
    except Ambiguous as question:
        raise InputError(f"{question} Say so with {_FLAGS[question.choice]}.") from None


def _choices(arguments: Namespace) -> Choices:
    return Choices(
        space=None if arguments.space is None else space_named(arguments.space),
        columns=tuple(arguments.columns.split(",")) if arguments.columns else None,
        scale=read_scale(arguments.scale) if arguments.scale else None,
        white=read_white_or_lamp(arguments.file_white) if arguments.file_white else None,
        names=arguments.names,
        sheet=arguments.sheet,
    )
