"""What a color does as one viewing condition runs through a range."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cam16_explorer.appearance.conditions import DEFAULT, SURROUNDS
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.appearance.models.cam16 import CORRELATES
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.samples import NO_SAMPLES
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Color, Scene

from .status import looks_like, status_of

POINTS = 41
SYMBOLS = ("X", "Y", "Z", *CORRELATES)
SUBJECTS = {"color": "Current color", "reference": "Reference", "grays": "Gray scale"}
FAMILIES = {"one": "One curve", "surrounds": "Each surround", "models": "Each model"}


class Variable(NamedTuple):
    field: str
    label: str
    unit: str
    usual: tuple[float, float]
    log: bool

    def of(self, scene: Scene) -> float:
        if self.field == "white":
            return scene.conditions.adopted.temperature
        if self.field in ("surround", "D"):
            return scene.model.c if self.field == "surround" else scene.model.D
        return float(getattr(scene.conditions, self.field))

    def set(self, scene: Scene, value: float) -> Scene:
        if self.field == "white":
            return scene.with_conditions(white=f"{value:.0f}K/{scene.conditions.adopted.observer}")
        return scene.with_conditions(**{self.field: float(value)})

    def spread(self, low: float, high: float, count: int) -> Array:
        return np.geomspace(low, high, count) if self.log else np.linspace(low, high, count)


VARIABLES = {
    "L_A": Variable("L_A", "Adapting luminance *L_A*", "cd/m²", (0.1, 10_000), True),
    "Y_b": Variable("Y_b", "Background *Y_b*", "", (1, 100), False),
    "surround": Variable("surround", "Surround *c*", "", (0.525, 0.69), False),
    "D": Variable("D", "Adaptation *D*", "", (0, 1), False),
    "temperature": Variable("white", "White's temperature", "K", (2500, 10_000), True),
}


@dataclass(frozen=True, eq=False)
class Curve:
    label: str
    apart: str  # the correlates that need an axis apart from the other curves
    scenes: list[Scene | str]  # at each point; text says why the conditions are impossible
    values: dict[str, Array]  # X, Y, Z and the correlates; NaN in the gaps
    shown: Array  # XYZ for a strip: how a held stimulus looks, or what a held appearance takes


@dataclass(frozen=True, eq=False)
class Sweep:
    variable: Variable
    x: Array
    curves: list[Curve]
    holds_appearance: bool
    gap_reason: str


def sweep(scene: Scene, name: str, ends: tuple[float, float], subject: str, family: str) -> Sweep:
    variable = VARIABLES[name]
    if subject == "reference":
        if scene.pinned is None:
            raise InputError("Pin a reference to sweep it.")
        scene = scene.pinned
    if subject == "grays":
        scene = replace(scene, color=Color.stimulus([0, 0, 0]))
    # Drop what the curves do not depend on, so that moving the cursor finds them in the cache.
    unswept = getattr(DEFAULT, variable.field)
    if variable.field == "white":
        unswept = f"D65/{scene.conditions.adopted.observer}"
    bare = replace(scene, reference=None, samples=NO_SAMPLES, picture=None)
    return _sweep(
        bare.with_conditions(**{variable.field: unswept}),
        variable,
        ends,
        subject == "grays",
        family,
    )


def _members(scene: Scene, variable: Variable, family: str) -> Iterator[tuple[str, Scene]]:
    if family == "surrounds" and variable.field != "surround":
        yield from ((name, scene.with_conditions(surround=name)) for name in reversed(SURROUNDS))
    elif family == "models":
        for model in MODELS.values():
            try:
                yield model.name, replace(scene, model_id=model.id)
            except InputError:
                continue  # This model cannot use this white.
    else:
        yield "", scene


@lru_cache(maxsize=8)
def _sweep(
    scene: Scene, variable: Variable, ends: tuple[float, float], grays: bool, family: str
) -> Sweep:
    x = variable.spread(*ends, POINTS)
    x = x.round() if variable.field == "white" else x
    curves = []
    for label, member in _members(scene, variable, "one" if grays else family):
        scenes = [_at(member, variable, value) for value in x]
        if not grays:
            apart = member.model.own_scales if family == "models" else ""
            curves.append(_curve(label, member, scenes, apart))
            continue
        for Y in (100, 50, 20, 5):
            curves.append(_curve(f"Y {Y}", member, [_gray(each, Y) for each in scenes]))
    failed = (s for curve in curves for s in curve.scenes if isinstance(s, str) or not s.in_model)
    first = next(failed, "")
    reason = first if isinstance(first, str) else status_of(first).text
    return Sweep(variable, x, curves, scene.holds_appearance, reason)


def _at(scene: Scene, variable: Variable, value: float) -> Scene | str:
    try:
        return variable.set(scene, value)
    except InputError as error:
        return f"outside the model: {error}"


def _gray(scene: Scene | str, Y: float) -> Scene | str:
    if isinstance(scene, str):
        return scene
    return scene.with_stimulus([value * Y / 100 for value in scene.conditions.XYZ_w])


def _curve(label: str, member: Scene, scenes: list[Scene | str], apart: str = "") -> Curve:
    table = np.full((len(scenes), len(SYMBOLS)), np.nan)
    for row, scene in enumerate(scenes):
        if isinstance(scene, Scene) and scene.in_model:
            table[row] = [*scene.XYZ, *(scene.look[symbol] for symbol in CORRELATES)]
    values = dict(zip(SYMBOLS, table.T, strict=True))
    shown = (
        table[:, :3]
        if member.holds_appearance
        else looks_like(values, member.route, member.model_id)
    )
    return Curve(label, apart, scenes, values, shown)
