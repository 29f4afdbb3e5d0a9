"""The rings and spokes of a zoomed hue plane, whose center may lie far outside the view."""

import math
from typing import NamedTuple

import numpy as np
from PySide6.QtGui import QColor

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.ramps import hue_ring
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array, from_polar, shortest_turn, to_polar
from cam16_explorer.gui.plotting.axes import Axes, tick_labels, ticks
from cam16_explorer.gui.plotting.labels import Labels
from cam16_explorer.gui.style.ink import Ink, Paint

from .dial import RIM_WIDTH

_RING_SPACING = 60  # pixels, at least
_WIDE_STEP = 30  # degrees between spokes, when the view takes in many hues
_POINTS = 241  # along a ring or a spoke. Qt's own circles are not true at these radii.


class _Sector(NamedTuple):
    """The radii and the angles between which a view lies. The angles may pass 0 or 360."""

    nearest: float
    farthest: float
    first_angle: float
    last_angle: float


def _sector_of(view: Bounds) -> _Sector:
    corner_radii, corner_angles = to_polar(
        [view.left, view.left, view.right, view.right], [view.bottom, view.top] * 2
    )
    farthest = float(corner_radii.max())
    nearest = math.hypot(max(view.left, -view.right, 0), max(view.bottom, -view.top, 0))
    if nearest == 0:
        return _Sector(0, farthest, 0, 360)
    _, middle = to_polar(*view.center)
    turns = shortest_turn(middle, corner_angles)
    return _Sector(nearest, farthest, float(middle + turns.min()), float(middle + turns.max()))


class PolarGrid:
    def __init__(self, axes: Axes, model: Model, symbol: str, extent: float) -> None:
        self._axes = axes
        self._model = model
        self._symbol = symbol
        self._extent = extent  # where the hue circle is
        self._sector = _sector_of(axes.bounds)

    def paint_lines(self, ink: Ink, color: Paint) -> None:
        axes, sector = self._axes, self._sector
        angles = np.linspace(sector.first_angle, sector.last_angle, _POINTS)
        radii = np.array([sector.nearest, sector.farthest])
        with ink.clipped(axes.area):
            for radius in self._rings(ink):
                ink.stroke(axes.path(*from_polar(radius, angles)), color)
            for angle in self._spokes():
                ink.stroke(axes.path(*from_polar(radii, angle)), color)
            for angle in self._model.hue_landmarks.values():
                ink.stroke(axes.path(*from_polar(radii, angle)), color, width=2.5)

    def paint_rim(self, ink: Ink) -> None:
        """The part of the hue circle that is in view."""
        sector = self._sector
        if not sector.nearest < self._extent < sector.farthest:
            return
        angles = np.linspace(sector.first_angle, sector.last_angle, _POINTS)
        hues = hue_ring(self._model.id).T  # ten degrees apart
        RGB = [np.interp(angles % 360, np.arange(0, 361, 10), channel) for channel in hues]
        x, y = from_polar(self._extent, angles)
        x, y = self._axes.x(x), self._axes.y(y)
        with ink.clipped(self._axes.area):
            for i, color in enumerate(np.rint(RGB).astype(int).T[:-1].tolist()):
                ink.line(x[i], y[i], x[i + 1], y[i + 1], QColor(*color), width=RIM_WIDTH)

    def paint_labels(self, ink: Ink, labels: Labels) -> None:

        def place(radius: Array, angle: Array, text: str, bold: bool = False) -> None:
            x, y = from_polar(radius, angle)
            labels.place(zip(self._axes.x(x), self._axes.y(y), strict=True), text, bold=bold)

        for name, angle in self._model.hue_landmarks.items():
            place(self._outermost_radii(angle), np.array(angle), name, bold=True)
        spokes = self._spokes()
        for angle, text in zip(spokes, tick_labels([h % 360 for h in spokes]), strict=True):
            place(self._outermost_radii(angle), np.array(angle), f"{text}°")
        rings = self._rings(ink)
        for radius, text in zip(rings, tick_labels(rings), strict=True):
            place(np.array(radius), self._angles_for_labels(), f"*{self._symbol}* {text}")

    def _rings(self, ink: Ink) -> list[float]:
        sector, axes = self._sector, self._axes
        pixels = (sector.farthest - sector.nearest) * axes.area.width() / axes.bounds.width
        radii = ticks(sector.nearest, sector.farthest, most=pixels / (_RING_SPACING * ink.scale))
        return [radius for radius in radii if radius > 0]

    def _spokes(self) -> list[float]:
        first, last = self._sector.first_angle, self._sector.last_angle
        if last - first < 4 * _WIDE_STEP:
            return ticks(first, last, most=7)
        steps = range(math.ceil(first / _WIDE_STEP), math.ceil(last / _WIDE_STEP))
        return [_WIDE_STEP * step for step in steps]

    def _outermost_radii(self, angle: float) -> Array:
        """The places on a spoke where its label may go: near where it leaves the view."""
        radii = np.linspace(self._sector.farthest, self._sector.nearest, _POINTS)
        in_view = self._axes.bounds.contains(*from_polar(radii, angle))
        return radii[in_view][:24]

    def _angles_for_labels(self) -> Array:
        """The places on a ring where its label may go: on one line if possible, or else beside it."""
        sector = self._sector
        if sector.nearest == 0:
            _, toward_middle = to_polar(*self._axes.bounds.center)
            start = _WIDE_STEP * (toward_middle // _WIDE_STEP + 0.5)  # between two spokes
            return np.array([start])
        # Off the middle, where the color that was zoomed in on is likely to be.
        width = sector.last_angle - sector.first_angle
        return np.array([sector.first_angle + share * width for share in (0.35, 0.42, 0.28)])
