"""Tell what kind of thing a file or a paste holds, and read it.

Nothing here changes the window, so it can run on a thread. It is loaded when the first file is.
"""

from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from cam16_explorer import files
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.documents.lessons import is_lesson, read_lesson
from cam16_explorer.documents.scenes import is_scene, read_scene
from cam16_explorer.errors import InputError
from cam16_explorer.gui.pictures.loading import load_picture
from cam16_explorer.progress import Report
from cam16_explorer.readers.base import Ambiguous
from cam16_explorer.readers.gamuts import GamutReading, is_profile_file, read_gamut
from cam16_explorer.readers.judgments.reading import (
    HEAD,
    OwnJudgments,
    holds_judgments,
    read_judgments,
)
from cam16_explorer.readers.pictures import is_picture
from cam16_explorer.scene import Scene

from .taking import Purpose, TableReading, TableRequest

if TYPE_CHECKING:
    from cam16_explorer.documents.lessons.lesson import Lesson


@dataclass(frozen=True)
class MoreColors:
    """A scene of which only the palette and the samples are wanted."""

    scene: Scene
    purpose: Purpose


Content: TypeAlias = (
    "Scene | MoreColors | OwnJudgments | Lesson | Picture | GamutReading | TableReading"
)


def gamut_or_picture_in(
    path: Path, scene: Scene, as_gamut: bool, report: Report
) -> GamutReading | Picture | None:
    """These two kinds are read from their path. None for a file of any other kind."""
    if as_gamut or is_profile_file(path):
        return read_gamut(path, scene.model, report)
    if is_picture(path):
        return load_picture(str(path.resolve()))
    return None


def content_of(request: TableRequest, present: Scene, report: Report) -> Content:
    """A scene, a lesson or a table of colors, as the request's bytes turn out to be."""
    from cam16_explorer.readers.registry import read_colors  # A picture does without it.

    if is_scene(request.data):
        saved = read_scene(request.data)
        is_whole = request.purpose is Purpose.REPLACE
        return saved if is_whole else MoreColors(saved, request.purpose)
    if is_lesson(request.data):
        return read_lesson(request.data, request.folder)
    scene = request.start or present
    first_white = scene.samples.data.read_under if request.purpose is Purpose.COMPARE else None
    choices = replace(request.choices, first_white=first_white)
    try:
        imported = read_colors(
            request.data, request.title, scene.model, choices, scene.is_surface, report
        )
    except Ambiguous as question:
        return TableReading(request, question)
    return TableReading(request, imported)


def is_file_of_judgments(path: Path) -> bool:
    with suppress(InputError):  # The error comes again, and is shown, when the whole file is read.
        # A pipe has no size, and can be read only once.
        return bool(files.size_of(path)) and holds_judgments(files.read_head(path, HEAD))
    return False


def scored_judgments(data: bytes, title: str, usual: ViewingConditions) -> OwnJudgments:
    """`usual` supplies the conditions that the file does not state."""
    judgments = read_judgments(data, title, usual)
    judgments.data.score_now()
    return judgments
