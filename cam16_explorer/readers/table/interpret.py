"""Choose which of a table's columns to read, and read them."""

import re
from dataclasses import replace

from cam16_explorer.colorimetry.spectra import TOO_NARROW
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import MAX_COLUMNS, Choices, Imported, Source
from cam16_explorer.readers.collector import Collector
from cam16_explorer.text.css import is_color_name
from cam16_explorer.text.numbers import quoted

from .calibration import header_under, under_one_light
from .columns import (
    SPACES,
    Layout,
    column_named,
    find_layouts,
    find_names,
    is_surely_text,
)
from .grid import Spectra, Table, sample_name
from .labels import says_alpha_first
from .measurements import as_choices, columns_note, read_measurements


def interpret(table: Table, source: Source, guess: Layout | None = None) -> Imported:
    """Read a table's colors. `guess` is what the cells suggest, where the header says nothing."""
    if len(table.header) > MAX_COLUMNS:
        raise InputError(f"The table has more than the limit of {MAX_COLUMNS:,} columns.")
    choices = source.choices
    table = under_one_light(table, choices.white)
    layouts = find_layouts(header_under(table.header, choices.white))
    if list(layouts) == ["text"] and _holds_only_names(table, layouts["text"].columns[0]):
        layouts = {}
    if not layouts and guess is not None:
        layouts = {guess.space: guess}
    layout = _chosen_layout(table, layouts, choices)

    color_columns = set(layout.columns)
    for offered in layouts.values():
        color_columns.update(offered.columns)
    if choices.names:
        names: int | None = column_named(choices.names, table.header)
    else:
        names = find_names(table.header, table.first_row, taken=color_columns)

    if layout.space == "text":
        imported = _from_text(table, source, layout, names)
    else:
        imported = read_measurements(table, source, layout, layouts, names)
    imported.preview = table.preview
    if names is not None:
        imported.used = replace(imported.used, names=str(names + 1))
    return imported


def _holds_only_names(table: Table, column: int) -> bool:
    """Beside numbers, "Gold" in a column headed "Color" is a name, and not CSS's gold."""
    if is_surely_text(table.header[column]):
        return False
    for cells in table.preview.rows:
        if column < len(cells) and is_color_name(cells[column].strip()):
            numbers_and_hashes = re.findall(r"[\d.]+|#", " ".join(cells))
            if len(numbers_and_hashes) > 1:
                return True
    return False


def _chosen_layout(table: Table, layouts: dict[str, Layout], choices: Choices) -> Layout:
    """The layout that the user asked for, or else the best one that the header offers."""
    space = choices.space
    # Emission has the columns of any spectrum. A lone light is worth more as a lamp than as XYZ.
    is_lone_light = table.spectra_are == Spectra.EMISSION and len(table.preview.rows) == 1
    wants_spectra = choices.expects_lamp or is_lone_light
    if space == "emission" or (space is None and wants_spectra and "spectra" in layouts):
        space = "spectra"
    if choices.columns:
        layout = _layout_of_columns(table, choices.columns, space)
        if layout.space != "spectra":
            return layout
        space = "spectra"  # A spectrum is always read from all of its columns.
    if space is None and layouts:
        return next(iter(layouts.values()))
    if space in layouts:
        return layouts[space]
    if space in ("OKLab", "OKLCh"):
        same_symbols = layouts.get(space.removeprefix("OK"))
        if same_symbols is not None:
            return Layout(space, same_symbols.columns)
    if space == "spectra":
        raise InputError(TOO_NARROW)
    numeric = []
    for column, cell in enumerate(table.first_row[: len(table.header)]):
        if re.fullmatch(r"[-+\d.,eE ]+", cell):
            numeric.append(column)
    if space and space != "text" and len(numeric) == 3:
        return Layout(space, tuple(numeric))
    raise table.question("Which columns hold the colors, and in which space?", "columns")


def _layout_of_columns(table: Table, names: tuple[str, ...], space: str | None) -> Layout:
    """The columns that the user named. Without a space, their headers must tell it."""
    columns = tuple(column_named(name, table.header) for name in names)
    if space is None:
        offered = list(find_layouts([table.header[column] for column in columns]).values())
        if offered:
            space = offered[0].space
            columns = tuple(columns[position] for position in offered[0].columns)
        elif len(columns) == 1:
            space = "text"
        else:
            raise table.question("What do these columns hold: XYZ, Lab, RGB or another?", "space")
    needed = 1 if space == "text" else 3
    if space != "spectra" and len(columns) != needed:
        raise InputError(f"{SPACES[space]} takes {needed} of the columns, not {len(columns)}.")
    return Layout(space, columns)


def _from_text(table: Table, source: Source, layout: Layout, names: int | None) -> Imported:
    """Read a column of color text, such as hex."""
    colors = Collector(source)
    misshapen: dict[int, str] = {}
    column = layout.columns[0]
    alpha_first = says_alpha_first(table.header[column])
    for place, cells in table.sound_rows(misshapen):
        text = cells[column].strip()
        where = f"{table.unit} {place}"
        if alpha_first and re.fullmatch("#?[0-9a-fA-F]{8}", text):
            text = "0x" + text.removeprefix("#")
        if not text:
            colors.skip(where, f"{table.label(column)} is empty.")
        elif text.isdecimal() and len(text) != 6:
            colors.skip(where, f"{quoted(text)} may be hex that has lost its leading zeros.")
        else:
            name_cell = "" if names is None else cells[names]
            colors.add_text(sample_name(name_cell, fallback=text), text, where)
    for place, reason in misshapen.items():
        colors.skip(f"{table.unit} {place}", reason)
    imported = colors.imported(table.kind, [columns_note(table, layout)])
    imported.used = as_choices(layout)
    return imported
