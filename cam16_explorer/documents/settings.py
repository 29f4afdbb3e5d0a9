"""What the program remembers between runs."""

from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from cam16_explorer import files
from cam16_explorer.errors import InputError

from .user_files import document_text, read_document
from .view import View

_SETTINGS = "cam16-explorer-settings"


@dataclass
class Settings:
    view: View = field(default_factory=View)
    geometry: str = ""  # Qt's own record of the window's place, in hex
    recent_files: list[str] = field(default_factory=list)
    recent_colors: list[str] = field(default_factory=list)  # as color text

    def save(self, path: Path) -> None:
        files.write_text(path, [document_text(_SETTINGS, asdict(self))])


def read_settings(path: Path) -> Settings:
    document = read_document(path, _SETTINGS)
    geometry = document.get("geometry")
    if not isinstance(geometry, str):
        raise InputError("It is damaged.")
    return Settings(
        geometry=geometry,
        recent_files=_texts(document.get("recent_files")),
        recent_colors=_texts(document.get("recent_colors")),
        view=View().updated(document.get("view")),
    )


def _texts(value: Any) -> list[str]:
    if not isinstance(value, list) or not all(isinstance(text, str) for text in value):
        raise InputError("It is damaged.")
    return value
