"""The gamut of an ICC profile. LittleCMS, through imagecodecs, turns device values into XYZ."""

import itertools
import re

import numpy as np

from cam16_explorer.colorimetry.arrays import Array, transform
from cam16_explorer.colorimetry.cie import D65, ICC_WHITE, bradford
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.hull_gamut import HullGamut, hull_around
from cam16_explorer.colorimetry.mesh import unit_cube
from cam16_explorer.colorimetry.rgb import RGB_SPACES, checked_space
from cam16_explorer.colorimetry.surfaces import in_daylight
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.errors import InputError
from cam16_explorer.text.numbers import printable

HEADER_BYTES = 128
MAX_BYTES = 64_000_000
TOO_LARGE = f"An ICC profile may have at most {MAX_BYTES // 10**6} MB."
_RELATIVE, _ABSOLUTE = 1, 3  # ICC's numbers for the two colorimetric intents
_STEPS = 20  # along each side of a face of the device's cube
# Profiles hold their primaries to four digits, so they come this near to a standard's.
_SAME_PRIMARY = 5e-4
_DAMAGED = "The ICC profile is damaged"
_NO_DEVICE = {
    b"link": "It is a device link, which converts between two devices.",
    b"abst": "It is an abstract profile, which applies an effect.",
    b"nmcl": "It is a list of named colors.",
}


def is_profile(head: bytes) -> bool:
    return head[36:40] == b"acsp"


def profile_gamut(data: bytes, name: str) -> Gamut:
    """A printer's is a gamut of surfaces, with its paper as it is. Any other is one of lights."""
    space, is_printer = _kind_of(data)
    device = _device_values(space)
    XYZ = device_to_XYZ(data, space, device, _ABSOLUTE if is_printer else _RELATIVE)
    if not (np.abs(XYZ) < 1000).all():
        raise InputError(f"{_DAMAGED}: it gives numbers that are no colors.")
    if is_printer:
        return HullGamut("", name, hull_around(in_daylight(XYZ, white_from("D50"))))
    # As for a picture with this profile, its white is taken to be the screen's.
    XYZ = transform(bradford(ICC_WHITE, D65), XYZ)
    return _as_RGB_space(name, device, XYZ) or HullGamut("", name, hull_around(XYZ), False)


def _kind_of(data: bytes) -> tuple[str, bool]:
    """The device's space, "rgb" or "cmyk", and whether it prints. The library tells neither."""
    stated_size = int.from_bytes(data[:4])
    if len(data) < max(stated_size, HEADER_BYTES):
        raise InputError(f"{_DAMAGED}: it is cut short, at {len(data):,} of {stated_size:,} bytes.")
    device_class, space = data[12:16], data[16:20]
    if device_class in _NO_DEVICE:
        raise InputError(f"This profile describes no device's colors. {_NO_DEVICE[device_class]}")
    if space == b"GRAY":
        raise InputError("This is a gray profile. Its colors lie along one line, with no volume.")
    if space not in (b"RGB ", b"CMYK"):
        inks = re.fullmatch(rb"([2-9A-F])CLR", space)
        what = f"{int(inks[1], 16)} inks" if inks else printable(space.decode("latin-1")).strip()
        raise InputError(f"This profile is for {what}. Only RGB and CMYK profiles give a gamut.")
    return space.decode().strip().lower(), device_class == b"prtr" or space == b"CMYK"


def _device_values(space: str) -> Array:
    """The faces of the device's cube, on which two channels vary and the others are 0 or full."""
    if space == "rgb":
        return unit_cube(_STEPS).points
    shares = np.linspace(0, 100, _STEPS + 1)
    faces = []
    for varied in itertools.combinations(range(4), 2):
        levels = [shares if ink in varied else shares[[0, -1]] for ink in range(4)]
        faces.append(np.stack(np.meshgrid(*levels), axis=-1).reshape(-1, 4))
    return np.concatenate(faces)


def device_to_XYZ(data: bytes, space: str, device: Array, intent: int = _RELATIVE) -> Array:
    """XYZ (n, 3) under D50 from "gray" (n,) or "rgb" (n, 3) up to 1, or "cmyk" (n, 4) up to 100."""
    import imagecodecs  # Not needed at start-up.

    try:
        XYZ = imagecodecs.cms_transform(
            np.ascontiguousarray(device[None]),
            data,
            imagecodecs.cms_profile("xyz"),
            colorspace=space,
            outcolorspace="xyz",
            outdtype="float64",
            intent=intent,
        )
    except imagecodecs.CmsError:
        raise InputError(f"{_DAMAGED}: its table or matrix of colors cannot be read.") from None
    return np.asarray(100 * XYZ[0])


def _as_RGB_space(name: str, RGB: Array, XYZ: Array) -> Gamut | None:
    """The space with the same colors, if each is the sum of what its three channels give alone."""
    # The XYZ of each channel alone, at each of its levels from none to full.
    alone = [XYZ[RGB.sum(axis=1) == RGB[:, channel]] for channel in range(3)]
    levels = np.rint(RGB * _STEPS).astype(int)
    sums = sum(alone[channel][levels[:, channel]] for channel in range(3))
    full = np.array([steps[-1] for steps in alone])
    if np.abs(sums - XYZ).max() > 0.02 or np.abs(full.sum(axis=0) - D65).max() > 0.1:
        return None
    with np.errstate(all="ignore"):
        xy = (full[:, :2] / full.sum(axis=1, keepdims=True)).round(6)
    for standard in RGB_SPACES.values():
        if np.abs(xy - standard.primaries).max() < _SAME_PRIMARY:
            return checked_space(name, standard.primaries, D65)
    return checked_space(name, tuple((x, y) for x, y in xy.tolist()), D65)
