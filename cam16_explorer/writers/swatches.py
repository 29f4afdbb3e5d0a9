"""Write the palettes of drawing programs. They hold only opaque sRGB."""

import struct
from collections.abc import Iterator
from itertools import groupby, islice

import numpy as np

from cam16_explorer.analysis.nearest import nearest_colors
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes

from .listing import Entry, Listing

ASE_COLOR, _GROUP_START, _GROUP_END = 0x0001, 0xC001, 0xC002
_ORDINARY_SWATCH = 2  # as opposed to a global color or a spot color
_LONGEST_NAME = 1000
_BATCH = 4096  # colors; searching for the nearest in sRGB is slow one at a time


def _in_sRGB(listing: Listing) -> Iterator[Entry]:
    """The entries with the nearest colors in sRGB, and with names that say where that differs."""
    entries = iter(listing.entries)
    while batch := list(islice(entries, _BATCH)):
        XYZ = np.array([entry.XYZ for entry in batch])
        for entry, nearest, fits in zip(
            batch, nearest_colors(XYZ), SRGB.contains(XYZ), strict=True
        ):
            name = " ".join(entry.name.split())
            yield entry._replace(name=name if fits else f"{name} (clipped to sRGB)", XYZ=nearest)


def gpl_line(name: str, XYZ: Array) -> str:
    R, G, B = screen_bytes(XYZ).tolist()
    return f"{R:3} {G:3} {B:3}\t{name}"


def write_gpl(listing: Listing) -> Iterator[str]:
    yield "GIMP Palette\nName: CAM16 Explorer\n"
    if listing.columns:
        yield f"Columns: {listing.columns}\n"
    yield f"# {listing.caption}\n"
    for entry in _in_sRGB(listing):
        yield gpl_line(entry.name, entry.XYZ) + "\n"


def ase_block(kind: int, body: bytes) -> bytes:
    return struct.pack(">HI", kind, len(body)) + body


def ase_name(name: str) -> bytes:
    text = (name[:_LONGEST_NAME] + "\0").encode("utf-16-be", errors="replace")
    return struct.pack(">H", len(text) // 2) + text


def ase_RGB(XYZ: Array) -> bytes:
    return b"RGB " + struct.pack(">3f", *(screen_bytes(XYZ) / 255))


def ase_swatch(name: str, XYZ: Array) -> bytes:
    return ase_block(ASE_COLOR, ase_name(name) + ase_RGB(XYZ) + struct.pack(">H", _ORDINARY_SWATCH))


def write_ase(listing: Listing) -> Iterator[bytes]:
    """Its groups cannot be nested, so each is named by its whole path."""
    blocks = []
    for group, entries in groupby(_in_sRGB(listing), key=lambda entry: "/".join(entry.path[:-1])):
        swatches = [ase_swatch(entry.name, entry.XYZ) for entry in entries]
        if group:
            swatches.insert(0, ase_block(_GROUP_START, ase_name(group)))
            swatches.append(ase_block(_GROUP_END, b""))
        blocks += swatches
    yield b"ASEF" + struct.pack(">HHI", 1, 0, len(blocks))
    yield from blocks
