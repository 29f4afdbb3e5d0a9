"""Find a table's column of wavelengths from the shape of its numbers, and the headings above it."""

import re
from itertools import pairwise
from typing import NamedTuple

from .columns import find_layouts, is_surely_text
from .grid import Row
from .labels import says_percent, says_row_number, says_wavelength, words_of
from .splitting import NUMBER, Splitting, as_header

_ROWS_TO_JUDGE = 7
_COLUMNS_TO_TRY = 8
_MOST_HEADINGS = 3
_BAND = re.compile(r"\s*(?:R|nm)?(\d+(?:[.,]\d*)?(?:e[-+]?\d+)?) ?(?:nm)?\s*", re.IGNORECASE)
_MICROMETERS = re.compile(r"[µμ]m|\bum\b|micro", re.IGNORECASE)
_ANGSTROMS = re.compile(r"Å|ngstr[oö]m", re.IGNORECASE)
_QUANTITY = re.compile(r"[rt]?|refl\w*|transm\w*|counts|a u|abs|nm")


class WavelengthColumn(NamedTuple):
    column: int
    first_line: int  # that of the first wavelength
    headings: list[list[str]]  # the rows of labels above it, with the nearest first
    heading_line: int  # where they start; what is above that is titles
    nm_per_unit: float

    def nanometers(self, cell: str) -> float | None:
        number = _number_in(cell)
        return None if number is None else round(number * self.nm_per_unit, 6)

    def labels(self, column: int) -> list[str]:
        """What the headings have above a column, with the nearest first."""
        return [cells[column] for cells in self.headings if column < len(cells) and cells[column]]

    def label(self, column: int) -> str:
        """All of those as one text, from the top down."""
        return " ".join(reversed(self.labels(column)))


def is_unit(label: str) -> bool:
    """Whether a label, such as "%R" or "[counts]", gives only a unit or a quantity."""
    in_brackets = re.fullmatch(r"[(\[].*[)\]]", label.strip())
    is_bare_letter = label.strip().isalpha() and len(label.strip()) == 1
    is_quantity = _QUANTITY.fullmatch(words_of(label)) and (label.isascii() or says_percent(label))
    return bool(in_brackets or (is_quantity and not is_bare_letter))


def _number_in(cell: str) -> float | None:
    band = _BAND.fullmatch(cell[:40])
    return float(band[1].replace(",", ".")) if band else None


def find_wavelengths(splitting: Splitting) -> WavelengthColumn | None:
    """A column that is labeled as wavelengths goes before one that only looks like them."""
    tried = (_as_wavelengths(splitting, column) for column in range(_COLUMNS_TO_TRY))
    found = [each for each in tried if each is not None]
    labeled = [each for each in found if says_wavelength(" ".join(each.labels(each.column)))]
    if labeled:
        return labeled[0]
    # Without a label, they stand first, or after a column of row numbers or names.
    if found and found[0].column < 2:
        return found[0]
    return None


def _as_wavelengths(splitting: Splitting, column: int) -> WavelengthColumn | None:
    top = splitting.top
    numbers = [
        _number_in(cells[column]) if len(cells) > max(column, 1) else None for _, cells in top
    ]
    first = _start_of_run(numbers)
    if first is None:
        return None
    headings = _headings(top[:first], len(top[first][1]), column, splitting.separator)
    found = WavelengthColumn(
        column=column,
        first_line=top[first][0],
        headings=[cells for _, cells in headings],
        heading_line=headings[-1][0] if headings else top[first][0],
        nm_per_unit=1,
    )
    run = [number for number in numbers[first:] if number is not None]
    label = " ".join(found.labels(column))
    if says_wavelength(label) or _MICROMETERS.search(label):
        return found._replace(nm_per_unit=_nm_per_unit(label, run))
    # Libraries of minerals and plants have micrometers, and say so only in their titles.
    titles = splitting.text_above(found.first_line)
    is_named_above = says_wavelength(titles) or _MICROMETERS.search(titles)
    if column == 0 and is_named_above and len(set(run)) == len(run) and 0.1 < min(run) < 0.45:
        return found._replace(nm_per_unit=1000)
    if not 100 <= run[0] <= 3000 or says_row_number(label):
        return None
    # Under "id, X, Y, Z", numbers from 380 up are only those of the samples.
    counts_rows = all(abs(after - before) == 1 for before, after in pairwise(run[:_ROWS_TO_JUDGE]))
    for header in found.headings:
        layouts = find_layouts(header).values()
        is_a_channel = any(column in layout.columns for layout in layouts)
        if is_a_channel or any(map(is_surely_text, header)) or (layouts and counts_rows):
            return None
    return found


def _start_of_run(numbers: list[float | None]) -> int | None:
    """The index where numbers start to rise or to fall steadily. In long tables they repeat."""
    for first in range(len(numbers) - _ROWS_TO_JUDGE + 1):
        run = [number for number in numbers[first : first + _ROWS_TO_JUDGE] if number is not None]
        if len(run) < _ROWS_TO_JUDGE - 1 or numbers[first] is None:
            continue
        steps = [after - before for before, after in pairwise(run)]
        is_steady = min(steps) >= 0 or max(steps) <= 0
        if is_steady and max(map(abs, steps)) <= max(run) / 4:
            return first
        if None not in numbers[max(first - _ROWS_TO_JUDGE, 0) : first] and first >= _ROWS_TO_JUDGE:
            return None  # The column has had numbers for a while, and they are not in order.
    return None


def _nm_per_unit(label: str, run: list[float]) -> float:
    if _MICROMETERS.search(label) or (max(run) < 30 and "nm" not in words_of(label).split()):
        return 1000
    return 0.1 if _ANGSTROMS.search(label) else 1


def _headings(above: list[Row], width: int, column: int, separator: str) -> list[Row]:
    """The rows that label the columns. One of units may have another above it."""
    headings: list[Row] = []
    for line, written in reversed(above):
        cells = as_header(written, separator)
        if not re.search(r"[\w%]", "".join(cells)):
            continue  # a rule
        is_one_short = len(cells) > 1 and len(cells) == width - 1
        if is_one_short and column == 1 and says_wavelength(cells[0]):
            cells = ["", *cells]  # R gives its column of row names no label.
        if not _is_heading(cells, width, column, separator):
            break
        headings.append((line, cells))
        has_units = any(is_unit(cell) for cell in cells[column + 1 :] if cell)
        if not has_units or len(headings) == _MOST_HEADINGS:
            break
    return headings


def _is_heading(cells: list[str], width: int, column: int, separator: str) -> bool:
    """A title, or a fact such as "Date: 2024", heads no column."""
    if len(cells) <= max(column, 1) or (separator == " " and len(cells) != width):
        return False
    label = cells[column]
    if any(cell.endswith(":") for cell in cells[: column + 1]):
        return False
    if says_wavelength(label):
        return True
    is_fact = width == 2 and label and re.match(r"[-\d]", cells[1])
    return not is_fact and not NUMBER.fullmatch(label)
