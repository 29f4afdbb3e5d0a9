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
from cam16_explorer.colorimetry.arrays import Array, Triple, as_triple
from cam16_explorer.colorimetry.rgb import gamut_named
from cam16_explorer.colorimetry.samples import NO_SAMPLES, Indexes, SampleData, Samples
from cam16_explorer.colorimetry.surfaces import Reflectance
from cam16_explorer.errors import InputError
from cam16_explorer.progress import Report, report_nothing
from cam16_explorer.scene import STIMULUS, Color, Reference, Scene, kind_word
from cam16_explorer.text import conditions
from cam16_explorer.text.bulk_numbers import exact_rows
from cam16_explorer.text.numbers import quoted

FORMAT = "cam16-explorer-scene"
VERSION = 2
_NUMBERS_AT_ONCE = 20_000  # About a millisecond's work, so that the window's thread gets its turn.


def is_scene(data: bytes) -> bool:
    """Whether a file claims to be a scene, even if it is damaged further on."""
    if b"\0" in data[:8]:
        data = data.replace(b"\0", b"")  # Without its zeros, UTF-16 reads as ASCII.
    return bool(re.search(rb'"format"\s*:\s*"' + FORMAT.encode(), data))


def scene_text(scene: Scene, report: Report = report_nothing) -> Iterator[str]:
    """The scene as JSON, in pieces, with one field to a line and one sample to a line."""
    reference = None
    if scene.reference is not None:
        reference = {
            "as": kind_word(scene.reference.is_surface),
            "color": _color_to_json(scene.reference.color),
            "conditions": conditions.to_json(scene.reference.conditions),
        }
    fields = {
        "format": FORMAT,
        "version": VERSION,
        "model": scene.model_id,
        "conditions": conditions.to_json(scene.conditions),
        "as": scene.stimulus_kind,
        "color": _color_to_json(scene.color),
        "route": route_text(scene.route),
        "gamut": scene.gamut.id,
        "reference": reference,
        "picture": scene.picture,
    }
    yield "{\n"
    for key, value in fields.items():
        yield f'  "{key}": {json.dumps(value)},\n'
    if scene.samples:
        yield from _samples_text(scene.samples, report)
    else:
        yield '  "samples": null\n'
    yield "}\n"


def _color_to_json(color: Color) -> dict[str, Any]:
    stated: dict[str, Any] = {"space": route_text(color.space), "values": color.values}
    if color.measured_under is not None:
        stated["measured_under"] = conditions.white_to_json(color.measured_under)
    if color.spectrum is not None:
        stated["spectrum"] = {
            "name": color.spectrum.name,
            "wavelengths": color.spectrum.wavelengths,
            "reflectance": color.spectrum.values,
        }
    return stated


def _samples_text(samples: Samples, report: Report) -> Iterator[str]:
    fields = {"title": samples.title, "wavelengths": samples.wavelengths.tolist()}
    if samples.data.exact_under is not None:
        fields["measured_under"] = conditions.white_to_json(samples.data.exact_under)
    members = ", ".join(f'"{key}": {json.dumps(value)}' for key, value in fields.items())
    yield f'  "samples": {{{members}, "colors": ['
    names = samples.names
    ids = samples.ids
    rows_at_once = max(1, _NUMBERS_AT_ONCE // (6 + len(samples.wavelengths)))
    separator = "\n"
    for start in range(0, len(names), rows_at_once):
        report(start / len(names))
        part = slice(start, start + rows_at_once)
        lines = [
            f'    {{"name": {json.dumps(name)}, {values}}}'
            for name, values in zip(names[part], _values_text(samples, ids[part]), strict=True)
        ]
        yield separator + ",\n".join(lines)
        separator = ",\n"
    yield "\n  ]}\n"


def _values_text(samples: Samples, ids: Indexes) -> list[str]:
    """For the rows that have these rising ids, the fields that give their colors."""
    data = samples.data
    read = ids[ids < len(data)]
    texts = [f'"XYZ": [{XYZ}]' for XYZ in exact_rows(data.XYZ[read], ", ")]
    if data.daylight is not None:
        for row, XYZ in enumerate(exact_rows(data.daylight[read], ", ")):
            texts[row] += f', "daylight": [{XYZ}]'
    if data.spectra is not None:
        key = "power" if data.emits else "reflectance"
        spectra = exact_rows(data.spectra[read], ", ")
        for row in np.flatnonzero(np.isnan(data.XYZ[read, 0])).tolist():
            texts[row] = f'"{key}": [{spectra[row]}]'
    added = samples.added_XYZ[ids[len(read) :] - len(data)]
    return texts + [f'"XYZ": [{XYZ}]' for XYZ in exact_rows(added, ", ")]


def save_scene(scene: Scene, path: Path, report: Report = report_nothing) -> None:
    def within_limit() -> Iterator[str]:
        size = 0
        for piece in scene_text(scene, report):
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
        return _scene(_from_version_1(document) if version == 1 else document)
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


def _from_version_1(document: dict[str, Any]) -> dict[str, Any]:
    """Version 1 knew only lights, and its reference was bare XYZ."""
    pinned = _field(document, "reference", dict, optional=True)
    if pinned is not None:
        color = {"space": "XYZ", "values": _numbers(pinned, "XYZ", 3)}
        pinned = pinned | {"as": "light", "color": color}
    return document | {"as": "light", "reference": pinned}


def _scene(document: dict[str, Any]) -> Scene:
    route = _symbols(document, "route", ROUTES)
    pinned = _field(document, "reference", dict, optional=True)
    samples = _field(document, "samples", dict, optional=True)
    return Scene(
        color=_color(_field(document, "color", dict), {"XYZ": STIMULUS} | ROUTES),
        conditions=conditions.from_json(_field(document, "conditions", dict)),
        model_id=_field(document, "model", str).lower(),
        gamut=gamut_named(_field(document, "gamut", str)),
        route=route,
        reference=None if pinned is None else _reference(pinned),
        samples=NO_SAMPLES if samples is None else _samples(samples),
        picture=_field(document, "picture", str, optional=True),
        is_surface=_is_surface(document),
    )


def _is_surface(table: dict[str, Any]) -> bool:
    kind = _field(table, "as", str)
    if kind not in ("light", "surface"):
        raise InputError('"as" must be "light" or "surface".')
    return bool(kind == "surface")


def _color(table: dict[str, Any], spaces: dict[str, Route]) -> Color:
    white = table.get("measured_under")
    spectrum = _field(table, "spectrum", dict, optional=True)
    return Color(
        space=_symbols(table, "space", spaces),
        values=_triple(table, "values"),
        measured_under=None if white is None else conditions.white_from_json(white),
        spectrum=None if spectrum is None else _reflectance(spectrum),
    )


def _reflectance(table: dict[str, Any]) -> Reflectance:
    wavelengths = _wavelengths(table)
    if not len(wavelengths):
        raise InputError("The color's spectrum has no wavelengths.")
    values = _numbers(table, "reflectance", len(wavelengths))
    return Reflectance(_field(table, "name", str), tuple(wavelengths.tolist()), tuple(values))


def _wavelengths(table: dict[str, Any]) -> Array:
    wavelengths = np.array(_numbers(table, "wavelengths"), dtype=float)
    if (np.diff(wavelengths) <= 0).any():
        raise InputError("The wavelengths must rise.")
    return wavelengths


def _symbols(table: dict[str, Any], key: str, known: dict[str, Route]) -> Route:
    """The three symbols that a text such as "JCh" stands for."""
    text = _field(table, key, str)
    if text not in known:
        raise InputError(f"{quoted(text)} is not a known triple.")
    return known[text]


def _reference(table: dict[str, Any]) -> Reference:
    return Reference(
        color=_color(_field(table, "color", dict), {"XYZ": STIMULUS}),
        conditions=conditions.from_json(_field(table, "conditions", dict)),
        is_surface=_is_surface(table),
    )


def _samples(table: dict[str, Any]) -> Samples:
    colors = _field(table, "colors", list)
    wavelengths = _wavelengths(table)
    if len(colors) * len(wavelengths) > files.MAX_BYTES // 4:
        raise InputError("It has more spectral values than a file may hold.")
    names = [_field(color, "name", str) for color in colors]
    emits = any("power" in color for color in colors)
    spectrum_key = "power" if emits else "reflectance"
    XYZ = np.full((len(colors), 3), np.nan)
    spectra = np.zeros((len(colors), len(wavelengths))) if len(wavelengths) else None
    daylight = XYZ.copy() if any("daylight" in color for color in colors) else None
    for row, color in enumerate(colors):
        if spectra is not None and spectrum_key in color:
            spectra[row] = _numbers(color, spectrum_key, len(wavelengths))
            continue
        XYZ[row] = _numbers(color, "XYZ", 3)
        if daylight is not None:
            daylight[row] = _numbers(color, "daylight" if "daylight" in color else "XYZ", 3)
    white = table.get("measured_under")
    exact_under = None if white is None else conditions.white_from_json(white)
    data = SampleData(names, XYZ, wavelengths, spectra, emits, daylight, exact_under)
    return Samples(_field(table, "title", str), data)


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
