"""Patches that touch, on the gray of the default conditions, so that a small difference shows."""

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.gui.style.ink import Ink, legible_on
from cam16_explorer.gui.style.shapes import whole_pixels

_GROUND = screen_hex(DEFAULT.background_XYZ)


def paint_ground(ink: Ink, area: QRectF) -> None:
    ink.box(area, _GROUND, radius=4)


def paint_patch(ink: Ink, area: QRectF, XYZ: Array) -> None:
    """On whole pixels and without an outline. One that a screen cannot show is marked."""
    place = whole_pixels(area)
    x, y = place.center().x(), place.center().y()
    if not np.isfinite(XYZ).all():
        ink.text(x, y, "no color", 11, legible_on(_GROUND), align=0.5, room=place.width() - 2)
        return
    color = screen_hex(XYZ)
    ink.painter.fillRect(place, QColor(color))
    if not SRGB.contains(XYZ):
        ink.text(x, y, "≈", 12, legible_on(color), align=0.5)


def paint_chip(ink: Ink, left: float, middle: float, XYZ: Array) -> None:
    """The small square beside a hex code. Nothing is painted if there is no color."""
    k = ink.scale
    if np.isfinite(XYZ).all():
        chip = QRectF(left, middle - 8 * k, 16 * k, 16 * k)
        ink.box(chip, screen_hex(XYZ), line=ink.theme.rule, radius=3)
