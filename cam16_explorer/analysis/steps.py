"""The calculation for one color, step by step. The numbers are the kernel's own intermediates."""

import tomllib
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from cam16_explorer.appearance import engine
from cam16_explorer.appearance.hue import cos_sin
from cam16_explorer.appearance.models.cam16 import Trace
from cam16_explorer.assets import asset
from cam16_explorer.colorimetry.backends import ARRAYS
from cam16_explorer.scene import Scene

# How the entries of the kernel's vectors are written.
_VECTORS = {
    "XYZ": ("X", "Y", "Z"),
    "RGB": ("R", "G", "B"),
    "RGB_w": ("R_w", "G_w", "B_w"),
    "D_RGB": ("D_R", "D_G", "D_B"),
    "RGB_c": ("R_c", "G_c", "B_c"),
    "RGB_p": ("R′", "G′", "B′"),
    "RGB_a": ("R′_a", "G′_a", "B′_a"),
}
_SCALARS = {"p1": "p′_1", "p2": "p′_2", "alpha": "α", "gamma": "γ"}


@dataclass(frozen=True)
class Step:
    id: str
    title: str
    meaning: str
    equations: tuple[str, ...]  # LaTeX
    values: dict[str, float]  # by symbol; NaN after the step that fails
    plot: str = ""
    failure: str = ""


@cache
def _outline() -> dict[str, list[dict[str, Any]]]:
    return tomllib.loads(asset("steps.toml").read_text(encoding="utf-8"))


def worked_steps(scene: Scene) -> tuple[list[Step], Trace]:
    """Forward when the stimulus is held, and inverse when the appearance is."""
    model, given = scene.model, scene.color.by_symbol
    trace = engine.trace_of(model, given)
    # The kernel folds these two into their neighbors, so they are asked of the model.
    with np.errstate(all="ignore"):
        trace["RGB"] = trace["RGB_c"] / model.D_RGB
        trace["e_t"] = model.eccentricity(*cos_sin(trace["h"], ARRAYS))
    known = vars(model) | given | trace
    failing = "" if scene.in_model else engine.broken_limit(model, given).step
    steps, reached = [], True
    direction = "inverse" if scene.holds_appearance else "forward"
    for general in (*_outline()["conditions"], *_outline()[direction]):
        entry = general | general.get(model.id, {})
        values: dict[str, float] = {}
        for key in entry["values"]:
            if key in _VECTORS:
                values |= dict(zip(_VECTORS[key], map(float, known[key]), strict=True))
            elif key in known:
                values[_SCALARS.get(key, key)] = float(known[key])
        if not reached:
            values = dict.fromkeys(values, float("nan"))
        # An equation that starts with a correlate and a colon applies when that one is given.
        equations = tuple(
            latex
            for condition, _, latex in (each.rpartition(": ") for each in entry["equations"])
            if not condition or condition in given
        )
        fails = entry["id"] == failing
        reason = engine.reason_outside(model, given) if fails else ""
        words = entry["id"], entry["title"], entry["meaning"]
        steps.append(Step(*words, equations, values, entry.get("plot", ""), reason))
        reached &= not fails
    return steps, trace
