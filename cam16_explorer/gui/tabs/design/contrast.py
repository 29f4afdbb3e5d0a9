"""A color as text on several grounds, with its WCAG contrast."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF

from cam16_explorer.colorimetry.arrays import Triple
from cam16_explorer.colorimetry.rgb import SRGB, contrast_ratio, screen_hex
from cam16_explorer.gui.plotting.figure import Figure, title
from cam16_explorer.gui.style.ink import Ink

_GRADES = ((7, "AAA"), (4.5, "AA"), (3, "AA for large text only"), (0, "too low for text"))


@dataclass(frozen=True)
class Contrast(Figure):
    XYZ: Triple
    grounds: Sequence[tuple[str, str, float]]  # name, hex and Y

    def _verdicts(self) -> list[tuple[str, str]]:
        ratios = (contrast_ratio(min(self.XYZ[1], 1e6), Y) for _, _, Y in self.grounds)
        # WCAG forbids rounding a ratio up to a threshold.
        floored = [math.floor(ratio * 100 + 1e-9) / 100 for ratio in ratios]
        return [
            (f"{r:.2f} : 1", next(words for least, words in _GRADES if r >= least)) for r in floored
        ]

    def paint(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        title(
            ink,
            area,
            "WCAG contrast" + " (the color is shown approximately)" * (not SRGB.contains(self.XYZ)),
        )
        room = area.adjusted(12 * k, 38 * k, -12 * k, -46 * k)
        pitch = (room.width() + 8 * k) / len(self.grounds)
        for i, ((name, ground, _), (ratio, grade)) in enumerate(
            zip(self.grounds, self._verdicts(), strict=True)
        ):
            cell = QRectF(room.x() + i * pitch, room.y(), pitch - 8 * k, room.height())
            ink.box(cell, ground, ink.theme.rule)
            x, y, color, width = (
                cell.center().x(),
                cell.center().y(),
                screen_hex(self.XYZ),
                cell.width() - 12,
            )
            ink.text(x, y - 10 * k, "Large text", 22, color, 0.5, True, width)
            ink.text(x, y + 15 * k, "and body text", 13, color, 0.5, room=width)
            ink.text(
                x,
                cell.bottom() + 14 * k,
                f"{name}  {ratio}",
                12.5,
                align=0.5,
                bold=True,
                room=width,
            )
            ink.text(x, cell.bottom() + 31 * k, grade, 11, ink.theme.muted, 0.5, room=width)

    def spoken(self) -> str:
        pairs = zip(self.grounds, self._verdicts(), strict=True)
        return "; ".join(f"{name} {ratio}, {grade}" for (name, _, _), (ratio, grade) in pairs)
