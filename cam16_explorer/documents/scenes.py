"""Saved scenes. docs/files.md describes the format."""

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Any

from cam16_explorer import files
from cam16_explorer.appearance.correlates import Route, route_text
from cam16_explorer.appearance.models import ROUTES
from cam16_explorer.colorimetry.palette import Palette
from cam16_explorer.colorimetry.samples import NO_SAMPLES
from cam16_explorer.colorimetry.standard_gamuts import gamut_named
from cam16_explorer.colorimetry.surfaces import Reflectance
from cam16_explorer.errors import InputError
from cam16_explorer.progress import Report, report_nothing
from cam16_explorer.scene import STIMULUS, Color, Reference, Scene, kind_word
from cam16_explorer.text import conditions
from cam16_explorer.text.numbers import quoted
from cam16_explorer.writers.json_lines import field_lines

from .fields import field, is_surface, numbers, optional_white, triple, wavelengths_in
from .scene_gamuts import gamut_to_json, gamuts_from_json
from .scene_palette import palette_from_json, palette_to_json
from .scene_samples import samples_from_json, samples_text

FORMAT = "cam16-explorer-scene"
# Versions 2 to 4 only lack some fields, which docs/files.md lists.
VERSION = 5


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
        "exposure": scene.exposure,
        "floats": scene.float_curve,
        "palette": palette_to_json(scene.palette),
        "gamuts": [gamut_to_json(gamut) for gamut in scene.own_gamuts],
        "pairs_by_order": scene.pairs_by_order,
    }
    yield "{\n"
    yield field_lines(fields)
    yield '  "second": '
    yield from samples_text(scene.second, report)
    yield ',\n  "samples": '
    yield from samples_text(scene.samples, report)
    yield "\n}\n"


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
    pinned = field(document, "reference", dict, optional=True)
    if pinned is not None:
        color = {"space": "XYZ", "values": numbers(pinned, "XYZ", 3)}
        pinned = pinned | {"as": "light", "color": color}
    return document | {"as": "light", "reference": pinned}


def _scene(document: dict[str, Any]) -> Scene:
    route = _symbols(document, "route", ROUTES)
    pinned = field(document, "reference", dict, optional=True)
    samples = field(document, "samples", dict, optional=True)
    second = field(document, "second", dict, optional=True)
    palette = field(document, "palette", dict, optional=True)
    own_gamuts = gamuts_from_json(field(document, "gamuts", list, optional=True) or [])
    return Scene(
        color=_color(field(document, "color", dict), {"XYZ": STIMULUS} | ROUTES),
        conditions=conditions.from_json(field(document, "conditions", dict)),
        model_id=field(document, "model", str).lower(),
        gamut=gamut_named(field(document, "gamut", str), own_gamuts),
        own_gamuts=own_gamuts,
        route=route,
        reference=None if pinned is None else _reference(pinned),
        samples=NO_SAMPLES if samples is None else samples_from_json(samples),
        second=NO_SAMPLES if second is None else samples_from_json(second),
        pairs_by_order=bool(field(document, "pairs_by_order", bool, optional=True)),
        picture=field(document, "picture", str, optional=True),
        exposure=_exposure(document),
        float_curve=_float_curve(document),
        is_surface=is_surface(document),
        palette=Palette() if palette is None else palette_from_json(palette),
    )


def _exposure(document: dict[str, Any]) -> float:
    stops = document.get("exposure", 0)
    if type(stops) not in (int, float):
        raise InputError('"exposure" must be a number.')
    if stops == 0:
        return 0.0
    from cam16_explorer.colorimetry.picture import checked_exposure  # Most scenes do without it.

    return checked_exposure(stops)


def _float_curve(document: dict[str, Any]) -> str | None:
    key: str | None = field(document, "floats", str, optional=True)
    if key is None:
        return None
    from cam16_explorer.colorimetry.encodings import FLOAT_CURVES  # Likewise.

    if key not in FLOAT_CURVES:
        raise InputError(f'"floats" must be null, or one of {", ".join(FLOAT_CURVES)}.')
    return key


def _color(table: dict[str, Any], spaces: dict[str, Route]) -> Color:
    spectrum = field(table, "spectrum", dict, optional=True)
    return Color(
        space=_symbols(table, "space", spaces),
        values=triple(table, "values"),
        measured_under=optional_white(table, "measured_under"),
        spectrum=None if spectrum is None else _reflectance(spectrum),
    )


def _reflectance(table: dict[str, Any]) -> Reflectance:
    wavelengths = wavelengths_in(table)
    if not len(wavelengths):
        raise InputError("The color's spectrum has no wavelengths.")
    values = numbers(table, "reflectance", len(wavelengths))
    return Reflectance(field(table, "name", str), tuple(wavelengths.tolist()), tuple(values))


def _symbols(table: dict[str, Any], key: str, known: dict[str, Route]) -> Route:
    """The three symbols that a text such as "JCh" stands for."""
    text = field(table, key, str)
    if text not in known:
        raise InputError(f"{quoted(text)} is not a known triple.")
    return known[text]


def _reference(table: dict[str, Any]) -> Reference:
    return Reference(
        color=_color(field(table, "color", dict), {"XYZ": STIMULUS}),
        conditions=conditions.from_json(field(table, "conditions", dict)),
        is_surface=is_surface(table),
    )
