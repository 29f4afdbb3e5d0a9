"""The file that a set of samples came from, kept so that edits can be written back into it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

LARGEST = 5_000_000  # bytes; a larger file is not kept
FORMATS = ("css", "tokens", "gpl", "ase")


@dataclass(frozen=True, eq=False)
class Original:
    """Its colors are called entries, and are numbered from 0 in the order in which they are read."""

    format: str  # one of FORMATS
    content: bytes
    aliases: Mapping[int, int] = field(default_factory=dict)  # from an entry to the one it repeats
