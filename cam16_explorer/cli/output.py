"""Send results to standard output or a file, and notes to standard error."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from cam16_explorer import files
from cam16_explorer.analysis.results import Results
from cam16_explorer.errors import InputError
from cam16_explorer.writers.registry import WRITERS, format_for, losses
from cam16_explorer.writers.tables import Progress

_LONG_WORK = 20_000  # rows


def note(*lines: str) -> None:
    sys.stderr.writelines(f"{line}\n" for line in lines)


def output_format(arguments: Namespace) -> str:
    if arguments.format or arguments.output is None:
        return str(arguments.format or "text")
    if (key := format_for(arguments.output)) is None:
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
    key = output_format(arguments)
    with _progress(len(results)) as progress:
        pieces = WRITERS[key].write(results, progress)
        if arguments.output is None:
            sys.stdout.writelines(pieces)
            sys.stdout.flush()
        else:
            files.write_text(arguments.output, pieces)
    note(*losses(key, results))
