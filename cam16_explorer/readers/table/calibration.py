"""Work out a table's white and the scale of its numbers, or ask."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cam16_explorer.colorimetry.arrays import Array, as_triple
from cam16_explorer.colorimetry.cie import Lab_to_XYZ
from cam16_explorer.colorimetry.whites import WhiteSpec, white_from, white_near
from cam16_explorer.errors import InputError
from cam16_explorer.text.conditions import read_white
from cam16_explorer.text.numbers import brief

from .grid import Table, as_number

_ILLUMINANT = r"\b(D ?[567][05]|FL?\d\d?|[ACE])\b"
_LUMINANCE = re.compile(r"^\s*Lv\b|cd ?/ ?m", re.IGNORECASE)


class OwnWhite(NamedTuple):
    spec: WhiteSpec
    origin: str  # finishes the phrase "The white, D65, ..."
    Y: float | None = None  # on the scale of the file's XYZ, where that is known


def _measured(XYZ: Array, origin: str) -> OwnWhite | None:
    X, Y, Z = XYZ
    if not (np.isfinite(XYZ).all() and Y > 0 and 0.7 < X / Y < 1.4 and 0.1 < Z / Y < 2.2):
        return None
    scaled = as_triple(XYZ / Y * 100)
    return OwnWhite(white_near(scaled) or tuple(round(v, 6) for v in scaled), origin, float(Y))


def _column(table: Table, pattern: str) -> set[str]:
    """The distinct values at the top of the first column whose header matches."""
    for i, cell in enumerate(table.header):
        if re.fullmatch(pattern, cell.strip(), re.IGNORECASE):
            return {row[i].strip() for row in table.preview.rows if i < len(row)}
    return set()


def illuminant_in(text: str) -> str | None:
    match = re.search(_ILLUMINANT, text.upper())
    return re.sub(r"^F(?=\d)", "FL", match[1].replace(" ", "")) if match else None


def light_in_titles(titles: str) -> dict[str, str]:
    """An illuminant and observer named above a table, as keywords. A lone A or C needs its label."""
    labeled = re.search(
        rf"(?:ILLUMINANT|ILLUMINATION|WHITE ?POINT)\W+{_ILLUMINANT}", titles.upper()
    )
    daylights = set(re.findall(r"\bD[567][05]\b", titles.upper()))
    if not labeled and len(daylights) != 1:
        return {}
    wide = re.search(r"OBSERVER\W+10\b|\b10 ?(°|DEG)|\b(D\d\d|[AC]) ?/ ?10\b", titles.upper())
    return {
        "ILLUMINANT": labeled[1] if labeled else daylights.pop(),
        "OBSERVER": "10" if wide else "2",
    }


def under_one_light(table: Table, chosen: WhiteSpec | None) -> Table:
    """Where rows name their illuminants, those under another light are left out."""
    named = (i for i, cell in enumerate(table.header) if re.fullmatch("illuminant ?1?", cell, re.I))
    if (column := next(named, None)) is None:
        return table
    lights = {illuminant_in(cell) for cell in _column(table, "illuminant ?1?")} - {None}
    wanted = white_from(chosen).illuminant if chosen else None
    if wanted not in lights:
        if len(lights) > 1:
            listed = " or ".join(sorted(map(str, lights)))
            raise table.question(f"Which rows are wanted: those under {listed}?", "white")
        wanted = next(iter(lights), None)

    def objection(place: int, cells: list[str]) -> str:
        light = illuminant_in(cells[column])
        return f"it was measured under {light}." if light and wanted and light != wanted else ""

    return replace(table, objection=objection)


def header_under(header: Sequence[str], chosen: WhiteSpec | None) -> list[str]:
    """Where columns name their illuminants, those under another light are blanked."""
    wanted = white_from(chosen).illuminant if chosen else None
    lights = [illuminant_in(" ".join(re.findall(r"\((.*)", cell))) for cell in header]
    if wanted is None or wanted not in lights:
        return list(header)
    return [
        cell if light in (None, wanted) else "" for cell, light in zip(header, lights, strict=True)
    ]


def stated_white(table: Table, columns: tuple[int, ...]) -> OwnWhite | None:
    """A white that the file names: in a column, in a column's header, or in a keyword."""
    if table.own_white is not None:
        return OwnWhite(table.own_white, "is stated in the file", 100)
    words = table.keywords
    if _column(table, "L_A") and (own := _column(table, "white")):
        if len(own) > 1:
            raise table.question("The rows state different whites. Which one holds?", "white")
        return OwnWhite(read_white(own.pop()), "is stated in the file", 100)
    hints = [
        *re.findall(r"[(（\[ _](.*)", table.header[columns[0]]),
        *sorted(_column(table, r"illuminant ?1?|white")),
        words.get("ILLUMINATION_NAME", ""),
        words.get("ILLUMINANT", ""),
        *re.findall(r"ILLUMINANT,\s*(\w+)", words.get("WEIGHTING_FUNCTION", "")),
        *re.findall(r"ILLUMINATION=(\w+)", words.get("MEASUREMENT_SOURCE", "")),
    ]
    for hint in hints:
        if name := illuminant_in(hint):
            angles = " ".join([hint, *_column(table, "observer"), words.get("OBSERVER", "")])
            angles += " " + words.get("OBSERVER_ANGLE", "")
            angles += " ".join(["", *re.findall(r"OBSERVER\w*[,=]\s*(\d+)", str(words))])
            suffix = "/10" if re.search(r"(?<![\dA-Z])10(?!\d)", angles) else ""
            try:
                spec = white_from(name + suffix).spec
            except InputError:
                continue
            return OwnWhite(spec, "is stated in the file")
    return None


def keyword_white(table: Table) -> OwnWhite | None:
    """A white that a CGATS keyword gives as XYZ."""
    for key in ("LUMINANCE_XYZ_CDM2", "ILLUMINANT_WHITE_POINT_XYZ", "WHITE_POINT_XYZ"):
        XYZ = np.array([as_number(part) for part in table.keywords.get(key, "").split()])
        if len(XYZ) == 3 and (white := _measured(XYZ, f"is stated by {key}")):
            absolute = "CDM2" in key and table.keywords.get("NORMALIZED_TO_Y_100") == "NO"
            return white if absolute else white._replace(Y=None)
    return None


@np.errstate(all="ignore")
def recovered_white(XYZ: Array, Lab: Array) -> OwnWhite | None:
    """The white that turns the file's Lab into its XYZ, if one does."""
    both = np.isfinite(XYZ + Lab).all(axis=1)
    XYZ, ratios = XYZ[both], Lab_to_XYZ(Lab[both], (1, 1, 1))
    white = (XYZ * ratios).sum(axis=0) / (ratios * ratios).sum(axis=0)
    if not both.any() or not np.median(np.abs(ratios * white - XYZ)) < 2e-3 * white[1]:
        return None
    found = _measured(white, "is recovered from the XYZ and Lab columns")
    if found and found.Y:
        # Rounded cells give 100.003 for 100.
        Y = next((top for top in (1, 100) if abs(found.Y / top - 1) < 0.01), found.Y)
        return found._replace(Y=Y)
    return None


def display_white(table: Table, XYZ: Array, RGB: Array, places: list[int]) -> OwnWhite | None:
    """What a display gave for full red, green and blue. A printer's paper is not the white."""
    top = np.nan_to_num(RGB).max(initial=0)
    rows = np.flatnonzero((top == RGB).all(axis=1) & np.isfinite(XYZ).all(axis=1))
    if top not in (1, 100, 255, 1023, 4095, 65535) or not len(rows):
        return None
    Y = XYZ[rows[0], 1]
    says_display = "DISPLAY" in table.keywords.get("DEVICE_CLASS", " ".join(table.keywords))
    if not (says_display or Y > 110 or Y in (1, 100)):
        return None
    return _measured(XYZ[rows[0]], f"is the display's, in {table.unit} {places[rows[0]]}")


def brightest_white(table: Table, XYZ: Array, places: list[int]) -> OwnWhite | None:
    """For luminances in cd/m²: the brightest row, if it is close to neutral."""
    Y = np.nan_to_num(XYZ[:, 1])
    if (Y > 120).sum() < max(2, len(Y) / 20):
        return None
    row = int(Y.argmax())
    X, _, Z = XYZ[row] / Y[row]
    if not (0.88 < X < 1.12 and 0.7 < Z < 1.45):
        return None
    return _measured(XYZ[row], f"is the brightest row, {table.unit} {places[row]}")


def XYZ_scale(table: Table, XYZ: Array) -> float:
    Y = np.nan_to_num(XYZ[:, 1])
    top = float(Y.max(initial=0))
    totals = XYZ.sum(axis=1)[np.isfinite(XYZ[:, 1])]
    if len(totals) > 1 and np.abs(totals - 1).max() < 0.003:
        raise table.question(
            "X, Y and Z add up to 1, as chromaticities do. Which columns hold the colors?",
            "columns",
        )
    # Some instruments put the units in a row of their own, below the header.
    units = [
        cell for row in table.preview.rows[:1] for cell in row if cell.strip(" [(")[:2] == "cd"
    ]
    relative = not any(map(_LUMINANCE.search, [*table.header, *units]))
    if relative and 0.1 <= top <= 1.1:
        return 1
    # A few rows above the white are highlights or fluorescence, not another scale.
    if top == 0 or (relative and top > 2 and (Y > 120).mean() < 0.05):
        return 100
    raise table.question(
        f"Y reaches {brief(top)}. What is the white's Y on this scale: 1, 100 or a luminance?",
        "scale",
    )


def RGB_scale(table: Table, RGB: Array) -> float:
    values = RGB[np.isfinite(RGB)]
    top, whole = float(values.max(initial=0)), bool((values == values.round()).all())
    if table.keywords.get("FILE_TAG", "").startswith("CTI"):
        return 100
    if top <= 1 and not whole:
        return 1
    unclear = top == 1 or (top <= 100 and (table.is_cgats or not whole))
    if not unclear and (values > 255).sum() <= 0.2 * len(values):
        return 255
    raise table.question(f"RGB reaches {brief(top)}. What value is full: 1, 100 or 255?", "scale")


def spectral_scale(table: Table, spectra: Array) -> float:
    norm = as_number(table.keywords.get("SPECTRAL_NORM", ""))
    top = float(np.nan_to_num(spectra).max(initial=0))
    if norm > 0:
        return norm
    if top <= 2:
        return 1
    if 5 < top <= 300:
        return 100
    raise table.question(
        f"The spectra reach {brief(top)}. What value is full reflectance: 1 or 100?", "scale"
    )
