"""A table whose first column is wavelengths, turned so that each sample is a row."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice, pairwise

from cam16_explorer.colorimetry.spectra import TOO_NARROW
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import check_count
from cam16_explorer.text.numbers import quoted

from .columns import find_layouts, is_spectrum, is_surely_text, wavelength
from .grid import Row, Spectra, Table, as_number
from .labels import says_wavelength
from .spectrum_kind import said_by, said_by_labels

_NOT_REFLECTANCE = re.compile(r"\babs(orbance)?\b|\bK/S\b", re.IGNORECASE)
_UNIT = re.compile(r"\s*(%\s*[RT]|[RT]\s*\(?%\)?)\s*")  # "%R" or "T (%)", and nothing else
VISIBLE_AND_NEAR = (340, 830)  # nm; the rest of a spectrum is not read
_MOST_BANDS = 2400
_ROWS_TO_JUDGE = 7


def turned(top: list[Row], rows_after: Callable[[int], Iterator[Row]]) -> Table | None:
    """The table with a row for each sample, or None if its first column is not wavelengths.

    `top` is the file's first rows, and `rows_after` gives all the rows below a line.
    """
    first = _first_band(top)
    if first is None:
        return None
    header = _heading(top, first - 1)
    # Under a header such as "id, X, Y, Z", numbers from 380 up are only sample numbers.
    has_triples = any(space not in ("spectra", "text") for space in find_layouts(header))
    if has_triples or any(map(is_surely_text, header)):
        return None
    if all(math.isnan(as_number(cells[1])) for _, cells in top[first : first + _ROWS_TO_JUDGE]):
        return None  # Another separator is the right one.

    first_line, _ = top[first]
    body = []
    bands = []
    shortest, longest = VISIBLE_AND_NEAR
    for _, cells in islice(rows_after(first_line - 1), 100_000):
        nm = wavelength(cells[0])
        if nm is not None and shortest <= nm <= longest:
            body.append(cells)
            bands.append(nm)
    if not is_spectrum(bands):
        if header and says_wavelength(header[0]):
            raise InputError(TOO_NARROW)
        return None
    for label in header:
        if _NOT_REFLECTANCE.search(label):
            raise InputError(
                f"The column {quoted(label)} is not reflectance, transmittance or emission."
            )
    stride = math.ceil(len(body) / _MOST_BANDS)
    titles = _heading(top, first - 2)
    table = transposed(body[::stride], header, titles)
    above = "\n".join(" ".join(cells) for _, cells in top[:first])
    said = _said_over(body, header) or _said_over(body, titles) or said_by(above)
    return replace(table, spectra_are=said)


def _said_over(body: list[list[str]], labels: list[str]) -> Spectra | None:
    """What a row of labels says of the columns that hold spectra."""
    middle = body[len(body) // 2]
    over_values = [
        label
        for label, cell in zip(labels[1:], middle[1:], strict=False)
        if not math.isnan(as_number(cell)) and cell != middle[0]
    ]
    return said_by_labels(over_values)


def _first_band(top: list[Row]) -> int | None:
    """The index of the row where a steady run of wavelengths starts, if there is such a run."""
    bands = [wavelength(cells[0]) if len(cells) > 1 else None for _, cells in top]
    indexes = [index for index, nm in enumerate(bands) if nm is not None]
    if not indexes:
        return None
    first = indexes[0]
    run = [nm for nm in bands[first : first + _ROWS_TO_JUDGE] if nm is not None]
    if len(run) < _ROWS_TO_JUDGE:
        return None
    steps = [round(after - before, 1) for before, after in pairwise(run)]
    rises = all(0 < step <= 50 for step in steps)
    falls = all(step < 0 for step in steps)
    return first if rises or falls else None


def _heading(top: list[Row], index: int) -> list[str]:
    """The cells of a row above the numbers. A row of one cell is a title, and heads no column."""
    if index < 0:
        return []
    _, cells = top[index]
    return cells if len(cells) > 1 else []


def transposed(body: list[list[str]], header: list[str], titles: list[str]) -> Table:
    """`body` has a row for each wavelength. `titles` is the row above the header."""
    width = max(len(cells) for cells in body)
    check_count(width - 1)
    titles = titles + [""] * (width - len(titles))
    header = header + [""] * (width - len(header))
    wavelengths = [cells[0] for cells in body]

    def name_of(column: int) -> str:
        # Some instruments give each sample a column of wavelengths, with its name above that.
        if _UNIT.fullmatch(header[column]):
            for title in (titles[column], titles[column - 1]):
                if title:
                    return title
        return header[column]

    def rows() -> Iterator[Row]:
        for column in range(1, width):
            values = [cells[column] if column < len(cells) else "" for cells in body]
            if "".join(values).strip() and values != wavelengths:
                yield column + 1, [name_of(column), *values]

    keywords = {}
    if any(_says_percent(label) for label in header):
        keywords["SPECTRAL_NORM"] = "100"
    return Table(
        kind="a table with samples in columns",
        header=["name", *wavelengths],
        rows=rows,
        unit="column",
        keywords=keywords,
    )


def _says_percent(cell: str) -> bool:
    """Whether a header has percent as its unit, and not within a name such as "cyan 50%"."""
    return bool(_UNIT.fullmatch(cell) or re.search(r"[(\[]%[RT]?[)\]]|\s%[RT]\b", cell))
