"""Read the colors that were typed on the command line, and report on each."""

from argparse import Namespace
from dataclasses import replace

from cam16_explorer.analysis.results import Results
from cam16_explorer.analysis.status import Kind
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.streams import note
from cam16_explorer.text.colors import read_color

from .output import emit, fitted_as_asked, output_format
from .viewing import note_stand_in

Row = tuple[str, Scene | str]  # a color's text, and its scene or the reason that it has none


def read_rows(texts: list[str], scene: Scene) -> list[Row]:
    """Put each color into the scene. One bad color among several costs only its own row."""
    rows: list[Row] = []
    errors = []
    for text in texts:
        try:
            reading = read_color(text, scene.model)
        except InputError as error:
            errors.append(str(error))
            rows.append((text, f"not read: {error}"))
            continue
        if reading.caveat:
            note(f"{text}: {reading.note}")
        rows.append((text, replace(scene, color=reading.color)))
    if len(errors) == len(texts):
        raise InputError(" ".join(errors))
    return rows


def report(rows: list[Row], scene: Scene, arguments: Namespace, are_matches: bool = False) -> int:
    """Write the rows, which share the scene's conditions, and return the exit status."""
    note_stand_in(scene)
    results = Results.of_scenes(scene, rows)
    if are_matches:
        emit(fitted_as_asked(results, output_format(arguments), arguments), arguments)
    else:
        emit(results, arguments)
    for (text, _), kind, status in zip(rows, results.kinds, results.statuses(), strict=True):
        if kind == Kind.OUTSIDE_MODEL:
            note(f"{text}: {status}")
    return 1 if results.failures else 0
