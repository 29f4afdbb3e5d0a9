"""Write results as an Excel workbook, which has the columns of the CSV file."""

import io
import re
from collections.abc import Iterator
from typing import Any

from cam16_explorer.analysis.results import Results
from cam16_explorer.progress import Report

from .tables import condition_cells, flat_header, flat_rows, in_parts

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NUMBER = re.compile(r"[\d.]+(e[-+]\d+)?")
_WIDTHS = {"name": 28, "status": 16}  # in characters


def write_xlsx(results: Results, report: Report) -> Iterator[bytes]:
    import openpyxl  # Slow to import, and only workbooks need it.
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Colors")
    sheet.freeze_panes = "B2"
    header = flat_header(results)
    for number, label in enumerate(header, 1):
        sheet.column_dimensions[get_column_letter(number)].width = _WIDTHS.get(label, 11)
    sheet.append(header)
    stated = [_as_value(cell) for cell in condition_cells(results).values()]
    buffer = io.BytesIO()
    try:
        for part in in_parts(results, report):
            for name, *cells in flat_rows(part, stated):
                sheet.append([_text_cell(sheet, name), *cells])
    finally:
        book.save(buffer)  # Also after a cancellation, since only this clears its scratch file.
    yield buffer.getvalue()


def _as_value(cell: str) -> str | float:
    return float(cell) if _NUMBER.fullmatch(cell) else cell


def _text_cell(sheet: Any, text: str) -> Any:
    """A cell that holds text, even if that starts as a formula does."""
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(sheet, _NOT_IN_XML.sub(" ", text))
    cell.data_type = "s"
    return cell
