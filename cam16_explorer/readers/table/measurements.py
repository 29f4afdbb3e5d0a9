"""Turn a table of numbers into samples, with its white and scale."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from cam16_explorer.appearance.by_row import Groups, groups_of, stimulus_by_row, whites_by_row
from cam16_explorer.appearance.conditions import CONDITION_NAMES
from cam16_explorer.appearance.models import ROUTES, model_with
from cam16_explorer.colorimetry.arrays import Array, channels
from cam16_explorer.colorimetry.cie import Lab_to_XYZ
from cam16_explorer.colorimetry.row_conditions import RowConditions
from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.whites import White, white_from
from cam16_explorer.readers.account import Origin
from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.text.conditions import DAYLIGHT_COLUMNS
from cam16_explorer.text.numbers import brief, quoted

from . import scales, spaces
from .bands import wavelength
from .choosing import as_choices
from .columns import Layout
from .grid import Table, sample_names
from .labels import full_value_in, names_RGB_space, says_linear, words_of
from .lights import read_lights
from .numbers import TOO_LARGE, Numbers, account_for_rows, read_numbers
from .own_white import note_white, own_white
from .scales import Scale
from .spectrum_kind import is_emission
from .stated_white import OwnWhite
from .viewing import Viewing

_MEASURED = ("XYZ", "xyY", "Lab", "LCh")
_FOR_DISPLAYS = ("RGB", "HSL", "HSV", "OKLab", "OKLCh")  # whose white is D65 by definition


@dataclass(frozen=True)
class _Measurements:
    """A table's numbers. One layout is read, and the others tell its white and its scale."""

    table: Table
    source: Source
    layout: Layout
    numbers: Numbers
    values: dict[str, Array]  # by space, each of shape (rows, that space's columns)
    viewing: Viewing

    @property
    def own_conditions(self) -> RowConditions | None:
        return self.viewing.of_rows_at(self.numbers.places)

    def groups(self, white: White) -> Groups:
        """The model under each row's conditions, as far as the file states them."""
        model, shared = self.source.model, self.viewing.shared
        stated = {name: shared[name] for name in CONDITION_NAMES if name in shared}
        stated["white"] = white.spec
        return groups_of(model_with(model, **stated), self.own_conditions)

    @property
    def label(self) -> str:
        """The header of the first column that is read."""
        return self.table.header[self.layout.columns[0]]


class _Reading(NamedTuple):
    """Colors, with the columns and the scale from which they were made."""

    data: SampleData
    layout: Layout
    scale: Scale | None


def read_measurements(
    table: Table,
    source: Source,
    layout: Layout,
    layouts: dict[str, Layout],
    names: int | None,
    viewing: Viewing,
) -> tuple[Imported, Layout]:
    """Read the columns of `layout`, or spectra that agree with them, and return which it was.

    `layouts` has every space that the header offers.
    """
    measured = _gather(table, source, layout, layouts, names, viewing)
    numbers = measured.numbers
    if layout.space == "spectra":
        wavelengths = _wavelengths(table, layout)
        spectra = measured.values["spectra"]
        if is_emission(table, source, wavelengths, spectra, numbers.names):
            numbers = replace(numbers, values=spectra)
            return read_lights(table, source, wavelengths, numbers, measured.own_conditions), layout

    own = None
    has_one_white = layout.space not in _FOR_DISPLAYS and not viewing.has_own_whites
    if has_one_white:
        own = own_white(table, source, layout, measured.values, numbers.places)
    white = white_from(own.spec) if own else source.model.conditions.adopted
    if layout.space == "spectra":
        reading = _read_spectra(measured)
    else:
        reading = _read_triples(measured, white, own)
        if "spectra" in measured.values and numbers.places and not viewing.has_own_whites:
            reading = _prefer_spectra(measured, reading, layouts["spectra"], white)

    data = _sound_rows(measured, reading, white)
    if reading.scale is not None:
        source.account.note(reading.scale.origin, _scale_note(reading.layout.space, reading.scale))
    if has_one_white:
        note_white(table, source, reading.layout.space, own)
    samples = Samples(source.title, data)
    white_spec = own.spec if own else None
    scale = reading.scale.full if reading.scale else None
    imported = Imported(
        kind=table.kind,
        samples=samples,
        account=source.account,
        white=white_spec,
        white_origin=own.origin if own else Origin.FILE,
        are_surfaces=samples.has_reflectances or "daylight" in measured.values,
        is_of_display=table.keywords.get("DEVICE_CLASS") == "DISPLAY"
        or bool(own and own.is_of_display),
        used=replace(as_choices(reading.layout), scale=scale, white=white_spec),
    )
    return imported, reading.layout


@np.errstate(all="ignore")
def _sound_rows(measured: _Measurements, reading: _Reading, white: White) -> SampleData:
    """The rows that have a color, with their names. Each other one is skipped with its reason."""
    names = sample_names(measured.numbers.names)
    data = replace(reading.data, names=names, conditions=measured.own_conditions)
    if reading.layout.space not in (*_FOR_DISPLAYS, "spectra"):
        data = _with_daylight(measured, data, white)
    has_color = np.isfinite(data.stimuli(white)).all(axis=1)
    if data.daylight is not None:
        has_color &= np.isfinite(data.daylight).all(axis=1)
    reason = _why_no_color(measured.layout.space, reading.scale)
    colorless = np.flatnonzero(~has_color)
    account_for_rows(measured.table, measured.numbers, colorless, reason, measured.source.account)
    return data.only(np.flatnonzero(has_color)) if len(colorless) else data


def _with_daylight(measured: _Measurements, data: SampleData, white: White) -> SampleData:
    """The colors in daylight are estimated from the white, but this program's tables state them."""
    data = data.measured_under(white)
    stated = measured.values.get("daylight")
    if stated is None or measured.viewing.has_own_whites:
        return data
    is_stated = np.isfinite(stated).all(axis=1, keepdims=True)
    daylight = np.where(is_stated, stated, data.plain_daylight)
    return replace(data, daylight=daylight, exact_under=white)


def _gather(
    table: Table,
    source: Source,
    layout: Layout,
    layouts: dict[str, Layout],
    names: int | None,
    viewing: Viewing,
) -> _Measurements:
    """Read the chosen columns and those that help to interpret them, in one pass."""
    wanted = [layout]
    for space, other in layouts.items():
        if (
            space in ("XYZ", "Lab", "RGB")
            and space != layout.space
            and other.columns != layout.columns
        ):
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
    return _Measurements(table, source, layout, numbers, values, viewing)


def _scale(measured: _Measurements, space: str, white: OwnWhite | None = None) -> Scale:
    """The number that stands for white, in the columns of "XYZ", "RGB" or "spectra"."""
    if measured.source.choices.scale:
        return Scale(measured.source.choices.scale, Origin.USER)
    if white is not None and white.Y:
        return Scale(white.Y, Origin.WARNING if white.origin is Origin.WARNING else Origin.FILE)
    if space == "XYZ" and measured.viewing.has_whites_with_a_scale:
        return Scale(100, Origin.FILE)
    labels = [measured.table.header[column] for column in measured.layout.columns[:3]]
    stated = 100 if measured.numbers.percent else max(full_value_in(label) or 0 for label in labels)
    if stated:
        return Scale(stated, Origin.FILE)
    if space == "XYZ":
        return scales.XYZ_scale(measured.table, measured.values[space])
    if space == "RGB":
        return scales.RGB_scale(measured.table, measured.values[space])
    return scales.spectral_scale(measured.table, measured.values[space])


@np.errstate(all="ignore")
def _read_triples(measured: _Measurements, white: White, own: OwnWhite | None) -> _Reading:
    """Read three columns as stimuli."""
    space = measured.layout.space
    values = measured.values[space]
    scale = None
    if space in ("XYZ", "xyY"):
        scale = _scale(measured, "XYZ", own)
        XYZ = np.ascontiguousarray(measured.values["XYZ"] * (100 / scale.full))
    elif space == "RGB":
        scale = _scale(measured, "RGB")
        XYZ = _from_RGB(measured, values / scale.full)
    elif space in ("HSL", "HSV"):
        tops = np.nan_to_num(values).max(axis=0, initial=0)
        full = 100 if tops[1:].max() > 1 else 1
        turn = 1 if 0 < tops[0] <= 1 and full == 1 else 360
        XYZ = spaces.from_HSL_or_HSV(values * (360 / turn, 1 / full, 1 / full), space)
        measured.source.account.warn(
            f"{space} is taken as that of sRGB, with the hue up to {turn} and the others to {full}."
        )
    elif space in ("OKLab", "OKLCh"):
        XYZ = spaces.from_OKLab(spaces.as_Lab(values, is_polar=space == "OKLCh"))
    elif space == "HunterLab":
        whites = whites_by_row(measured.groups(white), (len(values),))
        XYZ = spaces.from_Hunter(spaces.as_Lab(values, is_polar=False), whites)
    elif space in ("Lab", "LCh"):
        if 0 < spaces.largest_lightness(values) <= 1 and measured.source.choices.space is None:
            raise measured.table.question(f"L is at most 1. Is this {space} or OK{space}?", "space")
        whites = whites_by_row(measured.groups(white), (len(values),))
        XYZ = Lab_to_XYZ(spaces.as_Lab(values, is_polar=space == "LCh"), whites)
    else:
        model = measured.source.model
        is_stated = measured.viewing.shared or measured.viewing.by_row
        where = "under the file's conditions" if is_stated else "as now viewed"
        measured.source.account.warn(
            f"The stimuli are those that look so in {model.name}, {where}."
        )
        route = ROUTES[space]
        model.require(route)
        XYZ = stimulus_by_row(
            measured.groups(white), dict(zip(route, channels(values), strict=True))
        )
    return _Reading(SampleData(measured.numbers.names, XYZ), measured.layout, scale)


def _from_RGB(measured: _Measurements, RGB: Array) -> Array:
    """The space is the one in the header, or else in a title."""
    label = measured.label
    stated = measured.table.keywords.get("COLOR_SCALE", "")
    if not names_RGB_space(label) and stated:
        is_plain_RGB = re.fullmatch(r"(linear )?rgba?( \d+( bit)?)?", words_of(stated))
        is_about_other_columns = re.search("lab|xyz|cmyk|hex", words_of(stated))
        is_known = names_RGB_space(stated) or is_plain_RGB or is_about_other_columns
        if not is_known and measured.source.choices.space is None:
            raise measured.table.question(
                f"The file gives its color space as {quoted(stated)}, which is not known here. "
                "Is it to be read as plain RGB, which is sRGB?",
                "space",
            )
        if names_RGB_space(stated) or says_linear(stated):
            label = f"{label} {stated}".strip()
    XYZ, space_name = spaces.from_RGB(RGB, label)
    if names_RGB_space(label):
        measured.source.account.say(f"RGB is {space_name}.")
    else:
        measured.source.account.warn(f"RGB of no stated space is taken as {space_name}.")
    return XYZ


@np.errstate(all="ignore")
def _read_spectra(measured: _Measurements) -> _Reading:
    scale = _scale(measured, "spectra")
    reflectance = measured.values["spectra"] / scale.full
    if scale == Scale(100, Origin.FILE) and np.nan_to_num(reflectance).max(initial=0) < 0.011:
        measured.source.account.warn(
            "The file says percent, and no value is much above 1, so its colors are nearly black. "
            "If they are fractions, give the scale 1."
        )
    wavelengths = _wavelengths(measured.table, measured.layout)
    visible = np.nan_to_num(reflectance[:, (wavelengths >= 400) & (wavelengths <= 700)])
    if visible.min(initial=0) < -0.2 or visible.max(initial=0) > 3:
        measured.source.account.warn(
            f"On this scale, the reflectance runs from {brief(100 * visible.min())}% to "
            f"{brief(100 * visible.max())}%, which no surface has."
        )
    return _Reading(_spectral_data(measured, measured.layout, reflectance), measured.layout, scale)


def _wavelengths(table: Table, layout: Layout) -> Array:
    return np.array([wavelength(table.header[column]) for column in layout.columns])


def _spectral_data(measured: _Measurements, layout: Layout, spectra: Array) -> SampleData:
    wavelengths = _wavelengths(measured.table, layout)
    return SampleData.of_spectra(measured.numbers.names, wavelengths, spectra)


def _prefer_spectra(
    measured: _Measurements, triples: _Reading, spectra: Layout, white: White
) -> _Reading:
    """Spectra can be lit anew, so they are preferred where they give the file's own values."""
    XYZ = triples.data.XYZ
    account = measured.source.account
    has_color = np.isfinite(XYZ.sum(axis=1))
    for scale in (1, 100):
        reflectance = np.where(has_color[:, None], measured.values["spectra"] / scale, np.nan)
        data = _spectral_data(measured, spectra, reflectance)
        differences = np.abs(data.stimuli(white) - XYZ)
        if (differences[has_color] < 0.1).all():
            columns = listed_columns(measured.table, measured.layout)
            account.say(f"The spectra agree within 0.1 in XYZ with the columns {columns}.")
            return _Reading(data, spectra, Scale(scale, Origin.FILE))
    account.assume("The file's spectra do not give these values, and are not used.")
    return triples


def listed_columns(table: Table, layout: Layout) -> str:
    if layout.space == "spectra":
        return f"{table.label(layout.columns[0])} to {table.label(layout.columns[-1])}"
    return ", ".join(table.label(column) for column in layout.columns)


def _scale_note(space: str, scale: Scale) -> str:
    is_guess = scale.origin in (Origin.WARNING, Origin.ASSUMED)
    opening = "Scale, judged from the values:" if is_guess else "Scale:"
    if space not in ("XYZ", "xyY"):
        unit = " (percent)" if scale.full == 100 else ""
        return f"{opening} from 0 to {brief(scale.full, 6)}{unit}."
    if scale.full == 100:
        return f"{opening} the white has Y = 100."
    return f"{opening} the white has Y = {brief(scale.full, 6)}, so they are scaled to make it 100."


def _why_no_color(space: str, scale: Scale | None) -> str:
    if space == "RGB" and scale is not None:
        return f"RGB must be from 0 to {scale.full:g}."
    reasons = {
        "xyY": "y must be above 0.",
        "Lab": "L* cannot be negative.",
        "LCh": "L* and C cannot be negative.",
        "HSL": "its values are outside their range.",
        "HSV": "its values are outside their range.",
        "XYZ": TOO_LARGE,
        "spectra": TOO_LARGE,
    }
    return reasons.get(re.sub("^OK|^Hunter", "", space), "this appearance is outside the model.")
