"""CxF3, the Color Exchange Format."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_count
from cam16_explorer.readers.table.grid import Row, Spectra, Table, as_number, keys_of
from cam16_explorer.readers.table.interpret import interpret
from cam16_explorer.readers.xml_tree import parse_xml


class _Light(NamedTuple):
    illuminant: str
    observer: str


class _Objects(NamedTuple):
    records: list[dict[str, str]]  # each object's cells, by their headers
    light: _Light | None  # of the first colorimetry that names one
    objections: dict[int, str]  # why an object cannot be used, by its number from 1


def recognizes(source: Source) -> bool:
    return bool(re.match(r"<\?xml|<!|<html|<(\w+:)?CxF", source.head, re.IGNORECASE))


def read(source: Source) -> Imported:
    objects = _objects(_parsed(source))
    header = keys_of(objects.records[:1000])
    if len(header) < 2:
        raise InputError(
            "The CxF file has no object with XYZ, Lab, sRGB or a reflectance spectrum."
        )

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
        is_cgats=True,
        spectra_are=Spectra.REFLECTANCE,
        objection=lambda number, cells: objects.objections.get(number, ""),
    )
    return interpret(table, source)


def _parsed(source: Source) -> Element:
    if not re.search(r"<(\w+:)?CxF[\s>]", source.head):
        raise InputError("The file is XML or HTML, but not CxF3. Save the table as CSV or xlsx.")
    check_count(len(re.findall(r"<(?:\w+:)?Object\s", source.text)))
    return parse_xml(source.text, "CxF")


def _objects(root: Element) -> _Objects:
    # In a path, {*} stands for any XML namespace.
    specifications = {
        element.get("Id"): element for element in root.iterfind(".//{*}ColorSpecification")
    }
    records = []
    first_light = None
    objections = {}
    for number, element in enumerate(root.iterfind(".//{*}Object"), 1):
        record = {"Name": element.get("Name") or element.get("Id") or str(number)}
        for value in element.iterfind("{*}ColorValues/*"):
            specification = specifications.get(value.get("ColorSpecification"), Element(""))
            tag = value.tag.rpartition("}")[2]
            if tag.startswith("ColorCIE"):
                light = _light(specification)
                if first_light is None and light.illuminant:
                    first_light = light
                # Colorimetry under a second light cannot share a table with that under the first.
                if first_light is not None and light != first_light:
                    objections[number] = f"it was measured under {', '.join(light)}."
                    continue
            record = _cells(tag, value, specification) | record  # The earlier value holds.
        if any(key.startswith(("LAB", "XYZ", "LCH")) for key in record):
            objections.pop(number, None)  # It was measured under the first light too.
        records.append(record)
    if first_light is None and specifications:
        first_light = _light(next(iter(specifications.values())))
    return _Objects(records, first_light, objections)


def _light(specification: Element) -> _Light:
    return _Light(_text(specification, "Illuminant"), _text(specification, "Observer"))


def _text(element: Element, name: str) -> str:
    return element.findtext(".//{*}" + name, "").strip()


def _cells(tag: str, value: Element, specification: Element) -> dict[str, str]:
    """One color value as cells, under the headers that CGATS would give them."""
    if tag == "ColorSRGB":
        full = as_number(_text(value, "MaxRange") or "255")
        to_percent = 100 / full if full > 0 else 0
        return {f"RGB_{name}": f"{as_number(_text(value, name)) * to_percent}%" for name in "RGB"}
    if tag in ("ColorCIEXYZ", "ColorCIELab", "ColorCIELCh"):
        space = tag.removeprefix("ColorCIE").upper()
        return {f"{space}_{name}": _text(value, name) for name in space}
    if tag == "ReflectanceSpectrum":
        bands = specification.find(".//{*}WavelengthRange")
        stated = {} if bands is None else bands.attrib
        start = as_number(value.get("StartWL") or stated.get("StartWL", ""))
        step = as_number(stated.get("Increment", ""))
        cells = (value.text or "").split()
        return {f"{start + band * step:g} nm": cell for band, cell in enumerate(cells)}
    return {}
