"""Excel workbooks. A sheet is read as the tab-separated text that copying its cells would give."""

import io
import re
import warnings
import zipfile
from dataclasses import replace
from typing import Any

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.progress import Report
from cam16_explorer.readers import archives
from cam16_explorer.readers.account import MAX_COLORS, TOO_MANY_COLORS, Account
from cam16_explorer.readers.base import TOO_MANY_COLUMNS, Imported, Source
from cam16_explorer.text.numbers import quoted
from cam16_explorer.text.spreadsheets import defused

from . import delimited

_DAMAGED = "The workbook is damaged or cut short."
# Formatting alone makes these. Each has its place as r="...", so the others keep theirs.
_EMPTY_CELL = re.compile(rb'<((?:\w+:)?c) r="[^>/]*+(?:/>|></\1>)')
_EMPTY_ROW = re.compile(rb'<((?:\w+:)?row) r="[^>/]*+(?:/>|></\1>)')
_FAR_CELL = re.compile(rb' r="[D-X][A-Z]{2}\d')  # from column 2,731 on
_MOST_TITLE_ROWS = 400


def recognizes(source: Source) -> bool:
    return "xl/workbook.xml" in archives.member_names(source.data)


def read(source: Source) -> Imported:
    sheets = _sheets(source.data)
    wanted = source.choices.sheet
    if wanted is not None and wanted not in sheets:
        raise InputError(
            f"There is no sheet {quoted(wanted)}. The sheets are: {', '.join(sheets)}."
        )
    hidden = [name for name, sheet in sheets.items() if sheet.sheet_state != "visible"]
    visible = [name for name in sheets if name not in hidden]
    to_try = [wanted] if wanted else visible
    errors = []
    for name in to_try:
        with warnings.catch_warnings(action="ignore"):  # about features that play no part
            text = _as_text(sheets[name], source.report)
        if not text.strip():
            continue
        as_text = replace(source, data=text.encode(errors="replace"), account=Account())
        try:
            imported = delimited.read(as_text)
        except InputError as error:
            errors.append(error)
            continue
        imported.kind = f"the sheet {quoted(name)} of a workbook"
        imported.sheets = list(sheets)
        imported.used = replace(imported.used, sheet=name)
        for other in sheets:
            if other != name:
                imported.account.pass_over("hidden sheet" if other in hidden else "sheet", other)
        return imported
    if errors:
        raise errors[0]
    if hidden and not wanted:
        raise InputError(f"The visible sheets are empty. Hidden are: {', '.join(hidden)}.")
    raise InputError("The sheet is empty.")


def _sheets(data: bytes) -> dict[str, Any]:
    import openpyxl  # Slow to import, and only workbooks need it.

    trimmed = _without_empty_cells(data)
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles, which play no part
            book = openpyxl.load_workbook(trimmed, read_only=True, data_only=True)
    except Exception:  # A damaged workbook fails in the XML or the cell layer, each in its own way.
        raise InputError(_DAMAGED) from None
    return {sheet.title: sheet for sheet in book.worksheets}


def _without_empty_cells(data: bytes) -> io.BytesIO:
    """A copy of the workbook, within the limits. openpyxl would fill each row to its last cell."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as copy:
        for name, content in archives.unpacked(data, files.MAX_BYTES).items():
            if "worksheets/" in name:
                content = _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", content))
                _check_size(content)
            copy.writestr(name or "_", content)
    return buffer


def _check_size(sheet: bytes) -> None:
    row_count = sheet.count(b"row>")
    if row_count > MAX_COLORS + _MOST_TITLE_ROWS:
        raise InputError(TOO_MANY_COLORS)
    # Only a column of wavelengths may have so many beside it, and that has few rows.
    if row_count > 1000 and len(_FAR_CELL.findall(sheet)) > 1000:
        raise InputError(TOO_MANY_COLUMNS)


def _as_text(sheet: Any, report: Report) -> str:
    row_count = sheet.max_row or MAX_COLORS
    sheet.reset_dimensions()  # Some programs state a wrong size, which would cut the table.
    rows = sheet.iter_rows()
    lines: list[str] = []
    size = 0
    while (row := _next_row(rows)) is not None:
        if len(lines) % 2000 == 0:
            report(min(len(lines) / row_count, 1))
        lines.append("\t".join(map(_cell_text, row)))
        size += len(lines[-1]) + 1
        if size > files.MAX_BYTES or len(lines) > 2 * MAX_COLORS:
            raise InputError(TOO_MANY_COLORS)
    return "\n".join(lines) + "\n"


def _next_row(rows: Any) -> tuple[Any, ...] | None:
    try:
        return next(rows, None)
    except Exception:
        raise InputError(_DAMAGED) from None


def _cell_text(cell: Any) -> str:
    """A cell on one line, quoted as in CSV if it holds a quotation mark."""
    value = cell.value
    if value is None:
        return ""
    if type(value) in (int, float) and cell.has_style and _is_percent(cell):
        return f"{100 * value:.15g}%"
    text = " ".join(str(value).split())
    if text.startswith("'"):
        text = defused(text)  # A table's names are undefused as they are read.
    if '"' in text:
        return '"' + text.replace('"', '""') + '"'
    return text


def _is_percent(cell: Any) -> bool:
    """Whether the cell shows 0.2 as 20%."""
    try:
        return bool(cell.number_format.endswith("%"))
    except IndexError:  # It refers to a style that the workbook lacks.
        return False
