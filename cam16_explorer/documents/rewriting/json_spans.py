"""Where each value stands in the text of a JSON document, which no parser of Python's tells."""

import json
import re
from typing import NamedTuple

from cam16_explorer import files
from cam16_explorer.readers.tokens.paths import Path

COMMENT = r"//[^\n]*+|/\*.*?\*/"
_TOKEN = re.compile(
    rf"{COMMENT}|(?P<token>{files.JSON_STRING.pattern}|[][{{}}]|[-+.\w]+)", re.DOTALL
)


class Span(NamedTuple):
    start: int  # of its key, or of the value itself in a list
    value_start: int
    stop: int


def spans_in(text: str) -> dict[Path, Span]:
    """The span of every value of a document that is known to be sound, by its path."""
    first = re.search(r"^\ufeff?[ \t]*(?=[{\[]|/\*)", text, re.MULTILINE)
    tokens = (
        found for found in _TOKEN.finditer(text, first.end() if first else 0) if found["token"]
    )
    spans: dict[Path, Span] = {}

    def read_value(path: Path, start: int, token: re.Match[str]) -> None:
        last = token
        if token[0] == "{":
            while (last := next(tokens))[0] != "}":
                read_value((*path, json.loads(last[0])), last.start(), next(tokens))
        elif token[0] == "[":
            count = 0
            while (last := next(tokens))[0] != "]":
                read_value((*path, str(count)), last.start(), last)
                count += 1
        spans[path] = Span(start, token.start(), last.end())

    root = next(tokens)
    read_value((), root.start(), root)
    return spans
