"""The built-in test picture."""

from typing import NamedTuple

import numpy as np

from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.engine import stimulus_of
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array, Triple, transform
from cam16_explorer.colorimetry.cie import D65, lightness_to_Y
from cam16_explorer.colorimetry.rgb import SRGB, decode

_WIDTH, _HEIGHT = 900, 600  # pixels


class _Ball(NamedTuple):
    """Lengths are in heights of the picture, from its top left corner."""

    x: float
    y: float
    radius: float
    sRGB: Triple


_BALLS = (
    _Ball(0.36, 0.30, 0.125, (0.93, 0.78, 0.13)),
    _Ball(0.75, 0.27, 0.125, (0.94, 0.94, 0.93)),
    _Ball(1.14, 0.30, 0.125, (0.56, 0.27, 0.62)),
    _Ball(0.20, 0.52, 0.145, (0.78, 0.14, 0.15)),
    _Ball(0.57, 0.53, 0.145, (0.85, 0.62, 0.50)),
    _Ball(0.93, 0.53, 0.145, (0.22, 0.60, 0.28)),
    _Ball(1.30, 0.52, 0.145, (0.20, 0.40, 0.80)),
)


def still_life() -> Array:
    """XYZ (height, width, 3): shaded balls on a gray table, over a hue sweep and a gray scale."""
    x = np.linspace(0, 1.5, _WIDTH)[None, :]
    y = np.linspace(0, 1, _HEIGHT)[:, None]
    table = 0.1 * np.clip((y - 0.42) * 60, 0, 1)
    gray = 0.42 - 0.12 * y - 0.16 * (x - 0.6) ** 2 + table
    RGB = np.repeat(gray[..., None], 3, axis=-1)
    for ball in _BALLS:
        _paint(RGB, ball, x, y)

    picture = transform(SRGB.to_XYZ, RGB)
    hue_sweep = {"J": 62, "C": 38, "h": x[0] * 240}
    picture[int(0.78 * _HEIGHT) :] = stimulus_of(model_for(DEFAULT), hue_sweep)
    patch = np.minimum(np.floor(x[0] / 1.5 * 11), 10)  # eleven, from black to white
    lightnesses = 10 * patch
    picture[int(0.89 * _HEIGHT) :] = np.outer(lightness_to_Y(lightnesses) / 100, D65)
    return picture


def _paint(RGB: Array, ball: _Ball, x: Array, y: Array) -> None:
    """Add a ball and its shadow to a picture in linear sRGB."""
    # (u, v, w) is the normal of the ball's surface.
    u = (x - ball.x) / ball.radius
    v = (y - ball.y) / ball.radius
    w = np.sqrt(np.clip(1 - u * u - v * v, 0, 1))

    shadow = 0.75 * np.exp(-(((u - 0.2) / 0.85) ** 2 + ((v - 0.95) / 0.2) ** 2))
    RGB *= 1 - shadow[..., None]

    diffuse = 0.12 + 0.88 * np.clip(-0.42 * u - 0.56 * v + 0.714 * w, 0, 1)
    gloss = 0.55 * np.clip(-0.227 * u - 0.302 * v + 0.926 * w, 0, 1) ** 140
    surface = diffuse[..., None] * decode(ball.sRGB)
    surface += gloss[..., None] * (1 - surface)

    pixels_inside = (1 - np.hypot(u, v)) * ball.radius * len(RGB)
    cover = np.clip(pixels_inside + 0.5, 0, 1)
    RGB += cover[..., None] * (surface - RGB)
