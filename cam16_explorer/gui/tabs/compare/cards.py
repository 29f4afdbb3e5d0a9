"""One situation as a card: the color as chosen, how it looks there, and what to use there."""

from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QRectF

from cam16_explorer.analysis.outlook import Outlook, Substitute
from cam16_explorer.analysis.status import is_beyond_press
from cam16_explorer.appearance.correlates import NO_HUE
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.text.change import difference_words
from cam16_explorer.text.numbers import fixed, listed, printable

from .patches import paint_chip, paint_ground, paint_patch

LEAST_HEIGHT = 206


class HereAndThere(NamedTuple):
    """Two display colors: one that looks as a color does where it was chosen, and one as there."""

    here: Array
    there: Array


def verdict(outlook: Outlook) -> str:
    """A few words on how the color looks there."""
    if not (outlook.change.before.in_model and outlook.there.in_model):
        return "Outside the model"
    return listed(difference_words(outlook.change, "JC")).capitalize() or "About the same"


def code_of(substitute: Substitute) -> str:
    """The hex code to use. One that only comes near is marked."""
    if substitute.hex is None:
        return "none"
    return substitute.hex if substitute.is_exact else f"≈ {substitute.hex}"


@dataclass(frozen=True, eq=False)
class Card:
    outlook: Outlook
    color: HereAndThere
    samples: list[HereAndThere]
    substitute: Substitute
    is_current: bool  # whether the window's conditions are this situation's

    @property
    def name(self) -> str:
        return printable(self.outlook.situation.name)

    @property
    def place(self) -> str:
        there = self.outlook.there
        if is_beyond_press(there, there.display_XYZ):
            return "Beyond what the press can print"
        return "Printed or painted" if there.is_surface else "On a screen"

    @property
    def advice(self) -> str:
        if is_beyond_press(self.outlook.there, self.substitute.display_XYZ):
            return "The press cannot match"
        return "To look the same, use" if self.substitute.is_exact else "The nearest there is"

    def paint(self, ink: Ink, area: QRectF, for_client: bool = False) -> None:
        """A sheet for a client leaves out the correlates, and the mark on the current situation."""
        k, colors = ink.scale, ink.theme
        is_marked = self.is_current and not for_client
        ink.box(area, colors.card, line=colors.muted if is_marked else colors.grid, radius=6)
        inner = area.adjusted(12 * k, 0, -12 * k, 0)
        x, room = inner.x(), inner.width()
        ink.text(x, area.y() + 17 * k, self.name, 13, bold=True, room=room, plain=True)
        used = ink.text(x, area.y() + 34 * k, self.place, 11, colors.muted, room=room)
        if is_marked and used + 80 * k < room:
            ink.text(inner.right(), area.y() + 34 * k, "you are here", 11, colors.muted, align=1)

        bottom = area.bottom()
        verdict_y = bottom - (39 if for_client else 55) * k
        ground = QRectF(x, area.y() + 60 * k, room, verdict_y - area.y() - 74 * k)
        self._paint_colors(ink, ground)
        ink.text(x, verdict_y, verdict(self.outlook), 13, room=room)
        if not for_client:
            ink.text(x, bottom - 38 * k, self._numbers(), 11, colors.muted, room=room)
        y = bottom - 17 * k
        used = ink.text(inner.right(), y, code_of(self.substitute), 13, align=1, bold=True)
        chip_left = inner.right() - used - 22 * k
        paint_chip(ink, chip_left, y, self.substitute.display_XYZ)
        ink.text(x, y, self.advice, 12, colors.muted, room=chip_left - x - 4 * k)

    def _paint_colors(self, ink: Ink, ground: QRectF) -> None:
        k = ink.scale
        paint_ground(ink, ground)
        across, up = 0.13 * ground.width(), 0.1 * ground.height()
        patches = ground.adjusted(across, up, -across, -up)
        if self.samples:
            strip = QRectF(patches)
            strip.setTop(patches.bottom() - 0.3 * patches.height())
            patches.setBottom(strip.top() - 0.07 * ground.height())
            width, height = strip.width() / len(self.samples), strip.height() / 2
            for index, pair in enumerate(self.samples):
                upper = QRectF(strip.x() + index * width, strip.y(), width, height)
                paint_patch(ink, upper, pair.here)
                paint_patch(ink, upper.translated(0, height), pair.there)
        half = patches.adjusted(0, 0, -patches.width() / 2, 0)
        for XYZ, words in zip(self.color, ("as chosen", "as it looks there"), strict=True):
            paint_patch(ink, half, XYZ)
            ink.text(half.center().x(), ground.top() - 8 * k, words, 11, ink.theme.muted, align=0.5)
            half.translate(half.width(), 0)

    def _numbers(self) -> str:
        there = self.outlook.there
        if not there.in_model:
            return ""
        J, C = fixed(there.look["J"], 0), fixed(there.look["C"], 0)
        hue = f"*h* {round(there.look['h']) % 360}°" if there.shows_hue else NO_HUE
        return f"*J* {J}    *C* {C}    {hue}"

    def spoken(self) -> str:
        return f"{self.name}: {verdict(self.outlook)}. {self.place}. {self.advice} {code_of(self.substitute)}"
