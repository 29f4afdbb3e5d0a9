"""The cam16 command: its arguments, and its exit status."""

import argparse
import sys
from collections.abc import Sequence

from cam16_explorer import streams
from cam16_explorer.errors import InputError
from cam16_explorer.version import __version__

from . import convert, diff, forward, gamut, inverse, lut, match, picture

# Each module has a SUMMARY, add_arguments(parser), and run(arguments), which gives the exit status.
COMMANDS = {
    "forward": forward,
    "inverse": inverse,
    "match": match,
    "convert": convert,
    "diff": diff,
    "gamut": gamut,
    "picture": picture,
    "lut": lut,
}


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="cam16",
        description="Color appearance under stated viewing conditions.",
        epilog="Exit status: 0 all done; 1 some color or picture had no result; 2 bad usage or a bad file.",
    )
    parser.add_argument("--version", action="version", version=f"cam16 {__version__}")
    subparsers = parser.add_subparsers(dest="command", required=True)
    for name, command in COMMANDS.items():
        description = command.SUMMARY.capitalize() + "."
        subparser = subparsers.add_parser(name, help=command.SUMMARY, description=description)
        command.add_arguments(subparser)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    streams.prepare()
    arguments = build_parser().parse_args(argv)
    try:
        status: int = COMMANDS[arguments.command].run(arguments)
        return status
    except InputError as error:
        streams.note(f"cam16: {error}")
        return 2
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        streams.silence(sys.stdout)
        if isinstance(error, BrokenPipeError):
            return 0
        streams.note(f"cam16: Cannot write the output: {error.strerror}.")
        return 2
