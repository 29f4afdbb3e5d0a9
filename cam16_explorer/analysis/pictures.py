"""What becomes of a picture's pixels: how they look, what would match them, or a correlate."""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from cam16_explorer.appearance.correlates import Route, is_neutral
from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.appearance.matching import match, usable_hold
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array, Mask
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.rgb import RGB_SPACES
from cam16_explorer.colorimetry.surfaces import in_daylight, relit
from cam16_explorer.colorimetry.whites import White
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
    XYZ: Array  # display colors; pixels outside the model keep their own
    values: Array | None  # the mapped correlate; NaN where a pixel has none
    outside_model: Mask
    outside_gamut: Mask


def modes_of(model: Model) -> list[str]:
    """The keys of MODES that the model has the correlates for."""
    return [mode for mode in MODES if mode in _COLOR_MODES or model.has(mode)]


@dataclass(frozen=True)
class Rendering:
    mode: str  # a key of MODES
    model: Model
    gamut: Gamut
    lamp: White | None  # what lights the picture if it is a print; None if it is a light itself
    route: Route  # for "looks": the correlates that are shown
    origin: Model  # for "match": where the picture looks right
    origin_lamp: White | None
    hold: str  # for "match": what it keeps

    @classmethod
    def of(cls, scene: Scene, mode: str, hold: str) -> Self:
        """A mode or a hold that the scene's model lacks gives way to the first one."""
        model = scene.model
        origin = scene.pinned or Scene(model_id=scene.model_id)
        return cls(
            mode=mode if mode in modes_of(model) else "looks",
            model=model,
            gamut=scene.display_gamut,
            lamp=scene.seen_gamut.lit_by,
            route=scene.route,
            origin=origin.model,
            origin_lamp=origin.seen_gamut.lit_by,
            hold=usable_hold(model, hold),
        )

    @property
    def is_map(self) -> bool:
        return self.mode not in _COLOR_MODES

    def apply(self, XYZ: Array) -> Rendered:
        """From the pixels' own XYZ, which for a print is their color in daylight."""
        values = None
        if self.is_map:
            look = appearance_of(self.model, _under(self.lamp, XYZ))
            values = look[self.mode]
            result = XYZ
            failed = np.isnan(values)
            if self.mode == "h":
                values = np.where(is_neutral(look["C"]), np.nan, values)
        else:
            result = self._colors(XYZ)
            failed = np.isnan(result[..., 1])
            result[failed] = XYZ[failed]
        outside_gamut = ~self.gamut.contains(result, PROFILE_TOLERANCE) & ~failed
        # A standard RGB space needs no clipping here: encoding its pixels does that.
        if self.gamut.id not in RGB_SPACES and not self.is_map:
            result[outside_gamut] = self.gamut.clipped(result[outside_gamut])
        return Rendered(result, values, outside_model=failed, outside_gamut=outside_gamut)

    def _colors(self, XYZ: Array) -> Array:
        if self.mode == "match":
            matched = match(_under(self.origin_lamp, XYZ), self.origin, self.model, self.hold)
            return matched if self.lamp is None else in_daylight(matched, self.lamp)
        look = appearance_of(self.model, _under(self.lamp, XYZ))
        return looks_like(look, self.route, self.model.id)


def _under(lamp: White | None, XYZ: Array) -> Array:
    return XYZ if lamp is None else relit(XYZ, lamp)
