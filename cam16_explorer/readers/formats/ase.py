"""Adobe Swatch Exchange."""

import math
import struct
from typing import NamedTuple

from cam16_explorer.errors import InputError
from cam16_explorer.readers.account import check_count
from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.collector import TAKEN_AS_SRGB, Collector
from cam16_explorer.text.numbers import quoted

_COLOR_BLOCK = 1
_GROUP_MARKERS = (0xC001, 0xC002)
_CHANNELS = {"RGB": 3, "LAB": 3, "GRAY": 1}
FILE_HEAD = struct.Struct(">8xI")  # after the signature and the version: the number of blocks
BLOCK_HEAD = struct.Struct(">HI")  # the block's kind, and its length in bytes
_DAMAGED = "The swatch file is damaged or cut short."


class Block(NamedTuple):
    """Where a swatch stands, with its head."""

    start: int
    stop: int
    group: int  # the same for swatches that no group's start or end parts


def recognizes(source: Source) -> bool:
    return source.data.startswith(b"ASEF\x00")


def read(source: Source) -> Imported:
    colors = Collector(source)
    try:
        _read_blocks(source.data, colors)
    except struct.error:
        raise InputError(_DAMAGED) from None
    return colors.imported("an Adobe swatch file", "ase")


def _read_blocks(data: bytes, colors: Collector) -> None:
    (block_count,) = FILE_HEAD.unpack_from(data)
    if block_count * BLOCK_HEAD.size > len(data):
        raise InputError(_DAMAGED)
    blocks: list[tuple[int, int, int]] = []
    offset = FILE_HEAD.size
    # Some programs count only the colors, so the blocks are read to the end of the file.
    while len(blocks) < block_count or offset + BLOCK_HEAD.size < len(data):
        kind, length = BLOCK_HEAD.unpack_from(data, offset)
        start = offset + BLOCK_HEAD.size
        offset = start + length
        if offset > len(data):
            raise InputError(_DAMAGED)
        blocks.append((kind, start, offset))
        check_count(len(blocks) // 2)  # Up to half of them may be group markers.
    check_count(sum(kind == _COLOR_BLOCK for kind, _, _ in blocks))
    group = 0
    for number, (kind, start, stop) in enumerate(blocks, 1):
        if kind == _COLOR_BLOCK:
            with colors.at(Block(start - BLOCK_HEAD.size, stop, group)):
                _read_swatch(data[start:stop], f"block {number}", colors)
        elif kind in _GROUP_MARKERS:
            group += 1
        else:
            colors.account.pass_over("block", number)


def _read_swatch(block: bytes, place: str, colors: Collector) -> None:
    """A swatch is the length of its name, the name, four letters for the model, and the values."""
    (name_length,) = struct.unpack_from(">H", block)
    head = struct.Struct(f">2x{2 * name_length}s4s")
    raw_name, raw_model = head.unpack_from(block)
    name = raw_name.decode("utf-16-be", errors="replace").rstrip("\0")
    model = raw_model.decode("latin-1").strip().upper()
    if model not in _CHANNELS:
        reason = f"{quoted(name)} is {quoted(model)}, which needs a profile to be a color."
        colors.account.skip(place, reason)
        return
    values = list(struct.unpack_from(f">{_CHANNELS[model]}f", block, head.size))
    # The format stores every value from 0 to 1, except a* and b*.
    fractions = values[:1] if model == "LAB" else values
    are_finite = all(math.isfinite(value) for value in values)
    if not are_finite or not all(0 <= value <= 1.001 for value in fractions):
        colors.account.skip(place, f"{quoted(name)} has values outside their range.")
    elif model == "LAB":
        L, a, b = values
        colors.add_print_Lab(name, [100 * L, a, b])
    else:
        RGB = [values[0]] * 3 if model == "GRAY" else values
        colors.add_RGB(name, RGB)
        colors.account.tally(TAKEN_AS_SRGB)
