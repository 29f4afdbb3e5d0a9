"""The user's own gamuts in a saved scene. They are stored whole, and need no other file."""

from dataclasses import replace
from typing import Any

import numpy as np

from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.hull import Hull
from cam16_explorer.colorimetry.hull_gamut import HullGamut
from cam16_explorer.colorimetry.rgb import RGBSpace, checked_space
from cam16_explorer.colorimetry.standard_gamuts import OWN_IDS
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.errors import InputError
from cam16_explorer.scene import kind_word
from cam16_explorer.text.gamuts import name_from

from .fields import field, is_surface, numbers, triple

_FARTHEST = 1e4  # in CIELAB


def gamut_to_json(gamut: Gamut) -> dict[str, Any]:
    stated: dict[str, Any] = {"id": gamut.id, "name": gamut.name, "file": gamut.file}
    stated["white"] = gamut.white
    if isinstance(gamut, RGBSpace):
        stated["primaries"] = np.ravel(gamut.primaries).tolist()
    elif isinstance(gamut, HullGamut):
        stated["as"] = kind_word(gamut.is_of_surfaces)
        stated["center"] = gamut.hull.center
        stated["Lab"] = gamut.hull.corners.ravel().tolist()
    return stated


def gamuts_from_json(tables: list[Any]) -> tuple[Gamut, ...]:
    gamuts = tuple(map(_gamut, tables))
    ids = [gamut.id for gamut in gamuts]
    if len(set(ids)) < len(ids) or not set(ids) <= set(OWN_IDS):
        raise InputError(f"Each gamut needs an id of its own, from {OWN_IDS[0]} to {OWN_IDS[-1]}.")
    return gamuts


def _gamut(table: Any) -> Gamut:
    name = name_from(field(table, "name", str))
    white = white_from(triple(table, "white")).XYZ
    gamut: Gamut
    if "primaries" in table:
        xy = numbers(table, "primaries", 6)
        gamut = checked_space(name, tuple(zip(xy[::2], xy[1::2], strict=True)), white)
    else:
        gamut = HullGamut("", name, _hull(table), is_surface(table), white=white)
    return replace(gamut, id=field(table, "id", str), file=field(table, "file", str))


def _hull(table: dict[str, Any]) -> Hull:
    Lab, center = np.array(numbers(table, "Lab"), dtype=float), triple(table, "center")
    if len(Lab) % 3 or len(Lab) < 12 or np.abs([*Lab, *center]).max() > _FARTHEST:
        raise InputError('A gamut\'s "Lab" must hold the L*, a* and b* of four colors or more.')
    return Hull(Lab.reshape(-1, 3), center)
