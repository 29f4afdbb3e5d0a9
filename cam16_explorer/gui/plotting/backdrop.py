"""What keeps still during a drag is painted once, and from then on copied."""

from collections.abc import Callable, Hashable
from functools import lru_cache

from PySide6.QtCore import QRect, QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.theme import Theme

_RADIUS = 6  # of a card's corners
_INSET = 3  # pixels at each side, which are left to the card's round corners


def paint_card(ink: Ink, area: QRectF, ground: str) -> None:
    """Fill the area with a card. Its corners are the four quarters of a picture of a disc."""
    ink.painter.fillRect(area, QColor(ink.theme.card))
    radius = ink.theme.px(_RADIUS)
    disc = _disc(radius, ink.theme.card, ground, ink.painter.device().devicePixelRatioF())
    half = disc.width() / 2
    for x, from_x in ((area.left(), 0.0), (area.right() - radius, half)):
        for y, from_y in ((area.top(), 0.0), (area.bottom() - radius, half)):
            quarter = QRectF(from_x, from_y, half, half)
            ink.painter.drawImage(QRectF(x, y, radius, radius), disc, quarter)


@lru_cache(maxsize=8)
def _disc(radius: int, color: str, ground: str, ratio: float) -> QImage:
    pixels = round(radius * ratio)
    image = QImage(2 * pixels, 2 * pixels, QImage.Format.Format_RGB32)
    image.fill(QColor(ground))
    with QPainter(image) as painter:
        Ink(painter, theme.current()).disc(pixels, pixels, pixels, fill=color)
    return image


def paint_backdrop(ink: Ink, area: QRectF, paint: Callable[..., None], *values: Hashable) -> None:
    """Paint as `paint(ink, area, *values)` does, from a cache. It must depend on nothing else.

    It covers what is under it, so it comes first.
    """
    if ink.is_export:
        paint(ink, area, *values)
        return
    ratio = ink.painter.device().devicePixelRatioF()
    inset = ink.theme.px(_INSET)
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
        ink.is_export = False  # Ink takes any image for an export, but this one is for the screen.
        paint(ink, QRectF(*area), *values)
    return image
