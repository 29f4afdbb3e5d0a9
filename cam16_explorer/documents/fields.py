"""Take values out of a saved document, with a message that names the field if one is damaged."""

import sys
from typing import Any

import numpy as np

from cam16_explorer.colorimetry.arrays import Array, Triple, as_triple
from cam16_explorer.colorimetry.whites import White
from cam16_explorer.errors import InputError
from cam16_explorer.text.conditions import white_from_json

_WORDS: dict[type, str] = {dict: "an object", list: "a list", str: "text", bool: "true or false"}


def field(table: Any, key: str, kind: type, optional: bool = False) -> Any:
    """The value under a key, which must be of this type. An optional one may be None."""
    value = table.get(key) if isinstance(table, dict) else None
    if value is None and optional:
        return None
    if not isinstance(value, kind):
        raise InputError(f'"{key}" is missing or is not {_WORDS[kind]}.')
    return value


def numbers(table: Any, key: str, count: int | None = None) -> list[float]:
    values: list[float] = field(table, key, list)
    # JSON's true would pass isinstance(value, int), and a huge integer would overflow isfinite.
    are_finite = all(
        type(value) in (int, float) and abs(value) <= sys.float_info.max for value in values
    )
    if count is None:
        if not are_finite:
            raise InputError(f'"{key}" must hold only finite numbers.')
    elif not are_finite or len(values) != count:
        raise InputError(f'"{key}" must hold {count} finite numbers.')
    return values


def triple(table: Any, key: str) -> Triple:
    return as_triple(numbers(table, key, 3))


def is_surface(table: Any) -> bool:
    kind = field(table, "as", str)
    if kind not in ("light", "surface"):
        raise InputError('"as" must be "light" or "surface".')
    return bool(kind == "surface")


def index(table: Any, key: str, count: int) -> int:
    """A place among `count` things."""
    value = table.get(key) if isinstance(table, dict) else None
    if type(value) is not int or not 0 <= value < count:
        raise InputError(f'"{key}" must be a whole number from 0 to {count - 1}.')
    return value


def wavelengths_in(table: dict[str, Any]) -> Array:
    wavelengths = np.array(numbers(table, "wavelengths"), dtype=float)
    if (np.diff(wavelengths) <= 0).any():
        raise InputError("The wavelengths must rise.")
    return wavelengths


def optional_white(table: dict[str, Any], key: str) -> White | None:
    return None if table.get(key) is None else white_from_json(table[key])
