"""JSON: design tokens, nested names with color values, and lists of records such as our own."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from cam16_explorer import files
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_count
from cam16_explorer.readers.collector import Collector
from cam16_explorer.readers.table.grid import Table
from cam16_explorer.readers.table.interpret import interpret
from cam16_explorer.text.css import is_color_name
from cam16_explorer.text.spreadsheets import defused

_FUNCTIONS = {"hsl": "{} {}% {}%", "hwb": "{} {}% {}%"} | dict.fromkeys(
    ("lab", "lch", "oklab", "oklch"), "{} {} {}"
)
_LOOKS_LIKE_COLOR = re.compile(r"#[0-9a-f]{3,8}$|(rgb|hsl|hwb|(ok)?l(ab|ch)|color)a?\(", re.I)


def recognizes(source: Source) -> bool:
    return bool(re.match(r'\{\s*["}]|\[\s*["{\[\]]|[{\[]\s*$', source.head))


def read(source: Source) -> Imported:
    document = files.parse_json(source.text)
    records = document.get("colors") if isinstance(document, dict) else document
    if isinstance(records, list) and records and all(isinstance(r, dict) for r in records):
        return _read_records(source, document, records)

    colors = Collector(source)
    for path, value, declared in _tokens(document, (), None):
        name = ".".join(path)
        try:
            text = _as_text(_resolved(value, document))
        except InputError as error:
            if declared:
                colors.skip(f"token {name}", str(error))
            continue
        if declared or _LOOKS_LIKE_COLOR.match(text) or is_color_name(text):
            colors.add_text(name, text, f"token {name}")
    return colors.imported("design tokens")


def _read_records(source: Source, document: Any, records: list[dict[str, Any]]) -> Imported:
    check_count(len(records))
    header = list(dict.fromkeys(key for record in records[:100] for key in record))

    def rows() -> Iterator[tuple[int, list[str]]]:
        for number, record in enumerate(records, 1):
            cells = (record.get(key) for key in header)
            yield number, [defused(c) if isinstance(c, str) else str(c) for c in cells]

    table = Table("JSON", header, rows, unit="color")
    stated = document.get("conditions") if isinstance(document, dict) else None
    if isinstance(stated, dict) and "white" in stated:
        table = replace(table, own_white=white_from(stated["white"]).spec)
    return interpret(table, source)


def _tokens(
    node: Any, path: tuple[str, ...], kind: Any
) -> Iterator[tuple[tuple[str, ...], Any, bool]]:
    """Each value that may be a color, and whether its type says that it is one."""
    if isinstance(node, list):
        node = {str(number): item for number, item in enumerate(node, 1)}
    if isinstance(node, str) and kind is None:
        yield path, node, False
    if not isinstance(node, dict):
        return
    kind = node.get("$type", kind)
    if "$value" in node or "$ref" in node or isinstance(node.get("value"), str):
        kind = node.get("type", kind)
        kind = str(kind or "").strip().lower()
        if kind in ("", "color"):
            yield path, node.get("$value", node.get("value", node)), kind == "color"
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
    if isinstance(value, str):
        return value.strip()
    if not isinstance(value, dict):
        raise InputError("its value is not a color.")
    space, components = value.get("colorSpace"), value.get("components")
    if isinstance(space, str) and isinstance(components, list) and len(components) == 3:
        if None in components:
            raise InputError("one of its components is null.")
        numbers = _FUNCTIONS.get(space, "{} {} {}").format(*components).replace("none%", "none")
        opening = f"{space}(" if space in _FUNCTIONS else f"color({space} "
        return f"{opening}{numbers} / {value.get('alpha', 1)})"
    if isinstance(value.get("hex"), str):
        return str(value["hex"])
    raise InputError("its value has neither components nor hex.")
