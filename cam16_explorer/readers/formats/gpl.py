"""GIMP palettes."""

import re

from cam16_explorer.readers.base import MAX_COLORS, Imported, Source, check_count, lines_of
from cam16_explorer.readers.collector import Collector

_ROW = re.compile(r"(\d{1,9})\s+(\d{1,9})\s+(\d{1,9})(?:\s+(.*))?")  # R, G, B and a name
_HEADER = re.compile(r"#|(name|columns|channels)\s*:|gimp palette", re.IGNORECASE)


def recognizes(source: Source) -> bool:
    return bool(re.search(r"^\s{0,9}gimp palette\s*$", source.head[:500], re.IGNORECASE | re.M))


def read(source: Source) -> Imported:
    if source.text.count("\n") > MAX_COLORS:
        check_count(len(re.findall(r"\n[ \t]*\d", source.text)))
    colors = Collector(source)
    has_alpha = re.search(r"^channels\s*:\s*rgba", source.head, re.IGNORECASE | re.M)
    for number, line in enumerate(map(str.strip, lines_of(source.text)), 1):
        if not line or _HEADER.match(line):
            continue
        row = _ROW.fullmatch(line)
        RGB = [int(value) for value in row.groups()[:3]] if row else []
        if row is None or max(RGB) > 255:
            colors.skip(f"line {number}", "a row needs three whole numbers from 0 to 255.")
            continue
        name = row[4] or ""
        if has_alpha:
            alpha, name = _split_first_word(name)
            if alpha != "255":
                colors.caveat("alpha is ignored")
        if not name:
            name = f"#{bytes(RGB).hex()}"
        colors.add_sRGB(name, [value / 255 for value in RGB])
    return colors.imported("a GIMP palette", ["The values are sRGB, from 0 to 255."])


def _split_first_word(text: str) -> tuple[str, str]:
    words = text.split(maxsplit=1)
    if len(words) < 2:
        return text, ""
    return words[0], words[1]
