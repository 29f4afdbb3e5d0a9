"""Saved scenes. docs/files.md describes the format."""

import json
import os
import re
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Any

import numpy as np

from cam16_explorer import files
from cam16_explorer.appearance.correlates import Route, route_text
from cam16_explorer.appearance.models import ROUTES
from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.colorimetry.rgb import gamut_named
from cam16_explorer.colorimetry.samples import NO_SAMPLES, Samples
from cam16_explorer.errors import InputError
from cam16_explorer.scene import STIMULUS, Color, Reference, Scene
from cam16_explorer.text import conditions
from cam16_explorer.text.numbers import quoted

FORMAT = "cam16-explorer-scene"
VERSION = 1


def is_scene(data: bytes) -> bool:
    """Whether a file claims to be a scene, even if it is damaged further on."""
    if b"\0" in data[:8]:
        data = data.replace(b"\0", b"")  # Without its zeros, UTF-16 reads as ASCII.
    return bool(re.search(rb'"format"\s*:\s*"' + FORMAT.encode(), data))


def scene_text(scene: Scene) -> Iterator[str]:
    """The scene as JSON, in pieces, with one field to a line and one sample to a line."""
    reference = None
    if scene.reference is not None:
        reference = {
            "XYZ": scene.reference.XYZ,
            "conditions": conditions.to_json(scene.reference.conditions),
        }
    fields = {
        "format": FORMAT,
        "version": VERSION,
        "model": scene.model_id,
        "conditions": conditions.to_json(scene.conditions),
        "color": {"space": route_text(scene.color.space), "values": scene.color.values},
        "route": route_text(scene.route),
        "gamut": scene.gamut.id,
        "reference": reference,
        "picture": scene.picture,
    }
    yield "{\n"
    for key, value in fields.items():
        yield f'  "{key}": {json.dumps(value)},\n'
    if scene.samples:
        yield from _samples_text(scene.samples)
    else:
        yield '  "samples": null\n'
    yield "}\n"


def _samples_text(samples: Samples) -> Iterator[str]:
    title = json.dumps(samples.title)
    wavelengths = json.dumps(samples.wavelengths.tolist())
    yield f'  "samples": {{"title": {title}, "wavelengths": {wavelengths}, "colors": ['
    separator = "\n"
    for row, name in enumerate(samples.names):
        spectrum = samples.spectrum(row)
        if spectrum is None:
            values = f'"XYZ": {samples.XYZ[row].tolist()}'
        else:
            values = f'"reflectance": {spectrum.tolist()}'
        yield f'{separator}    {{"name": {json.dumps(name)}, {values}}}'
        separator = ",\n"
    yield "\n  ]}\n"


def save_scene(scene: Scene, path: Path) -> None:
    def within_limit() -> Iterator[str]:
        size = 0
        for piece in scene_text(scene):
            size += len(piece)
            if size > files.MAX_BYTES:
                raise InputError("The scene would be too large to open again. Delete some samples.")
            yield piece

    files.write_text(path, within_limit())


def read_scene(data: bytes) -> Scene:
    document = files.parse_json(files.decode(data))
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError("This is not a CAM16 Explorer scene.")
    version = document.get("version")
    if type(version) is not int or version < 1:
        raise InputError("The scene is damaged: its version must be a whole number from 1.")
    if version > VERSION:
        raise InputError(
            f"The scene is in version {version} of the format, and this program reads up to "
            f"version {VERSION}. Open it with a newer CAM16 Explorer."
        )
    try:
        return _scene(document)
    except InputError as error:
        raise InputError(f"The scene is damaged. {error}") from None


def with_picture_beside(scene: Scene, path: Path) -> Scene:
    """A scene that has moved together with its picture finds it in its own folder."""
    exists = os.path.isfile  # Path's own test raises for some names that a file may hold.
    if scene.picture is None or exists(scene.picture):
        return scene
    # Windows paths split at either kind of slash, so this reads a path from any system.
    beside = path.resolve().parent / PureWindowsPath(scene.picture).name
    return replace(scene, picture=str(beside)) if exists(beside) else scene


def _scene(document: dict[str, Any]) -> Scene:
    color = _field(document, "color", dict)
    space = _symbols(color, "space", {"XYZ": STIMULUS} | ROUTES)
    route = _symbols(document, "route", ROUTES)
    pinned = _field(document, "reference", dict, optional=True)
    samples = _field(document, "samples", dict, optional=True)
    return Scene(
        color=Color(space, _triple(color, "values")),
        conditions=conditions.from_json(_field(document, "conditions", dict)),
        model_id=_field(document, "model", str).lower(),
        gamut=gamut_named(_field(document, "gamut", str)),
        route=route,
        reference=None if pinned is None else _reference(pinned),
        samples=NO_SAMPLES if samples is None else _samples(samples),
        picture=_field(document, "picture", str, optional=True),
    )


def _symbols(table: dict[str, Any], key: str, known: dict[str, Route]) -> Route:
    """The three symbols that a text such as "JCh" stands for."""
    text = _field(table, key, str)
    if text not in known:
        raise InputError(f"{quoted(text)} is not a known triple.")
    return known[text]


def _reference(table: dict[str, Any]) -> Reference:
    return Reference(_triple(table, "XYZ"), conditions.from_json(_field(table, "conditions", dict)))


def _samples(table: dict[str, Any]) -> Samples:
    colors = _field(table, "colors", list)
    wavelengths = np.array(_numbers(table, "wavelengths"), dtype=float)
    if (np.diff(wavelengths) <= 0).any():
        raise InputError("The wavelengths must rise.")
    if len(colors) * len(wavelengths) > files.MAX_BYTES // 4:
        raise InputError("It has more spectral values than a file may hold.")
    XYZ = np.full((len(colors), 3), np.nan)
    reflectance = np.zeros((len(colors), len(wavelengths))) if len(wavelengths) else None
    for row, color in enumerate(colors):
        if reflectance is not None and isinstance(color, dict) and "reflectance" in color:
            reflectance[row] = _numbers(color, "reflectance", len(wavelengths))
        else:
            XYZ[row] = _numbers(color, "XYZ", 3)
    names = [_field(color, "name", str) for color in colors]
    title = _field(table, "title", str)
    return Samples(title, names=names, XYZ=XYZ, wavelengths=wavelengths, reflectance=reflectance)


def _field(table: Any, key: str, kind: type, optional: bool = False) -> Any:
    """The value under a key, which must be of this type. An optional one may be None."""
    value = table.get(key) if isinstance(table, dict) else None
    if value is None and optional:
        return None
    if not isinstance(value, kind):
        words: dict[type, str] = {dict: "an object", list: "a list", str: "text"}
        raise InputError(f'"{key}" is missing or is not {words[kind]}.')
    return value


def _numbers(table: Any, key: str, count: int | None = None) -> list[float]:
    values: list[float] = _field(table, key, list)
    # JSON's true would pass isinstance(value, int), and a huge integer would overflow isfinite.
    are_finite = all(
        type(value) in (int, float) and abs(value) <= sys.float_info.max for value in values
    )
    if count is None:
        if not are_finite:
            raise InputError(f'"{key}" must hold only finite numbers.')
    elif not are_finite or len(values) != count:
        raise InputError(f'"{key}" must hold {count} finite numbers.')
    return values


def _triple(table: Any, key: str) -> Triple:
    return as_triple(_numbers(table, key, 3))
