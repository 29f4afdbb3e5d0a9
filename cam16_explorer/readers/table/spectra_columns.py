"""A table whose first column is wavelengths, turned so that each sample is a row."""

import math
import re
from collections.abc import Callable, Iterator
from itertools import islice, pairwise

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import check_count
from cam16_explorer.text.numbers import quoted

from .columns import TOO_NARROW, find_layouts, is_spectrum, wavelength
from .grid import Row, Table, as_number

_NOT_REFLECTANCE = re.compile(r"\babs(orbance)?\b|radiance|emission|\bK/S\b", re.IGNORECASE)
_UNIT = re.compile(r"\s*(%\s*[RT]|[RT]\s*\(?%\)?)\s*")
_MOST_BANDS = 2400


def turned(top: list[Row], rows_after: Callable[[int], Iterator[Row]]) -> Table | None:
    """None if the top rows are not such a table."""
    bands = [wavelength(cells[0]) if len(cells) > 1 else None for _, cells in top]
    first = next((i for i, nm in enumerate(bands) if nm), len(top))
    run = bands[first : first + 7]
    steps = {round(b - a, 1) for a, b in pairwise(run) if a and b}
    if len(run) < 7 or not all(run) or not (0 < min(steps) <= max(steps) <= 50 or max(steps) < 0):
        return None
    titles, header = ([[], [], *(cells if len(cells) > 1 else [] for _, cells in top[:first])])[-2:]
    # Under a header such as "id, X, Y, Z", numbers from 380 up are only sample numbers.
    if find_layouts(header).keys() - {"spectra"}:
        return None
    if all(math.isnan(as_number(cells[1])) for _, cells in top[first : first + 7]):
        return None  # Another separator is the right one.
    rows_below = islice(rows_after(top[first][0] - 1), 100_000)
    body = [cells for _, cells in rows_below if 340 <= (wavelength(cells[0]) or 0) <= 830]
    if not is_spectrum([wavelength(cells[0]) or 0 for cells in body]):
        if header and re.search("nm|wave", header[0], re.IGNORECASE):
            raise InputError(TOO_NARROW)
        return None
    if other := next(filter(_NOT_REFLECTANCE.search, header), None):
        raise InputError(f"The column {quoted(other)} is not reflectance or transmittance.")
    body = body[:: math.ceil(len(body) / _MOST_BANDS)]
    width = max(map(len, body))
    check_count(width - 1)
    titles, header = (cells + [""] * (width - len(cells)) for cells in (titles, header))
    wavelengths = [cells[0] for cells in body]

    def rows() -> Iterator[Row]:
        for i in range(1, width):
            values = [cells[i] if i < len(cells) else "" for cells in body]
            # Some instruments give each sample a column of wavelengths, with its name above that.
            if "".join(values).strip() and values != wavelengths:
                named_above = _UNIT.fullmatch(header[i]) and (titles[i] or titles[i - 1])
                yield i + 1, [named_above or header[i], *values]

    percent = {"SPECTRAL_NORM": "100"} if any(map(_says_percent, header)) else {}
    kind = "a table with samples in columns"
    return Table(kind, ["name", *wavelengths], rows, "column", keywords=percent)


def _says_percent(cell: str) -> bool:
    """As a unit, and not within a name such as "cyan 50%"."""
    return bool(_UNIT.fullmatch(cell) or re.search(r"[(\[]%[RT]?[)\]]|\s%[RT]\b", cell))
