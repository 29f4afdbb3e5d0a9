"""What the Samples tab shows until it has samples: how to get some, and an example."""

from dataclasses import replace

from PySide6.QtCore import QRectF
from PySide6.QtWidgets import QFrame

from cam16_explorer.gui.plotting.drawing import Drawing
from cam16_explorer.gui.stage.figures.chart import ChartFigure
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, named, row
from cam16_explorer.scene import Scene

_INVITATION = (
    "Open, drop or paste a palette, a table or an instrument's file, or choose a built-in set. "
    "Spreadsheets, CGATS, CxF, QTX, spectrometers' text, most programs' palettes, style sheets, "
    "design tokens and source code all open as they are."
)


class _Chart(ChartFigure):
    def ink_for(self, ink: Ink, area: QRectF) -> Ink:
        return ink  # Here its type does not grow with it.


class Invitation(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self._chart = named(
            Drawing(160, tallest=1200),
            "samples.example",
            "An example",
            "The ColorChecker chart. Each patch is at the left, and how it looks here at the right.",
        )
        tip = "Load these 24 colors, with their numbers and their spectra."
        self.load = button("Load this chart", "samples.example.load", tip)
        heading = row(label("An example: the ColorChecker", role="title"), STRETCH, self.load)
        body = column(label(_INVITATION, role="muted", wrap=True), heading, self._chart, margin=16)
        body.setStretchFactor(self._chart, 1)
        body.addStretch(0)
        self.setLayout(body)

    def draw(self, scene: Scene) -> None:
        self._chart.show_figure(_Chart.of(replace(scene, reference=None)))
