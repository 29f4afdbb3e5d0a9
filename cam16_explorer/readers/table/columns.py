"""Tell from a table's header which columns hold colors, and in which space."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import MAX_COLUMNS
from cam16_explorer.scene import ROUTES
from cam16_explorer.text.numbers import quoted

# In order of preference: measurements before what was derived from them for a screen.
SPACES = {
    "XYZ": "XYZ",
    "xyY": "xyY",
    "Lab": "CIELAB",
    "LCh": "CIE LCh",
    **{route: f"the appearance {' '.join(route)}" for route in ROUTES},
    "spectra": "reflectance spectra",
    "text": "color text",
    "RGB": "RGB",
    # These look like Lab and LCh in a header, so they are read only when asked for.
    "OKLab": "OKLab",
    "OKLCh": "OKLCh",
}
TOO_NARROW = "Spectra need wavelengths from 420 nm or less to 660 nm or more."
_TEXT_HEADERS = re.compile(
    r"(a?rgb|srgb|colou?r|html|css|web)?(hex|hexa?decimal)(code|colou?r|value)?|argb"
)
_MAYBE_TEXT_HEADERS = ("color", "colour", "value", "css", "html", "code", "rgb", "srgb")
_NAME_HEADERS = (
    r"(sample|data|colou?r|patch|swatch|token)?name",
    r"label|title|patch|swatch|sample|specimen",
    r"(sample|patch)?(id|loc|no|number)",
    r"description|colou?r",
)
_PREFIX = re.compile(r"^(xyz|xyy|lab|lch|s?rgb|cielab|cie|cam16)[ _.:-]*(?=[a-z]\W*$)", re.I)
_WORDS = {"red": "R", "green": "G", "blue": "B", "lv": "Y"}
_WAVELENGTH = re.compile(
    r"(?:spectral|spec|refl\w*?|wl|r|λ)?[ _(]*(?:nm|pct|dec)?[ _]*(\d{3}(?:[.,]\d+)?) ?(?:nm)?\)?",
    re.IGNORECASE,
)


class Layout(NamedTuple):
    space: str
    columns: tuple[int, ...]


def _symbol(cell: str) -> str:
    """The bare symbol in a header such as "L*(D65)", "XYZ_X" or "Y [cd/m²]"."""
    if len(cell) > 60 or "hunter" in cell.lower():
        return ""
    bare = re.sub(r"\(.*?\)|\[.*?\]|[ _](D\d\d|F\d+)\b.*|[_.]?star\b", "", cell, flags=re.I).strip()
    bare = re.sub(r"[*°%\s]|(?<=^[Ch])\*?_?ab$", "", _PREFIX.sub("", bare))
    return _WORDS.get(bare.lower(), bare)


def _plain(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell.lower())


def wavelength(cell: str) -> float | None:
    match = _WAVELENGTH.fullmatch(cell.strip()) if len(cell) < 40 else None
    value = float(match[1].replace(",", ".")) if match else 0
    return value if 200 <= value < 1000 else None


def is_spectrum(wavelengths: Sequence[float]) -> bool:
    """Whether these bands cover enough of the visible range to give a color."""
    distinct = len(set(wavelengths)) == len(wavelengths) >= 7
    return distinct and min(wavelengths) <= 420 and max(wavelengths) >= 660


def _find(space: str, symbols: list[str]) -> tuple[int, ...] | None:
    """Neighbors first, since a lone L, Y or B may belong to another triple."""
    folded = [symbol.lower() for symbol in symbols]
    passes = [(list(space), symbols), (list(space.lower()), folded)]
    if space in ROUTES and space[2] == "H":
        passes.pop()  # In lower case, it is h.
    for wanted, offered in passes:
        for start in range(len(offered) - 2):
            if offered[start : start + 3] == wanted:
                return start, start + 1, start + 2
    for wanted, offered in passes:
        if all(offered.count(symbol) == 1 for symbol in wanted):
            return tuple(offered.index(symbol) for symbol in wanted)
    return None


def find_layouts(header: Sequence[str]) -> dict[str, Layout]:
    """Every space that the header offers, in order of preference."""
    if len(header) > MAX_COLUMNS:
        return {}
    symbols = [_symbol(unicodedata.normalize("NFKC", cell)) for cell in header]
    found: dict[str, tuple[int, ...] | None] = {}
    if sum(len(symbol) == 1 for symbol in symbols) >= 3:
        found = {space: _find(space, symbols) for space in SPACES if len(space) == 3}
        # Beside a capital Y, lower-case x, y and z are chromaticities.
        if found["xyY"] and "Y" in symbols and not {"X", "Z"} & set(symbols):
            found["XYZ"] = None
        if "H" in symbols and "h" not in symbols:
            found |= {route: None for route in ROUTES if route[2] == "h"}
    bands = {i: nm for i, cell in enumerate(header) if (nm := wavelength(cell))}
    if is_spectrum(list(bands.values())):
        found["spectra"] = tuple(sorted(bands, key=bands.__getitem__))
    plain = [_plain(cell) for cell in header]
    texts = [i for i, cell in enumerate(plain) if _TEXT_HEADERS.fullmatch(cell)]
    if not texts and not any(found.values()):
        texts = [i for i, cell in enumerate(plain) if cell in _MAYBE_TEXT_HEADERS][-1:]
    found["text"] = tuple(texts[:1])
    return {space: Layout(space, at) for space in SPACES if (at := found.get(space))}


def is_surely_text(header_cell: str) -> bool:
    return bool(_TEXT_HEADERS.fullmatch(_plain(header_cell)))


def find_names(header: Sequence[str], first_row: Sequence[str], taken: set[int]) -> int | None:
    """The column that names the colors: by its header, or else the first that holds words."""
    free = [i for i in range(len(header)) if i not in taken]
    for pattern in _NAME_HEADERS:
        for i in free:
            if re.fullmatch(pattern, _plain(header[i])):
                return i
    wordy = (i for i in free if i < len(first_row) and re.search(r"[^\W\d_eE]", first_row[i]))
    return next(wordy, None)


def column_named(name: str, header: Sequence[str]) -> int:
    """A column by its number from 1, or by its header."""
    name = name.strip()
    if name.isdecimal() and len(name) < 9 and 1 <= int(name) <= len(header):
        return int(name) - 1
    for same in (str.strip, str.lower):
        matches = [i for i, cell in enumerate(header) if same(cell.strip()) == same(name)]
        if len(matches) == 1:
            return matches[0]
        if matches:
            raise InputError(f"Several columns are named {quoted(name)}. Give its number instead.")
    raise InputError(f"The table has no column {quoted(name)}; it has {len(header)} columns.")
