"""Read one cell that states a viewing condition, a model or a kind of color."""

import re
from dataclasses import replace
from typing import Any, NamedTuple

from cam16_explorer.appearance.by_row import require_in_every_model
from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.errors import InputError
from cam16_explorer.text.conditions import CONDITION_READERS

# What this program's own exports state beside the conditions.
OF_AN_EXPORT = ("model", "as")


class StatedValue(NamedTuple):
    value: Any
    problem: str = ""  # why the cell has no value


def read_stated(name: str, text: str) -> StatedValue:
    """`name` is that of a condition, or one of OF_AN_EXPORT."""
    if name in OF_AN_EXPORT:
        known = list(MODELS) if name == "model" else ["light", "surface"]
        if text.lower() not in known:
            return StatedValue(None, f"It must be one of {', '.join(known)}.")
        return StatedValue(text.lower())
    try:
        change: dict[str, Any] = {name: CONDITION_READERS[name](text)}
        conditions = replace(DEFAULT, **change)
        if name == "white":
            require_in_every_model(conditions)
    except InputError as error:
        is_named = re.search(rf"\b{name}\b", str(error))
        return StatedValue(None, str(error) if is_named else f"In {name}, {error}")
    return StatedValue(getattr(conditions, name))
