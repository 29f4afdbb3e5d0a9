"""Which column of a table of judgments holds what."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from cam16_explorer.appearance.conditions import CONDITION_NAMES
from cam16_explorer.errors import InputError
from cam16_explorer.readers.table.condition_headers import JUDGMENT_SPELLINGS
from cam16_explorer.text.numbers import quoted

Columns = tuple[int, ...]

# By preference. A table that has x, y and Y may have a z too, which is then no Z.
_SPACES = {
    "xyY": ("x", "y", "Y"),
    "uvY": ("u", "v", "Y"),
    "XYZ": ("X", "Y", "Z"),
    "Lab": ("L", "a", "b"),
    "color": ("color",),
}
_WHITE_AS_XYZ = ("Xw", "Yw", "Zw")
_SYMBOLS = {symbol for names in _SPACES.values() for symbol in names}
_CONDITIONS = ("white", "LA", "Yb", "surround", "D", *_WHITE_AS_XYZ)
_UNITS_AND_MARKS = re.compile(r"\(.*?\)|\[.*?\]|[\s_*'′’.-]")
_OTHER_SPELLINGS = {
    r"^(Δ|∆|delta)V$|^visualdifference$": "dV",
    r"^(hex|colou?r)": "color",
    **JUDGMENT_SPELLINGS,
    r"^weights$": "weight",
}
_FIRST_WORDS = ("standard", "std", "reference", "ref")
_SECOND_WORDS = ("sample", "batch", "trial", "match")
_SIDE_WORD = re.compile(
    rf"(?<![a-z])(test|{'|'.join(_FIRST_WORDS + _SECOND_WORDS)})(?![a-z])", re.IGNORECASE
)


class ColorColumns(NamedTuple):
    space: str  # a key of _SPACES
    columns: Columns


@dataclass(frozen=True)
class Side:
    """The first or the second color of every row, and the conditions in which it was seen."""

    color: ColorColumns
    conditions: dict[str, Columns]  # by their names; a white may take three


@dataclass(frozen=True)
class Layout:
    first: Side
    second: Side
    dV: int | None  # None in a table of corresponding colors
    weight: int | None

    @property
    def used(self) -> set[int]:
        used = {column for column in (self.dV, self.weight) if column is not None}
        for side in (self.first, self.second):
            used.update(side.color.columns, *side.conditions.values())
        return used


def _bare(label: str) -> str:
    """The label "L*_1" gives "L1", and "L_A (cd/m²)" gives LA."""
    bare = _UNITS_AND_MARKS.sub("", label[:80])
    for pattern, usual in _OTHER_SPELLINGS.items():
        bare = re.sub(pattern, usual, bare, flags=re.IGNORECASE)
    return bare


def _numbered(labels: Sequence[str]) -> list[str]:
    """Bare labels, with 1 and 2 where words or a repeat tell the colors apart: "L* std" gives "L1"."""
    words = [match[1].lower() if (match := _SIDE_WORD.search(label)) else "" for label in labels]
    # A test color is the one that is shown, and then even a reference is what was matched to it.
    first_words = ("test",) if "test" in words else _FIRST_WORDS
    bare = []
    for label, word in zip(labels, words, strict=True):
        rest = _bare(_SIDE_WORD.sub("", label))
        if word and rest in (*_SYMBOLS, *_CONDITIONS):
            bare.append(rest + ("1" if word in first_words else "2"))
        else:
            bare.append(_bare(label))
    for symbol in _SYMBOLS:
        columns = [column for column, label in enumerate(bare) if label == symbol]
        if len(columns) == 2:
            left, right = columns
            bare[left], bare[right] = f"{symbol}1", f"{symbol}2"
    return bare


class Header:
    def __init__(self, labels: Sequence[str]) -> None:
        self._labels = _numbered(labels)
        self._written = [_UNITS_AND_MARKS.sub("", label).lower() for label in labels]

    def _matching(self, name: str) -> list[int]:
        """Case is free, except where it tells y from Y."""
        wanted = _bare(name)
        exact = [column for column, label in enumerate(self._labels) if label == wanted]
        return exact or [
            column for column, label in enumerate(self._labels) if label.lower() == wanted.lower()
        ]

    def has(self, name: str) -> bool:
        return bool(self._matching(name))

    def column(self, name: str) -> int | None:
        found = self._matching(name)
        if len(found) > 1:
            raise InputError(f"Several columns are named {quoted(name)}.")
        return found[0] if found else None

    def columns(self, names: Sequence[str], suffix: str) -> Columns | None:
        """None unless each name has a column of its own."""
        if not all(self.has(name + suffix) for name in names):
            return None
        found = [self.column(name + suffix) for name in names]
        columns = tuple(column for column in found if column is not None)
        return columns if len(set(columns)) == len(names) else None

    @property
    def names_two_colors(self) -> bool:
        return all(
            any(self.has(names[0] + side) for names in _SPACES.values()) for side in ("1", "2")
        )

    @property
    def is_of_judgments(self) -> bool:
        """An instrument also writes a color under two illuminants, so that word is no proof."""
        has_two_whites = all({f"white{side}", f"xw{side}"} & set(self._written) for side in "12")
        return self.names_two_colors and (self.has("dV") or has_two_whites)

    def _color(self, side: str) -> ColorColumns:
        for space, names in _SPACES.items():
            if columns := self.columns(names, side):
                return ColorColumns(space, columns)
        ways = [" ".join(name + side for name in names) for names in _SPACES.values()]
        raise InputError(f"Color {side} needs one of these sets of columns: {'; '.join(ways)}.")

    def _conditions(self, suffix: str) -> dict[str, Columns]:
        found = {name: self.columns([name], suffix) for name in CONDITION_NAMES}
        found["white"] = self.columns(_WHITE_AS_XYZ, suffix) or found["white"]
        return {name: columns for name, columns in found.items() if columns}

    def layout(self) -> Layout:
        shared, first, second = (self._conditions(suffix) for suffix in ("", "1", "2"))
        dV = self.column("dV")
        if dV is not None and (first or second):
            raise InputError(
                "It has dV, as judged pairs do, and conditions for each color, as corresponding "
                "colors do. Both colors of a judged pair are seen under one white, L_A and Y_b."
            )
        if dV is None and not ("white" in first and "white" in second):
            raise InputError(
                "Judged pairs need the column dV, and corresponding colors need white1 and white2."
            )
        return Layout(
            first=Side(self._color("1"), shared | first),
            second=Side(self._color("2"), shared | second),
            dV=dV,
            weight=None if dV is None else self.column("weight"),
        )
