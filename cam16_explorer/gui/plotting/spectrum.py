"""A reflectance with the light that falls on it, or a light's own spectrum."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainterPath

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.slices.extents import nice_ceiling
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.spectra import GRID
from cam16_explorer.colorimetry.whites import White
from cam16_explorer.gui.plotting import zoom_buttons
from cam16_explorer.gui.plotting.axes import Axes
from cam16_explorer.gui.plotting.figure import Figure, Pane
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.shapes import path_through

_PANE = "spectrum"
_LEFT_MARGIN = 46
_LARGEST = 1e6  # No axis goes beyond this.


class Curve(NamedTuple):
    name: str  # It may hold a user's text.
    wavelengths: Array  # nm
    values: Array  # reflectance, or relative power
    color: str | None = None  # A lone curve needs none.
    dash: str = "solid"


@dataclass(frozen=True, eq=False)
class Spectrum(Figure):
    is_elastic = True

    heading: str  # It may hold a user's text.
    curves: Sequence[Curve]
    lit_by: White | None  # None for a light's own spectrum
    visible: Bounds | None = None  # None when it is not zoomed

    @property
    def _points(self) -> Array:
        """Those of every curve, as (n, 2)."""
        each = [np.column_stack([curve.wavelengths, curve.values]) for curve in self.curves]
        return np.concatenate(each).clip(-_LARGEST, _LARGEST)

    @property
    def _home(self) -> Bounds:
        _, values = self._points.T
        lowest, highest = float(values.min()), float(values.max())
        bottom = -nice_ceiling(-lowest) if lowest < -0.02 else 0
        return Bounds(380, 780, bottom, top=nice_ceiling(max(1, highest)))

    @property
    def is_out_of_view(self) -> bool:
        """A zoom stays when another sample is selected, whose curve may pass above or below it."""
        if self.visible is None:
            return False
        left, right, bottom, top = self.visible
        for _, wavelengths, values, *_ in self.curves:
            heights = np.interp(wavelengths.clip(left, right), wavelengths, values)
            if heights.max() >= bottom and heights.min() <= top:
                return False
        return True

    def axes(self, area: QRectF, k: float) -> Axes:
        top = 36 if len(self.curves) == 1 else 54  # Several need a legend.
        room = area.adjusted(_LEFT_MARGIN * k, top * k, -44 * k, -24 * k)
        return Axes(room, self.visible or self._home)

    def panes(self, area: QRectF, scale: float) -> dict[str, Pane]:
        place = self.axes(area, scale).area
        middle = (self.visible or self._home).center[0]
        first = self.curves[0]
        focus = middle, float(np.interp(middle, first.wavelengths, first.values))
        pane = Pane(
            place, self._home, least_width=0.1, least_height=0.001, meaning=None, focus=focus
        )
        return {_PANE: pane}

    def within(self, visible: Mapping[str, Bounds], moving: bool) -> Self:
        return replace(self, visible=visible[_PANE])

    def fitted(self) -> dict[str, Bounds]:
        curve = Bounds.around(self._points)
        if curve is None:
            return {}
        return {_PANE: curve.padded(0.1)._replace(left=curve.left, right=curve.right)}

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors, axes = ink.scale, ink.theme, self.axes(area, ink.scale)
        y = area.y() + 18 * k
        right = area.right() - (12 if ink.is_export else zoom_buttons.WIDTH + 16) * k
        room = right - area.x() - 24 * k
        if self.lit_by is not None:
            # The legend has room only for the light's name, not for what follows it.
            light = self.lit_by.light.split(",")[0].split(" (")[0]
            legend = f"dashed: {light}" if self.lit_by.lamp else f"dashed: the lamp, {light}"
            room -= ink.text(right, y, legend, 11, colors.muted, align=1, room=room / 2)
        ink.text(area.x() + 12 * k, y, self.heading, 13, bold=True, room=room, plain=True)

        top = self._home.top
        y_ticks = [0, top / 2, top] if self.visible is None else None
        axes.draw(ink, y_ticks=y_ticks, label_room=(_LEFT_MARGIN - 7) * k)
        ink.text(axes.area.right() + 22 * k, axes.area.bottom() + 11 * k, "nm", 11, colors.muted)
        with ink.clipped(axes.area.adjusted(0, -2, 0, 2)):
            if self.lit_by is not None:
                power = self.lit_by.power()
                ink.stroke(axes.path(GRID, power / power.max() * top), colors.muted, dash="dash")
            for curve in self.curves:
                _paint_line(ink, axes.path(curve.wavelengths, curve.values), curve)
                if self.visible is not None:
                    _paint_measured_points(ink, axes, curve)
        if len(self.curves) > 1:
            self._paint_legend(ink, area.x() + 12 * k, y + 20 * k, area.right() - 12 * k)
        if self.is_out_of_view:
            middle = axes.area.center()
            ink.tag(middle.x(), middle.y(), "The curve is outside this view. Click Fit.")

    def spoken(self) -> str:
        return self.heading

    def _paint_legend(self, ink: Ink, x: float, y: float, right: float) -> None:
        k = ink.scale
        for number, curve in enumerate(self.curves):
            left_over = f"and {len(self.curves) - number} more"
            width = min(ink.width(curve.name, 11), 220 * k)
            kept_free = 0 if number == len(self.curves) - 1 else ink.width(left_over, 11) + 14 * k
            if x + 28 * k + width + kept_free > right:
                ink.text(x, y, left_over, 11, ink.theme.muted)
                return
            _paint_line(ink, path_through([x, x + 22 * k], [y, y]), curve)
            x += 42 * k + ink.text(x + 28 * k, y, curve.name, 11, room=width + 2, plain=True)


def _paint_line(ink: Ink, path: QPainterPath, curve: Curve) -> None:
    """A sample's own color may be that of the ground, so it gets an edge."""
    if curve.color is not None:
        ink.stroke(path, ink.theme.faint, width=3.4)
    ink.stroke(path, curve.color or ink.theme.text, 2.2 if curve.color else 1.8, dash=curve.dash)


def _paint_measured_points(ink: Ink, axes: Axes, curve: Curve) -> None:
    """A close view tells what was measured from the straight lines between."""
    in_view = axes.bounds.contains(curve.wavelengths, curve.values)
    if in_view.sum() < axes.area.width() / (8 * ink.scale):
        for nm, value in zip(curve.wavelengths[in_view], curve.values[in_view], strict=True):
            ink.disc(axes.x(nm), axes.y(value), 2.6 * ink.scale, curve.color or ink.theme.text)
