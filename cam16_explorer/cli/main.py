"""The cam16 command: its arguments, and its exit status."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from cam16_explorer.appearance.matching import HOLDS
from cam16_explorer.errors import InputError
from cam16_explorer.text import conditions
from cam16_explorer.version import __version__
from cam16_explorer.writers.registry import WRITERS

from . import colors


def parser() -> argparse.ArgumentParser:
    main = argparse.ArgumentParser(
        prog="cam16",
        description="Color appearance under stated viewing conditions.",
        epilog="Exit status: 0 all done; 1 some color had no result; 2 bad usage or a bad file.",
    )
    main.add_argument("--version", action="version", version=f"cam16 {__version__}")
    commands = main.add_subparsers(dest="command", required=True)

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary.capitalize() + ".")
        sub.add_argument("--format", type=str.lower, choices=WRITERS, help="default: text")
        sub.add_argument("-o", "--output", metavar="OUT", type=Path, help="write to this file")
        return sub

    forward = command("forward", "give the appearance of colors")
    forward.add_argument("colors", nargs="+", metavar="COLOR", help='"#3366cc", "XYZ 17 15 59"')
    conditions.add_arguments(forward)

    inverse = command("inverse", "give the stimulus that has an appearance")
    inverse.add_argument("correlates", nargs="+", metavar="NAME=N", help="J=50 C=40 h=270")
    conditions.add_arguments(inverse)

    match = command("match", "give the color that looks the same under other conditions")
    match.add_argument("colors", nargs="+", metavar="COLOR")
    match.add_argument("--from", dest="source", metavar="PRESET", required=True)
    match.add_argument("--to", dest="target", metavar="PRESET", required=True)
    match.add_argument("--hold", choices=HOLDS, default="JCh", help="default: JCh")
    conditions.add_model_arguments(match)

    convert = command("convert", "give the appearance of every color in a table or palette")
    convert.add_argument("file", metavar="FILE", help="any known format; - is standard input")
    convert.add_argument("--to", dest="target", metavar="PRESET", help="write the matches there")
    convert.add_argument("--hold", choices=HOLDS, help="with --to; default: JCh")
    reading = convert.add_argument_group("how to read the file, where it does not say")
    reading.add_argument("--space", help="XYZ, xyY, Lab, LCh, RGB, text, spectra, JCh, QMH, ...")
    reading.add_argument("--columns", metavar="A,B,C", help="by header, or by number from 1")
    reading.add_argument("--names", metavar="COLUMN", help="the column of names")
    reading.add_argument("--scale", metavar="N", help="the value of white: 1, 100, 255, ...")
    reading.add_argument("--file-white", metavar="W", help="the white of the measurements")
    reading.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook")
    conditions.add_arguments(convert)
    return main


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # On Windows a pipe would get a legacy encoding, which cannot hold every name.
            stream.reconfigure(encoding="utf-8", errors="replace")
    arguments = parser().parse_args(argv)
    try:
        if arguments.command == "convert":
            from .convert import convert  # The readers would slow every other command's start.

            return convert(arguments)
        commands = {"forward": colors.forward, "inverse": colors.inverse, "match": colors.match}
        return commands[arguments.command](arguments)
    except InputError as error:
        print(f"cam16: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        # Python would fail once more, flushing the same stream at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return 0
        print(f"cam16: Cannot write the output: {error.strerror}.", file=sys.stderr)
        return 2
