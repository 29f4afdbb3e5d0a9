"""Tell from a table's header which columns hold colors, and in which space."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from cam16_explorer.appearance.correlates import STANDARD_SYMBOLS
from cam16_explorer.appearance.models import ROUTES
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import MAX_COLUMNS

from .bands import find_spectrum
from .labels import letters_and_digits

# The appearances that a table can hold: those of the standard correlates, such as "JCh". The
# letters of the others mean too much else, as V does in HSV and K in CMYK.
_APPEARANCES = [text for text, route in ROUTES.items() if set(route) <= set(STANDARD_SYMBOLS)]
# In order of preference: measurements before what was derived from them for a screen.
SPACES = {
    "XYZ": "XYZ",
    "xyY": "xyY",
    "Lab": "CIELAB",
    "LCh": "CIE LCh",
    "HunterLab": "Hunter Lab",
    **{route: f"the appearance {' '.join(route)}" for route in _APPEARANCES},
    "spectra": "reflectance spectra",
    "emission": "emission spectra",
    "text": "color text",
    "RGB": "RGB",
    "HSL": "HSL",
    "HSV": "HSV",
    "OKLab": "OKLab",
    "OKLCh": "OKLCh",
}
_TEXT_HEADERS = re.compile(
    r"(a?rgb|srgb|colou?r|html|css|web)?(hex|hexa?decimal)(code|colou?r|value)?|argb"
)
_MAYBE_TEXT_HEADERS = ("color", "colour", "value", "css", "html", "code", "rgb", "srgb")
# The name of a space before a symbol, as in "XYZ_X" or "CIE L*".
_PREFIX = re.compile(r"^(xyz|xyy|lab|lch|s?rgb|cielab|cie|cam16)[ _.:-]*(?=[a-z]\W*$)", re.I)
_WORDS = {"red": "R", "green": "G", "blue": "B", "lv": "Y"}
_REMARK = re.compile(
    r"""
    \(.*?\) | \[.*?\]          # L*(D65), Y [cd/m²]
    | [ _] (D\d\d|F\d+)\b .*   # X_D65
    | [_.]? star\b             # L_star
    """,
    re.IGNORECASE | re.VERBOSE,
)
# These have the symbols of CIELAB, but not its values: "LHunter", "C (uv)", "L (99)", "a (SD)".
_OF_ANOTHER_SCALE = re.compile(
    r"hunter|[(\[][^)\]]*\b(l?uv|(din ?)?99\w?|ok(lab|lch)?|delta|diff\w*|s(t?d|tdev))\b",
    re.IGNORECASE,
)
_MARKS = re.compile(r"[*°%\s]|(?<=^[Ch])\*?_?ab$")  # all but the letter of "L*", "h°" or "C*ab"


class Layout(NamedTuple):
    """A key of SPACES, and the columns (counted from 0) that hold its values, in its order."""

    space: str
    columns: tuple[int, ...]


def _symbol(cell: str) -> str:
    """The bare symbol in a header such as "L*(D65)", "XYZ_X" or "Y [cd/m²]"."""
    if len(cell) > 60 or _OF_ANOTHER_SCALE.search(cell):
        return ""
    bare = _REMARK.sub("", cell).strip()
    bare = _PREFIX.sub("", bare)
    bare = _MARKS.sub("", bare)
    return _WORDS.get(bare.lower(), bare)


def _find_triple(space: str, symbols: list[str]) -> tuple[int, ...] | None:
    """The columns that have the three symbols of a space, in the exact case if possible.

    Adjacent columns are preferred, since a lone L, Y or B may belong to another triple.
    """
    spellings = [(list(space), symbols)]
    has_hue_quadrature = space in _APPEARANCES and space[2] == "H"
    if not has_hue_quadrature:  # In lower case, H would be the hue angle.
        spellings.append((list(space.lower()), [symbol.lower() for symbol in symbols]))
    for wanted, offered in spellings:
        for start in range(len(offered) - 2):
            if offered[start : start + 3] == wanted:
                return start, start + 1, start + 2
    for wanted, offered in spellings:
        if all(offered.count(symbol) == 1 for symbol in wanted):
            return tuple(offered.index(symbol) for symbol in wanted)
    return None


def find_layouts(header: Sequence[str]) -> dict[str, Layout]:
    """Every space that the header offers, in order of preference."""
    if len(header) > MAX_COLUMNS:
        return {}
    offered = _find_triples(header)
    offered["HunterLab"] = _find_marked("Lab", r"hunter ?(lab)?", header)
    offered["OKLab"] = _find_marked("Lab", r"\bok ?(lab)?", header)
    offered["OKLCh"] = _find_marked("LCh", r"\bok ?(lch)?", header)
    offered["spectra"] = find_spectrum(header)
    offered["text"] = _find_text(header, has_numbers=any(offered.values()))
    layouts = {}
    for space in SPACES:
        columns = offered.get(space)
        if columns:
            layouts[space] = Layout(space, columns)
    return layouts


def offers_numbers(header: Sequence[str]) -> bool:
    """Whether the header names a triple or a spectrum, and not only a column of color text."""
    return any(space != "text" for space in find_layouts(header))


def _find_triples(header: Sequence[str]) -> dict[str, tuple[int, ...] | None]:
    symbols = [_symbol(unicodedata.normalize("NFKC", cell)) for cell in header]
    letters = [symbol for symbol in symbols if len(symbol) == 1]
    if len(letters) < 3:
        return {}
    triples = {space: _find_triple(space, symbols) for space in SPACES if len(space) == 3}
    # Beside a capital Y, lower-case x, y and z are chromaticities.
    if triples["xyY"] and "Y" in symbols and "X" not in symbols and "Z" not in symbols:
        triples["XYZ"] = None
    if "H" in symbols and "h" not in symbols:
        triples |= {route: None for route in _APPEARANCES if route[2] == "h"}
    return triples


def _find_marked(symbols: str, mark: str, header: Sequence[str]) -> tuple[int, ...] | None:
    """The columns whose headers have a mark beside their symbol, as in "Hunter L" or "oklch_h"."""
    pattern = re.compile(mark, re.IGNORECASE)
    if not pattern.search(" ".join(header)):
        return None
    bare = [pattern.sub("", cell).strip(" _-.") if pattern.search(cell) else "" for cell in header]
    return _find_triple(symbols, [_symbol(cell) for cell in bare])


def guess_RGB(rows: Sequence[Sequence[str]], columns: Sequence[int]) -> Layout | None:
    """Three unnamed columns of whole numbers from 0 to 255 are RGB."""
    for cells in rows:
        values = [cells[column].strip() for column in columns if column < len(cells)]
        if not all(value.isdecimal() and len(value) <= 3 and int(value) <= 255 for value in values):
            return None
    return Layout("RGB", tuple(columns)) if len(columns) == 3 else None


def _find_text(header: Sequence[str], has_numbers: bool) -> tuple[int, ...] | None:
    """The column of color text. A vague header such as "Value" counts only as a last resort."""
    for column, cell in enumerate(header):
        if is_surely_text(cell):
            return (column,)
    if not has_numbers:
        for column in reversed(range(len(header))):
            if letters_and_digits(header[column]) in _MAYBE_TEXT_HEADERS:
                return (column,)
    return None


def is_surely_text(header_cell: str) -> bool:
    return bool(_TEXT_HEADERS.fullmatch(letters_and_digits(header_cell)))


def space_named(name: str) -> str:
    """The key of SPACES. Case is free, except where it tells h from H."""
    if name in SPACES:
        return name
    if name.lower() == "hex":
        return "text"
    for space in SPACES:
        if space.lower() == name.lower():
            return space
    raise InputError(f"Unknown space {name!r}. Choose one of {', '.join(SPACES)}.")
