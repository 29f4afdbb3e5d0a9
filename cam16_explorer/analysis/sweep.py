"""What a color does as one viewing condition runs through a range."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cam16_explorer.appearance.conditions import DEFAULT, SURROUNDS
from cam16_explorer.appearance.correlates import Group, is_neutral
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import CORRELATES, MODELS
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.samples import NO_SAMPLES
from cam16_explorer.errors import InputError
from cam16_explorer.scene import STIMULUS, Color, Scene

from .status import looks_like, status_of

POINTS = 41
SUBJECTS = {"color": "Current color", "reference": "Reference", "grays": "Gray scale"}
FAMILIES = {"one": "One curve", "surrounds": "Each surround", "models": "Each model"}
_GRAYS = (100, 50, 20, 5)  # Y, as percentages of the white's


class Variable(NamedTuple):
    field: str  # of ViewingConditions
    label: str
    unit: str
    usual: tuple[float, float]
    log: bool

    def value_in(self, scene: Scene) -> float:
        conditions = scene.conditions
        if self.field == "white":
            return conditions.adopted.temperature
        values = {
            "L_A": conditions.L_A,
            "Y_b": conditions.Y_b,
            "surround": conditions.c,
            "D": scene.model.D if conditions.D is None else conditions.D,
        }
        return values[self.field]

    def set(self, scene: Scene, value: float) -> Scene:
        if self.field == "white":
            return scene.with_conditions(white=f"{value:.0f}K/{scene.conditions.adopted.observer}")
        return scene.with_conditions(**{self.field: float(value)})

    def spread(self, low: float, high: float, count: int) -> Array:
        """Values from low to high that are evenly spaced on this variable's axis."""
        return np.geomspace(low, high, count) if self.log else np.linspace(low, high, count)


VARIABLES = {
    "L_A": Variable("L_A", "Adapting luminance *L_A*", "cd/m²", usual=(0.1, 10_000), log=True),
    "Y_b": Variable("Y_b", "Background *Y_b*", "", usual=(1, 100), log=False),
    "surround": Variable("surround", "Surround *c*", "", usual=(0.525, 0.69), log=False),
    "D": Variable("D", "Adaptation *D*", "", usual=(0, 1), log=False),
    "temperature": Variable("white", "White's temperature", "K", usual=(2500, 10_000), log=True),
}


@dataclass(frozen=True, eq=False)
class Curve:
    label: str
    model: type[Model]
    scenes: list[Scene | str]  # at each point; text says why the conditions are impossible
    values: dict[str, Array]  # X, Y, Z and the model's correlates; NaN in the gaps
    shown: Array  # XYZ for a strip: how a held stimulus looks, or what a held appearance takes


@dataclass(frozen=True, eq=False)
class Sweep:
    variable: Variable
    x: Array
    curves: list[Curve]
    symbols: tuple[str, ...]  # what moves: the correlates, or the stimulus of a held appearance
    holds_appearance: bool
    is_surface: bool
    gap_reason: str
    has_neutrals: bool  # whose hue is left out
    left_out: list[str]  # the names of the models that cannot take this color or white


def moving_symbols(scene: Scene) -> tuple[str, ...]:
    """What a change of conditions moves: the correlates, or the stimulus of a held appearance."""
    return STIMULUS if scene.holds_appearance else scene.model.symbols()


def period_of(symbol: str) -> float | None:
    """Where a hue's curve wraps around. None for any other correlate, and for X, Y and Z."""
    return CORRELATES[symbol].period if symbol in CORRELATES else None


def sweep(scene: Scene, name: str, ends: tuple[float, float], subject: str, family: str) -> Sweep:
    """`name`, `subject` and `family` are keys of VARIABLES, SUBJECTS and FAMILIES."""
    variable = VARIABLES[name]
    if subject == "reference":
        if scene.pinned is None:
            raise InputError("Pin a reference to sweep it.")
        scene = scene.pinned
    if subject == "grays":
        scene = replace(scene, color=Color.stimulus([0, 0, 0]))
        family = "grays"
    return _sweep(_essentials(scene, variable), variable, ends, family)


def _essentials(scene: Scene, variable: Variable) -> Scene:
    """Without what the curves do not depend on, so that moving the cursor finds them in the cache."""
    unswept = getattr(DEFAULT, variable.field)
    if variable.field == "white":
        unswept = f"D65/{scene.conditions.adopted.observer}"
    bare = replace(scene, reference=None, samples=NO_SAMPLES, picture=None)
    return bare.with_conditions(**{variable.field: unswept})


@lru_cache(maxsize=8)
def _sweep(scene: Scene, variable: Variable, ends: tuple[float, float], family: str) -> Sweep:
    x = variable.spread(*ends, POINTS)
    if variable.field == "white":
        x = x.round()  # A temperature is stated in whole kelvins.

    curves = []
    for label, member in _members(scene, variable, family):
        scenes = [_at(member, variable, value) for value in x]
        if family == "grays":
            for Y in _GRAYS:
                curves.append(_curve(f"Y {Y}", member, [_gray(point, Y) for point in scenes]))
        else:
            curves.append(_curve(label, member, scenes))

    symbols = moving_symbols(scene)
    left_out = []
    if family == "models":
        drawn = {curve.model for curve in curves}
        left_out = [model.name for model in MODELS.values() if model not in drawn]
        if not scene.holds_appearance:
            reported = scene.model.reported_symbols()
            symbols = tuple(each for each in reported if any(model.has(each) for model in drawn))
    return Sweep(
        variable=variable,
        x=x,
        curves=curves,
        symbols=symbols,
        holds_appearance=scene.holds_appearance,
        is_surface=scene.is_surface,
        gap_reason=_gap_reason(curves),
        has_neutrals=any(np.any(is_neutral(curve.values["C"])) for curve in curves),
        left_out=left_out,
    )


def _members(scene: Scene, variable: Variable, family: str) -> Iterator[tuple[str, Scene]]:
    """The label and the starting scene of each curve."""
    if family == "surrounds" and variable.field != "surround":
        for name in reversed(SURROUNDS):
            yield name, scene.with_conditions(surround=name)
    elif family == "models":
        for model in MODELS.values():
            try:
                yield model.name, replace(scene, model_id=model.id)
            except InputError:
                continue  # This model cannot use this white, or lacks a held correlate.
    else:
        yield "", scene


def _at(scene: Scene, variable: Variable, value: float) -> Scene | str:
    try:
        return variable.set(scene, value)
    except InputError as error:
        return f"outside the model: {error}"


def _gray(scene: Scene | str, Y: float) -> Scene | str:
    if isinstance(scene, str):
        return scene
    return scene.with_stimulus([value * Y / 100 for value in scene.conditions.XYZ_w])


def _curve(label: str, member: Scene, scenes: list[Scene | str]) -> Curve:
    correlates = member.model.symbols()
    table = np.full((len(scenes), 3 + len(correlates)), np.nan)
    shown = np.full((len(scenes), 3), np.nan)
    for row, scene in enumerate(scenes):
        if isinstance(scene, Scene) and scene.in_model:
            table[row, :3] = scene.XYZ
            if member.holds_appearance:
                shown[row] = scene.display_XYZ
            table[row, 3:] = [scene.look[symbol] for symbol in correlates]
    values = dict(zip(STIMULUS + correlates, table.T, strict=True))
    if not member.holds_appearance:
        shown = looks_like(values, member.route, member.model_id)
    for symbol in member.model.symbols(Group.HUE):
        values[symbol] = np.where(is_neutral(values["C"]), np.nan, values[symbol])
    return Curve(label, type(member.model), scenes, values, shown)


def _gap_reason(curves: list[Curve]) -> str:
    """Why the first point that has no value has none; empty if there is no such point."""
    for curve in curves:
        for scene in curve.scenes:
            if isinstance(scene, str):
                return scene
            if not scene.in_model:
                return status_of(scene).text
    return ""
