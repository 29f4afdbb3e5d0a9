"""Work out the white of a table's measurements from its numbers."""

import re
from collections.abc import Sequence

import numpy as np

from cam16_explorer.colorimetry.arrays import Array, as_triple
from cam16_explorer.colorimetry.cie import Lab_to_XYZ
from cam16_explorer.colorimetry.whites import WhiteSpec, white_near
from cam16_explorer.readers.account import Origin

from .grid import Table, as_number
from .stated_white import OwnWhite


def _white_with_XYZ(XYZ: Array, how: str) -> OwnWhite | None:
    """The white that has this XYZ, on any scale. None if it is too colorful to be a white."""
    X, Y, Z = XYZ
    if not np.isfinite(XYZ).all() or Y <= 0:
        return None
    if not (0.7 < X / Y < 1.4 and 0.1 < Z / Y < 2.2):
        return None
    scaled = as_triple(XYZ / Y * 100)
    spec: WhiteSpec | None = white_near(scaled)
    if spec is None:
        spec = tuple(round(value, 6) for value in scaled)
    return OwnWhite(spec, how, Y=float(Y))


def keyword_white(table: Table) -> OwnWhite | None:
    """A white that a CGATS keyword gives as XYZ."""
    for key in ("LUMINANCE_XYZ_CDM2", "ILLUMINANT_WHITE_POINT_XYZ", "WHITE_POINT_XYZ"):
        XYZ = np.array([as_number(part) for part in table.keywords.get(key, "").split()])
        if len(XYZ) != 3:
            continue
        white = _white_with_XYZ(XYZ, f"is stated by {key}")
        if white is None:
            continue
        white = white._replace(is_of_display=key == "LUMINANCE_XYZ_CDM2")
        rows_are_absolute = table.keywords.get("NORMALIZED_TO_Y_100") == "NO"
        if key == "LUMINANCE_XYZ_CDM2" and rows_are_absolute:
            return white
        return white._replace(Y=None)
    return None


@np.errstate(all="ignore")
def recovered_white(XYZ: Array, Lab: Array) -> OwnWhite | None:
    """The white that turns the file's Lab into its XYZ, if one does. Both have shape (rows, 3)."""
    has_both = np.isfinite(XYZ + Lab).all(axis=1)
    if not has_both.any():
        return None
    XYZ = XYZ[has_both]
    # Each row says that XYZ = ratios × white, which is solved by least squares.
    ratios = Lab_to_XYZ(Lab[has_both], (1, 1, 1))
    XYZ_w = (XYZ * ratios).sum(axis=0) / (ratios * ratios).sum(axis=0)
    fits = np.median(np.abs(ratios * XYZ_w - XYZ)) < 2e-3 * XYZ_w[1]
    if not fits:
        return None
    white = _white_with_XYZ(XYZ_w, "is recovered from the XYZ and Lab columns")
    if white is None:
        return None
    # Rounded cells give 100.003 for 100.
    for usual_Y in (1, 100):
        if abs(XYZ_w[1] / usual_Y - 1) < 0.01:
            return white._replace(Y=usual_Y)
    return white


def display_white(table: Table, XYZ: Array, RGB: Array, places: Sequence[int]) -> OwnWhite | None:
    """What a display gave for full red, green and blue. A printer's paper is not the white."""
    full = np.nan_to_num(RGB).max(initial=0)
    white_rows = np.flatnonzero((full == RGB).all(axis=1) & np.isfinite(XYZ).all(axis=1))
    if full not in (1, 100, 255, 1023, 4095, 65535) or len(white_rows) == 0:
        return None
    row = white_rows[0]
    Y = XYZ[row, 1]
    # Without a device class, a keyword such as DISPLAY_TYPE_REFRESH tells a display.
    device = table.keywords.get("DEVICE_CLASS", " ".join(table.keywords))
    says_display = "DISPLAY" in re.findall("[A-Z]+", device)
    if device in ("OUTPUT", "INPUT") or not (says_display or Y > 110 or Y in (1, 100)):
        return None
    if says_display:
        return _white_with_XYZ(XYZ[row], f"is the display's, in {table.unit} {places[row]}")
    white = _white_with_XYZ(XYZ[row], f"is taken from the full RGB in {table.unit} {places[row]}")
    return None if white is None else white._replace(origin=Origin.WARNING)


def brightest_white(table: Table, XYZ: Array, places: Sequence[int]) -> OwnWhite | None:
    """For luminances in cd/m²: the brightest row, if it is close to neutral."""
    Y = np.nan_to_num(XYZ[:, 1])
    if (Y > 120).sum() < max(2, len(Y) / 20):
        return None
    row = int(Y.argmax())
    X, _, Z = XYZ[row] / Y[row]
    if not (0.88 < X < 1.12 and 0.7 < Z < 1.45):
        return None
    white = _white_with_XYZ(
        XYZ[row], f"is taken from the brightest row, {table.unit} {places[row]}"
    )
    return None if white is None else white._replace(origin=Origin.WARNING)
