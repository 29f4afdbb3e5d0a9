"""Tell from a table's header which columns state viewing conditions."""

import re
from collections.abc import Sequence

from cam16_explorer.appearance.conditions import CONDITION_NAMES
from cam16_explorer.readers.account import Account
from cam16_explorer.text.numbers import listed, quoted

from .condition_cells import OF_AN_EXPORT, read_stated
from .grid import Table, cell_at
from .stated_white import ILLUMINANT_HEADER, OBSERVER_HEADER

_UNIT = r"( ?[(\[].*[)\]])?"
_WHITE = r"white([ _]?point)?"
_HEADERS = {
    "white": rf"((adopted|reference)[ _])?{_WHITE}",
    "L_A": r"(L[ _]?A|adapting[ _]luminance)" + _UNIT,
    "Y_b": r"Y[ _]?b" + _UNIT,
    "surround": "surround([ _]?(condition|c))?",
}
# These mean a condition only beside one of those above.
_VAGUE_HEADERS = {
    "Y_b": r"background([ _](luminance|Y[ _]?b).*)?" + _UNIT,
    "D": r"(degree[ _]of[ _])?adaptation([ _]D)?" + _UNIT,
}
# A table of judgments is searched without the spaces and marks in its headers, which may end in the
# number of a color. There "illuminant" always means the white, and "reference" the first color.
JUDGMENT_SPELLINGS = {
    "^adaptingluminance": "LA",
    f"^(illuminant|lightsource|{_WHITE})": "white",
}
_LIKE_A_CONDITION = re.compile(
    r"adapt|backg|surround|illum|luminance|\b(white|lux|lx)\b|^(F|N_?c|F_?L|L_?w)$", re.IGNORECASE
)
_WHITE_AS_XYZ = [rf"{letter}[ _]?[wn]" for letter in "XYZ"]

Columns = dict[str, tuple[int, ...]]  # by the name of what they state; a white may take three


def viewing_columns(table: Table) -> Columns:
    found = {name: table.column_matching(pattern) for name, pattern in _HEADERS.items()}
    columns: Columns = {name: (column,) for name, column in found.items() if column is not None}
    if list(columns) == ["white"] and not _holds_whites(table, columns["white"][0]):
        return {}
    X_w, Y_w, Z_w = map(table.column_matching, _WHITE_AS_XYZ)
    if X_w is not None and Y_w is not None and Z_w is not None:
        columns["white"] = (X_w, Y_w, Z_w)
    if not columns:
        return {}  # Without any of those beside it, a column "D" or "model" means something else.
    vague = {name: table.column_matching(pattern) for name, pattern in _VAGUE_HEADERS.items()}
    if table.column_matching("N_?c") is not None and "c" in table.header:
        vague["surround"] = table.header.index("c")  # F and N_c follow from it.
    for name, column in vague.items():
        if column is not None:
            columns.setdefault(name, (column,))
    others = ("D", *OF_AN_EXPORT) if "L_A" in columns else ("D",)
    has_lost_its_case = "".join(table.header).islower()
    for name in others:
        label = name.lower() if has_lost_its_case else name
        if label in table.header:
            columns[name] = (table.header.index(label),)
    # An instrument lists one sample under several illuminants, but never beside L_A.
    lamps = table.column_matching(ILLUMINANT_HEADER)
    if "L_A" in columns and lamps is not None and table.column_matching(OBSERVER_HEADER) is None:
        is_varied = len({cell_at(cells, lamps).strip() for _, cells in table.rows()} - {""}) > 1
        if is_varied:
            columns.setdefault("white", (lamps,))
    return columns


def warn_of_unread_conditions(columns: Columns, others: Sequence[str], account: Account) -> None:
    """In a table of conditions, one that is passed over changes the results. `others` are headers."""
    doubtful = [quoted(label) for label in others if _LIKE_A_CONDITION.search(label)]
    is_whole = all(name in columns for name in CONDITION_NAMES)
    if columns and doubtful and not is_whole and "model" not in columns:
        account.warn(
            f"Not taken as viewing conditions: {listed(doubtful)}. "
            f"The headers for those are {listed(CONDITION_NAMES)}."
        )


def _holds_whites(table: Table, column: int) -> bool:
    """Alone, a column of that name may be a white ink or a white LED."""
    cells = [cell_at(row, column).strip() for row in table.preview.rows]
    return any(not read_stated("white", cell).problem for cell in cells if not cell.isdecimal())
