"""CSS custom properties, and Sass and Less variables."""

import re
from typing import NamedTuple

from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.collector import Collector
from cam16_explorer.text.css import is_color_name
from cam16_explorer.text.numbers import counted

_VARIABLE = re.compile(
    r"""
    (?<![\w-]) (?: -- | \$ | @ )   # as CSS, Sass and Less mark a variable
    (?P<name> -?\w[\w-]*+ ) [ \t]*+ :
    (?P<value> [^;{}]{0,1000} )
    """,
    re.VERBOSE,
)
_DECLARATION_START = re.compile(r"(?:^|[{;])[ \t]*+(?:--|\$|@)\w[\w-]*+[ \t]*+:", re.MULTILINE)
_LINE_END_BEFORE_VARIABLE = re.compile(r"\n(?=[ \t]*+(?:--|\$|@)\w)")
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|(?<![:\w])//[^\n]*", re.DOTALL)  # but not a URL's //
_REFERENCE = re.compile(
    r"""
    var\( \s* --(?P<css>[\w-]+) \s* (?:,(?P<fallback>.*))? \)   # var(--sea, blue)
    | [$@] (?P<sass>[\w-]+)                                     # $sea
    """,
    re.DOTALL | re.VERBOSE,
)
_MEANT_AS_COLOR = re.compile(r"#|(rgb|hsl|hwb|(ok)?l(ab|ch)|color|light-dark)[\w-]*\(", re.I)
_COMPUTED = re.compile(
    r"(darken|lighten|(de)?saturate|mix|tint|shade|fade|adjust-hue|color\.\w+)\("
)
_MOST_REFERENCES = 32  # A longer chain is taken to be a circle.


class _Variable(NamedTuple):
    name: str
    value: str
    line: int


def recognizes(source: Source) -> bool:
    return bool(_DECLARATION_START.search(source.head))


def read(source: Source) -> Imported:
    variables = _variables(source.text)
    # The first definition is the base one; later ones belong to themes and media queries.
    values: dict[str, str] = {}
    for variable in variables:
        values.setdefault(variable.name, variable.value)

    colors = Collector(source)
    passed_over = 0
    for name, written, line in variables:
        value = _resolved(written, values)
        place = f"line {line}"
        if not value:
            colors.skip(place, f"{name} refers to no value in this file.")
        elif _MEANT_AS_COLOR.match(value) or is_color_name(value):
            colors.add_text(name, value, place)
        elif _COMPUTED.match(value):
            colors.skip(place, f"{name} is computed by a function that is not run here.")
        else:
            passed_over += 1
    notes = []
    if passed_over:
        notes.append(f"Passed over {counted(passed_over, 'variable')} without a color.")
    return colors.imported("CSS variables", notes)


def _variables(text: str) -> list[_Variable]:
    # A comment leaves its line ends behind, so that messages give the right line numbers.
    text = _COMMENT.sub(lambda comment: " " + "\n" * comment[0].count("\n"), text)
    # A variable on a line of its own may lack its semicolon.
    text = _LINE_END_BEFORE_VARIABLE.sub(";\n", text)
    variables = []
    line = 1
    position = 0
    for match in _VARIABLE.finditer(text):
        line += text.count("\n", position, match.start())
        position = match.start()
        value = re.sub(r"!\w+", "", match["value"]).strip()  # without !default or !important
        variables.append(_Variable(match["name"], value, line))
    return variables


def _resolved(value: str, values: dict[str, str]) -> str:
    """Follow references to other variables. The result is empty if they lead nowhere."""
    for _ in range(_MOST_REFERENCES):
        reference = _REFERENCE.fullmatch(value)
        if reference is None:
            return value
        name = reference["css"] or reference["sass"]
        fallback = reference["fallback"] or ""
        value = values.get(name, fallback).strip()
    return ""
