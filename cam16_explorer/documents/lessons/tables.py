"""Check the tables of a lesson file, and collect their mistakes instead of stopping at the first."""

import difflib
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeAlias

from cam16_explorer.errors import InputError
from cam16_explorer.text.numbers import listed, quoted

# The keys that a table may have, and the types of their values.
Keys: TypeAlias = Mapping[str, tuple[type, ...]]
TEXT, TABLE, LIST, FLAG, NUMBER = (str,), (dict,), (list,), (bool,), (int, float)
_TYPE_WORDS: dict[type, str] = {
    str: "text in quotes",
    dict: "a table",
    list: "a list",
    bool: "true or false",
    int: "a number",
}


class Mistakes:
    def __init__(self) -> None:
        self.found: list[str] = []
        self.place = ""  # such as "Step 2", for the mistakes that follow

    def add(self, message: str) -> None:
        line = f"{self.place}: {message}" if self.place else message
        if line not in self.found:
            self.found.append(line)

    @contextmanager
    def noted(self) -> Iterator[None]:
        """Note an InputError of the block, and go on after it."""
        try:
            yield
        except InputError as error:
            self.add(str(error))

    def valid_entries(
        self, table: Any, keys: Keys, required: Collection[str] = ()
    ) -> dict[str, Any]:
        """The entries of a table that have a known key and a value of the right type."""
        if not isinstance(table, dict):
            self.add("Expected a table of names and values.")
            return {}
        valid = {}
        for key, value in table.items():
            if key not in keys:
                self.add(f"{quoted(key)} is not known here. {_advice(key, keys)}")
            elif type(value) not in keys[key]:
                words = [_TYPE_WORDS[kind] for kind in keys[key] if kind in _TYPE_WORDS]
                self.add(f"{key} must be {listed(words, 'or')}.")
            else:
                valid[key] = value
        for key in required:
            if table.get(key) in (None, "", []):
                self.add(f"{key} is missing.")
        return valid

    def raise_any(self) -> None:
        if len(self.found) == 1:
            raise InputError(self.found[0])
        if self.found:
            raise InputError("\n".join([f"It has {len(self.found)} mistakes.", *self.found]))


def _advice(key: str, keys: Keys) -> str:
    near = difflib.get_close_matches(key[:40], keys, n=1, cutoff=0.75)
    return f"Is it {near[0]}?" if near else f"Use: {', '.join(keys)}."


def one_of(key: str, value: Any, choices: Collection[str]) -> str:
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"{key} must be one of: {', '.join(choices)}.")
    return value


def within(key: str, value: float, low: float, high: float) -> float:
    if not low <= value <= high:
        raise InputError(f"{key} must be from {low:g} to {high:g}.")
    return float(value)


def list_of(key: str, value: Any, kind: type, most: int) -> list[Any]:
    """A list of values of one type. A lone value is a list of one."""
    values = value if isinstance(value, list) else [value]
    if any(type(each) is not kind for each in values):
        raise InputError(f"Each entry of {key} must be {_TYPE_WORDS[kind]}.")
    if not 1 <= len(values) <= most:
        raise InputError(f"{key} takes from 1 to {most} entries.")
    return values
