"""Read a step's sliders."""

import math
import re
from dataclasses import replace
from typing import Any

from cam16_explorer.analysis.knobs import KNOBS, MOST_KNOBS, Knob
from cam16_explorer.analysis.sweep import VARIABLES
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import quoted

from .placeholders import RESERVED_NAMES
from .tables import NUMBER, TEXT, Keys, Mistakes, within

_SLIDER: Keys = {
    "name": TEXT,
    "label": TEXT,
    "from": NUMBER,
    "to": NUMBER,
    "start": NUMBER,
    "symbol": TEXT,
    "unit": TEXT,
}


def read_sliders(
    table: dict[str, Any], mistakes: Mistakes, otherwise: tuple[Knob, ...]
) -> tuple[Knob, ...]:
    """What `sliders` names. Without that key, the sliders stay as they were."""
    if "sliders" not in table:
        return otherwise
    if len(table["sliders"]) > MOST_KNOBS:
        mistakes.add(f"A step has room for {MOST_KNOBS} sliders.")
    knobs = []
    for entry in table["sliders"]:
        with mistakes.noted():
            slider = {"name": entry} if isinstance(entry, str) else entry
            knobs.append(_knob(mistakes.valid_entries(slider, _SLIDER)))
    return tuple(knobs)


def _knob(table: dict[str, Any]) -> Knob:
    if "start" in table:
        return _own_knob(table)
    if table.get("name") not in KNOBS:
        raise InputError(
            f"A slider is one of {', '.join(KNOBS)}, or has a name, from, to and start of its own."
        )
    knob = KNOBS[table["name"]]
    low, high = read_ends(knob, table)
    return replace(knob, label=table.get("label", knob.label), low=low, high=high)


def read_ends(knob: Knob, table: dict[str, Any]) -> tuple[float, float]:
    """The table's `from` and `to`, for a slider or a curve. Either defaults to the knob's own."""
    low, high = _range(table.get("from", knob.low), table.get("to", knob.high))
    for end in (low, high):
        if knob.name in VARIABLES:
            VARIABLES[knob.name].set(Scene(), end)  # It refuses what is out of range.
        else:
            within(knob.name, end, knob.low, knob.high)
    return low, high


def _range(low: float, high: float) -> tuple[float, float]:
    low, high = within("from", low, -1e7, 1e7), within("to", high, -1e7, 1e7)
    if low > high or math.isclose(low, high, rel_tol=1e-3, abs_tol=1e-9):
        raise InputError("from must be below to.")
    return low, high


def _own_knob(table: dict[str, Any]) -> Knob:
    name = table.get("name", "")
    if not re.fullmatch(r"\w+", name) or name in RESERVED_NAMES or name in KNOBS:
        raise InputError(f"A slider with a start needs a name of its own, not {quoted(name)}.")
    low, high = _range(table.get("from", 0), table.get("to", 100))
    symbol = f"*{table['symbol']}* " if "symbol" in table else ""
    return Knob(
        name=name,
        label=table.get("label", name),
        low=low,
        high=high,
        reading=symbol + "{}" + table.get("unit", ""),
        start=within("start", table["start"], low, high),
    )
