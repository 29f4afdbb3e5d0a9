"""A light meter's export: one reading to a row, and among them a row for each wavelength."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from .bands import is_spectrum
from .curves import Curve, table_of
from .grid import Row, Spectra, Table, as_number
from .labels import words_of
from .spectrum_kind import said_by
from .splitting import Splitting

# "380", "380nm" or "Spectral Data 380[nm]"
_BAND = re.compile(r"(?:spectral data )?(\d{3}(?:[.,]\d+)?) ?(?:nm|\[nm\]|\(nm\))?", re.IGNORECASE)
# These are matched against `words_of` a row's label.
_LUX = re.compile(r"(illuminance|ev?)? ?(lux|lx)|illuminance")
_OF_A_METER = re.compile(r"(tcp|cct)( k)?|cri( ra)?|illuminance fc|ppfd.*|spectral data \d+ nm")
_TITLES = ("title", "name", "memo")


def _is_from_meter(top: Sequence[Row]) -> bool:
    """It goes by the rows' labels alone, since a reading that is out of range is no number."""
    labels = [words_of(cells[0]) for _, cells in top if len(cells) > 1]
    if not any(_LUX.fullmatch(label) or _OF_A_METER.fullmatch(label) for label in labels):
        return False
    return said_by(" ".join(" ".join(cells) for _, cells in top)) in (None, Spectra.EMISSION)


def meter_table(splitting: Splitting) -> Table | None:
    """The table with a row for each measurement, or None if this is no meter's spectrum."""
    if not _is_from_meter(splitting.top):
        return None
    runs: list[dict[float, list[str]]] = [{}]  # Some meters give the spectrum at two step sizes.
    names = []
    readings_in_lux = []
    unused_labels = []
    for _, (label, *values) in splitting.rows_from(1):
        band = _BAND.fullmatch(label.strip())
        if band:
            nm = as_number(band[1])
            if nm in runs[-1]:
                runs.append({})
            runs[-1][nm] = values
        elif words_of(label) in _TITLES:
            names = values
        elif _LUX.fullmatch(words_of(label)):
            readings_in_lux = [value for value in values if value.strip()]
        else:
            unused_labels.append(label.strip())
    finest = max(runs, key=len)
    if not is_spectrum(list(finest)):
        return None

    account = splitting.source.account
    account.pass_over("row", *filter(None, unused_labels))
    if len(runs) > 1:
        account.assume(f"The file has {len(runs)} runs of wavelengths, and the finest is read.")
    curves = []
    for index, cells in enumerate(zip_longest(*finest.values(), fillvalue="")):
        if "".join(cells).strip():
            name = names[index] if index < len(names) else ""
            curves.append(Curve(index + 2, name, list(finest), cells))
    table = table_of(curves, "a light meter's export", "column", account)
    return replace(table, spectra_are=Spectra.EMISSION, lux=_only_lux(readings_in_lux))


def _only_lux(readings: list[str]) -> float | None:
    numbers = [as_number(re.sub(r"\s*(lx|lux)$", "", cell, flags=re.I)) for cell in readings]
    numbers = [number for number in numbers if not math.isnan(number)]
    return numbers[0] if len(numbers) == 1 and numbers[0] > 0 else None
