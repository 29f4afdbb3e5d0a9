"""CxF3, the Color Exchange Format."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_count
from cam16_explorer.readers.table.grid import Table, as_number
from cam16_explorer.readers.table.interpret import interpret


class _ShallowTree(ElementTree.TreeBuilder):
    depth = 0

    def start(self, tag: str, attributes: dict[str, str], /) -> Element:
        self.depth += 1
        if self.depth > files.MAX_DEPTH:
            raise InputError(files.TOO_DEEP)
        return super().start(tag, attributes)

    def end(self, tag: str, /) -> Element:
        self.depth -= 1
        return super().end(tag)


def recognizes(source: Source) -> bool:
    return bool(re.match(r"<\?xml|<!|<html|<(\w+:)?CxF", source.head, re.IGNORECASE))


def read(source: Source) -> Imported:
    if not re.search(r"<(\w+:)?CxF[\s>]", source.head):
        raise InputError("The file is XML or HTML, but not CxF3. Save the table as CSV or xlsx.")
    if "<!ENTITY" in source.text:
        raise InputError("The CxF file defines XML entities, which CxF does not use.")
    check_count(len(re.findall(r"<(?:\w+:)?Object\s", source.text)))
    try:
        # The text is already decoded, so the encoding that it declares no longer holds.
        body = re.sub(r"^\s*<\?xml[^>]*>", "", source.text, count=1)
        root = ElementTree.fromstring(body, ElementTree.XMLParser(target=_ShallowTree()))
    except ElementTree.ParseError as error:
        line = error.position[0]
        raise InputError(f"The CxF file is damaged or cut short at line {line}.") from None

    specifications = {each.get("Id"): each for each in root.iterfind(".//{*}ColorSpecification")}
    records, lights = [], list[tuple[str, str]]()
    foreign: dict[int, str] = {}
    for number, item in enumerate(root.iterfind(".//{*}Object"), 1):
        record = {"Name": item.get("Name") or item.get("Id") or str(number)}
        for value in item.iterfind("{*}ColorValues/*"):
            specification = specifications.get(value.get("ColorSpecification"), Element(""))
            light = _text(specification, "Illuminant"), _text(specification, "Observer")
            tag = value.tag.rpartition("}")[2]
            if tag.startswith("ColorCIE") and light[0] and not lights:
                lights.append(light)
            # Colorimetry under a second light cannot share a table with that under the first.
            if not tag.startswith("ColorCIE") or not lights or light == lights[0]:
                record = _cells(tag, value, specification) | record
            else:
                foreign[number] = f"it was measured under {', '.join(light)}."
        if any(key.startswith(("LAB", "XYZ", "LCH")) for key in record):
            foreign.pop(number, None)
        records.append(record)
    if not lights and specifications:
        first = next(iter(specifications.values()))
        lights.append((_text(first, "Illuminant"), _text(first, "Observer")))

    header = list(dict.fromkeys(key for record in records[:1000] for key in record))
    if len(header) < 2:
        raise InputError(
            "The CxF file has no object with XYZ, Lab, sRGB or a reflectance spectrum."
        )
    table = Table(
        "a CxF3 file",
        header,
        lambda: ((n, [each.get(key, "") for key in header]) for n, each in enumerate(records, 1)),
        unit="object",
        keywords=dict(zip(("ILLUMINANT", "OBSERVER"), lights[0] if lights else (), strict=False)),
        is_cgats=True,
        objection=lambda number, _: foreign.get(number, ""),
    )
    return interpret(table, source)


def _text(element: Element, name: str) -> str:
    return element.findtext(f".//{{*}}{name}", "").strip()


def _cells(tag: str, value: Element, specification: Element) -> dict[str, str]:
    if tag == "ColorSRGB":
        top = as_number(_text(value, "MaxRange") or "255")
        scale = 100 / top if top > 0 else 0
        return {f"RGB_{name}": f"{as_number(_text(value, name)) * scale}%" for name in "RGB"}
    if tag in ("ColorCIEXYZ", "ColorCIELab", "ColorCIELCh"):
        space = tag[-3:].upper()
        return {f"{space}_{name}": _text(value, name) for name in space}
    if tag != "ReflectanceSpectrum":
        return {}
    bands = specification.find(".//{*}WavelengthRange")
    stated = {} if bands is None else bands.attrib
    start = as_number(value.get("StartWL") or stated.get("StartWL", ""))
    step = as_number(stated.get("Increment", ""))
    return {f"{start + i * step:g} nm": cell for i, cell in enumerate((value.text or "").split())}
