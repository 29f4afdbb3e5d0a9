"""Work out the white under which a table's colors were measured, or ask."""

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

from .grid import Table, as_number

_ILLUMINANT = r"\b(D ?[567][05]|FL?\d\d?|[ACE])\b"  # D65, D 50, F2, FL11, A
_ILLUMINANT_HEADER = "illuminant ?1?"
_LABELED_ILLUMINANT = re.compile(rf"(?:ILLUMINANT|ILLUMINATION|WHITE ?POINT)\W+{_ILLUMINANT}")
_TEN_DEGREE_OBSERVER = re.compile(
    r"""
    OBSERVER \W+ 10\b                 # Observer: 10
    | \b10 [ ]? (°|DEG)               # 10°
    | \b(D\d\d|[AC]) [ ]?/[ ]? 10\b   # D65/10
    """,
    re.VERBOSE,
)
_STATED = "is stated in the file"


class OwnWhite(NamedTuple):
    """The white of a file's measurements, and how it is known."""

    spec: WhiteSpec
    origin: str  # finishes the phrase "The white, D65, ..."
    Y: float | None = None  # on the scale of the file's XYZ, where that is known


def _measured(XYZ: Array, origin: str) -> OwnWhite | None:
    """The white that has this XYZ, on any scale. None if it is too colorful to be a white."""
    X, Y, Z = XYZ
    if not np.isfinite(XYZ).all() or Y <= 0:
        return None
    if not (0.7 < X / Y < 1.4 and 0.1 < Z / Y < 2.2):
        return None
    scaled = as_triple(XYZ / Y * 100)
    spec: WhiteSpec | None = white_near(scaled)
    if spec is None:
        spec = tuple(round(value, 6) for value in scaled)
    return OwnWhite(spec, origin, Y=float(Y))


def _column_matching(table: Table, pattern: str) -> int | None:
    for column, label in enumerate(table.header):
        if re.fullmatch(pattern, label.strip(), re.IGNORECASE):
            return column
    return None


def _values_under(table: Table, pattern: str) -> set[str]:
    """The distinct values at the top of the first column whose header matches."""
    column = _column_matching(table, pattern)
    if column is None:
        return set()
    return {row[column].strip() for row in table.preview.rows if column < len(row)}


def illuminant_in(text: str) -> str | None:
    """The standard name of the first illuminant in the text: "f2" gives "FL2"."""
    match = re.search(_ILLUMINANT, text.upper())
    if match is None:
        return None
    return re.sub(r"^F(?=\d)", "FL", match[1].replace(" ", ""))


def light_in_titles(titles: str) -> dict[str, str]:
    """An illuminant and observer named above a table, as keywords. A lone A or C needs its label."""
    titles = titles.upper()
    labeled = _LABELED_ILLUMINANT.search(titles)
    daylights = set(re.findall(r"\bD[567][05]\b", titles))
    if labeled:
        illuminant = labeled[1]
    elif len(daylights) == 1:
        illuminant = daylights.pop()
    else:
        return {}
    observer = "10" if _TEN_DEGREE_OBSERVER.search(titles) else "2"
    return {"ILLUMINANT": illuminant, "OBSERVER": observer}


def under_one_light(table: Table, chosen: WhiteSpec | None) -> Table:
    """Where rows name their illuminants, those under another light are left out."""
    column = _column_matching(table, _ILLUMINANT_HEADER)
    if column is None:
        return table
    named = {illuminant_in(cell) for cell in _values_under(table, _ILLUMINANT_HEADER)}
    lights = sorted(light for light in named if light is not None)
    wanted = white_from(chosen).illuminant if chosen else None
    if wanted not in lights:
        if len(lights) > 1:
            listed = " or ".join(lights)
            raise table.question(f"Which rows are wanted: those under {listed}?", "white")
        wanted = lights[0] if lights else None

    def objection(place: int, cells: list[str]) -> str:
        light = illuminant_in(cells[column])
        if light and wanted and light != wanted:
            return f"it was measured under {light}."
        return ""

    return replace(table, objection=objection)


def header_under(header: Sequence[str], chosen: WhiteSpec | None) -> list[str]:
    """Where columns name their illuminants, as "L*(A)" does, those under another are blanked."""
    wanted = white_from(chosen).illuminant if chosen else None
    lights = [illuminant_in(label.partition("(")[2]) for label in header]
    labels = list(header)
    if wanted is not None and wanted in lights:
        for column, light in enumerate(lights):
            if light not in (None, wanted):
                labels[column] = ""
    return labels


def stated_white(table: Table, columns: tuple[int, ...]) -> OwnWhite | None:
    """A white that the file names: in a column, in a column's header, or in a keyword."""
    if table.own_white is not None:
        return OwnWhite(table.own_white, _STATED, Y=100)

    # This program's own CSV has the viewing conditions in every row.
    whites = _values_under(table, "white")
    if whites and _values_under(table, "L_A"):
        if len(whites) > 1:
            raise table.question("The rows state different whites. Which one holds?", "white")
        return OwnWhite(read_white(whites.pop()), _STATED, Y=100)

    for hint in _illuminant_hints(table, table.header[columns[0]]):
        name = illuminant_in(hint)
        if name is None:
            continue
        if _says_ten_degrees(table, hint):
            name += "/10"
        try:
            return OwnWhite(white_from(name).spec, _STATED)
        except InputError:
            continue  # It only looked like an illuminant, as "F99" does.
    return None


def _illuminant_hints(table: Table, label: str) -> list[str]:
    """The texts that may name the illuminant, with the most specific first."""
    keywords = table.keywords
    hints: list[str] = re.findall(r"[(（\[ _](.*)", label)  # what follows the symbol in "L*(D65)"
    hints += sorted(_values_under(table, f"{_ILLUMINANT_HEADER}|white"))
    hints.append(keywords.get("ILLUMINATION_NAME", ""))
    hints.append(keywords.get("ILLUMINANT", ""))
    hints += re.findall(r"ILLUMINANT,\s*(\w+)", keywords.get("WEIGHTING_FUNCTION", ""))
    hints += re.findall(r"ILLUMINATION=(\w+)", keywords.get("MEASUREMENT_SOURCE", ""))
    return hints


def _says_ten_degrees(table: Table, illuminant_hint: str) -> bool:
    keywords = table.keywords
    hints = [illuminant_hint, keywords.get("OBSERVER", ""), keywords.get("OBSERVER_ANGLE", "")]
    hints += _values_under(table, "observer")
    hints += re.findall(r"OBSERVER\w*[,=]\s*(\d+)", str(keywords))
    lone_ten = r"(?<![\dA-Z])10(?!\d)"  # not the 10 of "F10" or of "100"
    return any(re.search(lone_ten, hint) for hint in hints)


def keyword_white(table: Table) -> OwnWhite | None:
    """A white that a CGATS keyword gives as XYZ."""
    for key in ("LUMINANCE_XYZ_CDM2", "ILLUMINANT_WHITE_POINT_XYZ", "WHITE_POINT_XYZ"):
        XYZ = np.array([as_number(part) for part in table.keywords.get(key, "").split()])
        if len(XYZ) != 3:
            continue
        white = _measured(XYZ, f"is stated by {key}")
        if white is None:
            continue
        rows_are_absolute = table.keywords.get("NORMALIZED_TO_Y_100") == "NO"
        if key == "LUMINANCE_XYZ_CDM2" and rows_are_absolute:
            return white
        return white._replace(Y=None)
    return None


@np.errstate(all="ignore")
def recovered_white(XYZ: Array, Lab: Array) -> OwnWhite | None:
    """The white that turns the file's Lab into its XYZ, if one does. Both have shape (rows, 3)."""
    has_both = np.isfinite(XYZ + Lab).all(axis=1)
    if not has_both.any():
        return None
    XYZ = XYZ[has_both]
    # Each row says that XYZ = ratios × white, which is solved by least squares.
    ratios = Lab_to_XYZ(Lab[has_both], (1, 1, 1))
    XYZ_w = (XYZ * ratios).sum(axis=0) / (ratios * ratios).sum(axis=0)
    fits = np.median(np.abs(ratios * XYZ_w - XYZ)) < 2e-3 * XYZ_w[1]
    if not fits:
        return None
    white = _measured(XYZ_w, "is recovered from the XYZ and Lab columns")
    if white is None:
        return None
    # Rounded cells give 100.003 for 100.
    for usual_Y in (1, 100):
        if abs(XYZ_w[1] / usual_Y - 1) < 0.01:
            return white._replace(Y=usual_Y)
    return white


def display_white(table: Table, XYZ: Array, RGB: Array, places: list[int]) -> OwnWhite | None:
    """What a display gave for full red, green and blue. A printer's paper is not the white."""
    full = np.nan_to_num(RGB).max(initial=0)
    white_rows = np.flatnonzero((full == RGB).all(axis=1) & np.isfinite(XYZ).all(axis=1))
    if full not in (1, 100, 255, 1023, 4095, 65535) or len(white_rows) == 0:
        return None
    row = white_rows[0]
    Y = XYZ[row, 1]
    # Without a device class, a keyword such as DISPLAY_TYPE_REFRESH tells a display.
    device = table.keywords.get("DEVICE_CLASS", " ".join(table.keywords))
    says_display = "DISPLAY" in re.findall("[A-Z]+", device)
    if not (says_display or Y > 110 or Y in (1, 100)):
        return None
    return _measured(XYZ[row], f"is the display's, in {table.unit} {places[row]}")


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
