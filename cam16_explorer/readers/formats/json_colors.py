"""JSON: lists of records such as our own, design tokens, and any nesting of names and colors."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from cam16_explorer.readers.account import check_count
from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.json_document import is_json, objects_in, parse_document
from cam16_explorer.readers.table.columns import find_layouts, guess_RGB
from cam16_explorer.readers.table.grid import Row, Table, as_number, keys_of
from cam16_explorer.readers.table.interpret import interpret
from cam16_explorer.readers.table.viewing import viewing_in_json
from cam16_explorer.readers.tokens.walk import Walk
from cam16_explorer.text.spreadsheets import defused

_Record = dict[str, Any]

recognizes = is_json


def read(source: Source) -> Imported:
    document = parse_document(source)
    # The records may be the whole document, or stand under one of its keys.
    holders = {"": document}
    if isinstance(document, dict):
        holders |= document
    for key, holder in holders.items():
        records = _records_in(holder)
        if records:
            return _read_records(source, document, key, records)

    walk = Walk(document, source)
    walk.run()
    colors = walk.colors
    if not colors.names and walk.bare_hexes:
        for name, digits in walk.bare_hexes:
            colors.add_text(name, digits, f"entry {name}")
    else:
        source.account.pass_over("value", *(name for name, _ in walk.bare_hexes))
    if not colors.names and walk.triples:
        return _read_triples(source, walk.triples)
    source.account.pass_over("value", *(name for name, _ in walk.triples))
    return colors.imported("design tokens" if walk.has_tokens else "JSON", "tokens")


def _records_in(holder: Any) -> list[_Record]:
    """The objects in a list or an object, if they are the rows of a table of measurements."""
    objects = objects_in(holder)
    if not objects or len(objects) < len(holder):
        return []
    # Beside a hex code, Lab in a list is only another notation of it, and of an unknown white.
    as_row = dict if "hex" in objects[0] else _flattened
    top = [as_row(record) for record in objects[:100]]
    header = keys_of(top)
    for layout in find_layouts(header).values():
        cells = [str(record.get(header[layout.columns[0]])) for record in top]
        is_numeric = not all(math.isnan(as_number(cell)) for cell in cells)
        if layout.space not in ("text", "RGB") and is_numeric:
            names = holder if isinstance(holder, dict) else [""] * len(objects)
            pairs = zip(names, objects, strict=True)
            return [{"name": name} | as_row(record) for name, record in pairs]
    return []


def _flattened(record: _Record) -> _Record:
    """With {"lab": [50, 0, 0]} or {"lab": {"l": 50, ...}} as three keys, such as "lab_l"."""
    flat: _Record = {}
    for key, value in record.items():
        if key.lower() in ("lab", "lch", "xyz") and isinstance(value, dict | list):
            parts = value.items() if isinstance(value, dict) else zip(key, value, strict=False)
            flat |= {f"{key}_{symbol}": part for symbol, part in parts}
        else:
            flat[key] = value
    return flat


def _cell(value: Any) -> str:
    # A table's names are undefused as they are read, which must leave these unchanged.
    if isinstance(value, str):
        return defused(value) if value.startswith("'") else value
    return "" if value is None else str(value)


def _read_records(source: Source, document: Any, key: str, records: list[_Record]) -> Imported:
    check_count(len(records))
    header = keys_of(records)

    def rows() -> Iterator[Row]:
        for number, record in enumerate(records, 1):
            yield number, [_cell(record.get(column)) for column in header]

    table = Table(kind="JSON", header=header, rows=rows, unit="color")
    if key:
        own_white, viewing = viewing_in_json(document, source.account)
        table = replace(table, own_white=own_white, viewing=viewing)
        read_keys = (key, "version", "conditions", *viewing) if viewing else (key,)
        source.account.pass_over("value", *(other for other in document if other not in read_keys))
    return interpret(table, source)


def _read_triples(source: Source, triples: list[tuple[str, list[float]]]) -> Imported:
    """Lists of three numbers are a table without a header."""
    rows = [[_cell(name), *map(str, values)] for name, values in triples]
    table = Table(
        kind="JSON", header=["name", "", "", ""], rows=lambda: enumerate(rows, 1), unit="color"
    )
    return interpret(table, source, guess_RGB(rows, (1, 2, 3)))
