"""Choose which of a table's columns to read, and read them."""

import re
from dataclasses import replace

from cam16_explorer.colorimetry.spectra import TOO_NARROW
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.errors import InputError
from cam16_explorer.readers.account import Origin
from cam16_explorer.readers.base import MAX_COLUMNS, Choices, Imported, Source
from cam16_explorer.readers.collector import Collector
from cam16_explorer.text.conditions import DAYLIGHT_COLUMNS
from cam16_explorer.text.css import is_color_name
from cam16_explorer.text.numbers import quoted

from .columns import (
    SPACES,
    Layout,
    column_named,
    find_layouts,
    find_names,
    is_surely_text,
)
from .grid import Spectra, Table, cell_at, sample_name
from .labels import says_alpha_first, words_of
from .measurements import as_choices, listed_columns, read_measurements
from .splitting import HEX
from .stated_white import ILLUMINANT_HEADER, OBSERVER_HEADER, header_under, under_one_light
from .viewing import Columns, Viewing, viewing_columns, viewing_in_table, warn_of_unread_conditions

_SCALE_HEADER = r"(colou?r ?)?(scale|space)"
_NAMES_A_SCALE = re.compile(r"hunter|l\W*a\W*b\b|l\W*c\W*h\b", re.IGNORECASE)


def interpret(table: Table, source: Source, guess: Layout | None = None) -> Imported:
    """Read a table's colors. `guess` is what the cells suggest, where the header says nothing."""
    if len(table.header) > MAX_COLUMNS:
        raise InputError(f"The table has more than the limit of {MAX_COLUMNS:,} columns.")
    choices = source.choices
    of_viewing = viewing_columns(table)
    table, viewing = _as_viewed(table, of_viewing, source)
    layouts = find_layouts(header_under(table.header, choices.white))
    if list(layouts) == ["text"] and _holds_only_names(table, layouts["text"].columns[0]):
        layouts = {}
    is_guessed = False
    if not layouts and guess is not None:
        is_guessed = True
        layouts = {guess.space: guess}
    layout = _chosen_layout(table, layouts, choices)
    if choices.space is None:
        layout = _in_stated_scale(table, layout)

    stating = _stating_columns(table, of_viewing)
    color_columns = {*layout.columns, *stating}
    for offered in layouts.values():
        color_columns.update(offered.columns)
    if choices.names:
        names: int | None = column_named(choices.names, table.header)
    else:
        names = find_names(table.header, table.preview.rows, taken=color_columns)

    if layout.space == "text":
        imported = _from_text(table, source, layout, names, viewing)
    else:
        imported, layout = read_measurements(table, source, layout, layouts, names, viewing)
    _account_for_columns(table, source, layout, is_guessed, also_used={names, *stating})
    others = [label for column, label in enumerate(table.header) if column not in color_columns]
    warn_of_unread_conditions(of_viewing, others, source.account)
    imported.viewing = {name: value for name, value in viewing.shared.items() if name != "white"}
    if imported.white is None and not viewing.has_own_whites:
        imported.white = viewing.shared.get("white")
    imported.preview = table.preview
    if names is not None:
        imported.used = replace(imported.used, names=str(names + 1))
    return imported


def _as_viewed(table: Table, columns: Columns, source: Source) -> tuple[Table, Viewing]:
    """The conditions that the table states, and the table without the rows that cannot have them."""
    lamps = table.column_matching(ILLUMINANT_HEADER)
    if source.choices.white is not None or columns.get("white") != (lamps,):
        table = under_one_light(table, source.choices.white)
    viewing = viewing_in_table(table, columns, source)
    if viewing.objections:
        earlier = table.objection

        def objection(place: int, cells: list[str]) -> str:
            return viewing.objections.get(place) or (earlier(place, cells) if earlier else "")

        table = replace(table, objection=objection)
    # A name alone is read with the other statements of an illuminant, which may give its observer.
    white = viewing.shared.get("white")
    is_name = isinstance(white, str) and white_from(white).illuminant is not None
    if white is not None and table.own_white is None and ("L_A" in columns or not is_name):
        table = replace(table, own_white=white)
    return table, viewing


def _stating_columns(table: Table, of_viewing: Columns) -> set[int]:
    """Those that say how the colors were measured or are viewed."""
    columns = {column for own in of_viewing.values() for column in own}
    patterns = [ILLUMINANT_HEADER, OBSERVER_HEADER]
    if _stated_scale(table):
        patterns.append(_SCALE_HEADER)
    if columns:
        patterns += DAYLIGHT_COLUMNS
    return columns | {each for each in map(table.column_matching, patterns) if each is not None}


def _account_for_columns(
    table: Table, source: Source, layout: Layout, is_guessed: bool, also_used: set[int | None]
) -> None:
    account = source.account
    reading = "spectra" if layout.space == "spectra" else SPACES[layout.space]
    sentence = f"Columns: {listed_columns(table, layout)}, read as {reading}."
    if source.choices.space or source.choices.columns:
        account.note(Origin.USER, sentence)
    elif is_guessed and layout.space != "text":
        account.warn(f"No header says what the numbers are. {sentence}")
    else:
        account.say(sentence)
    is_plain_Lab = [table.header[column].lower() for column in layout.columns] == ["l", "a", "b"]
    is_stated = source.choices.space or _stated_scale(table)
    if is_plain_Lab and layout.space == "Lab" and not is_stated:
        account.warn("L, a and b without stars are taken as CIELAB, and not as Hunter's.")
    used = {*layout.columns, *also_used}
    for column, label in enumerate(table.header):
        has_cells = any(cell_at(row, column).strip() for row in table.preview.rows)
        if column not in used and (label or has_cells):
            account.pass_over("column" if table.unit != "column" else "row", label or column + 1)
            if layout.space == "text" and HEX.fullmatch(cell_at(table.first_row, column)):
                account.warn(
                    f"Only one column of colors is read, and {table.label(column)} is not."
                )


def _stated_scale(table: Table) -> str:
    """The color scale that a column or a title gives; empty if there is none."""
    # A column headed "Scale" may hold other things, such as "1:10".
    named = [text for text in table.values_under(_SCALE_HEADER) if _NAMES_A_SCALE.search(text)]
    return " or ".join(sorted(named)) or table.keywords.get("COLOR_SCALE", "")


def _in_stated_scale(table: Table, layout: Layout) -> Layout:
    """Plain L, a and b are those of the color scale that is stated. With stars, they are CIE's."""
    stated = _stated_scale(table)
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


def _chosen_layout(table: Table, layouts: dict[str, Layout], choices: Choices) -> Layout:
    """The layout that the user asked for, or else the best one that the header offers."""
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
    if space in ("OKLab", "OKLCh", "HunterLab"):
        same_symbols = layouts.get(space[-3:])
        if same_symbols is not None:
            return Layout(space, same_symbols.columns)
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


def _from_text(
    table: Table, source: Source, layout: Layout, names: int | None, viewing: Viewing
) -> Imported:
    """Read a column of color text, such as hex."""
    colors = Collector(source)
    misshapen: dict[int, str] = {}
    places: list[int] = []  # of the rows that gave a color
    column = layout.columns[0]
    alpha_first = says_alpha_first(table.header[column])
    for place, cells in table.sound_rows(misshapen):
        text = cells[column].strip()
        where = f"{table.unit} {place}"
        if alpha_first and re.fullmatch("#?[0-9a-fA-F]{8}", text):
            text = "0x" + text.removeprefix("#")
        if not text:
            source.account.skip(where, f"{table.label(column)} is empty.")
        elif text.isdecimal() and len(text) != 6:
            source.account.skip(
                where, f"{quoted(text)} may be hex that has lost its leading zeros."
            )
        else:
            name_cell = "" if names is None else cells[names]
            colors.add_text(sample_name(name_cell, fallback=text), text, where)
            if len(colors.names) > len(places):
                places.append(place)
    for place, reason in misshapen.items():
        source.account.skip(f"{table.unit} {place}", reason)
    imported = colors.imported(table.kind)
    imported.used = as_choices(layout)
    data = replace(imported.samples.data, conditions=viewing.of_rows_at(places))
    imported.samples = replace(imported.samples, data=data)
    return imported
