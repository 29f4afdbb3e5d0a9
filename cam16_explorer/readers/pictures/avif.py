"""AVIF. imagecodecs decodes the pixels, but returns none of the boxes that say what they mean."""

import struct
from collections.abc import Iterator
from typing import Any, BinaryIO

import imagecodecs
import numpy as np
from numpy.typing import NDArray

from cam16_explorer.colorimetry.encodings import TAKEN_AS_SRGB, Encoding
from cam16_explorer.colorimetry.picture import Picture

from . import icc
from .base import GAIN_MAP, check_size, with_channels, without_alpha
from .primaries import HLG, PQ, cicp_encoding

Box = tuple[bytes, bytes]  # its four letters, and its content
_VERSION_BYTES = 4  # Some boxes begin with a version and flags.


def read(file: BinaryIO) -> Picture:
    data = file.read()
    meta = dict(_boxes(dict(_boxes(data))[b"meta"][_VERSION_BYTES:]))
    every_property, own = _properties(meta)
    check_size(*struct.unpack_from(">II", dict(own)[b"ispe"], _VERSION_BYTES))
    levels = with_channels(imagecodecs.avif_decode(_as_still(data)))
    # The pixels of a grid are those of its tiles, which then state the depth.
    bits = _depth(dict(own).get(b"av1C") or dict(reversed(every_property))[b"av1C"])
    has_alpha = levels.shape[-1] in (2, 4)
    encoding = _encoding(own, without_alpha(levels, has_alpha))
    has_gain_map = b"tmap" in meta[b"iinf"] or b"hdrgainmap" in meta[b"iprp"]
    remark = GAIN_MAP if has_gain_map else ""
    return Picture(_upright(levels, own), 2**bits - 1, has_alpha, encoding, remark=remark)


def _as_still(data: bytes) -> bytes:
    """With this brand, an animation gives only its cover picture.

    Asking the library for one frame by its index would corrupt memory.
    """
    return data[:8] + b"avif" + data[12:]


def _boxes(data: bytes) -> Iterator[Box]:
    position = 0
    while position + 8 <= len(data):
        size, kind = struct.unpack_from(">I4s", data, position)
        start = position + 8
        if size == 1:  # The size has 64 bits, and follows.
            size = int.from_bytes(data[start : start + 8])
            start += 8
        end = position + size if size >= 8 else len(data)
        yield kind, data[start:end]
        position = end


def _properties(meta: dict[bytes, bytes]) -> tuple[list[Box], list[Box]]:
    """All of them, and those of the primary item. The others are for alpha, thumbnails or gain maps."""
    primary = int.from_bytes(meta[b"pitm"][_VERSION_BYTES:])
    boxes = dict(_boxes(meta[b"iprp"]))
    properties = list(_boxes(boxes[b"ipco"]))
    table = boxes[b"ipma"]
    item_bytes = 2 if table[0] == 0 else 4
    index_bytes = 2 if table[3] & 1 else 1
    position = _VERSION_BYTES + 4  # past the number of items
    while True:
        item = int.from_bytes(table[position : position + item_bytes])
        count = table[position + item_bytes]
        position += item_bytes + 1
        if item == primary:
            break
        position += count * index_bytes
    # The top bit of an index marks a property as essential, and 0 stands for none.
    indexes = np.frombuffer(table, f">u{index_bytes}", count, position) % 2 ** (8 * index_bytes - 1)
    return properties, [properties[index - 1] for index in indexes.tolist() if index]


def _depth(configuration: bytes) -> int:
    is_deep, has_twelve_bits = configuration[2] & 0x40, configuration[2] & 0x20
    if not is_deep:
        return 8
    return 12 if has_twelve_bits else 10


def _encoding(properties: list[Box], colors: NDArray[Any]) -> Encoding:
    stated = {content[:4]: content[4:] for kind, content in properties if kind == b"colr"}
    codes = struct.unpack_from(">HH", stated[b"nclx"]) if b"nclx" in stated else None
    if codes is not None and codes[1] in (PQ, HLG):
        return cicp_encoding(*codes)
    if by_profile := icc.encoding_of(stated.get(b"prof") or stated.get(b"rICC"), colors):
        return by_profile
    return TAKEN_AS_SRGB if codes is None else cicp_encoding(*codes)


def _upright(levels: NDArray[Any], properties: list[Box]) -> NDArray[Any]:
    for kind, content in properties:
        if kind == b"irot":
            levels = np.rot90(levels, content[0] & 3)
        elif kind == b"imir":
            levels = np.flip(levels, axis=content[0] & 1)
    return levels
