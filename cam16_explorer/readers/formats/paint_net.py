"""Paint.NET's palettes: a line of AARRGGBB for each color, and comments after a semicolon."""

import re

from cam16_explorer.readers.base import Imported, Source, check_line_count
from cam16_explorer.readers.collector import Collector

_COLOR = re.compile(r"[0-9a-fA-F]{8}|[0-9a-fA-F]{6}")
_SIGNATURE = re.compile(r"^; ?paint\.net", re.IGNORECASE | re.MULTILINE)


def recognizes(source: Source) -> bool:
    """Without the usual comment, nearly every line has eight hex digits and nothing else."""
    if _SIGNATURE.search(source.head[:500]):
        return True
    contents = [line.partition(";")[0].strip() for line in source.head[:2000].split("\n")[:100]]
    has_cells = re.search(r"^\w+;\S", source.head[:2000], re.MULTILINE)
    colors = [text for text in contents if len(text) == 8 and _COLOR.fullmatch(text)]
    has_letters = any(not text.isdecimal() for text in colors)
    return has_letters and not has_cells and len(colors) > 0.8 * sum(map(bool, contents))


def read(source: Source) -> Imported:
    check_line_count(source.text)
    is_signed = _SIGNATURE.search(source.head[:500])
    alpha_is_last = not is_signed and _has_alpha_last(source.head)
    colors = Collector(source)
    add = colors.add_RGBA if alpha_is_last else colors.add_ARGB
    for number, line in enumerate(source.lines(), 1):
        digits, _, comment = (part.strip() for part in line.partition(";"))
        if _COLOR.fullmatch(digits):
            add(comment, digits)
        elif digits:
            source.account.skip(f"line {number}", "a color needs eight hex digits, as in FF3366CC.")
    if is_signed:
        source.account.say("In Paint.NET, eight hex digits start with alpha.")
        return colors.imported("a Paint.NET palette")
    order = "RRGGBBAA" if alpha_is_last else "AARRGGBB, as in Paint.NET"
    source.account.warn(
        f"The file does not say where alpha is, so the digits are taken as {order}."
    )
    return colors.imported("a list of colors")


def _has_alpha_last(text: str) -> bool:
    """Most colors are opaque, so alpha is at the end that has FF more often."""
    codes = re.findall(r"^[ \t]*([0-9A-F]{8})\b", text.upper(), re.MULTILINE)
    return sum(code.endswith("FF") for code in codes) > sum(code.startswith("FF") for code in codes)
