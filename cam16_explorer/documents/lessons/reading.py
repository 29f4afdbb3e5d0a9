"""Read a lesson file, and report all of its mistakes at once."""

import re
import tomllib
from dataclasses import replace
from pathlib import Path
from typing import Any

from cam16_explorer import files
from cam16_explorer.documents.view import View
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import quoted

from .exhibits import TAB_FIGURES, Exhibit, Experiment, Paint, Patches, Pictures
from .lesson import FORMAT, VERSION, Lesson, LessonStep, Moment, Stare
from .placeholders import Live
from .settings import SETTING_KEYS, scene_with, view_with
from .showing import EXHIBIT_KEYS, ExhibitReader
from .sliders import read_sliders
from .tables import FLAG, LIST, NUMBER, TABLE, TEXT, Keys, Mistakes, one_of, within

# What a step can point at.
CONTROLS = (
    "color", "model", "gamut", "pin", "preset", "surround", "L_A", "Y_b", "white", "D", "hold",
    "J", "Q", "C", "M", "s", "h", "H", "hex", "XYZ", "status", "swatches", "radius", "tabs",
    *TAB_FIGURES,
)  # fmt: skip
# What the first step starts from. To a lesson, Compare is the pinned reference.
OPENING = Moment(Scene(), View(compare_as="sides"))
_MAX_BYTES = 200_000

_LESSON: Keys = {
    "format": TEXT,
    "version": NUMBER,
    "title": TEXT,
    "sources": LIST,
    "demonstration": FLAG,
    "step": LIST,
}
_MOMENT: Keys = {**SETTING_KEYS, **EXHIBIT_KEYS, "sliders": LIST, "point_at": TEXT}
_STEP: Keys = {
    **_MOMENT,
    "title": TEXT,
    "predict": TEXT,
    "explain": TEXT,
    "then": TABLE,
    "stare": TABLE,
}
_STARE: Keys = {**EXHIBIT_KEYS, "seconds": NUMBER}

_STEP_HEADER = re.compile(r"^(?=[ \t]*\[\[step\]\])", re.MULTILINE)
_KEY_PART = r"""\.\s*+(?:[\w-]++|"[^"\n]*+"|'[^'\n]*+')[ \t]*+"""  # the .b or ."b" of a.b
_TOO_DEEP_KEY = re.compile(f"(?:{_KEY_PART}){{{files.MAX_DEPTH}}}")


def lesson_in(data: bytes, folder: Path | None) -> Lesson:
    if len(data) > _MAX_BYTES:
        raise InputError(f"A lesson is limited to {_MAX_BYTES // 1000} kB.")
    mistakes = Mistakes()
    document = _document(files.decode(data), mistakes)
    mistakes.place = ""
    if document.get("format") != FORMAT:
        mistakes.add(f'A lesson starts with the line: format = "{FORMAT}"')
    version = document.get("version")
    if type(version) is int and version > VERSION:
        raise InputError(
            f"This program reads lessons up to version = {VERSION}. This one is newer."
        )
    if type(version) is not int or version < 1:
        mistakes.add(f"A lesson states its version, as in: version = {VERSION}.")
        version = VERSION
    heading = mistakes.valid_entries(document, _LESSON, required=("title", "step"))

    reader = _StepReader(folder, version, mistakes)
    steps = []
    for number, table in enumerate(heading.get("step", []), 1):
        if table is not None:
            title = table.get("title") if isinstance(table, dict) else None
            named = f" ({quoted(title)})" if isinstance(title, str) else ""
            mistakes.place = f"Step {number}{named}"
            steps.append(reader.step(table))
    mistakes.raise_any()
    return Lesson(
        title=heading["title"],
        steps=tuple(steps),
        sources=tuple(str(source) for source in heading.get("sources", [])),
        is_demonstration=heading.get("demonstration", False),
    )


def _document(text: str, mistakes: Mistakes) -> dict[str, Any]:
    """The parsed file. A step that is not valid TOML is noted, and stands as None."""
    files.check_nesting(text)
    if _TOO_DEEP_KEY.search(text):
        raise InputError(files.TOO_DEEP)
    try:
        return _parsed(text)
    except tomllib.TOMLDecodeError as error:
        first_error = error

    # The parser stops at its first mistake, so each step is given to it alone.
    parts: list[dict[str, Any] | None] = []
    lines_above = 0
    for number, part in enumerate(_STEP_HEADER.split(text)):
        mistakes.place = f"Step {number}" if number else "The lesson's heading"
        try:
            parts.append(_parsed("\n" * lines_above + part))
        except tomllib.TOMLDecodeError as error:
            hint = " Write LaTeX in single quotes." if "Unescaped" in str(error) else ""
            mistakes.add(f"It is not valid TOML: {error}.{hint}")
            parts.append(None)
        lines_above += part.count("\n")
    if None not in parts:
        raise InputError(f"The lesson is not valid TOML: {first_error}.")
    heading = parts[0] or {"format": FORMAT, "version": VERSION, "title": "?"}
    steps = [None if part is None else part["step"][0] for part in parts[1:]]
    return heading | {"step": steps}


def _parsed(text: str) -> dict[str, Any]:
    try:
        document = tomllib.loads(text)
        # TOML takes a hexadecimal number of any length, but Python cannot write one in a message.
        str(document)
    except RecursionError:
        raise InputError(files.TOO_DEEP) from None
    except tomllib.TOMLDecodeError:
        raise
    except ValueError:
        raise InputError(files.TOO_MANY_DIGITS) from None
    return document


class _StepReader:
    """Each step starts from the scene and the view with which the one before it ended."""

    def __init__(self, folder: Path | None, version: int, mistakes: Mistakes) -> None:
        self._folder = folder
        self._version = version
        self._mistakes = mistakes
        self._last = OPENING

    def step(self, entry: Any) -> LessonStep:
        table = self._mistakes.valid_entries(entry, _STEP, required=("title", "explain"))
        then = self._mistakes.valid_entries(table.get("then", {}), _MOMENT)
        before = self._moment(Moment(self._last.scene, self._last.view), table)
        after = self._moment(before, then)
        step = LessonStep(
            title=table.get("title", ""),
            predict=table.get("predict", "").strip(),
            explain=table.get("explain", "").strip(),
            before=before,
            after=after,
            stare=self._stare(table["stare"], before) if "stare" in table else None,
            # In version 1, patches were an aside, and the text speaks of the rest of the window.
            stands_alone=self._version > 1 and before.exhibit is not None,
        )
        self._check(step)
        self._last = after
        return step

    def _moment(self, earlier: Moment, table: dict[str, Any]) -> Moment:
        scene = scene_with(earlier.scene, table, self._folder, self._mistakes)
        reader = ExhibitReader(scene, self._mistakes, self._version)
        moment = Moment(
            scene=scene,
            view=view_with(earlier.view, table, self._mistakes),
            exhibit=reader.exhibit(table, otherwise=earlier.exhibit),
            knobs=read_sliders(table, self._mistakes, otherwise=earlier.knobs),
            point_at=earlier.point_at,
        )
        if "point_at" in table:
            with self._mistakes.noted():
                return replace(moment, point_at=one_of("point_at", table["point_at"], CONTROLS))
        return moment

    def _stare(self, entry: dict[str, Any], before: Moment) -> Stare | None:
        table = self._mistakes.valid_entries(entry, _STARE, required=["seconds"])
        afterward = ExhibitReader(before.scene, self._mistakes, self._version).exhibit(table, None)
        with self._mistakes.noted():
            seconds = within("seconds", table.get("seconds", 20), 3, 300)
            shown = (before.exhibit, afterward)
            if afterward is None or not all(isinstance(one, Patches | Pictures) for one in shown):
                raise InputError("A stare shows patches or a picture, both before and afterward.")
            return Stare(seconds, afterward)
        return None

    def _check(self, step: LessonStep) -> None:
        """A bad placeholder is reported when the lesson opens, and not in the middle of it."""
        numbers = step.starting_numbers
        for moment, text in ((step.before, step.predict), (step.after, step.explain)):
            live = step.live(moment, moment.scene, numbers)
            self._check_values(live, [text], [])
            self._check_values(live, *_live_parts(moment.exhibit))
            if step.stare:
                self._check_values(live, *_live_parts(step.stare.afterward))
        shown = (step.before.exhibit, step.after.exhibit)
        is_experiment = any(isinstance(exhibit, Experiment) for exhibit in shown)
        if is_experiment and (step.before != step.after or step.before.knobs or not step.predict):
            self._mistakes.add("An experiment needs predict, and takes no then or sliders.")

    def _check_values(self, live: Live, texts: list[str], paints: list[Paint]) -> None:
        for text in texts:
            for mistake in live.mistakes(text):
                self._mistakes.add(mistake)
        for paint in paints:
            with self._mistakes.noted():
                live.checked_XYZ(paint)


def _live_parts(exhibit: Exhibit | None) -> tuple[list[str], list[Paint]]:
    """The labels and the colors of an exhibit that may hold placeholders."""
    texts: list[str] = []
    paints: list[Paint] = []
    if isinstance(exhibit, Patches):
        for patch in exhibit.patches:
            paints += [*patch.colors, patch.ground]
            if not exhibit.plain_labels:
                texts += [patch.label, patch.answer]
    elif isinstance(exhibit, Pictures):
        texts += [side.label for side in exhibit.sides]
        paints += [side.ground for side in exhibit.sides if side.ground is not None]
    return texts, paints
