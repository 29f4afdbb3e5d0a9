"""The answers of a matching experiment, as CSV. docs/teaching.md lists the columns.

Only hex codes and conditions are read back. The other numbers are there for a spreadsheet, which
may round them.
"""

import csv
import io
import math
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from cam16_explorer import files
from cam16_explorer.analysis.experiment import Match, Trial, lightness_of, predictions
from cam16_explorer.appearance.conditions import CONDITION_NAMES, ViewingConditions
from cam16_explorer.errors import InputError
from cam16_explorer.text.conditions import CONDITION_READERS, as_exact_text
from cam16_explorer.text.numbers import quoted, read_number
from cam16_explorer.text.spreadsheets import defused, undefused

FORMAT = "cam16-explorer-matches"
VERSION = 1
_MAX_BYTES = 20_000_000
HEAD = 4000  # the bytes within which the header stands
_NEEDED = (
    "format", "version", "experiment", "run", "trial", *Trial._fields, "match", *CONDITION_NAMES,
)  # fmt: skip
# The columns of any further model come after these, which keep their places.
_FIRST_MODELS = ("cam16", "ciecam02", "ciecam16", "hellwig2022", "cielab")
_SPELLINGS = {name.lower(): name for name in _NEEDED}


def _row(match: Match) -> dict[str, object]:
    conditions = match.conditions
    row: dict[str, object] = {
        "format": FORMAT,
        "version": VERSION,
        "experiment": defused(match.experiment),
        "run": match.run,
        "trial": match.number,
        "time": match.time,
        **match.trial._asdict(),
        "standard_side": match.standard_side,
        "start": match.start,
        "match": match.match,
        "standard_Lstar": f"{lightness_of(match.trial.standard):.2f}",
        "match_Lstar": f"{lightness_of(match.match):.2f}",
        **as_exact_text(conditions),
    }
    predicted = predictions(match.trial, conditions)
    for model_id in dict.fromkeys([*_FIRST_MODELS, *predicted]):
        lightness = predicted[model_id]
        row[f"{model_id}_Lstar"] = f"{lightness:.2f}" if math.isfinite(lightness) else ""
    return row


def save_matches(matches: Sequence[Match], path: Path) -> None:
    rows = [_row(match) for match in matches]
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]))
    writer.writeheader()
    writer.writerows(rows)
    files.write_text(path, ["\ufeff", text.getvalue()])  # Excel needs the mark to read UTF-8.


def holds_matches(data: bytes) -> bool:
    head = data[:HEAD].replace(b"\0", b"").lower()  # Without its zeros, UTF-16 reads as ASCII.
    return b"standard_ground" in head and b"match_ground" in head


def read_matches(data: bytes) -> tuple[list[Match], list[str]]:
    """The answers in one file, and a sentence for each row that gives none."""
    if len(data) > _MAX_BYTES or not holds_matches(data):
        raise InputError("It holds no answers of an experiment.")
    header, rows = _table(files.decode(data))
    missing = [name for name in _NEEDED if name not in header]
    if missing:
        raise InputError(f"It lacks the column {missing[0]}.")
    matches, problems = [], []
    for line, cells in rows:
        try:
            if len(cells) < len(header):
                raise InputError("It is cut short.")
            matches.append(_match(dict(zip(header, cells, strict=False))))
        except InputError as error:
            problems.append(f"Line {line} is left out. {error}")
    if not matches and not problems:
        raise InputError("It has no answers yet.")
    return matches, problems


def _table(text: str) -> tuple[list[str], list[tuple[int, list[str]]]]:
    """The header, and the rows below it with their line numbers."""
    separator = re.search(r"""standard_ground"? *([,;\t|])""", text, re.IGNORECASE)
    if separator is None:
        raise InputError("Its columns cannot be told apart.")
    reader = csv.reader(io.StringIO(text), delimiter=separator[1], skipinitialspace=True)
    header: list[str] = []
    rows = []
    try:
        for raw in reader:
            cells = [cell.strip().lstrip("\ufeff") for cell in raw]
            names = [_SPELLINGS.get(cell.lower(), cell.lower()) for cell in cells]
            if "standard_ground" in names:  # Files that were joined repeat their header.
                header = header or names
            elif header and any(cells) and not cells[0].startswith("#"):
                rows.append((reader.line_num, cells))
    except csv.Error:
        raise InputError(f"Line {reader.line_num} is damaged.") from None
    while header and not header[-1]:
        header.pop()
    return header, rows


def _match(row: Mapping[str, str]) -> Match:
    if row["format"] != FORMAT:
        raise InputError("It is not an answer.")
    if read_number(row["version"]) != VERSION:
        raise InputError("It was saved by a newer CAM16 Explorer.")
    if not row["run"]:
        raise InputError("It names no run.")
    stated = {name: read(row[name]) for name, read in CONDITION_READERS.items()}
    conditions = ViewingConditions(**stated)
    return Match(
        experiment=undefused(row["experiment"]),
        run=row["run"],
        number=round(read_number(row["trial"])),
        time=row.get("time", ""),
        trial=Trial(*(_hex(row, name) for name in Trial._fields)),
        conditions=_as_a_spreadsheet_keeps(conditions),
        standard_side=row.get("standard_side", ""),
        start=row.get("start", ""),
        match=_hex(row, "match"),
    )


def _hex(row: Mapping[str, str], name: str) -> str:
    if not re.fullmatch("#[0-9a-fA-F]{6}", row[name]):
        raise InputError(f"Its {name}, {quoted(row[name])}, is not a hex code.")
    return row[name].lower()


def _as_a_spreadsheet_keeps(conditions: ViewingConditions) -> ViewingConditions:
    """Rounded, so that a file that lost digits in a spreadsheet still joins the others."""
    return ViewingConditions(
        white=conditions.white,
        L_A=float(f"{conditions.L_A:.6g}"),
        Y_b=float(f"{conditions.Y_b:.6g}"),
        surround=round(conditions.c, 6),
        D=None if conditions.D is None else round(conditions.D, 6),
    )
