"""Turn a table of numbers into samples, with its white and scale."""

from dataclasses import replace

import numpy as np

from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.whites import White, white_from
from cam16_explorer.readers.account import Origin
from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.collector import OUTSIDE_THE_MODEL
from cam16_explorer.text.numbers import brief

from .choosing import as_choices
from .columns import Layout
from .gathering import Measurements, Reading, gather
from .grid import Table, sample_names
from .lights import read_lights
from .numbers import TOO_LARGE, account_for_rows
from .own_white import note_white, own_white
from .reflectances import prefer_spectra, read_reflectances
from .scales import Scale
from .spectrum_kind import is_emission
from .triples import read_triples
from .viewing import Viewing

_FOR_DISPLAYS = ("RGB", "HSL", "HSV", "OKLab", "OKLCh")  # whose white is D65 by definition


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
    measured = gather(table, source, layout, layouts, names, viewing)
    numbers = measured.numbers
    if layout.space == "spectra":
        wavelengths = measured.wavelengths(layout)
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
        reading = read_reflectances(measured)
    else:
        reading = read_triples(measured, white, own)
        if "spectra" in measured.values and numbers.places and not viewing.has_own_whites:
            reading = prefer_spectra(measured, reading, layouts["spectra"], white)

    data = _rows_with_a_color(measured, reading, white)
    if reading.scale is not None:
        source.account.note(reading.scale.origin, _scale_note(reading.layout.space, reading.scale))
    if has_one_white:
        note_white(table, source, reading.layout.space, own)
    samples = Samples(source.title, data)
    white_spec = own.spec if own else None
    scale = reading.scale.full if reading.scale else None
    has_display_white = own is not None and own.is_of_display
    imported = Imported(
        kind=table.kind,
        samples=samples,
        account=source.account,
        white=white_spec,
        white_origin=own.origin if own else Origin.FILE,
        are_surfaces=samples.has_reflectances or "daylight" in measured.values,
        is_of_display=has_display_white or table.keywords.get("DEVICE_CLASS") == "DISPLAY",
        used=replace(as_choices(reading.layout), scale=scale, white=white_spec),
    )
    return imported, reading.layout


@np.errstate(all="ignore")
def _rows_with_a_color(measured: Measurements, reading: Reading, white: White) -> SampleData:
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


def _with_daylight(measured: Measurements, data: SampleData, white: White) -> SampleData:
    """The colors in daylight are estimated from the white, but this program's tables state them."""
    data = data.measured_under(white)
    stated = measured.values.get("daylight")
    if stated is None or measured.viewing.has_own_whites:
        return data
    is_stated = np.isfinite(stated).all(axis=1, keepdims=True)
    daylight = np.where(is_stated, stated, data.plain_daylight)
    return replace(data, daylight=daylight, exact_under=white)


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
    if space == "xyY":
        return "y must be above 0."
    if space in ("Lab", "OKLab", "HunterLab"):
        return "L* cannot be negative."
    if space in ("LCh", "OKLCh"):
        return "L* and C cannot be negative."
    if space in ("HSL", "HSV"):
        return "its values are outside their range."
    if space in ("XYZ", "spectra"):
        return TOO_LARGE
    return OUTSIDE_THE_MODEL
