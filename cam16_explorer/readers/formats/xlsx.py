"""Excel workbooks. A sheet is read as the tab-separated text that copying its cells would give."""

import io
import warnings
import zipfile
from dataclasses import replace
from typing import Any

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import MAX_COLORS, TOO_MANY_COLORS, Imported, Source
from cam16_explorer.text.numbers import quoted

from . import delimited

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def recognizes(source: Source) -> bool:
    return source.data.startswith((b"PK\x03\x04", _OLD_OFFICE))


def read(source: Source) -> Imported:
    if source.data.startswith(_OLD_OFFICE):
        raise InputError("This is an old or a protected Office file. Save it as xlsx or CSV.")
    sheets = _sheets(source.data)
    wanted = source.choices.sheet
    if wanted is not None and wanted not in sheets:
        raise InputError(
            f"There is no sheet {quoted(wanted)}. The sheets are: {', '.join(sheets)}."
        )
    errors = []
    for name, text in sheets.items():
        if wanted not in (None, name) or not text.strip():
            continue
        try:
            imported = delimited.read(replace(source, data=text.encode(errors="replace")))
        except InputError as error:
            errors.append(error)
            continue
        imported.kind = f"the sheet {quoted(name)} of a workbook"
        imported.sheets = list(sheets)
        imported.used = replace(imported.used, sheet=name)
        if len(sheets) > 1:
            imported.notes.append(f"The workbook's sheets are: {', '.join(sheets)}.")
        return imported
    if errors:
        raise errors[0]
    raise InputError("The sheet is empty.")


def _sheets(data: bytes) -> dict[str, str]:
    """The text of each sheet, by its name."""
    import openpyxl  # Slow to import, and only workbooks need it.

    try:
        _check_unpacked_size(data)
        with warnings.catch_warnings(action="ignore"):  # about styles, which play no part
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return {sheet.title: _as_text(sheet) for sheet in book.worksheets}
    except InputError:
        raise
    except Exception:  # A damaged archive fails in the zip, XML or cell layer, each in its own way.
        raise InputError("The file is damaged, cut short, or not an Excel workbook.") from None


def _check_unpacked_size(data: bytes) -> None:
    members = zipfile.ZipFile(io.BytesIO(data)).infolist()
    if sum(member.file_size for member in members) > files.MAX_BYTES:
        megabytes = files.MAX_BYTES // 10**6
        raise InputError(f"Unpacked, the workbook passes the limit of {megabytes} MB.")


def _as_text(sheet: Any) -> str:
    sheet.reset_dimensions()  # Some programs state a wrong size, which would cut the table.
    lines = []
    size = 0
    for row in sheet.iter_rows(values_only=True):
        line = "\t".join(_cell_text(value) for value in row)
        lines.append(line)
        size += len(line) + 1
        if size > files.MAX_BYTES or len(lines) > 2 * MAX_COLORS:
            raise InputError(TOO_MANY_COLORS)
    return "\n".join(lines) + "\n"


def _cell_text(value: object) -> str:
    """A cell on one line, quoted as in CSV if it holds a quotation mark."""
    if value is None:
        return ""
    text = " ".join(str(value).split())
    if '"' in text:
        return '"' + text.replace('"', '""') + '"'
    return text
