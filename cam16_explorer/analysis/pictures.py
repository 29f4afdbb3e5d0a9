"""What becomes of a picture's pixels: how they look, what would match them, or a correlate."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from cam16_explorer.appearance.correlates import Route, is_neutral
from cam16_explorer.appearance.engine import appearance_of, keep_freed_memory, thread_count
from cam16_explorer.appearance.matching import match, usable_hold
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array, Mask
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.colorimetry.rgb import RGB_SPACES
from cam16_explorer.colorimetry.surfaces import in_daylight, relit
from cam16_explorer.colorimetry.whites import White
from cam16_explorer.progress import Report
from cam16_explorer.scene import Scene

from .fitting import at_constant_hue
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
MAPS = [mode for mode in MODES if mode not in _COLOR_MODES]
# How colors outside the gamut are brought into it.
FITS = {"clip": "Clip to the gamut", "hue": "Fit at constant hue"}
# ICC profiles hold their primaries to four or five digits.
PROFILE_TOLERANCE = 2e-3


class Counts(NamedTuple):
    """Of pixels that are not wholly clear."""

    outside_gamut: int
    outside_model: int
    above_white: int


class Rendered(NamedTuple):
    XYZ: Array  # display colors; pixels outside the model keep their own
    values: Array | None  # the mapped correlate; NaN where a pixel has none
    outside_model: Mask
    outside_gamut: Mask  # before they were brought in
    above_white: Mask  # likewise

    def counts(self, alpha: Array) -> Counts:
        masks = (self.outside_gamut, self.outside_model, self.above_white)
        is_visible = alpha > 0
        return Counts(*(int(np.count_nonzero(mask & is_visible)) for mask in masks))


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
    fit: str  # a key of FITS

    @classmethod
    def of(cls, scene: Scene, mode: str, hold: str, fit: str = "clip") -> Self:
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
            fit=fit,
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
        above_white = result[..., 1] > 100 * (1 + PROFILE_TOLERANCE)
        if not self.is_map and outside_gamut.any():
            if self.fit == "hue":
                result[outside_gamut] = at_constant_hue(result[outside_gamut], self.gamut)
            elif self.gamut.id not in RGB_SPACES:  # Encoding a standard space's pixels clips them.
                result[outside_gamut] = self.gamut.clipped(result[outside_gamut])
        return Rendered(result, values, failed, outside_gamut, above_white)

    def _colors(self, XYZ: Array) -> Array:
        if self.mode == "match":
            matched = match(_under(self.origin_lamp, XYZ), self.origin, self.model, self.hold)
            return matched if self.lamp is None else in_daylight(matched, self.lamp)
        look = appearance_of(self.model, _under(self.lamp, XYZ))
        return looks_like(look, self.route, self.model.id)


def render_in_full(
    picture: Picture,
    rendering: Rendering,
    report: Report,
    take: Callable[[slice, Rendered, Array], None] | None = None,
) -> Counts:
    """Work through every pixel. `take` gets each band's rows, result and alpha, on several threads."""
    from concurrent.futures import ThreadPoolExecutor  # Not needed at start-up.

    @np.errstate(all="ignore")
    def render(rows: slice) -> Counts:
        XYZ, alpha = picture.pixels(rows)
        rendered = rendering.apply(XYZ)
        if take is not None:
            take(rows, rendered, alpha)
        return rendered.counts(alpha)

    bands = picture.bands()
    totals = np.zeros(3, int)
    keep_freed_memory()
    pool = ThreadPoolExecutor(thread_count())
    try:
        for done, counts in enumerate(pool.map(render, bands)):
            report(done / len(bands))
            totals += counts
    finally:
        pool.shutdown(cancel_futures=True)
    return Counts(*totals.tolist())


def _under(lamp: White | None, XYZ: Array) -> Array:
    return XYZ if lamp is None else relit(XYZ, lamp)
