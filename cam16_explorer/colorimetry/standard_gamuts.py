"""The gamuts that come with the program."""

from collections.abc import Iterable
from functools import cache

import numpy as np

from cam16_explorer.assets import asset
from cam16_explorer.errors import InputError

from . import spectra
from .arrays import Array, from_polar, transform
from .cie import D65, Lab_to_XYZ, XYZ_to_Lab
from .cones import M16, von_kries
from .gamut import Gamut
from .hull import Hull
from .hull_gamut import HullGamut, hull_of_patches
from .rgb import RGB_SPACES
from .surfaces import DAYLIGHT, in_daylight
from .whites import white_from

# For points that are all known to be on the surface, so that no hollow is bridged.
_SLIGHT_BEND = 0.02


def gamut_table(name: str) -> Array:
    """The rows of a shipped table, which has a line of credit and a header."""
    return np.loadtxt(asset(f"gamuts/{name}.csv"), delimiter=",", skiprows=2, encoding="utf-8")


@cache
def _coated_press() -> Hull:
    return hull_of_patches(in_daylight(gamut_table("fogra39"), white_from("D50")))


@cache
def _pointer() -> Hull:
    """Pointer's rings are joined by straight lines, and both ends are closed flat."""
    L, C, h = gamut_table("pointer").T
    rings = np.stack([L, *from_polar(C, h)], axis=-1)[np.lexsort([h, L])].reshape(16, 36, 3)
    darkest, lightest = rings[:1] * (1, 0, 0), rings[-1:] * (1, 0, 0)
    rings = np.concatenate([darkest, rings, lightest])
    rings = _with_midpoints(np.concatenate([rings, rings[:, :1]], axis=1))
    rings = _with_midpoints(rings.swapaxes(0, 1))
    illuminant_C = white_from("C").XYZ
    XYZ = transform(von_kries(M16, illuminant_C, D65), Lab_to_XYZ(rings, illuminant_C))
    return Hull(XYZ_to_Lab(XYZ.reshape(-1, 3), D65), bend=_SLIGHT_BEND)


def _with_midpoints(rows: Array) -> Array:
    return np.insert(rows, range(1, len(rows)), (rows[:-1] + rows[1:]) / 2, axis=0)


@cache
def _optimal_colors() -> Hull:
    """Each reflects all the light in one band of the spectrum, or all the light outside it."""
    weights = spectra.weights_under(DAYLIGHT.power(), DAYLIGHT.observer)
    running = np.vstack([np.zeros(3), weights.cumsum(axis=0)])  # XYZ of all that is shorter

    def up_to(nm: Array) -> Array:
        edges = np.append(spectra.GRID, spectra.GRID[-1] + 1)
        return np.stack([np.interp(nm, edges, column) for column in running.T], axis=-1)

    # The ends of the spectrum add little, so their steps are long.
    ends = np.array([360, 395, 408, *range(415, 660, 5), 666, 680, 700, 781])
    shorter, longer = np.triu_indices(len(ends))
    bands = up_to(ends[longer]) - up_to(ends[shorter])
    # The models magnify the tip at black, which is made of very narrow bands.
    narrow = [up_to(ends + width) - up_to(ends) for width in (0.04, 0.15, 0.4, 1, 2)]
    XYZ = np.concatenate([bands, running[-1] - bands, *narrow])
    XYZ = transform(von_kries(M16, running[-1], D65), XYZ)
    return Hull(XYZ_to_Lab(XYZ, D65), bend=_SLIGHT_BEND)


PRESS = HullGamut("fogra39", "Coated press", _coated_press)
POINTER = HullGamut("pointer", "Pointer's colors", _pointer)
OPTIMAL = HullGamut("optimal", "Optimal colors", _optimal_colors)
GAMUTS: dict[str, Gamut] = {**RGB_SPACES, **{each.id: each for each in (PRESS, POINTER, OPTIMAL)}}
# The ids that a scene gives to the user's own gamuts.
OWN_IDS = tuple(f"own-{number}" for number in range(1, 9))


def is_print(gamut: Gamut) -> bool:
    """Whether its surfaces are those of one process, and not a limit to all surfaces."""
    return gamut.is_of_surfaces and gamut.id not in (POINTER.id, OPTIMAL.id)


def gamut_named(name: str, own: Iterable[Gamut] = ()) -> Gamut:
    """By its id: a standard gamut, or one of `own`."""
    known = GAMUTS | {gamut.id: gamut for gamut in own}
    if not isinstance(name, str) or name.lower() not in known:
        raise InputError(f"Unknown gamut {name!r}. Choose one of {', '.join(known)}.")
    return known[name.lower()]
