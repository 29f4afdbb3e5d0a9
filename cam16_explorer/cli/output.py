"""Send results to standard output or a file, and notes to standard error."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from cam16_explorer import files
from cam16_explorer.analysis.results import Results
from cam16_explorer.errors import InputError
from cam16_explorer.writers.registry import WRITERS, format_for, losses
from cam16_explorer.writers.tables import Progress

_LONG_WORK = 20_000  # rows


def add_output_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--format", type=str.lower, choices=WRITERS, help="default: text")
    parser.add_argument("-o", "--output", metavar="OUT", type=Path, help="write to this file")


def note(*lines: str) -> None:
    sys.stderr.writelines(f"{line}\n" for line in lines)


def output_format(arguments: Namespace) -> str:
    """The key of the writer that --format, or else the name of the output, asks for."""
    if arguments.format:
        return str(arguments.format)
    if arguments.output is None:
        return "text"
    key = format_for(arguments.output)
    if key is None:
        suffixes = ", ".join(writer.suffix for writer in WRITERS.values())
        raise InputError(f"Give --format, or an output name that ends in one of {suffixes}.")
    return key


@contextmanager
def _progress(total: int) -> Iterator[Progress]:
    if total < _LONG_WORK or not sys.stderr.isatty():
        yield lambda rows: None
        return
    from tqdm import tqdm  # Only long work at a terminal pays for the import.

    with tqdm(total=total, unit=" colors", unit_scale=True, leave=False) as bar:
        yield bar.update


def emit(results: Results, arguments: Namespace) -> None:
    """Write the results in the format and to the place that the arguments ask for."""
    key = output_format(arguments)
    with _progress(len(results)) as progress:
        pieces = WRITERS[key].write(results, progress)
        if arguments.output is None:
            sys.stdout.writelines(pieces)
            sys.stdout.flush()
        else:
            files.write_text(arguments.output, pieces)
    note(*losses(key, results))
