"""What the figures of the stage share."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.gui.plotting.figure import Figure
from cam16_explorer.gui.style.ink import Ink, legible_on
from cam16_explorer.gui.style.shapes import whole_pixels

# At normal scale, the room that every figure is designed for. A stage of 1280×720 has twice this.
WIDTH, HEIGHT = 640, 246


class Large(Figure):
    """Its type grows with its area, in the window as on the stage."""

    def paint(self, ink: Ink, area: QRectF) -> None:
        if area.height() > 40 and area.width() > 40:
            self.paint_large(self.ink_for(ink, area), area)

    def ink_for(self, ink: Ink, area: QRectF) -> Ink:
        return ink.enlarged(min(area.width() / WIDTH, area.height() / HEIGHT))

    def paint_large(self, ink: Ink, area: QRectF) -> None:
        raise NotImplementedError


@dataclass(frozen=True)
class Message(Large):
    text: str

    def paint_large(self, ink: Ink, area: QRectF) -> None:
        margin = 40 * ink.scale
        ink.paragraph(area.adjusted(margin, 0, -margin, 0), self.text, size=16)

    def spoken(self) -> str:
        return self.text


def columns_of(area: QRectF, count: int) -> list[QRectF]:
    width = area.width() / count
    return [
        whole_pixels(QRectF(area.x() + i * width, area.y(), width, area.height()))
        for i in range(count)
    ]


def fill(ink: Ink, area: QRectF, XYZ: ArrayLike) -> None:
    """Paint a color without an outline. One that the screen cannot show says so."""
    place = whole_pixels(area)
    if not np.isfinite(XYZ).all():
        ink.box(place, ink.theme.card, line=ink.theme.faint, radius=0, dash="dash")
        ink.text(*place.center().toTuple(), "no color", 11, align=0.5, room=place.width())
        return
    color = screen_hex(XYZ)
    ink.painter.fillRect(place, QColor(color))
    if not SRGB.contains(XYZ):
        k = ink.scale
        ink.text(place.right() - 4 * k, place.bottom() - 8 * k, "≈", 12, legible_on(color), align=1)
