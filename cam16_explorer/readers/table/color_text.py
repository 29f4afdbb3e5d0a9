"""Read a column of color text, such as hex."""

import re
from dataclasses import replace

from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.collector import Collector
from cam16_explorer.text.numbers import quoted

from .choosing import as_choices
from .columns import Layout
from .grid import Table, cell_at, sample_name
from .labels import says_alpha_first
from .viewing import Viewing


def read_color_text(
    table: Table, source: Source, layout: Layout, names: int | None, viewing: Viewing
) -> Imported:
    """`names` is the column of names, if there is one."""
    colors = Collector(source)
    misshapen: dict[int, str] = {}
    places: list[int] = []  # of the rows that gave a color
    column = layout.columns[0]
    alpha_first = says_alpha_first(table.header[column])
    for place, cells in table.usable_rows(misshapen):
        text = cells[column].strip()
        where = f"{table.unit} {place}"
        if alpha_first and re.fullmatch("#?[0-9a-fA-F]{8}", text):
            text = "0x" + text.removeprefix("#")
        if not text:
            source.account.skip(where, table.why_unusable(cells, column))
        elif text.isdecimal() and len(text) != 6:
            source.account.skip(
                where, f"{quoted(text)} may be hex that has lost its leading zeros."
            )
        else:
            name_cell = cell_at(cells, names)
            colors.add_text(sample_name(name_cell, fallback=text), text, where)
            if len(colors.names) > len(places):
                places.append(place)
    for place, reason in misshapen.items():
        source.account.skip(f"{table.unit} {place}", reason)
    imported = colors.imported(table.kind)
    imported.used = as_choices(layout)
    data = replace(imported.samples.data, conditions=viewing.of_rows_at(places))
    imported.samples = replace(imported.samples, data=data)
    return imported
