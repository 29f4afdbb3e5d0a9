"""Write a scene as a step of a lesson."""

import itertools
import re
from pathlib import Path
from typing import Any, NamedTuple

import tomli_w

from cam16_explorer import files
from cam16_explorer.documents.scenes import save_scene
from cam16_explorer.documents.view import View
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import to_json
from cam16_explorer.text.notations import color_as_held
from cam16_explorer.text.numbers import exact

from .lesson import FORMAT, VERSION
from .reading import OPENING, lesson_in
from .settings import scene_with
from .tables import Mistakes

_VERSION_1 = re.compile(r"^([ \t]*version[ \t]*=[ \t]*)1\b", re.MULTILINE)
# The fields of the view that decide what a figure shows.
_FIGURE_FIELDS = (
    "tab", "radius", "outlines", "keep_white", "match", "sweep", "sweep_of", "curves",
    "picture_as", "compare_as", "textbook", "solid_in", "solid_from", "cut", "diagram", "ellipses",
    "hue_lines",
)  # fmt: skip


class AddedStep(NamedTuple):
    number: int
    scene_file: Path | None  # beside the lesson, if the step needs one


def add_step(path: Path, words: dict[str, Any], scene: Scene, view: View) -> AddedStep:
    """Add a step to the end of a lesson file, or begin one.

    `words` are the step's own entries, such as its title. What the file held stays as it was.
    """
    if path.exists():
        text = files.decode(files.read_bytes(path))
        try:
            earlier = lesson_in(text.encode(), path.parent).steps[-1].after
        except InputError as error:
            raise InputError(f"Nothing was added to {path.name}. {error}") from None
        text = _in_present_version(text, path)
    else:
        text = tomli_w.dumps({"format": FORMAT, "version": VERSION, "title": path.stem})
        earlier = OPENING

    step = dict(words)
    changed = [
        name for name in _FIGURE_FIELDS if getattr(view, name) != getattr(earlier.view, name)
    ]
    if changed:
        step["view"] = {name: getattr(view, name) for name in changed}
    settings = _settings(scene)
    scene_file = None
    if not _are_enough(settings, scene, earlier.scene):
        scene_file = _free_name(path)
        save_scene(scene, scene_file)
        settings = {"scene": scene_file.name}
    text = text.rstrip("\n") + "\n\n" + tomli_w.dumps({"step": [step | settings]})
    try:
        count = len(lesson_in(text.encode(), path.parent).steps)
        files.write_text(path, [text])
    except InputError:
        if scene_file:
            scene_file.unlink()
        raise
    return AddedStep(count, scene_file)


def _settings(scene: Scene) -> dict[str, Any]:
    """Every setting is stated, so that the step does not depend on the one before it."""
    conditions = to_json(scene.conditions)
    return {
        "model": scene.model_id,
        "gamut": scene.gamut.id,
        "color": color_as_held(scene, exact),
        "hold": scene.kind,
        "samples": "",
        "picture": "",
        "pin": False,
        "conditions": conditions | {"D": "auto" if conditions["D"] is None else conditions["D"]},
    }


def _are_enough(settings: dict[str, Any], scene: Scene, earlier: Scene) -> bool:
    """Whether they give this very scene. Samples, a reference or a spectrum need a scene's file."""
    if scene.white.lamp is not None:
        return False
    mistakes = Mistakes()
    again = scene_with(earlier, settings, None, mistakes)
    return not mistakes.found and again == scene


def _in_present_version(text: str, path: Path) -> str:
    """A lesson of version 1 is marked as version 2, unless that would change what it shows."""
    newer = _VERSION_1.sub(rf"\g<1>{VERSION}", text, count=1)
    if newer != text and re.search(r"^\s*(patches\s*=|\[\[step\.patches)", text, re.MULTILINE):
        raise InputError(
            f"{path.name} is of version 1 and has patches, which version 2 shows in place of the "
            "tabs. Set version = 2 in it first, or choose another file."
        )
    return newer


def _free_name(lesson: Path) -> Path:
    names = (lesson.with_name(f"{lesson.stem}-scene-{n}.json") for n in itertools.count(1))
    return next(name for name in names if not name.exists())
