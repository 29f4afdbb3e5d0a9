"""A plain list: colors in any notation, with or without names."""

import re
from itertools import islice

from .base import Imported, Source, check_line_count, lines_of
from .collector import Collector
from .css import is_color_name

_COLOR = re.compile(
    r"(?<![\w#])(?:#[0-9a-f]{3,8}\b|0x[0-9a-f]{6,8}\b"
    r"|(?:rgb|hsl|hwb|(?:ok)?l(?:ab|ch)|color|hct)a?\([^()]{0,200}\))",
    re.IGNORECASE,
)
_LABELED = re.compile(
    r"\b(?:XYZ|xyY|Lab|LCh|UCS|HCT|RGB|[JQ][CMs]h)\b:?(?:[\s,;]++[-+−]?[\d.]++(?:,\d+)?){3}°?\s*$",
    re.IGNORECASE,
)
_AROUND = " \t,;:=|\"'-–[]"


def _entries(line: str) -> list[tuple[str, str]]:
    """The name and color text of each color on a line."""
    line = line.strip()
    if len(line) > 100_000:
        return []
    found = list(_COLOR.finditer(line)) or list(_LABELED.finditer(line))
    rest = _COLOR.sub("", line).strip(_AROUND)
    if len(found) > 1 and not rest:
        return [(match[0], match[0]) for match in found]
    if len(found) > 1:
        # Probably one color in several notations, or a name such as "#100".
        found = [max(found, key=lambda match: len(match[0]) == 7)]
    if found:
        start, end = found[0].span()
        name = line[:start].strip(_AROUND) or line[end:].strip(_AROUND)
        return [(name or found[0][0], found[0][0])]
    words = re.split(r"[\s,;:=|]+", line.strip(_AROUND))
    is_color = [bool(re.fullmatch("[0-9a-fA-F]{6}", w)) or is_color_name(w) for w in words[:50]]
    if all(is_color) and (len(words) != 2 or re.search(r"\d", words[0])):
        return [(word, word) for word in words]
    if (
        is_color[-1]
        and len(words) <= 50
        and re.search(rf"(\d|[,;:=|\t]\s*{words[-1]})\W*$|\d\w*$", line)
    ):
        return [(line[: line.rindex(words[-1])].strip(_AROUND), words[-1])]
    return [(line, line)] if re.match(r"[JQXL]\*?\s*=", line) else []


def recognizes(source: Source) -> bool:
    lines = list(islice((line for line in lines_of(source.head) if line.strip(_AROUND + "\n")), 60))
    return sum(bool(_entries(line)) for line in lines) >= max(1, len(lines) / 3)


def read(source: Source) -> Imported:
    check_line_count(source.text)
    colors, titles = Collector(source), []
    for number, line in enumerate(lines_of(source.text), 1):
        entries = _entries(line)
        for name, text in entries:
            colors.add_text(name, text, f"line {number}")
        if entries or not line.strip(_AROUND + "\n") or re.match(r"\s*(//|#\s)", line):
            continue
        if colors.names or re.match(r"\s*#\w+\s*$", line):
            colors.skip(f"line {number}", "it holds no color.")
        else:
            titles.append(str(number))
    notes = [f"Passed over the heading in line {', '.join(titles[:9])}."] if titles else []
    return colors.imported("a list of colors", *notes)
