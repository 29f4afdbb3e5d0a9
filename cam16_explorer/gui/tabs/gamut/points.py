"""The samples and the palette as points, and what a click on a figure finds."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF

from cam16_explorer.analysis.status import status_of
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes, screen_hex
from cam16_explorer.gui.plotting.dots import stride_for
from cam16_explorer.scene import Scene


class Spot(NamedTuple):
    point: QPointF  # on the screen
    XYZ: Array | None  # the stimulus that is painted there


class Points(NamedTuple):
    XYZ: Array  # (n, 3), as it reaches the eye
    colors: NDArray[np.uint8]  # (n, 3)
    are_square: bool


def points_of(scene: Scene) -> list[Points]:
    found = []
    for samples, are_square in ((scene.samples, False), (scene.palette.as_samples(), True)):
        if samples:
            some = slice(None, None, stride_for(len(samples)))
            XYZ = samples.stimuli(scene.white, scene.is_surface)[some]
            colors = screen_bytes(samples.display_colors(scene.white, scene.is_surface)[some])
            found.append(Points(XYZ, colors, are_square))
    return found


def dot_under(point: QPointF, x: Array, y: Array, scale: float) -> int | None:
    """The row of the nearest dot, if the point is on it. x and y are on the screen."""
    distances = np.nan_to_num(np.hypot(x - point.x(), y - point.y()), nan=np.inf)
    return int(distances.argmin()) if distances.min(initial=np.inf) <= 4.5 * scale else None


def remark_on(scene: Scene, spot: Spot) -> str:
    """What a click would choose."""
    if spot.XYZ is None:
        return ""
    chosen = scene.with_stimulus(spot.XYZ)
    if SRGB.contains(chosen.display_XYZ):
        return screen_hex(chosen.display_XYZ)
    return f"{status_of(chosen).kind.words(scene.gamut)}, no hex code"
