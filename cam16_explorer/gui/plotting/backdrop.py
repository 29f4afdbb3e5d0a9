"""The part of a figure that keeps still during a drag: painted once, and from then on copied."""

from collections.abc import Callable, Hashable
from functools import lru_cache

from PySide6.QtCore import QRect, QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.theme import Theme

_CORNER = 3  # pixels at each side, which are left to the card's round corners


def paint_backdrop(ink: Ink, area: QRectF, paint: Callable[..., None], *values: Hashable) -> None:
    """Give the result of `paint(ink, area, *values)`, which must depend on nothing else.

    It covers what is under it, so it comes first.
    """
    if ink.is_export:
        paint(ink, area, *values)
        return
    ratio = ink.painter.device().devicePixelRatioF()
    inset = ink.theme.px(_CORNER)
    place = area.toRect().adjusted(inset, inset, -inset, -inset)
    if not place.isEmpty():
        ink.painter.drawImage(
            place.topLeft(), _image(paint, values, area.getRect(), place, ratio, ink.theme)
        )


@lru_cache(maxsize=6)
def _image(
    paint: Callable[..., None],
    values: tuple[Hashable, ...],
    area: tuple[float, ...],  # A QRectF cannot be a key.
    place: QRect,
    ratio: float,
    colors: Theme,
) -> QImage:
    image = QImage(place.size() * ratio, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(ratio)
    image.fill(QColor(colors.card))
    with QPainter(image) as painter:
        painter.translate(-place.topLeft())
        ink = Ink(painter, colors)
        ink.is_export = False
        paint(ink, QRectF(*area), *values)
    return image
