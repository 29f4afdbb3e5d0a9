"""One small table and one small palette, in every form that can be read."""

import io
import re
import struct
import zipfile

import openpyxl


def zipped(members):
    """An archive without dates, so that a seeded test damages the same bytes in every run."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def workbook(*sheets):
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"Sheet {number}", number)
        for row in rows:
            sheet.append(row)
    buffer = io.BytesIO()
    book.save(buffer)
    with zipfile.ZipFile(buffer) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    properties = members["docProps/core.xml"]
    members["docProps/core.xml"] = re.sub(rb">[-\d]+T[:\d]+Z", b">2020-01-01T00:00:00Z", properties)
    return zipped(members)


def swatch_file(*swatches):
    blocks = bytearray()
    for name, model, values in swatches:
        text = (name + "\0").encode("utf-16-be")
        body = struct.pack(">H", len(text) // 2) + text + model
        body += struct.pack(f">{len(values)}f", *values)
        body += struct.pack(">H", 2)  # an ordinary swatch, neither global nor spot
        blocks += struct.pack(">HI", 1, len(body)) + body
    return b"ASEF" + struct.pack(">HHI", 1, 0, len(swatches)) + bytes(blocks)


def spectrum(header, *values):
    """A row for each wavelength, with the same values. The value "@" repeats the wavelength."""
    lines = [header]
    for nm in range(400, 701, 20):
        lines.append(",".join(["@", *values]).replace("@", str(nm)))
    return "\n".join(lines)


CLEAN = "name,X,Y,Z\nsky é,17.5,18.5,34.5\nleaf,10.5,13.25,6.5\n"


CGATS = (
    "CGATS.17\nNUMBER_OF_FIELDS 4\nBEGIN_DATA_FORMAT\nSAMPLE_NAME XYZ_X XYZ_Y XYZ_Z\nEND_DATA_FORMAT\n"
    'BEGIN_DATA\n"sky é" 17.5 18.5 34.5\nleaf 10.5 13.25 6.5 # a remark\nEND_DATA\n'
)


CXF = (
    '<?xml version="1.0"?><CxF xmlns="http://colorexchangeformat.com/CxF3-core"><Resources><ObjectCollection>'
    '<Object Name="sky é"><ColorValues><ColorCIEXYZ><X>17.5</X><Y>18.5</Y><Z>34.5</Z></ColorCIEXYZ></ColorValues></Object>'
    '<Object Name="leaf"><ColorValues><ColorCIEXYZ><X>10.5</X><Y>13.25</Y><Z>6.5</Z></ColorCIEXYZ></ColorValues></Object>'
    "</ObjectCollection></Resources></CxF>"
)


BOOK = workbook(
    [["Notes"]],
    [
        ["My colors"],
        [],
        ["name", "X", "Y", "Z"],
        ["sky é", 17.5, 18.5, 34.5],
        ["leaf", 10.5, "13,25", 6.5],
    ],
)


SAME_TABLE = {
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "tabs": CLEAN.replace(",", "\t"),
    "quoted decimal commas": 'name,X,Y,Z\nsky é,"17,5","18,5","34,5"\nleaf,"10,5","13,25","6,5"',
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without mark": CLEAN.encode("utf-16-be"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old mac": CLEAN.replace("\n", "\r"),
    "title": "Color\nMeasured on Monday, by hand\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n,,,\n"),
    "lower case": CLEAN.replace("X,Y,Z", "x,y,z"),
    "padded": CLEAN.replace(",", " , ").replace("\n", ",\n"),
    "reordered": "Z,name,X,Y\n34.5,sky é,17.5,18.5\n6.5,leaf,10.5,13.25",
    "beside chromaticities": "name,x,y,X(D65),Y(D65),Z(D65)\nsky é,.2,.3,17.5,18.5,34.5\nleaf,.3,.4,10.5,13.25,6.5",
    "case swapped": "name,x(d65),y(d65),z(d65),X,Y\nsky é,17.5,18.5,34.5,.2,.3\nleaf,10.5,13.25,6.5,.3,.4",
    "fenced": f"```csv\n{CLEAN}```\n",
    "from 0 to 1": "name,X,Y,Z\nsky é,.175,.185,.345\nleaf,.105,.1325,.065",
    "cgats": CGATS,
    "cgats in lower case": CGATS.lower(),
    "cxf": CXF,
    "xlsx": BOOK,
    "json": '[{"name": "sky é", "X": 17.5, "Y": 18.5, "Z": 34.5}, {"name": "leaf", "X": 10.5, "Y": 13.25, "Z": 6.5}]',
}


SAME_PALETTE = {
    "hex column": "Name,Hex\nsea,#3366CC\nsand,e0c080\n",
    "unquoted rgb()": "name,color\nsea,rgb(51, 102, 204)\nsand,rgb(224, 192, 128)\n",
    "rgb columns": "Name\tRed\tGreen\tBlue\nsea\t51\t102\t204\nsand\t224\t192\t128\n",
    "no header": "sea,51,102,204\nsand,224,192,128\n",
    "list": "My palette\nsea: #36c\n\n#e0c080 sand\n",
    "list of bare hex": "sea,3366cc\nsand,e0c080\n",
    "gpl": "GIMP Palette\nName: x\n#\n 51 102 204\tsea\n\n\t224\t192\t128 sand\n",
    "ase": swatch_file(("sea", b"RGB ", (0.2, 0.4, 0.8)), ("sand", b"RGB ", (224 / 255, 192 / 255, 128 / 255))),
    "css": ":root { /* --old: red; */ --sea: #36c; --weight: 700; --sand: rgb(224 192 128) }",
    "sass": "$sea: #36c !default;\n$sand: #e0c080;\n",
    "tokens": '{"$type": "color", "sea": {"$value": {"colorSpace": "hsl", "components": [220, 60, 50]}}, "sand": {"$value": "#e0c080"}, "gap": {"$type": "number", "$value": 4}}',
    "plain json": '{"sea": "#3366cc", "sand": "#e0c080", "note": "fade"}',
}  # fmt: skip
