"""cam16 convert: the appearance of every color in a file."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from cam16_explorer.analysis.results import Results
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.matching import HOLDS
from cam16_explorer.colorimetry.samples import NO_SAMPLES
from cam16_explorer.errors import InputError
from cam16_explorer.readers import flags
from cam16_explorer.streams import note
from cam16_explorer.text.numbers import counted

from .output import emit, output_format
from .viewing import note_stand_in

SUMMARY = "give the appearance of every color in a table or palette"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="any known format; - is standard input")
    parser.add_argument("--to", dest="target", metavar="PRESET", help="write the matches there")
    parser.add_argument("--hold", choices=HOLDS, help="with --to; default: JCh")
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

    output_format(arguments)  # Bad usage should not wait for a long read.
    if arguments.hold and not arguments.target:
        raise InputError("--hold needs --to.")
    hold = arguments.hold or "JCh"
    target = ViewingConditions.preset(arguments.target) if arguments.target else None
    scene, skipped = load(arguments)
    note_stand_in(scene)
    results = Results.of_samples(scene)
    if target is not None:
        there = replace(scene, conditions=target, samples=NO_SAMPLES)
        note_stand_in(there)
        results = results.matched(there, hold)
        note(f"Matched to {arguments.target}, holding {hold}.")
    emit(results, arguments)
    if results.failures:
        note(f"Outside the model: {counted(results.failures, 'color')}.")
    return 1 if skipped or results.failures else 0
