"""cam16 convert: the appearance of every color in a file."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from cam16_explorer import files
from cam16_explorer.analysis.results import Results
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.matching import HOLDS
from cam16_explorer.colorimetry.original import Original
from cam16_explorer.colorimetry.samples import NO_SAMPLES
from cam16_explorer.errors import InputError
from cam16_explorer.readers import flags
from cam16_explorer.scene import Scene
from cam16_explorer.streams import note
from cam16_explorer.text.numbers import counted

from .output import add_output_arguments, emit, emit_bytes, fitted_as_asked, output_format
from .viewing import note_stand_in

SUMMARY = "give the appearance of every color in a table or palette"


def add_arguments(parser: ArgumentParser) -> None:
    add_output_arguments(parser)
    parser.add_argument("file", metavar="FILE", help="any known format; - is standard input")
    parser.add_argument("--to", dest="target", metavar="PRESET", help="write the matches there")
    parser.add_argument("--hold", choices=HOLDS, help="with --to; default: JCh")
    parser.add_argument(
        "--keep",
        action="store_true",
        help="write the style sheet, tokens, .gpl or .ase again, with only its colors changed",
    )
    reading = parser.add_argument_group("how to read the file, where it does not say")
    reading.add_argument(
        "--space", help="XYZ, xyY, Lab, LCh, HunterLab, RGB, text, spectra, emission, JCh, ..."
    )
    reading.add_argument("--columns", metavar="A,B,C", help="by header, or by number from 1")
    reading.add_argument("--names", metavar="COLUMN", help="the column of names")
    reading.add_argument("--scale", metavar="N", help="the value of white: 1, 100, 255, ...")
    reading.add_argument("--file-white", metavar="W", help="the white of the measurements")
    reading.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook")
    flags.add_arguments(parser)


def run(arguments: Namespace) -> int:
    from .loading import load  # The readers would slow every other command's start.

    # Bad usage should not wait for a long read.
    key = "" if arguments.keep else output_format(arguments)
    if arguments.keep and arguments.format:
        raise InputError("--keep writes the file's own format, so it takes no --format.")
    if arguments.hold and not arguments.target:
        raise InputError("--hold needs --to.")
    hold = arguments.hold or "JCh"
    target = ViewingConditions.preset(arguments.target) if arguments.target else None
    scene, skipped = load(arguments)
    note_stand_in(scene)
    results = Results.of_samples(scene)
    original = scene.samples.data.original
    if arguments.keep and original is None:
        raise InputError("--keep needs a style sheet's variables, design tokens, .gpl or .ase.")
    if original is not None and (arguments.keep or _is_written_over(arguments, key, original)):
        key = original.format
    else:
        original = None
    if target is not None:
        there = replace(scene, conditions=target, samples=NO_SAMPLES)
        note_stand_in(there)
        results = results.matched(there, hold)
        note(f"Matched to {arguments.target}, holding {hold}.")
        results = fitted_as_asked(results, key, arguments)
    if original is None:
        emit(results, arguments)
    else:
        _emit_rewritten(scene, results, arguments)
    if results.failures:
        note(f"Outside the model: {counted(results.failures, 'color')}.")
    return 1 if skipped or results.failures else 0


def _is_written_over(arguments: Namespace, key: str, original: Original) -> bool:
    """Whether the output is the input file itself, in its own format."""
    is_input = arguments.output is not None and files.is_same_file(
        arguments.output, Path(arguments.file)
    )
    return is_input and key == original.format


def _emit_rewritten(scene: Scene, results: Results, arguments: Namespace) -> None:
    from cam16_explorer.documents.rewriting.rewrite import rewritten  # As slow as the readers.

    content, losses = rewritten(scene.samples, results.display_XYZ, results.model)
    note(*losses)
    emit_bytes(content, arguments)
