"""Adobe Swatch Exchange."""

import math
import struct

from cam16_explorer.colorimetry.cie import D50, D65, Lab_to_XYZ, bradford
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_count
from cam16_explorer.readers.collector import Collector
from cam16_explorer.text.numbers import quoted

_COLOR_BLOCK = 1
_CHANNELS = {"RGB": 3, "LAB": 3, "GRAY": 1}
_TO_D65 = bradford(D50, D65)
_FILE_HEAD = struct.Struct(">8xI")  # after the signature and the version: the number of blocks
_BLOCK_HEAD = struct.Struct(">HI")  # the block's kind, and its length in bytes
_DAMAGED = "The swatch file is damaged or cut short."


def recognizes(source: Source) -> bool:
    return source.data.startswith(b"ASEF\x00")


def read(source: Source) -> Imported:
    colors = Collector(source)
    try:
        _read_blocks(source.data, colors)
    except struct.error:
        raise InputError(_DAMAGED) from None
    return colors.imported("an Adobe swatch file")


def _read_blocks(data: bytes, colors: Collector) -> None:
    (block_count,) = _FILE_HEAD.unpack_from(data)
    if block_count * _BLOCK_HEAD.size > len(data):
        raise InputError(_DAMAGED)
    check_count(block_count // 2)  # Up to half of them may be group markers.
    offset = _FILE_HEAD.size
    for number in range(1, block_count + 1):
        kind, length = _BLOCK_HEAD.unpack_from(data, offset)
        start = offset + _BLOCK_HEAD.size
        offset = start + length
        if offset > len(data):
            raise InputError(_DAMAGED)
        if kind == _COLOR_BLOCK:
            _read_swatch(data[start:offset], f"block {number}", colors)


def _read_swatch(block: bytes, place: str, colors: Collector) -> None:
    """A swatch is the length of its name, the name, four letters for the model, and the values."""
    (name_length,) = struct.unpack_from(">H", block)
    head = struct.Struct(f">2x{2 * name_length}s4s")
    raw_name, raw_model = head.unpack_from(block)
    name = raw_name.decode("utf-16-be", errors="replace").rstrip("\0")
    model = raw_model.decode("latin-1").strip().upper()
    if model not in _CHANNELS:
        reason = f"{quoted(name)} is {quoted(model)}, which needs a profile to be a color."
        colors.skip(place, reason)
        return
    values = list(struct.unpack_from(f">{_CHANNELS[model]}f", block, head.size))
    # The format stores every value from 0 to 1, except a* and b*.
    fractions = values[:1] if model == "LAB" else values
    are_finite = all(math.isfinite(value) for value in values)
    if not are_finite or not all(0 <= value <= 1.001 for value in fractions):
        colors.skip(place, f"{quoted(name)} has values outside their range.")
    elif model == "LAB":
        L, a, b = values
        colors.add_XYZ(name, _TO_D65 @ Lab_to_XYZ([100 * L, a, b], D50))
        colors.caveat("Lab is relative to D50, and is adapted to D65 as CSS does (Bradford)")
    else:
        RGB = [values[0]] * 3 if model == "GRAY" else values
        colors.add_sRGB(name, RGB)
        colors.caveat("RGB is taken as sRGB")
