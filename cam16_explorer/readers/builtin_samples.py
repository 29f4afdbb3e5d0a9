"""The sample sets that ship with the program. All are surfaces."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from cam16_explorer.colorimetry.cie import lightness_to_Y
from cam16_explorer.colorimetry.munsell import munsell_colors
from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.spectra import spectral_table
from cam16_explorer.colorimetry.whites import white_from


class BuiltIn(NamedTuple):
    make: Callable[[str], Samples]
    white: str | None = None  # under which the set is defined; spectra take any


def _color_checker(title: str) -> Samples:
    columns = dict(spectral_table("colorchecker"))
    wavelengths = columns.pop("nm")
    reflectance = np.array(list(columns.values()))
    return Samples(title, SampleData.of_spectra(list(columns), wavelengths, reflectance))


def _gray_scale(title: str) -> Samples:
    """Flat spectra, so that they are neutral under any light."""
    steps = range(0, 101, 10)
    wavelengths = np.arange(380.0, 781, 50)
    reflectance = np.outer(lightness_to_Y(steps) / 100, np.ones(len(wavelengths)))
    names = [f"L* {step}" for step in steps]
    return Samples(title, SampleData.of_spectra(names, wavelengths, reflectance))


def _munsell(title: str, column: str, wanted: str) -> Samples:
    table, XYZ = munsell_colors()
    rows = [row for row, cell in enumerate(table.column(column)) if cell == wanted]
    hues, values, chromas = map(table.column, ("hue", "value", "chroma"))
    names = [f"{hues[row]} {values[row]}/{chromas[row]}" for row in rows]
    return Samples(title, SampleData(names, XYZ[rows]).measured_under(white_from("C")))


def _munsell_set(column: str, wanted: str) -> BuiltIn:
    """The chips of one hue or of one value."""
    return BuiltIn(partial(_munsell, column=column, wanted=wanted), white="C")


BUILT_IN = {
    "ColorChecker": BuiltIn(_color_checker),
    "Gray scale": BuiltIn(_gray_scale),
    "Munsell value 5": _munsell_set("value", "5"),
    "Munsell hue 5R": _munsell_set("hue", "5R"),
    "Munsell hue 5Y": _munsell_set("hue", "5Y"),
    "Munsell hue 5G": _munsell_set("hue", "5G"),
    "Munsell hue 5B": _munsell_set("hue", "5B"),
    "Munsell hue 5PB": _munsell_set("hue", "5PB"),
    "Munsell hue 5P": _munsell_set("hue", "5P"),
}
