"""cam16 inverse: from an appearance to its stimulus."""

from argparse import ArgumentParser, Namespace

from cam16_explorer.errors import InputError
from cam16_explorer.readers import flags
from cam16_explorer.text.colors import read_color

from .output import add_table_arguments
from .report import read_rows, report
from .viewing import scene_from_flags


def add_arguments(parser: ArgumentParser) -> None:
    add_table_arguments(parser)
    parser.add_argument("correlates", nargs="+", metavar="NAME=N", help="J=50 C=40 h=270")
    flags.add_arguments(parser)


def run(arguments: Namespace) -> int:
    scene = scene_from_flags(arguments)
    text = " ".join(arguments.correlates)
    try:
        color = read_color(text, scene.model).color
    except InputError as error:
        raise InputError(f"{error} An example: J=50 C=40 h=270") from None
    if color.is_stimulus:
        raise InputError("inverse takes an appearance, such as J=50 C=40 h=270.")
    return report(read_rows([text], scene), scene, arguments)
