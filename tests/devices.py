"""Small profiles and measurements of devices whose gamuts are known exactly."""

import itertools
import struct

import colour
import numpy as np
from PySide6.QtGui import QColorSpace

# Each ink moves the paper's CIELAB by a fixed step, so the gamut is a slanted box.
PAPER = np.array([92.0, 0, 0])
INKS = np.array([[-28.0, -35, -40], [-32, 65, -5], [-10, -25, 60], [0, 0, 0]])
BOX_VOLUME = abs(np.linalg.det(INKS[:3]))
ICC_WHITE = (96.42, 100, 82.49)


def display_profile(name="DisplayP3"):
    return bytes(QColorSpace(getattr(QColorSpace.NamedColorSpace, name)).iccProfile().data())


def _fixed(*numbers):
    return struct.pack(f">{len(numbers)}i", *(round(65536 * number) for number in numbers))


def press_profile(space=b"CMYK", device_class=b"prtr", media_white=(0.9642, 1, 0.8249)):
    """A version 2 profile with one table, which has two levels of each ink."""
    Lab = PAPER + np.array(list(itertools.product((0, 1), repeat=4))) @ INKS
    grid = ((Lab + np.array([0, 128, 128])) * (652.8, 256, 256)).round().astype(">u2").tobytes()
    straight = struct.pack(">2H", 0, 65535)
    table = b"mft2\0\0\0\0" + bytes([4, 3, 2, 0]) + _fixed(*np.eye(3).ravel())
    table += struct.pack(">2H", 2, 2) + 4 * straight + grid + 3 * straight
    tags = {b"wtpt": b"XYZ \0\0\0\0" + _fixed(*media_white), b"A2B0": table, b"A2B1": table}

    directory, body = struct.pack(">I", len(tags)), b""
    start = 128 + 4 + 12 * len(tags)
    for signature, data in tags.items():
        directory += signature + struct.pack(">2I", start + len(body), len(data))
        body += data
    header = struct.pack(">I4xI", start + len(body), 0x02400000) + device_class + space + b"Lab "
    header = (header.ljust(36, b"\0") + b"acsp").ljust(68, b"\0") + _fixed(0.9642, 1, 0.8249)
    return header.ljust(128, b"\0") + directory + body


def cube(levels):
    return np.indices((levels,) * 3).reshape(3, -1).T / (levels - 1)


def table(header, rows):
    return "\n".join([header, *(",".join(f"{value:.4f}" for value in row) for row in rows)]) + "\n"


def press_chart():
    """The same box, as patches in CIELAB under D50."""
    rows = PAPER + cube(6) @ INKS[:3]
    lines = [f"{number} {L:.3f} {a:.3f} {b:.3f}" for number, (L, a, b) in enumerate(rows, 1)]
    head = ["CGATS.17", 'ILLUMINANT "D50"', "BEGIN_DATA_FORMAT", "SAMPLE_ID LAB_L LAB_A LAB_B"]
    return "\n".join([*head, "END_DATA_FORMAT", "BEGIN_DATA", *lines, "END_DATA", ""])


def display_chart(levels=9):
    return table("X,Y,Z", 100 * colour.sRGB_to_XYZ(cube(levels)))
