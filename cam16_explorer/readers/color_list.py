"""A plain list: colors in any notation, with or without names."""

import re
from itertools import islice
from typing import NamedTuple

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import screen_bytes
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_line_count, lines_of
from cam16_explorer.readers.collector import TAKEN_AS_SRGB, Collector
from cam16_explorer.text.css import FUNCTIONS, is_color_name, read_css

_COLOR = re.compile(
    rf"""
    (?<![\w\#])
    (?: \#[0-9a-f]{{3,8}}\b                                      # #3366cc
      | 0x[0-9a-f]{{6,8}}\b                                      # 0x3366cc
      | (?:{FUNCTIONS}|hct) \( (?:[^()]|\([^()]*\)){{0,200}}+ \)   # rgb(51 102 204)
    )
    """,
    re.IGNORECASE | re.VERBOSE,
)
# A label and three numbers that end a line, such as "Lab 45 19 -58".
_LABELED = re.compile(
    r"\b(?:XYZ|xyY|Lab|LCh|UCS|HCT|RGB|[JQ][CMs]h)\b:?(?:[\s,;]++[-+−]?[\d.]++(?:,\d+)?){3}°?\s*$",
    re.IGNORECASE,
)
# 51, 102, 204, alone or after "name =" or "name:"
_THREE_LEVELS = re.compile(r"(?:([^=:]{1,200})[=:])?\s*[(\[]?((?:\d{1,3}[, ]+){2}\d{1,3})[)\]]?,?")
_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?![\w.])")
_COMMENT = re.compile(r"\s*(//|/\*|#+\s|[;!]\s*[\w*]|--\s)")
_NOTATION = re.compile(r"(hex|rgb|hsl|cmyk|pantone|pms)\b(?=[:=\s]+[#\d])", re.IGNORECASE)
_PARENT_KEY = re.compile(r"(\s*)([\w-]+):\s*")  # as in YAML
_SECTION = re.compile(r"\[([A-Za-z][^\]#,]{0,80})\]")  # as in INI and TOML
_AROUND = " \t,;:=|\"'-–[]*`"  # what may stand between a name and its color
_MOST_WORDS = 50


class _Entry(NamedTuple):
    name: str
    text: str
    has_more_text: bool = False  # whether the line holds more than this color and its name


def _entries(line: str) -> list[_Entry]:
    """The colors on a line. One without a name is named by its own text."""
    line = re.sub(r"(?<=[\"'])\s+#\s.*", "", line.strip())  # without a comment after a value
    if len(line) > 100_000:
        return []
    matches = list(_COLOR.finditer(line))
    if not matches:
        matches = list(_LABELED.finditer(line))
    if matches:
        return _marked_entries(line, matches)
    if levels := _THREE_LEVELS.fullmatch(line):
        return [_Entry((levels[1] or line).strip(_AROUND), levels[2])]
    return _bare_entries(line)


def _marked_entries(line: str, matches: list[re.Match[str]]) -> list[_Entry]:
    """Colors that a #, a function or a label marks as such."""
    if len(matches) > 1:
        has_only_colors = not _COLOR.sub("", line).strip(_AROUND)
        if has_only_colors:
            return [_Entry(match[0], match[0]) for match in matches]
        matches = _distinct(matches)
    before = line[: matches[0].start()].rstrip("( `").strip(_AROUND)
    after = line[matches[-1].end() :].lstrip(") `")
    after = _COLOR.sub("", after).strip(_AROUND)
    name = before or after
    has_more_text = bool(before and after)
    if len(matches) == 1:
        return [_Entry(name or matches[0][0], matches[0][0], has_more_text)]
    return [
        _Entry(f"{before} {number}" if before else match[0], match[0], bool(after))
        for number, match in enumerate(matches, 1)
    ]


def _distinct(matches: list[re.Match[str]]) -> list[re.Match[str]]:
    """Without a number such as "#100", and without further notations of the same color."""
    matches = [each for each in matches if not re.fullmatch(r"#\d{3,5}", each[0])] or matches
    hex_first = sorted(matches, key=lambda match: len(match[0]) != len("#rrggbb"))
    kept = []
    colors: list[Array] = []
    for match in hex_first[:_MOST_WORDS]:
        try:
            RGB = screen_bytes(read_css(match[0]).XYZ).astype(float)
        except InputError:
            kept.append(match)  # Reading it will say why it is skipped.
            continue
        # Another notation is rounded in its own way.
        tolerance = 0 if match[0].startswith("#") else 4
        if all(abs(RGB - other).max() > tolerance for other in colors):
            kept.append(match)
            colors.append(RGB)
    return sorted(kept + hex_first[_MOST_WORDS:], key=lambda match: match.start())


def _bare_entries(line: str) -> list[_Entry]:
    """Colors that could be ordinary words: CSS names, and hex without its #."""
    words = re.split(r"[\s,;:=|\"']+", line.strip(_AROUND))
    if len(words) == 1 and re.fullmatch(r"\w+ *[,:=|]", line) and is_color_name(words[0]):
        return []  # A name whose value is missing.
    # In "gold, c5a253" the first word is a name, although CSS knows it too.
    is_name_and_value = len(words) == 2 and not re.search(r"\d", words[0])
    if not is_name_and_value and all(_is_bare_color(word) for word in words[:_MOST_WORDS]):
        return [_Entry(word, word) for word in words]
    last = words[-1]
    # In "50, 20, 30, red" the word names a color that the numbers give.
    is_a_row = len(_NUMBER.findall(line)) > 1 or len(re.findall("[,;|\t]+", line)) > 2
    is_only_a_name = is_color_name(last) and is_a_row
    if len(words) <= _MOST_WORDS and _is_bare_color(last) and not is_only_a_name:
        # A title such as "Shades of blue" has neither a digit in its last word nor a separator.
        has_digit = re.search(r"\d(\W*|\w*)$", line)
        follows_separator = re.search(rf"[,;:=|\t]\s*[\"']?{last}\W*$", line)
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
    lines = list(islice((line for line in filled if not _COMMENT.match(line)), 60))
    with_colors = [line for line in lines if _entries(line)]
    # Bare numbers alone are a table, whose titles may say what they are.
    if all(re.fullmatch(r"[\d\s,]+", line) for line in with_colors):
        return False
    return len(with_colors) >= max(1, len(lines) / 3)


def read(source: Source) -> Imported:
    check_line_count(source.text)
    listing = _Listing(source)
    for number, line in enumerate(source.lines(), 1):
        if line.strip(_AROUND + "\n"):
            listing.take(line.rstrip("\n"), number)
    return listing.colors.imported("a list of colors")


class _Listing:
    """Goes through the lines, and remembers the headings above each."""

    def __init__(self, source: Source) -> None:
        self.colors = Collector(source)
        self._account = source.account
        # A brand's guide has a name, and then a line for each notation.
        self._has_blocks = bool(re.search(r"^\s*HEX\b[:= \t]+#?\w{6}\b", source.head, re.I | re.M))
        self._has_names_above = self._has_blocks or _has_names_above(source.head)
        self._name_above = ""
        self._groups: dict[int, str] = {}  # by their indentation, which is -1 for a section
        self._block_has_color = False
        if self._has_names_above:
            self._account.assume("Each line of words is the name of the color below it.")

    def take(self, line: str, number: int) -> None:
        indentation = len(line) - len(line.lstrip())
        self._groups = {depth: name for depth, name in self._groups.items() if depth < indentation}
        notation = _NOTATION.match(line.strip()) if self._has_blocks else None
        if section := _SECTION.fullmatch(line.strip()):
            self._groups = {-1: section[1]}
            self._account.pass_over("line", number)
        elif _COMMENT.match(line) or (notation and self._block_has_color):
            self._account.pass_over("line", number)
        elif self._has_names_above and not notation and not _COLOR.search(line):
            self._name_above = line.strip(_AROUND)
            self._block_has_color = False
        elif parent := _PARENT_KEY.fullmatch(line):
            self._groups[indentation] = parent[2]
            self._account.pass_over("line", number)
        elif entries := _entries(line):
            self._add(entries, number)
        elif self._is_meant_as_color(line):
            self._account.skip(f"line {number}", "it holds no color.")
        else:
            self._account.pass_over("line", number)

    def _add(self, entries: list[_Entry], number: int) -> None:
        groups = [name for name in self._groups.values() if name.lower() != "colors"]
        for entry in entries:
            name = "/".join([*groups, self._name_above or entry.name])
            self.colors.add_text(name, entry.text, f"line {number}")
        self._block_has_color = bool(self._name_above)
        if _THREE_LEVELS.fullmatch(entries[0].text):
            self._account.tally(TAKEN_AS_SRGB)
        if entries[0].has_more_text:
            self._account.pass_over("the end of line", number)

    def _is_meant_as_color(self, line: str) -> bool:
        """A title is not, and neither is another setting in a section."""
        if re.search(r"#\w+\W*$", line):
            return True
        return bool(self.colors.names and not self._groups and re.search(r"\w", line))


def _has_names_above(text: str) -> bool:
    """Capitalized words and lone colors take turns, as in "Navy", "#0b1f3a", "Gold", "#c5a253"."""
    lines = [line.strip() for line in text.split("\n") if line.strip()][:200]
    names, values = lines[0::2], lines[1::2]
    return (
        len(values) > 1
        and len(names) == len(values)
        and all(map(_COLOR.fullmatch, values))
        and not any(map(_COLOR.search, names))
        and not all(name.islower() and is_color_name(name) for name in names)
    )
