"""The chromaticity diagram with its controls."""

import math
from dataclasses import replace

import numpy as np

from cam16_explorer.analysis.chromaticity import DIAGRAMS
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.spectra import is_real
from cam16_explorer.gui.plotting.outlines import outlined_gamuts
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.zoom_buttons import ZoomButtons
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import STRETCH, column, frame, named, row
from cam16_explorer.gui.widgets.buttons import Check, Switch
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import fixed

from .chromaticity import SWITCH_WIDTH, ChromaticityFigure
from .points import Spot, remark_on

_STEPS_ACROSS = 150  # of an arrow key, through the visible part


class ChromaticityCard(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        tip = (
            "Every hue and purity of light, whatever its brightness, within the spectrum's curve. "
            "Click to choose the brightest color there, or use the arrow keys. The wheel zooms."
        )
        self._plot = plot = named(Plot(240, on_card=True), "chromaticity", "Chromaticity", tip)
        self.on(plot.dragged, lambda spot: store.preview(self._choosing(spot.XYZ)), plot)
        plot.released.connect(store.commit)
        self.on(plot.hovered, self._hover, plot)
        self.on(plot.nudged, self._nudge, plot)

        tip = (
            "The diagram of 1931, or that of 1976, in which equal distances look more nearly equal."
        )
        self._switch = named(Switch("xy", "u′v′"), "chromaticity.axes", "Axes", tip)
        self._switch.setFixedWidth(SWITCH_WIDTH)
        self.on(self._switch.switched, self._choose_axes, self._switch)
        plot.viewport().setLayout(column(row(STRETCH, self._switch), STRETCH, margin=4))

        tip = "MacAdam's ellipses, ten times as large: the colors within one all look alike."
        self._ellipses = named(
            Check("Ellipses"), "chromaticity.ellipses", "MacAdam's ellipses", tip
        )
        self.sets_view(self._ellipses, "ellipses")
        tip = "The model's lines of one hue and of one chroma, which move with the conditions."
        self._lines = named(Check("Hue lines"), "chromaticity.lines", "Hue and chroma lines", tip)
        self.sets_view(self._lines, "hue_lines")
        zoom = ZoomButtons(plot)
        zoom.add_reset()
        below = row(self._ellipses, self._lines, STRETCH, zoom, gap=2)
        below.setContentsMargins(8, 0, 4, 4)
        self.setLayout(column(frame(column(plot, below, gap=0, margin=2), role="card")))

    def _choose_axes(self, is_uniform: bool) -> None:
        self.store.set_view(diagram="uv" if is_uniform else "xy")

    def _choosing(self, XYZ: Array) -> Scene:
        return self.store.steered(self.store.scene.with_stimulus(XYZ))

    def _hover(self, spot: Spot) -> None:
        assert spot.XYZ is not None
        diagram = DIAGRAMS[self.store.view.diagram]
        values = zip(diagram.axes, diagram.place(spot.XYZ), strict=True)
        place = "  ".join(f"{symbol} {fixed(value, 4)}" for symbol, value in values)
        self._plot.show_remark(f"{place}   {remark_on(self.store.scene, spot)}")

    def _nudge(self, across: int, up: int) -> None:
        """The color keeps its Y, and stays among the real colors."""
        scene, diagram = self.store.scene, DIAGRAMS[self.store.view.diagram]
        visible = next(iter(self._plot.zoom.visible().values()), diagram.home)
        step = 10.0 ** round(math.log10(visible.width / _STEPS_ACROSS))
        x, y = diagram.place(scene.XYZ)
        moved = diagram.stimuli(x + across * step, y + up * step)
        if moved[1] > 0 and is_real(moved, scene.white.observer) and np.isfinite(scene.XYZ[1]):
            self.store.apply(self._choosing(moved * scene.XYZ[1] / moved[1]))

    def _holds_still(self, scene: Scene) -> bool:
        """Whether a drag is only moving the model, of which the diagram shows nothing."""
        shown = self._plot.figure
        if not (self.store.in_gesture and isinstance(shown, ChromaticityFigure)):
            return False
        if shown.shows_lines or scene.pinned or scene.holds_appearance:
            return False
        before = shown.scene
        return before.white == scene.white and replace(before, conditions=scene.conditions) == scene

    def draw(self, scene: Scene) -> None:
        if self._holds_still(scene):
            return
        view = self.store.view
        self._switch.show_side(view.diagram == "uv")
        self._ellipses.setChecked(view.ellipses)
        self._lines.setChecked(view.hue_lines)
        figure = ChromaticityFigure(
            scene=scene,
            diagram=DIAGRAMS[view.diagram],
            outlined=outlined_gamuts(scene, view.outlines),
            shows_ellipses=view.ellipses,
            shows_lines=view.hue_lines,
            hold=view.match,
        )
        self._plot.show_figure(figure)
