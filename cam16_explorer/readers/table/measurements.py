"""Turn a table of numbers into samples, with its white and scale."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from cam16_explorer.appearance.engine import stimulus_of
from cam16_explorer.appearance.models import ROUTES, model_for
from cam16_explorer.colorimetry.arrays import Array, channels
from cam16_explorer.colorimetry.cie import Lab_to_XYZ
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.whites import White, white_from
from cam16_explorer.readers.base import Choices, Imported, Source
from cam16_explorer.text.conditions import DAYLIGHT_COLUMNS
from cam16_explorer.text.numbers import brief

from . import calibration, scales, spaces
from .calibration import OwnWhite
from .columns import SPACES, Layout, wavelength
from .grid import Numbers, Table, read_numbers, sample_name
from .lights import read_lights
from .spectrum_kind import is_emission

_MEASURED = ("XYZ", "xyY", "Lab", "LCh")
_FOR_DISPLAYS = ("RGB", "OKLab", "OKLCh")  # whose white is D65 by definition


@dataclass(frozen=True)
class _Measurements:
    """A table's numbers. One layout is read, and the others tell its white and its scale."""

    table: Table
    source: Source
    layout: Layout
    numbers: Numbers
    values: dict[str, Array]  # by space, each of shape (rows, that space's columns)


class _Reading(NamedTuple):
    """Samples, with the columns and the scale from which they were made."""

    samples: Samples
    layout: Layout
    scale: float | None
    notes: list[str]


def read_measurements(
    table: Table, source: Source, layout: Layout, layouts: dict[str, Layout], names: int | None
) -> Imported:
    """Read the columns of `layout`. `layouts` has every space that the header offers."""
    measured = _gather(table, source, layout, layouts, names)
    own_white = _own_white(measured)
    white = white_from(own_white.spec) if own_white else source.model.conditions.adopted

    if layout.space == "spectra":
        wavelengths = _wavelengths(table, layout)
        spectra, row_names = measured.values["spectra"], measured.numbers.names
        if is_emission(table, source, wavelengths, spectra, row_names):
            return read_lights(
                table, source, wavelengths, replace(measured.numbers, values=spectra)
            )
        reading = _read_spectra(measured)
    else:
        reading = _read_triples(measured, white, white_Y=own_white.Y if own_white else None)
        if "spectra" in measured.values and measured.numbers.places:
            reading = _prefer_spectra(measured, reading, layouts["spectra"], white)

    if reading.layout.space not in (*_FOR_DISPLAYS, "spectra"):
        reading = reading._replace(samples=_with_daylight(measured, reading.samples, white))
    samples, skipped = _named_and_sound(measured, reading, white)

    notes = [columns_note(table, reading.layout), *reading.notes]
    if layout.space not in _FOR_DISPLAYS:
        notes.append(_white_note(white, own_white))
    white_spec = own_white.spec if own_white else None
    return Imported(
        kind=table.kind,
        samples=samples,
        notes=notes,
        skipped=skipped,
        white=white_spec,
        are_surfaces=samples.has_reflectances or "daylight" in measured.values,
        used=replace(as_choices(reading.layout), scale=reading.scale, white=white_spec),
    )


def _with_daylight(measured: _Measurements, samples: Samples, white: White) -> Samples:
    """The colors in daylight are estimated from the white, but this program's tables state them."""
    samples = samples.measured_under(white)
    stated = measured.values.get("daylight")
    if stated is None:
        return samples
    is_stated = np.isfinite(stated).all(axis=1, keepdims=True)
    return replace(samples, daylight=np.where(is_stated, stated, samples.plain_daylight))


def _named_and_sound(
    measured: _Measurements, reading: _Reading, white: White
) -> tuple[Samples, list[str]]:
    """The rows that have a color, with their names, and the reason for leaving out each other row."""
    numbers = measured.numbers
    sample_names = [sample_name(cell, row) for row, cell in enumerate(numbers.names, 1)]
    samples = replace(reading.samples, names=sample_names)
    has_color = np.isfinite(samples.stimuli(white)).all(axis=1)
    colorless_rows = np.flatnonzero(~has_color).tolist()
    if colorless_rows:
        samples = samples.without(colorless_rows)
    skipped = dict(numbers.skipped)
    for row in colorless_rows:
        skipped.setdefault(numbers.places[row], _why_no_color(measured.layout.space, reading.scale))
    unit = measured.table.unit
    return samples, [f"{unit} {place}: {reason}" for place, reason in sorted(skipped.items())]


def _gather(
    table: Table, source: Source, layout: Layout, layouts: dict[str, Layout], names: int | None
) -> _Measurements:
    """Read the chosen columns and those that help to interpret them, in one pass."""
    wanted = [layout]
    for space, other in layouts.items():
        if space in ("XYZ", "Lab", "RGB") and space != layout.space:
            wanted.append(other)
    if layout.space in _MEASURED and "spectra" in layouts and source.choices.space is None:
        wanted.append(layouts["spectra"])
    if layout.space == "XYZ" and set(DAYLIGHT_COLUMNS) <= set(table.header):
        wanted.append(Layout("daylight", tuple(map(table.header.index, DAYLIGHT_COLUMNS))))

    columns: list[int] = []
    for part in wanted:
        columns += part.columns
    numbers = read_numbers(table, columns, required=len(layout.columns), names=names)

    values = {}
    start = 0
    for part in wanted:
        stop = start + len(part.columns)
        values[part.space] = numbers.values[:, start:stop]
        start = stop
    if layout.space == "xyY":
        values["XYZ"] = spaces.from_xyY(values["xyY"])
    return _Measurements(table=table, source=source, layout=layout, numbers=numbers, values=values)


def _own_white(measured: _Measurements) -> OwnWhite | None:
    """The white of the measurements, from the user or from the surest evidence in the file."""
    table = measured.table
    values = measured.values
    space = measured.layout.space
    choices = measured.source.choices
    if space in _FOR_DISPLAYS:
        return None

    white = None
    if "XYZ" in values:
        white = calibration.keyword_white(table)
        if white is None and "Lab" in values:
            white = calibration.recovered_white(values["XYZ"], values["Lab"])
    if choices.white is not None:
        white = OwnWhite(choices.white, "is the one you gave", Y=white.Y if white else None)
    if white is None:
        white = calibration.stated_white(table, measured.layout.columns)

    if space in ("XYZ", "xyY"):
        return _with_white_row(measured, white)
    if white is None and table.is_cgats and space in ("Lab", "LCh"):
        return OwnWhite("D50", "is the default of CGATS")
    return white


def _with_white_row(measured: _Measurements, white: OwnWhite | None) -> OwnWhite | None:
    """Take what is still unknown, the white or only its Y, from a row that measures the white."""
    if white is not None and white.Y is not None:
        return white
    XYZ = measured.values["XYZ"]
    places = measured.numbers.places
    if "RGB" in measured.values:
        display = calibration.display_white(measured.table, XYZ, measured.values["RGB"], places)
        if display is not None:
            return display if white is None else white._replace(Y=display.Y)
    if white is None and measured.source.choices.scale is None:
        return calibration.brightest_white(measured.table, XYZ, places)
    return white


def _scale(measured: _Measurements, space: str, white_Y: float | None = None) -> float:
    """The number that stands for white, in the columns of "XYZ", "RGB" or "spectra"."""
    if measured.source.choices.scale:
        return measured.source.choices.scale
    if white_Y:
        return white_Y
    if measured.numbers.percent:
        return 100
    if space == "XYZ":
        return scales.XYZ_scale(measured.table, measured.values[space])
    if space == "RGB":
        return scales.RGB_scale(measured.table, measured.values[space])
    return scales.spectral_scale(measured.table, measured.values[space])


@np.errstate(all="ignore")
def _read_triples(measured: _Measurements, white: White, white_Y: float | None) -> _Reading:
    """Read three columns as stimuli. `white_Y` is on the scale of the file's XYZ."""
    space = measured.layout.space
    values = measured.values[space]
    scale = None
    notes = []
    if space in ("XYZ", "xyY"):
        scale = _scale(measured, "XYZ", white_Y)
        XYZ = np.ascontiguousarray(measured.values["XYZ"] * (100 / scale))
        notes.append(_XYZ_scale_note(scale))
    elif space == "RGB":
        scale = _scale(measured, "RGB")
        label = measured.table.header[measured.layout.columns[0]]
        XYZ, space_name = spaces.from_RGB(values / scale, label)
        notes += [_scale_note(scale), f"RGB is taken as {space_name}."]
    elif space in ("OKLab", "OKLCh"):
        XYZ = spaces.from_OKLab(spaces.as_Lab(values, is_polar=space == "OKLCh"))
    elif space in ("Lab", "LCh"):
        if 0 < spaces.largest_lightness(values) <= 1 and measured.source.choices.space is None:
            raise measured.table.question(f"L is at most 1. Is this {space} or OK{space}?", "space")
        XYZ = Lab_to_XYZ(spaces.as_Lab(values, is_polar=space == "LCh"), white.XYZ)
    else:
        model = measured.source.model
        model = model_for(replace(model.conditions, white=white.spec), model.id)
        notes.append(f"The stimuli are those that look so in {model.name}, as now viewed.")
        route = ROUTES[space]
        model.require(route)
        XYZ = stimulus_of(model, dict(zip(route, channels(values), strict=True)))
    samples = Samples(title=measured.source.title, names=measured.numbers.names, XYZ=XYZ)
    return _Reading(samples, measured.layout, scale=scale, notes=notes)


@np.errstate(all="ignore")
def _read_spectra(measured: _Measurements) -> _Reading:
    scale = _scale(measured, "spectra")
    samples = _spectral_samples(measured, measured.layout, measured.values["spectra"] / scale)
    return _Reading(samples, measured.layout, scale=scale, notes=[_scale_note(scale)])


def _wavelengths(table: Table, layout: Layout) -> Array:
    return np.array([wavelength(table.header[column]) for column in layout.columns])


def _spectral_samples(measured: _Measurements, layout: Layout, spectra: Array) -> Samples:
    return Samples(
        title=measured.source.title,
        names=measured.numbers.names,
        XYZ=np.full((len(spectra), 3), np.nan),
        wavelengths=_wavelengths(measured.table, layout),
        spectra=spectra,
    )


def _prefer_spectra(
    measured: _Measurements, triples: _Reading, spectra: Layout, white: White
) -> _Reading:
    """Spectra can be lit anew, so they are preferred where they give the file's own values."""
    XYZ = triples.samples.XYZ
    has_color = np.isfinite(XYZ.sum(axis=1))
    for scale in (1, 100):
        reflectance = np.where(has_color[:, None], measured.values["spectra"] / scale, np.nan)
        samples = _spectral_samples(measured, spectra, reflectance)
        differences = np.abs(samples.stimuli(white) - XYZ)
        if (differences[has_color] < 0.1).all():
            columns = _listed(measured.table, measured.layout)
            agreement = f"The spectra agree within 0.1 in XYZ with the file's columns {columns}."
            return _Reading(samples, spectra, scale=scale, notes=[_scale_note(scale), agreement])
    disagreement = "The file's spectra do not give these values, and are not used."
    return triples._replace(notes=[*triples.notes, disagreement])


def as_choices(layout: Layout) -> Choices:
    """The choices that ask for this layout. Spectra are always found by their wavelengths."""
    if layout.space == "spectra":
        return Choices(space=layout.space)
    return Choices(space=layout.space, columns=tuple(str(column + 1) for column in layout.columns))


def _listed(table: Table, layout: Layout) -> str:
    labels = [table.label(column) for column in layout.columns]
    if layout.space == "spectra":
        return f"{labels[0]} to {labels[-1]}"
    return ", ".join(labels)


def columns_note(table: Table, layout: Layout) -> str:
    return f"Columns: {_listed(table, layout)}, read as {SPACES[layout.space]}."


def _scale_note(scale: float) -> str:
    if scale == 100:
        return "Scale: from 0 to 100 (percent)."
    return f"Scale: from 0 to {brief(scale)}."


def _XYZ_scale_note(scale: float) -> str:
    if scale == 100:
        return "Scale: the white has Y = 100."
    return f"Scale: the white has Y = {brief(scale, 6)}, so the values are scaled to make it 100."


def _white_note(white: White, own_white: OwnWhite | None) -> str:
    observer = f"({white.observer}° observer)"
    if own_white is None:
        return f"The file states no white, so the adopted white is used: {white.label} {observer}."
    if white.illuminant:
        return f"The white, {white.illuminant} {observer}, {own_white.origin}."
    return f"The white, {white.label}, {own_white.origin}."


def _why_no_color(space: str, scale: float | None) -> str:
    reasons = {
        "RGB": f"RGB must be from 0 to {scale}.",
        "xyY": "y must be above 0.",
        "Lab": "L* cannot be negative.",
        "LCh": "L* and C cannot be negative.",
        "XYZ": "its numbers are too large.",
        "spectra": "its numbers are too large.",
    }
    return reasons.get(space.removeprefix("OK"), "this appearance is outside the model.")
