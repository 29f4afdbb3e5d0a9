"""Figures made of plain patches of color."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt

from cam16_explorer.appearance.conditions import SURROUNDS
from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.documents.lessons import Patch
from cam16_explorer.gui.style.ink import Ink, legible_on
from cam16_explorer.scene import Scene

from .figure import Figure, title


class Swatch(NamedTuple):
    XYZ: Triple
    label: str
    detail: str = ""


@dataclass(frozen=True)
class Swatches(Figure):
    swatches: Sequence[Swatch]
    heading: str = ""

    def _cells(self, area: QRectF, k: float) -> list[QRectF]:
        room = area.adjusted(12 * k, 38 * k, -12 * k, -8 * k) if self.heading else area
        gap = 4 * k if len(self.swatches) < 10 else 3 * k
        pitch = (room.width() + gap) / len(self.swatches)
        return [
            QRectF(room.x() + i * pitch, room.y(), pitch - gap, room.height())
            for i in range(len(self.swatches))
        ]

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        if self.heading:
            title(ink, area, self.heading)
        cells = self._cells(area, k)
        has_details = any(swatch.detail for swatch in self.swatches)
        detailed = has_details and cells[0].width() > 44 * k
        text_height = 32 * k if detailed else 18 * k
        for cell, swatch in zip(cells, self.swatches, strict=True):
            patch = cell.adjusted(0, 0, 0, -text_height)
            ink.swatch(patch, np.array(swatch.XYZ))
            x, room = cell.center().x(), cell.width() + 2
            ink.text(x, patch.bottom() + 11 * k, swatch.label, 11, colors.muted, 0.5, room=room)
            if detailed:
                ink.text(x, patch.bottom() + 25 * k, swatch.detail, 11, align=0.5, room=room)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> int | None:
        for index, cell in enumerate(self._cells(area, scale)):
            if cell.contains(point):
                return index
        return None

    def cursor(self, found: int) -> Qt.CursorShape:
        return Qt.CursorShape.PointingHandCursor

    def spoken(self) -> str:
        return "; ".join(f"{swatch.label} {swatch.detail}" for swatch in self.swatches)


@dataclass(frozen=True)
class Situation(Figure):
    """The stimulus on its background, within its surround."""

    XYZ: Triple
    background: str
    surround: str

    @classmethod
    def of(cls, scene: Scene) -> Self:
        conditions = scene.conditions
        white = np.array(conditions.XYZ_w)
        # The models say only how the surround compares with the white; these levels suggest it.
        level = np.interp(conditions.c, list(SURROUNDS.values()), (0.003, 0.07, 0.4))
        background = np.minimum(conditions.background_XYZ, white)
        return cls(as_triple(scene.XYZ), screen_hex(background), screen_hex(white * level))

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


class Side(NamedTuple):
    heading: str
    situation: Situation
    text: str


@dataclass(frozen=True)
class Situations(Figure):
    """Viewing situations side by side, each with a heading and a line of text."""

    sides: Sequence[Side]

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, width = ink.scale, area.width() / len(self.sides)
        for i, (heading, situation, text) in enumerate(self.sides):
            cell = QRectF(area.x() + i * width, area.y(), width, area.height())
            title(ink, cell, heading)
            situation.paint(ink, cell.adjusted(12 * k, 34 * k, -12 * k, -42 * k))
            first_line, *rest = ink.wrapped(text, width - 24 * k, 11)
            for row, line in enumerate([first_line, " ".join(rest)]):
                y = cell.bottom() - (29 - 15 * row) * k
                ink.text(cell.x() + 12 * k, y, line, 11, ink.theme.muted, room=width - 24 * k)

    def spoken(self) -> str:
        return ". ".join(f"{heading}: {text}" for heading, _, text in self.sides)


@dataclass(frozen=True)
class Patches(Figure):
    """A lesson's demonstration. The backgrounds touch, and no outline weakens the effect."""

    patches: Sequence[Patch]

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, width = ink.scale, area.width() / max(len(self.patches), 1)
        for i, patch in enumerate(self.patches):
            left, right = round(area.x() + i * width), round(area.x() + (i + 1) * width)
            ground = QRectF(left, area.y(), right - left, area.height() - 18 * k)
            ink.box(ground, screen_hex(patch.background), radius=0)
            half = min(max(width * 0.17, 16 * k), width * 0.42)
            middle = ground.center()
            square = QRectF(middle.x() - half, middle.y() - half, 2 * half, 2 * half)
            ink.box(square, screen_hex(patch.XYZ), radius=0)
            y = area.bottom() - 7 * k
            ink.text(middle.x(), y, patch.label, 11, ink.theme.muted, 0.5, room=width, plain=True)

    def spoken(self) -> str:
        return ", ".join(patch.label for patch in self.patches)
