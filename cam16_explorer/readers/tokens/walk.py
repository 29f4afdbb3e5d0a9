"""Go through nested JSON, and put each of its leaves down as a color or as something else."""

import re
from functools import cached_property
from typing import Any, NamedTuple

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.readers.account import check_count
from cam16_explorer.readers.aliases import Unresolved
from cam16_explorer.readers.base import Source
from cam16_explorer.readers.collector import TAKEN_AS_SRGB, Collector
from cam16_explorer.readers.json_document import BARE_HEX, is_number
from cam16_explorer.readers.table.labels import is_naming_key
from cam16_explorer.text.css import is_color_name, is_meant_as_color
from cam16_explorer.text.numbers import quoted

from .inheritance import Inheritance
from .paths import Path, path_of
from .references import ALIAS, References
from .values import as_text, has_channels, has_components, is_token

_Object = dict[str, Any]

# Keys under which one color may be given in several notations, with the surest first.
_NOTATIONS = ("hex", "hexcode", "hex_code", "hexvalue", "hexstring", "rgb", "rgba", "hsl", "hsla")
_OTHER_NOTATIONS = ("hsv", "hsb", "cmyk", "lab", "lch", "oklab", "oklch", "xyz")
_VAGUE_KEYS = ("color", "colour", "value", "code")  # They hold the color if nothing else does.
_SPACE_KEYS = ("colorspace", "color-space", "color_space", "space")
_CHANNELS = (("r", "g", "b"), ("red", "green", "blue"))
_LISTS_OF_COLORS = ("colors", "colours", "swatches", "palette", "items", "data")
_LEAVES_OF_A_COLOR = 5  # at most, with its name and other facts


class Spot(NamedTuple):
    """Where a color stands."""

    whole: Path  # the token or the record
    value: Path


class Walk:
    def __init__(self, document: Any, source: Source) -> None:
        self._account = source.account
        self._report = source.report
        self._text = source.text
        self._expected_leaves = source.text.count('"') / 6 + 1  # roughly, for the progress
        self._leaves = 0
        if '"$extends"' in source.text or '"$ref"' in source.text:
            document = Inheritance(document, source.account).expanded(document)
        self._document = document
        self._references = References(document, source.account)
        self.colors = Collector(source, follows_CSS='"$value"' in source.head)
        self.has_tokens = False
        # These are colors only in a file that has no others.
        self.triples: list[tuple[str, list[float]]] = []
        self.bare_hexes: list[tuple[str, str]] = []

    @cached_property
    def _full_channel(self) -> int:
        """Whether RGB objects run to 1 or to 255 can only be told from them all."""
        return 255 if _has_large_channel(self._text) else 1

    def run(self) -> None:
        self._visit(self._document, path=(), names=(), kind="")

    def _visit(self, node: Any, path: Path, names: Path, kind: str) -> None:
        """`path` is the node's place, `names` what it is called, and `kind` the group's $type."""
        if len(path) > files.MAX_DEPTH:  # Groups may inherit from ever deeper ones.
            raise InputError(files.TOO_DEEP)
        self._leaves += 1
        if self._leaves % 10_000 == 0:
            check_count(self._leaves // _LEAVES_OF_A_COLOR)
            self._report(min(self._leaves / self._expected_leaves, 1))
        if is_token(node):
            self._token(node, path, ".".join(names), kind)
        elif isinstance(node, dict):
            self._object(node, path, names, str(node.get("$type") or kind))
        elif isinstance(node, list):
            self._list(node, path, names, kind)
        else:
            self._leaf(node, path, ".".join(names))

    def _token(self, token: _Object, path: Path, name: str, kind: str) -> None:
        self.has_tokens = True
        kind = str(token.get("$type") or token.get("type") or kind).strip().lower()
        if kind and not re.search("colou?r", kind):
            self._account.pass_over("token", name)
            return
        try:
            value = self._references.value_at(path)
            if kind or has_components(value) or has_channels(value) or _is_color_text(value):
                key = "$value" if "$value" in token else "value"
                with self.colors.at(Spot(path, (*path, key)), _alias_of(token.get(key), path)):
                    self.colors.add_text(name, as_text(value), f"token {name}")
            else:
                self._account.pass_over("token", name)
        except Unresolved as reason:
            self._account.skip(f"token {name}", str(reason))
        extensions = token.get("$extensions")
        if isinstance(extensions, dict):
            self._account.pass_over("extension", *(extensions.keys() - {"studio.tokens"}))

    def _object(self, node: _Object, path: Path, names: Path, kind: str) -> None:
        """An object is a group, or one color with its name and other facts about it."""
        color_keys = self._add_as_one_color(node, path, ".".join(names))
        has_parts = any(isinstance(child, dict | list) for child in node.values())
        for key, child in node.items():
            if key in color_keys or (key.startswith("$") and not _is_member(key, child)):
                continue
            is_other_notation = key.lower() in (*_NOTATIONS, *_OTHER_NOTATIONS)
            is_further_color = isinstance(child, dict | list) or _is_marked_color(child)
            is_the_name = child is None or (str(child).strip(),) == names[-1:]
            if is_the_name and (color_keys or (has_parts and child is not None)):
                continue
            if color_keys and (is_other_notation or not is_further_color):
                self._account.pass_over("field", key)
            else:
                self._visit(child, (*path, key), (*names, key), kind)

    # Each of the next four returns the keys that gave the color; none if it finds no color.

    def _add_as_one_color(self, node: _Object, path: Path, name: str) -> Path:
        place = f"entry {name or '.'.join(path)}"
        if has_components(node):
            try:
                self.colors.add_text(name, as_text(self._references.resolved(node, path)), place)
            except Unresolved as reason:
                self._account.skip(place, str(reason))
            return tuple(node)
        keys = {key.lower(): key for key in node}
        return (
            self._add_by_notation(node, keys, path, name, place)
            or self._add_by_channels(node, keys, name, place)
            or self._add_by_vague_key(node, path, name, place)
        )

    def _add_by_notation(
        self, node: _Object, keys: dict[str, str], path: Path, name: str, place: str
    ) -> Path:
        """As in {"hex": "#3366cc"}. `keys` has the node's keys by their lower case."""
        for key in (keys[notation] for notation in _NOTATIONS if notation in keys):
            if isinstance(node[key], str) and (key.lower().startswith("hex") or "(" in node[key]):
                # Other notations of the color would go stale if this one were edited.
                is_alone = len(keys.keys() & {*_NOTATIONS, *_OTHER_NOTATIONS, "r", "red"}) == 1
                with self.colors.at(Spot(path, (*path, key)) if is_alone else None):
                    self.colors.add_text(name, node[key].strip(), place)
                return (key,)
            if key.lower() == "rgb" and _is_triple(node[key]):
                self._add_channels(name, node[key], 1, place)
                return (key,)
        return ()

    def _add_by_channels(self, node: _Object, keys: dict[str, str], name: str, place: str) -> Path:
        """As in {"r": 51, "g": 102, "b": 204}."""
        for channels in _CHANNELS:
            channel_keys = [keys.get(channel, "") for channel in channels]
            if not all(is_number(node.get(key)) for key in channel_keys):
                continue
            stated = [str(node[keys[key]]) for key in _SPACE_KEYS if key in keys]
            if stated and stated[0].lower() not in ("srgb", "rgb"):
                self._account.skip(place, f"its channels are in {quoted(stated[0])}, not sRGB.")
                return tuple(node)
            alpha_key = keys.get("alpha", keys.get("a", ""))
            RGB = [node[keys[channel]] for channel in channels]
            self._add_channels(name, RGB, node.get(alpha_key), place)
            return (*channel_keys, alpha_key)
        return ()

    def _add_by_vague_key(self, node: _Object, path: Path, name: str, place: str) -> Path:
        """As in {"name": "Sea", "color": "#3366cc"}."""
        marked = [key for key in node if _is_marked_color(node[key])]
        if not marked and _own_name(node) and not any(map(_holds_a_color, node.values())):
            marked = [key for key in node if key in _VAGUE_KEYS and _is_color_text(node[key])]
        if len(marked) == 1 and marked[0].lower() in _VAGUE_KEYS and (path or _own_name(node)):
            with self.colors.at(Spot(path, (*path, marked[0]))):
                self.colors.add_text(name or _own_name(node), node[marked[0]].strip(), place)
            return (marked[0],)
        return ()

    def _add_channels(self, name: str, RGB: list[float], alpha: Any, place: str) -> None:
        full = self._full_channel
        if not all(0 <= value <= full for value in RGB):
            self._account.skip(place, f"RGB must be from 0 to {full}.")
            return
        self.colors.add_RGB(name, [value / full for value in RGB], alpha if is_number(alpha) else 1)
        self._account.tally(f"{TAKEN_AS_SRGB}, from 0 to {full}")

    def _list(self, items: list[Any], path: Path, names: Path, kind: str) -> None:
        if _is_triple(items):
            self.triples.append((".".join(names), items))
            return
        # A color in a list of colors is called by its own name alone.
        is_plain_list = not names or names[-1].lower() in _LISTS_OF_COLORS
        for index, item in enumerate(items):
            own_name = _own_name(item)
            if own_name:
                item_names = (*(names[:-1] if is_plain_list else names), own_name)
            elif isinstance(item, dict) and is_plain_list and len(names) < 2 and "hex" in item:
                item_names = ()
            else:
                item_names = (*names, str(index + 1))
            self._visit(item, (*path, str(index)), item_names, kind)

    def _leaf(self, value: Any, path: Path, name: str) -> None:
        place = f"entry {name}"
        alias_of = _alias_of(value, path)
        if isinstance(value, str) and ALIAS.fullmatch(value):
            try:
                value = self._references.value_at(path)
            except Unresolved as reason:
                self._account.skip(place, str(reason))
                return
        # A word such as "Pink" is no color where it names or classes one.
        key = next((step for step in reversed(path) if not step.isdecimal()), "")
        if _is_marked_color(value) or (_is_color_text(value) and not is_naming_key(key)):
            with self.colors.at(Spot(path, path), alias_of):
                self.colors.add_text(name, value.strip(), place)
        elif isinstance(value, str) and BARE_HEX.fullmatch(value) and not is_naming_key(key):
            self.bare_hexes.append((name, value))
        else:
            self._account.pass_over("value", name)


def _alias_of(value: Any, place: Path) -> list[str]:
    """The names of the colors that a value may repeat. Tokens Studio leaves out the set's name."""
    if not (isinstance(value, str) and ALIAS.fullmatch(value.strip())):
        return []
    target = path_of(value)
    return [".".join(target), ".".join(place[:1] + target)]


def _is_member(key: str, child: Any) -> bool:
    """Whether a key that starts with a dollar sign is more than a fact about its group."""
    return key == "$root" or (key not in ("$description", "$schema") and _is_marked_color(child))


def _own_name(item: Any) -> str:
    if not isinstance(item, dict):
        return ""
    by_key = {key.lower(): value for key, value in item.items()}
    for key in ("name", "label", "title", "color", "colour", "id"):
        value = by_key.get(key)
        is_the_color = key in _VAGUE_KEYS and (_is_marked_color(value) or len(item) == 1)
        if type(value) in (str, int) and str(value).strip() and not is_the_color:
            return str(value).strip()
    return ""


def _holds_a_color(value: Any) -> bool:
    return isinstance(value, dict) and any(map(_is_marked_color, value.values()))


def _is_marked_color(value: Any) -> bool:
    return isinstance(value, str) and is_meant_as_color(value.strip())


def _is_color_text(value: Any) -> bool:
    return _is_marked_color(value) or (isinstance(value, str) and is_color_name(value.strip()))


def _is_triple(value: Any) -> bool:
    return isinstance(value, list) and len(value) == 3 and all(map(is_number, value))


def _has_large_channel(text: str) -> bool:
    above_one = r"(?:[2-9]|[1-9]\d)"
    in_object = rf'"(?:[rgb]|red|green|blue)"\s*:\s*{above_one}'
    in_list = rf'"rgb"\s*:\s*\[(?:\s*[\d.]+\s*,){{0,2}}\s*{above_one}'
    return bool(re.search(f"{in_object}|{in_list}", text, re.IGNORECASE))
