"""The current color as text on any ground, with its WCAG contrast."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QRectF

from cam16_explorer.analysis.design.contrast import (
    LEVELS,
    contrast,
    level_reached,
    nearest_passing,
    ratio_text,
)
from cam16_explorer.analysis.editing import edited, selected_cell, selected_name
from cam16_explorer.analysis.nearest import nearest_hex
from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.colorimetry.cie import D65
from cam16_explorer.colorimetry.rgb import RGB_SPACES, SRGB
from cam16_explorer.colorimetry.vision import Vision
from cam16_explorer.gui.plotting.figure import Figure, Notice
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, named, row
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene

from .card import Card, Subject, inside, paint_verdict, painted
from .color_choice import ColorChoice

_NO_RATIO = "This is no display color, so it has no contrast ratio."


@dataclass(frozen=True)
class ContrastFigure(Figure):
    text: str  # #rrggbb
    ground: str
    is_exact: bool  # If not, a code is only the nearest to its color.
    least: float
    vision: Vision

    @property
    def ratio(self) -> float:
        return contrast(self.text, self.ground)

    @property
    def verdict(self) -> str:
        reached = level_reached(self.ratio)
        if self.ratio >= self.least:
            return f"passes {reached}"
        return f"fails {LEVELS[self.least]}"

    def paint(self, ink: Ink, area: QRectF) -> None:
        room = inside(area, ink.scale)
        ink = ink.enlarged(min(room.width() / 340, room.height() / 110))
        k = ink.scale
        tile = QRectF(room.x(), room.y(), 0.42 * room.width(), room.height())
        text, ground = painted(self.text, self.vision), painted(self.ground, self.vision)
        ink.box(tile, ground, line=ink.theme.rule, radius=6)
        x, y, width = tile.center().x(), tile.center().y(), tile.width() - 10 * k
        ink.text(x, y - 10 * k, "Large text", 19, text, align=0.5, bold=True, room=width)
        ink.text(x, y + 12 * k, "and body text", 12, text, align=0.5, room=width)

        x, y = tile.right() + 12 * k, max(room.y() + 9 * k, room.center().y() - 30 * k)
        after = paint_verdict(ink, x, y, self.ratio >= self.least)
        words = f"{ratio_text(self.ratio)}  {self.verdict}"
        ink.text(after, y, words, 14, bold=True, room=room.right() - after)
        ink.text(x, y + 18 * k, self._pair, 11, ink.theme.muted, room=room.right() - x)

    @property
    def _pair(self) -> str:
        pair = f"{self.text} on {self.ground}"
        return pair if self.is_exact else f"nearest hex: {pair}"

    def spoken(self) -> str:
        return f"{ratio_text(self.ratio)}, {self.verdict}; {self._pair}"


def _ground_of(scene: Scene) -> Triple:
    return scene.palette.ground or D65


def _is_display_color(XYZ: Triple) -> bool:
    return any(gamut.contains(XYZ) for gamut in RGB_SPACES.values())


class ContrastCard(Card):
    def __init__(self, panel: Panel) -> None:
        tip = "The WCAG contrast of the current color as text on this ground, from their hex codes."
        super().__init__("Contrast", "contrast", tip, height=76)
        self._store = panel.store
        self._ground = ColorChoice(panel, "ground", "contrast.ground", "The ground under the text")
        tip = "The level to pass: 3 : 1 for large text, 4.5 : 1 for body text, or 7 : 1."
        self._level = named(Combo(LEVELS), "contrast.level", "Level", tip)
        panel.sets_view(self._level, "contrast")
        self.lay_out(label("on", "muted"), self._ground, self._level)

        tip = "Change the current color as little as passes, and keep its hue."
        self._mend = button("Nearest that passes", "contrast.mend", tip, role="overlay")
        panel.click(self._mend, self._take_nearest)
        self.plot.viewport().setLayout(column(STRETCH, row(STRETCH, self._mend), margin=6))

    def _take_nearest(self) -> None:
        before = self._store.scene
        text, ground = nearest_hex(as_triple(before.display_XYZ)), nearest_hex(_ground_of(before))
        XYZ = nearest_passing(text, ground, self._store.view.contrast)
        code, name = nearest_hex(XYZ), selected_name(before)
        after = before.with_display_color(XYZ)
        cell = selected_cell(before)
        if cell is not None and cell == before.palette.key_cell(cell.row):
            words = f"The color is now {code}. {name} is a key, so it stays {text}."
        else:
            after = edited(before, after)
            words = f"{name or 'The color'} is now {code}. It was {text}."
        self._store.apply(after)
        self._store.status_message.emit(words)

    def draw(self, subject: Subject) -> None:
        least = self._store.view.contrast
        text, ground = as_triple(subject.scene.display_XYZ), _ground_of(subject.scene)
        self._ground.show_choice(ground)
        self._level.select(least)
        self.set_caption("WCAG 2 contrast, from the hex codes.", subject.vision)
        if not (_is_display_color(text) and _is_display_color(ground)):
            self._mend.hide()
            self.plot.show_figure(Notice(_NO_RATIO))
            return
        is_exact = bool(SRGB.contains(np.array([text, ground])).all())
        codes = nearest_hex(text), nearest_hex(ground)
        figure = ContrastFigure(*codes, is_exact, least, subject.vision)
        self._mend.setVisible(figure.ratio < least)
        self.plot.show_figure(figure)
