"""The user's own presets, and the list of every situation."""

import os
from pathlib import Path
from typing import Any

from cam16_explorer import files
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.presets import presets
from cam16_explorer.appearance.situations import Situation, shipped_situations
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text import conditions
from cam16_explorer.text.numbers import quoted

from .scenes import is_scene, read_scene
from .user_files import document_text, read_document, user_folder

_FORMAT = "cam16-explorer-preset"
_USER = "user:"  # starts the key of a user's preset, as it does no shipped one's
_IS_ABOUT_SURFACES = {"light": False, "surface": True, None: None}  # Version 1 does not say.
_NAME_IS_TAKEN = "You already have a preset of that name. Delete it, or choose another."


class UserPresets:
    """The situations that the user has saved by name.

    Each has a file of its own, so that two windows cannot overwrite one another's. Without a
    folder they are kept only in memory.
    """

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self.by_name: dict[str, Situation] = {}
        self.problems: list[str] = []
        if folder is None:
            return
        for path in sorted(folder.glob("preset-*.json")):
            self._load(path)

    def _load(self, path: Path) -> None:
        try:
            situation = _situation(read_document(path, _FORMAT))
        except InputError as error:
            self.problems.append(f"The preset in {path.name} was not loaded. {error}")
        else:
            self.by_name[situation.name] = situation

    def with_shipped(self) -> dict[str, Situation]:
        """Every situation by its key: the shipped ones, and then the user's."""
        own = {_USER + name: situation for name, situation in self.by_name.items()}
        return shipped_situations() | own

    def key_of(self, scene: Scene) -> str | None:
        """The key of the situation that has the scene's conditions, if there is one.

        Among several, one about the color's kind goes first, and then one of the user's.
        """
        situations = self.with_shipped()
        keys = [key for key in situations if situations[key].conditions == scene.conditions]
        of_its_kind = [key for key in keys if situations[key].is_about_surfaces == scene.is_surface]
        if of_its_kind:
            return of_its_kind[-1]
        return keys[-1] if keys else None

    def name_of(self, scene: Scene) -> str:
        """The name of the situation that has the scene's conditions; empty if there is none."""
        key = self.key_of(scene)
        return self.with_shipped()[key].name if key else ""

    def _path(self, name: str) -> Path | None:
        # A name may hold anything, and file systems differ in what they allow.
        import hashlib  # It loads OpenSSL, which the window's start can do without.

        digest = hashlib.sha256(name.encode(errors="replace")).hexdigest()[:16]
        return self._folder / f"preset-{digest}.json" if self._folder else None

    def save(self, name: str, scene: Scene) -> None:
        """Keep the scene's conditions, and the kind of its color."""
        if not name:
            raise InputError("A preset needs a name.")
        if name in self.by_name:
            raise InputError(_NAME_IS_TAKEN)
        path = self._path(name)
        if path is not None:
            stated = conditions.to_json(scene.conditions)
            fields = {"name": name, "about": scene.stimulus_kind, "conditions": stated}
            if not files.write_new(path, document_text(_FORMAT, fields)):
                self._load(path)  # Another window has saved it.
                raise InputError(_NAME_IS_TAKEN)
        self.by_name[name] = Situation(name, scene.conditions, scene.is_surface)

    def delete(self, name: str) -> None:
        path = self._path(name)
        try:
            if path is not None:
                path.unlink(missing_ok=True)
        except OSError as error:
            raise InputError(f"Cannot delete the preset: {error.strerror}.") from None
        del self.by_name[name]


def conditions_named(name: str) -> ViewingConditions:
    """Those of the user's preset of this name, or else of the preset or scene at this path."""
    own = UserPresets(user_folder())
    wanted = name.removeprefix(_USER)  # With that, a name can be told from a shipped one.
    alike = [each for each in own.by_name if each.casefold() == wanted.casefold()]
    if wanted in alike or len(alike) == 1:
        return own.by_name[wanted if wanted in alike else alike[0]].conditions
    if os.path.exists(name):  # noqa: PTH110  # Path's own test raises for some names.
        return _conditions_in(Path(name))
    choices = ", ".join([*presets(), *map(quoted, own.by_name)])
    message = (
        f"Unknown preset {name[:80]!r}. Choose one of {choices}, or a preset's or scene's file."
    )
    raise InputError(" ".join([message, *own.problems]))


def _conditions_in(path: Path) -> ViewingConditions:
    try:
        data = files.read_bytes(path)
        if is_scene(data):
            return read_scene(data).conditions
        if _FORMAT not in files.decode(data):
            raise InputError("It is neither a preset nor a scene.")
        return _situation(read_document(path, _FORMAT)).conditions
    except InputError as error:
        raise InputError(f"{files.shown_name(path)} gives no conditions. {error}") from None


def _situation(document: dict[str, Any]) -> Situation:
    about = document.get("about")
    if about not in list(_IS_ABOUT_SURFACES):  # A dict could not be asked whether it holds a list.
        raise InputError('"about" must be "light" or "surface".')
    stated = conditions.from_json(document.get("conditions"))
    return Situation(str(document.get("name")), stated, _IS_ABOUT_SURFACES[about])
