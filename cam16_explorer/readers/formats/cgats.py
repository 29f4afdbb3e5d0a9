"""CGATS and its dialects: IT8, Argyll's .ti3 and .cie, and instruments' exports."""

import re
from collections.abc import Iterator

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_line_count
from cam16_explorer.readers.table.columns import find_layouts
from cam16_explorer.readers.table.grid import Row, Spectra, Table
from cam16_explorer.readers.table.interpret import interpret
from cam16_explorer.readers.table.spectrum_kind import said_by

_TOKEN = re.compile(r'"(?P<quoted>(?:[^"]|"")*+)"|(?P<comment>#.*)|(?P<word>\S+)')
_MOST_TABLES = 20  # to pass over in search of one with colors


def _marker(name: str) -> re.Pattern[str]:
    """The pattern of a line that starts with this word."""
    return re.compile(rf"^[ \t]*+{name}(?!\w)", re.IGNORECASE | re.MULTILINE)


_BEGIN = _marker("BEGIN_DATA")
_END = _marker("END_DATA")
_BEGIN_FORMAT = _marker("BEGIN_DATA_FORMAT")
_VERSION = _marker(r"CGATS\.\d+")


def recognizes(source: Source) -> bool:
    return any(marker.search(source.head) for marker in (_BEGIN, _BEGIN_FORMAT, _VERSION))


def read(source: Source) -> Imported:
    """Read the first table whose header names colors, or else the first table."""
    text = source.text
    tables = []
    position = 0
    while begin := _BEGIN.search(text, position):
        end = _END.search(text, begin.end())
        if end is None:
            raise InputError("The CGATS file is cut short: its data has no END_DATA.")
        preamble = text[position : begin.start()]
        tables.append(_table(source, preamble, start=begin.end(), stop=end.start()))
        position = end.end()
        if find_layouts(tables[-1].header) or len(tables) > _MOST_TABLES:
            break
    if not tables:
        raise InputError("The CGATS file is cut short: it has no BEGIN_DATA.")
    table = tables[-1] if find_layouts(tables[-1].header) else tables[0]
    imported = interpret(table, source)
    table_count = len(tables) + len(_BEGIN.findall(text, position))
    others = [number for number in range(1, table_count + 1) if number != tables.index(table) + 1]
    source.account.pass_over("table", *others)
    promised = table.keywords.get("NUMBER_OF_SETS", "").strip()
    count = len(imported.samples) + len(imported.skipped)
    if promised and promised != str(count):
        source.account.warn(f"NUMBER_OF_SETS says {promised}, but the table has {count} rows.")
    return imported


def _tokens(line: str) -> list[str]:
    """The words and the quoted texts of a line, without its comment."""
    if '"' not in line and "#" not in line:
        return line.split()
    tokens = []
    for match in _TOKEN.finditer(line):
        if match["word"] is not None:
            tokens.append(match["word"])
        elif match["quoted"] is not None:
            tokens.append(match["quoted"].replace('""', '"'))
    return tokens


def _cells(line: str, width: int) -> list[str]:
    """The cells of a row. Some programs separate by tabs, and leave names with spaces unquoted."""
    if "\t" in line:
        cells = line.strip("\n ").split("\t")
        while len(cells) > width and not cells[-1].strip():
            cells.pop()
        if len(cells) == width and all(cells):
            return [cell.strip().strip('"') for cell in cells] if '"' in line else cells
        if len(cells) == width and len(_tokens(line)) != width:
            return cells
    return _tokens(line)


def _header(preamble: str) -> list[str]:
    """The names of the fields; none if the table has no BEGIN_DATA_FORMAT."""
    opening = _BEGIN_FORMAT.search(preamble)
    if opening is None:
        return []
    fields = re.split("END_DATA_FORMAT", preamble[opening.end() :], flags=re.IGNORECASE)[0]
    if "\t" in fields:
        by_tabs = [cell.strip().strip('"') for cell in re.split(r"[\t\n]", fields) if cell.strip()]
        if find_layouts(by_tabs):
            return by_tabs
    header = []
    for line in fields.split("\n"):
        header += _tokens(line)
    return header


def _keywords(preamble: str) -> dict[str, str]:
    """The keywords and their values, in upper case. A repeated keyword has all of its values."""
    keywords = {"FILE_TAG": preamble.lstrip()[:20].upper()}
    for line in preamble.upper().split("\n")[:2000]:
        if line.lstrip().startswith("#"):  # Comments go under the keyword "#".
            keywords["#"] = keywords.get("#", "") + line[:1000] + "\n"
        tokens = _tokens(line[:1000])
        if tokens:
            key, *values = tokens
            earlier = keywords.get(key, "")
            keywords[key] = " ".join([earlier, *values]).strip()
    return keywords


def _table(source: Source, preamble: str, start: int, stop: int) -> Table:
    """The table whose rows are text[start:stop]."""
    text = source.text
    check_line_count(text, start, stop)
    first_line = text.count("\n", 0, start) + 1

    def rows(width: int) -> Iterator[Row]:
        for number, line in enumerate(source.lines(start, stop), first_line):
            if line.lstrip().startswith("#"):
                source.account.pass_over("line", number)
            elif line.strip():
                yield number, _cells(line, width)

    header = _header(preamble)
    if not header:
        _, first_cells = next(rows(width=0), (0, []))
        header = [""] * len(first_cells)
    keywords = _keywords(preamble)
    # colord gives wavelengths in thousandths of a nanometer.
    header = [re.sub(r"^(SPEC_\d{3})(\d{3})$", r"\1.\2", label) for label in header]
    # Argyll's charts are relative to D50. Other files need not be, whatever their tag.
    is_from_Argyll = keywords["FILE_TAG"].startswith("CTI")
    is_D50 = is_from_Argyll and keywords.get("DEVICE_CLASS") in ("OUTPUT", "INPUT")
    return Table(
        kind="a CGATS file",
        header=header,
        rows=lambda: rows(len(header)),
        keywords=keywords,
        usual_white="D50" if is_D50 else None,
        usual_XYZ_scale=100 if is_D50 else None,
        usual_spectral_scale=1,
        is_cgats=True,
        whole_rows=True,
        spectra_are=_spectra_are(keywords),
    )


def _spectra_are(keywords: dict[str, str]) -> Spectra:
    """CGATS is made for print, so its spectra are reflectance unless a keyword says otherwise."""
    measurement = keywords.get("MEAS_TYPE", "")
    if measurement.startswith(("EMISSION", "AMBIENT")):
        return Spectra.EMISSION
    if measurement:
        return said_by(measurement) or Spectra.EITHER
    # Argyll's tags for a display's spectra, and for a lone spectrum, which is mostly a lamp's.
    if keywords["FILE_TAG"].startswith(("CCSS", "SPECT")):
        are_several = keywords.get("NUMBER_OF_SETS", "1") != "1"
        is_in_doubt = are_several and keywords["FILE_TAG"].startswith("SPECT")
        usual = Spectra.EITHER if is_in_doubt else Spectra.EMISSION
        return said_by(keywords.get("DESCRIPTOR", "")) or usual
    if keywords.get("DEVICE_CLASS") in ("DISPLAY", "EMISINPUT"):
        return Spectra.EMISSION
    return said_by(keywords.get("DESCRIPTOR", "")) or Spectra.REFLECTANCE
