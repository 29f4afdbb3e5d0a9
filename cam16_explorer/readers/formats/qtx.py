"""Datacolor's exchange files, named .qtx: a section for each standard and for each batch."""

import math
import re
from dataclasses import replace

from cam16_explorer.readers.base import Imported, Source, check_matches
from cam16_explorer.readers.table.curves import Curve, table_of
from cam16_explorer.readers.table.grid import Spectra, as_number
from cam16_explorer.readers.table.interpret import interpret
from cam16_explorer.text.numbers import quoted

_SECTION = re.compile(r"^[ \t]*+\[(STANDARD|BATCH)_DATA[^\]\n]*+\]", re.IGNORECASE | re.MULTILINE)
# A long value goes on over the lines that start with a number.
_FIELD = re.compile(r"^[ \t]*+(\w++)[ \t]*+=(.*+(?:\s*\n[ \t]*+[-\d.,].*+)*+)", re.MULTILINE)


def recognizes(source: Source) -> bool:
    return bool(_SECTION.search(source.head))


def read(source: Source) -> Imported:
    check_matches(_SECTION, source.text)
    _, *parts = _SECTION.split(source.text)
    curves = []
    for number, (kind, text) in enumerate(zip(parts[0::2], parts[1::2], strict=True), 1):
        prefix = "STD_" if kind.upper() == "STANDARD" else "BAT_"
        fields = {}
        for key, value in _FIELD.findall(text):
            # A batch also has the STD_NAME of its standard.
            if key.upper().startswith(prefix):
                fields[key.upper().removeprefix(prefix)] = value.strip().rstrip(",")
        curve = _curve(fields, number, source)
        if curve is not None:
            curves.append(curve)
    table = table_of(curves, "a Datacolor QTX file", "section", source.account)
    keywords = {"SPECTRAL_NORM": "100"}
    return interpret(replace(table, keywords=keywords, spectra_are=Spectra.REFLECTANCE), source)


def _curve(fields: dict[str, str], number: int, source: Source) -> Curve | None:
    name = fields.pop("NAME", "")
    cells = re.findall(r"[^,\s]+", fields.pop("R", ""))
    start = as_number(fields.pop("REFLLOW", "") or fields.pop("REFLFLOW", ""))
    step = as_number(fields.pop("REFLINTERVAL", ""))
    count = as_number(fields.pop("REFLPOINTS", str(len(cells))))
    source.account.pass_over("field", *fields)
    if not cells or math.isnan(start) or not step > 0:
        reason = "needs its reflectance, with the first wavelength and the interval."
    elif count != len(cells):
        reason = f"has {len(cells)} values, where REFLPOINTS says {count:g}."
    else:
        return Curve(number, name, [start + band * step for band in range(len(cells))], cells)
    source.account.skip(f"section {number}", f"{quoted(name)} {reason}")
    return None
