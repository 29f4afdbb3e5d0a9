"""The list of formats that results can be written in."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from cam16_explorer import files
from cam16_explorer.analysis.results import Results
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.progress import Report, report_nothing
from cam16_explorer.text.numbers import counted
from cam16_explorer.text.palette_colors import HEX

from . import style_sheets, swatches, tables, tokens, workbook
from .listing import Listing, listing_of_results


class Writer(NamedTuple):
    name: str
    suffix: str
    write: Callable[[Results, Report], Iterator[str] | Iterator[bytes]]
    is_text: bool = True

    def encoded(self, results: Results, report: Report = report_nothing) -> Iterator[bytes]:
        """The file's content, in pieces."""
        return _encoded(self.write(results, report))

    def save(self, results: Results, path: Path, report: Report) -> None:
        with files.replacing(path) as temporary, temporary.open("wb") as file:
            file.writelines(self.encoded(results, report))


class PaletteFormat(NamedTuple):
    """One that holds only names and display colors."""

    name: str
    suffix: str
    write: Callable[[Listing], Iterator[str] | Iterator[bytes]]
    is_plain: bool = False  # whether it holds only opaque sRGB, and so has no notation to choose
    is_text: bool = True

    def content(self, listing: Listing) -> bytes:
        return b"".join(_encoded(self.write(listing)))

    def for_results(self) -> Writer:
        def write(results: Results, report: Report) -> Iterator[str] | Iterator[bytes]:
            return self.write(listing_of_results(results, report))

        return Writer(self.name, self.suffix, write, self.is_text)


def _encoded(pieces: Iterator[str] | Iterator[bytes]) -> Iterator[bytes]:
    for piece in pieces:
        yield piece.encode(errors="replace") if isinstance(piece, str) else piece


PALETTE_FORMATS = {
    "css": PaletteFormat("CSS variables", ".css", style_sheets.write_css),
    "tailwind": PaletteFormat("Tailwind theme", ".tailwind.css", style_sheets.write_tailwind),
    "tokens": PaletteFormat("Design tokens", ".tokens.json", tokens.write_tokens),
    "gpl": PaletteFormat("GIMP palette", ".gpl", swatches.write_gpl, is_plain=True),
    "ase": PaletteFormat(
        "Adobe swatches", ".ase", swatches.write_ase, is_plain=True, is_text=False
    ),
}
WRITERS = {
    "csv": Writer("CSV", ".csv", tables.write_csv),
    "xlsx": Writer("Excel workbook", ".xlsx", workbook.write_xlsx, is_text=False),
    "json": Writer("JSON", ".json", tables.write_json),
    **{key: each.for_results() for key, each in PALETTE_FORMATS.items()},
    "text": Writer("Text", ".txt", tables.write_text),
}
TABLE_FORMATS = tuple(key for key in WRITERS if key not in PALETTE_FORMATS)


def format_for(path: Path) -> str | None:
    """The key of the writer with the longest suffix that ends the file's name."""
    keys = [key for key, writer in WRITERS.items() if path.name.lower().endswith(writer.suffix)]
    return max(keys, key=lambda key: len(WRITERS[key].suffix), default=None)


def fitted_to(key: str, matched: Results) -> tuple[Results, list[str]]:
    """A palette of matches is for use in its gamut, while a table gives them as they are."""
    if key not in PALETTE_FORMATS:
        return matched, []
    results, count = matched.brought_into_gamut()
    if not count:
        return results, []
    gamut = results.gamut.name
    return results, [f"Brought {counted(count, 'color')} into {gamut}, which has no exact match."]


def losses(key: str, results: Results) -> list[str]:
    return color_losses(key, results.display_XYZ, results.notation) + alpha_losses(key, results)


def color_losses(key: str, XYZ: Array, notation: str) -> list[str]:
    """What a palette format cannot carry of these display colors (n, 3), as sentences."""
    if key not in PALETTE_FORMATS:
        return []
    exists = np.isfinite(XYZ).all(axis=1)
    notes = []
    if missing := int((~exists).sum()):
        notes.append(f"Left out {counted(missing, 'color')} without a stimulus.")
    outside = int((exists & ~SRGB.contains(XYZ)).sum())
    if outside and PALETTE_FORMATS[key].is_plain:
        notes.append(f"Clipped {counted(outside, 'color')} to sRGB, and marked so in the name.")
    elif outside and notation == HEX:
        notes.append(f"The nearest hex stands for {counted(outside, 'color')} outside sRGB.")
    elif key == "tokens" and (too_light := int((exists & ~tokens.fits_a_token(XYZ)).sum())):
        notes.append(
            f"Clipped {counted(too_light, 'color')} to the lightness that tokens allow, "
            "and marked so in the description."
        )
    return notes


def alpha_losses(key: str, results: Results) -> list[str]:
    has_alpha = key in PALETTE_FORMATS and not PALETTE_FORMATS[key].is_plain
    translucent = 0 if results.alpha is None else int((results.alpha < 1).sum())
    if has_alpha or not translucent:
        return []
    return [f"This format has no alpha, so that of {counted(translucent, 'color')} is left out."]
