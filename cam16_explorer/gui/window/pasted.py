"""Tell what pasted or dropped text is meant to be."""

import os
import re
from pathlib import Path
from urllib.parse import unquote_to_bytes

from PySide6.QtCore import QUrl

from cam16_explorer.appearance.model import Model
from cam16_explorer.errors import InputError
from cam16_explorer.text.colors import read_color


def is_one_color(text: str, model: Model) -> bool:
    """Whether the text is meant as one color. It may still be a misspelled one."""
    if not _has_several_cells(text) and text.count("#") < 2:
        return True
    return _reads_as_color(text, model)


def holds_colors(text: str, model: Model) -> bool:
    """A spreadsheet's cells come with a picture of them, and a browser's picture with its URL."""
    if _reads_as_color(text, model):
        return True
    return _has_several_cells(text) and not re.match(r"\s*(<|[a-z][\w+.-]*:[/\w])", text)


def path_of(url: QUrl) -> Path:
    """Qt's own path loses the bytes of a name that are not valid UTF-8."""
    if os.name == "nt":
        return Path(url.toLocalFile())
    encoded_path = bytes(url.toEncoded().data()).removeprefix(b"file://").removeprefix(b"localhost")
    return Path(os.fsdecode(unquote_to_bytes(encoded_path)))


def _reads_as_color(text: str, model: Model) -> bool:
    try:
        read_color(text, model)
    except InputError:
        return False
    return True


def _has_several_cells(text: str) -> bool:
    return "\n" in text.strip() or "\t" in text.strip()
