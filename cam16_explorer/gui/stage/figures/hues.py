"""The hue circle, with the four unique hues where they lie on it."""

import colorsys
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import from_polar
from cam16_explorer.colorimetry.backends import FLOATS
from cam16_explorer.colorimetry.rgb import sRGB_to_XYZ
from cam16_explorer.gui.style.ink import Ink

from .large import Large, columns_of

_NAMES = {"R": "red", "Y": "yellow", "G": "green", "B": "blue"}
_HOLE = 0.34  # of the radius
_DEGREES_PER_UNIT = 360 / 400  # of quadrature


@cache
def _vivid_colors(model_id: str) -> list[QColor]:
    """For each whole degree of the model's hue angle, a strong color of the screen that has it."""
    RGB = np.array([colorsys.hsv_to_rgb(turn, 0.8, 0.95) for turn in np.arange(0, 1, 0.002)])
    h = appearance_of(model_for(DEFAULT, model_id), sRGB_to_XYZ(RGB))["h"]
    by_degree = np.transpose([np.interp(range(360), h, channel, period=360) for channel in RGB.T])
    return [QColor.fromRgbF(*color) for color in by_degree]


@dataclass(frozen=True)
class HuesFigure(Large):
    model: type[Model]  # one that has H
    with_quadrature: bool
    h: float | None  # of the color, if it has a hue

    def paint_large(self, ink: Ink, area: QRectF) -> None:
        places = columns_of(area, 2) if self.with_quadrature else [area]
        self._paint_wheel(
            ink, places[0], "*h*", turn_of=lambda h: h, number_of=lambda h: f"{h:.0f}°"
        )
        if self.with_quadrature:
            self._paint_wheel(
                ink,
                places[1],
                "*H*",
                turn_of=lambda h: self._H(h) * _DEGREES_PER_UNIT,
                number_of=lambda h: f"{self._H(h):.0f}",
            )

    def _H(self, h: float) -> float:
        return float(self.model.hue_scale.quadrature(h % 360, FLOATS))

    def _paint_wheel(
        self,
        ink: Ink,
        area: QRectF,
        symbol: str,
        turn_of: Callable[[float], float],
        number_of: Callable[[float], str],
    ) -> None:
        """`turn_of` gives the direction in which a hue angle is drawn, in degrees."""
        k, colors = ink.scale, ink.theme
        x, y = area.center().x(), area.center().y()
        radius = min(area.height() / 2 - 26 * k, area.width() / 2 - 66 * k)
        square = QRectF(x - radius, y - radius, 2 * radius, 2 * radius)
        for h in range(0, 360, 2):
            # Each slice runs on under the next, which leaves no seam.
            start, end = turn_of(h), turn_of(min(h + 4, 360))
            span = (end - start) % 360
            ink.use(_vivid_colors(self.model.id)[h + 1], line=None)
            ink.painter.drawPie(square, round(16 * start), round(16 * span))

        for letter, angle in self.model.hue_landmarks.items():
            across, up = from_polar(1.0, turn_of(angle))
            ink.line(x, y, x + across * radius, y - up * radius, colors.card, width=4)
            place = x + across * (radius + 9 * k), y - up * (radius + 15 * k)
            words = [_NAMES[letter], number_of(angle)]
            align = min(max(0.5 - float(across), 0), 1)
            if abs(across) < 0.8:
                ink.text(*place, " ".join(words), 15, align=align, bold=True)
            else:  # At the sides there is more height than width.
                for word, down in zip(words, (-9 * k, 9 * k), strict=True):
                    ink.text(place[0], place[1] + down, word, 15, align=align, bold=True)
        ink.disc(x, y, radius * _HOLE, colors.card)
        ink.text(x, y, symbol, 26, align=0.5, bold=True)
        if self.h is not None:
            across, up = from_polar(radius * (1 + _HOLE) / 2, turn_of(self.h))
            ink.marker(x + across, y - up, fill=None)

    def spoken(self) -> str:
        angles = ", ".join(f"{_NAMES[key]} {h:.0f}°" for key, h in self.model.hue_landmarks.items())
        return f"The hue circle: {angles}"
