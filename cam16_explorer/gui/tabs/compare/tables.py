"""The Compare tab's three tables."""

import math
from dataclasses import replace

from cam16_explorer.analysis.comparison import change, differences, in_every_model
from cam16_explorer.appearance.correlates import NOT_IN_MODEL, STANDARD_SYMBOLS
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.gui.plotting.tables import Grid
from cam16_explorer.gui.style.terms import name_of
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import fixed, signed

_ABSENT = "·"


def same_stimulus(scene: Scene, pinned: Scene) -> Grid:
    """How the reference's stimulus looks under its own conditions, and under the present ones."""
    there = pinned.look
    here = replace(scene, color=pinned.color).look
    rows = [["", "Reference", "Here", "Change"]]
    for symbol in scene.model.reported_symbols():
        before, after = there[symbol], here[symbol]
        if scene.model.has(symbol):
            cells = [fixed(before), fixed(after), signed(change(symbol, before, after))]
        else:
            cells = [NOT_IN_MODEL]
        rows.append([name_of(symbol), *cells])
    return Grid("Same stimulus", rows, first_width=116)


def color_difference(scene: Scene) -> Grid:
    parts = scene.model.uniform_space().parts
    rows = [["", "Δ*E*", *(f"Δ{part}" for part in parts)]]
    for label, (total, *split) in differences(scene).items():
        cells = [signed(part) if math.isfinite(part) else "" for part in split]
        rows.append([label, fixed(total), *cells])
    return Grid("Reference to current, both seen here", rows, first_width=76)


def each_model(scene: Scene) -> Grid:
    rows = [["", *(f"*{symbol}*" for symbol in STANDARD_SYMBOLS)]]
    for model_id, look in in_every_model(scene).items():
        model = MODELS[model_id]
        cells = [
            fixed(look.get(symbol, math.nan), 1) if model.has(symbol) else _ABSENT
            for symbol in STANDARD_SYMBOLS
        ]
        rows.append([model.name, *cells])
    return Grid(
        "The current stimulus in each model",
        rows,
        first_width=84,
        strong=list(MODELS).index(scene.model.id) + 1,
        note=f"{_ABSENT} {NOT_IN_MODEL}",
    )
