"""Read a picture of any known format, told from its content. Libraries decode the pixels."""

import logging
import re
from dataclasses import replace
from pathlib import Path

from cam16_explorer import files
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.errors import InputError

FORMAT_NAMES = "PNG, JPEG, TIFF, WebP, GIF, AVIF or OpenEXR"
_HEAD_BYTES = 48
# The first bytes of each format. An AVIF file may name its kind among several.
PNG_START = rb"\x89PNG"
TIFF_START = rb"II[*+]\0|MM\0[*+]"
_AVIF_START = rb".{4}ftyp(.{4})*?avi[fs]"
EXR_START = rb"v/1\x01"
_EVERYDAY_START = rb"\xff\xd8\xff|GIF8|RIFF.{4}WEBP"
_DAMAGED = "The picture is damaged, cut short, or of a kind that cannot be read."


def is_picture(path: Path) -> bool:
    """Whether the file is in one of the formats that are read, whatever its name."""
    head = files.read_head(path, _HEAD_BYTES)
    return any(
        _starts(head, signature)
        for signature in (PNG_START, TIFF_START, _AVIF_START, EXR_START, _EVERYDAY_START)
    )


def _starts(head: bytes, signature: bytes) -> bool:
    return re.match(signature, head, re.DOTALL) is not None


def read_picture(path: Path) -> Picture:
    """The file's picture, turned upright. Of several, it is the first."""
    head = files.read_head(path, _HEAD_BYTES)
    # Each format's library is imported only for a file of that format.
    if _starts(head, PNG_START):
        from .png import read
    elif _starts(head, TIFF_START):
        from .tiff import read
    elif _starts(head, _AVIF_START):
        from .avif import read
    elif _starts(head, EXR_START):
        from .exr import read
    elif _starts(head, _EVERYDAY_START):
        from .everyday import read
    else:
        raise InputError(f"The file is not a picture in {FORMAT_NAMES}.")
    # The decoders would log each oddity of a file that they can read in spite of it.
    for library in ("imagecodecs", "tifffile"):
        logging.getLogger(library).setLevel(logging.CRITICAL)
    with files.reading(path) as file:
        try:
            picture = read(file)
        except InputError:
            raise
        except MemoryError:
            raise InputError("There is not enough memory for this picture.") from None
        except Exception as error:  # A damaged file can make a decoder raise nearly anything.
            raise InputError(_DAMAGED) from error
    if picture.pixel_count == 0:
        raise InputError(_DAMAGED)
    return replace(picture, name=files.shown_name(path))
