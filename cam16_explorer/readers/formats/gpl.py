"""GIMP palettes."""

import re

from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.levels import read_levels

_HEADING = re.compile(r"#|(name|columns|channels)\s*:|gimp palette", re.IGNORECASE)


def recognizes(source: Source) -> bool:
    return bool(re.search(r"^\s{0,9}gimp palette\s*$", source.head[:500], re.IGNORECASE | re.M))


def has_alpha(text: str) -> bool:
    return bool(re.search(r"^channels\s*:\s*rgba", text, re.IGNORECASE | re.M))


def read(source: Source) -> Imported:
    return read_levels(source, _HEADING, has_alpha(source.head)).imported("a GIMP palette", "gpl")
