"""cam16 match: corresponding colors between two presets."""

from argparse import ArgumentParser, Namespace

from cam16_explorer.analysis.match import matching_scene
from cam16_explorer.appearance.matching import HOLDS, held_route
from cam16_explorer.errors import InputError
from cam16_explorer.readers import flags
from cam16_explorer.scene import Scene

from .output import add_table_arguments
from .report import Row, read_rows, report
from .viewing import note_stand_in, preset_scene


def add_arguments(parser: ArgumentParser) -> None:
    add_table_arguments(parser)
    parser.add_argument("colors", nargs="+", metavar="COLOR")
    parser.add_argument("--from", dest="source", metavar="PRESET", required=True)
    parser.add_argument("--to", dest="target", metavar="PRESET", required=True)
    parser.add_argument("--hold", choices=HOLDS, default="JCh", help="default: JCh")
    flags.add_model_arguments(parser)


def run(arguments: Namespace) -> int:
    source = preset_scene(arguments.source, arguments)
    target = preset_scene(arguments.target, arguments)
    held_route(source.model, arguments.hold)  # A hold that the model lacks is no color's fault.
    if source.white != target.white:
        note_stand_in(source)
    rows: list[Row] = []
    for text, outcome in read_rows(arguments.colors, source):
        if isinstance(outcome, Scene):
            try:
                outcome = matching_scene(outcome, target, arguments.hold)
            except InputError:
                outcome = "outside the model: the color has no appearance to match"
        rows.append((text, outcome))
    return report(rows, target, arguments, are_matches=True)
