"""A picture, divided between its original and what becomes of it."""

from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QImage

from cam16_explorer.gui.plotting.figure import Figure, tick_label, ticks
from cam16_explorer.gui.style.ink import Ink


class Spot(NamedTuple):
    x: float  # from 0 to 1, across the picture
    y: float
    on_divider: bool


class Scale(NamedTuple):
    colors: QImage
    top: float


@dataclass(frozen=True, eq=False)
class Split(Figure):
    original: QImage
    result: QImage
    label: str
    divider: float
    scale: Scale | None
    probe: tuple[float, float] | None

    def _place(self, area: QRectF, k: float) -> QRectF:
        room = area.adjusted(10 * k, 32 * k, -10 * k, -(46 if self.scale else 10) * k)
        size = (
            self.original.size().toSizeF().scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio)
        )
        place = QRectF(QPointF(), size)
        place.moveCenter(room.center())
        return QRectF(place.toRect())

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors, place = ink.scale, ink.theme, self._place(area, ink.scale)
        x = round(place.x() + self.divider * place.width())
        # Smoothing a picture of a few pixels would invent colors.
        blocky = place.width() > 6 * self.original.width()
        ink.painter.setRenderHint(ink.painter.RenderHint.SmoothPixmapTransform, not blocky)
        for image, left, right in (
            (self.original, place.left(), x),
            (self.result, x, place.right()),
        ):
            with ink.clipped(QRectF(left, place.y(), right - left, place.height())):
                ink.painter.drawImage(place, image)
        ink.box(place.adjusted(-1, -1, 1, 1), None, colors.rule, 0)  # White would have no edge.
        y, half = place.y() - 14 * k, max(place.width(), 320 * k) / 2
        ink.text(place.center().x() - half, y, "Original", 13, bold=True)
        ink.text(place.center().x() + half, y, self.label, 13, align=1, bold=True)
        ink.box(
            QRectF(x - 1.5 * k, place.y(), 3 * k, place.height()),
            "#f6f6f6",
            "#303030",
            0,
            width=0.6,
        )
        ink.disc(x, place.center().y(), 10 * k, "#f6f6f6", "#303030")
        ink.text(x, place.center().y() - k, "‹ ›", 12, "#303030", 0.5, True)
        if self.probe:
            ink.marker(
                place.x() + self.probe[0] * place.width(),
                place.y() + self.probe[1] * place.height(),
                None,
            )
        if self.scale:
            width = min(area.width() - 60 * k, 320 * k)
            bar = QRectF(area.center().x() - width / 2, place.bottom() + 10 * k, width, 11 * k)
            ink.painter.drawImage(bar, self.scale.colors)
            for value in ticks(0, self.scale.top, 6):
                at = bar.x() + value / self.scale.top * width
                ink.text(at, bar.bottom() + 11 * k, tick_label(value), 11, colors.muted, 0.5)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Spot | None:
        place = self._place(area, scale)
        if place.isEmpty() or not (dragging or place.adjusted(-8, 0, 8, 0).contains(point)):
            return None
        x = min(max((point.x() - place.x()) / place.width(), 0), 1)
        y = min(max((point.y() - place.y()) / place.height(), 0), 1)
        return Spot(x, y, abs(x - self.divider) * place.width() < 9 * scale)

    def cursor(self, found: Spot) -> Qt.CursorShape:
        return Qt.CursorShape.SplitHCursor if found.on_divider else Qt.CursorShape.CrossCursor
