"""Two viewing situations, and between them the two appearances."""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from PySide6.QtCore import QRectF

from cam16_explorer.analysis.status import seen_color
from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.gui.plotting.figure import Figure, title
from cam16_explorer.gui.plotting.viewing_field import ViewingField
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.scene import Scene

from .patches import paint_ground, paint_patch


class Side(NamedTuple):
    heading: str
    field: ViewingField
    seen: Triple  # the display color that looks as the color does there
    text: str

    @classmethod
    def of(cls, name: str, scene: Scene, text: str) -> Self:
        heading = f"{name}: a {scene.stimulus_kind}"
        return cls(heading, ViewingField.of(scene), as_triple(seen_color(scene)), text)


@dataclass(frozen=True)
class TwoSides(Figure):
    left: Side
    right: Side

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, width = ink.scale, area.width() / 3
        for side, x in ((self.left, area.x()), (self.right, area.right() - width)):
            _paint_side(ink, side, QRectF(x, area.y(), width, area.height()))

        middle = QRectF(area.x() + width, area.y(), width, area.height())
        ink.text(
            middle.center().x(), middle.y() + 18 * k, "How they look", 13, align=0.5, bold=True
        )
        ground = middle.adjusted(0, 34 * k, 0, -42 * k)
        paint_ground(ink, ground)
        pair = ground.adjusted(0.1 * width, 10 * k, -0.1 * width, -10 * k)
        half = pair.adjusted(0, 0, -pair.width() / 2, 0)
        for side, name in ((self.left, "reference"), (self.right, "current")):
            paint_patch(ink, half, np.array(side.seen))
            ink.text(
                half.center().x(), ground.bottom() + 13 * k, name, 11, ink.theme.muted, align=0.5
            )
            half.translate(half.width(), 0)

    def spoken(self) -> str:
        return ". ".join(f"{side.heading}, {side.text}" for side in (self.left, self.right))


def _paint_side(ink: Ink, side: Side, cell: QRectF) -> None:
    k = ink.scale
    room = cell.width() - 24 * k
    title(ink, cell, side.heading)
    side.field.paint(ink, cell.adjusted(12 * k, 34 * k, -12 * k, -42 * k))
    first_line, *rest = ink.wrapped(side.text, room, 11)
    for row, line in enumerate([first_line, " ".join(rest)]):
        y = cell.bottom() - (29 - 15 * row) * k
        ink.text(cell.x() + 12 * k, y, line, 11, ink.theme.muted, room=room)
