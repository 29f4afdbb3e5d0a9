"""Encode finished pixels as a picture's file, tagged with their color space."""

import io
import struct
import zlib
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.colorimetry.cie import D65_XY
from cam16_explorer.colorimetry.rgb import SRGB, RGBSpace, decode
from cam16_explorer.version import PROGRAM

_PNG_HEADER_BYTES = 33  # the signature, and the chunk that must come first
_JPEG_QUALITY = 95
_CURVE_POINTS = 4096


class Finished(NamedTuple):
    levels: NDArray[Any]  # (rows, columns, 3), or 4 with alpha; floats are linear
    space: RGBSpace  # Integers have its primaries, and the sRGB curve.
    description: str


class PictureFormat(NamedTuple):
    name: str
    encode: Callable[[Finished], bytes]
    most_bits: int = 16
    has_alpha: bool = True
    is_linear: bool = False  # It holds floats, so nothing needs to be clipped.
    longest_side: int = 2**31 - 1


# Each library is imported only when a file of its format is written.


def _profile(space: RGBSpace) -> bytes:
    import imagecodecs

    if space is SRGB:
        return bytes(imagecodecs.cms_profile("srgb"))
    curve = decode(np.linspace(0, 1, _CURVE_POINTS))
    profile = imagecodecs.cms_profile(
        "rgb",
        whitepoint=(*D65_XY, 1.0),
        primaries=[value for x, y in space.primaries for value in (x, y, 1.0)],
        transferfunction=np.rint(65535 * curve).astype(np.uint16),
    )
    return _described(bytes(profile), f"{space.name} primaries, sRGB curve")


def _described(profile: bytes, description: str) -> bytes:
    """The library calls every profile "RGB built-in". This points its name to a new text at its end."""
    text = description.encode("utf-16-be")
    tag = struct.pack(">4s4xII4sII", b"mluc", 1, 12, b"enUS", len(text), 28) + text
    described = bytearray(profile + tag + bytes(-len(tag) % 4))
    struct.pack_into(">I", described, 0, len(described))
    struct.pack_into(">II", described, described.index(b"desc", 128) + 4, len(profile), len(tag))
    return bytes(described)


def _png(picture: Finished) -> bytes:
    """The library writes no chunks but the pixels, so the others are put in here."""
    import imagecodecs

    def chunk(kind: bytes, content: bytes) -> bytes:
        checksum = zlib.crc32(kind + content)
        return struct.pack(">I", len(content)) + kind + content + struct.pack(">I", checksum)

    plain = memoryview(imagecodecs.png_encode(picture.levels, level=2))
    tags = (
        chunk(b"iCCP", b"profile\0\0" + zlib.compress(_profile(picture.space))),
        chunk(b"tEXt", b"Software\0" + PROGRAM.encode()),
        chunk(b"iTXt", b"Description\0\0\0\0\0" + picture.description.encode()),
    )
    return b"".join([plain[:_PNG_HEADER_BYTES], *tags, plain[_PNG_HEADER_BYTES:]])


def _tiff(picture: Finished) -> bytes:
    import tifffile

    file = io.BytesIO()
    tifffile.imwrite(
        file,
        picture.levels,
        photometric="rgb",
        planarconfig="contig",
        extrasamples=["unassalpha"] if picture.levels.shape[-1] == 4 else None,
        iccprofile=_profile(picture.space),
        software=PROGRAM,
        description=picture.description.encode(),
        metadata=None,
    )
    return file.getvalue()


def _through_pillow(picture: Finished, kind: str, **options: Any) -> bytes:
    from PIL import Image

    file = io.BytesIO()
    Image.fromarray(picture.levels).save(file, kind, icc_profile=_profile(picture.space), **options)
    return file.getvalue()


def _jpeg(picture: Finished) -> bytes:
    comment = f"{PROGRAM}. {picture.description}"
    return _through_pillow(picture, "JPEG", quality=_JPEG_QUALITY, subsampling=0, comment=comment)


def _webp(picture: Finished) -> bytes:
    return _through_pillow(picture, "WEBP", lossless=True, exact=True)


def _exr(picture: Finished) -> bytes:
    import OpenEXR

    header = {
        "compression": OpenEXR.ZIP_COMPRESSION,
        "chromaticities": tuple(value for xy in (*picture.space.primaries, D65_XY) for value in xy),
        "comments": f"{PROGRAM}. {picture.description}",
    }
    channels = "RGBA"[: picture.levels.shape[-1]]
    file = io.BytesIO()
    OpenEXR.File(header, {channels: picture.levels}).write(file)
    return file.getvalue()


_TIFF = PictureFormat("TIFF", _tiff)
_JPEG = PictureFormat("JPEG", _jpeg, most_bits=8, has_alpha=False, longest_side=65_500)
PICTURE_FORMATS = {
    ".png": PictureFormat("PNG", _png, longest_side=1_000_000),
    ".tif": _TIFF,
    ".tiff": _TIFF,
    ".jpg": _JPEG,
    ".jpeg": _JPEG,
    ".webp": PictureFormat("WebP", _webp, most_bits=8, longest_side=16_383),
    ".exr": PictureFormat("OpenEXR", _exr, most_bits=32, is_linear=True),
}
