"""CSV, TSV and pasted cells: find the separator, the header, and which way spectra run."""

import csv
import math
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice, pairwise

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_line_count, lines_of
from cam16_explorer.readers.table import light_meter, spectra_columns
from cam16_explorer.readers.table.calibration import light_in_titles
from cam16_explorer.readers.table.columns import Layout, find_layouts, offers_numbers
from cam16_explorer.readers.table.grid import Row, Table, as_number
from cam16_explorer.readers.table.interpret import interpret
from cam16_explorer.readers.table.spectrum_kind import said_by

from . import color_list

_SEPARATORS = ("\t", ";", ",", "|", " ")
_KIND = "a table"
_TOP_ROWS = 120
_MOST_LINES_IN_A_CELL = 20
_NOT_RGB = re.compile(r"\b(L\*?a\*?b|LCh|XYZ|HS[LVB])\b", re.IGNORECASE)


def recognizes(source: Source) -> bool:
    return bool(source.text)


def read(source: Source) -> Imported:
    text = source.text
    # The first rows, as each separator would divide them.
    tops = {}
    for separator in _SEPARATORS:
        tops[separator] = list(islice(_rows(text[:2_000_000], separator), _TOP_ROWS))

    for separator, top in tops.items():
        if light_meter.is_from_meter(top):
            table = light_meter.meter_table(islice(_rows(text, separator, after=0), 100_000))
            if table is not None:
                return interpret(table, source)
    for separator, top in tops.items():
        table = spectra_columns.turned(top, rows_after=partial(_rows, text, separator))
        if table is not None:
            return interpret(table, source)
    # Numbers before color text, or a title such as "Color" would pass for a header.
    for separator, top in tops.items():
        for line, cells in top:
            if offers_numbers(cells):
                return interpret(_table(text, separator, cells, line), source)
    for separator, top in tops.items():
        for (line, cells), (_, below) in pairwise(top):
            if _heads_color_text(cells, below):
                return interpret(_table(text, separator, cells, line), source)
    is_explained = source.choices.space or source.choices.columns
    if not is_explained and color_list.recognizes(source):
        return color_list.read(source)
    return _read_unnamed(source, tops)


def _rows(text: str, separator: str, after: int | None = None) -> Iterator[Row]:
    """The rows below line `after` that hold anything.

    Without `after` the separator is only being tried, and a quotation that it leaves open is no error.
    """
    lines = lines_of(text)
    if separator == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    # A quoted cell may hold line ends, so a row has a first line and a last.
    first_line = 0
    last_line = 0
    try:
        for cells in reader:
            first_line = last_line + 1
            last_line = reader.line_num
            if last_line - first_line > _MOST_LINES_IN_A_CELL:
                raise csv.Error
            is_wanted = after is None or first_line > after
            if is_wanted and "".join(cells).strip():
                yield first_line, cells
    except csv.Error:
        if after is not None:
            raise InputError(f"A quotation mark near line {first_line} is never closed.") from None


def _heads_color_text(cells: list[str], below: list[str]) -> bool:
    # With one column there is no separator to be sure of, and the list reader does better.
    if len(cells) < 2 or len(below) < 2:
        return False
    holds_hex = any(re.match(r"\s*#[0-9a-fA-F]{3}", cell) for cell in cells)
    return "text" in find_layouts(cells) and not holds_hex


def _table(text: str, separator: str, header: list[str], header_line: int) -> Table:
    """The table below `header_line`, which is 0 if the numbers start the file."""
    header = [cell.strip() for cell in header]
    start = 0
    for _ in range(header_line):
        start = text.find("\n", start) + 1
    check_line_count(text, start)
    separator_outside_parentheses = re.compile(re.escape(separator) + r"(?![^(]{0,200}\))")

    def rows() -> Iterator[Row]:
        for number, cells in _rows(text, separator, after=header_line):
            if len(header) < len(cells) < len(header) + 20 and "(" in "".join(cells):
                # An unquoted rgb(1, 2, 3) is one cell.
                cells = separator_outside_parentheses.split(separator.join(cells))
            is_comment = cells[0].startswith("# ")
            repeats_header = header_line > 0 and cells == header
            if not is_comment and not repeats_header:
                yield number, cells

    titles_and_header = text[: min(start, 20_000)].rstrip("\n")
    titles = titles_and_header.rpartition("\n")[0]
    return Table(
        kind=_KIND,
        header=header,
        rows=rows,
        keywords=light_in_titles(titles),
        whole_rows=separator == " ",
        spectra_are=said_by(titles_and_header),
    )


def _read_unnamed(source: Source, tops: dict[str, list[Row]]) -> Imported:
    """No header says what the columns are: take the separator that gives the most numbers."""

    def data_rows(separator: str) -> int:
        if source.choices.columns is not None:
            return sum(len(cells) > 1 for _, cells in tops[separator])
        return sum(len(_numeric_columns(cells)) >= 3 for _, cells in tops[separator])

    separator = max(tops, key=data_rows)
    top = [cells for _, cells in tops[separator]]
    first = _first_data_row(source, top)
    first_line, first_cells = tops[separator][first]

    above = top[first - 1] if first > 0 else []
    if len(above) == len(first_cells) and all(above[1:3]):
        header = above
        guess = None
    else:
        header = [""] * len(first_cells)
        guess = _guess_RGB(titles=top[:first], rows=top[first:])
    return interpret(_table(source.text, separator, header, first_line - 1), source, guess)


def _numeric_columns(cells: list[str]) -> list[int]:
    return [column for column, cell in enumerate(cells[:1000]) if not math.isnan(as_number(cell))]


def _first_data_row(source: Source, top: list[list[str]]) -> int:
    """The index of the first row that is neither a title nor a header."""
    for index, cells in enumerate(top):
        if len(_numeric_columns(cells)) >= 3:
            return index
    if source.choices.columns and len(top) > 1:
        starts_with_hex = any("#" in cell for cell in top[0])
        return 0 if starts_with_hex else 1
    space = re.match(r"[^\n]{0,200}?\b(XYZ|xyY|Lab|LCh)\b", source.head)
    if space:
        raise InputError(
            f"No colors were found. Give each number of {space[1]} a column of its own, "
            f"or write {space[1]} before the three numbers."
        )
    raise InputError(
        "No colors were found. The file is not a table, a palette or a list that can be read."
    )


def _guess_RGB(titles: list[list[str]], rows: list[list[str]]) -> Layout | None:
    """Three columns of whole numbers from 0 to 255 are RGB, unless a title names another space."""
    columns = _numeric_columns(rows[0])
    if len(columns) != 3 or any(_NOT_RGB.search(" ".join(cells)) for cells in titles):
        return None
    for cells in rows:
        values = [cells[column].strip() for column in columns if column < len(cells)]
        if not all(value.isdecimal() and len(value) <= 3 and int(value) <= 255 for value in values):
            return None
    return Layout("RGB", tuple(columns))
