"""The one status that every color has, in the same words wherever it is shown."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.appearance import engine
from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.correlates import JCH, Route
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.rgb import RGB_SPACES
from cam16_explorer.colorimetry.spectra import is_real
from cam16_explorer.colorimetry.standard_gamuts import PRESS, is_print
from cam16_explorer.scene import Scene

ABOVE_WHITE = 100.5  # a lightness that rounding cannot explain


class Kind(IntEnum):
    IN_GAMUT = 0
    OUTSIDE_GAMUT = 1
    IMAGINARY = 2
    OUTSIDE_MODEL = 3

    def words(self, gamut: Gamut) -> str:
        return {
            Kind.IN_GAMUT: f"in {gamut.name}",
            Kind.OUTSIDE_GAMUT: f"outside {gamut.name}",
            Kind.IMAGINARY: "imaginary",
            Kind.OUTSIDE_MODEL: "outside the model",
        }[self]


@dataclass(frozen=True)
class Status:
    kind: Kind
    text: str


def classify(display_XYZ: Array, J: Value, model: Model, gamut: Gamut) -> NDArray[np.int8]:
    """The Kind of each color (n, 3), whose lightnesses are J. A surface is judged in daylight."""
    is_inside = gamut.unlit.contains(display_XYZ)
    kinds = np.where(is_inside, Kind.IN_GAMUT, Kind.OUTSIDE_GAMUT).astype(np.int8)
    doubtful = np.flatnonzero(kinds == Kind.OUTSIDE_GAMUT)
    if len(doubtful):
        observer = model.conditions.adopted.observer if gamut.lit_by is None else 2
        real = is_real(display_XYZ[doubtful], observer)
        # The red corner of Display P3 lies a hair beyond the locus, yet displays are built to it.
        for space in RGB_SPACES.values():
            real |= space.contains(display_XYZ[doubtful])
        kinds[doubtful[~real]] = Kind.IMAGINARY
    kinds[~np.isfinite(J + display_XYZ[:, 1])] = Kind.OUTSIDE_MODEL
    return kinds


@np.errstate(all="ignore")
def describe(XYZ: Array, kinds: NDArray[np.int8], model: Model, gamut: Gamut) -> list[str]:
    """The status of each stimulus in words, with its reason."""
    texts = np.array([kind.words(gamut) for kind in Kind], dtype=object)[kinds]
    imaginary = kinds == Kind.IMAGINARY
    texts[imaginary] = "imaginary: it is outside the spectral locus"
    texts[imaginary & (XYZ[:, 1] < 0)] = "imaginary: its Y is below 0"
    outside = np.flatnonzero(kinds == Kind.OUTSIDE_MODEL)
    if len(outside):
        reasons = engine.reasons_outside(model, XYZ[outside])
        texts[outside] = [f"outside the model: {reason}" for reason in reasons]
    return list(texts)


def status_of(scene: Scene) -> Status:
    if not scene.in_model:
        reason = engine.reason_outside(scene.model, scene.given)
        return Status(Kind.OUTSIDE_MODEL, f"outside the model: {reason}")
    kinds = classify(scene.display_XYZ[None], scene.look["J"], scene.model, scene.seen_gamut)
    return Status(Kind(kinds[0]), describe(scene.XYZ[None], kinds, scene.model, scene.gamut)[0])


def press_in(scene: Scene) -> Gamut | None:
    """What prints the scene's surfaces: the chosen gamut if that is a print's, or else a typical press.

    The typical one stands in only under D50, the light in which print is judged.
    """
    if not scene.is_surface:
        return None
    if is_print(scene.gamut):
        return scene.gamut
    return PRESS if scene.white.illuminant == "D50" else None


def is_beyond_press(scene: Scene, display_XYZ: Array) -> bool:
    press = press_in(scene)
    is_color = bool(np.isfinite(display_XYZ).all())
    return press is not None and is_color and not press.contains(display_XYZ)


def why_outside(scene: Scene) -> str:
    """For a color outside a gamut of surfaces: the reason, if no loss of chroma could bring it in."""
    if not scene.gamut.is_of_surfaces:
        return ""
    Y = scene.display_gamut.surface().points[:, 1]
    if scene.display_XYZ[1] > Y.max():
        return "lighter than its paper" if is_print(scene.gamut) else "lighter than any of them"
    if scene.display_XYZ[1] < Y.min():
        return "darker than its black" if is_print(scene.gamut) else "darker than any of them"
    return ""


def looks_like(look: Mapping[str, Value], route: Route, model_id: str) -> Array:
    """The stimulus that gives the selected correlates under the default conditions."""
    selected = {symbol: look[symbol] for symbol in route}
    return engine.stimulus_of(model_for(DEFAULT, model_id), selected)


def seen_color(scene: Scene, route: Route | None = None) -> Array:
    """What the scene's color looks like, by the selected correlates unless others are given."""
    if not scene.in_model:
        return np.full(3, np.nan)
    return looks_like(scene.look, route or scene.route, scene.model_id)


def hue_sample(scene: Scene) -> Array:
    """A moderate display color with the hue of the scene's color, however faint or vivid that is."""
    return looks_like({"J": 50, "C": 20, "h": scene.look["h"]}, JCH, scene.model_id)
