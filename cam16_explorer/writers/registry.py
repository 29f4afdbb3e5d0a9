"""The list of formats that results can be written in."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from cam16_explorer import files
from cam16_explorer.analysis.results import Results
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.progress import Report, report_nothing
from cam16_explorer.text.numbers import counted

from . import palettes, tables, workbook


class Writer(NamedTuple):
    name: str
    suffix: str
    write: Callable[[Results, Report], Iterator[str] | Iterator[bytes]]
    is_text: bool = True

    def encoded(self, results: Results, report: Report = report_nothing) -> Iterator[bytes]:
        """The file's content, in pieces."""
        for piece in self.write(results, report):
            yield piece.encode(errors="replace") if isinstance(piece, str) else piece

    def text(self, results: Results) -> str:
        return b"".join(self.encoded(results)).decode()

    def save(self, results: Results, path: Path, report: Report) -> None:
        with files.replacing(path) as temporary, temporary.open("wb") as file:
            file.writelines(self.encoded(results, report))


WRITERS = {
    "csv": Writer("CSV", ".csv", tables.write_csv),
    "xlsx": Writer("Excel workbook", ".xlsx", workbook.write_xlsx, is_text=False),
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
    if key == "tokens":
        too_light = int((exists & ~palettes.fits_a_token(results.display_XYZ)).sum())
        if too_light:
            notes.append(
                f"Clipped {counted(too_light, 'color')} to the lightness that tokens allow, "
                "and marked so in the description."
            )
    return notes
