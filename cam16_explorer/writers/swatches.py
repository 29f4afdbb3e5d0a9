"""Write the palettes of drawing programs. They hold only opaque sRGB."""

import struct
from collections.abc import Iterator
from itertools import groupby

from cam16_explorer.analysis.nearest import nearest_color
from cam16_explorer.colorimetry.arrays import Array, as_triple
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes

from .listing import Entry, Listing

ASE_COLOR, _GROUP_START, _GROUP_END = 0x0001, 0xC001, 0xC002
_ORDINARY_SWATCH = 2  # as opposed to a global color or a spot color
_LONGEST_NAME = 1000


def levels_of(XYZ: Array) -> list[int]:
    """Red, green and blue from 0 to 255, of the nearest color that has them."""
    levels: list[int] = screen_bytes(nearest_color(as_triple(XYZ))).tolist()
    return levels


def _label(entry: Entry) -> str:
    name = " ".join(entry.name.split())
    return name if SRGB.contains(entry.XYZ) else f"{name} (clipped to sRGB)"


def gpl_line(name: str, XYZ: Array) -> str:
    R, G, B = levels_of(XYZ)
    return f"{R:3} {G:3} {B:3}\t{name}"


def write_gpl(listing: Listing) -> Iterator[str]:
    yield "GIMP Palette\nName: CAM16 Explorer\n"
    if listing.columns:
        yield f"Columns: {listing.columns}\n"
    yield f"# {listing.caption}\n"
    for entry in listing.entries:
        yield gpl_line(_label(entry), entry.XYZ) + "\n"


def ase_block(kind: int, body: bytes) -> bytes:
    return struct.pack(">HI", kind, len(body)) + body


def ase_name(name: str) -> bytes:
    text = (name[:_LONGEST_NAME] + "\0").encode("utf-16-be", errors="replace")
    return struct.pack(">H", len(text) // 2) + text


def ase_RGB(XYZ: Array) -> bytes:
    return b"RGB " + struct.pack(">3f", *(level / 255 for level in levels_of(XYZ)))


def ase_swatch(name: str, XYZ: Array) -> bytes:
    return ase_block(ASE_COLOR, ase_name(name) + ase_RGB(XYZ) + struct.pack(">H", _ORDINARY_SWATCH))


def write_ase(listing: Listing) -> Iterator[bytes]:
    """Its groups cannot be nested, and Adobe's programs want a swatch's name to be unique."""
    blocks = []
    for group, entries in groupby(listing.entries, key=lambda entry: "/".join(entry.path[:-1])):
        swatches = [ase_swatch(_label(entry), entry.XYZ) for entry in entries]
        if group:
            swatches.insert(0, ase_block(_GROUP_START, ase_name(group)))
            swatches.append(ase_block(_GROUP_END, b""))
        blocks += swatches
    yield b"ASEF" + struct.pack(">HHI", 1, 0, len(blocks))
    yield from blocks
