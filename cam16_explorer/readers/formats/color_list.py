"""A plain list: colors in any notation, with or without names."""

import re
from itertools import islice
from typing import NamedTuple

from cam16_explorer.readers.base import Imported, Source, check_line_count, lines_of
from cam16_explorer.readers.collector import Collector
from cam16_explorer.text.css import is_color_name

_COLOR = re.compile(
    r"""
    (?<![\w\#])
    (?: \#[0-9a-f]{3,8}\b                                                # #3366cc
      | 0x[0-9a-f]{6,8}\b                                                # 0x3366cc
      | (?:rgb|hsl|hwb|(?:ok)?l(?:ab|ch)|color|hct)a? \([^()]{0,200}\)   # rgb(51 102 204)
    )
    """,
    re.IGNORECASE | re.VERBOSE,
)
# A label and three numbers that end a line, such as "Lab 45 19 -58".
_LABELED = re.compile(
    r"\b(?:XYZ|xyY|Lab|LCh|UCS|HCT|RGB|[JQ][CMs]h)\b:?(?:[\s,;]++[-+−]?[\d.]++(?:,\d+)?){3}°?\s*$",
    re.IGNORECASE,
)
_THREE_LEVELS = re.compile(r"\s*(\d{1,3}[, ]+){2}\d{1,3}\s*")  # 51, 102, 204
_COMMENT = re.compile(r"\s*(//|#\s)")
_AROUND = " \t,;:=|\"'-–[]"  # what may stand between a name and its color
_MOST_WORDS = 50


class _Entry(NamedTuple):
    name: str
    text: str


def _entries(line: str) -> list[_Entry]:
    """The colors on a line. One without a name is named by its own text."""
    line = line.strip()
    if len(line) > 100_000:
        return []
    matches = list(_COLOR.finditer(line))
    if not matches:
        matches = list(_LABELED.finditer(line))
    if matches:
        return _marked_entries(line, matches)
    return _bare_entries(line)


def _marked_entries(line: str, matches: list[re.Match[str]]) -> list[_Entry]:
    """Colors that a #, a function or a label marks as such."""
    if len(matches) > 1:
        has_only_colors = not _COLOR.sub("", line).strip(_AROUND)
        if has_only_colors:
            return [_Entry(match[0], match[0]) for match in matches]
        hexes = [match[0].lower() for match in matches if re.fullmatch(r"#\w{6}", match[0])]
        distinct = list(dict.fromkeys(hexes))
        if len(distinct) > 1:
            name = line[: matches[0].start()].strip(_AROUND)
            if not name:
                return [_Entry(text, text) for text in distinct]
            return [_Entry(f"{name} {number}", text) for number, text in enumerate(distinct, 1)]
        # Probably one color in several notations, or a name such as "#100": prefer full hex.
        full_length = [match for match in matches if len(match[0]) == len("#rrggbb")]
        if full_length:
            matches = full_length

    color = matches[0]
    name = line[: color.start()].strip(_AROUND)
    if not name:
        name = line[color.end() :].strip(_AROUND)
    return [_Entry(name or color[0], color[0])]


def _bare_entries(line: str) -> list[_Entry]:
    """Colors that could be ordinary words: CSS names, and hex without its #."""
    words = re.split(r"[\s,;:=|]+", line.strip(_AROUND))
    if len(words) == 1 and re.fullmatch(r"\w+ *[,:=|]", line) and is_color_name(words[0]):
        return []  # A name whose value is missing.
    # In "gold, c5a253" the first word is a name, although CSS knows it too.
    is_name_and_value = len(words) == 2 and not re.search(r"\d", words[0])
    if not is_name_and_value and all(_is_bare_color(word) for word in words[:_MOST_WORDS]):
        return [_Entry(word, word) for word in words]
    last = words[-1]
    if len(words) <= _MOST_WORDS and _is_bare_color(last):
        # A title such as "Shades of blue" has neither a digit in its last word nor a separator.
        has_digit = re.search(r"\d(\W*|\w*)$", line)
        follows_separator = re.search(rf"[,;:=|\t]\s*{last}\W*$", line)
        if has_digit or follows_separator:
            return [_Entry(line[: line.rindex(last)].strip(_AROUND), last)]
    if re.match(r"[JQXL]\*?\s*=", line):  # J=50 C=40 h=270
        return [_Entry(line, line)]
    return []


def _is_bare_color(word: str) -> bool:
    return bool(re.fullmatch("[0-9a-fA-F]{6}", word)) or is_color_name(word)


def recognizes(source: Source) -> bool:
    """Whether a third of the first lines hold a color."""
    filled = (line for line in lines_of(source.head) if line.strip(_AROUND + "\n"))
    lines = list(islice(filled, 60))
    with_colors = [line for line in lines if _entries(line)]
    return len(with_colors) >= max(1, len(lines) / 3)


def read(source: Source) -> Imported:
    check_line_count(source.text)
    colors = Collector(source)
    title_lines = []
    names_above = _has_names_above(source.head)
    name_above = ""
    for number, line in enumerate(lines_of(source.text), 1):
        content = line.strip(_AROUND + "\n")
        if not content or _COMMENT.match(line):
            continue
        if names_above and not _COLOR.search(line):
            name_above = content
            continue
        entries = _entries(line)
        if not entries and _THREE_LEVELS.fullmatch(line):
            entries = [_Entry(line.strip(), line)]
        if entries:
            for entry in entries:
                colors.add_text(name_above or entry.name, entry.text, f"line {number}")
        elif colors.names or re.match(r"\s*#\w+\s*$", line):
            colors.skip(f"line {number}", "it holds no color.")
        else:
            title_lines.append(str(number))
    notes = []
    if title_lines:
        notes.append(f"Passed over the heading in line {', '.join(title_lines[:9])}.")
    if names_above:
        notes.append("Each line of words is read as the name of the color below it.")
    return colors.imported("a list of colors", notes)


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
