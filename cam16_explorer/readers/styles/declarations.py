"""Split a style sheet into declarations, each with the blocks around it.

A parser of CSS alone would not do, since Sass and Less have comments and statements of their own.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.progress import Report

_STRING_OR_URL = r""" "(?:[^"\\\n]|\\.)*+" | '(?:[^'\\\n]|\\.)*+' | url\([^)\n]*+\) """
COMMENT = re.compile(
    rf"({_STRING_OR_URL}) | /\*.*?(?:\*/|\Z) | (?<![:\w])//[^\n]*", re.DOTALL | re.VERBOSE
)
_STATEMENT = re.compile(
    rf"""
    \s*+ (?P<text> (?: [^{{}};"'\#@u]++ | {_STRING_OR_URL} | [\#@]\{{[^{{}}]*+\}} | [^{{}};] )*+ )
    (?P<end> [{{}};] | \Z )
    """,
    re.VERBOSE,
)
_DECLARATION = re.compile(
    r"(?P<name>[$@]?(?:[\w\\/.-]|[#@]\{[^{}]*+\})++)\s*+:(?P<value>.*)", re.DOTALL
)
_GTK_COLOR = re.compile(r"@define-color\s+([\w-]+)")
_FLAG = re.compile(r"!\s*(default|global|important)\b")
_STARTS_VARIABLE = re.compile(r"[ \t]*+(?:--|\$|@)[\w-]++[ \t]*+:")

Scope = tuple[str, ...]  # the selectors and at-rules around a declaration, from the outside in


class Declaration(NamedTuple):
    name: str  # with its mark: "--sea", "$sea", "@sea", or a property such as "color"
    value: str
    flags: tuple[str, ...]  # "default", "global", "important"
    scope: Scope
    line: int
    written: str  # the value as it stands in the file, before Sass or Less has worked on it

    @property
    def is_variable(self) -> bool:
        return self.name.startswith(("--", "$", "@"))


def declarations_in(text: str, report: Report) -> Iterator[Declaration]:
    # A comment leaves its line ends behind, so that messages give the right line numbers.
    text = COMMENT.sub(lambda found: found[1] or " " + "\n" * found[0].count("\n"), text)
    is_indented_Sass = not re.search(r";|(?<!#)\{", text)
    scope: Scope = ()
    line = 1
    position = 0
    for count, statement in enumerate(_STATEMENT.finditer(text)):
        if count % 10_000 == 0:
            report(position / len(text) / 2)  # The other half is working them out.
        line += text.count("\n", position, statement.start("text"))
        position = statement.start("text")
        parts = _split_at_lines(statement["text"], is_indented_Sass)
        opening = parts.pop() if statement["end"] == "{" else None
        first_line = line
        for part in parts:
            if declaration := _declaration(part, scope, first_line):
                yield declaration
            first_line += part.count("\n") + 1
        if opening is not None:
            scope = (*scope, " ".join(opening.split()))
            if len(scope) > files.MAX_DEPTH:
                raise InputError(files.TOO_DEEP)
        elif statement["end"] == "}":
            scope = scope[:-1]


def _split_at_lines(statement: str, at_every_line: bool) -> list[str]:
    """A variable on a line of its own may lack the semicolon before it."""
    first, *others = statement.split("\n")
    parts = [[first]]
    depth = first.count("(") - first.count(")")
    for line in others:
        if depth <= 0 and (at_every_line or _STARTS_VARIABLE.match(line)):
            parts.append([])
        parts[-1].append(line)
        depth += line.count("(") - line.count(")")
    return ["\n".join(lines) for lines in parts]


def _declaration(text: str, scope: Scope, line: int) -> Declaration | None:
    found = _DECLARATION.fullmatch(_GTK_COLOR.sub(r"@\1:", text.strip(), count=1))
    if found is None:
        return None
    name, value = found["name"], found["value"]
    if name == "initial-value" and scope and scope[-1].startswith("@property "):
        name, scope, value = scope[-1].split()[1], (), f"{value} !default"
    bare = _FLAG.sub("", value).strip()
    return Declaration(name, bare, tuple(_FLAG.findall(value)), scope, line, written=bare)


def split_list(text: str) -> list[str]:
    """The parts between the commas that are in no parentheses."""
    parts = []
    depth = 0
    start = 0
    for mark in re.finditer(r"[(),]", text):
        if mark[0] == "(":
            depth += 1
        elif mark[0] == ")":
            depth -= 1
        elif depth == 0:
            parts.append(text[start : mark.start()].strip())
            start = mark.end()
    return [*parts, text[start:].strip()]


def first_call(text: str, function: str) -> tuple[str, list[str], str] | None:
    """The text before a function's first call, its arguments, and the text after it."""
    opening = re.search(rf"(?<![\w-])(?:{function})\(", text, re.IGNORECASE)
    if opening is None:
        return None
    depth = 1
    for mark in re.compile(r"[()]").finditer(text, opening.end()):
        depth += 1 if mark[0] == "(" else -1
        if depth == 0:
            arguments = split_list(text[opening.end() : mark.start()])
            return text[: opening.start()], arguments, text[mark.end() :]
    return None
