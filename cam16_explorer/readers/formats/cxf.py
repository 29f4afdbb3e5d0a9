"""CxF3, the Color Exchange Format."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from cam16_explorer.errors import InputError
from cam16_explorer.readers.account import Account
from cam16_explorer.readers.base import Imported, Source, check_matches
from cam16_explorer.readers.table.grid import Row, Spectra, Table, as_number, keys_of
from cam16_explorer.readers.table.interpret import interpret
from cam16_explorer.readers.xml_tree import local_name, parse_xml, root_name
from cam16_explorer.text.numbers import quoted

_SPECTRA = {
    "ReflectanceSpectrum": Spectra.REFLECTANCE,
    "TransmittanceSpectrum": Spectra.REFLECTANCE,
    "EmissiveSpectrum": Spectra.EMISSION,
}


class _Light(NamedTuple):
    illuminant: str
    observer: str


class _Objects(NamedTuple):
    records: list[dict[str, str]]  # each object's cells, by their headers
    light: _Light | None  # of the first colorimetry that names one
    objections: dict[int, str]  # why an object cannot be used, by its number from 1
    spectra_are: Spectra | None


def recognizes(source: Source) -> bool:
    return root_name(source) == "CxF"


def read(source: Source) -> Imported:
    check_matches(re.compile(r"<(?:\w+:)?Object\s"), source.text)
    objects = _objects(parse_xml(source.text, "CxF"), source.account)
    header = keys_of(objects.records)
    if len(header) < 2:
        raise InputError("The CxF file has no CxF3 object with XYZ, Lab, sRGB or a spectrum.")

    def rows() -> Iterator[Row]:
        for number, record in enumerate(objects.records, 1):
            yield number, [record.get(key, "") for key in header]

    keywords = {}
    if objects.light is not None:
        keywords = {"ILLUMINANT": objects.light.illuminant, "OBSERVER": objects.light.observer}
    table = Table(
        kind="a CxF3 file",
        header=header,
        rows=rows,
        unit="object",
        keywords=keywords,
        usual_XYZ_scale=100,
        usual_spectral_scale=1,
        is_cgats=True,
        spectra_are=objects.spectra_are,
        objection=lambda number, cells: objects.objections.get(number, ""),
    )
    return interpret(table, source)


def _objects(root: Element, account: Account) -> _Objects:
    # In a path, {*} stands for any XML namespace.
    specifications = {
        element.get("Id"): element for element in root.iterfind(".//{*}ColorSpecification")
    }
    records = []
    first_light = None
    objections = {}
    spectra_are = None
    for number, element in enumerate(root.iterfind(".//{*}Object"), 1):
        record = {"Name": element.get("Name") or element.get("Id") or str(number)}
        for value in element.iterfind("{*}ColorValues/*"):
            specification = specifications.get(value.get("ColorSpecification"), Element(""))
            tag = local_name(value)
            if tag in _SPECTRA:
                spectra_are = spectra_are or _SPECTRA[tag]
                if _SPECTRA[tag] is not spectra_are:
                    objections[number] = "lights and surfaces cannot share a set."
                    continue
            if tag.startswith("ColorCIE"):
                light = _light(specification)
                if first_light is None and light.illuminant:
                    first_light = light
                # Colorimetry under a second light cannot share a table with that under the first.
                if first_light is not None and light != first_light:
                    objections[number] = f"it was measured under {', '.join(light)}."
                    account.pass_over("value", f"{tag} under {', '.join(light)}")
                    continue
            cells = _cells(tag, value, specification)
            if cells.keys() & record.keys():  # The earlier value holds.
                account.pass_over("value", f"a further {tag} for {value.get('ColorSpecification')}")
            elif cells:
                record |= cells
            else:
                account.pass_over("value", tag)
        account.pass_over("value", *map(local_name, element.iterfind("{*}DeviceColorValues/*")))
        if len(record) == 1:
            objections.setdefault(
                number, f"{quoted(record['Name'])} has no color that is read here."
            )
        if any(key.startswith(("LAB", "XYZ", "LCH")) for key in record):
            objections.pop(number, None)  # It was measured under the first light too.
        records.append(record)
    if first_light is None and specifications:
        first_light = _light(next(iter(specifications.values())))
    return _Objects(records, first_light, objections, spectra_are)


def _light(specification: Element) -> _Light:
    is_custom = specification.find(".//{*}CustomIlluminant") is not None
    illuminant = "Custom" if is_custom else _text(specification, "Illuminant")
    return _Light(illuminant, _text(specification, "Observer"))


def _text(element: Element, name: str) -> str:
    return element.findtext(".//{*}" + name, "").strip()


def _cells(tag: str, value: Element, specification: Element) -> dict[str, str]:
    """One color value as cells, under the headers that CGATS would give them."""
    if tag == "ColorSRGB":
        full = as_number(_text(value, "MaxRange") or "255")
        to_percent = 100 / full if full > 0 else 0
        return {f"sRGB_{name}": f"{as_number(_text(value, name)) * to_percent}%" for name in "RGB"}
    if tag in ("ColorCIEXYZ", "ColorCIELab", "ColorCIELCh"):
        space = tag.removeprefix("ColorCIE").upper()
        return {f"{space}_{name}": _text(value, name) for name in space}
    if tag == "ColorCIExyY":
        return {name: _text(value, name) for name in "xyY"}
    if tag in _SPECTRA:
        bands = specification.find(".//{*}WavelengthRange")
        stated = {} if bands is None else bands.attrib
        start = as_number(value.get("StartWL") or stated.get("StartWL", ""))
        step = as_number(stated.get("Increment", ""))
        cells = (value.text or "").split()
        return {f"{start + band * step:g} nm": cell for band, cell in enumerate(cells)}
    return {}
