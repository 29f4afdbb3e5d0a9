"""What the cards of the Design tab share."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtWidgets import QBoxLayout, QFrame, QWidget

from cam16_explorer.analysis.design.screen import screen_model
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Triple
from cam16_explorer.colorimetry.palette import Palette
from cam16_explorer.colorimetry.rgb import hex_to_XYZ, screen_hex
from cam16_explorer.colorimetry.vision import Vision
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.shapes import path_through
from cam16_explorer.gui.widgets.basics import STRETCH, column, label, named, row
from cam16_explorer.scene import Scene
from cam16_explorer.text.new_rows import with_a_palette


def with_choice(scene: Scene, **choices: Triple | None) -> Scene:
    return replace(scene, palette=replace(scene.palette, **choices))  # type: ignore[arg-type]


class Subject(NamedTuple):
    """What every card draws from."""

    scene: Scene
    palette: Palette  # It has no rows only if the current color gives none.
    model: Model
    vision: Vision

    @classmethod
    def of(cls, scene: Scene, vision: Vision) -> "Subject":
        model = screen_model(scene.conditions, scene.model_id)
        return cls(scene, with_a_palette(scene).palette, model, vision)


class Card(QFrame):
    """A heading with controls at its right, above a figure."""

    def __init__(self, heading: str, name: str, tip: str, height: int) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.plot = named(Plot(height, on_card=True), name, heading, tip)
        self.plot.suits_stage = False  # The tab offers it with a caption, in place of the heading.
        self._heading = label(heading, "title")

    def lay_out(self, *controls: QWidget, below: QBoxLayout | None = None) -> None:
        header = row(self._heading, STRETCH, *controls, gap=6)
        header.setContentsMargins(10, 6, 6, 0)
        header.addStrut(theme.px(26))  # Headings side by side stay level, whatever their controls.
        layout = column(header, self.plot, gap=0, margin=2)
        if below is not None:
            below.setContentsMargins(10, 0, 6, 6)
            layout.addLayout(below)
        self.setLayout(layout)

    def set_caption(self, words: str, vision: Vision) -> None:
        """The caption of an export. It names any simulated vision, as the window does."""
        if not vision.is_typical:
            words += f" The colors simulate {vision.name}; the codes and ratios do not."
        self.plot.caption = words


def painted(code: str, vision: Vision) -> str:
    """What the screen shows for a hex code."""
    if vision.is_typical:
        return code
    return screen_hex(vision.painted(hex_to_XYZ(code)))


def paint_verdict(ink: Ink, x: float, y: float, passes: bool) -> float:
    """A tick, or a cross in a filled disc. It returns where the text after it starts.

    They differ in shape and weight, since the only color on the screen is data.
    """
    k, colors = ink.scale, ink.theme
    if passes:
        tick = path_through(x + np.array([1, 5, 12]) * k, y + np.array([0, 4, -4]) * k)
        ink.stroke(tick, colors.text, width=1.9)
    else:
        ink.disc(x + 7 * k, y, 7.5 * k, colors.text)
        for slope in (-3, 3):
            ink.line(x + 4 * k, y - slope * k, x + 10 * k, y + slope * k, colors.card, width=1.9)
    return x + 19 * k


def inside(area: QRectF, k: float) -> QRectF:
    """The part of a card's figure that lines up with its heading."""
    return area.adjusted(10 * k, 6 * k, -6 * k, -6 * k)
