"""CSV, TSV, pasted cells and spectrometers' text. Its shape decides what it is, before any name."""

import re

from cam16_explorer.errors import InputError
from cam16_explorer.readers import color_list
from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.table import sample_rows
from cam16_explorer.readers.table.columns import guess_RGB
from cam16_explorer.readers.table.interpret import interpret
from cam16_explorer.readers.table.light_meter import meter_table
from cam16_explorer.readers.table.sample_rows import numeric_columns
from cam16_explorer.readers.table.spectra_columns import spectra_in_columns
from cam16_explorer.readers.table.splitting import Splitting, splittings_of, with_words_joined

# In order. Numbers go before color text, or a title such as "Color" would pass for a header.
_SHAPES = (
    meter_table,
    spectra_in_columns,
    sample_rows.with_numbers_header,
    sample_rows.with_symbols_down_the_side,
    sample_rows.with_text_header,
)
_NOT_RGB = re.compile(r"\b(L\*?a\*?b|LCh|XYZ|HS[LVB]|CMY|BGR)\b", re.IGNORECASE)


def read(source: Source) -> Imported:
    splittings = splittings_of(source)
    for as_table in _SHAPES:
        for splitting in splittings:
            if table := as_table(splitting):
                return interpret(table, source)
    if found := sample_rows.with_column_of_hex(splittings[0]):
        table, layout = found
        return interpret(table, source, guess=layout)
    is_explained = source.choices.space or source.choices.columns
    if not is_explained and color_list.recognizes(source):
        return color_list.read(source)
    for splitting in splittings:  # Reading a table that has no numbers says what is wrong with it.
        if table := sample_rows.with_numbers_header(splitting, needs_numbers=False):
            return interpret(table, source)
    return _read_unnamed(source, splittings)


def _read_unnamed(source: Source, splittings: list[Splitting]) -> Imported:
    """No header says what the columns are: take the separator that gives the most numbers."""

    def data_rows(splitting: Splitting) -> int:
        if source.choices.columns is not None:
            return sum(len(cells) > 1 for _, cells in splitting.top)
        return sum(len(numeric_columns(cells)) >= 3 for _, cells in splitting.top)

    splitting = max(splittings, key=data_rows)
    top = [cells for _, cells in splitting.top]
    first = _first_data_row(source, top)
    above = top[first - 1] if first > 0 else []
    if len(above) == len(top[first]) and all(above[1:3]):
        return interpret(sample_rows.table_under(splitting, first - 1), source)

    rows = [
        with_words_joined(cells) if splitting.separator == " " else cells for cells in top[first:]
    ]
    guess = guess_RGB(
        [cells for cells in rows if len(cells) == len(rows[0])], numeric_columns(rows[0])
    )
    if any(_NOT_RGB.search(" ".join(cells)) for cells in top[:first]):
        guess = None
    return interpret(sample_rows.table_from(splitting, first), source, guess)


def _first_data_row(source: Source, top: list[list[str]]) -> int:
    """The index of the first row that is neither a title nor a header."""
    for index, cells in enumerate(top):
        if len(numeric_columns(cells)) >= 3:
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
