"""A gradient between two colors, in even steps."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QBrush, QColor, QLinearGradient

from cam16_explorer.analysis.design.gradients import WAYS, gradient
from cam16_explorer.colorimetry.arrays import Array, Triple
from cam16_explorer.colorimetry.cie import D65
from cam16_explorer.colorimetry.palette import Palette
from cam16_explorer.colorimetry.rgb import SRGB, screen_hexes
from cam16_explorer.gui.plotting.figure import Figure
from cam16_explorer.gui.style.ink import SWATCH_EDGE, Ink
from cam16_explorer.gui.widgets.basics import STRETCH, button, named, row
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.writers.style_sheets import gradient_css

from .card import Card, Subject, inside
from .color_choice import ColorChoice

_BLACK = (0.0, 0.0, 0.0)


@dataclass(frozen=True)
class GradientFigure(Figure):
    """It is blended between its stops as a browser would blend the copied CSS."""

    fills: tuple[str, ...]
    is_approximate: bool

    def paint(self, ink: Ink, area: QRectF) -> None:
        band = inside(area, ink.scale)
        blend = QLinearGradient(band.topLeft(), band.topRight())
        for index, fill in enumerate(self.fills):
            blend.setColorAt(index / (len(self.fills) - 1), QColor(fill))
        ink.use(QBrush(blend), line=SWATCH_EDGE)
        ink.painter.drawRoundedRect(band, 4 * ink.scale, 4 * ink.scale)
        if self.is_approximate:
            ink.tag(band.center().x(), band.center().y(), "≈ beyond sRGB")

    def spoken(self) -> str:
        return " ".join(self.fills)


def _ends_of(palette: Palette) -> tuple[Triple, Triple]:
    """Unless the user has chosen, they are the first two keys, or the one key and white or black."""
    keys = [each.key for each in palette.rows[:2]] or [_BLACK]
    if len(keys) == 1:
        is_light = keys[0][1] > 70
        keys.append(_BLACK if is_light else D65)
    return palette.gradient_start or keys[0], palette.gradient_end or keys[1]


class GradientCard(Card):
    def __init__(self, panel: Panel) -> None:
        tip = "Equal steps in the model's uniform space, all inside the gamut."
        super().__init__("Gradient, in even steps", "gradient", tip, height=44)
        self._store = panel.store
        self._stops: Array = np.empty((0, 3))
        copy = button("Copy CSS", "gradient.copy", "Copy this as a CSS gradient.", role="small")
        panel.click(copy, lambda: panel.copy(gradient_css(self._stops), "the gradient as CSS"))
        self._start = ColorChoice(panel, "gradient_start", "gradient.start", "The first color")
        self._end = ColorChoice(panel, "gradient_end", "gradient.end", "The last color")
        tip = "Go straight, which may pass through gray, or round the hue circle either way."
        self._way = named(Combo(WAYS), "gradient.way", "Way", tip)
        panel.sets_view(self._way, "gradient")
        self.lay_out(copy, below=row(self._start, STRETCH, self._way, STRETCH, self._end, gap=4))

    def draw(self, subject: Subject) -> None:
        start, end = _ends_of(subject.palette)
        way = self._store.view.gradient
        self._start.show_choice(start)
        self._end.show_choice(end)
        self._way.select(way)
        self._stops = gradient(subject.model, subject.scene.display_gamut, start, end, way)
        fills = tuple(screen_hexes(subject.vision.painted(self._stops)))
        is_approximate = not SRGB.contains(self._stops).all()
        self.plot.show_figure(GradientFigure(fills, is_approximate))
        self.set_caption(f"Even steps in {subject.model.uniform_space().name}.", subject.vision)
