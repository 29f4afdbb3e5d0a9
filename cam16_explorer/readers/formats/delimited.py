"""CSV, TSV and pasted cells: find the separator, the header, and which way spectra run."""

import csv
import math
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice, pairwise

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_line_count, lines_of
from cam16_explorer.readers.table import spectra_columns
from cam16_explorer.readers.table.calibration import light_in_titles
from cam16_explorer.readers.table.columns import Layout, find_layouts
from cam16_explorer.readers.table.grid import Row, Table, as_number
from cam16_explorer.readers.table.interpret import interpret

from . import color_list

_SEPARATORS = ("\t", ";", ",", "|", " ")
_KIND = "a table"
_TOP_ROWS = 120


def recognizes(source: Source) -> bool:
    return bool(source.text)


def read(source: Source) -> Imported:
    text = source.text
    tops = {each: list(islice(_rows(text[:2_000_000], each), _TOP_ROWS)) for each in _SEPARATORS}
    for separator, top in tops.items():
        if (table := spectra_columns.turned(top, partial(_rows, text, separator))) is not None:
            return interpret(table, source)
    # Numbers before color text, or a title such as "Color" would pass for a header.
    for wanted in ("numbers", "text"):
        for separator, top in tops.items():
            for (line, cells), (_, below) in pairwise([*top, (0, [])]):
                if _is_header(cells, below, wanted):
                    return interpret(_table(text, separator, cells, line), source)
    explained = source.choices.space or source.choices.columns
    if not explained and color_list.recognizes(source):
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
    line = previous = 0
    try:
        for cells in reader:
            line, previous = previous + 1, reader.line_num
            if previous - line > 20:
                raise csv.Error
            if line > (after or 0) and "".join(cells).strip():
                yield line, cells
    except csv.Error:
        if after is not None:
            raise InputError(f"A quotation mark near line {line} is never closed.") from None


def _is_header(cells: list[str], below: list[str], wanted: str) -> bool:
    layouts = find_layouts(cells)
    if wanted == "numbers":
        return bool(layouts.keys() - {"text"})
    # With one column there is no separator to be sure of, and the list reader does better.
    return (
        "text" in layouts
        and len(cells) > 1
        and len(below) > 1
        and not any(re.match(r"\s*#[0-9a-fA-F]{3}", cell) for cell in cells)
    )


def _table(text: str, separator: str, header: list[str], line: int) -> Table:
    header = [cell.strip() for cell in header]
    start = 0
    for _ in range(line):
        start = text.find("\n", start) + 1
    check_line_count(text, start)

    def rows() -> Iterator[Row]:
        for number, cells in _rows(text, separator, line):
            if len(header) < len(cells) < len(header) + 20 and "(" in "".join(cells):
                # An unquoted rgb(1, 2, 3) is one cell.
                whole = rf"{re.escape(separator)}(?![^(]{{0,200}}\))"
                cells = re.split(whole, separator.join(cells))
            if not cells[0].startswith("# ") and (line == 0 or cells != header):
                yield number, cells

    keywords = light_in_titles(text[: min(start, 20_000)].rstrip("\n").rpartition("\n")[0])
    return Table(_KIND, header, rows, keywords=keywords, whole_rows=separator == " ")


def _read_unnamed(source: Source, tops: dict[str, list[Row]]) -> Imported:
    """No header says what the columns are: take the separator that gives the most numbers."""

    def numeric(cells: list[str]) -> tuple[int, ...]:
        return tuple(i for i, cell in enumerate(cells[:1000]) if not math.isnan(as_number(cell)))

    def is_data(cells: list[str]) -> bool:
        return len(numeric(cells)) >= 3 or (source.choices.columns is not None and len(cells) > 1)

    separator = max(tops, key=lambda each: sum(is_data(cells) for _, cells in tops[each]))
    top = tops[separator]
    first = next((i for i, (_, cells) in enumerate(top) if len(numeric(cells)) >= 3), None)
    if first is None and source.choices.columns and len(top) > 1:
        first = int(not any("#" in cell for cell in top[0][1]))
    if first is None:
        if space := re.match(r"[^\n]{0,200}?\b(XYZ|xyY|Lab|LCh)\b", source.head):
            raise InputError(
                f"No colors were found. Give each number of {space[1]} a column of its own, "
                f"or write {space[1]} before the three numbers."
            )
        raise InputError(
            "No colors were found. The file is not a table, a palette or a list that can be read."
        )
    line, cells = top[first]
    named = first > 0 and len(top[first - 1][1]) == len(cells) and all(top[first - 1][1][1:3])
    table = _table(
        source.text, separator, top[first - 1][1] if named else [""] * len(cells), line - 1
    )
    columns = numeric(cells)
    values = [cells[i].strip() for _, cells in top[first:] for i in columns if i < len(cells)]
    is_RGB = all(value.isdecimal() and len(value) < 4 and int(value) < 256 for value in values)
    titles = " ".join(cell for _, cells in top[:first] for cell in cells)
    is_RGB &= not re.search(r"\b(L\*?a\*?b|LCh|XYZ|HS[LVB])\b", titles, re.IGNORECASE)
    guess = Layout("RGB", columns) if is_RGB and len(columns) == 3 and not named else None
    return interpret(table, source, guess)
