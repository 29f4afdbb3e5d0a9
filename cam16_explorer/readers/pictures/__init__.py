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
_PNG = rb"\x89PNG"
_TIFF = rb"II[*+]\0|MM\0[*+]"
_AVIF = rb".{4}ftyp(.{4})*?avi[fs]"
_EXR = rb"v/1\x01"
_EVERYDAY = rb"\xff\xd8\xff|GIF8|RIFF.{4}WEBP"
_DAMAGED = "The picture is damaged, cut short, or of a kind that cannot be read."


def is_picture(path: Path) -> bool:
    """Whether the file is in one of the formats that are read, whatever its name."""
    head = files.read_head(path, _HEAD_BYTES)
    return any(_starts(head, signature) for signature in (_PNG, _TIFF, _AVIF, _EXR, _EVERYDAY))


def _starts(head: bytes, signature: bytes) -> bool:
    return re.match(signature, head, re.DOTALL) is not None


def read_picture(path: Path) -> Picture:
    """The file's picture, turned upright. Of several, it is the first."""
    head = files.read_head(path, _HEAD_BYTES)
    # Each format's library is imported only for a file of that format.
    if _starts(head, _PNG):
        from .png import read
    elif _starts(head, _TIFF):
        from .tiff import read
    elif _starts(head, _AVIF):
        from .avif import read
    elif _starts(head, _EXR):
        from .exr import read
    elif _starts(head, _EVERYDAY):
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
