"""CSS custom properties, and Sass and Less variables."""

import re

from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.collector import Collector
from cam16_explorer.text.css import is_color_name
from cam16_explorer.text.numbers import counted

_VARIABLE = re.compile(r"(?<![\w-])(--|\$|@)(\w[\w-]*+|-\w[\w-]*+)[ \t]*+:([^;{}]{0,1000})")
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|(?<![:\w])//[^\n]*", re.DOTALL)
_REFERENCE = re.compile(r"var\(\s*--([\w-]+)\s*(?:,(.*))?\)|[$@]([\w-]+)", re.DOTALL)
_MEANT_AS_COLOR = re.compile(r"#|(rgb|hsl|hwb|(ok)?l(ab|ch)|color|light-dark)[\w-]*\(", re.I)
_COMPUTED = re.compile(
    r"(darken|lighten|(de)?saturate|mix|tint|shade|fade|adjust-hue|color\.\w+)\("
)


def recognizes(source: Source) -> bool:
    start = r"(?:^|[{;])[ \t]*+(?:--|\$|@)\w[\w-]*+[ \t]*+:"
    return bool(re.search(start, source.head, re.MULTILINE))


def read(source: Source) -> Imported:
    text = _COMMENT.sub(lambda match: " " + "\n" * match[0].count("\n"), source.text)
    declared: list[tuple[str, str, int]] = []
    line, position = 1, 0
    # A variable on a line of its own may lack its semicolon.
    for match in _VARIABLE.finditer(re.sub(r"\n(?=[ \t]*+(?:--|\$|@)\w)", ";\n", text)):
        line += match.string.count("\n", position, match.start())
        position = match.start()
        declared.append((match[2], re.sub(r"!\w+", "", match[3]).strip(), line))

    # The first definition is the base one; later ones belong to themes and media queries.
    values = {name: value for name, value, _ in reversed(declared)}
    colors, others = Collector(source), 0
    for name, value, line in declared:
        for _ in range(32):
            if not (reference := _REFERENCE.fullmatch(value)):
                break
            value = values.get(reference[1] or reference[3], reference[2] or "").strip()
        if reference or not value:
            colors.skip(f"line {line}", f"{name} refers to no value in this file.")
        elif _MEANT_AS_COLOR.match(value) or is_color_name(value):
            colors.add_text(name, value, f"line {line}")
        elif _COMPUTED.match(value):
            colors.skip(f"line {line}", f"{name} is computed by a function that is not run here.")
        else:
            others += 1
    notes = [f"Passed over {counted(others, 'variable')} without a color."] if others else []
    return colors.imported("CSS variables", *notes)
