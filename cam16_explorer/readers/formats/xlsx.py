"""Excel workbooks. A sheet is read as the tab-separated text that copying its cells would give."""

import io
import warnings
import zipfile
from dataclasses import replace
from typing import Any

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import MAX_COLORS, Imported, Source, check_count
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
        if wanted in (None, name) and text.strip():
            try:
                imported = delimited.read(replace(source, data=text.encode(errors="replace")))
            except InputError as error:
                errors.append(error)
                continue
            imported.kind = f"the sheet {quoted(name)} of a workbook"
            imported.sheets, imported.used = list(sheets), replace(imported.used, sheet=name)
            if len(sheets) > 1:
                imported.notes.append(f"The workbook's sheets are: {', '.join(sheets)}.")
            return imported
    raise errors[0] if errors else InputError("The sheet is empty.")


def _sheets(data: bytes) -> dict[str, str]:
    import openpyxl  # Slow to import, and only workbooks need it.

    try:
        unpacked = sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if unpacked <= files.MAX_BYTES:
            with warnings.catch_warnings(action="ignore"):  # about styles, which play no part
                book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
                return {sheet.title: _as_text(sheet) for sheet in book.worksheets}
    except OverflowError:
        check_count(MAX_COLORS + 1)
    except Exception:  # A damaged archive fails in the zip, XML or cell layer, each in its own way.
        raise InputError("The file is damaged, cut short, or not an Excel workbook.") from None
    raise InputError(f"Unpacked, the workbook passes the limit of {files.MAX_BYTES // 10**6} MB.")


def _as_text(sheet: Any) -> str:
    sheet.reset_dimensions()  # Some programs state a wrong size, which would cut the table.
    lines, size = [], 0
    for row in sheet.iter_rows(values_only=True):
        cells = ("" if cell is None else " ".join(str(cell).split()) for cell in row)
        lines.append(
            "\t".join('"{}"'.format(c.replace('"', '""')) if '"' in c else c for c in cells)
        )
        size += len(lines[-1]) + 1
        if size > files.MAX_BYTES or len(lines) > 2 * MAX_COLORS:
            raise OverflowError
    return "\n".join(lines) + "\n"
