"""KDE's color collections, in files named .colors."""

import re

from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.levels import read_levels

_HEADING = re.compile(r"#|kde rgb palette", re.IGNORECASE)


def recognizes(source: Source) -> bool:
    return bool(re.search(r"^\s{0,9}kde rgb palette\s*$", source.head[:500], re.IGNORECASE | re.M))


def read(source: Source) -> Imported:
    return read_levels(source, _HEADING).imported("a KDE palette")
