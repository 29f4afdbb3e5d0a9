"""What the program remembers between runs, and the user's own presets."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from cam16_explorer import files
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.errors import InputError
from cam16_explorer.text import conditions

from .view import View

VERSION = 1
_SETTINGS = "cam16-explorer-settings"
_PRESET = "cam16-explorer-preset"


def _read(path: Path, kind: str) -> dict[str, Any]:
    document = files.parse_json(files.decode(files.read_bytes(path)))
    if not isinstance(document, dict) or document.get("format") != kind:
        raise InputError("It is not in the expected format.")
    if document.get("version") != VERSION:
        raise InputError("It is from a newer version of the program, or is damaged.")
    return document


def _write(path: Path, kind: str, fields: dict[str, Any]) -> None:
    document = {"format": kind, "version": VERSION} | fields
    files.write_text(path, [json.dumps(document, indent=2), "\n"])


@dataclass
class Settings:
    view: View = field(default_factory=View)
    geometry: str = ""  # Qt's own record of the window's place, in hex
    recent_files: list[str] = field(default_factory=list)
    recent_colors: list[str] = field(default_factory=list)  # as color text

    def save(self, path: Path) -> None:
        _write(path, _SETTINGS, asdict(self))


def read_settings(path: Path) -> Settings:
    document = _read(path, _SETTINGS)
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


class UserPresets:
    """The viewing conditions that the user has saved by name.

    Each has a file of its own, so that two windows cannot overwrite one another's. Without a
    folder they are kept only in memory.
    """

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self.by_name: dict[str, ViewingConditions] = {}
        self.problems: list[str] = []
        if folder is None:
            return
        for path in sorted(folder.glob("preset-*.json")):
            try:
                document = _read(path, _PRESET)
                stated = conditions.from_json(document.get("conditions"))
                self.by_name[str(document.get("name"))] = stated
            except InputError as error:
                self.problems.append(f"The preset in {path.name} was not loaded. {error}")

    def _path(self, name: str) -> Path | None:
        # A name may hold anything, and file systems differ in what they allow.
        import hashlib  # It loads OpenSSL, which the window's start can do without.

        digest = hashlib.sha256(name.encode(errors="replace")).hexdigest()[:16]
        return self._folder / f"preset-{digest}.json" if self._folder else None

    def save(self, name: str, stated: ViewingConditions) -> None:
        if not name:
            raise InputError("A preset needs a name.")
        if name in self.by_name:
            raise InputError(
                "You already have a preset of that name. Delete it, or choose another."
            )
        path = self._path(name)
        if path is not None:
            _write(path, _PRESET, {"name": name, "conditions": conditions.to_json(stated)})
        self.by_name[name] = stated

    def delete(self, name: str) -> None:
        path = self._path(name)
        try:
            if path is not None:
                path.unlink(missing_ok=True)
        except OSError as error:
            raise InputError(f"Cannot delete the preset: {error.strerror}.") from None
        del self.by_name[name]
