"""Munsell's rings of one chroma, and the lightness of grays beyond white, against a model."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.observers.data_set import best_scaling, look_of, name_of
from cam16_explorer.analysis.observers.scales import ChromaScale, LightnessScale
from cam16_explorer.analysis.slices.extents import nice_ceiling
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.gui.plotting.axes import Axes
from cam16_explorer.gui.plotting.dots import paint_dot
from cam16_explorer.gui.plotting.labels import spread_apart
from cam16_explorer.gui.style.ink import Ink

from .chart import CHROMA_PLANE, Chart, Key, bounds_around, in_chroma_plane, paint_colors

_ROOM_FOR_NAMES = 1.24  # The axis runs this many times as far as the curves.


@dataclass(frozen=True, kw_only=True)
class RingsChart(Chart):
    data: ChromaScale

    def heading(self) -> str:
        return f"Munsell's rings in {self.model_name}"

    def axis_names(self) -> tuple[str, str]:
        return CHROMA_PLANE

    def keys(self) -> list[Key]:
        return [
            Key("Munsell's colors of mid lightness", "color"),
            Key("Equally colorful to observers", "bold"),
            Key("If chroma were even", "dot"),
        ]

    @cached_property
    def _XYZ(self) -> Array:
        """By ring and hue."""
        return np.array([self.data.ring(chroma) for chroma in self.data.SHOWN_CHROMAS])

    @cached_property
    def _rings(self) -> Array:
        return in_chroma_plane(look_of(self._XYZ, self.data.conditions, self.model_id))

    @cached_property
    def _even_radii(self) -> Array:
        unit = best_scaling(self.data.predicted(self.model_id), self.data.chromas)
        return np.multiply(unit, self.data.SHOWN_CHROMAS)

    @cached_property
    def data_bounds(self) -> Bounds:
        radius = self._even_radii[-1]
        return bounds_around(np.vstack([*self._rings, [[-radius, -radius], [radius, radius]]]))

    def paint_data(self, ink: Ink, axes: Axes) -> None:
        colors, x, y = ink.theme, axes.x(0.0), axes.y(0.0)
        for radius in self._even_radii:
            ink.disc(x, y, axes.x(radius) - x, None, colors.muted, width=1.2, dash="dot")
        *inner, outer = self._rings
        for ring in inner:
            ink.stroke(axes.loop(ring), colors.muted)
        ink.stroke(axes.loop(outer), colors.text, width=2)
        # Dots at every hue would cover the inner rings.
        points, XYZ = self._rings[:, 1::2].reshape(-1, 2), self._XYZ[:, 1::2].reshape(-1, 3)
        paint_colors(ink, axes, points, XYZ, self.data.conditions)


@dataclass(frozen=True, kw_only=True)
class LightnessChart(Chart):
    keeps_aspect = False

    data: LightnessScale

    def heading(self) -> str:
        return "Lightness beyond white"

    def axis_names(self) -> tuple[str, str]:
        return "Luminance, in times the white's", "Lightness *J*"

    def keys(self) -> list[Key]:
        return [
            Key("Observers", "color"),
            Key(self.model_name, "bold"),
            Key("Other models", "faint"),
        ]

    @cached_property
    def _curves(self) -> tuple[Array, dict[str, Array]]:
        """Shares of the white's luminance, and each model's lightness for those grays."""
        conditions = self.data.conditions
        shares = np.linspace(0, 1, 80) ** 2 * self.data.XYZ[-1, 1] / 100
        grays = np.outer(shares, conditions.XYZ_w)
        return shares, {key: look_of(grays, conditions, key)["J"] for key in self.data.contenders}

    @cached_property
    def data_bounds(self) -> Bounds:
        shares, curves = self._curves
        lightest = max(J[-1] for J in curves.values())
        return Bounds(0, _ROOM_FOR_NAMES * shares[-1], bottom=0, top=nice_ceiling(lightest))

    def paint_data(self, ink: Ink, axes: Axes) -> None:
        k, colors = ink.scale, ink.theme
        shares, curves = self._curves
        white = axes.x(1.0)
        ink.line(white, axes.area.top(), white, axes.area.bottom(), colors.faint, dash="dot")
        ink.text(white + 5 * k, axes.area.bottom() - 9 * k, "white", 11, colors.muted)
        for J in curves.values():
            ink.stroke(axes.path(shares, J), colors.faint)
        ink.stroke(axes.path(shares, curves[self.model_id]), colors.text, width=2)
        self._paint_names(ink, axes)
        judged = np.column_stack([self.data.XYZ[:, 1] / 100, self.data.lightnesses])
        for x, y in axes.places(judged):
            paint_dot(ink, x, y, colors.faint, colors.text, square=False)

    def _paint_names(self, ink: Ink, axes: Axes) -> None:
        """Of curves that end together, one is named: the chosen model's, or else the first."""
        k, colors = ink.scale, ink.theme
        shares, curves = self._curves
        ends: dict[str, float] = {}
        for key in [self.model_id, *curves]:
            if all(abs(curves[key][-1] - other) > 1 for other in ends.values()):
                ends[key] = float(curves[key][-1])
        wanted = [axes.y(J) for J in ends.values()]
        x = axes.x(float(shares[-1])) + 7 * k
        for key, y in zip(ends, spread_apart(wanted, 11 * k, -np.inf, np.inf), strict=True):
            color = colors.text if key == self.model_id else colors.muted
            ink.text(x, y, name_of(key), 11, color, room=max(axes.area.right() - x, 0))
