"""The drawing of a viewing situation: a color on its background, within its surround."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from PySide6.QtCore import QRectF

from cam16_explorer.appearance.conditions import SURROUNDS
from cam16_explorer.colorimetry.arrays import Triple, as_triple, transform
from cam16_explorer.colorimetry.cie import D65
from cam16_explorer.colorimetry.cones import M16, von_kries
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.gui.style.ink import Ink, legible_on
from cam16_explorer.scene import Scene

from .figure import Figure


@dataclass(frozen=True)
class ViewingField(Figure):
    """It is painted as an eye sees it that has fully adapted to the white, so a print booth is gray."""

    XYZ: Triple
    background: str
    surround: str

    @classmethod
    def of(cls, scene: Scene) -> Self:
        conditions = scene.conditions
        white = np.array(conditions.XYZ_w)
        # The models say only how the surround compares with the white; these levels suggest it.
        level = np.interp(conditions.c, list(SURROUNDS.values()), (0.003, 0.07, 0.4))
        stimuli = [scene.XYZ, np.minimum(conditions.background_XYZ, white), white * level]
        color, background, surround = transform(von_kries(M16, white, D65), stimuli)
        return cls(as_triple(color), screen_hex(background), screen_hex(surround))

    def paint(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        ink.box(area, self.surround, ink.theme.rule)
        # The margin holds the word "surround".
        inset_x, inset_y = max(area.width() * 0.27, 60 * k), area.height() * 0.14
        inner = area.adjusted(inset_x, inset_y, -inset_x, -inset_y)
        ink.box(inner, self.background, radius=0)
        ink.text(area.x() + 7 * k, area.y() + 11 * k, "surround", 11, legible_on(self.surround))
        is_labeled = inner.height() > 50 * k
        if is_labeled:
            ink.text(
                inner.x() + 5 * k, inner.y() + 9 * k, "background", 11, legible_on(self.background)
            )
        radius = min(inner.height() * 0.28, inner.width() * 0.3)
        x, y = inner.center().x(), inner.center().y()
        if is_labeled:
            y += 5 * k
        if not np.isfinite(self.XYZ).all():
            ink.disc(x, y, radius, None, legible_on(self.background), dash="dash")
            return
        ink.disc(x, y, radius, screen_hex(self.XYZ))
        if not SRGB.contains(self.XYZ):
            ink.text(x, y, "≈", 13, legible_on(screen_hex(self.XYZ)), 0.5)
