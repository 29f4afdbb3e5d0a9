"""Differences between two colors, and between two ways of seeing one."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.appearance.hue import PERIODS
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.appearance.ucs import uniform_space, uniform_spaces
from cam16_explorer.colorimetry.arrays import Array, as_triple
from cam16_explorer.colorimetry.cie import ciede2000
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene


class Difference(NamedTuple):
    total: float
    lightness: float = np.nan
    colorfulness: float = np.nan
    hue: float = np.nan


def change(symbol: str, before: float, after: float) -> float:
    """A hue goes the short way around."""
    period = PERIODS.get(symbol)
    return (after - before + period / 2) % period - period / 2 if period else after - before


def differences(scene: Scene) -> dict[str, Difference]:
    """From the reference's stimulus to the current one, both under the current conditions."""
    assert scene.reference is not None
    reference = scene.with_stimulus(scene.reference.XYZ)
    if not (scene.in_model and reference.in_model):
        return dict.fromkeys(
            [*map(str.upper, uniform_spaces(scene.model)), "CIEDE2000"], Difference(np.nan)
        )
    found = {}
    for name, space in uniform_spaces(scene.model).items():
        ends = space.coordinates(reference.look), space.coordinates(scene.look)
        found[name.upper()] = Difference(float(space.distance(*ends)), *space.split(*ends))
    measurable = np.abs([scene.XYZ, reference.XYZ]).max() < 1e30
    stimuli = scene.reference.XYZ, as_triple(scene.XYZ), scene.conditions.XYZ_w
    return found | {"CIEDE2000": Difference(ciede2000(*stimuli) if measurable else np.nan)}


def distances_to_reference(scene: Scene, look: dict[str, Array]) -> Array:
    """ΔE in UCS, under the current conditions; NaN without a reference."""
    if scene.reference is None:
        return np.full(len(look["J"]), np.nan)
    space = uniform_space(scene.model)
    reference = space.coordinates(appearance_of(scene.model, scene.reference.XYZ))
    return space.distance(reference, space.coordinates(look))


def in_every_model(scene: Scene) -> dict[str, dict[str, float]]:
    """The correlates of the current stimulus, by model; none where a model refuses the white."""
    looks = {}
    for model in MODELS.values():
        try:
            looks[model.name] = replace(scene.with_stimulus(scene.XYZ), model_id=model.id).look
        except InputError:
            looks[model.name] = {}
    return looks
