"""Turn a table of numbers into samples, with its white and scale."""

import re
from dataclasses import replace

import numpy as np

from cam16_explorer.appearance.engine import stimulus_of
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array, channels, from_polar, transform
from cam16_explorer.colorimetry.cie import Lab_to_XYZ, xyY_to_XYZ
from cam16_explorer.colorimetry.oklab import oklab_to_XYZ
from cam16_explorer.colorimetry.rgb import ADOBE_RGB, DISPLAY_P3, REC2020, SRGB, decode
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.whites import White, white_from
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Choices, Imported, Source
from cam16_explorer.text.numbers import brief, quoted
from cam16_explorer.text.spreadsheets import undefused

from . import calibration
from .calibration import OwnWhite
from .columns import SPACES, Layout, wavelength
from .grid import Numbers, Table, read_numbers

_MEASURED = ("XYZ", "xyY", "Lab", "LCh")
_FOR_DISPLAYS = ("RGB", "OKLab", "OKLCh")  # whose white is D65 by definition


def as_choices(layout: Layout) -> Choices:
    numbers = tuple(str(column + 1) for column in layout.columns)
    return Choices(layout.space, None if layout.space == "spectra" else numbers)


def _listed(table: Table, layout: Layout) -> str:
    labels = [table.label(column) for column in layout.columns]
    return f"{labels[0]} to {labels[-1]}" if layout.space == "spectra" else ", ".join(labels)


def columns_note(table: Table, layout: Layout) -> str:
    return f"Columns: {_listed(table, layout)}, read as {SPACES[layout.space]}."


def _scale_note(scale: float) -> str:
    return f"Scale: from 0 to {brief(scale)}{' (percent)' * (scale == 100)}."


def sample_name(cell: str, fallback: object) -> str:
    return undefused(cell).strip() or str(fallback)


class Measurements:
    """A table of numbers: one layout is read, and the others tell its white and scale."""

    def __init__(
        self,
        table: Table,
        source: Source,
        layout: Layout,
        layouts: dict[str, Layout],
        names: int | None,
    ) -> None:
        self.table, self.source, self.layout, self.layouts = table, source, layout, layouts
        self.choices = source.choices
        self.notes: list[str] = []
        self.scale: float | None = None
        others = [each for space, each in layouts.items() if space in ("XYZ", "Lab", "RGB")]
        if layout.space in _MEASURED and "spectra" in layouts and self.choices.space is None:
            others.append(layouts["spectra"])
        read = [layout, *(each for each in others if each.space != layout.space)]
        columns = [column for each in read for column in each.columns]
        self.numbers: Numbers = read_numbers(table, columns, len(layout.columns), names)
        ends = np.cumsum([len(each.columns) for each in read])
        parts = np.split(self.numbers.values, ends[:-1], axis=1)
        self.values = {each.space: part for each, part in zip(read, parts, strict=True)}
        if layout.space == "xyY":
            x, y, Y = channels(self.values["xyY"])
            self.values["XYZ"] = xyY_to_XYZ(np.stack([x, np.where(y > 0, y, np.nan), Y], axis=-1))
        self.own = self._own_white()
        self.white: White = (
            white_from(self.own.spec) if self.own else source.model.conditions.adopted
        )

    def _own_white(self) -> OwnWhite | None:
        table, values, space = self.table, self.values, self.layout.space
        found = None
        if "XYZ" in values and space != "RGB":
            XYZ, places = values["XYZ"], self.numbers.places
            found = calibration.keyword_white(table)
            if not found and "Lab" in values:
                found = calibration.recovered_white(XYZ, values["Lab"])
        if self.choices.white is not None:
            found = OwnWhite(self.choices.white, "is the one you gave", found and found.Y)
        if space in _FOR_DISPLAYS:
            return None
        found = found or calibration.stated_white(table, self.layout.columns)
        if space in ("XYZ", "xyY") and not (found and found.Y):
            shown = (
                calibration.display_white(table, XYZ, values["RGB"], places)
                if "RGB" in values
                else None
            )
            if self.choices.scale is None and not found:
                shown = shown or calibration.brightest_white(table, XYZ, places)
            found = found._replace(Y=shown.Y) if found and shown else found or shown
        if not found and table.is_cgats and space in ("Lab", "LCh"):
            return OwnWhite("D50", "is the default of CGATS")
        return found

    def imported(self) -> Imported:
        numbers, layout = self.numbers, self.layout
        count = len(numbers.places)
        if layout.space == "spectra":
            samples = self._spectra(self._scaled("spectra"))
        else:
            samples = Samples(self.source.title, numbers.names, self._stimuli())
            if "spectra" in self.values and count and (spectral := self._same_as_spectra(samples)):
                samples, layout = spectral, self.layouts["spectra"]

        sound = np.isfinite(samples.stimuli(self.white)).all(axis=1)
        for row in np.flatnonzero(~sound):
            numbers.skipped.setdefault(numbers.places[row], self._why_no_color())
        names = [sample_name(cell, row) for row, cell in enumerate(numbers.names, 1)]
        samples = replace(samples, names=names)
        if not sound.all():
            samples = samples.without(np.flatnonzero(~sound).tolist())

        white = self.own and self.own.spec
        if self.own:
            observer = f" ({self.white.observer}° observer)" if self.white.illuminant else ""
            label = self.white.illuminant or self.white.label
            self.notes.append(f"The white, {label}{observer}, {self.own.origin}.")
        elif layout.space not in _FOR_DISPLAYS:
            self.notes.append(
                f"The file states no white, so the adopted white is used: {self.white.label} "
                f"({self.white.observer}° observer)."
            )
        return Imported(
            self.table.kind,
            samples,
            [columns_note(self.table, layout), *self.notes],
            [f"{self.table.unit} {at}: {why}" for at, why in sorted(numbers.skipped.items())],
            white,
            replace(as_choices(layout), scale=self.scale, white=white),
        )

    def _why_no_color(self) -> str:
        return {
            "RGB": f"RGB must be from 0 to {self.scale}.",
            "xyY": "y must be above 0.",
            "Lab": "L* cannot be negative.",
            "LCh": "L* and C cannot be negative.",
            "XYZ": "its numbers are too large.",
            "spectra": "its numbers are too large.",
        }.get(self.layout.space.removeprefix("OK"), "this appearance is outside the model.")

    @np.errstate(all="ignore")
    def _scaled(self, space: str) -> Array:
        """XYZ from 0 to 100, and the others from 0 to 1."""
        values, table = self.values[space], self.table
        known = self.own.Y if self.own and space == "XYZ" else None
        find = {
            "XYZ": calibration.XYZ_scale,
            "RGB": calibration.RGB_scale,
            "spectra": calibration.spectral_scale,
        }[space]
        percent = 100 if self.numbers.percent else None
        scale = self.scale = self.choices.scale or known or percent or find(table, values)
        if space == "XYZ":
            scaled = "" if scale == 100 else ", so the values are scaled to make it 100"
            self.notes.append(f"Scale: the white has Y = {brief(scale, 6)}{scaled}.")
            return values if scale == 100 else values * (100 / scale)
        self.notes.append(_scale_note(scale))
        return values / scale

    @np.errstate(all="ignore")
    def _stimuli(self) -> Array:
        space = self.layout.space
        values = self.values[space]
        if space in ("XYZ", "xyY"):
            return np.ascontiguousarray(self._scaled("XYZ"))
        if space == "RGB":
            RGB = self._scaled("RGB")
            return self._from_RGB(np.where((RGB >= 0) & (RGB <= 1), RGB, np.nan))
        if space.endswith(("Lab", "LCh")):
            L, a, b = channels(values)
            if space.endswith("LCh"):
                a, b = from_polar(np.where(a < 0, np.nan, a), b)
            Lab = np.stack([np.where(L < 0, np.nan, L), a, b], axis=-1)
            top = np.nan_to_num(L).max(initial=0)
            if space.startswith("OK"):
                return oklab_to_XYZ(Lab / (100 if top > 2 else 1, 1, 1))
            if 0 < top <= 1 and self.choices.space is None:
                raise self.table.question(f"L is at most 1. Is this {space} or OK{space}?", "space")
            return Lab_to_XYZ(Lab, self.white.XYZ)
        model = self.source.model
        model = model_for(replace(model.conditions, white=self.white.spec), model.id)
        self.notes.append(f"The stimuli are those that look so in {model.name}, as now viewed.")
        return stimulus_of(model, dict(zip(space, channels(values), strict=True)))

    def _from_RGB(self, RGB: Array) -> Array:
        """sRGB, unless the header names another space."""
        label = self.table.header[self.layout.columns[0]]
        words = label.lower()
        if re.search("2020|prophoto|aces", words) and "lin" not in words:
            raise InputError(f"RGB in {quoted(label)} cannot be read. Export XYZ or Lab instead.")
        hints = {"adobe": ADOBE_RGB, "p3": DISPLAY_P3, "2020": REC2020}
        space = next((space for hint, space in hints.items() if hint in words), SRGB)
        curve = RGB ** (563 / 256) if space is ADOBE_RGB else decode(RGB)
        self.notes.append(f"RGB is taken as {'linear ' * ('lin' in words)}{space.name}.")
        return transform(space.to_XYZ, RGB if "lin" in words else curve)

    def _spectra(self, reflectance: Array) -> Samples:
        header = self.table.header
        bands = [wavelength(header[column]) or 0 for column in self.layouts["spectra"].columns]
        unknown = np.full((len(reflectance), 3), np.nan)
        return Samples(self.source.title, self.numbers.names, unknown, np.array(bands), reflectance)

    def _same_as_spectra(self, measured: Samples) -> Samples | None:
        """Spectra can be lit anew, so they are preferred where they give the file's own values."""
        sound = np.isfinite(measured.XYZ.sum(axis=1))
        for scale in (1, 100):
            spectral = self._spectra(
                np.where(sound[:, None], self.values["spectra"] / scale, np.nan)
            )
            if (np.abs(spectral.stimuli(self.white) - measured.XYZ)[sound] < 0.1).all():
                self.scale = scale
                others = _listed(self.table, self.layout)
                agree = f"The spectra agree within 0.1 in XYZ with the file's columns {others}."
                self.notes = [_scale_note(scale), agree]
                return spectral
        self.notes.append("The file's spectra do not give these values, and are not used.")
        return None
