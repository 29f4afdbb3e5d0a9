"""What becomes of a picture's pixels: how they look, what would match them, or a correlate."""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.engine import appearance_of, stimulus_of
from cam16_explorer.appearance.matching import match
from cam16_explorer.appearance.models import Model, model_for
from cam16_explorer.colorimetry.arrays import Array, Mask, transform
from cam16_explorer.colorimetry.cie import D65, lightness_to_Y
from cam16_explorer.colorimetry.rgb import SRGB, RGBSpace, decode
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
# ICC profiles hold their primaries to four or five digits.
_PROFILE_TOLERANCE = 2e-3


class Rendered(NamedTuple):
    XYZ: Array  # pixels outside the model keep their own color
    values: Array | None  # the mapped correlate
    outside_model: Mask
    outside_gamut: Mask


@dataclass(frozen=True)
class Rendering:
    mode: str
    model: Model
    origin: Model  # for a match: where the picture looks right
    kept: str
    gamut: RGBSpace

    @classmethod
    def of(cls, scene: Scene, mode: str, hold: str) -> Self:
        origin = scene.pinned.model if scene.pinned else model_for(DEFAULT, scene.model_id)
        return cls(mode, scene.model, origin, hold if mode == "match" else scene.route, scene.gamut)

    @property
    def is_map(self) -> bool:
        return self.mode not in ("looks", "match")

    def apply(self, XYZ: Array) -> Rendered:
        values, result = None, XYZ
        if self.mode == "match":
            result = match(XYZ, self.origin, self.model, self.kept)
        elif self.mode == "looks":
            result = looks_like(appearance_of(self.model, XYZ), self.kept, self.model.id)
        else:
            values = appearance_of(self.model, XYZ)[self.mode]
        failed = np.isnan(result[..., 1] if values is None else values)
        if values is None:
            result[failed] = XYZ[failed]
        return Rendered(
            result, values, failed, ~self.gamut.contains(result, _PROFILE_TOLERANCE) & ~failed
        )


def still_life(width: int = 900, height: int = 600) -> Array:
    """XYZ (height, width, 3): shaded balls on a gray table, over a hue sweep and a gray scale."""
    x = np.linspace(0, 1.5, width)[None, :]
    y = np.linspace(0, 1, height)[:, None]
    wall = 0.42 - 0.12 * y - 0.16 * (x - 0.6) ** 2 + 0.1 * np.clip((y - 0.42) * 60, 0, 1)
    RGB = np.repeat(wall[..., None], 3, axis=-1)
    balls = [
        (0.36, 0.30, 0.125, (0.93, 0.78, 0.13)),
        (0.75, 0.27, 0.125, (0.94, 0.94, 0.93)),
        (1.14, 0.30, 0.125, (0.56, 0.27, 0.62)),
        (0.20, 0.52, 0.145, (0.78, 0.14, 0.15)),
        (0.57, 0.53, 0.145, (0.85, 0.62, 0.50)),
        (0.93, 0.53, 0.145, (0.22, 0.60, 0.28)),
        (1.30, 0.52, 0.145, (0.20, 0.40, 0.80)),
    ]
    for center_x, center_y, radius, paint in balls:
        u, v = (x - center_x) / radius, (y - center_y) / radius
        RGB *= 1 - 0.75 * np.exp(-(((u - 0.2) / 0.85) ** 2 + ((v - 0.95) / 0.2) ** 2))[..., None]
        w = np.sqrt(np.clip(1 - u * u - v * v, 0, 1))
        lit = np.clip(-0.42 * u - 0.56 * v + 0.714 * w, 0, 1)
        gloss = 0.55 * np.clip(-0.227 * u - 0.302 * v + 0.926 * w, 0, 1) ** 140
        ball = (0.12 + 0.88 * lit)[..., None] * decode(paint)
        ball += gloss[..., None] * (1 - ball)
        cover = np.clip((1 - np.hypot(u, v)) * radius * height + 0.5, 0, 1)[..., None]
        RGB += cover * (ball - RGB)
    picture = transform(SRGB.to_XYZ, RGB)
    sweep = {"J": 62, "C": 38, "h": x[0] * 240}
    picture[int(0.78 * height) :] = stimulus_of(model_for(DEFAULT), sweep)
    steps = np.minimum(x[0] / 1.5 * 11 // 1, 10) * 10
    picture[int(0.89 * height) :] = np.outer(lightness_to_Y(steps) / 100, D65)
    return picture
