"""Paint Shop Pro's palettes, which share the suffix .pal with RIFF palettes."""

import re

from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.levels import read_levels

_HEADING = re.compile(r"jasc-pal|\d+$", re.IGNORECASE)  # and then a version and a count


def recognizes(source: Source) -> bool:
    return source.head[:8].upper() == "JASC-PAL"


def read(source: Source) -> Imported:
    return read_levels(source, _HEADING, has_alpha=True).imported("a Paint Shop Pro palette")
