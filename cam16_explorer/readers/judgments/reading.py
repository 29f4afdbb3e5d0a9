"""Find the table of judgments in a file, and make a data set of its rows."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np

from cam16_explorer.analysis.observers.data_set import DataSet
from cam16_explorer.analysis.observers.differences import Booth, JudgedPairs
from cam16_explorer.analysis.observers.matches import LightChange, Matches
from cam16_explorer.appearance.conditions import CONDITION_NAMES, DEFAULT, ViewingConditions
from cam16_explorer.appearance.models import model_for
from cam16_explorer.errors import InputError
from cam16_explorer.readers.archives import is_archive
from cam16_explorer.readers.base import Choices, Source
from cam16_explorer.readers.foreign import refuse_binary
from cam16_explorer.readers.table.grid import Table
from cam16_explorer.readers.table.illuminants import observer_stated
from cam16_explorer.readers.table.sample_rows import table_under
from cam16_explorer.readers.table.splitting import Splitting, as_header, splittings_of
from cam16_explorer.readers.table.stated_white import OBSERVER_HEADER, stated_observer, stated_white
from cam16_explorer.text.conditions import in_words
from cam16_explorer.text.numbers import some_quoted

from .columns import Header, Layout, Side
from .rows import Judgment, RowReader

HEAD = 8000  # the bytes within which the header of a dropped file must stand
_MOST_ROWS = 100_000
_MOST_CONDITIONS = 1000
_MOST_COLUMNS = 200
_ROWS_ABOVE_HEADER = 60


class OwnJudgments(NamedTuple):
    data: DataSet
    notes: list[str]  # on the conditions, which the scores depend on
    unused: list[str]  # a sentence on the columns that were passed over, if any were
    skipped: list[str]  # a sentence for each row that was left out


def _headers(source: Source) -> Iterator[tuple[Splitting, int, Header]]:
    """Each of the top rows that names two colors, with its index."""
    for splitting in splittings_of(source):
        for index, (_, cells) in enumerate(splitting.top[:_ROWS_ABOVE_HEADER]):
            if len(cells) < 2:  # as most rows are, under a separator that is not the file's
                continue
            header = Header(as_header(cells[:_MOST_COLUMNS], splitting.separator))
            if header.names_two_colors:
                yield splitting, index, header


def holds_judgments(head: bytes) -> bool:
    """Whether a file that begins so is a table of judgments, and not one of samples."""
    with suppress(InputError):
        source = Source(head[:HEAD], "", model_for(DEFAULT), Choices())
        return any(header.is_of_judgments for _, _, header in _headers(source))
    return False


def read_judgments(data: bytes, title: str, usual: ViewingConditions) -> OwnJudgments:
    """`usual` gives the conditions that the file does not state."""
    if is_archive(data):
        raise InputError("Judgments are read from text. Save the table as CSV.")
    source = Source(data, title, model_for(DEFAULT), Choices())
    refuse_binary(source)
    found = next(_headers(source), None)
    if found is None:
        raise InputError(
            "No header names two colors. Judged pairs have columns such as X1, Y1, Z1, X2, Y2, Z2 "
            "or L1, a1, b1, L2, a2, b2, and dV. Corresponding colors have white1 and white2 in place of dV."
        )
    splitting, index, _ = found
    table = table_under(splitting, index)
    layout = _without_empty_conditions(Header(table.header).layout(), table)
    observer = stated_observer(_without_people(table), layout.first.color.columns)
    named_white = None
    if "white" not in layout.first.conditions:
        named_white = stated_white(table, layout.first.color.columns, observer)
    if named_white is not None:
        usual = replace(usual, white=named_white.spec)
    reader = RowReader(table, layout, usual, observer or 2)
    rows, skipped = _read_rows(table, reader)

    notes = _check_scale(rows, layout)
    assumed = reader.assumed
    if named_white is not None:
        notes.append(f"The white, {usual.adopted.label}, {named_white.how}.")
        assumed = assumed - {"white"}
    if assumed:
        notes.append(_assumptions(usual, assumed))
    data_set = _matches(title, rows) if layout.dV is None else _pairs(title, rows)
    return OwnJudgments(data_set, notes, _unused(table, layout), skipped)


def _without_empty_conditions(layout: Layout, table: Table) -> Layout:
    """A condition whose column is empty from top to bottom is one that the file does not state."""
    rows = islice(table.rows(), _MOST_ROWS)
    filled = {column for _, cells in rows for column, cell in enumerate(cells) if cell.strip()}
    if layout.dV is None:  # Corresponding colors cannot do without their whites.
        filled.update(layout.first.conditions["white"], layout.second.conditions["white"])

    def stated(side: Side) -> Side:
        kept = {name: own for name, own in side.conditions.items() if filled.intersection(own)}
        return replace(side, conditions=kept)

    return replace(layout, first=stated(layout.first), second=stated(layout.second))


def _without_people(table: Table) -> Table:
    """Here a column "Observer" may number the people who judged, and not give 2° or 10°."""
    values = table.values_under(OBSERVER_HEADER)
    if len(values) == 1 and observer_stated(values.pop()):
        return table
    column = table.column_matching(OBSERVER_HEADER)
    labels = ["" if index == column else label for index, label in enumerate(table.header)]
    return replace(table, header=labels)


def _unused(table: Table, layout: Layout) -> list[str]:
    used = layout.used | {_without_people(table).column_matching(OBSERVER_HEADER)}
    labels = [label for column, label in enumerate(table.header) if label and column not in used]
    return [f"Columns not used: {some_quoted(labels, 6)}."] if labels else []


def _assumptions(usual: ViewingConditions, names: Collection[str]) -> str:
    phrases = in_words(model_for(usual))
    if usual.D is None:
        phrases["D"] = "D computed"  # It follows each row's own L_A.
    assumed = [phrases[name] for name in CONDITION_NAMES if name in names]
    return f"Assumed where the file is silent: {', '.join(assumed)}."


def _read_rows(table: Table, reader: RowReader) -> tuple[list[Judgment], list[str]]:
    rows: list[Judgment] = []
    reasons: dict[int, str] = {}
    for line, cells in table.usable_rows(reasons):
        try:
            rows.append(reader.read(cells))
        except InputError as error:
            reasons[line] = str(error)
        if len(rows) + len(reasons) > _MOST_ROWS:
            raise InputError(f"A table of judgments is limited to {_MOST_ROWS:,} rows.")
    skipped = [f"Line {line} is left out: {reason}" for line, reason in reasons.items()]
    if not rows:
        raise InputError(" ".join(["It holds no judgment.", *skipped[:1]]))
    return rows, skipped


def _check_scale(rows: Sequence[Judgment], layout: Layout) -> list[str]:
    """Colors on another scale than their white's would give plausible, wrong scores."""
    notes = []
    firsts, seconds = [row.first for row in rows], [row.second for row in rows]
    for side, seen in ((layout.first, firsts), (layout.second, seconds)):
        if side.color.space in ("Lab", "color"):  # These have a scale of their own.
            continue
        shares = [XYZ[1] / conditions.XYZ_w[1] for XYZ, conditions in seen]
        if max(shares) < 0.012:
            raise InputError(
                "Every Y is about 1 or less. Give the colors on their white's scale, from 0 to 100."
            )
        if np.median(shares) > 1.2:
            notes = [
                "Most colors are lighter than their white. Is Y in cd/m², and the white's 100?"
            ]
    return notes


def _by_conditions(rows: Sequence[Judgment]) -> list[list[Judgment]]:
    groups: dict[tuple[ViewingConditions, ViewingConditions], list[Judgment]] = {}
    for row in rows:
        groups.setdefault((row.first.conditions, row.second.conditions), []).append(row)
    if len(groups) > _MOST_CONDITIONS:
        raise InputError(f"Its rows may state up to {_MOST_CONDITIONS:,} different conditions.")
    return list(groups.values())


def _pairs(title: str, rows: Sequence[Judgment]) -> JudgedPairs:
    booths = [
        Booth(
            conditions=group[0].first.conditions,
            first=np.array([row.first.XYZ for row in group]),
            second=np.array([row.second.XYZ for row in group]),
            dV=np.array([row.dV for row in group]),
            weights=np.array([row.weight for row in group]),
        )
        for group in _by_conditions(rows)
    ]
    return JudgedPairs(name=title, booths=booths)


def _matches(title: str, rows: Sequence[Judgment]) -> Matches:
    changes = []
    for group in _by_conditions(rows):
        before, after = group[0].first.conditions, group[0].second.conditions
        changes.append(
            LightChange(
                label=f"{before.adopted.label} to {after.adopted.label}",
                before=before,
                after=after,
                shown=np.array([row.first.XYZ for row in group]),
                chosen=np.array([row.second.XYZ for row in group]),
            )
        )
    return Matches(name=title, changes=changes)
