"""Write results as an Excel workbook, which has the columns of the CSV file."""

import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from cam16_explorer.analysis.results import Results
from cam16_explorer.progress import Report

from .tables import flat_header, flat_rows, in_parts

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_WIDTHS = {"name": 28, "second_name": 28, "status": 16}  # in characters


def write_xlsx(results: Results, report: Report) -> Iterator[bytes]:
    def rows() -> Iterator[Sequence[Any]]:
        yield flat_header(results)
        for part in in_parts(results, report):
            yield from flat_rows(part)

    yield workbook_of({"Colors": rows()})


def workbook_of(sheets: Mapping[str, Iterable[Sequence[Any]]]) -> bytes:
    """The first row of each sheet is its header."""
    import openpyxl  # Slow to import, and only workbooks need it.
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook(write_only=True)
    buffer = io.BytesIO()
    try:
        for title, content in sheets.items():
            sheet, rows = book.create_sheet(title), iter(content)
            sheet.freeze_panes = "B2"
            header = next(rows)
            for number, label in enumerate(header, 1):
                sheet.column_dimensions[get_column_letter(number)].width = _WIDTHS.get(label, 11)
            sheet.append(header)
            for row in rows:
                sheet.append([_text_cell(sheet, x) if isinstance(x, str) else x for x in row])
    finally:
        book.save(buffer)  # Also after a cancellation, since only this clears its scratch file.
    return buffer.getvalue()


def _text_cell(sheet: Any, text: str) -> Any:
    """A cell that holds text, even if that starts as a formula does."""
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(sheet, _NOT_IN_XML.sub(" ", text))
    cell.data_type = "s"
    return cell
