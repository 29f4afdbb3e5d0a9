"""The rings, the hue circle and the labels around the whole hue plane."""

from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QConicalGradient, QPen

from cam16_explorer.analysis.ramps import hue_ring
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.arrays import from_polar
from cam16_explorer.gui.plotting.axes import tick_labels, ticks
from cam16_explorer.gui.plotting.backdrop import paint_backdrop
from cam16_explorer.gui.style.ink import Ink

RIM_WIDTH = 3.5
_SPOKE = QColor(150, 150, 150, 110)  # It shows on the ground and on colors, in both themes.


class Dial(NamedTuple):
    x: float  # of the center, on the screen
    y: float
    radius: float
    extent: float  # the value at the rim
    model_id: str

    def paint_under(self, ink: Ink, area: QRectF) -> None:
        """What the slice is painted over."""
        paint_backdrop(ink, area, _paint_face, self)

    def paint_over(self, ink: Ink, symbol: str) -> None:
        """The spokes of the model's landmarks, and the rings' values."""
        for angle in MODELS[self.model_id].hue_landmarks.values():
            across, up = from_polar(self.radius, angle)
            ink.line(self.x, self.y, self.x + across, self.y - up, _SPOKE)
        labeled = self.rings(ink)[::-2]  # every other one, from the outside in
        for index, text in enumerate(tick_labels(labeled)):
            if index == 0:
                text = self._with_symbol(ink, symbol, text)
            ring_x = self.x + labeled[index] / self.extent * self.radius
            ink.tag(ring_x - 6 * ink.scale - ink.width(text, 11) / 2, self.y, text)

    def _with_symbol(self, ink: Ink, symbol: str, value: str) -> str:
        """An export leaves it out if the label would reach the next ring, and seem to belong to that."""
        label = f"*{symbol}* {value}"
        if not ink.is_export:
            return label
        spacing = self.rings(ink)[0] / self.extent * self.radius
        return label if ink.width(label, 11) + 6 * ink.scale < spacing else value

    def rings(self, ink: Ink) -> list[float]:
        return ticks(0, self.extent, most=min(self.radius / (26 * ink.scale), 7))[1:]


def _paint_face(ink: Ink, area: QRectF, dial: Dial) -> None:
    k, colors = ink.scale, ink.theme
    for value in dial.rings(ink):
        ink.disc(dial.x, dial.y, dial.radius * value / dial.extent, fill=None, line=colors.grid)
    _paint_rim(ink, dial)

    landmarks = MODELS[dial.model_id].hue_landmarks
    for name, angle in landmarks.items():
        across, up = from_polar(dial.radius + 14 * k, angle)
        ink.text(dial.x + across, dial.y - up, name, 12, align=0.5, bold=True)
    # By angle: how far outside the rim the label starts, and how it is aligned there.
    for angle, gap, align in ((0, 7, 0), (180, 6, 1), (270, 13, 0.5)):
        if angle not in landmarks.values():
            across, up = from_polar(dial.radius + gap * k, angle)
            ink.text(dial.x + across, dial.y - up, f"{angle}°", 11, colors.muted, align)


def _paint_rim(ink: Ink, dial: Dial) -> None:
    hues = [QColor(*RGB) for RGB in hue_ring(dial.model_id).tolist()]  # ten degrees apart
    square = QRectF(dial.x - dial.radius, dial.y - dial.radius, 2 * dial.radius, 2 * dial.radius)
    if ink.vector:  # SVG has no conical gradient.
        for i, color in enumerate(hues[:-1]):
            ink.use(fill=None, line=color, width=RIM_WIDTH)
            ink.painter.drawArc(square, (10 * i - 5) * 16, 10 * 16)  # in sixteenths of a degree
        return
    gradient = QConicalGradient(dial.x, dial.y, 0)
    gradient.setStops([(i / (len(hues) - 1), color) for i, color in enumerate(hues)])
    ink.painter.setPen(QPen(gradient, RIM_WIDTH * ink.scale))
    ink.painter.drawEllipse(square)
