"""The folder of the user's settings and presets, and the form that their files share."""

import json
import os
import sys
from pathlib import Path
from typing import Any

from cam16_explorer import files
from cam16_explorer.errors import InputError

VERSION = 2  # of settings and presets alike. Version 1 only lacks some fields.


def user_folder() -> Path:
    """Where settings and presets are kept. It is in the folder that Qt calls the generic one."""
    if chosen := os.environ.get("CAM16_EXPLORER_HOME"):
        return Path(chosen)
    system = sys.platform
    if system == "win32":
        base = Path(os.environ.get("LOCALAPPDATA") or "~/AppData/Local")
    elif system == "darwin":
        base = Path("~/Library/Preferences")
    else:
        base = Path(os.environ.get("XDG_CONFIG_HOME", ""))
        if not base.is_absolute():
            base = Path("~/.config")
    return base.expanduser() / "cam16-explorer"


def read_document(path: Path, kind: str) -> dict[str, Any]:
    document = files.parse_json(files.decode(files.read_bytes(path)))
    if not isinstance(document, dict) or document.get("format") != kind:
        raise InputError("It is not in the expected format.")
    if document.get("version") not in range(1, VERSION + 1):
        raise InputError("It is from a newer version of the program, or is damaged.")
    return document


def document_text(kind: str, fields: dict[str, Any]) -> str:
    return json.dumps({"format": kind, "version": VERSION} | fields, indent=2) + "\n"
