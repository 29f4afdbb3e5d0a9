"""Edit design tokens, or any other JSON that names colors."""

import json
import re
from collections.abc import Mapping
from typing import Any

from cam16_explorer import files
from cam16_explorer.analysis.nearest import nearest_hex
from cam16_explorer.colorimetry.arrays import Array, as_triple
from cam16_explorer.readers.tokens.paths import Path
from cam16_explorer.readers.tokens.walk import Spot
from cam16_explorer.text.palette_colors import EXACT
from cam16_explorer.writers.listing import unique
from cam16_explorer.writers.tokens import token_value

from .editor import Editor, Impossible, NewColor, Splice, Statement
from .json_spans import COMMENT, spans_in
from .notation import coordinates_in, is_within, written_like

_STRING = files.JSON_STRING.pattern
_TRAILING_COMMA = re.compile(rf"({_STRING}|{COMMENT})|,(?=(?:\s|{COMMENT})*+[}}\]])", re.DOTALL)
_LEADING_COMMA = re.compile(rf"({_STRING}|{COMMENT})|(?<=[{{\[]),", re.DOTALL)


class TokensEditor(Editor):
    def __init__(self, content: bytes, places: Mapping[int, Spot]) -> None:
        super().__init__(content, places)
        self._spans = spans_in(self.text)
        self._new_paths: dict[Path, Path] = {}
        self._has_color_objects = '"colorSpace"' in self.text

    def statement(self, place: Spot) -> Statement:
        if place.whole not in self._spans or not place.whole:
            raise Impossible("its group inherits it from another")
        span = self._spans[place.whole]
        return Statement(span.start, span.stop, group=place.whole[:-1])

    def _value_at(self, path: Path) -> Any:
        span = self._spans[path]
        try:
            return json.loads(self.text[span.value_start : span.stop])
        except json.JSONDecodeError:
            raise Impossible("there is a comment or a stray comma in its value") from None

    def recolored(self, place: Spot, statement: str, XYZ: Array, alpha: float) -> str:
        if place.value not in self._spans:
            raise Impossible("it has no value of its own")
        old = self._value_at(place.value)
        changes: dict[Path, Any]
        if isinstance(old, str) and not (old.startswith("{") and self._has_color_objects):
            changes = {place.value: written_like(old, XYZ, alpha)}
        elif isinstance(old, dict) and self._keeps_space(old, XYZ):
            changes = self._new_components(place.value, old, XYZ)
        elif isinstance(old, str) or old.keys() & {"colorSpace", "$ref"}:
            changes = {place.value: token_value(XYZ, EXACT, alpha)}
        else:
            raise Impossible("its value is in a form that is read here, but not written")
        offset = self._spans[place.whole].start
        for path in sorted(changes, key=self._spans.__getitem__, reverse=True):
            _, start, stop = self._spans[path]
            new = json.dumps(changes[path])
            statement = statement[: start - offset] + new + statement[stop - offset :]
        return statement

    def _keeps_space(self, value: dict[str, Any], XYZ: Array) -> bool:
        space, components = value.get("colorSpace"), value.get("components")
        is_plain = isinstance(space, str) and isinstance(components, list)
        return is_plain and is_within(str(space).lower(), XYZ)

    def _new_components(self, path: Path, old: dict[str, Any], XYZ: Array) -> dict[Path, Any]:
        """Each number is replaced where it stands, so that the layout stays."""
        changes: dict[Path, Any] = {}
        for index, value in enumerate(coordinates_in(old["colorSpace"].lower(), XYZ)):
            changes[(*path, "components", str(index))] = round(value, 5) + 0  # never -0.0
        if "hex" in old:
            changes[(*path, "hex")] = nearest_hex(as_triple(XYZ))
        return changes

    def renamed(self, place: Spot, statement: str, old: str, new: str) -> str:
        group = ".".join(place.whole[:-1])
        if old != ".".join(place.whole):
            raise Impossible("its name is not its key")
        key = new.removeprefix(f"{group}.") if group else new
        if re.search(r"^\$|[.{}]", key):
            raise Impossible("a token stays in its group, and its own name can hold no . { or }")
        path = (*place.whole[:-1], key)
        if path in self._spans or path in self._new_paths.values():
            raise Impossible("its group has a token of that name already")
        self._new_paths[place.whole] = path
        return re.sub(_STRING, lambda _: _quoted(key), statement, count=1)

    def additions(self, colors: list[NewColor]) -> list[Splice]:
        """Each goes into the deepest group that its name leads to, and is written like the others."""
        spots: list[Spot] = list(self.places.values())
        groups = {spot.whole[:depth] for spot in spots for depth in range(len(spot.whole))}
        groups = {path for path in groups & self._spans.keys() if self._is_object(path)}
        if () not in groups:
            raise Impossible("the file is a list, and not made of named groups")
        # The key of a token's value, or nothing in a file of bare names and colors.
        value_key = spots[0].value[len(spots[0].whole) :]
        if value_key and value_key[0] not in ("$value", "value"):
            raise Impossible("the file holds records, and not tokens")
        taken = {".".join(path): 1 for path in (*self._spans, *self._new_paths.values())}
        splices = []
        for color in colors:
            steps = tuple(color.name.split("."))
            depth = max(depth for depth in range(len(steps)) if steps[:depth] in groups)
            own = re.sub(r"^\$+|[{}]", "", "-".join(steps[depth:])) or "color"
            key = unique(".".join((*steps[:depth], own)), taken).rpartition(".")[2]
            member = f"{_quoted(key)}: {json.dumps(self._new_token(color, value_key))}"
            last = max(
                span for path, span in self._spans.items() if path and path[:-1] == steps[:depth]
            )
            splices.append(Splice(last.stop, last.stop, f",{self.indent_at(last.start)}{member}"))
        return splices

    def _is_object(self, path: Path) -> bool:
        return self.text[self._spans[path].value_start] == "{"

    def _new_token(self, color: NewColor, value_key: Path) -> Any:
        value: Any = written_like("", color.XYZ, color.alpha)
        if not value_key:
            return value
        if self._has_color_objects:
            value = token_value(color.XYZ, EXACT, color.alpha)
        return {value_key[0].replace("value", "type"): "color", value_key[0]: value}

    def removal(self, statement: Statement) -> Splice:
        start = len(self.text[: statement.start].rstrip(" \t"))
        if self.text.endswith(self.line_end, 0, start):
            start -= len(self.line_end)
        comma = re.compile(r"\s*,").match(self.text, statement.stop)
        return Splice(start, comma.end() if comma else statement.stop, "")

    def finished(self, text: str) -> str:
        for old, new in self._new_paths.items():
            text = text.replace(
                "{" + _escaped(".".join(old)) + "}", "{" + _escaped(".".join(new)) + "}"
            )
            for ending in ('"', "/"):
                text = text.replace(_pointer(old) + ending, _pointer(new) + ending)
        # A removal may have left a comma that has nothing on one side of it.
        text = re.sub(rf"({_STRING}|{COMMENT})|,(?=,)", _without_comma, text, flags=re.DOTALL)
        text = _LEADING_COMMA.sub(_without_comma, text)
        had_trailing_commas = _TRAILING_COMMA.sub(_without_comma, self.text) != self.text
        return text if had_trailing_commas else _TRAILING_COMMA.sub(_without_comma, text)


def _without_comma(found: re.Match[str]) -> str:
    """The patterns also match strings and comments, so that a comma within those stays."""
    return found[1] or ""


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _escaped(text: str) -> str:
    return _quoted(text)[1:-1]


def _pointer(path: Path) -> str:
    """A JSON pointer as it stands in the text, without its closing quotation mark."""
    steps = [step.replace("~", "~0").replace("/", "~1") for step in path]
    return _quoted("#/" + "/".join(steps)).removesuffix('"')
