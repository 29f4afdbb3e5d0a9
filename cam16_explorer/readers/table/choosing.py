"""Choose which of a table's columns to read, from what its header offers and the user asks for."""

import re
from collections.abc import Sequence

from cam16_explorer.colorimetry.spectra import TOO_NARROW
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Choices
from cam16_explorer.text.css import is_color_name
from cam16_explorer.text.numbers import quoted

from .columns import SPACES, Layout, find_layouts, is_surely_text
from .grid import Spectra, Table
from .labels import words_of
from .stated_white import header_under

SCALE_HEADER = r"(colou?r ?)?(scale|space)"
# For some spaces, the CIE space whose columns have the same headers.
_SAME_SYMBOLS = {"OKLab": "Lab", "OKLCh": "LCh", "HunterLab": "Lab"}
_NAMES_A_SCALE = re.compile(r"hunter|l\W*a\W*b\b|l\W*c\W*h\b", re.IGNORECASE)


def offered_layouts(table: Table, choices: Choices) -> dict[str, Layout]:
    """Every space that the header offers under the chosen white, in order of preference."""
    layouts = find_layouts(header_under(table.header, choices.white))
    if list(layouts) == ["text"] and _holds_only_names(table, layouts["text"].columns[0]):
        return {}
    return layouts


def chosen_layout(table: Table, layouts: dict[str, Layout], choices: Choices) -> Layout:
    """The layout that the user asked for, or else the best one that the header offers."""
    layout = _asked_for_or_best(table, layouts, choices)
    if choices.space is None:
        return _in_stated_scale(table, layout)
    return layout


def _asked_for_or_best(table: Table, layouts: dict[str, Layout], choices: Choices) -> Layout:
    space = choices.space
    # Emission has the columns of any spectrum. A lone light is worth more as a lamp than as XYZ.
    is_lone_light = table.spectra_are == Spectra.EMISSION and len(table.preview.rows) == 1
    wants_spectra = choices.expects_lamp or is_lone_light
    if space == "emission" or (space is None and wants_spectra and "spectra" in layouts):
        space = "spectra"
    if choices.columns:
        layout = _layout_of_columns(table, choices.columns, space)
        if layout.space != "spectra":
            return layout
        space = "spectra"  # A spectrum is always read from all of its columns.
    if space is None and layouts:
        return next(iter(layouts.values()))
    if space in layouts:
        return layouts[space]
    if space in _SAME_SYMBOLS and _SAME_SYMBOLS[space] in layouts:
        return Layout(space, layouts[_SAME_SYMBOLS[space]].columns)
    if space == "spectra":
        raise InputError(TOO_NARROW)
    numeric = []
    for column, cell in enumerate(table.first_row[: len(table.header)]):
        if re.fullmatch(r"[-+\d.,eE ]+", cell):
            numeric.append(column)
    if space and space != "text" and len(numeric) == 3:
        return Layout(space, tuple(numeric))
    raise table.question("Which columns hold the colors, and in which space?", "columns")


def _layout_of_columns(table: Table, names: tuple[str, ...], space: str | None) -> Layout:
    """The columns that the user named. Without a space, their headers must tell it."""
    columns = tuple(column_named(name, table.header) for name in names)
    if space is None:
        offered = list(find_layouts([table.header[column] for column in columns]).values())
        if offered:
            space = offered[0].space
            columns = tuple(columns[position] for position in offered[0].columns)
        elif len(columns) == 1:
            space = "text"
        else:
            raise table.question("What do these columns hold: XYZ, Lab, RGB or another?", "space")
    needed = 1 if space == "text" else 3
    if space != "spectra" and len(columns) != needed:
        raise InputError(f"{SPACES[space]} takes {needed} of the columns, not {len(columns)}.")
    return Layout(space, columns)


def stated_scale(table: Table) -> str:
    """The color scale that a column or a title gives; empty if there is none."""
    # A column headed "Scale" may hold other things, such as "1:10".
    named = [text for text in table.values_under(SCALE_HEADER) if _NAMES_A_SCALE.search(text)]
    return " or ".join(sorted(named)) or table.keywords.get("COLOR_SCALE", "")


def _in_stated_scale(table: Table, layout: Layout) -> Layout:
    """Plain L, a and b are those of the color scale that is stated. With stars, they are CIE's."""
    stated = stated_scale(table)
    label = table.header[layout.columns[0]]
    if not stated or layout.space not in ("Lab", "LCh") or re.search(r"\*|cie|star", label, re.I):
        return layout
    words = words_of(stated)
    if layout.space == "Lab" and re.fullmatch(r"hunter( ?l ?a ?b)?", words):
        return Layout("HunterLab", layout.columns)
    if re.search(r"\bok ?l(ab|ch)\b", words):
        return Layout(f"OK{layout.space}", layout.columns)
    names_Lab_or_LCh = re.search(r"\b(cie ?)?l ?(a ?b|c ?h)\b", words)
    is_CIE = names_Lab_or_LCh and not re.search("hunter|uv|99", words)
    is_about_other_columns = re.search(r"rgb|p 3|xyz|cmyk", words)
    if is_CIE or is_about_other_columns:
        return layout
    raise table.question(
        f"The file gives its color scale as {quoted(stated)}. "
        "Are these columns Lab (CIELAB), HunterLab or another?",
        "space",
    )


def _holds_only_names(table: Table, column: int) -> bool:
    """Beside numbers, "Gold" in a column headed "Color" is a name, and not CSS's gold."""
    if is_surely_text(table.header[column]):
        return False
    for cells in table.preview.rows:
        if column < len(cells) and is_color_name(cells[column].strip()):
            numbers_and_hashes = re.findall(r"[\d.]+|#", " ".join(cells))
            if len(numbers_and_hashes) > 1:
                return True
    return False


def column_named(name: str, header: Sequence[str]) -> int:
    """A column by its number from 1, or by its header."""
    name = name.strip()
    if name.isdecimal() and len(name) < 9 and 1 <= int(name) <= len(header):
        return int(name) - 1
    labels = [cell.strip() for cell in header]
    matches = [column for column, label in enumerate(labels) if label == name]
    if not matches:
        matches = [column for column, label in enumerate(labels) if label.lower() == name.lower()]
    if len(matches) == 1:
        return matches[0]
    if matches:
        raise InputError(f"Several columns are named {quoted(name)}. Give its number instead.")
    raise InputError(f"The table has no column {quoted(name)}; it has {len(header)} columns.")


def as_choices(layout: Layout) -> Choices:
    """The choices that ask for this layout. Spectra are always found by their wavelengths."""
    if layout.space == "spectra":
        return Choices(space=layout.space)
    return Choices(space=layout.space, columns=tuple(str(column + 1) for column in layout.columns))


def listed_columns(table: Table, layout: Layout) -> str:
    if layout.space == "spectra":
        return f"{table.label(layout.columns[0])} to {table.label(layout.columns[-1])}"
    return ", ".join(table.label(column) for column in layout.columns)
