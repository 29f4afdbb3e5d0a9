"""Microsoft's RIFF palettes, in files named .pal."""

import struct

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.collector import Collector

_FIRST_CHUNK = 12
_CHUNK_HEAD = struct.Struct("<4sI")  # its kind, and its length in bytes
_PALETTE_HEAD = struct.Struct("<2xH")  # after a version: the number of colors
_ENTRY = struct.Struct("3sx")  # red, green and blue, and flags that are not alpha


def recognizes(source: Source) -> bool:
    return source.data.startswith(b"RIFF") and source.data[8:12] == b"PAL "


def read(source: Source) -> Imported:
    colors = Collector(source)
    data = source.data
    offset = _FIRST_CHUNK
    try:
        while not colors.names or offset + _CHUNK_HEAD.size < len(data):
            kind, length = _CHUNK_HEAD.unpack_from(data, offset)
            start = offset + _CHUNK_HEAD.size
            if kind == b"data":
                length = _add_colors(data, start, colors)  # Some programs state a wrong one.
            else:
                source.account.pass_over("chunk", kind.decode("latin-1"))
            offset = start + length + length % 2
    except struct.error:
        raise InputError("The RIFF palette is damaged, cut short or empty.") from None
    return colors.imported("a RIFF palette")


def _add_colors(data: bytes, start: int, colors: Collector) -> int:
    """Returns the length of the chunk."""
    (count,) = _PALETTE_HEAD.unpack_from(data, start)
    for index in range(count):
        (levels,) = _ENTRY.unpack_from(data, start + _PALETTE_HEAD.size + index * _ENTRY.size)
        colors.add_levels("", levels)
    return int(_PALETTE_HEAD.size + count * _ENTRY.size)
