"""For every reader, a way to write entries that are colors, broken colors, or something else."""

import json
import struct
from typing import NamedTuple

from cam16_explorer.readers import formats
from tests.readers.examples import swatch_file, workbook, zipped

GOOD, BROKEN, OTHER = "good", "broken", "other"
BANDS = range(400, 701, 20)


class Entry(NamedTuple):
    name: str
    kind: str


class Built(NamedTuple):
    content: str | bytes
    marks: list[str]  # for each entry, how an account names it if it gives no color
    keeps_names: bool = True


def each(entries, good, broken, other=None):
    forms = {GOOD: good, BROKEN: broken, OTHER: other or broken}
    return [forms[kind].replace("NAME", name) for name, kind in entries]


def names(entries):
    return [name for name, _ in entries]


def places(unit, entries, first=1):
    return [f"{unit} {number}" for number in range(first, first + len(entries))]


def lines(head, *forms, tail="", keeps_names=True):
    """A line for each entry, which an account names by its number."""

    def build(entries):
        text = head + "".join(line + "\n" for line in each(entries, *forms)) + tail
        return Built(text, places("line", entries, head.count("\n") + 1), keeps_names)

    return build


def named(head, *forms, separator="\n", tail=""):
    """A piece of text for each entry, which an account names by its name."""
    return lambda entries: Built(
        head + separator.join(each(entries, *forms)) + tail, names(entries)
    )


def aco_file(*swatches, versions=(1, 2)):
    data = b""
    for version in versions:
        data += struct.pack(">HH", version, len(swatches))
        for name, space, values in swatches:
            data += struct.pack(">5H", space, *(value % 65536 for value in values))
            if version == 2:
                data += struct.pack(">I", len(name) + 1) + (name + "\0").encode("utf-16-be")
    return data


def riff_file(*chunks):
    body = b"".join(kind + struct.pack("<I", len(data)) + data for kind, data in chunks)
    return b"RIFF" + struct.pack("<I", len(body) + 4) + b"PAL " + body


def riff_colors(*colors):
    return b"data", struct.pack("<HH", 0x300, len(colors)) + b"".join(RGB + b"\4" for RGB in colors)


def _ase(entries):
    swatches = {
        GOOD: (b"RGB ", (0.2, 0.4, 0.8)),
        BROKEN: (b"RGB ", (9, 0, 0)),
        OTHER: (b"CMYK", (0,) * 4),
    }
    return Built(swatch_file(*((name, *swatches[kind]) for name, kind in entries)), names(entries))


def _aco(entries):
    swatches = {
        GOOD: (0, (0x3333, 0x6666, 0xCCCC, 0)),
        BROKEN: (7, (-5, 0, 0, 0)),
        OTHER: (2, (0,) * 4),
    }
    return Built(aco_file(*((name, *swatches[kind]) for name, kind in entries)), names(entries))


def _riff(entries):
    kinds = [f"c{number:03}" for number in range(len(entries))]
    chunks = [
        riff_colors(b"\x33\x66\xcc") if entry.kind == GOOD else (kind.encode(), b"note")
        for kind, entry in zip(kinds, entries, strict=True)
    ]
    return Built(riff_file(*chunks), kinds, keeps_names=False)


def _procreate(entries):
    good = '{"name": "NAME", "hue": 0.5, "saturation": 1, "brightness": 1}'
    swatches = ",".join(each(entries, good, '{"hue": 7}', "null"))
    marks = [
        f"{'empty slot' if kind == OTHER else 'swatch'} {n}"
        for n, (_, kind) in enumerate(entries, 1)
    ]
    return Built(zipped({"Swatches.json": f'[{{"swatches": [{swatches}]}}]'}), marks)


def _xlsx(entries):
    rows = [line.split(",") for line in each(entries, "NAME,17,15,59", "NAME,17,n/a,59", "# NAME")]
    return Built(workbook([["name", "X", "Y", "Z"], *rows]), places("line", entries, 2))


def _cxf(entries):
    form = '<Object Name="NAME"><ColorValues>{}</ColorValues></Object>'.format
    XYZ = "<ColorCIEXYZ><X>17</X><Y>{}</Y><Z>59</Z></ColorCIEXYZ>".format
    objects = each(entries, form(XYZ(15)), form(XYZ("?")), form("<ColorCIELuv/>"))
    return Built(f"<CxF>{''.join(objects)}</CxF>", places("object", entries))


def _qtx(entries):
    head = "[STANDARD_DATA 0]\nSTD_Name=NAME\nSTD_REFLLOW=400,\nSTD_REFLINTERVAL=20,\n"
    sections = each(entries, head + "STD_R=" + "20," * 16, head + "STD_R=" + "20,x," * 8, head)
    return Built("\n".join(sections), places("section", entries))


def _spectra_in_columns(entries):
    rows = [["nm", *names(entries)]]
    for nm in BANDS:
        rows.append([str(nm), *each(entries, "0.5", "?" if nm == 500 else "0.5", "note")])
    marks = [name if kind == OTHER else f"column {n}" for n, (name, kind) in enumerate(entries, 2)]
    return Built("Reflectance\n" + "\n".join(map(",".join, rows)), marks)


def _columns(entries):
    """Here each entry that is not the one color is a column beside it."""
    others = [name for name, kind in entries if kind != GOOD]
    rows = [["name", "X", "Y", "Z", *others]]
    rows += [
        [name, "17", "15", "59", *["7"] * len(others)] for name, kind in entries if kind == GOOD
    ]
    return Built("\n".join(map(",".join, rows)), names(entries))


def _records(entries):
    forms = ('{"name": "NAME", "X": 17, "Y": 15, "Z": 59}', '{"X": 17}', '{"note": "NAME"}')
    return Built(f"[{','.join(each(entries, *forms))}]", places("color", entries))


def _figma(entries):
    def variable(kind, value):
        return json.dumps({"name": "NAME", "type": kind, "valuesByMode": {"1": value}})

    good = variable("COLOR", {"r": 0.2, "g": 0.4, "b": 0.8})
    broken = variable("COLOR", {"type": "VARIABLE_ALIAS", "id": "gone"})
    variables = ",".join(each(entries, good, broken, variable("FLOAT", 4)))
    return Built(f'{{"variables": [{variables}]}}', names(entries))


_LEVELS = ("51 102 204 NAME", "51 102 304 NAME", "NAME")
_CGATS = "BEGIN_DATA_FORMAT\nSAMPLE_NAME XYZ_X XYZ_Y XYZ_Z\nEND_DATA_FORMAT\nBEGIN_DATA\n"

# By the name of the reader, and after a colon the shape of the file where it reads several.
BUILDERS = {
    "ase": _ase,
    "aco": _aco,
    "riff": _riff,
    "procreate": _procreate,
    "xlsx": _xlsx,
    "cxf": _cxf,
    "qtx": _qtx,
    "figma": _figma,
    "android": named("<resources>", '<color name="NAME">#36c</color>', '<color name="NAME">@color/gone</color>', '<dimen name="NAME">4dp</dimen>', tail="</resources>"),
    "soc": named("<color-table>", '<color name="NAME" color="#3366cc"/>', '<color name="NAME" color="#33"/>', '<gradient name="NAME"/>', tail="</color-table>"),
    "gpl": lines("GIMP Palette\n", *_LEVELS),
    "kde": lines("KDE RGB Palette\n", *_LEVELS),
    "jasc": lines("JASC-PAL\n0100\n9\n", *_LEVELS),
    "paint_net": lines(";paint.net Palette File\n", "FF3366CC ;NAME", "FF3366C", "NAME"),
    "cgats": lines(_CGATS, "NAME 17 15 59", "NAME 17 59", "# NAME", tail="END_DATA\n"),
    "spotread": lines("", " Result is XYZ: 17 15 59, D50 Lab: 45 19 -70", " Result is XYZ: 17 nan 59", "Place NAME", keeps_names=False),
    "json_colors: tokens": named("{", '"NAME": {"$type": "color", "$value": "#36c"}', '"NAME": {"$value": "{gone}"}', '"NAME": {"$type": "number", "$value": 4}', separator=",", tail="}"),
    "json_colors: nested": named('{"set": {', '"NAME": {"hex": "#3366cc"}', '"NAME": "#33"', '"NAME": [4, "px"]', separator=",", tail="}}"),
    "json_colors: records": _records,
    "css: custom properties": named(":root {", "--NAME: #36c;", "--NAME: var(--gone);", "--NAME: 4px;", tail="}"),
    "css: Sass": named("", "$NAME: #36c;", "$NAME: blend($gone);", '$NAME: (a: 1px, b: "x");'),
    "source_code": named("export default {\n", "NAME: '#36c',", "NAME: '#33',", "NAME: [4, 8],", tail="\n}"),
    "delimited: numbers": lines("name,X,Y,Z\n", "NAME,17,15,59", "NAME,17,,59", "# NAME"),
    "delimited: spaces": lines("name L* a* b*\n", "NAME 45 19 -58", "NAME 45 19", "# NAME"),
    "delimited: hex": lines("name;hex\n", "NAME;#3366cc", "NAME;#33", "NAME;a;b;c"),
    "delimited: list": lines("", "NAME: #3366cc", "NAME: #33", "# NAME"),
    "delimited: spectra": _spectra_in_columns,
    "delimited: columns": _columns,
}  # fmt: skip
# It holds one spectrum and nothing else that could go astray.
WITHOUT_ENTRIES = {"spdx"}


def reader_of(builder_name):
    return getattr(formats, builder_name.partition(":")[0])
