"""cam16 forward: from stimuli to their appearance."""

from argparse import ArgumentParser, Namespace

from cam16_explorer.readers import flags

from .output import add_table_arguments
from .report import read_rows, report
from .viewing import scene_from_flags


def add_arguments(parser: ArgumentParser) -> None:
    add_table_arguments(parser)
    parser.add_argument("colors", nargs="+", metavar="COLOR", help='"#3366cc", "XYZ 17 15 59"')
    flags.add_arguments(parser)


def run(arguments: Namespace) -> int:
    scene = scene_from_flags(arguments)
    return report(read_rows(arguments.colors, scene), scene, arguments)
