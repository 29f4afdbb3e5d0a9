"""Read wavelengths from the cells of a header, and tell whether they make a spectrum."""

import re
from collections.abc import Sequence

from cam16_explorer.colorimetry.spectra import is_wide_enough

_WAVELENGTH = re.compile(
    r"""
    (?: spectral | spec | refl\w*? | trans\w*? | wl | [rtwx] | λ )?  [ _(]*   # SPECTRAL_400, R400
    (?: nm | pct | dec )?  [ _]*                       # nm400, SPECTRAL_PCT_400
    ( \d{3} (?:[.,]\d+)? | \d (?:[.,]\d+)? e\+?0*2 )   # 400, 400.5, 4.005E+02
    [ _]? (?: nm | \[nm\] | \(nm\) )? \)?              # 400 nm, R(400)
    """,
    re.IGNORECASE | re.VERBOSE,
)


def wavelength(cell: str) -> float | None:
    """The wavelength in nm that a cell such as "400 nm" or "SPECTRAL_400" names, if any."""
    if len(cell) >= 40:
        return None
    match = _WAVELENGTH.fullmatch(cell.strip())
    if match is None:
        return None
    nm = float(match[1].replace(",", "."))
    return nm if 200 <= nm < 1000 else None


def is_spectrum(wavelengths: Sequence[float]) -> bool:
    """Whether these bands cover enough of the visible range to give a color."""
    has_repeats = len(set(wavelengths)) < len(wavelengths)
    if len(wavelengths) < 7 or has_repeats:
        return False
    return is_wide_enough(min(wavelengths), max(wavelengths))


def find_spectrum(header: Sequence[str]) -> tuple[int, ...] | None:
    """The columns of a spectrum, from the shortest wavelength to the longest."""
    bands = {}
    for column, cell in enumerate(header):
        nm = wavelength(cell)
        if nm is not None:
            bands[column] = nm
    if not is_spectrum(list(bands.values())):
        return None
    return tuple(sorted(bands, key=lambda column: bands[column]))
