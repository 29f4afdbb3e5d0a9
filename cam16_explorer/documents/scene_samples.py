"""The samples in a saved scene."""

import base64
import json
from collections.abc import Iterator
from typing import Any

import numpy as np

from cam16_explorer import files
from cam16_explorer.appearance.by_row import require_in_every_model
from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.original import FORMATS, LARGEST, Original
from cam16_explorer.colorimetry.row_conditions import Indexes, RowConditions, numbered
from cam16_explorer.colorimetry.sample_data import NOT_FROM_THE_FILE, SampleData
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.errors import InputError
from cam16_explorer.progress import Report
from cam16_explorer.text import conditions
from cam16_explorer.text.bulk_numbers import exact_rows

from .fields import field, index, numbers, optional_white, wavelengths_in

_NUMBERS_AT_ONCE = 20_000  # About a millisecond's work, so that the window's thread gets its turn.


def samples_text(samples: Samples, report: Report) -> Iterator[str]:
    """A JSON object in pieces, with one sample to a line; or null if there is none."""
    if not samples:
        yield "null"
        return
    data = samples.data
    fields = {"title": samples.title, "wavelengths": samples.wavelengths.tolist()}
    if data.exact_under is not None:
        fields["measured_under"] = conditions.white_to_json(data.exact_under)
    if data.read_under is not None:
        fields["read_under"] = conditions.white_to_json(data.read_under)
    if data.original is not None:
        fields["original"] = _original_to_json(data.original)
    members = ", ".join(f'"{key}": {json.dumps(value)}' for key, value in fields.items())
    yield f'{{{members}, "colors": ['
    rows_at_once = max(1, _NUMBERS_AT_ONCE // (6 + len(samples.wavelengths)))
    separator = "\n"
    for start in range(0, len(samples), rows_at_once):
        report(start / len(samples))
        part = samples.only(slice(start, start + rows_at_once))
        lines = [
            f'    {{"name": {json.dumps(name)}, {values}}}'
            for name, values in zip(part.names, _values_text(part), strict=True)
        ]
        yield separator + ",\n".join(lines)
        separator = ",\n"
    yield "\n  ]}"


def _values_text(data: SampleData) -> list[str]:
    """For each row, the fields that follow its name."""
    texts = [f'"XYZ": [{XYZ}]' for XYZ in exact_rows(data.XYZ, ", ")]
    if data.daylight is not None:
        for row, XYZ in enumerate(exact_rows(data.daylight, ", ")):
            texts[row] += f', "daylight": [{XYZ}]'
    if data.spectra is not None:
        key = "power" if data.emits else "reflectance"
        spectra = exact_rows(data.spectra, ", ")
        for row in np.flatnonzero(np.isnan(data.XYZ[:, 0])).tolist():
            texts[row] = f'"{key}": [{spectra[row]}]'
    if data.alpha is not None:
        for row in np.flatnonzero(data.alpha < 1).tolist():
            texts[row] += f', "alpha": {data.alpha[row]}'
    if data.entries is not None:
        for row in np.flatnonzero(data.entries != NOT_FROM_THE_FILE).tolist():
            texts[row] += f', "entry": {data.entries[row]}'
    if data.conditions is not None:
        for stated, rows in data.conditions.groups():
            if not stated:
                continue
            if "white" in stated:
                stated["white"] = conditions.white_to_json(white_from(stated["white"]))
            for row in rows.tolist():
                texts[row] += f', "conditions": {json.dumps(stated)}'
    return texts


def _original_to_json(original: Original) -> dict[str, Any]:
    aliases = [{"entry": entry, "of": target} for entry, target in original.aliases.items()]
    content = base64.b64encode(original.content).decode()
    return {"format": original.format, "aliases": aliases, "base64": content}


def samples_from_json(table: dict[str, Any]) -> Samples:
    colors = field(table, "colors", list)
    wavelengths = wavelengths_in(table)
    if len(colors) * len(wavelengths) > files.MAX_BYTES // 4:
        raise InputError("It has more spectral values than a file may hold.")
    names = [field(color, "name", str) for color in colors]
    emits = any("power" in color for color in colors)
    spectrum_key = "power" if emits else "reflectance"
    XYZ = np.full((len(colors), 3), np.nan)
    spectra = np.zeros((len(colors), len(wavelengths))) if len(wavelengths) else None
    daylight = XYZ.copy() if any("daylight" in color for color in colors) else None
    for row, color in enumerate(colors):
        if spectra is not None and spectrum_key in color:
            spectra[row] = numbers(color, spectrum_key, len(wavelengths))
            continue
        XYZ[row] = numbers(color, "XYZ", 3)
        if daylight is not None:
            daylight[row] = numbers(color, "daylight" if "daylight" in color else "XYZ", 3)
    original = field(table, "original", dict, optional=True)
    data = SampleData(
        names=names,
        XYZ=XYZ,
        wavelengths=wavelengths,
        spectra=spectra,
        emits=emits,
        daylight=daylight,
        exact_under=optional_white(table, "measured_under"),
        read_under=optional_white(table, "read_under"),
        alpha=_alpha(colors),
        original=None if original is None else _original(original),
        entries=None if original is None else _entries(colors),
        conditions=_own_conditions(colors),
    )
    return Samples(field(table, "title", str), data)


def _alpha(colors: list[dict[str, Any]]) -> Array | None:
    if not any("alpha" in color for color in colors):
        return None
    alphas = [color.get("alpha", 1) for color in colors]
    if not all(type(alpha) in (int, float) and 0 <= alpha <= 1 for alpha in alphas):
        raise InputError('"alpha" must be a number from 0 to 1.')
    return np.array(alphas, dtype=float)


def _own_conditions(colors: list[dict[str, Any]]) -> RowConditions | None:
    if not any("conditions" in color for color in colors):
        return None
    texts, choice = numbered(json.dumps(color.get("conditions", {})) for color in colors)
    distinct = []
    for table in map(json.loads, texts):
        whole = conditions.from_json(table, base=DEFAULT)
        if "white" in table:
            require_in_every_model(whole)
        distinct.append(tuple((name, getattr(whole, name)) for name in table))
    return RowConditions(distinct, choice)


def _entries(colors: list[dict[str, Any]]) -> Indexes:
    entries = [
        index(color, "entry", LARGEST) if "entry" in color else NOT_FROM_THE_FILE
        for color in colors
    ]
    return np.array(entries, dtype=np.intp)


def _original(table: dict[str, Any]) -> Original:
    if field(table, "format", str) not in FORMATS:
        raise InputError(f'The original\'s "format" must be one of {", ".join(FORMATS)}.')
    text = field(table, "base64", str)
    try:
        content = base64.b64decode(text, validate=True)
    except ValueError:
        raise InputError('The original\'s "base64" is not base64.') from None
    aliases = {
        index(alias, "entry", LARGEST): index(alias, "of", LARGEST)
        for alias in field(table, "aliases", list)
    }
    return Original(table["format"], content, aliases)
