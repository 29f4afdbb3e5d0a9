"""Hue and chroma at one lightness."""

import math
from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QConicalGradient, QImage, QPainter, QPen

from cam16_explorer.analysis.ramps import hue_ring
from cam16_explorer.appearance.hue import UNIQUE_HUES
from cam16_explorer.colorimetry.arrays import from_polar, to_polar
from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.gui.plotting.figure import Figure, tick_label, ticks, title
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.theme import Theme

from .overlay import Overlay


def _circle(area: QRectF, k: float) -> tuple[float, float, float]:
    """Its center and radius."""
    room = area.adjusted(38 * k, 54 * k, -28 * k, -26 * k)
    return room.center().x(), room.center().y(), max(min(room.width(), room.height()) / 2, 4)


def _rings(extent: float, radius: float, k: float) -> list[float]:
    return ticks(0, extent, min(radius / (26 * k), 7))[1:]


def _paint_dial(ink: Ink, area: QRectF, extent: float, model_id: str) -> None:
    k, colors = ink.scale, ink.theme
    x, y, radius = _circle(area, k)
    for value in _rings(extent, radius, k):
        ink.disc(x, y, radius * value / extent, None, colors.grid)
    ring = hue_ring(model_id).tolist()
    if ink.vector:  # SVG has no conical gradient.
        for i, RGB in enumerate(ring[:-1]):
            ink.use(None, QColor(*RGB), 3.5)
            square = QRectF(x - radius, y - radius, 2 * radius, 2 * radius)
            ink.painter.drawArc(square, (10 * i - 5) * 16, 160)
    else:
        gradient = QConicalGradient(x, y, 0)
        gradient.setStops([(i / (len(ring) - 1), QColor(*RGB)) for i, RGB in enumerate(ring)])
        ink.painter.setPen(QPen(gradient, 3.5 * k))
        ink.painter.drawEllipse(QPointF(x, y), radius, radius)
    for name, angle in UNIQUE_HUES.items():
        dx, dy = from_polar(radius + 13 * k, angle)
        ink.text(x + dx, y - dy, name, 12, align=0.5, bold=True)
    ink.text(x + radius + 7 * k, y, "0°", 11, colors.muted)
    ink.text(x - radius - 6 * k, y, "180°", 11, colors.muted, 1)
    ink.text(x, y + radius + 13 * k, "270°", 11, colors.muted, 0.5)


@lru_cache(maxsize=2)
def _dial(
    width: int, height: int, ratio: float, colors: Theme, extent: float, model_id: str
) -> QImage:
    """It is the slowest part to paint, and does not change during a drag."""
    image = QImage(
        round(width * ratio), round(height * ratio), QImage.Format.Format_ARGB32_Premultiplied
    )
    image.setDevicePixelRatio(ratio)
    image.fill(0)
    with QPainter(image) as painter:
        _paint_dial(Ink(painter, colors), QRectF(0, 0, width, height), extent, model_id)
    return image


@dataclass(frozen=True, eq=False)
class Plane(Figure):
    heading: str
    symbol: str
    extent: float
    model_id: str
    overlay: Overlay
    notice: str
    approximate: bool  # whether the slice holds colors that the screen cannot show

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        x, y, radius = _circle(area, k)

        def to_screen(a: Value, b: Value) -> tuple[Value, Value]:
            return x + a * (radius / self.extent), y - b * (radius / self.extent)

        # The radius dropdown covers the top right corner; a heading that would meet it goes below.
        fits = ink.width(self.heading, 12, bold=True) < area.width() - 166 * k
        title(ink, area if fits else area.adjusted(0, 30 * k, 0, 0), self.heading, 142 * fits)
        if ink.vector:
            _paint_dial(ink, area, self.extent, self.model_id)
        else:
            size, ratio = area.size().toSize(), ink.painter.device().devicePixelRatioF()
            dial = _dial(size.width(), size.height(), ratio, colors, self.extent, self.model_id)
            ink.painter.drawImage(area.topLeft(), dial)
        room = area.adjusted(4, 34 * k, -4, -4)
        self.overlay.paint_data(ink, room, to_screen)
        for angle in UNIQUE_HUES.values():
            dx, dy = from_polar(radius, angle)
            ink.line(x, y, x + dx, y - dy, QColor(150, 150, 150, 110))
        rings = _rings(self.extent, radius, k)
        for value in rings[::-2]:
            text = f"*{self.symbol}* " * (value == rings[-1]) + tick_label(value)
            width, right = ink.width(text, 11) + 6 * k, to_screen(value, 0)[0] - 3 * k
            backing = QColor(colors.card)
            backing.setAlpha(170)
            ink.box(QRectF(right - width, y - 7 * k, width, 14 * k), backing, radius=3)
            ink.text(right - 3 * k, y, text, 11, align=1)
        self.overlay.paint_marks(ink, room, to_screen)
        self.overlay.paint_legend(ink, area.x() + 12 * k, area.bottom() - 14 * k)
        if self.approximate:
            corner = area.bottomRight() - QPointF(12 * k, 14 * k)
            ink.text(corner.x(), corner.y(), "≈ beyond sRGB", 11, colors.muted, 1)
        if self.notice:
            ink.paragraph(
                QRectF(x - 0.7 * radius, y + 0.2 * radius, 1.4 * radius, 0.5 * radius), self.notice
            )

    def locate(
        self, point: QPointF, area: QRectF, scale: float, dragging: bool
    ) -> tuple[float, float] | None:
        """The radius and the hue angle."""
        x, y, radius = _circle(area, scale)
        distance, angle = to_polar(point.x() - x, y - point.y())
        if not math.isfinite(distance) or (distance > radius + 6 * scale and not dragging):
            return None
        return min(float(distance) / radius, 1) * self.extent, float(angle)

    def spoken(self) -> str:
        return self.heading
