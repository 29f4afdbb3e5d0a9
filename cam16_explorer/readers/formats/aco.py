"""Photoshop's color swatches. A file has them in version 1, in version 2 with names, or in both."""

import re
import struct
from typing import NamedTuple

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.collector import TAKEN_AS_SRGB, Collector
from cam16_explorer.text.numbers import quoted

_SECTION = struct.Struct(">HH")  # the version, and the number of colors
_COLOR = struct.Struct(">H8s")  # the color space, and four 16-bit values
_NAME_LENGTH = struct.Struct(">I")  # in UTF-16 units
_RGB, _HSB, _CMYK, _LAB, _GRAY = 0, 1, 2, 7, 8
_FULL = 65535


class _Swatch(NamedTuple):
    name: str
    space: int
    values: bytes


def recognizes(source: Source) -> bool:
    """There is no signature: only the version, a count above zero, and a small number for a space."""
    start = re.match(rb"\0[\x01\x02](?!\0\0)(..)[\0\x0b]", source.data, re.DOTALL)
    if start is None:
        return False
    has_room = len(source.data) >= _SECTION.size + int.from_bytes(start[1]) * _COLOR.size
    return has_room or source.title.lower().endswith(".aco")


def read(source: Source) -> Imported:
    try:
        swatches, end = _section(source.data, 0)
        if source.data.startswith(b"\0\x02", end):
            named, _ = _section(source.data, end)
            swatches = named + swatches[len(named) :]
    except struct.error:
        raise InputError("The Photoshop swatch file is damaged or cut short.") from None
    colors = Collector(source)
    for number, swatch in enumerate(swatches, 1):
        _add(swatch, f"swatch {number}", colors)
    return colors.imported("a Photoshop swatch file")


def _section(data: bytes, offset: int) -> tuple[list[_Swatch], int]:
    """The swatches from an offset on, and where they end."""
    version, count = _SECTION.unpack_from(data, offset)
    offset += _SECTION.size
    swatches = []
    for _ in range(count):
        space, values = _COLOR.unpack_from(data, offset)
        offset += _COLOR.size
        name = b""
        if version == 2:
            (length,) = _NAME_LENGTH.unpack_from(data, offset)
            (name,) = struct.unpack_from(f"{2 * length}s", data, offset + _NAME_LENGTH.size)
            offset += _NAME_LENGTH.size + len(name)
        swatches.append(_Swatch(name.decode("utf-16-be", "replace").rstrip("\0"), space, values))
    return swatches, offset


def _add(swatch: _Swatch, place: str, colors: Collector) -> None:
    # Adobe's own sets have a key before each name, as in "$$$/color/swatch/Red=Red".
    name = re.sub(r"^\$\$\$/[^=]*=", "", swatch.name)
    shares = [value / _FULL for value in struct.unpack(">3H2x", swatch.values)]
    hundredths = [value / 100 for value in struct.unpack(">3h2x", swatch.values)]
    subject = quoted(name) if name else "it"
    if swatch.space in (_RGB, _HSB):
        add = colors.add_RGB if swatch.space == _RGB else colors.add_HSB
        add(name, shares)
        colors.account.tally(TAKEN_AS_SRGB)
    elif swatch.space not in (_LAB, _GRAY):
        kind = "CMYK" if swatch.space == _CMYK else "from a color book"
        colors.account.skip(place, f"{subject} is {kind}, which needs a profile to be a color.")
    elif not 0 <= hundredths[0] <= 100:
        colors.account.skip(place, f"{subject} has values outside their range.")
    elif swatch.space == _LAB:
        colors.add_print_Lab(name, hundredths)
    else:
        colors.add_RGB(name, [1 - hundredths[0] / 100] * 3)
        colors.account.tally("gray is a percentage of black, and is taken as sRGB")
