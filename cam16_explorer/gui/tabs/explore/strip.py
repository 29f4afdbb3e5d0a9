"""Small hue planes at several lightnesses."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QPointF, QRectF

from cam16_explorer.analysis.slices import Slice
from cam16_explorer.colorimetry.arrays import to_polar
from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.gui.plotting.figure import Figure, title
from cam16_explorer.gui.style.ink import Ink, path_through

from .overlay import Mark, Outline, paint_slice


@dataclass(frozen=True, eq=False)
class Strip(Figure):
    lightnesses: Sequence[float]
    cuts: Sequence[Slice]
    ghosts: Sequence[Outline]
    extent: float
    current: float
    mark: Mark

    def _cells(self, area: QRectF, k: float) -> list[tuple[QRectF, QPointF, float]]:
        """Each slice's cell, center and radius."""
        room = area.adjusted(6 * k, 30 * k, -6 * k, -5 * k)
        width = room.width() / len(self.cuts)
        radius = max(min(width - 5 * k, room.height() - 22 * k) / 2, 2)
        cells = (
            QRectF(room.x() + i * width, room.y(), width, room.height())
            for i in range(len(self.cuts))
        )
        return [(cell, cell.center() - QPointF(0, 8 * k), radius) for cell in cells]

    def _to_screen(self, center: QPointF, radius: float, a: Value, b: Value) -> tuple[Value, Value]:
        return center.x() + a * (radius / self.extent), center.y() - b * (radius / self.extent)

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        title(ink, area, "Lightness slices")
        for i, (cell, center, radius) in enumerate(self._cells(area, k)):
            J, to_screen = self.lightnesses[i], partial(self._to_screen, center, radius)
            nearest = -5 <= self.current - J < 5
            if nearest:
                ink.box(cell, colors.field)
            ink.disc(center.x(), center.y(), radius, None, colors.faint if nearest else colors.grid)
            with ink.clipped(cell):
                paint_slice(ink, self.cuts[i], to_screen)
                for ghost in self.ghosts[i : i + 1]:
                    shape = path_through(*to_screen(*ghost.points.T), closed=True)
                    ink.stroke(shape, colors.text, 0.7, dash=ghost.dash)
            if nearest and math.hypot(self.mark.x, self.mark.y) <= self.extent:
                ink.disc(*to_screen(self.mark.x, self.mark.y), 2.6 * k, "#ffffff", "#111111")
            color = colors.text if nearest else colors.muted
            ink.text(center.x(), center.y() + radius + 11 * k, f"*J* {J:g}", 11, color, 0.5)

    def locate(
        self, point: QPointF, area: QRectF, scale: float, dragging: bool
    ) -> tuple[float, tuple[float, float] | None] | None:
        """A slice's lightness, with the radius and hue if the point is within its circle."""
        cells = self._cells(area, scale)
        i = min(range(len(cells)), key=lambda i: abs(cells[i][1].x() - point.x()))
        cell, center, radius = cells[i]
        if not (dragging or cell.contains(point)):
            return None
        distance, angle = to_polar(point.x() - center.x(), center.y() - point.y())
        within = (float(distance) / radius * self.extent, float(angle))
        return self.lightnesses[i], within if distance <= radius else None
