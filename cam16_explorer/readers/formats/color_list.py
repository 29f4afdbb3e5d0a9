"""A plain list: colors in any notation, with or without names."""

import re
from itertools import islice

from cam16_explorer.readers.base import Imported, Source, check_line_count, lines_of
from cam16_explorer.readers.collector import Collector
from cam16_explorer.text.css import is_color_name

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
    hexes = list(dict.fromkeys(m[0].lower() for m in found if re.fullmatch(r"#\w{6}", m[0])))
    if len(hexes) > 1:
        name = line[: found[0].start()].strip(_AROUND)
        return [(f"{name} {n}" if name else text, text) for n, text in enumerate(hexes, 1)]
    if len(found) > 1:
        # Probably one color in several notations, or a name such as "#100".
        found = [max(found, key=lambda match: len(match[0]) == 7)]
    if found:
        start, end = found[0].span()
        name = line[:start].strip(_AROUND) or line[end:].strip(_AROUND)
        return [(name or found[0][0], found[0][0])]
    words = re.split(r"[\s,;:=|]+", line.strip(_AROUND))
    if len(words) == 1 and re.fullmatch(r"\w+ *[,:=|]", line) and is_color_name(words[0]):
        return []  # A name whose value is missing.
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
    colors, titles, heading = Collector(source), [], ""
    names_above = _has_names_above(source.head)
    for number, line in enumerate(lines_of(source.text), 1):
        if not line.strip(_AROUND + "\n") or re.match(r"\s*(//|#\s)", line):
            continue
        if names_above and not _COLOR.search(line):
            heading = line.strip(_AROUND + "\n")
            continue
        entries = _entries(line)
        if not entries and re.fullmatch(r"\s*(\d{1,3}[, ]+){2}\d{1,3}\s*", line):
            entries = [(line.strip(), line)]
        for name, text in entries:
            colors.add_text(heading or name, text, f"line {number}")
        if entries:
            continue
        if colors.names or re.match(r"\s*#\w+\s*$", line):
            colors.skip(f"line {number}", "it holds no color.")
        else:
            titles.append(str(number))
    notes = [f"Passed over the heading in line {', '.join(titles[:9])}."] if titles else []
    if names_above:
        notes.append("Each line of words is read as the name of the color below it.")
    return colors.imported("a list of colors", *notes)


def _has_names_above(text: str) -> bool:
    """Capitalized words and lone colors take turns, as in "Navy", "#0b1f3a", "Gold", "#c5a253"."""
    lines = [line.strip() for line in text.split("\n") if line.strip()][:200]
    names, values = lines[0::2], lines[1::2]
    return (
        len(names) == len(values) > 1
        and all(map(_COLOR.fullmatch, values))
        and not any(map(_COLOR.search, names))
        and not all(name.islower() and is_color_name(name) for name in names)
    )
