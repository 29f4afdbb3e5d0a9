"""Differences between two colors, and between two ways of seeing one."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from cam16_explorer.appearance.models import CORRELATES, MODELS
from cam16_explorer.colorimetry.arrays import Array, shortest_turn
from cam16_explorer.colorimetry.ciede2000 import ciede2000
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene


class Difference(NamedTuple):
    total: float = math.nan
    lightness: float = math.nan
    colorfulness: float = math.nan
    hue: float = math.nan


def correlate_step(symbol: str, before: float, after: float) -> float:
    """How much a correlate has moved. A hue goes the short way around."""
    period = CORRELATES[symbol].period
    if period is None:
        return after - before
    return float(shortest_turn(before, after, period))


def differences(scene: Scene) -> dict[str, Difference]:
    """From the reference's color to the current one, both under the current conditions.

    There is one for each of the model's uniform spaces, and one for CIEDE2000.
    """
    reference = scene.pinned_here
    assert reference is not None
    spaces = scene.model.uniform_spaces.values()
    by_label = {space.label: Difference() for space in spaces} | {"CIEDE2000": Difference()}
    if not (scene.in_model and reference.in_model):
        return by_label
    for space in spaces:
        start, end = space.coordinates(reference.look), space.coordinates(scene.look)
        by_label[space.label] = Difference(
            float(space.distance(start, end)), *space.split(start, end).tolist()
        )
    total = ciede2000(reference.XYZ, scene.XYZ, scene.conditions.XYZ_w)
    by_label["CIEDE2000"] = Difference(float(total))
    return by_label


def distances_to_reference(scene: Scene, look: Mapping[str, Array]) -> Array:
    """ΔE in UCS, under the current conditions; NaN without a reference."""
    if scene.pinned_here is None:
        return np.full(len(look["J"]), np.nan)
    space = scene.model.uniform_space()
    reference = space.coordinates(scene.pinned_here.look)
    return space.distance(reference, space.coordinates(look))


def in_every_model(scene: Scene) -> dict[str, dict[str, float]]:
    """The correlates of the current stimulus, by model id; none where a model refuses the white."""
    stimulus = scene.stimulus_color
    looks = {}
    for model_id in MODELS:
        try:
            looks[model_id] = replace(scene, color=stimulus, model_id=model_id).look
        except InputError:
            looks[model_id] = {}
    return looks
