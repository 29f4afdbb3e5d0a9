"""The last few scenes that gave way to other work, each a scene file named for what it holds."""

import filecmp
import re
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text.notations import color_as_held
from cam16_explorer.text.numbers import brief, counted

from .scenes import save_scene

# Of each kind, so that neither looking up colors nor looking at files pushes out edited work.
_MOST_KEPT = 8
_TIME = "%Y%m%d-%H%M%S-%f"
_NAME = re.compile(
    r"(?P<time>\d{8}-\d{6}-\d{6}) (?P<kind>edited|samples|color) (?P<label>.*)\.json"
)


class EarlierScene(NamedTuple):
    path: Path
    time: datetime
    kind: str
    label: str


def earlier_scenes(folder: Path) -> list[EarlierScene]:
    """The newest comes first."""
    scenes = []
    for path in sorted(folder.glob("earlier/*.json"), reverse=True):
        if name := _NAME.fullmatch(path.name):
            with suppress(ValueError):  # A file that the user has renamed is left alone.
                time = datetime.strptime(name["time"], _TIME)
                scenes.append(EarlierScene(path, time, name["kind"], name["label"]))
    return scenes


def keep_scene(scene: Scene, folder: Path) -> None:
    kind = _kind(scene)
    others = [kept for kept in earlier_scenes(folder) if kept.kind == kind]
    path = folder / "earlier" / f"{datetime.now():{_TIME}} {kind} {_label(scene)}.json"
    try:
        path.parent.mkdir(exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make the folder {path.parent}: {error.strerror}.") from None
    save_scene(scene, path)
    count = 1
    for kept in others:
        with suppress(OSError):  # Another window may be clearing the same files away.
            if count >= _MOST_KEPT or filecmp.cmp(kept.path, path, shallow=False):
                kept.path.unlink()
            else:
                count += 1


def _kind(scene: Scene) -> str:
    if scene.palette.rows or (scene.samples and scene.samples.is_edited):
        return "edited"
    return "samples" if scene.samples else "color"


def _label(scene: Scene) -> str:
    """A few words that any file system takes in a name."""
    if rows := scene.palette.rows:
        label = f"Palette {rows[0].name[:40]}, {counted(len(rows), 'row')}"
    elif scene.samples:
        label = f"{scene.samples.title[:40]}, {counted(len(scene.samples), 'color')}"
        if scene.samples.is_edited:
            label += ", edited"
    else:
        label = color_as_held(scene, brief)
    return re.sub(r"[^\w .,#()+-]", "_", label)
