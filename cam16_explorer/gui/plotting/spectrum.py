"""A reflectance with the light that falls on it, or a light's own spectrum."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from PySide6.QtCore import QRectF

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.slices.extents import nice_ceiling
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.spectra import GRID
from cam16_explorer.colorimetry.whites import White
from cam16_explorer.gui.plotting import zoom_buttons
from cam16_explorer.gui.plotting.axes import Axes
from cam16_explorer.gui.plotting.figure import Figure, Pane
from cam16_explorer.gui.style.ink import Ink

_PANE = "spectrum"
_LEFT_MARGIN = 46
_LARGEST = 1e6  # No axis goes beyond this.


@dataclass(frozen=True, eq=False)
class Spectrum(Figure):
    heading: str  # It may hold a user's text.
    wavelengths: Array  # nm
    values: Array  # reflectance, or relative power
    lit_by: White | None  # None for a light's own spectrum
    visible: Bounds | None = None  # None when it is not zoomed

    @property
    def _home(self) -> Bounds:
        highest = min(float(self.values.max()), _LARGEST)
        lowest = max(float(self.values.min()), -_LARGEST)
        bottom = -nice_ceiling(-lowest) if lowest < -0.02 else 0
        return Bounds(380, 780, bottom, top=nice_ceiling(max(1, highest)))

    @property
    def is_out_of_view(self) -> bool:
        """A zoom stays when another sample is selected, whose curve may pass above or below it."""
        if self.visible is None:
            return False
        left, right, bottom, top = self.visible
        corners = self.wavelengths.clip(left, right)
        heights = np.interp(corners, self.wavelengths, self.values)
        return bool(heights.max() < bottom or heights.min() > top)

    def axes(self, area: QRectF, k: float) -> Axes:
        room = area.adjusted(_LEFT_MARGIN * k, 36 * k, -44 * k, -24 * k)
        return Axes(room, self.visible or self._home)

    def panes(self, area: QRectF, scale: float) -> dict[str, Pane]:
        place = self.axes(area, scale).area
        middle = (self.visible or self._home).center[0]
        focus = middle, float(np.interp(middle, self.wavelengths, self.values))
        pane = Pane(
            place, self._home, least_width=0.1, least_height=0.001, meaning=None, focus=focus
        )
        return {_PANE: pane}

    def within(self, visible: Mapping[str, Bounds], moving: bool) -> Self:
        return replace(self, visible=visible[_PANE])

    def fitted(self) -> dict[str, Bounds]:
        points = np.column_stack([self.wavelengths, self.values.clip(-_LARGEST, _LARGEST)])
        curve = Bounds.around(points)
        if curve is None:
            return {}
        return {_PANE: curve.padded(0.1)._replace(left=curve.left, right=curve.right)}

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors, axes = ink.scale, ink.theme, self.axes(area, ink.scale)
        y = area.y() + 18 * k
        right = area.right() - (zoom_buttons.WIDTH + 16) * k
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
            ink.stroke(axes.path(self.wavelengths, self.values), colors.text, width=1.8)
            if self.visible is not None:
                self._paint_measured_points(ink, axes)
        if self.is_out_of_view:
            middle = axes.area.center()
            ink.tag(middle.x(), middle.y(), "The curve is outside this view. Click Fit.")

    def spoken(self) -> str:
        return self.heading

    def _paint_measured_points(self, ink: Ink, axes: Axes) -> None:
        """A close view tells what was measured from the straight lines between."""
        in_view = axes.bounds.contains(self.wavelengths, self.values)
        if in_view.sum() < axes.area.width() / (8 * ink.scale):
            for nm, value in zip(self.wavelengths[in_view], self.values[in_view], strict=True):
                ink.disc(axes.x(nm), axes.y(value), 2.6 * ink.scale, ink.theme.text)
