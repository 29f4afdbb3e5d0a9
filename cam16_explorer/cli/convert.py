"""The command that reads a table or a palette."""

import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from cam16_explorer import files
from cam16_explorer.analysis.results import Results
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.models import model_for
from cam16_explorer.documents.scenes import is_scene, read_scene
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Ambiguous, Choices, read_scale
from cam16_explorer.readers.registry import read_colors
from cam16_explorer.readers.table.columns import SPACES
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import read_white, with_arguments
from cam16_explorer.text.numbers import counted

from .output import emit, note, output_format

_LONG_READ = 5_000_000  # bytes
_FLAGS = {
    "columns": "--space and --columns, such as --space Lab --columns 5,6,7",
    "space": "--space",
    "scale": "--scale",
    "white": "--file-white",
}


def convert(arguments: Namespace) -> int:
    output_format(arguments)  # Bad usage should not wait for a long read.
    if arguments.hold and not arguments.target:
        raise InputError("--hold needs --to.")
    hold = arguments.hold or "JCh"
    target = arguments.target and ViewingConditions.preset(arguments.target)
    scene, skipped = _load(arguments)
    results = Results.of_samples(scene)
    if target:
        results = results.matched(model_for(target, scene.model_id), hold)
        note(f"Matched to {arguments.target}, holding {hold}.")
    emit(results, arguments)
    if results.failures:
        note(f"Outside the model: {counted(results.failures, 'color')}.")
    return int(bool(skipped or results.failures))


def _load(arguments: Namespace) -> tuple[Scene, int]:
    """The scene with the file's samples, and how many rows were skipped."""
    scene, choices = with_arguments(Scene(), arguments), _choices(arguments)
    path = Path(arguments.file)
    data = files.read_stream(sys.stdin.buffer) if arguments.file == "-" else files.read_bytes(path)
    if len(data) > _LONG_READ and sys.stderr.isatty():
        note(f"Reading {len(data) / 1e6:.0f} MB…")
    if is_scene(data):
        saved = read_scene(data)
        if not saved.samples:
            raise InputError("The scene has no samples to convert.")
        note(f"Read {counted(len(saved.samples), 'color')} from a scene, with its conditions.")
        return with_arguments(saved, arguments), 0
    try:
        imported = read_colors(data, path.name, scene.model, choices)
    except Ambiguous as question:
        raise InputError(f"{question} Say so with {_FLAGS[question.choice]}.") from None
    adopts_white = arguments.white is None
    if imported.white is not None and adopts_white:
        scene = scene.with_conditions(white=imported.white)
    note(*imported.summary(adopts_white))
    return replace(scene, samples=imported.samples), len(imported.skipped)


def _choices(arguments: Namespace) -> Choices:
    space = arguments.space
    if space is not None and space not in SPACES:
        # Case is free, except where it tells h from H.
        known = {key.lower(): key for key in reversed(SPACES)} | {"hex": "text"}
        if space.lower() not in known:
            raise InputError(f"Unknown space {space!r}. Choose one of {', '.join(SPACES)}.")
        space = known[space.lower()]
    return Choices(
        space=space,
        columns=tuple(arguments.columns.split(",")) if arguments.columns else None,
        scale=read_scale(arguments.scale) if arguments.scale else None,
        white=read_white(arguments.file_white) if arguments.file_white else None,
        names=arguments.names,
        sheet=arguments.sheet,
    )
