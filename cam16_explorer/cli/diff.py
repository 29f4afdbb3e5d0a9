"""cam16 diff: how far the colors of a second file are from those of a first."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from cam16_explorer.analysis.pairs import Differences
from cam16_explorer.errors import InputError
from cam16_explorer.readers import flags
from cam16_explorer.streams import note
from cam16_explorer.text.differences import caveats, how_paired, unpaired
from cam16_explorer.text.numbers import counted, listed
from cam16_explorer.writers.differences import differences_content
from cam16_explorer.writers.registry import TABLE_FORMATS

from . import reading_flags
from .loading import load, load_second
from .output import add_output_arguments, emit_bytes, most_names, output_format
from .viewing import add_reference_argument, note_stand_in, with_reference_lamp


def add_arguments(parser: ArgumentParser) -> None:
    add_output_arguments(parser, TABLE_FORMATS)
    parser.add_argument("file", metavar="A", help="the standard; its conditions apply")
    parser.add_argument(
        "second", metavar="B", nargs="?", help="what is compared with it; a scene may hold both"
    )
    parser.add_argument(
        "--by-order", action="store_true", help="pair the rows whatever their names"
    )
    add_reference_argument(parser, "metamerism")
    reading_flags.add_arguments(parser)
    flags.add_arguments(parser, offers_gamut=False)


def run(arguments: Namespace) -> int:
    key = output_format(arguments)
    if key not in TABLE_FORMATS:
        raise InputError(f"Differences are written as {listed(TABLE_FORMATS, 'or')}, not as {key}.")
    if arguments.file == arguments.second == "-":
        raise InputError("Only one of the two can be standard input.")
    scene, skipped = load(arguments, is_one_of_two=True)
    if arguments.second is not None:
        second, skipped_there = load_second(arguments, scene)
        scene = scene.with_second(second)
        skipped += skipped_there
    elif not scene.second:
        raise InputError("Give a second file, or a scene that has a second set.")
    if arguments.by_order:
        scene = replace(scene, pairs_by_order=True)
    note_stand_in(scene)

    differences = Differences.of(with_reference_lamp(scene, arguments))
    emit_bytes(differences_content(differences, key), arguments)
    left_over = unpaired(differences.pairing, most_names())
    note(f"Compared {how_paired(differences.pairing)}.", *left_over)
    note(*(f"Warning: {caveat}" for caveat in caveats(differences)))
    if failures := differences.count_outside_model:
        note(f"Outside the model: {counted(failures, 'pair')}.")
    return 1 if skipped or left_over or failures else 0
