"""The scene's picture, once or side by side, each on a ground."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, Self

import numpy as np
from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QImage

from cam16_explorer.analysis.pictures import Rendering
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes, screen_hex
from cam16_explorer.colorimetry.surfaces import relit
from cam16_explorer.colorimetry.whites import White
from cam16_explorer.documents.lessons.exhibits import Pictures
from cam16_explorer.documents.lessons.placeholders import Live
from cam16_explorer.gui.pictures.loading import picture_in
from cam16_explorer.gui.style.ink import Ink, image_of, legible_on
from cam16_explorer.gui.style.shapes import whole_pixels

from .large import Large, columns_of

# The pixels that a picture is worked out on.
_AT_REST = 600_000
_IN_MOTION = 50_000


class _Side(NamedTuple):
    image: QImage
    ground: str | None
    label: str
    size: float


def _lit(XYZ: Array, lamp: White) -> Array:
    """Dimmed until the lamp's white fits the screen, since clipping would take the tint away."""
    return np.asarray(relit(XYZ, lamp) / SRGB.linear(lamp.XYZ).max())


@lru_cache(maxsize=6)
def _image(picture: Picture, how: Rendering | White | None, budget: int) -> QImage:
    """The picture rendered, or as the light that a print of it sends under a lamp, or as it is."""
    XYZ, alpha = picture.preview(budget)
    if isinstance(how, Rendering):
        XYZ = how.apply(XYZ).XYZ
    elif how is not None:
        XYZ = _lit(XYZ, how)
    return image_of(np.dstack([screen_bytes(XYZ), (255 * alpha + 0.5).astype(np.uint8)]))


@dataclass(frozen=True)
class PicturesFigure(Large):
    sides: tuple[_Side, ...]

    @classmethod
    def of(cls, exhibit: Pictures, live: Live, hold: str, in_motion: bool) -> Self:
        scene = live.scene
        picture = picture_in(scene)
        budget = _IN_MOTION if in_motion else _AT_REST // len(exhibit.sides)
        sides = []
        for side in exhibit.sides:
            if side.mode == "original":
                image = _image(picture, None, _AT_REST // len(exhibit.sides))
            elif side.mode == "lit":
                image = _image(picture, scene.white, budget)
            else:
                image = _image(picture, Rendering.of(scene, side.mode, hold), budget)
            ground = None
            if side.ground is not None:
                XYZ = live.XYZ(side.ground)
                ground = screen_hex(_lit(XYZ, scene.white) if side.mode == "lit" else XYZ)
            sides.append(_Side(image, ground, live.filled(side.label), side.size))
        return cls(tuple(sides))

    def paint_large(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        has_labels = any(side.label for side in self.sides)
        for side, column in zip(self.sides, columns_of(area, len(self.sides)), strict=True):
            if side.ground is not None:
                ink.painter.fillRect(column, QColor(side.ground))
                room = QRectF(0, 0, column.width() * side.size, column.height() * side.size)
                room.moveCenter(column.center())
            elif has_labels:
                room = column.adjusted(5 * k, 34 * k, -5 * k, -6 * k)
            else:
                room = column
            size = QSizeF(side.image.size()).scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio)
            place = QRectF(room.topLeft(), size)
            place.moveCenter(room.center())
            ink.painter.drawImage(whole_pixels(place), side.image)
            color = legible_on(side.ground or ink.theme.card)
            y = column.top() + 19 * k if side.ground else place.top() - 15 * k
            ink.text(column.center().x(), y, side.label, 15, color, align=0.5, room=column.width())

    def spoken(self) -> str:
        return "; ".join(side.label or "A picture" for side in self.sides)
