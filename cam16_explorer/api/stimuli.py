"""What reaches the eye: surfaces under a lamp, and what stands for a color in deficient vision."""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.engine import broadcast_together
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array, real_numbers, triples
from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.spectra import checked_spectra
from cam16_explorer.colorimetry.surfaces import lit, relit
from cam16_explorer.colorimetry.vision import DEFICIENCIES, Vision
from cam16_explorer.errors import InputError

if TYPE_CHECKING:
    from cam16_explorer.analysis.lamp_change import LampChange

_MOST_REFLECTANCE = 3  # Even a fluorescent surface stays below this.


def relight(XYZ_in_daylight: ArrayLike, vc: ViewingConditions | None = None) -> Array:
    """XYZ under the adopted white's lamp, of surfaces that have these colors under D65.

    It is an estimate: each surface is given the smoothest reflectance that has its color.
    """
    return relit(triples(XYZ_in_daylight), model_for(vc).conditions.adopted)


def spectra_to_XYZ(
    wavelengths: ArrayLike, reflectance: ArrayLike, vc: ViewingConditions | None = None
) -> Array:
    """XYZ under the adopted white's lamp, of reflectances from 0 to 1 shaped (..., bands)."""
    nm, spectra = _checked(wavelengths, reflectance)
    return lit(spectra, nm, model_for(vc).conditions.adopted)


def inconstancy(
    wavelengths: ArrayLike,
    reflectance: ArrayLike,
    vc: ViewingConditions,
    reference: ViewingConditions | None = None,
    model: str = "cam16",
) -> Array:
    """How far the color of each reflectance (..., bands) moves from one lamp to another.

    It is CIEDE2000 for the 10° observer, between the color under the lamp of `reference` (D65) and
    that under the lamp of `vc`, after complete adaptation by the model's transform.
    """
    nm, spectra = _checked(wavelengths, reflectance)
    index = _lamps(vc, reference, model).inconstancy(_as_samples(nm, spectra))
    return index.reshape(spectra.shape[:-1])[()]


def metamerism(
    wavelengths: ArrayLike,
    reflectance1: ArrayLike,
    reflectance2: ArrayLike,
    vc: ViewingConditions,
    reference: ViewingConditions | None = None,
) -> Array:
    """The special metamerism index of pairs of reflectances (..., bands).

    It is their CIEDE2000 for the 10° observer under the lamp of `vc`, once their mismatch under the
    lamp of `reference` (D65) is divided out.
    """
    nm, first = _checked(wavelengths, reflectance1)
    _, second = _checked(wavelengths, reflectance2)
    first, second = broadcast_together({"reflectance1": first, "reflectance2": second})
    index = _lamps(vc, reference).metamerism(_as_samples(nm, first), _as_samples(nm, second))
    return index.reshape(first.shape[:-1])[()]


def _checked(wavelengths: ArrayLike, reflectance: ArrayLike) -> tuple[Array, Array]:
    nm, spectra = checked_spectra(wavelengths, reflectance, "reflectance")
    if np.count_nonzero(spectra > _MOST_REFLECTANCE) > spectra.size / 2:
        raise InputError("reflectance runs from 0 to 1. These look like percent: divide by 100.")
    return nm, spectra


def _as_samples(wavelengths: Array, spectra: Array) -> SampleData:
    rows = spectra.reshape(-1, len(wavelengths))
    return SampleData.of_spectra([""] * len(rows), wavelengths, rows)


def _lamps(
    vc: ViewingConditions, reference: ViewingConditions | None, model: str = "cam16"
) -> "LampChange":
    from cam16_explorer.analysis.lamp_change import LampChange  # Not needed at import.

    test = model_for(vc, model)
    return LampChange(model_for(reference).conditions.adopted, test.conditions.adopted, test.id)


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
