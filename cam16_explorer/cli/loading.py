"""Load the file that cam16 convert is given, as its flags say."""

import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from cam16_explorer import files
from cam16_explorer.documents.scenes import is_scene, read_scene
from cam16_explorer.errors import InputError
from cam16_explorer.readers.account import MAX_COLORS
from cam16_explorer.readers.base import Ambiguous, Choices, read_scale
from cam16_explorer.readers.flags import read_white_or_lamp, set_by_flags, with_arguments
from cam16_explorer.readers.registry import read_colors
from cam16_explorer.readers.summary import has_tinted_hex, summary, with_imported
from cam16_explorer.readers.table.columns import SPACES
from cam16_explorer.scene import Scene
from cam16_explorer.streams import note
from cam16_explorer.text.numbers import counted

from .output import progress_bar
from .viewing import scene_from_flags

_LONG_READ = 1_000_000  # bytes
_NAMES_ON_A_SCREEN = 20
# The flags that answer a reader's question, by the field of Choices that it asks for.
_FLAGS = {
    "columns": "--space and --columns, such as --space Lab --columns 5,6,7",
    "space": "--space",
    "spectra": "--space spectra for reflectance, or --space emission for lights",
    "scale": "--scale",
    "white": "--file-white",
}


def load(arguments: Namespace) -> tuple[Scene, int]:
    """The scene with the file's samples, and how many rows were skipped."""
    scene = scene_from_flags(arguments)
    choices = _choices(arguments)
    path = Path(arguments.file)
    data = files.read_stream(sys.stdin.buffer) if arguments.file == "-" else files.read_bytes(path)
    if is_scene(data):
        saved = read_scene(data)
        if not saved.samples:
            raise InputError("The scene has no samples to convert.")
        note(f"Read {counted(len(saved.samples), 'color')} from a scene, with its conditions.")
        return with_arguments(saved, arguments), 0
    try:
        with progress_bar("Reading", is_long=len(data) > _LONG_READ) as report:
            title = files.shown_name(path)
            imported = read_colors(data, title, scene.model, choices, scene.is_surface, report)
    except Ambiguous as question:
        raise InputError(f"{question} Say so with {_FLAGS[question.choice]}.") from None
    kept = set_by_flags(arguments)
    scene = with_imported(scene, imported, kept)
    # A long list of names would push the warnings off a screen, but a log can have it whole.
    most_names = _NAMES_ON_A_SCREEN if sys.stderr.isatty() else MAX_COLORS
    note(*map(str, summary(imported, kept, scene.is_surface, most_names)))
    if imported.lamp is not None:
        note(f"To view colors under this lamp, give --white {arguments.file}")
    may_be_surfaces = imported.are_surfaces or imported.white is not None
    if may_be_surfaces and not scene.is_surface and has_tinted_hex(scene):
        note(
            "Hex and status are those of the light that reaches the eye, with the white's tint. "
            "For the colors of surfaces in daylight, give --as surface."
        )
    if imported.samples.emits and scene.is_surface:
        note("The file holds lights, so --as surface does not apply.")
        scene = replace(scene, is_surface=False)
    return scene, len(imported.skipped)


def _choices(arguments: Namespace) -> Choices:
    return Choices(
        space=None if arguments.space is None else _space_named(arguments.space),
        columns=tuple(arguments.columns.split(",")) if arguments.columns else None,
        scale=read_scale(arguments.scale) if arguments.scale else None,
        white=read_white_or_lamp(arguments.file_white) if arguments.file_white else None,
        names=arguments.names,
        sheet=arguments.sheet,
    )


def _space_named(name: str) -> str:
    """The key of SPACES. Case is free, except where it tells h from H."""
    if name in SPACES:
        return name
    if name.lower() == "hex":
        return "text"
    for space in SPACES:
        if space.lower() == name.lower():
            return space
    raise InputError(f"Unknown space {name!r}. Choose one of {', '.join(SPACES)}.")
