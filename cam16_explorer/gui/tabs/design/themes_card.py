"""A light and a dark theme from the palette, each on a small piece of interface."""

from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QRectF

from cam16_explorer.analysis.design.contrast import BODY_TEXT, contrast, level_reached, ratio_text
from cam16_explorer.analysis.design.themes import Theme, themes_of
from cam16_explorer.analysis.editing import selected_cell
from cam16_explorer.colorimetry.vision import Vision
from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.figure import Figure, Notice
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.widgets.basics import button, row
from cam16_explorer.gui.widgets.fitted_text import FittedText
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.text.new_rows import with_a_palette
from cam16_explorer.text.numbers import printable
from cam16_explorer.writers.style_sheets import themes_css

from .card import Card, Subject, inside, paint_verdict, painted

_WHICH_TO_USE = (
    "For a dark mode, use these: they keep the contrast, not the look. "
    "To keep a color's look in another room, use Compare."
)
_NO_ROW = "A theme needs a row of the palette."


@dataclass(frozen=True)
class ThemesFigure(Figure):
    themes: tuple[Theme, Theme]
    row: int  # whose accent is shown
    vision: Vision

    def paint(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        room = inside(area, k)
        half = QRectF(room.x(), room.y(), room.width() / 2 - 4 * k, room.height() - 32 * k)
        for theme in self.themes:
            self._paint_interface(ink, half, theme)
            accent = theme.accents[self.row]
            ratio = contrast(accent.code, theme.ground.code)
            words = f"{theme.name.split()[0]}: {printable(accent.name) or accent.code}"
            x, y = half.x(), half.bottom()
            ink.text(x, y + 11 * k, words, 11, ink.theme.muted, room=half.width(), plain=True)
            x = paint_verdict(ink, x, y + 27 * k, ratio >= BODY_TEXT)
            ink.text(x, y + 27 * k, f"{ratio_text(ratio)}  {level_reached(ratio)}", 13, bold=True)
            half.translate(half.width() + 8 * k, 0)

    def _paint_interface(self, ink: Ink, area: QRectF, theme: Theme) -> None:
        ground, text, accent = (
            painted(choice.code, self.vision)
            for choice in (theme.ground, theme.text, theme.accents[self.row])
        )
        ink.box(area, ground, line=ink.theme.rule, radius=6)
        # The piece grows with its room, within reason.
        fit = min(area.width() / 150, area.height() / 84)
        ink = ink.enlarged(min(fit, 1.5 * ink.scale))
        k = ink.scale
        x, y, room = area.x() + 12 * k, area.center().y(), area.width() - 18 * k
        ink.text(x, y - 25 * k, "Heading", 16, accent, bold=True, room=room)
        ink.text(x, y - 6 * k, "and body text", 12, text, room=room)
        key = QRectF(x, y + 8 * k, min(76 * k, room), 23 * k)
        ink.box(key, accent)
        ink.text(key.center().x(), key.center().y(), "Button", 12, ground, align=0.5, bold=True)

    def spoken(self) -> str:
        sentences = []
        for theme in self.themes:
            accent, ground = theme.accents[self.row], theme.ground.code
            ratio = ratio_text(contrast(accent.code, ground))
            sentences.append(f"{theme.name}: {accent.name} {accent.code} on {ground}, {ratio}")
        return "; ".join(sentences)


class ThemesCard(Card):
    def __init__(self, panel: Panel) -> None:
        tip = "For the selected row, the steps that are readable on a light and on a dark ground."
        super().__init__("Light and dark theme", "themes", tip, height=124)
        tip = "Copy both themes as CSS variables, with an accent from every row."
        copy = button("Copy CSS", "themes.copy", tip, role="small")
        panel.click(copy, partial(_copy, panel))
        advice = FittedText(29, size=11)
        advice.setText(_WHICH_TO_USE)
        self.lay_out(copy, below=row(advice))
        self._store = panel.store

    def draw(self, subject: Subject) -> None:
        if not subject.palette.rows:
            self.plot.show_figure(Notice(_NO_ROW))
            return
        cell = selected_cell(subject.scene)
        themes = themes_of(subject.palette, self._store.view.contrast)
        self.plot.show_figure(ThemesFigure(themes, cell.row if cell else 0, subject.vision))
        self.set_caption("Two themes from one palette, with their WCAG contrast.", subject.vision)


def _copy(panel: Panel) -> None:
    palette = with_a_palette(panel.store.scene).palette
    if not palette.rows:
        raise InputError(_NO_ROW)
    light, dark = themes_of(palette, panel.store.view.contrast)
    panel.copy(themes_css(palette, light, dark), "both themes as CSS")
