"""JSON as editors leave it, and careful ways to look into it."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, TypeGuard

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.text.css import is_color_name

from .account import MAX_COLORS, check_count
from .base import Source

_START = re.compile(
    r"""
    (?> /\* .*? \*/ \s* )?
    (?: \{ \s* (?: ["}] | // | /\* )   # an object
      | \[ \s* (?: ["{\[\]] | // )     # a list, but not one of bare numbers, which is a color
      | [{\[] \s* $ )                  # either, cut short
    """,
    re.DOTALL | re.VERBOSE,
)
_STRING = files.JSON_STRING.pattern
_COMMENT = re.compile(rf"({_STRING})|//[^\n]*+|/\*.*?(?:\*/|\Z)", re.DOTALL)
_TRAILING_COMMA = re.compile(rf"({_STRING})|,(?=\s*+[}}\]])")
# What stands once in each color of the usual kinds of file.
_MARKS_OF_A_COLOR = (
    '"$value"',
    '"value"',
    '"name"',
    '"#',
    '"rgb',
    '"hsl',
    '"okl',
    '"color(',
    '"Y"',
)
_WORD_AS_VALUE = re.compile(r'"(\w{3,20})"\s*+[,}\]]')
BARE_HEX = re.compile(r"[0-9a-fA-F]{6}")


def is_json(source: Source) -> bool:
    return bool(_START.match(source.head))


def parse_document(source: Source) -> Any:
    """It may have comments and trailing commas. Of two equal keys the last holds, as is usual."""
    text = source.text
    if len(text) > 5 * MAX_COLORS:
        _check_size(text)

    def as_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        members = dict(pairs)
        if len(members) < len(pairs):
            replaced = [key for key, value in pairs if value is not members[key]]
            source.account.pass_over("overwritten key", *replaced)
        return members

    try:
        return files.parse_json(text, as_object)
    except InputError:
        # A comment leaves its line ends behind, so that messages give the right line numbers.
        text = _COMMENT.sub(lambda found: found[1] or "\n" * found[0].count("\n"), text)
        return files.parse_json(_TRAILING_COMMA.sub(lambda found: found[1] or "", text), as_object)


def _check_size(text: str) -> None:
    """Refuse too many colors before they are parsed, which takes far longer than counting."""
    check_count(max(map(text.count, _MARKS_OF_A_COLOR)))
    if text.count('"') > 2 * MAX_COLORS:
        words = Counter(_WORD_AS_VALUE.findall(text)).most_common()
        bare_hexes = sum(count for word, count in words if BARE_HEX.fullmatch(word))
        check_count(bare_hexes + sum(count for word, count in words[:200] if is_color_name(word)))


def is_number(value: Any) -> TypeGuard[float]:
    """JSON's true would pass isinstance(value, int), and a huge integer would overflow a float."""
    return type(value) in (int, float) and abs(value) < 1e300


def objects_in(value: Any) -> list[dict[str, Any]]:
    """The objects in a list, or among the values of an object. Anything else has none."""
    if isinstance(value, dict):
        value = list(value.values())
    return [item for item in value if isinstance(item, dict)] if isinstance(value, list) else []


def fractions_in(record: dict[str, Any], keys: Sequence[str]) -> list[float] | None:
    """The values under these keys, if each is a number from 0 to 1."""
    values: list[Any] = [record.get(key) for key in keys]
    # Single-precision floats may overshoot a little.
    return values if all(is_number(value) and 0 <= value <= 1.0001 for value in values) else None
