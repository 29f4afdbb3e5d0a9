"""PNG. imagecodecs decodes the pixels, but returns none of the chunks that say what they mean."""

import struct
import zlib
from contextlib import suppress
from typing import Any, BinaryIO

import imagecodecs
import numpy as np
from numpy.typing import NDArray

from cam16_explorer.colorimetry import encodings
from cam16_explorer.colorimetry.encodings import Encoding, RGBEncoding
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.errors import InputError
from cam16_explorer.readers import profiles

from . import icc
from .base import check_size, orientation_in, upright, with_channels, without_alpha
from .primaries import cicp_encoding, matrix_of, standard_or_own

_SIGNATURE_BYTES = 8
_SCALE = 100_000  # of the numbers in gAMA and cHRM


def read(file: BinaryIO) -> Picture:
    data = file.read()
    chunks = _chunks_before_pixels(data)
    check_size(*struct.unpack_from(">II", chunks[b"IHDR"]))
    levels = with_channels(imagecodecs.png_decode(data))
    has_alpha = levels.shape[-1] in (2, 4)
    encoding = _encoding(chunks, without_alpha(levels, has_alpha))
    levels = upright(levels, orientation_in(chunks.get(b"eXIf")))
    return Picture(levels, int(np.iinfo(levels.dtype).max), has_alpha, encoding)


def _chunks_before_pixels(data: bytes) -> dict[bytes, bytes]:
    chunks: dict[bytes, bytes] = {}
    position = _SIGNATURE_BYTES
    while True:
        length, kind = struct.unpack_from(">I4s", data, position)
        if kind == b"IDAT":
            return chunks
        chunks.setdefault(kind, data[position + 8 : position + 8 + length])
        position += length + 12


def _encoding(chunks: dict[bytes, bytes], colors: NDArray[Any]) -> Encoding:
    """From the chunk that ranks highest in the PNG specification."""
    if len(chunks.get(b"cICP", b"")) == 4:
        primaries, transfer, _, is_full_range = chunks[b"cICP"]
        return cicp_encoding(primaries, transfer, None if is_full_range else 8 * colors.itemsize)
    if by_profile := icc.encoding_of(_profile(chunks), colors):
        return by_profile
    if b"sRGB" in chunks:
        return encodings.as_sRGB("sRGB")
    stated_gamma = int.from_bytes(chunks.get(b"gAMA", b"")[:4])
    if not stated_gamma:
        return encodings.TAKEN_AS_SRGB
    exponent = _SCALE / stated_gamma
    name, matrix = SRGB.name, SRGB.to_XYZ
    if len(chunks.get(b"cHRM", b"")) == 32:
        white, *primaries = (np.frombuffer(chunks[b"cHRM"], ">u4").reshape(4, 2) / _SCALE).tolist()
        with suppress(InputError):  # Some programs write zeros there.
            name, matrix = standard_or_own(matrix_of([*primaries, white]))
    curve = encodings.gamma_curve(exponent)
    return RGBEncoding(f"{name} primaries, gamma {exponent:.3g}", curve, matrix)


def _profile(chunks: dict[bytes, bytes]) -> bytes | None:
    _, _, packed = chunks.get(b"iCCP", b"").partition(b"\0")
    try:
        return zlib.decompressobj().decompress(packed[1:], max_length=profiles.MAX_BYTES + 1)
    except zlib.error:
        return None
