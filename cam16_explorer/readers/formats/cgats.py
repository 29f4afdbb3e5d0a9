"""CGATS and its dialects: IT8, Argyll's .ti3 and .cie, and instruments' exports."""

import re
from collections.abc import Iterator

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_line_count, lines_of
from cam16_explorer.readers.table.columns import find_layouts
from cam16_explorer.readers.table.grid import Row, Table
from cam16_explorer.readers.table.interpret import interpret

_TOKEN = re.compile(r'"((?:[^"]|"")*+)"|(#.*)|(\S+)')


def _marker(name: str) -> re.Pattern[str]:
    return re.compile(rf"^[ \t]*+{name}(?!\w)", re.IGNORECASE | re.MULTILINE)


_BEGIN, _END = _marker("BEGIN_DATA"), _marker("END_DATA")
_BEGIN_FORMAT = _marker("BEGIN_DATA_FORMAT")


def recognizes(source: Source) -> bool:
    return any(
        each.search(source.head) for each in (_BEGIN, _BEGIN_FORMAT, _marker("CGATS\\.\\d+"))
    )


def read(source: Source) -> Imported:
    text, tables, position = source.text, [], 0
    while begin := _BEGIN.search(text, position):
        end = _END.search(text, begin.end())
        if end is None:
            raise InputError("The CGATS file is cut short: its data has no END_DATA.")
        tables.append(_table(text, text[position : begin.start()], begin.end(), end.start()))
        position = end.end()
        if find_layouts(tables[-1].header) or len(tables) > 20:
            break
    if not tables:
        raise InputError("The CGATS file is cut short: it has no BEGIN_DATA.")
    table = tables[-1] if find_layouts(tables[-1].header) else tables[0]
    imported = interpret(table, source)
    if len(tables) > 1 or _BEGIN.search(text, position):
        imported.notes.append("The file's other tables, such as a calibration, are not read.")
    promised = table.keywords.get("NUMBER_OF_SETS", "").strip()
    found = len(imported.samples) + len(imported.skipped)
    if promised and promised != str(found):
        imported.notes.append(f"NUMBER_OF_SETS says {promised}, but the table has {found} rows.")
    return imported


def _tokens(line: str) -> list[str]:
    if '"' not in line and "#" not in line:
        return line.split()
    found = _TOKEN.finditer(line)
    return [match[3] or match[1].replace('""', '"') for match in found if not match[2]]


def _cells(line: str, width: int) -> list[str]:
    """Some programs separate by tabs alone, and leave names with spaces unquoted."""
    if "\t" in line:
        cells = line.strip("\n ").split("\t")
        while len(cells) > width and not cells[-1].strip():
            cells.pop()
        if len(cells) == width and all(cells):
            return [cell.strip().strip('"') for cell in cells] if '"' in line else cells
        if len(cells) == width and len(_tokens(line)) != width:
            return cells
    return _tokens(line)


def _table(text: str, preamble: str, start: int, stop: int) -> Table:
    check_line_count(text, start, stop)
    first_line = text.count("\n", 0, start) + 1
    header: list[str] = []
    if opening := _BEGIN_FORMAT.search(preamble):
        fields = re.split("END_DATA_FORMAT", preamble[opening.end() :], flags=re.IGNORECASE)[0]
        by_tabs = [cell.strip().strip('"') for cell in re.split(r"[\t\n]", fields) if cell.strip()]
        header = [token for line in fields.split("\n") for token in _tokens(line)]
        if "\t" in fields and find_layouts(by_tabs):
            header = by_tabs

    keywords = {"FILE_TAG": preamble.lstrip()[:20].upper()}
    for line in preamble.upper().split("\n")[:2000]:
        key, *values = _tokens(line[:1000]) or [""]
        keywords[key] = f"{keywords.get(key, '')} {' '.join(values)}".strip()

    def rows() -> Iterator[Row]:
        for number, line in enumerate(lines_of(text, start, stop), first_line):
            if line.strip() and not line.lstrip().startswith("#"):
                yield number, _cells(line, len(header))

    if not header:
        header += [""] * len(next(rows(), (0, []))[1])
    return Table("a CGATS file", header, rows, keywords=keywords, is_cgats=True, whole_rows=True)
