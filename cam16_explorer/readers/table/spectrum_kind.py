"""Tell emission from reflectance: by what a file says, or else by what no surface would show."""

import re
from collections.abc import Sequence

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.readers.account import Origin
from cam16_explorer.readers.base import Source

from .grid import Spectra, Table
from .labels import words_of

# These are matched against `words_of` a label, in which "W/m²" is "w m".
_REFLECTANCE = re.compile(r"\b(refl(ect(ance|ion|ivity|ive)?)?|transmi(ttance|ssion|ssive))s?\b")
_PERCENT_UNIT = re.compile(r"%\s*[RT]\b|\b[RT]\s*[(\[]?%")
_EMISSION = re.compile(
    r"""
    \b (ir)?radiance \b | \b emissi(on|ve) \b | \b spds? \b
    | \b (spectral|relative|rel|radiant) [ ] (power|energy|flux) \b
    | \b [mun]? [ ]? (w|watts?) [ ] (per [ ])? (sr [ ])? (c?m|nm) \b
    """,
    re.VERBOSE,
)
# Alone in a column's header these are quantities. Among other words they may name a paint.
_EMISSION_ALONE = re.compile(r"(power|energy|flux)( a ?u| [mun]? ?w)?")
_LAMP_WORDS = re.compile(
    r"\b(lamps?(?! black)|leds?|bulbs?|illuminants?|light source|fluorescent|tungsten|halogen"
    r"|daylight|intensity|counts)\b"
)
_NO_NAME = re.compile(r"((values?|data|y|a|spectrum|spectral|measurement|sample|column|col) ?)*\d*")
_QUESTION = (
    "The file does not say what its spectra are. Are they reflectance, or lights (emission)?"
)


def said_by(text: str) -> Spectra | None:
    """What the words of a title or a keyword say."""
    words = words_of(text)
    says_reflectance = bool(_REFLECTANCE.search(words) or _PERCENT_UNIT.search(text))
    says_emission = bool(_EMISSION.search(words))
    if says_reflectance and says_emission:
        return Spectra.EITHER
    if says_reflectance:
        return Spectra.REFLECTANCE
    return Spectra.EMISSION if says_emission else None


def said_by_labels(labels: Sequence[str]) -> Spectra | None:
    """What the headers of several spectra say."""
    said = set()
    for label in labels:
        is_quantity = _EMISSION_ALONE.fullmatch(words_of(label))
        said.add(Spectra.EMISSION if is_quantity else said_by(label))
    if said <= {None, Spectra.REFLECTANCE}:
        return Spectra.REFLECTANCE if Spectra.REFLECTANCE in said else None
    return Spectra.EMISSION if said == {Spectra.EMISSION} else Spectra.EITHER


def is_emission(
    table: Table, source: Source, wavelengths: Array, spectra: Array, names: Sequence[str]
) -> bool:
    """Whether spectra (rows, bands) are lights. Raises a question where they could be either."""
    choices = source.choices
    said = table.spectra_are or said_by_labels(names[:1000])
    if choices.space is not None:
        emits, origin = choices.space == "emission", Origin.USER
    elif said in (Spectra.EMISSION, Spectra.REFLECTANCE):
        emits, origin = said == Spectra.EMISSION, Origin.FILE
    elif choices.expects_lamp:
        emits, origin = True, Origin.USER
    elif said is None and choices.scale is not None:  # Only reflectance has a scale.
        emits, origin = False, Origin.USER
    elif said == Spectra.EITHER or _may_be_lights(source.title, wavelengths, spectra, names):
        raise table.question(_QUESTION, "spectra")
    else:
        source.account.warn(
            "The file does not say what its spectra are. They are taken as reflectance."
        )
        return False
    kind = "lights (emission)" if emits else "reflectance or transmittance"
    source.account.note(origin, f"The spectra are {kind}.")
    return emits


def _may_be_lights(title: str, wavelengths: Array, spectra: Array, names: Sequence[str]) -> bool:
    """Sets of named, smooth curves are reflectances, and so is a level line."""
    is_visible = (wavelengths >= 400) & (wavelengths <= 700)
    visible = spectra[:1000, is_visible]
    visible = visible[np.isfinite(visible).all(axis=1)]
    if not visible.size or np.ptp(visible, axis=1).max() <= 0.02 * abs(visible.max()):
        return False
    labels = [words_of(name) for name in names[:1000]]
    is_lone_and_nameless = len(labels) == 1 and bool(_NO_NAME.fullmatch(labels[0]))
    is_named_as_lamps = all(map(_LAMP_WORDS.search, labels)) or _LAMP_WORDS.search(words_of(title))
    is_out_of_range = not 0.02 < visible.max() <= 300
    has_lines = _has_lines(wavelengths[is_visible], visible)
    return bool(is_lone_and_nameless or is_named_as_lamps or is_out_of_range or has_lines)


def _has_lines(wavelengths: Array, spectra: Array) -> bool:
    """Whether most have a peak that falls to half within 20 nm on both sides, as no paint's does."""
    count = 0
    for spectrum in spectra:
        before = np.interp(wavelengths - 20, wavelengths, spectrum)
        after = np.interp(wavelengths + 20, wavelengths, spectrum)
        is_peak = (spectrum > 0.3 * spectrum.max()) & (np.maximum(before, after) < spectrum / 2)
        count += bool(is_peak.any())
    return count > len(spectra) / 2
