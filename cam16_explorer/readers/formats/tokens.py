"""JSON: design tokens, nested names with color values, and lists of records such as our own."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple, TypeGuard

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_count
from cam16_explorer.readers.collector import Collector
from cam16_explorer.readers.table.grid import Row, Table, keys_of
from cam16_explorer.readers.table.interpret import interpret
from cam16_explorer.text.conditions import white_from_json
from cam16_explorer.text.css import is_color_name
from cam16_explorer.text.spreadsheets import defused

# The spaces that have a CSS function of their own. The others are written with color().
_FUNCTIONS = ("hsl", "hwb", "lab", "lch", "oklab", "oklch")
_LOOKS_LIKE_COLOR = re.compile(r"#[0-9a-f]{3,8}$|(rgb|hsl|hwb|(ok)?l(ab|ch)|color)a?\(", re.I)
_JSON_START = re.compile(
    r"""
    \{ \s* ["}]         # an object
    | \[ \s* ["{\[\]]   # a list, but not one of bare numbers, which is a color
    | [{\[] \s* $       # either, cut short
    """,
    re.VERBOSE,
)


class _Token(NamedTuple):
    name: str
    value: Any
    is_typed_as_color: bool


def recognizes(source: Source) -> bool:
    return bool(_JSON_START.match(source.head))


def read(source: Source) -> Imported:
    document = files.parse_json(source.text)
    records = document.get("colors") if isinstance(document, dict) else document
    if _is_list_of_records(records):
        return _read_records(source, document, records)

    colors = Collector(source)
    for token in _tokens(document, path=(), kind=None):
        place = f"token {token.name}"
        try:
            text = _as_text(_resolved(token.value, document))
        except InputError as error:
            if token.is_typed_as_color:
                colors.skip(place, str(error))
            continue
        if token.is_typed_as_color or _LOOKS_LIKE_COLOR.match(text) or is_color_name(text):
            colors.add_text(token.name, text, place)
    return colors.imported("design tokens")


def _is_list_of_records(value: Any) -> TypeGuard[list[dict[str, Any]]]:
    if not isinstance(value, list) or not value:
        return False
    return all(isinstance(record, dict) for record in value)


def _read_records(source: Source, document: Any, records: list[dict[str, Any]]) -> Imported:
    check_count(len(records))
    header = keys_of(records[:100])

    def rows() -> Iterator[Row]:
        for number, record in enumerate(records, 1):
            values = [record.get(key) for key in header]
            # A table's names are undefused as they are read, which must leave these unchanged.
            cells = [defused(value) if isinstance(value, str) else str(value) for value in values]
            yield number, cells

    table = Table(kind="JSON", header=header, rows=rows, unit="color")
    stated = document.get("conditions") if isinstance(document, dict) else None
    if isinstance(stated, dict) and "white" in stated:
        table = replace(table, own_white=white_from_json(stated["white"]).spec)
    return interpret(table, source)


def _tokens(node: Any, path: tuple[str, ...], kind: Any) -> Iterator[_Token]:
    """Each value below a node that may be a color. `kind` is the $type of the enclosing group."""
    if isinstance(node, list):
        node = {str(number): item for number, item in enumerate(node, 1)}
    if isinstance(node, str) and kind is None:
        yield _Token(".".join(path), node, is_typed_as_color=False)
    if not isinstance(node, dict):
        return
    kind = node.get("$type", kind)
    # Older files write "value" and "type" without the dollar sign.
    if "$value" in node or "$ref" in node or isinstance(node.get("value"), str):
        kind = node.get("type", kind)
        kind = str(kind).strip().lower() if kind else ""
        if kind in ("", "color"):
            value = node.get("$value", node.get("value", node))
            yield _Token(".".join(path), value, is_typed_as_color=kind == "color")
        return
    for key, child in node.items():
        if key == "$root" or not key.startswith("$"):
            yield from _tokens(child, (*path, key), kind)


def _resolved(value: Any, document: Any) -> Any:
    """Follow aliases, written as {group.token} or as a JSON pointer."""
    for _ in range(files.MAX_DEPTH):
        if isinstance(value, dict) and isinstance(value.get("$ref"), str):
            steps = value["$ref"].removeprefix("#/").split("/")
        elif isinstance(value, str) and value.startswith("{") and value.endswith("}"):
            steps = value[1:-1].split(".")
        elif isinstance(value, dict) and ("$value" in value or "value" in value):
            value = value.get("$value", value.get("value"))
            continue
        else:
            return value
        value = document
        for step in steps:
            if not isinstance(value, dict) or step not in value:
                raise InputError("it refers to a token that is not in this file.")
            value = value[step]
    raise InputError("its aliases go round in a circle.")


def _as_text(value: Any) -> str:
    """A token's value as CSS."""
    if isinstance(value, str):
        return value.strip()
    if not isinstance(value, dict):
        raise InputError("its value is not a color.")
    space, components = value.get("colorSpace"), value.get("components")
    if isinstance(space, str) and isinstance(components, list) and len(components) == 3:
        if None in components:
            raise InputError("one of its components is null.")
        template = "{} {}% {}%" if space in ("hsl", "hwb") else "{} {} {}"
        numbers = template.format(*components).replace("none%", "none")
        opening = f"{space}(" if space in _FUNCTIONS else f"color({space} "
        return f"{opening}{numbers} / {value.get('alpha', 1)})"
    if isinstance(value.get("hex"), str):
        return str(value["hex"])
    raise InputError("its value has neither components nor hex.")
