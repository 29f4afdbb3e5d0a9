"""A few patches of color side by side, each with a label."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF

from cam16_explorer.colorimetry.arrays import Triple
from cam16_explorer.gui.style.ink import Ink

from .figure import Figure


class Swatch(NamedTuple):
    XYZ: Triple
    label: str
    fill: str | None = None  # what is painted, if not the color clipped to sRGB


@dataclass(frozen=True)
class Swatches(Figure):
    swatches: Sequence[Swatch]

    def paint(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        pitch = (area.width() + 4 * k) / len(self.swatches)
        for index, swatch in enumerate(self.swatches):
            patch = QRectF(
                area.x() + index * pitch, area.y(), pitch - 4 * k, area.height() - 18 * k
            )
            ink.swatch(patch, np.array(swatch.XYZ), fill=swatch.fill)
            x, y = patch.center().x(), patch.bottom() + 11 * k
            ink.text(x, y, swatch.label, 11, ink.theme.muted, align=0.5, room=patch.width() + 2)

    def spoken(self) -> str:
        return "; ".join(swatch.label for swatch in self.swatches)
