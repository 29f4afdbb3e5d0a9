"""The small plots of the Steps tab, each drawn from the kernel's intermediates."""

import math
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QRectF

from cam16_explorer.analysis.slices import nice_ceiling
from cam16_explorer.appearance import hue
from cam16_explorer.appearance.models import Model
from cam16_explorer.appearance.models.cam16 import Trace
from cam16_explorer.colorimetry.arrays import from_polar
from cam16_explorer.colorimetry.backends import ARRAYS
from cam16_explorer.gui.plotting.figure import Axes, Figure
from cam16_explorer.gui.style.ink import Ink, path_through


def _sound(*values: float) -> bool:
    return all(abs(value) < 1e9 for value in values)


@dataclass(frozen=True, eq=False)
class Stage(Figure):
    model: Model
    trace: Trace
    color: str | None

    def _axes(
        self,
        ink: Ink,
        area: QRectF,
        x: tuple[float, float],
        y: tuple[float, float],
        labels: tuple[str, str],
    ) -> Axes:
        k = ink.scale
        axes = Axes(area.adjusted(32 * k, 20 * k, -12 * k, -32 * k), x, y)
        ink.text(
            area.x() + 4 * k, area.y() + 7 * k, labels[1], 11, ink.theme.muted, room=area.width()
        )
        ink.text(axes.area.center().x(), area.bottom() - 7 * k, labels[0], 11, ink.theme.muted, 0.5)
        return axes


class Cones(Stage):
    def paint(self, ink: Ink, area: QRectF) -> None:
        before, after = self.trace["RGB"], self.trace["RGB_c"]
        if not _sound(*before, *after):
            return
        low, high = min(0, *before, *after), nice_ceiling(max(1, *before, *after))
        axes = self._axes(
            ink, area, (0, 3), (low, high), ("hollow: before; solid: adapted", "Response")
        )
        axes.draw(ink, x_ticks=[])
        for i, name in enumerate("RGB"):
            for start, value, fill in ((0.18, before[i], None), (0.52, after[i], ink.theme.text)):
                left, width = axes.x(i + start), 0.3 * axes.area.width() / 3
                bar = QRectF(left, axes.y(value), width, axes.y(0) - axes.y(value)).normalized()
                ink.box(bar, fill, ink.theme.text, 0)
            ink.text(
                axes.x(i + 0.5), axes.area.bottom() + 11 * ink.scale, f"*{name}*", 11, align=0.5
            )


class Compression(Stage):
    def paint(self, ink: Ink, area: QRectF) -> None:
        inputs, outputs = self.trace["RGB_p"], self.trace["RGB_a"]
        if not _sound(*inputs, *outputs):
            return
        q = np.linspace(0, 1, 60) ** 2
        low, high = min(0, *inputs), nice_ceiling(max(100, *inputs))
        q = low + q * (high - low)
        with np.errstate(all="ignore"):
            curve = self.model.compress(q, ARRAYS)
        y_range = min(0, curve[0]), nice_ceiling(max(curve[-1], 1e-6))
        axes = self._axes(ink, area, (low, high), y_range, ("Adapted response", "Compressed"))
        axes.draw(ink)
        ink.stroke(path_through(axes.x(q), axes.y(curve)), ink.theme.muted, width=1.5)
        # Labels go above, below and above in turn, since the three are often close together.
        for rank, i in enumerate(np.argsort(inputs)):
            x, y, k = axes.x(inputs[i]), axes.y(outputs[i]), ink.scale
            ink.disc(x, y, 3 * k, ink.theme.text)
            dx, dy = ((-3, -11), (3, 11), (8, -11))[rank]
            ink.text(x + dx * k, y + dy * k, f"*{'RGB'[i]}*", 11, align=0.5)


class Opponent(Stage):
    def paint(self, ink: Ink, area: QRectF) -> None:
        a, b, k, colors = self.trace["a"], self.trace["b"], ink.scale, ink.theme
        if not _sound(a, b):
            return
        extent = nice_ceiling(max(1.15 * math.hypot(a, b), 0.1))
        x, y = area.center().x(), area.center().y()
        radius = min(area.width(), area.height()) / 2 - 16 * k
        ink.disc(x, y, radius, None, colors.grid)
        ink.line(x - radius, y, x + radius, y, colors.faint)
        ink.line(x, y - radius, x, y + radius, colors.faint)
        ink.text(x + radius + 5 * k, y, "*a*", 11, colors.muted)
        ink.text(x - radius - 4 * k, y, f"−{extent:g}", 11, colors.muted, 1)
        ink.text(x - 14 * k, y - radius - 8 * k, "*b*", 11, colors.muted)
        for name, angle in hue.UNIQUE_HUES.items():
            dx, dy = from_polar(radius + 9 * k, angle)
            ink.text(x + dx, y - dy, name, 11, align=0.5, bold=True)
        tip = x + a / extent * radius, y - b / extent * radius
        ink.line(x, y, *tip, colors.text, width=1.5)
        ink.marker(*tip, self.color)


class Quadrature(Stage):
    def paint(self, ink: Ink, area: QRectF) -> None:
        axes = self._axes(ink, area, (0, 360), (0, 400), ("Hue angle *h*", "Quadrature *H*"))
        axes.draw(ink, [0, 90, 180, 270, 360], [0, 100, 200, 300, 400])
        red = hue.UNIQUE_HUES["R"]
        for h in (np.linspace(0, red - 1e-6, 5), np.linspace(red, 360, 70)):
            curve = path_through(axes.x(h), axes.y(hue.quadrature(h, ARRAYS)))
            ink.stroke(curve, ink.theme.muted, width=1.5)
        for i, (name, angle) in enumerate(hue.UNIQUE_HUES.items()):
            ink.disc(axes.x(angle), axes.y(100 * i), 2.2 * ink.scale, ink.theme.text)
            ink.text(
                axes.x(angle) - 5 * ink.scale, axes.y(100 * i) - 9 * ink.scale, name, 11, align=0.5
            )
        if _sound(self.trace["h"]):
            angle = np.float64(self.trace["h"] % 360)
            ink.marker(axes.x(angle), axes.y(hue.quadrature(angle, ARRAYS)), self.color)


STAGES = {
    "cones": Cones,
    "compression": Compression,
    "opponent": Opponent,
    "quadrature": Quadrature,
}
