"""A sample's reflectance, with the light that falls on it."""

from dataclasses import dataclass

from PySide6.QtCore import QRectF

from cam16_explorer.analysis.slices import nice_ceiling
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.spectra import GRID
from cam16_explorer.gui.plotting.figure import Axes, Figure
from cam16_explorer.gui.style.ink import Ink, path_through


@dataclass(frozen=True, eq=False)
class Spectrum(Figure):
    name: str
    wavelengths: Array
    reflectance: Array
    light: str
    power: Array

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        top = nice_ceiling(max(1, min(float(self.reflectance.max()), 1e6)))
        axes = Axes(area.adjusted(40 * k, 36 * k, -44 * k, -24 * k), (380, 780), (0, top))
        y, half = area.y() + 18 * k, area.width() / 2 - 16 * k
        heading = f"Reflectance of {self.name}"
        ink.text(area.x() + 12 * k, y, heading, 13, bold=True, room=half, plain=True)
        legend = f"dashed: relative power of {self.light}"
        ink.text(area.right() - 12 * k, y, legend, 11, colors.muted, 1, room=half)
        axes.draw(ink, y_ticks=[0, top / 2, top])
        ink.text(axes.area.right() + 16 * k, axes.area.bottom() + 11 * k, "nm", 11, colors.muted)
        with ink.clipped(axes.area.adjusted(0, -2, 0, 2)):
            power = path_through(
                axes.x(GRID[::5]), axes.y(self.power[::5] / self.power.max() * top)
            )
            ink.stroke(power, colors.muted, dash="dash")
            curve = path_through(axes.x(self.wavelengths), axes.y(self.reflectance))
            ink.stroke(curve, colors.text, width=1.8)
