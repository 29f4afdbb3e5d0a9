"""The three tables of the side-by-side view."""

import math

from cam16_explorer.analysis.comparison import correlate_step, differences, in_every_model
from cam16_explorer.appearance.correlates import (
    NO_HUE,
    NOT_IN_MODEL,
    STANDARD_SYMBOLS,
    Group,
    is_neutral,
)
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.gui.plotting.tables import Grid
from cam16_explorer.gui.style.terms import name_of
from cam16_explorer.scene import Scene
from cam16_explorer.text.notations import shown_correlate
from cam16_explorer.text.numbers import fixed, signed

_ABSENT = "·"


def same_color(scene: Scene, pinned: Scene) -> Grid:
    """How the reference's color looks under its own conditions, and under the present ones."""
    here = scene.pinned_here
    assert here is not None
    rows = [["", "Reference", "Here", "Change"]]
    for symbol in scene.model.reported_symbols():
        if scene.model.has(symbol):
            cells = [shown_correlate(pinned, symbol), shown_correlate(here, symbol)]
            step = correlate_step(symbol, pinned.look[symbol], here.look[symbol])
            cells.append("" if NO_HUE in cells else signed(step))
        else:
            cells = [NOT_IN_MODEL]
        rows.append([name_of(symbol), *cells])
    same = scene.stimulus_kind if pinned.is_surface == scene.is_surface else "hex"
    return Grid(f"Same {same}", rows, first_width=116)


def color_difference(scene: Scene) -> Grid:
    parts = scene.model.uniform_space().parts
    rows = [["", "Δ*E*", *(f"Δ{part}" for part in parts)]]
    for label, (total, *split) in differences(scene).items():
        cells = [signed(part) if math.isfinite(part) else "" for part in split]
        rows.append([label, fixed(total), *cells])
    return Grid("Pinned color to current color, both seen here", rows, first_width=76)


def _cell(symbol: str, model: type[Model], look: dict[str, float]) -> str:
    if not model.has(symbol):
        return _ABSENT
    if symbol in model.symbols(Group.HUE) and is_neutral(look.get("C", math.nan)):
        return NO_HUE
    return fixed(look.get(symbol, math.nan), 1)


def each_model(scene: Scene) -> Grid:
    rows = [["", *(f"*{symbol}*" for symbol in STANDARD_SYMBOLS)]]
    for model_id, look in in_every_model(scene).items():
        model = MODELS[model_id]
        cells = [_cell(symbol, model, look) for symbol in STANDARD_SYMBOLS]
        rows.append([model.name, *cells])
    return Grid(
        "The current stimulus in each model",
        rows,
        first_width=84,
        strong=list(MODELS).index(scene.model.id) + 1,
        note=f"{_ABSENT} {NOT_IN_MODEL}",
    )
