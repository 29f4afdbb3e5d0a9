"""Read a table's colors and conditions, and account for each of its columns."""

from dataclasses import replace

from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.errors import InputError
from cam16_explorer.readers.account import Origin
from cam16_explorer.readers.base import MAX_COLUMNS, TOO_MANY_COLUMNS, Imported, Source
from cam16_explorer.text.conditions import DAYLIGHT_COLUMNS

from .choosing import (
    SCALE_HEADER,
    chosen_layout,
    column_named,
    listed_columns,
    offered_layouts,
    stated_scale,
)
from .color_text import read_color_text
from .columns import SPACES, Layout
from .condition_headers import Columns, viewing_columns, warn_of_unread_conditions
from .grid import Table, cell_at
from .measurements import read_measurements
from .names import find_names
from .splitting import HEX
from .stated_white import ILLUMINANT_HEADER, OBSERVER_HEADER, under_one_light
from .viewing import Viewing, viewing_in_table


def interpret(table: Table, source: Source, guess: Layout | None = None) -> Imported:
    """Read a table's colors. `guess` is what the cells suggest, where the header says nothing."""
    if len(table.header) > MAX_COLUMNS:
        raise InputError(TOO_MANY_COLUMNS)
    choices = source.choices
    condition_columns = viewing_columns(table)
    table, viewing = _as_viewed(table, condition_columns, source)
    layouts = offered_layouts(table, choices)
    is_guessed = False
    if not layouts and guess is not None:
        is_guessed = True
        layouts = {guess.space: guess}
    layout = chosen_layout(table, layouts, choices)

    stating = _stating_columns(table, condition_columns)
    color_columns = {*layout.columns, *stating}
    for offered in layouts.values():
        color_columns.update(offered.columns)
    if choices.names:
        names: int | None = column_named(choices.names, table.header)
    else:
        names = find_names(table.header, table.preview.rows, taken=color_columns)

    if layout.space == "text":
        imported = read_color_text(table, source, layout, names, viewing)
    else:
        imported, layout = read_measurements(table, source, layout, layouts, names, viewing)
    _account_for_columns(table, source, layout, is_guessed, also_used={names, *stating})
    others = [label for column, label in enumerate(table.header) if column not in color_columns]
    warn_of_unread_conditions(condition_columns, others, source.account)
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


def _stating_columns(table: Table, condition_columns: Columns) -> set[int]:
    """The columns that say how the colors were measured or are viewed."""
    columns = {column for own in condition_columns.values() for column in own}
    patterns = [ILLUMINANT_HEADER, OBSERVER_HEADER]
    if stated_scale(table):
        patterns.append(SCALE_HEADER)
    if columns:
        patterns += DAYLIGHT_COLUMNS
    for pattern in patterns:
        column = table.column_matching(pattern)
        if column is not None:
            columns.add(column)
    return columns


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
    is_stated = source.choices.space or stated_scale(table)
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
