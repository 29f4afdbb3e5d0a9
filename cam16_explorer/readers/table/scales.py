"""Work out which number in a table stands for white or for full reflectance, or ask."""

import re
from typing import NamedTuple

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.readers.account import Origin
from cam16_explorer.text.numbers import brief

from .condition_headers import viewing_columns
from .grid import Table, as_number

_LUMINANCE = re.compile(r"^\s*Lv\b|cd ?/ ?m|\b(nits?|lx|lux)\b", re.IGNORECASE)  # "Lv", "Y [cd/m²]"


class Scale(NamedTuple):
    full: float
    origin: Origin


def XYZ_scale(table: Table, XYZ: Array) -> Scale:
    """The white's Y, 1 or 100, judged from XYZ of shape (rows, 3)."""
    Y = np.nan_to_num(XYZ[:, 1])
    largest = float(Y.max(initial=0))
    totals = XYZ.sum(axis=1)[np.isfinite(XYZ[:, 1])]
    if len(totals) > 1 and np.abs(totals - 1).max() < 0.003:
        raise table.question(
            "X, Y and Z add up to 1, as chromaticities do. Which columns hold the colors?",
            "columns",
        )
    # The unit of L_A says nothing about the colors.
    L_A_columns = viewing_columns(table).get("L_A", ())
    labels = [label for column, label in enumerate(table.header) if column not in L_A_columns]
    if not any(map(_LUMINANCE.search, labels)):
        # A few rows above the white are highlights or fluorescence, not another scale.
        fits_100 = (Y > 120).sum() <= 0.05 * len(Y)
        if table.usual_XYZ_scale and fits_100:
            return Scale(table.usual_XYZ_scale, Origin.FILE)
        if 0.1 <= largest <= 1.1:
            return Scale(1, Origin.WARNING)
        if largest > 2 and fits_100:
            return Scale(100, Origin.ASSUMED)
    if largest == 0:
        return Scale(100, Origin.ASSUMED)
    raise table.question(
        f"Y reaches {brief(largest)}. What is the white's Y on this scale: 1, 100 or a luminance?",
        "scale",
    )


def RGB_scale(table: Table, RGB: Array) -> Scale:
    """The value of a full channel, 1, 100 or 255, judged from RGB of shape (rows, 3)."""
    values = RGB[np.isfinite(RGB)]
    largest = float(values.max(initial=0))
    all_whole = bool((values == values.round()).all())
    is_from_Argyll = table.keywords.get("FILE_TAG", "").startswith("CTI")
    if is_from_Argyll:
        return Scale(100, Origin.FILE)
    if largest <= 1 and not all_whole:
        return Scale(1, Origin.WARNING)
    may_be_percent = largest <= 100 and (table.is_cgats or not all_whole)
    mostly_fits_8_bits = (values > 255).sum() <= 0.2 * len(values)
    if largest != 1 and not may_be_percent and mostly_fits_8_bits:
        return Scale(255, Origin.ASSUMED if largest > 100 else Origin.WARNING)
    raise table.question(
        f"RGB reaches {brief(largest)}. What value is full: 1, 100 or 255?", "scale"
    )


def spectral_scale(table: Table, spectra: Array) -> Scale:
    """The value of full reflectance, judged from spectra of shape (rows, bands)."""
    stated = as_number(table.keywords.get("SPECTRAL_NORM", ""))
    if stated > 0:
        return Scale(stated, Origin.FILE)
    largest = float(np.nan_to_num(spectra).max(initial=0))
    if largest <= 2:
        return Scale(1, Origin.FILE if table.usual_spectral_scale == 1 else Origin.WARNING)
    if 5 < largest <= 300:
        return Scale(100, Origin.WARNING)
    question = "What value is full reflectance: 1 or 100?"
    if largest > 300:
        question = "Raw counts give no color. If these are not, what value is full reflectance?"
    raise table.question(f"The spectra reach {brief(largest)}. {question}", "scale")
