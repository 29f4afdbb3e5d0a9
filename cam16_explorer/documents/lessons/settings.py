"""Apply the settings of a step, or of its `then` table, to the scene and the view."""

from dataclasses import replace
from functools import lru_cache
from pathlib import Path, PureWindowsPath
from typing import Any

from cam16_explorer import files
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.appearance.presets import presets
from cam16_explorer.colorimetry.samples import NO_SAMPLES
from cam16_explorer.colorimetry.standard_gamuts import gamut_named
from cam16_explorer.documents.scenes import read_scene, with_picture_beside
from cam16_explorer.documents.view import View
from cam16_explorer.errors import InputError
from cam16_explorer.readers.builtin_samples import BUILT_IN
from cam16_explorer.scene import Scene
from cam16_explorer.text import conditions
from cam16_explorer.text.colors import read_color
from cam16_explorer.text.numbers import quoted

from .tables import FLAG, TABLE, TEXT, Keys, Mistakes, one_of

SETTING_KEYS: Keys = {
    "scene": TEXT,
    "preset": TEXT,
    "model": TEXT,
    "gamut": TEXT,
    "color": TEXT,
    "hold": TEXT,
    "samples": TEXT,
    "picture": TEXT,
    "conditions": TABLE,
    "view": TABLE,
    "pin": FLAG,
}
_HOLDS = ("light", "surface", "stimulus", "appearance")


def scene_with(
    scene: Scene, table: dict[str, Any], folder: Path | None, mistakes: Mistakes
) -> Scene:
    """A setting that is mistaken is left out, so that those after it can still be checked."""
    if "scene" in table:
        with mistakes.noted():
            scene = _saved_scene(_file_in(folder, table["scene"]))
    scene = _with_viewing(scene, table, mistakes)
    hold = None
    if "hold" in table:
        with mistakes.noted():
            hold = one_of("hold", table["hold"], _HOLDS)
    if "color" in table:
        with mistakes.noted():
            # The kind comes first, since it decides what typed XYZ means.
            kind = hold if hold in ("light", "surface") else scene.stimulus_kind
            color = read_color(table["color"], scene.model).color
            scene = replace(scene, color=color, is_surface=kind == "surface")
    if hold is not None:
        with mistakes.noted():
            scene = scene.as_kind(scene.stimulus_kind if hold == "stimulus" else hold)
    if "samples" in table:
        with mistakes.noted():
            samples = NO_SAMPLES
            if table["samples"]:
                name = one_of("samples", table["samples"], BUILT_IN)
                samples = BUILT_IN[name].make(name)
            scene = replace(scene, samples=samples)
    if "picture" in table:
        with mistakes.noted():
            name = table["picture"]
            scene = scene.with_picture(str(_file_in(folder, name)) if name else None)
    if "pin" in table:
        with mistakes.noted():
            scene = scene.pinning() if table["pin"] else replace(scene, reference=None)
    return scene


def _with_viewing(scene: Scene, table: dict[str, Any], mistakes: Mistakes) -> Scene:
    """The model and the conditions change together, since each may refuse the other's old value."""
    model_id = scene.model_id
    with mistakes.noted():
        model_id = one_of("model", table.get("model", model_id).lower(), MODELS)
        if scene.route not in MODELS[model_id].routes():
            scene = scene.with_model(model_id)  # It carries over what the new model cannot hold.
    viewing = scene.conditions
    if "preset" in table:
        with mistakes.noted():
            # Only a shipped one means the same on every machine.
            viewing = ViewingConditions.preset(one_of("preset", table["preset"].lower(), presets()))
    for name, value in table.get("conditions", {}).items():
        with mistakes.noted():
            is_computed = name == "D" and value == "auto"  # TOML cannot write None.
            viewing = conditions.from_json({name: None if is_computed else value}, viewing)
    with mistakes.noted():
        scene = replace(scene, conditions=viewing, model_id=model_id)
    gamut = scene.gamut
    with mistakes.noted():
        gamut = gamut_named(table.get("gamut", gamut.id), scene.own_gamuts)
    return replace(scene, gamut=gamut)


def view_with(view: View, table: dict[str, Any], mistakes: Mistakes) -> View:
    for name, value in table.get("view", {}).items():
        with mistakes.noted():
            view = view.updated({name: value})
    return view


def _file_in(folder: Path | None, name: str) -> Path:
    """A lesson comes from someone else, so it may name only the files that came with it."""
    if folder is None:
        raise InputError(f"Save the lesson as a file, so that {quoted(name)} can lie beside it.")
    relative = PureWindowsPath(name)  # It splits at either kind of slash.
    if relative.anchor or ".." in relative.parts:
        raise InputError(f"{quoted(name)} must be in the lesson's folder, or below it.")
    path = folder.absolute().joinpath(*relative.parts)
    if not files.size_of(path) or not path.is_file():
        raise InputError(f"There is no file {quoted(name)} beside the lesson.")
    return path


def _saved_scene(path: Path) -> Scene:
    try:
        return with_picture_beside(_scene_in(files.read_bytes(path)), path)
    except InputError as error:
        raise InputError(f"{files.shown_name(path)} cannot be used. {error}") from None


# Steps in a row often name the same file, and may then share its samples.
_scene_in = lru_cache(maxsize=1)(read_scene)
