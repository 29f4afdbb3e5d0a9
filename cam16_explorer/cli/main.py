"""The cam16 command: its arguments, and its exit status."""

import argparse
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from types import ModuleType
from typing import NoReturn

from cam16_explorer import streams
from cam16_explorer.errors import InputError
from cam16_explorer.starting import quick_start
from cam16_explorer.version import __version__

SUMMARIES = {
    "forward": "give the appearance of colors",
    "inverse": "give the stimulus that has an appearance",
    "match": "give the color that looks the same under other conditions",
    "convert": "give the appearance of every color in a table or palette",
    "diff": "give the differences between the colors of two files, pair by pair",
    "gamut": "give the volume of a gamut, and its overlap with another",
    "picture": "write the pictures that look the same under other conditions",
    "lut": "write a match as a .cube lookup table",
    "score": "score every model against published observers, or against your own",
}


def _module_of(name: str) -> ModuleType:
    """It has add_arguments(parser), and run(arguments), which gives the exit status.

    Only the command that runs is imported, so that none slows another's start. The imports are
    spelled out so that import-linter and packaging tools can follow them.
    """
    match name:
        case "forward":
            from . import forward

            return forward
        case "inverse":
            from . import inverse

            return inverse
        case "match":
            from . import match

            return match
        case "convert":
            from . import convert

            return convert
        case "diff":
            from . import diff

            return diff
        case "gamut":
            from . import gamut

            return gamut
        case "picture":
            from . import picture

            return picture
        case "lut":
            from . import lut

            return lut
        case "score":
            from . import score

            return score
    raise KeyError(name)


def _parser_for(argv: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="cam16",
        description="Color appearance under stated viewing conditions.",
        epilog="Exit status: 0 all done; 1 some color or picture had no result; 2 bad usage or a bad file.",
    )
    parser.add_argument("--version", action="version", version=f"cam16 {__version__}")
    subparsers = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    chosen = next((word for word in argv if word in SUMMARIES), None)
    is_first = chosen is not None and chosen == argv[0]  # Then no help or error lists the others.
    for name, summary in SUMMARIES.items():
        if is_first and name != chosen:
            continue
        subparser = subparsers.add_parser(
            name, help=summary, description=f"{summary.capitalize()}."
        )
        if name == chosen:
            _module_of(name).add_arguments(subparser)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    streams.prepare()
    argv = sys.argv[1:] if argv is None else argv
    with quick_start():
        arguments = _parser_for(argv).parse_args(argv)
    try:
        status: int = _module_of(arguments.command).run(arguments)
        return status
    except InputError as error:
        streams.note(f"cam16: {error}")
        return 2
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        streams.silence(sys.stdout)
        if streams.is_closed_pipe(error):
            return 0
        streams.note(f"cam16: Cannot write the output: {error.strerror}.")
        return 2


def run_and_exit() -> NoReturn:
    """Run the command and end the process at once, without Python's slow unloading of modules."""
    status = main()  # It has closed each file that it wrote, and flushed the output.
    with suppress(OSError):
        sys.stdout.flush()
        sys.stderr.flush()
    os._exit(status)
