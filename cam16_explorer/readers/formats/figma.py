"""Figma's variables, as its REST interface and the usual plug-ins export them."""

from collections.abc import Iterator
from typing import Any

from cam16_explorer.readers.aliases import Aliases, Unresolved
from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.collector import TAKEN_AS_SRGB, Collector
from cam16_explorer.readers.json_document import fractions_in, is_json, objects_in, parse_document

_Object = dict[str, Any]


def recognizes(source: Source) -> bool:
    return is_json(source) and '"valuesByMode"' in source.text


def read(source: Source) -> Imported:
    variables = _Variables(parse_document(source))
    colors = Collector(source)
    for index, variable in enumerate(variables.all):
        name = str(variable.get("name", index + 1))
        kind = str(variable.get("resolvedType", variable.get("type", "COLOR")))
        modes = variable["valuesByMode"]
        if kind.upper() != "COLOR" or not modes:
            source.account.pass_over("variable", name)
            continue
        for mode in modes:
            full_name = f"{variables.mode_name(mode)}/{name}" if len(modes) > 1 else name
            try:
                _add(full_name, variables.aliases.value_of((index, mode)), colors)
            except Unresolved as reason:
                source.account.skip(f"variable {full_name}", str(reason))
    return colors.imported("Figma variables")


def _add(name: str, value: Any, colors: Collector) -> None:
    if isinstance(value, str):
        colors.add_text(name, value, f"variable {name}")
        return
    RGBA = fractions_in({"a": 1} | value, "rgba") if isinstance(value, dict) else None
    if RGBA is None:
        raise Unresolved("it needs r, g and b from 0 to 1.")
    colors.add_RGB(name, RGBA[:3], alpha=RGBA[3])
    colors.account.tally(TAKEN_AS_SRGB)  # A Figma file may be in Display P3, but does not say.


class _Variables:
    def __init__(self, document: Any) -> None:
        self.all: list[_Object] = []
        self._mode_names: dict[str, str] = {}
        for node in _objects_below(document):
            if isinstance(node.get("valuesByMode"), dict):
                self.all.append(node)
            self._note_modes(node.get("modes"))
        self._indexes = {str(variable.get("id")): index for index, variable in enumerate(self.all)}
        self.aliases: Aliases[tuple[int, str], Any] = Aliases(self._value)

    def _note_modes(self, modes: Any) -> None:
        if isinstance(modes, dict):
            self._mode_names |= {key: name for key, name in modes.items() if isinstance(name, str)}
        for mode in objects_in(modes):
            self._mode_names[str(mode.get("modeId", mode.get("id")))] = str(mode.get("name"))

    def mode_name(self, mode: str) -> str:
        return self._mode_names.get(mode, mode)

    def _value(self, key: tuple[int, str]) -> Any:
        """The value of a variable, by its index, as it is seen from a mode of any collection."""
        index, seen_from = key
        variable = self.all[index]
        mode = self._own_mode(variable, seen_from)
        value = variable["valuesByMode"].get(mode)
        if not (isinstance(value, dict) and value.get("type") == "VARIABLE_ALIAS"):
            return value
        target = self._indexes.get(str(value.get("id")))
        if target is not None:
            return self.aliases.value_of((target, seen_from))
        try:
            return variable["resolvedValuesByMode"][mode]["resolvedValue"]
        except (KeyError, TypeError):
            raise Unresolved("it refers to a variable that is not in this file.") from None

    def _own_mode(self, variable: _Object, mode: str) -> str:
        """That mode, or else one of the same name, or else the first, which is the default."""
        modes: list[str] = list(variable["valuesByMode"])
        if mode in modes or not modes:
            return mode
        return next((own for own in modes if self.mode_name(own) == self.mode_name(mode)), modes[0])


def _objects_below(node: Any) -> Iterator[_Object]:
    if isinstance(node, dict):
        yield node
        if "valuesByMode" in node:
            return
        node = list(node.values())
    if isinstance(node, list):
        for child in node:
            yield from _objects_below(child)
