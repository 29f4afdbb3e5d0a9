"""IES TM-27-14 spectral data, in files named .spdx."""

import math
from dataclasses import replace

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.table.curves import Curve, table_of
from cam16_explorer.readers.table.grid import Spectra, as_number
from cam16_explorer.readers.table.interpret import interpret
from cam16_explorer.readers.xml_tree import parse_xml, root_name
from cam16_explorer.text.numbers import quoted

_OF_SURFACES = ("reflectance", "r-factor", "transmittance", "t-factor")
_OF_LIGHTS = ("exitance", "flux", "intensity", "irradiance", "power", "radiance", "relative")


def recognizes(source: Source) -> bool:
    return root_name(source).startswith("IESTM27")


def read(source: Source) -> Imported:
    root = parse_xml(source.text, "IES TM-27")
    # In a path, {*} stands for any XML namespace.
    name = root.findtext(".//{*}Description", "").strip()
    quantity = root.findtext(".//{*}SpectralQuantity", "")

    wavelengths = []
    cells = []
    for band in root.iterfind(".//{*}SpectralData"):
        nm = as_number(band.get("wavelength", ""))
        if math.isnan(nm):
            raise InputError(f"{quoted(band.get('wavelength', ''))} is not a wavelength.")
        wavelengths.append(nm)
        cells.append(band.text or "")
    curve = Curve(1, name, wavelengths, cells)
    table = table_of([curve], "an IES TM-27 file", "spectrum", source.account)
    table = replace(table, spectra_are=_meaning_of(quantity), usual_spectral_scale=1)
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
