"""cam16 convert: the appearance of every color in a file."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from cam16_explorer import files
from cam16_explorer.analysis.lamp_change import shows_inconstancy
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
from cam16_explorer.writers.additions import with_inconstancy

from . import reading_flags
from .loading import load
from .output import add_table_arguments, emit, emit_bytes, fitted_as_asked, output_format
from .viewing import add_reference_argument, note_stand_in, with_reference_lamp


def add_arguments(parser: ArgumentParser) -> None:
    add_table_arguments(parser, ("ucs", "lab", "inconstancy"))
    parser.add_argument("file", metavar="FILE", help="any known format; - is standard input")
    parser.add_argument("--to", dest="target", metavar="PRESET", help="write the matches there")
    parser.add_argument("--hold", choices=HOLDS, help="with --to; default: JCh")
    parser.add_argument(
        "--keep",
        action="store_true",
        help="write the style sheet, tokens, .gpl or .ase again, with only its colors changed",
    )
    add_reference_argument(parser, "inconstancy")
    reading_flags.add_arguments(parser)
    flags.add_arguments(parser)


def run(arguments: Namespace) -> int:
    # Bad usage should not wait for a long read.
    key = "" if arguments.keep else output_format(arguments)
    if arguments.keep and arguments.format:
        raise InputError("--keep writes the file's own format, so it takes no --format.")
    if arguments.hold and not arguments.target:
        raise InputError("--hold needs --to.")
    if "inconstancy" in arguments.add and arguments.target:
        raise InputError("A match has no spectrum, so --to cannot go with --add inconstancy.")
    if arguments.reference and "inconstancy" not in arguments.add:
        raise InputError("--reference needs --add inconstancy.")
    hold = arguments.hold or "JCh"
    target = ViewingConditions.preset(arguments.target) if arguments.target else None
    scene, skipped = load(arguments)
    note_stand_in(scene)
    results = Results.of_samples(scene)
    if "inconstancy" in arguments.add:
        with_lamps = with_reference_lamp(scene, arguments)
        results = with_inconstancy(results, with_lamps)
        if not shows_inconstancy(with_lamps):
            note("The lamp is the reference's, so nothing shifts. Give another with --white.")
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
    from cam16_explorer.documents.rewriting.rewrite import rewritten  # Few runs need it.

    content, losses = rewritten(scene.samples, results.display_XYZ, results.model)
    note(*losses)
    emit_bytes(content, arguments)
