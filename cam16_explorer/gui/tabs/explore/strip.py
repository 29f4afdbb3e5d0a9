"""Small hue planes at several lightnesses."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.slices.sections import Slice
from cam16_explorer.colorimetry.arrays import to_polar
from cam16_explorer.gui.plotting.axes import Axes
from cam16_explorer.gui.plotting.backdrop import paint_backdrop
from cam16_explorer.gui.plotting.figure import Figure, title
from cam16_explorer.gui.style.ink import Ink

from .overlay import Mark, Pick, paint_slice


class StripPick(NamedTuple):
    J: float
    within: Pick | None  # the radius and the hue, if the point is inside the slice's circle


class _Cell(NamedTuple):
    area: QRectF
    center: QPointF
    radius: float


@dataclass(frozen=True, eq=False)
class Strip(Figure):
    lightnesses: tuple[float, ...]
    cuts: Sequence[Slice]
    pinned: Sequence[Slice]  # the same under the reference's conditions; empty without one
    before: Sequence[Slice]  # the same before the last change of conditions; empty without one
    extent: float
    current_J: float
    mark: Mark

    def paint(self, ink: Ink, area: QRectF) -> None:
        is_nearest = tuple(-5 <= self.current_J - J < 5 for J in self.lightnesses)
        paint_backdrop(ink, area, _paint_cells, self.lightnesses, is_nearest)
        for index, cell in enumerate(_cells(area, ink.scale, len(self.cuts))):
            axes = self._axes_of(cell)
            with ink.clipped(cell.area):
                self._paint_slices(ink, index, axes)
            if is_nearest[index] and math.hypot(self.mark.x, self.mark.y) <= self.extent:
                x, y = axes.x(self.mark.x), axes.y(self.mark.y)
                ink.disc(x, y, 2.6 * ink.scale, "#ffffff", "#111111")

    def _axes_of(self, cell: _Cell) -> Axes:
        square = QRectF(0, 0, 2 * cell.radius, 2 * cell.radius)
        square.moveCenter(cell.center)
        return Axes(square, Bounds(-self.extent, self.extent, -self.extent, self.extent))

    def _paint_slices(self, ink: Ink, index: int, axes: Axes) -> None:
        paint_slice(ink, self.cuts[index], axes)
        if self.before:
            ink.stroke(axes.loop(self.before[index].outline), ink.theme.muted, width=0.7)
        if self.pinned:
            ink.stroke(axes.loop(self.pinned[index].outline), ink.theme.text, width=0.7, dash="dot")

    def locate(
        self, point: QPointF, area: QRectF, scale: float, dragging: bool
    ) -> StripPick | None:
        cells = _cells(area, scale, len(self.cuts))
        distances = [(cell.center - point).manhattanLength() for cell in cells]
        index = distances.index(min(distances))
        cell = cells[index]
        if not (dragging or cell.area.contains(point)):
            return None
        distance, angle = to_polar(point.x() - cell.center.x(), cell.center.y() - point.y())
        within = None
        if distance <= cell.radius:
            within = Pick(float(distance) / cell.radius * self.extent, float(angle), decimals=2)
        return StripPick(self.lightnesses[index], within)


def _cells(area: QRectF, k: float, count: int) -> list[_Cell]:
    room = area.adjusted(6 * k, 30 * k, -6 * k, -5 * k)
    rows = 2 if room.height() > room.width() / 3.2 else 1  # Two fit the stage better.
    columns = math.ceil(count / rows)
    width, height = room.width() / columns, room.height() / rows
    radius = max(min(width - 5 * k, height - 22 * k) / 2, 2)
    cells = []
    for i in range(count):
        row, column = divmod(i, columns)
        place = QRectF(room.x() + column * width, room.y() + row * height, width, height)
        cells.append(_Cell(place, place.center() - QPointF(0, 8 * k), radius))
    return cells


def _paint_cells(
    ink: Ink, area: QRectF, lightnesses: Sequence[float], is_nearest: Sequence[bool]
) -> None:
    """The heading, and each cell's circle and label. The nearest to the color stands out."""
    k, colors = ink.scale, ink.theme
    title(ink, area, "Lightness slices")
    cells = _cells(area, k, len(lightnesses))
    for cell, J, stands_out in zip(cells, lightnesses, is_nearest, strict=True):
        x, y = cell.center.x(), cell.center.y()
        if stands_out:
            ink.box(cell.area, colors.field)
        ink.disc(x, y, cell.radius, fill=None, line=colors.faint if stands_out else colors.grid)
        color = colors.text if stands_out else colors.muted
        ink.text(x, y + cell.radius + 11 * k, f"*J* {J:g}", 11, color, align=0.5)
