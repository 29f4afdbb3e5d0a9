"""Symbols in running text: *L_A* is an italic L with the subscript A."""

import html
import re
from collections.abc import Iterator

_SYMBOL = re.compile(r"\*([^\W\d_]′?)(?:_(\w+))?\*|(?<![\w*])([A-Z])_([A-Za-z]{1,2})\b")


def pieces(text: str) -> Iterator[tuple[str, str]]:
    """Each stretch of the text, with its style: "plain", "symbol" or "subscript"."""
    position = 0
    for match in _SYMBOL.finditer(text):
        yield text[position : match.start()], "plain"
        yield match[1] or match[3], "symbol"
        yield match[2] or match[4] or "", "subscript"
        position = match.end()
    yield text[position:], "plain"


def as_html(text: str) -> str:
    """Everything but the symbols is escaped, so that a user's text stays text."""
    tags = {"plain": "{}", "symbol": "<i>{}</i>", "subscript": "<sub>{}</sub>"}
    body = "".join(tags[style].format(html.escape(part)) for part, style in pieces(text) if part)
    return "<span>" + body.replace("\n", "<br>") + "</span>"


def escaped(text: str) -> str:
    """A user's text, letter for letter, where Qt would take it for HTML."""
    return f"<span>{html.escape(text)}</span>"


def as_plain(text: str) -> str:
    return "".join(
        "_" + part if style == "subscript" and part else part for part, style in pieces(text)
    )
