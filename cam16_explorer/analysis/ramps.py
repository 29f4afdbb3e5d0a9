"""Rows of colors that show where a control leads: slider tracks and the hue ring."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.correlates import Group
from cam16_explorer.appearance.engine import appearance_of, grays_of, stimulus_of
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes
from cam16_explorer.scene import Scene

from .bounds import Span

_TRACK = (np.arange(192) + 0.5) / 192
# Where no screen color is on a track, it shows the most colorful of these shares that is one.
_CHROMA_SHARES = np.array([1, 0.7, 0.4, 0])
_TRACK_ROWS = np.arange(9)
_THIN_ROWS = (3, 4, 5)


@np.errstate(all="ignore")
def tracks(scene: Scene, spans: list[Span]) -> NDArray[np.uint8]:
    """RGBA (3, rows, columns, 4): where each selected correlate leads over its span.

    Beyond the gamut a track is a thin line, in colors that only come near.
    """
    held = np.array(scene.with_correlates().color.values)
    # By correlate, share, track and place: each track moves one correlate and keeps the others.
    values = np.tile(held[:, None, None, None], (1, len(_CHROMA_SHARES), 3, len(_TRACK)))
    for group, (start, end) in enumerate(spans):
        values[group, :, group] = start + _TRACK * (end - start)
    gray = _of_gray(scene, values[Group.LIGHTNESS])
    values[Group.CHROMA] = gray + (values[Group.CHROMA] - gray) * _CHROMA_SHARES[:, None, None]
    XYZ = stimulus_of(scene.model, dict(zip(scene.route, values, strict=True)))
    colors = scene.seen_gamut.display_colors(XYZ)

    is_near = SRGB.contains(colors, tolerance=0.25)
    is_inside = scene.display_gamut.contains(colors[0])
    is_near[0] |= is_inside
    is_near[-1] = True
    shown = np.take_along_axis(colors, is_near.argmax(axis=0)[None, ..., None], axis=0)[0]
    RGB = screen_bytes(shown)[:, None].repeat(len(_TRACK_ROWS), axis=1)
    is_painted = is_inside[:, None] | np.isin(_TRACK_ROWS, _THIN_ROWS)[:, None]
    return np.concatenate([RGB, 255 * is_painted[..., None].astype(np.uint8)], axis=-1)


def _of_gray(scene: Scene, lightnesses: Array) -> Value:
    """The selected chroma correlate, for grays of these lightnesses."""
    lightness, chroma, _ = scene.route
    if not scene.model.correlate(chroma).is_distance:
        return 0.0
    return grays_of(scene.model, lightness, lightnesses)[chroma]


@cache
def hue_ring(model_id: str) -> NDArray[np.uint8]:
    """A color for each hue from 0° to 360°, ten degrees apart."""
    model = model_for(DEFAULT, model_id)
    h = np.arange(0, 361, 10)
    # A model may have scales of its own, so the lightness and chroma are carried over from CAM16.
    look = appearance_of(model, stimulus_of(model_for(DEFAULT), {"J": 66, "C": 38, "h": h}))
    return screen_bytes(stimulus_of(model, {"J": look["J"], "C": look["C"], "h": h}))
