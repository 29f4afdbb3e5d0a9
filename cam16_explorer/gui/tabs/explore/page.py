"""Lightness against chroma at one hue."""

from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF

from cam16_explorer.colorimetry.backends import Value
from cam16_explorer.gui.plotting.figure import Axes, Figure, title
from cam16_explorer.gui.style.ink import Ink

from .overlay import Overlay


@dataclass(frozen=True, eq=False)
class Page(Figure):
    heading: str
    labels: tuple[str, str]
    extents: tuple[float, float]
    overlay: Overlay

    def _axes(self, area: QRectF, k: float) -> Axes:
        room = area.adjusted(38 * k, 54 * k, -16 * k, -42 * k)
        return Axes(room, (0, self.extents[0]), (0, self.extents[1]))

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, axes = ink.scale, self._axes(area, ink.scale)

        def to_screen(x: Value, y: Value) -> tuple[Value, Value]:
            return axes.x(x), axes.y(y)

        title(ink, area, self.heading)
        ink.text(area.x() + 12 * k, area.y() + 38 * k, self.labels[1], 11, ink.theme.muted)
        ink.text(
            axes.area.center().x(), area.bottom() - 14 * k, self.labels[0], 11, ink.theme.muted, 0.5
        )
        axes.draw(ink)
        self.overlay.paint_data(ink, axes.area.adjusted(-4, -4, 4, 4), to_screen)
        # The corner of dark and vivid colors is always empty, but a narrow page has too small a one.
        left = axes.area.right() - self.overlay.legend_width(ink) - 4 * k
        if left > axes.area.x() + 0.4 * axes.area.width():
            self.overlay.paint_legend(ink, left, axes.area.bottom() - 12 * k)
        self.overlay.paint_marks(ink, axes.area, to_screen)

    def locate(
        self, point: QPointF, area: QRectF, scale: float, dragging: bool
    ) -> tuple[float, float] | None:
        axes = self._axes(area, scale)
        return (
            axes.at(point) if dragging or axes.area.adjusted(-8, -8, 8, 8).contains(point) else None
        )

    def spoken(self) -> str:
        return self.heading
