"""Work out which number in a table stands for white or for full reflectance, or ask."""

import re

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.text.numbers import brief

from .grid import Table, as_number

_LUMINANCE = re.compile(r"^\s*Lv\b|cd ?/ ?m", re.IGNORECASE)  # "Lv" or "Y [cd/m²]"


def XYZ_scale(table: Table, XYZ: Array) -> float:
    """The white's Y, 1 or 100, judged from XYZ of shape (rows, 3)."""
    Y = np.nan_to_num(XYZ[:, 1])
    largest = float(Y.max(initial=0))
    totals = XYZ.sum(axis=1)[np.isfinite(XYZ[:, 1])]
    if len(totals) > 1 and np.abs(totals - 1).max() < 0.003:
        raise table.question(
            "X, Y and Z add up to 1, as chromaticities do. Which columns hold the colors?",
            "columns",
        )
    if largest == 0:
        return 100
    if not _says_luminance(table):
        if 0.1 <= largest <= 1.1:
            return 1
        # A few rows above the white are highlights or fluorescence, not another scale.
        if largest > 2 and (Y > 120).mean() < 0.05:
            return 100
    raise table.question(
        f"Y reaches {brief(largest)}. What is the white's Y on this scale: 1, 100 or a luminance?",
        "scale",
    )


def _says_luminance(table: Table) -> bool:
    # Some instruments put the units in a row of their own, below the header.
    units = [cell for cell in table.first_row if cell.strip(" [(").startswith("cd")]
    return any(_LUMINANCE.search(cell) for cell in [*table.header, *units])


def RGB_scale(table: Table, RGB: Array) -> float:
    """The value of a full channel, 1, 100 or 255, judged from RGB of shape (rows, 3)."""
    values = RGB[np.isfinite(RGB)]
    largest = float(values.max(initial=0))
    all_whole = bool((values == values.round()).all())
    is_from_Argyll = table.keywords.get("FILE_TAG", "").startswith("CTI")
    if is_from_Argyll:
        return 100
    if largest <= 1 and not all_whole:
        return 1
    may_be_percent = largest <= 100 and (table.is_cgats or not all_whole)
    mostly_fits_8_bits = (values > 255).sum() <= 0.2 * len(values)
    if largest != 1 and not may_be_percent and mostly_fits_8_bits:
        return 255
    raise table.question(
        f"RGB reaches {brief(largest)}. What value is full: 1, 100 or 255?", "scale"
    )


def spectral_scale(table: Table, spectra: Array) -> float:
    """The value of full reflectance, judged from spectra of shape (rows, bands)."""
    stated = as_number(table.keywords.get("SPECTRAL_NORM", ""))
    if stated > 0:
        return stated
    largest = float(np.nan_to_num(spectra).max(initial=0))
    if largest <= 2:
        return 1
    if 5 < largest <= 300:
        return 100
    raise table.question(
        f"The spectra reach {brief(largest)}. What value is full reflectance: 1 or 100?", "scale"
    )
