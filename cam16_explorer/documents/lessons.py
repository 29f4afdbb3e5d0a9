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
from cam16_explorer.appearance.hue import composition
from cam16_explorer.assets import asset
from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.colorimetry.rgb import SRGB, gamut_named
from cam16_explorer.errors import InputError
from cam16_explorer.readers.builtin_samples import BUILT_IN
from cam16_explorer.scene import Scene
from cam16_explorer.text import conditions
from cam16_explorer.text.colors import read_color
from cam16_explorer.text.notations import NOTATIONS
from cam16_explorer.text.numbers import MISSING, fixed, quoted

from .view import View

FORMAT = "cam16-explorer-lesson"
VERSION = 1
CONTROLS = (
    *("color", "model", "gamut", "pin", "preset", "surround", "L_A", "Y_b", "white", "D", "hold"),
    *("J", "Q", "C", "M", "s", "h", "H", "hex", "XYZ", "status", "swatches", "radius", "tabs"),
    *("plane", "page", "slices"),
)
_MAX_BYTES = 200_000
_SETTINGS = {
    **dict.fromkeys(("preset", "model", "gamut", "color", "hold", "samples"), str),
    **{"conditions": dict, "view": dict, "pin": bool},
}
_STEP = _SETTINGS | dict.fromkeys(("title", "point_at", "predict", "explain"), str)
_STEP |= {"then": dict, "patches": list}
_TYPE_WORDS = {str: "text in quotes", dict: "a table", list: "a list", bool: "true or false"}
_PLACEHOLDER = re.compile(r"\{(?:(before|ref)\.)?(?:(white)\.)?(\w+)(?::(\d))?\}")


@dataclass(frozen=True)
class Patch:
    XYZ: Triple
    background: Triple
    label: str


@dataclass(frozen=True)
class Stage:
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
        """With each placeholder's value in the given scene."""

        def value(match: re.Match[str]) -> str:
            source = {None: scene, "before": self.before.scene, "ref": scene.pinned}[match[1]]
            if match[3] not in _values(Scene(model_id="hellwig2022")):
                raise InputError(f"{quoted(match[0])} is not a value that can be filled in.")
            if source and match[2]:
                source = source.with_stimulus(source.conditions.XYZ_w)
            found = _values(source).get(match[3], MISSING) if source else MISSING
            return found if isinstance(found, str) else fixed(found, int(match[4] or 1))

        if stray := re.search(r"[{}].{0,20}", _PLACEHOLDER.sub("", text)):
            raise InputError(f"{quoted(stray[0])} is not a placeholder such as {{J}} or {{J:2}}.")
        return _PLACEHOLDER.sub(value, text)


@dataclass(frozen=True)
class Lesson:
    title: str
    steps: tuple[LessonStep, ...]
    sources: tuple[str, ...]


def _values(scene: Scene) -> dict[str, float | str]:
    model = scene.model
    return {
        **dict(zip("XYZ", scene.XYZ.tolist(), strict=True)),
        **scene.look,
        **{name: getattr(model, name) for name in ("D", "F_L", "A_w", "c", "n", "z")},
        "L_A": scene.conditions.L_A,
        "Y_b": scene.conditions.Y_b,
        "Hc": composition(scene.look["H"]) or MISSING,
        "hex": NOTATIONS["hex"].shown(scene),
        "status": status_of(scene).text,
        "model": model.name,
    }


def builtin_lessons() -> dict[Path, str]:
    """Titles by path. They are found without parsing, which would slow the window's start."""
    paths = sorted(asset("lessons").glob("*.toml"))
    texts = (path.read_text(encoding="utf-8") for path in paths)
    return {p: re.findall(r'title = "(.*)"', text)[0] for p, text in zip(paths, texts, strict=True)}


def is_lesson(data: bytes) -> bool:
    head = data[:_MAX_BYTES].replace(b"\0", b"")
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
    _check(document, {"format": str, "title": str, "sources": list, "step": list}, "title", "step")
    steps, stage = [], Stage(Scene(), View())
    for number, table in enumerate(document["step"], 1):
        try:
            steps.append(_step(table, stage))
        except InputError as error:
            title = table.get("title") if isinstance(table, dict) else None
            named = f" ({quoted(title)})" if isinstance(title, str) else ""
            raise InputError(f"Step {number}{named}: {error}") from None
        stage = steps[-1].after
    return Lesson(document["title"], tuple(steps), tuple(map(str, document.get("sources", ()))))


def _parsed(text: str) -> dict[str, Any]:
    files.check_nesting(text)
    too_deep = InputError(files.TOO_DEEP)
    if re.search(
        rf"""(?:\.\s*+(?:[\w-]++|"[^"\n]*+"|'[^'\n]*+')[ \t]*+){{{files.MAX_DEPTH}}}""", text
    ):
        raise too_deep
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise too_deep from None
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"line (\d+)", str(error))
        above = text.split("\n")[: int(line[1]) if line else None]
        number = sum(each.strip().startswith("[[step]]") for each in above)
        place = f"Step {number}" if number else "The lesson's heading"
        raise InputError(f"{place} is not valid TOML: {error}.") from None
    except ValueError:
        raise InputError(files.TOO_MANY_DIGITS) from None


def _check(table: Any, types: dict[str, Any], *required: str) -> None:
    if not isinstance(table, dict):
        raise InputError("Expected a table of names and values.")
    for key, value in table.items():
        if key not in types:
            raise InputError(f"{quoted(key)} is not known here. Use: {', '.join(types)}.")
        if not isinstance(value, types[key]):
            raise InputError(f"{key} must be {_TYPE_WORDS[types[key]]}.")
    if missing := [key for key in required if not table.get(key)]:
        raise InputError(f"{missing[0]} is missing.")


def _step(table: Any, stage: Stage) -> LessonStep:
    _check(table, _STEP, "title", "explain")
    _check(table.get("then", {}), _SETTINGS)
    if table.get("point_at", "color") not in CONTROLS:
        raise InputError(f"point_at must be one of: {', '.join(CONTROLS)}.")
    before = _staged(stage, table)
    step = LessonStep(
        table["title"],
        table.get("point_at", ""),
        table.get("predict", "").strip(),
        table["explain"].strip(),
        tuple(_patch(each, before.scene) for each in table.get("patches", [])),
        before,
        _staged(before, table.get("then", {})),
    )
    step.filled(step.predict + step.explain, before.scene)
    return step


def _staged(stage: Stage, table: dict[str, Any]) -> Stage:
    scene = stage.scene
    if "preset" in table:
        scene = replace(scene, conditions=ViewingConditions.preset(table["preset"]))
    scene = replace(
        scene,
        conditions=conditions.from_json(_auto_D(table.get("conditions", {})), scene.conditions),
        model_id=table.get("model", scene.model_id).lower(),
        gamut=gamut_named(table.get("gamut", scene.gamut.id)),
    )
    if "color" in table:
        scene = replace(scene, color=read_color(table["color"], scene.model).color)
    if "hold" in table:
        if table["hold"] not in ("stimulus", "appearance"):
            raise InputError('hold must be "stimulus" or "appearance".')
        scene = scene.holding(table["hold"] == "appearance")
    if "samples" in table:
        if table["samples"] not in BUILT_IN:
            raise InputError(f"samples must be one of: {', '.join(BUILT_IN)}.")
        scene = replace(scene, samples=BUILT_IN[table["samples"]].make(table["samples"]))
    if "pin" in table:
        scene = scene.pinning() if table["pin"] else replace(scene, reference=None)
    return Stage(scene, stage.view.updated(table.get("view", {})))


def _auto_D(stated: dict[str, Any]) -> dict[str, Any]:
    """TOML has no null."""
    return stated | {"D": None} if stated.get("D") == "auto" else stated


def _patch(table: Any, scene: Scene) -> Patch:
    _check(table, {"color": str, "on": str, "label": str}, "color", "on")
    shown = []
    for text in (table["color"], table["on"]):
        XYZ = replace(scene, color=read_color(text, scene.model).color).XYZ
        if not SRGB.contains(XYZ):
            raise InputError(f"The patch {quoted(text)} is outside sRGB, so it cannot be shown.")
        shown.append(as_triple(XYZ))
    return Patch(shown[0], shown[1], table.get("label", ""))
