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


def recognizes(source: Source) -> bool:
    return source.data.startswith(b"ASEF\x00")


def read(source: Source) -> Imported:
    data, colors = source.data, Collector(source)
    try:
        (blocks,) = struct.unpack_from(">I", data, 8)
        if blocks * 6 > len(data):
            raise struct.error
        check_count(blocks // 2)  # Up to half of them may be group markers.
        offset = 12
        for number in range(1, blocks + 1):
            kind, length = struct.unpack_from(">HI", data, offset)
            offset += 6 + length
            if offset > len(data):
                raise struct.error
            if kind == _COLOR_BLOCK:
                _read_swatch(data[offset - length : offset], f"block {number}", colors)
    except struct.error:
        raise InputError("The swatch file is damaged or cut short.") from None
    return colors.imported("an Adobe swatch file")


def _read_swatch(block: bytes, place: str, colors: Collector) -> None:
    (letters,) = struct.unpack_from(">H", block)
    raw_name, raw_model = struct.unpack_from(f">{2 * letters}s4s", block, 2)
    name = raw_name.decode("utf-16-be", errors="replace").rstrip("\0")
    model = raw_model.decode("latin-1").strip().upper()
    if model not in _CHANNELS:
        colors.skip(
            place, f"{quoted(name)} is {quoted(model)}, which needs a profile to be a color."
        )
        return
    values = list(struct.unpack_from(f">{_CHANNELS[model]}f", block, 6 + 2 * letters))
    bounded = values[:1] if model == "LAB" else values
    if not all(map(math.isfinite, values)) or not all(0 <= v <= 1.001 for v in bounded):
        colors.skip(place, f"{quoted(name)} has values outside their range.")
    elif model == "LAB":
        # The format stores L* from 0 to 1, but a* and b* unscaled.
        colors.add_XYZ(name, _TO_D65 @ Lab_to_XYZ([100 * values[0], *values[1:]], D50))
        colors.caveat("Lab is relative to D50, and is adapted to D65 as CSS does (Bradford)")
    else:
        colors.add_sRGB(name, values * (3 // len(values)))
        colors.caveat("RGB is taken as sRGB")
