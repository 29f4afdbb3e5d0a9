"""Turn a table's three columns, such as XYZ, Lab, RGB or an appearance, into stimuli."""

import re

import numpy as np

from cam16_explorer.appearance.by_row import stimulus_by_row, whites_by_row
from cam16_explorer.appearance.models import ROUTES
from cam16_explorer.colorimetry.arrays import Array, channels
from cam16_explorer.colorimetry.cie import Lab_to_XYZ
from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.whites import White
from cam16_explorer.text.numbers import quoted

from . import spaces
from .gathering import Measurements, Reading
from .labels import names_RGB_space, says_linear, words_of
from .stated_white import OwnWhite


@np.errstate(all="ignore")
def read_triples(measured: Measurements, white: White, own: OwnWhite | None) -> Reading:
    """`white` is the one in use, and `own` is the file's, if it has one."""
    space = measured.layout.space
    values = measured.values[space]
    scale = None
    if space in ("XYZ", "xyY"):
        scale = measured.scale("XYZ", own)
        XYZ = np.ascontiguousarray(measured.values["XYZ"] * (100 / scale.full))
    elif space == "RGB":
        scale = measured.scale("RGB")
        XYZ = _from_RGB(measured, values / scale.full)
    elif space in ("HSL", "HSV"):
        XYZ = _from_HSL_or_HSV(measured, values)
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
        XYZ = _from_appearance(measured, values, white)
    return Reading(SampleData(measured.numbers.names, XYZ), measured.layout, scale)


def _from_RGB(measured: Measurements, RGB: Array) -> Array:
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


def _from_HSL_or_HSV(measured: Measurements, values: Array) -> Array:
    """The ranges are judged from the largest value in each column."""
    space = measured.layout.space
    largest = np.nan_to_num(values).max(axis=0, initial=0)
    full = 100 if largest[1:].max() > 1 else 1
    turn = 1 if 0 < largest[0] <= 1 and full == 1 else 360
    measured.source.account.warn(
        f"{space} is taken as that of sRGB, with the hue up to {turn} and the others to {full}."
    )
    return spaces.from_HSL_or_HSV(values * (360 / turn, 1 / full, 1 / full), space)


def _from_appearance(measured: Measurements, values: Array, white: White) -> Array:
    model = measured.source.model
    is_stated = measured.viewing.shared or measured.viewing.by_row
    where = "under the file's conditions" if is_stated else "as now viewed"
    measured.source.account.warn(f"The stimuli are those that look so in {model.name}, {where}.")
    route = ROUTES[measured.layout.space]
    model.require(route)
    correlates = dict(zip(route, channels(values), strict=True))
    return stimulus_by_row(measured.groups(white), correlates)
