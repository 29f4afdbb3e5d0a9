"""The sample sets that ship with the program."""

import csv
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from cam16_explorer.assets import asset
from cam16_explorer.colorimetry.cie import lightness_to_Y, xyY_to_XYZ
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.spectra import spectral_table


class BuiltIn(NamedTuple):
    make: Callable[[str], Samples]
    white: str | None = None  # under which the set is defined; spectra take any


def _color_checker(title: str) -> Samples:
    columns = dict(spectral_table("colorchecker"))
    wavelengths = columns.pop("nm")
    unlit = np.full((len(columns), 3), np.nan)
    return Samples(title, list(columns), unlit, wavelengths, np.array(list(columns.values())))


def _gray_scale(title: str) -> Samples:
    """Flat spectra, so that they are neutral under any light."""
    steps = range(0, 101, 10)
    wavelengths = np.arange(380.0, 781, 50)
    reflectance = np.outer(lightness_to_Y(steps) / 100, np.ones(len(wavelengths)))
    unlit = np.full((len(steps), 3), np.nan)
    return Samples(title, [f"L* {step}" for step in steps], unlit, wavelengths, reflectance)


def _munsell(title: str, column: str, wanted: str) -> Samples:
    lines = asset("munsell.csv").read_text(encoding="utf-8").splitlines()[1:]
    chips = [chip for chip in csv.DictReader(lines) if chip[column] == wanted]
    # The renotation's Y is relative to magnesium oxide, which reflects 97.5%.
    xyY = [[float(chip["x"]), float(chip["y"]), 0.975 * float(chip["Y"])] for chip in chips]
    names = ["{hue} {value}/{chroma}".format(**chip) for chip in chips]
    return Samples(title, names, xyY_to_XYZ(xyY))


BUILT_IN = {
    "ColorChecker": BuiltIn(_color_checker),
    "Gray scale": BuiltIn(_gray_scale),
    "Munsell value 5": BuiltIn(partial(_munsell, column="value", wanted="5"), "C"),
    **{
        f"Munsell hue {hue}": BuiltIn(partial(_munsell, column="hue", wanted=hue), "C")
        for hue in ("5R", "5Y", "5G", "5B", "5PB", "5P")
    },
}
