"""IES TM-27-14 spectral data, in files named .spdx."""

import math
import re

from cam16_explorer.colorimetry.spectra import TOO_NARROW
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.table.columns import is_spectrum
from cam16_explorer.readers.table.grid import Spectra, Table, as_number
from cam16_explorer.readers.table.interpret import interpret
from cam16_explorer.readers.table.spectra_columns import VISIBLE_AND_NEAR
from cam16_explorer.readers.xml_tree import parse_xml
from cam16_explorer.text.numbers import quoted

_OF_SURFACES = ("reflectance", "r-factor", "transmittance", "t-factor")
_OF_LIGHTS = ("exitance", "flux", "intensity", "irradiance", "power", "radiance", "relative")


def recognizes(source: Source) -> bool:
    return source.head.startswith("<") and bool(re.search(r"<(\w+:)?IESTM27", source.head))


def read(source: Source) -> Imported:
    root = parse_xml(source.text, "IES TM-27")
    # In a path, {*} stands for any XML namespace.
    name = root.findtext(".//{*}Description", "").strip()
    quantity = root.findtext(".//{*}SpectralQuantity", "")

    wavelengths = []
    cells = []
    shortest, longest = VISIBLE_AND_NEAR
    for band in root.iterfind(".//{*}SpectralData"):
        nm = as_number(band.get("wavelength", ""))
        if math.isnan(nm):
            raise InputError(f"{quoted(band.get('wavelength', ''))} is not a wavelength.")
        if shortest <= nm <= longest:
            wavelengths.append(nm)
            cells.append(band.text or "")
    if len(set(wavelengths)) < len(wavelengths):
        raise InputError("A wavelength is given twice.")
    if not is_spectrum(wavelengths):
        raise InputError(TOO_NARROW)

    table = Table(
        kind="an IES TM-27 file",
        header=["name", *(f"{nm} nm" for nm in wavelengths)],
        rows=lambda: iter([(1, [name, *cells])]),
        unit="spectrum",
        spectra_are=_meaning_of(quantity),
    )
    return interpret(table, source)


def _meaning_of(quantity: str) -> Spectra:
    word = quantity.strip().lower()
    if word in _OF_SURFACES:
        return Spectra.REFLECTANCE
    if word in _OF_LIGHTS:
        return Spectra.EMISSION
    if word in ("", "other"):
        return Spectra.EITHER
    raise InputError(f"The spectrum is {quoted(word)}, not a light, reflectance or transmittance.")
