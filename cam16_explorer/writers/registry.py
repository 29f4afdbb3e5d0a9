"""The list of formats that results can be written in."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from cam16_explorer.analysis.results import Results
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.text.numbers import counted

from . import palettes, tables


class Writer(NamedTuple):
    name: str
    suffix: str
    write: Callable[[Results, tables.Progress], Iterator[str]]

    def text(self, results: Results) -> str:
        return "".join(self.write(results, lambda rows: None))


WRITERS = {
    "csv": Writer("CSV", ".csv", tables.write_csv),
    "tokens": Writer("Design tokens", ".tokens.json", palettes.write_tokens),
    "json": Writer("JSON", ".json", tables.write_json),
    "gpl": Writer("GIMP palette", ".gpl", palettes.write_gpl),
    "css": Writer("CSS variables", ".css", palettes.write_css),
    "text": Writer("Text", ".txt", tables.write_text),
}


def format_for(path: Path) -> str | None:
    """The key of the first writer whose suffix ends the file's name."""
    for key, writer in WRITERS.items():
        if path.name.lower().endswith(writer.suffix):
            return key
    return None


def losses(key: str, results: Results) -> list[str]:
    """What a palette format cannot carry, as sentences for the user."""
    if key not in ("gpl", "css", "tokens"):
        return []
    exists = np.isfinite(results.XYZ).all(axis=1)
    notes = []
    missing = int((~exists).sum())
    if missing:
        notes.append(f"Left out {counted(missing, 'color')} without a stimulus.")
    if key == "gpl":
        clipped = int((exists & ~SRGB.contains(results.display_XYZ)).sum())
        if clipped:
            notes.append(f"Clipped {counted(clipped, 'color')} to sRGB, and marked so in the name.")
    return notes
