"""Gather from a scene what the hue plane and the hue page show."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from cam16_explorer.analysis import slices
from cam16_explorer.analysis.slices import radius_of
from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.appearance.models import Model
from cam16_explorer.colorimetry.arrays import Array, from_polar
from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.colorimetry.rgb import GAMUTS, SRGB, RGBSpace, screen_bytes, screen_hex
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.scene import Scene

from .overlay import Dots, Mark, Outline, Overlay

_MOST_SAMPLES = 12_000  # More would only cover one another.
_PAGE_WIDTH = 15  # degrees to each side of the page's hue, within which samples are shown
_DASHES = {"srgb": "short", "display-p3": "dash", "a98-rgb": "dash-dot", "rec2020": "long"}


@lru_cache(maxsize=3)
def _seen(samples: Samples, model: Model) -> tuple[Array, dict[str, Array]]:
    XYZ = samples.stimuli(model.conditions.adopted)[:: math.ceil(len(samples) / _MOST_SAMPLES)]
    return XYZ, appearance_of(model, XYZ)


@dataclass(frozen=True)
class Section:
    """One way of cutting through the colors: at a lightness, or at a hue."""

    scene: Scene
    radius: str
    outlined: tuple[str, ...]

    def position(self, model: Model, look: dict[str, Value]) -> tuple[Value, Value]:
        raise NotImplementedError

    def cut(self) -> slices.Slice:
        raise NotImplementedError

    def outline(self, scene: Scene, gamut: RGBSpace) -> Array:
        raise NotImplementedError

    def shows(self, look: dict[str, Array]) -> Value:
        """Which samples belong in this section."""
        return slice(None)

    def overlay(self) -> Overlay:
        scene, pinned = self.scene, self.scene.pinned
        outlines = [
            Outline(self.outline(scene, gamut), _DASHES[key], gamut.name, inside=gamut is SRGB)
            for key, gamut in GAMUTS.items()
            if gamut is not scene.gamut and (key in self.outlined or gamut is SRGB)
        ]
        marks = [self.mark(scene)]
        if pinned and pinned.in_model:
            outlines.append(
                Outline(self.outline(pinned, scene.gamut), "dot", "Reference", inside=True)
            )
            marks.insert(0, self.mark(pinned)._replace(ghost=True))
        return Overlay(self.cut(), outlines, self._dots() if scene.samples else None, marks)

    def mark(self, scene: Scene) -> Mark:
        x, y = self.position(scene.model, scene.look)
        return Mark(float(x), float(y), screen_hex(scene.XYZ) if scene.has_stimulus else None)

    def _dots(self) -> Dots:
        scene, pinned = self.scene, self.scene.pinned
        XYZ, look = _seen(scene.samples, scene.model)
        rows, origins = self.shows(look), None
        if pinned and pinned.conditions != scene.conditions:
            before = _seen(scene.samples, pinned.model)[1]
            origins = np.stack(self.position(pinned.model, before), axis=-1)[rows]
        points = np.stack(self.position(scene.model, look), axis=-1)[rows]
        return Dots(points, screen_bytes(XYZ[rows]), origins)


def plane_lightness(scene: Scene) -> float:
    return min(scene.look["J"], 1e4) if scene.look["J"] >= 0 else 50.0


def page_hue(scene: Scene) -> float:
    return scene.look["h"] % 360 if math.isfinite(scene.look["h"]) else 0.0


class AtLightness(Section):
    @np.errstate(all="ignore")
    def position(self, model: Model, look: dict[str, Value]) -> tuple[Value, Value]:
        distance = radius_of(model, self.radius, look)
        return from_polar(np.where(distance >= 0, distance, np.nan), look["h"])

    def cut(self) -> slices.Slice:
        scene = self.scene
        return slices.planes(scene.model, scene.gamut, self.radius, (plane_lightness(scene),), 96)[
            0
        ]

    def outline(self, scene: Scene, gamut: RGBSpace) -> Array:
        return slices.plane_outlines(scene.model, gamut, self.radius, (plane_lightness(scene),))[0]


class AtHue(Section):
    def position(self, model: Model, look: dict[str, Value]) -> tuple[Value, Value]:
        return radius_of(model, self.radius, look), look[self.scene.route[0]]

    def cut(self) -> slices.Slice:
        scene = self.scene
        return slices.page(scene.model, scene.gamut, self.radius, scene.route[0], page_hue(scene))

    def outline(self, scene: Scene, gamut: RGBSpace) -> Array:
        return slices.page_outline(
            scene.model, gamut, self.radius, self.scene.route[0], page_hue(scene)
        )

    def shows(self, look: dict[str, Array]) -> Value:
        near = np.abs((look["h"] - page_hue(self.scene) + 180) % 360 - 180) <= _PAGE_WIDTH
        return near | (look["C"] < 4)  # Grays lie on every page.
