"""How soon a file past the limits is refused, and what a workbook's empty cells cost."""

import io
import zipfile

import pytest

from cam16_explorer.errors import InputError
from tests.readers.examples import swatch_file, workbook, zipped
from tests.readers.reading import read

from .measuring import duration, in_turns, row, within


def _too_many(form, head="", tail=""):
    return head + "".join(form.format(n) for n in range(1_000_001)) + tail


def _sheet_of(rows):
    """A workbook whose sheet has these rows, in XML."""
    with zipfile.ZipFile(io.BytesIO(workbook([["X"]]))) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    members["xl/worksheets/sheet1.xml"] = (
        '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
        f"<sheetData>{rows}</sheetData></worksheet>"
    )
    return zipped(members)


def _past_the_limit():
    """A name and the content of a file with one color too many, for each kind of reader."""
    cells = "<c><v>17</v></c>" * 3
    yield "CSV", _too_many("c{},17,15,59\n", "name,X,Y,Z\n")
    yield "list", _too_many("c{}: #3366cc\n")
    yield "CGATS", _too_many("c{} 17 15 59\n", "BEGIN_DATA\n", "END_DATA")
    yield "GIMP", _too_many("51 102 204 c{}\n", "GIMP Palette\n")
    yield "CSS", _too_many("--c{}: #3366cc;\n", ":root {", "}")
    yield "Sass", _too_many("$c{}: teal;\n")
    yield "tokens", _too_many('"c{}": {{"$value": "#3366cc"}},', "{", '"$type": "color"}')
    yield "JSON", _too_many('"c{}": "teal",', "{", '"a": 1}')
    yield "records", _too_many('{{"X": {}, "Y": 15, "Z": 59}},', "[", "{}]")
    yield "source code", _too_many("val c{} = Color(0xFF3366CC)\n")
    yield "Android", _too_many('<color name="c{}">#36c</color>', "<resources>", "</resources>")
    yield "CxF", _too_many('<Object Name="c{}"/>', "<CxF>", "</CxF>")
    yield "Adobe", swatch_file(*[("c", b"RGB ", (0.2, 0.4, 0.8))] * 1_000_001)
    yield "xlsx", _sheet_of(_too_many(f"<row>{cells}</row>"))


def refusals():
    """Beside the time that reading a tenth as many rows of CSV takes."""
    table = ("name,X,Y,Z\n" + "c,17,15,59\n" * 100_000).encode()
    for name, content in _past_the_limit():
        data = content.encode() if isinstance(content, str) else content

        def refuse(data=data):
            with pytest.raises(InputError, match="1,000,000 colors"):
                read(data)

        ours, theirs = in_turns(refuse, lambda: read(table), rounds=1)
        row(f"Refuse {name}", duration(ours), duration(theirs), f"{ours / theirs:.1f}× its time")

    values = '<row r="{0}"><c r="A{0}"><v>51</v></c><c r="B{0}"><v>102</v></c><c r="C{0}"><v>204</v></c>{1}</row>'
    plain = _sheet_of("".join(values.format(n, "") for n in range(1, 2001)))
    formatted = _sheet_of(
        "".join(values.format(n, f'<c r="XFD{n}" s="0"/>') for n in range(1, 2001))
        + "".join(f'<row r="{n}" ht="20" customHeight="1"/>' for n in range(2001, 100_000))
    )
    ours, theirs = in_turns(lambda: read(formatted), lambda: read(plain), rounds=3)
    within("2,000 rows with empty formatted rows and columns, beside none", ours, theirs, goal=3)
