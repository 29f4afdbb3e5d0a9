"""What becomes of a picture's pixels: how they look, what would match them, or a correlate."""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.correlates import Route
from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.appearance.matching import match, usable_hold
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array, Mask
from cam16_explorer.colorimetry.rgb import RGBSpace
from cam16_explorer.scene import Scene

from .status import looks_like

MODES = {
    "looks": "How it looks here",
    "match": "What would match it here",
    "J": "Map of lightness *J*",
    "Q": "Map of brightness *Q*",
    "C": "Map of chroma *C*",
    "M": "Map of colorfulness *M*",
    "s": "Map of saturation *s*",
    "h": "Map of hue *h*",
}
_COLOR_MODES = ("looks", "match")
# ICC profiles hold their primaries to four or five digits.
PROFILE_TOLERANCE = 2e-3


class Rendered(NamedTuple):
    XYZ: Array  # pixels outside the model keep their own color
    values: Array | None  # the mapped correlate
    outside_model: Mask
    outside_gamut: Mask


def modes_of(model: Model) -> list[str]:
    """The keys of MODES that the model has the correlates for."""
    return [mode for mode in MODES if mode in _COLOR_MODES or model.has(mode)]


@dataclass(frozen=True)
class Rendering:
    mode: str  # a key of MODES
    model: Model
    gamut: RGBSpace
    route: Route  # for "looks": the correlates that are shown
    origin: Model  # for "match": where the picture looks right
    hold: str  # for "match": what it keeps

    @classmethod
    def of(cls, scene: Scene, mode: str, hold: str) -> Self:
        """A mode or a hold that the scene's model lacks gives way to the first one."""
        model = scene.model
        return cls(
            mode=mode if mode in modes_of(model) else "looks",
            model=model,
            gamut=scene.gamut,
            route=scene.route,
            origin=scene.pinned.model if scene.pinned else model_for(DEFAULT, scene.model_id),
            hold=usable_hold(model, hold),
        )

    @property
    def is_map(self) -> bool:
        return self.mode not in _COLOR_MODES

    def apply(self, XYZ: Array) -> Rendered:
        values = None
        if self.is_map:
            values = appearance_of(self.model, XYZ)[self.mode]
            result = XYZ
            failed = np.isnan(values)
        else:
            result = self._colors(XYZ)
            failed = np.isnan(result[..., 1])
            result[failed] = XYZ[failed]
        outside_gamut = ~self.gamut.contains(result, PROFILE_TOLERANCE) & ~failed
        return Rendered(result, values, outside_model=failed, outside_gamut=outside_gamut)

    def _colors(self, XYZ: Array) -> Array:
        if self.mode == "match":
            return match(XYZ, self.origin, self.model, self.hold)
        return looks_like(appearance_of(self.model, XYZ), self.route, self.model.id)
