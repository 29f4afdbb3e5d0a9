"""GIMP palettes."""

import re

from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.levels import read_levels

_HEADING = re.compile(r"#|(name|columns|channels)\s*:|gimp palette", re.IGNORECASE)


def recognizes(source: Source) -> bool:
    return bool(re.search(r"^\s{0,9}gimp palette\s*$", source.head[:500], re.IGNORECASE | re.M))


def read(source: Source) -> Imported:
    has_alpha = re.search(r"^channels\s*:\s*rgba", source.head, re.IGNORECASE | re.M)
    return read_levels(source, _HEADING, bool(has_alpha)).imported("a GIMP palette", "gpl")
