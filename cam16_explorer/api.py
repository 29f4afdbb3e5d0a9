"""The public functions. XYZ is on the 0-100 scale, and every function takes any array shape."""

import warnings
from collections.abc import Mapping
from functools import partial
from os import PathLike, fspath
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .analysis.gamut import largest_chroma
from .appearance import engine, hue
from .appearance.conditions import ViewingConditions
from .appearance.correlates import Group
from .appearance.matching import match
from .appearance.model import Model
from .appearance.models import CORRELATES, MODELS, model_for
from .colorimetry.arrays import Array, channels, real_numbers, triples
from .colorimetry.gamut import Gamut
from .colorimetry.lamps import Lamp
from .colorimetry.spectra import checked_spectra
from .colorimetry.surfaces import lit, relit
from .colorimetry.vision import DEFICIENCIES, Vision
from .errors import InputError, OutsideModelError

Errors = Literal["nan", "raise"]
_MOST_REFLECTANCE = 3  # Even a fluorescent surface stays below this.


class Appearance:
    """The correlates of some stimuli, each shaped like their XYZ without its last axis.

    One of the first seven that the model lacks is NaN.
    """

    J: Array  # lightness
    Q: Array  # brightness
    C: Array  # chroma
    M: Array  # colorfulness
    s: Array  # saturation
    h: Array  # hue angle, in degrees
    H: Array  # hue quadrature, from 0 to 400
    J_HK: Array  # Helmholtz-Kohlrausch lightness; hellwig2022 only
    Q_HK: Array  # Helmholtz-Kohlrausch brightness; hellwig2022 only

    def __init__(self, model: Model, correlates: dict[str, Array]) -> None:
        self.__dict__ = correlates
        self._model = model

    @property
    def Hc(self) -> str | NDArray[np.str_]:
        """Hue composition, such as "84B16R"; empty outside the model, or in one without H."""
        if np.ndim(self.H) == 0:
            return hue.composition(float(self.H))
        return np.asarray(np.vectorize(hue.composition, otypes=["U6"])(self.H))

    @property
    def ucs(self) -> Array:
        """J′, a′ and b′ in the model's uniform color space, shaped (..., 3)."""
        return self._model.uniform_space().coordinates(vars(self))

    def __repr__(self) -> str:
        parts = (f"{name}={getattr(self, name)}" for name in self._model.symbols())
        return f"Appearance({', '.join(parts)})"


def forward(
    XYZ: ArrayLike,
    vc: ViewingConditions | None = None,
    model: str = "cam16",
    *,
    errors: Errors = "nan",
) -> Appearance:
    """How stimuli of shape (..., 3) look. What is outside the model gives NaN, or raises."""
    chosen = model_for(vc, model)
    look = engine.appearance_of(chosen, XYZ)
    if errors != "nan":
        _check(errors, chosen, look["J"], dict(zip("XYZ", channels(XYZ), strict=True)))
    return Appearance(chosen, look)


def inverse(
    vc: ViewingConditions | None = None,
    *,
    J: ArrayLike | None = None,
    Q: ArrayLike | None = None,
    C: ArrayLike | None = None,
    M: ArrayLike | None = None,
    s: ArrayLike | None = None,
    h: ArrayLike | None = None,
    H: ArrayLike | None = None,
    J_HK: ArrayLike | None = None,
    Q_HK: ArrayLike | None = None,
    model: str = "cam16",
    errors: Errors = "nan",
) -> Array:
    """XYZ, shaped (..., 3), from one of J and Q, one of C, M and s, and one of h and H."""
    chosen = model_for(vc, model)
    offered = {"J": J, "Q": Q, "J_HK": J_HK, "Q_HK": Q_HK, "C": C, "M": M, "s": s, "h": h, "H": H}
    given = {name: value for name, value in offered.items() if value is not None}
    route = tuple(given)
    if route not in chosen.routes():
        _refuse(chosen, route)
    XYZ = engine.stimulus_of(chosen, given)
    if errors != "nan":
        _check(errors, chosen, XYZ[..., 0], given)
    return XYZ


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
    from .analysis.volumes import measured_in, volume_in  # Kept out of the package's import time.
    from .scene import Scene

    chosen = model_for(vc, model)
    scene = Scene(conditions=chosen.conditions, model_id=chosen.id)
    return volume_in(*measured_in(space, scene, _gamut_from(gamut, chosen)))


def _gamut_from(gamut: str | PathLike[str], model: Model) -> Gamut:
    from .readers.flags import GAMUT_HELP, read_gamut_argument  # Not needed at import.

    if not isinstance(gamut, str | PathLike):
        raise InputError(f"Unknown gamut {gamut!r}. Give, as text, {GAMUT_HELP}.")
    return read_gamut_argument(fspath(gamut), model, warn=partial(warnings.warn, stacklevel=4))


def corresponding(
    XYZ: ArrayLike,
    source: ViewingConditions,
    target: ViewingConditions,
    hold: str = "JCh",
    model: str = "cam16",
) -> Array:
    """What looks under `target` as XYZ does under `source`, holding JCh, JMh, QMh or the white."""
    return match(XYZ, model_for(source, model), model_for(target, model), hold)


def relight(XYZ_in_daylight: ArrayLike, vc: ViewingConditions | None = None) -> Array:
    """XYZ under the adopted white's lamp, of surfaces that have these colors under D65.

    It is an estimate: each surface is given the smoothest reflectance that has its color.
    """
    return relit(triples(XYZ_in_daylight), model_for(vc).conditions.adopted)


def spectra_to_XYZ(
    wavelengths: ArrayLike, reflectance: ArrayLike, vc: ViewingConditions | None = None
) -> Array:
    """XYZ under the adopted white's lamp, of reflectances from 0 to 1 shaped (..., bands)."""
    nm, spectra = checked_spectra(wavelengths, reflectance, "reflectance")
    if np.count_nonzero(spectra > _MOST_REFLECTANCE) > spectra.size / 2:
        raise InputError("reflectance runs from 0 to 1. These look like percent: divide by 100.")
    return lit(spectra, nm, model_for(vc).conditions.adopted)


def read_lamp(path: str | PathLike[str]) -> Lamp:
    """The lamp in a CSV file, an Argyll .sp, an IES .spdx, or a light meter's export."""
    from .readers import lamps  # Kept out of the package's import time.

    return lamps.read_lamp(Path(path))


def delta_e(
    XYZ1: ArrayLike,
    XYZ2: ArrayLike,
    vc: ViewingConditions | None = None,
    space: str = "ucs",
    model: str = "cam16",
) -> Array:
    """The distance ΔE′ in "ucs", "lcd" or "scd" between stimuli under the same conditions."""
    chosen = model_for(vc, model)
    uniform = chosen.uniform_space(space)
    first = uniform.coordinates(engine.appearance_of(chosen, XYZ1))
    second = uniform.coordinates(engine.appearance_of(chosen, XYZ2))
    return uniform.distance(first, second)[()]


def simulate(XYZ: ArrayLike, kind: str, severity: float = 1) -> Array:
    """What stands for these stimuli in "protan", "deutan" or "tritan" vision. It is not clipped.

    Colors that come out alike are those that such an observer confuses. A severity of 0 is typical
    vision, and 1 is a dichromat's.
    """
    if not isinstance(kind, str) or kind.lower() not in DEFICIENCIES:
        raise InputError(f"Unknown deficiency {kind!r}. Choose one of {', '.join(DEFICIENCIES)}.")
    share = real_numbers(severity, "severity")
    if share.ndim or not 0 <= share <= 1:
        raise InputError(f"severity must be one number from 0 to 1, not {severity!r}.")
    return Vision(kind.lower(), float(share)).simulated(triples(XYZ))


def parse_color(text: str, vc: ViewingConditions | None = None, model: str = "cam16") -> Array:
    """XYZ from any color text: hex, CSS, XYZ, xyY, Lab, LCh, an appearance triple, UCS or HCT."""
    from .text.colors import read_color  # Kept out of the package's import time.

    chosen = model_for(vc, model)
    color = read_color(text, chosen).color
    if color.is_stimulus:
        return np.array(color.values)
    XYZ = engine.stimulus_of(chosen, color.by_symbol)
    _check("raise", chosen, XYZ[..., 0], color.by_symbol)
    return XYZ


def _refuse(model: Model, symbols: tuple[str, ...]) -> None:
    """Say why these correlates are none of the model's routes."""
    groups = [CORRELATES[symbol].group for symbol in symbols]
    if groups != list(Group):
        raise InputError(
            "Give one of J and Q, one of C, M and s, and one of h and H, "
            f"not {', '.join(symbols) or 'nothing'}."
        )
    try:
        model.require(symbols)
    except InputError as error:
        able = [other.id for other in MODELS.values() if symbols in other.routes()]
        if not able:
            raise
        raise InputError(f'{error} Try the model "{able[0]}".') from None


def _check(errors: str, model: Model, result: Array, given: Mapping[str, ArrayLike]) -> None:
    """Raise OutsideModelError for the first color whose result is NaN."""
    if errors != "raise":
        raise InputError(f'errors must be "nan" or "raise", not {errors!r}.')
    failed = np.isnan(result)
    if not failed.any():
        return
    index = tuple(int(i) for i in np.unravel_index(failed.argmax(), failed.shape))
    color = {name: float(np.broadcast_to(x, failed.shape)[index]) for name, x in given.items()}
    values = ", ".join(f"{name} {value:g}" for name, value in color.items())
    place = f" at index {list(index)}" if index else ""
    reason = engine.reason_outside(model, color)
    raise OutsideModelError(f"{values}{place} is outside the model: {reason}.")
