"""What ArgyllCMS's spotread prints: a line of results for each reading, among its prompts."""

import re

from cam16_explorer.readers.base import Imported, Source, check_matches
from cam16_explorer.readers.table.grid import Row, Table
from cam16_explorer.readers.table.interpret import interpret

_RESULT = re.compile(r"Result is XYZ:(?P<XYZ>[^,\n]*+)(?:,[ ]*+(?P<white>\w++) (?:Lab|LCh):)?")


def recognizes(source: Source) -> bool:
    return bool(_RESULT.search(source.head))


def read(source: Source) -> Imported:
    check_matches(_RESULT, source.text)
    rows: list[Row] = []
    for number, line in enumerate(source.lines(), 1):
        if result := _RESULT.search(line):
            rows.append((number, [*result["XYZ"].split(), result["white"] or ""]))
        elif line.strip():
            source.account.pass_over("line", number)
    table = Table(
        kind="spotread's output",
        header=["X", "Y", "Z", "Illuminant"],
        rows=lambda: iter(rows),
        whole_rows=True,
        usual_XYZ_scale=100,
    )
    return interpret(table, source)
