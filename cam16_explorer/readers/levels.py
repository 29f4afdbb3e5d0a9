"""Palettes that have a line for each color: red, green and blue from 0 to 255, and a name."""

import re

from .base import Source, check_matches
from .collector import Collector

_ROW = re.compile(r"(\d{1,9})\s+(\d{1,9})\s+(\d{1,9})(?:\s+(.*))?")
_ROW_WITH_ALPHA = re.compile(r"(\d{1,9})\s+(\d{1,9})\s+(\d{1,9})(?:\s+(\d{1,9}))?(?:\s+(.*))?")
_STARTS_WITH_DIGIT = re.compile(r"\n[ \t]*+\d+[ \t]")


def read_levels(source: Source, heading: re.Pattern[str], has_alpha: bool = False) -> Collector:
    """`heading` matches the lines that are a part of the format, and hold no color."""
    check_matches(_STARTS_WITH_DIGIT, source.text)
    colors = Collector(source)
    pattern = _ROW_WITH_ALPHA if has_alpha else _ROW
    for number, line in enumerate(map(str.strip, source.lines()), 1):
        if not line or heading.match(line):
            continue
        row = pattern.fullmatch(line)
        levels = [int(value) for value in row.groups()[:3]] if row else []
        if row is None or max(levels) > 255:
            source.account.skip(f"line {number}", "a row needs three whole numbers from 0 to 255.")
            continue
        alpha = int(row[4] or 255) if has_alpha else 255
        with colors.at(number):
            colors.add_levels(row.groups()[-1] or "", levels, alpha)
    source.account.say("The values are sRGB, from 0 to 255.")
    return colors
