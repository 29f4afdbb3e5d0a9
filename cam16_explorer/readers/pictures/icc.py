"""The encoding that a picture's ICC profile describes. LittleCMS applies the profile."""

import io
import struct
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import ImageCms

from cam16_explorer.colorimetry import encodings
from cam16_explorer.colorimetry.arrays import Array, as_triple, transform
from cam16_explorer.colorimetry.cie import D65, ICC_WHITE, bradford
from cam16_explorer.colorimetry.encodings import Curve, Encoding, RGBEncoding
from cam16_explorer.colorimetry.rgb import SRGB, decode
from cam16_explorer.errors import InputError
from cam16_explorer.readers import profiles
from cam16_explorer.text.numbers import printable

from .primaries import HLG, PQ, cicp_encoding, standard_or_own

_RAMP = np.linspace(0, 1, 2**16)
_SAME_CURVE = 2e-4  # A profile may hold the sRGB curve as a table of 1,024 rounded numbers.
_SAME_XYZ = 0.02


@dataclass(frozen=True, eq=False)
class _ThroughProfile(Encoding):
    profile: bytes
    space: str  # "rgb" or "cmyk"

    def to_XYZ(self, levels: NDArray[Any], full: int) -> Array:
        signals = levels.reshape(-1, levels.shape[-1]).astype(float) / full
        if self.space == "cmyk":
            device = 100 * signals
        else:
            device = np.broadcast_to(signals, (len(signals), 3))
        XYZ = profiles.device_to_XYZ(self.profile, self.space, np.nan_to_num(device))
        return transform(bradford(ICC_WHITE, D65), XYZ).reshape(*levels.shape[:-1], 3)


def encoding_of(profile: bytes | None, colors: NDArray[Any]) -> Encoding | None:
    """For levels (rows, columns, channels) without alpha. None if the profile is of no use for them."""
    if not profile or not profiles.is_profile(profile):
        return None
    if len(profile) > profiles.MAX_BYTES:
        raise InputError(profiles.TOO_LARGE)
    space, is_CMYK = profile[16:20], colors.shape[-1] == 4
    name = f"profile {_description(profile) or 'without a name'}"
    try:
        if space == b"CMYK" and is_CMYK:
            encoding = _ThroughProfile(name, profile, "cmyk", is_RGB=False)
            encoding.to_XYZ(np.eye(4), 1)  # A damaged profile fails now, and not in mid-drag.
            return encoding
        if space == b"RGB " and not is_CMYK:
            return _hdr_encoding(profile) or _rgb_encoding(name, profile)
        if space == b"GRAY" and not is_CMYK and (colors == colors[..., :1]).all():
            Y = profiles.device_to_XYZ(profile, "gray", _RAMP)[:, 1]
            return RGBEncoding(name, _curve_through(Y / 100), SRGB.to_XYZ)
    except InputError:
        return None
    return None


def required_encoding(profile: bytes | None, colors: NDArray[Any]) -> Encoding:
    """As `encoding_of`, with sRGB for a picture that has no usable profile."""
    encoding = encoding_of(profile, colors)
    if encoding is None and colors.shape[-1] == 4:
        raise InputError("The picture is CMYK without a profile, so its colors are not defined.")
    return encoding or encodings.TAKEN_AS_SRGB


def _description(profile: bytes) -> str:
    try:
        description = ImageCms.ImageCmsProfile(io.BytesIO(profile)).profile.profile_description
    except (OSError, ValueError):
        return ""
    return printable(description or "").strip()[:80]


def _hdr_encoding(profile: bytes) -> Encoding | None:
    """A profile for PQ or HLG says so in a tag. Its curves only approximate that for other programs."""
    count = int.from_bytes(profile[128:132])
    table = profile[132 : 132 + 12 * count]
    for tag, offset, _ in struct.iter_unpack(">4sII", table[: len(table) // 12 * 12]):
        codes = profile[offset + 8 : offset + 10]
        if tag == b"cicp" and len(codes) == 2 and codes[1] in (PQ, HLG):
            return cicp_encoding(primaries=codes[0], transfer=codes[1])
    return None


def _rgb_encoding(name: str, profile: bytes) -> Encoding:
    """Most profiles prove to be one curve and a matrix, which NumPy applies many times as fast."""
    general = _ThroughProfile(name, profile, "rgb")
    grays = general.to_XYZ(_RAMP[:, None], 1)
    white = as_triple(grays[-1])
    if not np.allclose(white, D65, atol=0.5):
        return general
    curve = _curve_through(grays[:, 1] / white[1])
    matrix = general.to_XYZ(np.eye(3), 1).T
    grid = np.indices((7, 7, 7)).reshape(3, -1).T / 6
    if np.abs(transform(matrix, curve(grid)) - general.to_XYZ(grid, 1)).max() > _SAME_XYZ:
        return general
    _, matrix = standard_or_own(bradford(white, D65) @ matrix)
    return RGBEncoding(name, curve, matrix)


def _curve_through(values: Array) -> Curve:
    """The curve that has these values on the ramp. Floats can pass its ends, where it goes on as a power."""
    for known in (decode, encodings.linear):
        if np.abs(known(_RAMP) - values).max() < _SAME_CURVE:
            return known
    middle = float(np.interp(0.5, _RAMP, values).clip(1e-3, 0.999))
    beyond = encodings.gamma_curve(np.log(middle) / np.log(0.5))

    def curve(signal: Array) -> Array:
        is_on_ramp = (signal >= 0) & (signal <= 1)
        return np.where(is_on_ramp, np.interp(signal, _RAMP, values), beyond(signal))

    return curve
