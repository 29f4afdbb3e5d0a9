"""Encodings that a file states by its primaries, or by the code numbers of ITU-T H.273 (CICP)."""

from collections.abc import Sequence

import numpy as np

from cam16_explorer.colorimetry import encodings
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.cie import D65, D65_XY, bradford, white_at
from cam16_explorer.colorimetry.encodings import Curve, Encoding, HLGEncoding, RGBEncoding
from cam16_explorer.colorimetry.rgb import (
    DISPLAY_P3,
    REC2020,
    RGB_SPACES,
    SRGB,
    checked_space,
    decode,
)
from cam16_explorer.errors import InputError

UNSPECIFIED = 2
PQ, HLG = 16, 18
_ILLUMINANT_C = (0.310, 0.316)
_SMPTE_C = ((0.630, 0.340), (0.310, 0.595), (0.155, 0.070))
_XYZ_ITSELF = ((1, 0), (0, 1), (0, 0), (1 / 3, 1 / 3))
# By code: a name, and the x and y of red, green, blue and white.
_PRIMARIES: dict[int, tuple[str, Sequence[Sequence[float]]]] = {
    1: ("sRGB", (*SRGB.primaries, D65_XY)),
    UNSPECIFIED: ("assumed sRGB", (*SRGB.primaries, D65_XY)),
    4: ("NTSC 1953", ((0.67, 0.33), (0.21, 0.71), (0.14, 0.08), _ILLUMINANT_C)),
    5: ("PAL", ((0.64, 0.33), (0.29, 0.60), (0.15, 0.06), D65_XY)),
    6: ("SMPTE C", (*_SMPTE_C, D65_XY)),
    7: ("SMPTE C", (*_SMPTE_C, D65_XY)),
    8: ("film", ((0.681, 0.319), (0.243, 0.692), (0.145, 0.049), _ILLUMINANT_C)),
    9: ("Rec. 2020", (*REC2020.primaries, D65_XY)),
    10: ("XYZ", _XYZ_ITSELF),
    11: ("DCI-P3", (*DISPLAY_P3.primaries, (0.314, 0.351))),
    12: ("Display P3", (*DISPLAY_P3.primaries, D65_XY)),
    22: ("EBU 3213", ((0.630, 0.340), (0.295, 0.605), (0.155, 0.077), D65_XY)),
}
# Television's codes name a camera's curve. What is seen is what its reference display makes of that.
_TELEVISION = ("gamma 2.4 (BT.1886)", encodings.gamma_curve(2.4))
_CURVES: dict[int, tuple[str, Curve]] = {
    1: _TELEVISION,
    UNSPECIFIED: ("an assumed sRGB curve", decode),
    4: ("gamma 2.2", encodings.gamma_curve(2.2)),
    5: ("gamma 2.8", encodings.gamma_curve(2.8)),
    6: _TELEVISION,
    7: _TELEVISION,
    8: ("linear", encodings.linear),
    13: ("the sRGB curve", decode),
    14: _TELEVISION,
    15: _TELEVISION,
    PQ: ("PQ", encodings.pq_curve),
    HLG: ("HLG", encodings.hlg_scene_light),
}
_SAME_MATRIX = 0.06  # in XYZ; files hold their primaries to four or five digits


def matrix_of(chromaticities: Sequence[Sequence[float]]) -> Array:
    """From linear RGB to XYZ, given red, green, blue and white. That white becomes D65."""
    if np.allclose(chromaticities, _XYZ_ITSELF, atol=1e-3):
        return 100 * np.eye(3)
    *primaries, (x, y) = ((x, y) for x, y in chromaticities)
    if not (x > 0 and y > 0 and x + y < 1):
        raise InputError("The picture's white is no color.")
    space = checked_space("", tuple(primaries), white_at(x, y))
    return bradford(space.white, D65) @ space.to_XYZ


def standard_or_own(matrix: Array) -> tuple[str, Array]:
    """The name and the exact matrix of the standard space that this one stands for, if there is one."""
    for space in RGB_SPACES.values():
        if np.abs(matrix - space.to_XYZ).max() < _SAME_MATRIX:
            return space.name, space.to_XYZ
    return "its own", matrix


def cicp_encoding(primaries: int, transfer: int, narrow_bits: int | None = None) -> Encoding:
    """`narrow_bits` is the depth of levels that run only from 16 to 235, as those of video do."""
    if primaries == transfer == UNSPECIFIED and narrow_bits is None:
        return encodings.TAKEN_AS_SRGB
    if primaries not in _PRIMARIES:
        raise InputError(f"The picture's primaries have the code {primaries}, which is not known.")
    if transfer not in _CURVES:
        raise InputError(
            f"The picture's transfer curve has the code {transfer}, which is not known."
        )
    space, chromaticities = _PRIMARIES[primaries]
    curve_name, curve = _CURVES[transfer]
    if narrow_bits is not None:
        curve = _in_narrow_range(curve, narrow_bits)
    _, matrix = standard_or_own(matrix_of(chromaticities))
    kind = HLGEncoding if transfer == HLG else RGBEncoding
    return kind(f"{space} primaries, {curve_name}", curve, matrix, is_hdr=transfer in (PQ, HLG))


def _in_narrow_range(curve: Curve, bits: int) -> Curve:
    in_8_bits = (2**bits - 1) / 2 ** (bits - 8)
    return lambda signal: curve((signal * in_8_bits - 16) / 219)
