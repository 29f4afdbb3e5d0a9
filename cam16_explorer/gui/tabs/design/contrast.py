"""A color as text on several grounds, with its WCAG contrast."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF

from cam16_explorer.colorimetry.arrays import Triple
from cam16_explorer.colorimetry.rgb import SRGB, contrast_ratio, screen_hex
from cam16_explorer.gui.plotting.figure import Figure, title
from cam16_explorer.gui.style.ink import Ink

# By the least ratio that earns each.
_GRADES = {7: "AAA", 4.5: "AA", 3: "AA for large text only", 0: "too low for text"}


class Ground(NamedTuple):
    name: str
    color: str  # in hex
    Y: float


@dataclass(frozen=True)
class Contrast(Figure):
    XYZ: Triple
    grounds: Sequence[Ground]

    def _verdict(self, ground: Ground) -> tuple[str, str]:
        """The ratio as text, and its grade."""
        ratio = contrast_ratio(min(self.XYZ[1], 1e6), ground.Y)
        # WCAG forbids rounding a ratio up to a threshold.
        floored = math.floor(ratio * 100 + 1e-9) / 100
        grade = next(words for least, words in _GRADES.items() if floored >= least)
        return f"{floored:.2f} : 1", grade

    def paint(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        heading = "WCAG contrast"
        if not SRGB.contains(self.XYZ):
            heading += " (the color is shown approximately)"
        title(ink, area, heading)
        room = area.adjusted(12 * k, 38 * k, -12 * k, -46 * k)
        pitch = (room.width() + 8 * k) / len(self.grounds)
        for i, ground in enumerate(self.grounds):
            cell = QRectF(room.x() + i * pitch, room.y(), pitch - 8 * k, room.height())
            self._paint_ground(ink, cell, ground)

    def _paint_ground(self, ink: Ink, cell: QRectF, ground: Ground) -> None:
        k, color = ink.scale, screen_hex(self.XYZ)
        x, y = cell.center().x(), cell.center().y()
        centered = partial(ink.text, align=0.5, room=cell.width() - 12)
        ink.box(cell, ground.color, line=ink.theme.rule)
        centered(x, y - 10 * k, "Large text", size=22, color=color, bold=True)
        centered(x, y + 15 * k, "and body text", size=13, color=color)
        ratio, grade = self._verdict(ground)
        centered(x, cell.bottom() + 14 * k, f"{ground.name}  {ratio}", size=12.5, bold=True)
        centered(x, cell.bottom() + 31 * k, grade, size=11, color=ink.theme.muted)

    def spoken(self) -> str:
        return "; ".join(
            f"{ground.name} {', '.join(self._verdict(ground))}" for ground in self.grounds
        )
