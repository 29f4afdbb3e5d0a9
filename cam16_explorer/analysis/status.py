"""The one status that every color has, in the same words wherever it is shown."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.appearance import engine, limits
from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.models import Model, model_for
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import ARRAYS, Value
from cam16_explorer.colorimetry.rgb import GAMUTS, RGBSpace
from cam16_explorer.colorimetry.spectra import is_real
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene

from .gamut import nearest_chroma


class Kind(IntEnum):
    IN_GAMUT = 0
    OUTSIDE_GAMUT = 1
    IMAGINARY = 2
    OUTSIDE_MODEL = 3

    def words(self, gamut: RGBSpace) -> str:
        return (f"in {gamut.name}", f"outside {gamut.name}", "imaginary", "outside the model")[self]


@dataclass(frozen=True)
class Status:
    kind: Kind
    text: str


def classify(XYZ: Array, J: Value, model: Model, gamut: RGBSpace) -> NDArray[np.int8]:
    """The Kind of each of the stimuli (n, 3), whose lightnesses are J."""
    kinds = np.where(gamut.contains(XYZ), Kind.IN_GAMUT, Kind.OUTSIDE_GAMUT).astype(np.int8)
    doubtful = np.flatnonzero(kinds)
    if len(doubtful):
        # The red corner of Display P3 lies a hair beyond the locus, yet displays are built to it.
        real = is_real(XYZ[doubtful], model.conditions.adopted.observer)
        for space in GAMUTS.values():
            real |= space.contains(XYZ[doubtful])
        kinds[doubtful[~real]] = Kind.IMAGINARY
    kinds[~np.isfinite(J + XYZ[:, 1])] = Kind.OUTSIDE_MODEL
    return kinds


@np.errstate(all="ignore")
def describe(XYZ: Array, kinds: NDArray[np.int8], model: Model, gamut: RGBSpace) -> list[str]:
    """The status of each stimulus in words, with its reason."""
    texts = np.array([kind.words(gamut) for kind in Kind], dtype=object)[kinds]
    imaginary = kinds == Kind.IMAGINARY
    texts[imaginary] = "imaginary: it is outside the spectral locus"
    texts[imaginary & (XYZ[:, 1] < 0)] = "imaginary: its Y is below 0"
    outside = np.flatnonzero(kinds == Kind.OUTSIDE_MODEL)
    if len(outside):
        texts[outside] = f"outside the model: {limits.NOT_FINITE.reason}"
        outside = outside[(np.abs(XYZ[outside]) < 1e100).all(axis=1)]
        for limit, respected in reversed(model.forward(XYZ[outside].T, ARRAYS)["limits"].items()):
            texts[outside[~respected]] = f"outside the model: {limit.reason}"
    return list(texts)


def status_of(scene: Scene) -> Status:
    if not scene.in_model:
        reason = engine.reason_outside(scene.model, scene.color.by_symbol)
        return Status(Kind.OUTSIDE_MODEL, f"outside the model: {reason}")
    XYZ = scene.XYZ[None]
    kinds = classify(XYZ, scene.look["J"], scene.model, scene.gamut)
    return Status(Kind(kinds[0]), describe(XYZ, kinds, scene.model, scene.gamut)[0])


def nearest_in_gamut(scene: Scene) -> Scene:
    """The scene with its chroma moved to the gamut's edge, at the same lightness and hue."""
    J, C, h = (scene.look[symbol] for symbol in "JCh")
    if not np.isfinite([J, C, h]).all():
        raise InputError("This color has no lightness and hue to keep.")
    edge = float(nearest_chroma(scene.model, scene.gamut, np.array([J]), C, h)[0])
    if np.isnan(edge):
        raise InputError(
            f"{scene.gamut.name} has no color of this lightness and hue. Try a lower lightness."
        )
    symbol = scene.route[1]
    value = engine.complete(scene.model, {"J": J, "C": edge, "h": h})[symbol]
    return scene.with_correlates(**{symbol: float(value)}).holding(scene.holds_appearance)


def looks_like(look: dict[str, Value], route: str, model_id: str) -> Array:
    """The stimulus that gives the selected correlates under the default conditions."""
    return engine.stimulus_of(model_for(DEFAULT, model_id), {name: look[name] for name in route})
