"""The edges and volumes of gamuts."""

import warnings
from functools import partial
from os import PathLike, fspath

from numpy.typing import ArrayLike

from cam16_explorer.analysis.gamut import largest_chroma
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.errors import InputError


def max_chroma(
    J: ArrayLike,
    h: ArrayLike,
    vc: ViewingConditions | None = None,
    gamut: str | PathLike[str] = "srgb",
    model: str = "cam16",
) -> Array:
    """The largest chroma in a gamut at this lightness and hue; NaN if it has no such color."""
    chosen = model_for(vc, model)
    seen = _gamut_from(gamut, chosen).as_lights(chosen.conditions.adopted)
    return largest_chroma(chosen, seen, J, h)


def gamut_volume(
    gamut: str | PathLike[str],
    vc: ViewingConditions | None = None,
    space: str = "ucs",
    model: str = "cam16",
) -> float:
    """The volume of a gamut in the model's uniform space, or with "lab" in CIELAB.

    gamut: an id such as "srgb" or "fogra39", the path of an ICC profile or of measurements, or
        primaries as text. A print's gamut is lit by the adopted white's lamp.
    """
    # These are kept out of the package's import time.
    from cam16_explorer.analysis.volumes import measured_in, volume_in
    from cam16_explorer.scene import Scene

    chosen = model_for(vc, model)
    scene = Scene(conditions=chosen.conditions, model_id=chosen.id)
    return volume_in(*measured_in(space, scene, _gamut_from(gamut, chosen)))


def _gamut_from(gamut: str | PathLike[str], model: Model) -> Gamut:
    # Not needed at import.
    from cam16_explorer.readers.flags import GAMUT_HELP, read_gamut_argument

    if not isinstance(gamut, str | PathLike):
        raise InputError(f"Unknown gamut {gamut!r}. Give, as text, {GAMUT_HELP}.")
    return read_gamut_argument(fspath(gamut), model, warn=partial(warnings.warn, stacklevel=4))
