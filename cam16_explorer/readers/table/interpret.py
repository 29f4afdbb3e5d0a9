"""Choose which of a table's columns to read, and read them."""

import re
from dataclasses import replace

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import MAX_COLUMNS, Choices, Imported, Source
from cam16_explorer.readers.collector import Collector
from cam16_explorer.text.css import is_color_name
from cam16_explorer.text.numbers import quoted

from .calibration import header_under, under_one_light
from .columns import (
    SPACES,
    TOO_NARROW,
    Layout,
    column_named,
    find_layouts,
    find_names,
    is_surely_text,
)
from .grid import Table
from .measurements import Measurements, as_choices, columns_note, sample_name


def interpret(table: Table, source: Source, guess: Layout | None = None) -> Imported:
    """`guess` is what the cells suggest, for a table whose header says nothing."""
    if len(table.header) > MAX_COLUMNS:
        raise InputError(f"The table has more than the limit of {MAX_COLUMNS:,} columns.")
    choices = source.choices
    table = under_one_light(table, choices.white)
    layouts = find_layouts(header_under(table.header, choices.white))
    if list(layouts) == ["text"] and _holds_only_names(table, layouts["text"].columns[0]):
        layouts = {}
    layouts = layouts or ({guess.space: guess} if guess else {})
    layout = _chosen_layout(table, layouts, choices)
    taken = {column for each in (layout, *layouts.values()) for column in each.columns}
    if choices.names:
        names: int | None = column_named(choices.names, table.header)
    else:
        names = find_names(table.header, next(iter(table.preview.rows), []), taken)

    if layout.space == "text":
        imported = _from_text(table, source, layout, names)
    else:
        imported = Measurements(table, source, layout, layouts, names).imported()
    imported.preview = table.preview
    imported.used = replace(imported.used, names=None if names is None else str(names + 1))
    return imported


def _holds_only_names(table: Table, column: int) -> bool:
    """Beside numbers, "Gold" in a column headed "Color" is a name, and not CSS's gold."""
    rows = [cells for cells in table.preview.rows if column < len(cells)]
    return not is_surely_text(table.header[column]) and any(
        is_color_name(cells[column].strip()) and len(re.findall(r"[\d.]+|#", " ".join(cells))) > 1
        for cells in rows
    )


def _chosen_layout(table: Table, layouts: dict[str, Layout], choices: Choices) -> Layout:
    space = choices.space
    if choices.columns:
        columns = tuple(column_named(name, table.header) for name in choices.columns)
        named = find_layouts([table.header[column] for column in columns])
        if space is None and named:
            space, order = next(iter(named.values()))
            columns = tuple(columns[i] for i in order)
        space = space or ("text" if len(columns) == 1 else None)
        if space is None:
            raise table.question("What do these columns hold: XYZ, Lab, RGB or another?", "space")
        if space != "spectra":
            needed = 1 if space == "text" else 3
            if len(columns) != needed:
                raise InputError(
                    f"{SPACES[space]} takes {needed} of the columns, not {len(columns)}."
                )
            return Layout(space, columns)
    if space is None and layouts:
        return next(iter(layouts.values()))
    if space in layouts:
        return layouts[space]
    if space in ("OKLab", "OKLCh") and space[2:] in layouts:
        return Layout(space, layouts[space[2:]].columns)
    if space == "spectra":
        raise InputError(TOO_NARROW)
    first = next(iter(table.preview.rows), [])[: len(table.header)]
    numeric = tuple(i for i, cell in enumerate(first) if re.fullmatch(r"[-+\d.,eE ]+", cell))
    if space and space != "text" and len(numeric) == 3:
        return Layout(space, numeric)
    raise table.question("Which columns hold the colors, and in which space?", "columns")


def _from_text(table: Table, source: Source, layout: Layout, names: int | None) -> Imported:
    colors, misshapen = Collector(source), dict[int, str]()
    alpha_first = "argb" in table.header[layout.columns[0]].lower()
    for place, cells in table.sound_rows(misshapen):
        text, where = cells[layout.columns[0]].strip(), f"{table.unit} {place}"
        if alpha_first and re.fullmatch("#?[0-9a-fA-F]{8}", text):
            text = "0x" + text.removeprefix("#")
        if not text:
            colors.skip(where, f"{table.label(layout.columns[0])} is empty.")
        elif text.isdecimal() and len(text) != 6:
            colors.skip(where, f"{quoted(text)} may be hex that has lost its leading zeros.")
        else:
            colors.add_text(sample_name("" if names is None else cells[names], text), text, where)
    for place, reason in misshapen.items():
        colors.skip(f"{table.unit} {place}", reason)
    imported = colors.imported(table.kind, columns_note(table, layout))
    imported.used = as_choices(layout)
    return imported
