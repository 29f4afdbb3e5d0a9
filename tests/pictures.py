"""Picture files for the tests, made without the product's own writers."""

import struct
import zlib

import imagecodecs
import numpy as np
from PySide6.QtGui import QColorSpace

from cam16_explorer.readers.pictures import read_picture

PQ_2020 = (b"cICP", bytes([9, 16, 0, 1]))
HLG_2020 = (b"cICP", bytes([9, 18, 0, 1]))


def profile(name):
    """One of Qt's, such as "DisplayP3"."""
    return bytes(QColorSpace(getattr(QColorSpace.NamedColorSpace, name)).iccProfile().data())


def filled(color, dtype=np.uint8, size=(4, 6)):
    return np.full((*size, len(color)), color, dtype)


def write_png(path, levels, *chunks):
    """Each chunk is its four letters and its content."""
    plain = imagecodecs.png_encode(levels)
    added = b""
    for kind, content in chunks:
        checksum = struct.pack(">I", zlib.crc32(kind + content))
        added += struct.pack(">I", len(content)) + kind + content + checksum
    path.write_bytes(plain[:33] + added + plain[33:])
    return path


def hdr_ramp(path):
    """Five PQ grays, of which the last two are above diffuse white."""
    signals = np.array([0, 0.25, 0.5, 0.75, 1])[None, :, None].repeat(3, axis=2)
    return write_png(path, np.rint(65535 * signals).astype(np.uint16), PQ_2020)


def first_pixel(path):
    return read_picture(path).pixels().XYZ[0, 0]
