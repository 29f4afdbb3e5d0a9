"""Figures made of plain patches of color."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt

from cam16_explorer.colorimetry.arrays import Triple
from cam16_explorer.gui.style.ink import Ink

from .figure import Figure, title


class Swatch(NamedTuple):
    XYZ: Triple
    label: str
    detail: str = ""
    fill: str | None = None  # what is painted, if not the color clipped to sRGB


@dataclass(frozen=True)
class Swatches(Figure):
    swatches: Sequence[Swatch]
    heading: str = ""

    def _cells(self, area: QRectF, k: float) -> list[QRectF]:
        room = area.adjusted(12 * k, 38 * k, -12 * k, -8 * k) if self.heading else area
        gap = 4 * k if len(self.swatches) < 10 else 3 * k
        pitch = (room.width() + gap) / len(self.swatches)
        return [
            QRectF(room.x() + i * pitch, room.y(), pitch - gap, room.height())
            for i in range(len(self.swatches))
        ]

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        if self.heading:
            title(ink, area, self.heading)
        cells = self._cells(area, k)
        has_details = any(swatch.detail for swatch in self.swatches)
        detailed = has_details and cells[0].width() > 44 * k
        text_height = 32 * k if detailed else 18 * k
        for cell, swatch in zip(cells, self.swatches, strict=True):
            patch = cell.adjusted(0, 0, 0, -text_height)
            ink.swatch(patch, np.array(swatch.XYZ), fill=swatch.fill)
            x, room = cell.center().x(), cell.width() + 2
            ink.text(x, patch.bottom() + 11 * k, swatch.label, 11, colors.muted, 0.5, room=room)
            if detailed:
                ink.text(x, patch.bottom() + 25 * k, swatch.detail, 11, align=0.5, room=room)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> int | None:
        for index, cell in enumerate(self._cells(area, scale)):
            if cell.contains(point):
                return index
        return None

    def cursor(self, found: int) -> Qt.CursorShape:
        return Qt.CursorShape.PointingHandCursor

    def spoken(self) -> str:
        return "; ".join(f"{swatch.label} {swatch.detail}" for swatch in self.swatches)
