"""The samples as a chart, each beside how it looks."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from PySide6.QtCore import QRectF

from cam16_explorer.analysis.knobs import lamp_in_words
from cam16_explorer.analysis.results import Results
from cam16_explorer.analysis.status import looks_like
from cam16_explorer.appearance.correlates import JCH
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.readers.builtin_samples import BUILT_IN
from cam16_explorer.scene import Scene

from .large import Large, columns_of, fill

_MOST = 96
_CELL_SHAPE = 2  # about this much wider than tall


def _seen(scene: Scene) -> Array:
    return looks_like(Results.of_samples(scene).look, JCH, scene.model_id)


@dataclass(frozen=True, eq=False)
class ChartFigure(Large):
    left: Array  # display colors (samples, 3)
    right: Array
    note: str

    @classmethod
    def of(cls, scene: Scene) -> Self:
        samples = scene.samples or BUILT_IN["ColorChecker"].make("ColorChecker")
        here = replace(scene, samples=samples.first(_MOST))
        if scene.pinned is None:
            left, note = here.sample_display_colors, "Left: each color. Right: how it looks here."
        else:
            left = _seen(replace(scene.pinned, samples=here.samples))
            there, lamp = lamp_in_words(scene.pinned.white), lamp_in_words(scene.white)
            if scene.pinned.conditions == scene.conditions:
                note = f"How each looks under {lamp}."
            elif there != lamp:
                note = f"Left: how each looks under {there}. Right: under {lamp}."
            else:
                note = "Left: as in the reference. Right: how it looks here."
        if len(samples) > _MOST:
            note += f" The first {_MOST} of {len(samples):,}."
        right = _seen(here)
        if not np.all(SRGB.contains(left) & SRGB.contains(right)):
            note += " ≈ is beyond sRGB."
        return cls(left, right, note)

    def paint_large(self, ink: Ink, area: QRectF) -> None:
        k, count = ink.scale, len(self.left)
        room = area.adjusted(10 * k, 10 * k, -10 * k, -28 * k)
        rows = math.ceil(math.sqrt(count * _CELL_SHAPE * room.height() / room.width()))
        columns = 6 if count == 24 else math.ceil(count / rows)  # A ColorChecker keeps its rows.
        width, height = room.width() / columns, room.height() / math.ceil(count / columns)
        for i in range(count):
            row, column = divmod(i, columns)
            cell = QRectF(room.x() + column * width, room.y() + row * height, width, height)
            left, right = columns_of(cell.adjusted(3 * k, 3 * k, -3 * k, -3 * k), 2)
            fill(ink, left, self.left[i])
            fill(ink, right, self.right[i])
        x, y = area.center().x(), area.bottom() - 15 * k
        ink.text(x, y, self.note, 14, align=0.5, room=room.width())

    def spoken(self) -> str:
        return self.note
