"""Put the values of Sass and Less variables where they are used."""

import re
from collections.abc import Iterable, Iterator
from functools import partial

from cam16_explorer.readers.aliases import Aliases, Unresolved
from cam16_explorer.text.colors import MAX_LENGTH
from cam16_explorer.text.numbers import quoted

from .declarations import Declaration, Scope, first_call, split_list

_Key = tuple[Scope, str]

_SASS_VARIABLE = re.compile(r"(?<![\w.])\$[\w-]+(?![\w-]*\s*:)")  # but not a keyword argument
_LESS_VARIABLE = re.compile(r"@\{([\w-]+)\}|@([\w-]+)")
_INTERPOLATION = re.compile(r"#\{([^{}]*)\}")
_MAP_ENTRY = re.compile(r"""["']?([^"':,()]+)["']?\s*:(.*)""", re.DOTALL)


def with_Sass_values(declarations: Iterable[Declaration]) -> Iterator[Declaration]:
    """Sass runs from the top down: a variable has the value that it was last given."""
    values: dict[_Key, str] = {}
    for written in declarations:
        for declaration in _entries_of(written):
            name, value, flags, scope, *_ = declaration
            if "$" in value or "#{" in value:
                value = _Sass_value(value, scope, values)
            if name.startswith("$"):
                key = (() if "global" in flags else scope, _Sass_name(name))
                known = _look_up(_Sass_name(name), scope, values)
                if "default" in flags and known not in (None, "null"):
                    yield declaration._replace(value="")
                    continue
                values[key] = value
                yield declaration._replace(value=value, scope=key[0], flags=())
            else:
                if "#{" in name:
                    # What Sass cannot fill in, such as a prefix from another file, is left out.
                    filled = re.sub(r"\$[\w-]+|[\"']", "", _Sass_value(name, scope, values))
                    name = filled or name  # A mixin's parameter may be the whole name.
                yield declaration._replace(name=name, value=value)


def _entries_of(declaration: Declaration, depth: int = 0) -> Iterator[Declaration]:
    """A map, such as $shades: (100: #dbe7fb), is one variable for each entry: $shades.100."""
    name, value = declaration.name, declaration.value
    if name.startswith("$") and value.startswith("(") and value.endswith(")") and depth < 8:
        parts = [_MAP_ENTRY.fullmatch(part) for part in split_list(value[1:-1]) if part]
        entries = [part for part in parts if part]
        if entries and len(entries) == len(parts):
            for key, text in (entry.groups() for entry in entries):
                entry = declaration._replace(name=f"{name}.{key.strip()}", value=text.strip())
                yield from _entries_of(entry, depth + 1)
            return
    yield declaration


def _Sass_name(name: str) -> str:
    return name.replace("_", "-")  # Sass takes the two for the same.


def _look_up(name: str, scope: Scope, values: dict[_Key, str]) -> str | None:
    """The value in the innermost block that has one."""
    for depth in range(len(scope), -1, -1):
        if (scope[:depth], name) in values:
            return values[scope[:depth], name]
    return None


def _Sass_value(text: str, scope: Scope, values: dict[_Key, str]) -> str:
    """A variable that has no value here stays as it is written."""
    if len(text) > MAX_LENGTH:
        return text

    def value_of(variable: re.Match[str]) -> str:
        return _look_up(_Sass_name(variable[0]), scope, values) or variable[0]

    call = first_call(text, r"map[-.]get")
    if call:
        before, keys, after = call
        entry = _look_up(_Sass_name(".".join(key.strip("\"'") for key in keys)), scope, values)
        if entry is not None:
            text = before + entry + after
    text = _INTERPOLATION.sub(lambda part: _SASS_VARIABLE.sub(value_of, part[1]), text)
    return _SASS_VARIABLE.sub(value_of, text)[: MAX_LENGTH + 1]


def with_Less_values(declarations: list[Declaration]) -> Iterator[Declaration]:
    """In Less, the last value in a block holds for the whole of it, even above that line."""
    values = {(each.scope, each.name): each.value for each in declarations if each.name[0] == "@"}

    def value_of(variable: re.Match[str], scope: Scope) -> str:
        name = f"@{variable[1] or variable[2]}"
        if _look_up(name, scope, values) is None:
            return variable[0]
        return aliases.value_of((scope, name))

    def substituted(text: str, scope: Scope) -> str:
        if len(text) > MAX_LENGTH:
            return text
        return _LESS_VARIABLE.sub(partial(value_of, scope=scope), text)[: MAX_LENGTH + 1]

    def work_out(key: _Key) -> str:
        scope, name = key
        return substituted(_look_up(name, scope, values) or "", scope)

    aliases: Aliases[_Key, str] = Aliases(work_out)
    for declaration in declarations:
        try:
            if "@" in declaration.value:
                value = substituted(declaration.value, declaration.scope)
                declaration = declaration._replace(value=value)
        except Unresolved:
            pass  # A circle stays as it is written, and so has no value.
        yield declaration


def require_values(text: str) -> None:
    """Raise Unresolved if a variable of Sass or Less is still in the text."""
    if variable := re.search(r"[$@][\w-]+", re.sub(r"\$[\w-]+\s*:", "", text)):
        raise Unresolved(f"it refers to {quoted(variable[0])}, which has no value in this file.")
