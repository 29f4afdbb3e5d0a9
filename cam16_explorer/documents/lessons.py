"""Lessons: TOML files that set scenes and fill numbers into text. docs/lessons.md has the format.

A lesson is only data. Its placeholders are looked up in a table, and nothing is evaluated.
"""

import re
import tomllib
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from cam16_explorer import files
from cam16_explorer.analysis.status import status_of
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.correlates import NO_HUE, NOT_IN_MODEL, Group
from cam16_explorer.appearance.models import CORRELATES, MODELS
from cam16_explorer.assets import asset
from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.colorimetry.rgb import SRGB, gamut_named
from cam16_explorer.errors import InputError
from cam16_explorer.readers.builtin_samples import BUILT_IN
from cam16_explorer.scene import Scene
from cam16_explorer.text import conditions
from cam16_explorer.text.colors import read_color
from cam16_explorer.text.notations import NOTATIONS, shown_composition
from cam16_explorer.text.numbers import MISSING, fixed, quoted

from .view import View

FORMAT = "cam16-explorer-lesson"
VERSION = 1
# What a step can point at.
CONTROLS = (
    "color", "model", "gamut", "pin", "preset", "surround", "L_A", "Y_b", "white", "D", "hold",
    "J", "Q", "C", "M", "s", "h", "H", "hex", "XYZ", "status", "swatches", "radius", "tabs",
    "plane", "page", "slices",
)  # fmt: skip
_MAX_BYTES = 200_000

# The keys that each kind of table may have, and the types of their values.
_LESSON: dict[str, type] = {"format": str, "title": str, "sources": list, "step": list}
_SETTINGS: dict[str, type] = {
    "preset": str,
    "model": str,
    "gamut": str,
    "color": str,
    "hold": str,
    "samples": str,
    "conditions": dict,
    "view": dict,
    "pin": bool,
}
_STEP: dict[str, type] = _SETTINGS | {
    "title": str,
    "point_at": str,
    "predict": str,
    "explain": str,
    "then": dict,
    "patches": list,
}
_PATCH: dict[str, type] = {"color": str, "on": str, "label": str}
_TYPE_WORDS: dict[type, str] = {
    str: "text in quotes",
    dict: "a table",
    list: "a list",
    bool: "true or false",
}

# For example {J}, {before.J:2} or {ref.white.Q}.
_PLACEHOLDER = re.compile(
    r"""
    \{
    (?: (?P<scene> before | ref ) \. )?
    (?: (?P<white> white ) \. )?
    (?P<name> \w+ )
    (?: : (?P<digits> \d ) )?
    \}
    """,
    re.VERBOSE,
)
_KEY_PART = r"""\.\s*+(?:[\w-]++|"[^"\n]*+"|'[^'\n]*+')[ \t]*+"""  # the .b or ."b" of a.b
_TOO_DEEP_KEY = re.compile(f"(?:{_KEY_PART}){{{files.MAX_DEPTH}}}")


@dataclass(frozen=True)
class Patch:
    """A color to show on a background. Both are XYZ from 0 to 100, within sRGB."""

    XYZ: Triple
    background: Triple
    label: str


@dataclass(frozen=True)
class Stage:
    """What the window shows at one moment of a lesson."""

    scene: Scene
    view: View


@dataclass(frozen=True)
class LessonStep:
    title: str
    point_at: str
    predict: str
    explain: str
    patches: tuple[Patch, ...]
    before: Stage  # while the student predicts
    after: Stage  # once the answer is shown

    def filled(self, text: str, scene: Scene) -> str:
        """The text with each placeholder replaced by its value in the given scene."""
        stray = re.search(r"[{}].{0,20}", _PLACEHOLDER.sub("", text))
        if stray:
            raise InputError(f"{quoted(stray[0])} is not a placeholder such as {{J}} or {{J:2}}.")
        return _PLACEHOLDER.sub(lambda placeholder: self._value(placeholder, scene), text)

    def _value(self, placeholder: re.Match[str], scene: Scene) -> str:
        name = placeholder["name"]
        if name not in _values(scene):
            raise InputError(f"{quoted(placeholder[0])} is not a value that can be filled in.")
        if placeholder["scene"] == "before":
            scene = self.before.scene
        elif placeholder["scene"] == "ref":
            if scene.pinned is None:
                return MISSING
            scene = scene.pinned
        if placeholder["white"]:
            scene = scene.with_stimulus(scene.conditions.XYZ_w)
        value = _values(scene)[name]
        if name in scene.model.symbols(Group.HUE) and not scene.shows_hue:
            return NO_HUE
        if isinstance(value, str):
            return value
        return fixed(value, digits=int(placeholder["digits"] or 1))


@dataclass(frozen=True)
class Lesson:
    title: str
    steps: tuple[LessonStep, ...]
    sources: tuple[str, ...]


def _values(scene: Scene) -> dict[str, float | str]:
    """Everything that a placeholder can name."""
    model = scene.model
    constants = model.derived_constants()
    correlates = {
        symbol: scene.look[symbol] if model.has(symbol) else NOT_IN_MODEL for symbol in CORRELATES
    }
    return {
        **dict(zip("XYZ", scene.XYZ.tolist(), strict=True)),
        **correlates,
        **{name: constants.get(name, NOT_IN_MODEL) for name in ("F_L", "A_w", "n", "z")},
        "D": model.D,
        "c": scene.conditions.c,
        "L_A": scene.conditions.L_A,
        "Y_b": scene.conditions.Y_b,
        "Hc": shown_composition(scene),
        "hex": NOTATIONS["hex"].shown(scene),
        "status": status_of(scene).text,
        "model": model.name,
    }


def builtin_lessons() -> dict[Path, str]:
    """Titles by path. They are found without parsing, which would slow the window's start."""
    titles = {}
    for path in sorted(asset("lessons").glob("*.toml")):
        titles[path] = re.findall(r'title = "(.*)"', path.read_text(encoding="utf-8"))[0]
    return titles


def is_lesson(data: bytes) -> bool:
    head = data[:_MAX_BYTES].replace(b"\0", b"")  # Without its zeros, UTF-16 reads as ASCII.
    return bool(re.search(rb"""format\s*=\s*["']cam16-explorer-lesson|\[\[step\]\]""", head))


def read_lesson(data: bytes) -> Lesson:
    if len(data) > _MAX_BYTES:
        raise InputError(f"A lesson is limited to {_MAX_BYTES // 1000} kB.")
    document = _parsed(files.decode(data))
    if document.get("format") != FORMAT:
        raise InputError(f'A lesson starts with the line: format = "{FORMAT}"')
    version = document.pop("version", None)
    if type(version) is not int or not 1 <= version <= VERSION:
        raise InputError(f"This program reads lessons with version = {VERSION}. Is this one newer?")
    _check(document, _LESSON, required=("title", "step"))
    steps = []
    # Each step starts where the one before it ended. To a lesson, Compare is the pinned reference.
    stage = Stage(Scene(), View(compare_as="sides"))
    for number, table in enumerate(document["step"], 1):
        try:
            steps.append(_step(table, stage))
        except InputError as error:
            title = table.get("title") if isinstance(table, dict) else None
            named = f" ({quoted(title)})" if isinstance(title, str) else ""
            raise InputError(f"Step {number}{named}: {error}") from None
        stage = steps[-1].after
    sources = tuple(str(source) for source in document.get("sources", []))
    return Lesson(title=document["title"], steps=tuple(steps), sources=sources)


def _parsed(text: str) -> dict[str, Any]:
    files.check_nesting(text)
    if _TOO_DEEP_KEY.search(text):
        raise InputError(files.TOO_DEEP)
    try:
        document = tomllib.loads(text)
        # TOML takes a hexadecimal number of any length, but Python cannot write one in a message.
        str(document)
    except RecursionError:
        raise InputError(files.TOO_DEEP) from None
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{_place_of(error, text)} is not valid TOML: {error}.") from None
    except ValueError:
        raise InputError(files.TOO_MANY_DIGITS) from None
    return document


def _place_of(error: tomllib.TOMLDecodeError, text: str) -> str:
    """The step in which the parser stopped. An error without a line is at the end."""
    lines = text.split("\n")
    stated = re.search(r"line (\d+)", str(error))
    if stated:
        lines = lines[: int(stated[1])]
    step_headers = [line for line in lines if line.strip().startswith("[[step]]")]
    if not step_headers:
        return "The lesson's heading"
    return f"Step {len(step_headers)}"


def _check(table: Any, types: dict[str, type], required: tuple[str, ...] = ()) -> None:
    """Refuse a table with an unknown key, a value of the wrong type, or a required key missing."""
    if not isinstance(table, dict):
        raise InputError("Expected a table of names and values.")
    for key, value in table.items():
        if key not in types:
            raise InputError(f"{quoted(key)} is not known here. Use: {', '.join(types)}.")
        if not isinstance(value, types[key]):
            raise InputError(f"{key} must be {_TYPE_WORDS[types[key]]}.")
    for key in required:
        if not table.get(key):
            raise InputError(f"{key} is missing.")


def _step(table: Any, stage: Stage) -> LessonStep:
    _check(table, _STEP, required=("title", "explain"))
    _check(table.get("then", {}), _SETTINGS)
    if "point_at" in table and table["point_at"] not in CONTROLS:
        raise InputError(f"point_at must be one of: {', '.join(CONTROLS)}.")
    before = _staged(stage, table)
    step = LessonStep(
        title=table["title"],
        point_at=table.get("point_at", ""),
        predict=table.get("predict", "").strip(),
        explain=table["explain"].strip(),
        patches=tuple(_patch(patch, before.scene) for patch in table.get("patches", [])),
        before=before,
        after=_staged(before, table.get("then", {})),
    )
    # A bad placeholder is reported when the lesson opens, and not in the middle of it.
    step.filled(step.predict, before.scene)
    step.filled(step.explain, before.scene)
    return step


def _staged(stage: Stage, table: dict[str, Any]) -> Stage:
    """The stage with the settings of a step, or of its `then` table, applied."""
    scene = stage.scene
    model_id = table.get("model", scene.model_id).lower()
    if model_id in MODELS and scene.route not in MODELS[model_id].routes():
        scene = scene.with_model(model_id)  # It carries over what the new model cannot hold.
    if "preset" in table:
        scene = replace(scene, conditions=ViewingConditions.preset(table["preset"]))
    scene = replace(
        scene,
        conditions=conditions.from_json(_auto_D(table.get("conditions", {})), scene.conditions),
        model_id=model_id,
        gamut=gamut_named(table.get("gamut", scene.gamut.id)),
    )
    hold = table.get("hold")
    if hold not in (None, "light", "surface", "stimulus", "appearance"):
        raise InputError('hold must be "light", "surface", "stimulus" or "appearance".')
    if "color" in table:
        # The kind comes first, since it decides what typed XYZ means.
        kind = hold if hold in ("light", "surface") else scene.stimulus_kind
        color = read_color(table["color"], scene.model).color
        scene = replace(scene, color=color, is_surface=kind == "surface")
    if hold is not None:
        scene = scene.as_kind(scene.stimulus_kind if hold == "stimulus" else hold)
    if "samples" in table:
        if table["samples"] not in BUILT_IN:
            raise InputError(f"samples must be one of: {', '.join(BUILT_IN)}.")
        scene = replace(scene, samples=BUILT_IN[table["samples"]].make(table["samples"]))
    if "pin" in table:
        scene = scene.pinning() if table["pin"] else replace(scene, reference=None)
    return Stage(scene, stage.view.updated(table.get("view", {})))


def _auto_D(stated: dict[str, Any]) -> dict[str, Any]:
    """The conditions with D = "auto" turned into None, which TOML cannot write."""
    return stated | {"D": None} if stated.get("D") == "auto" else stated


def _patch(table: Any, scene: Scene) -> Patch:
    _check(table, _PATCH, required=("color", "on"))
    return Patch(
        XYZ=_patch_XYZ(table["color"], scene),
        background=_patch_XYZ(table["on"], scene),
        label=table.get("label", ""),
    )


def _patch_XYZ(text: str, scene: Scene) -> Triple:
    XYZ = replace(scene, color=read_color(text, scene.model).color).display_XYZ
    if not SRGB.contains(XYZ):
        raise InputError(f"The patch {quoted(text)} is outside sRGB, so it cannot be shown.")
    return as_triple(XYZ)
