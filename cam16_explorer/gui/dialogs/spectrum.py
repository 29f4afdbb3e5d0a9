"""The spectrum of the current surface, measured or estimated. It follows the scene."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from cam16_explorer.colorimetry.spectra import GRID
from cam16_explorer.colorimetry.surfaces import overshoot, smoothest_reflectance
from cam16_explorer.gui.plotting.figure import Notice
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.spectrum import Curve, Spectrum
from cam16_explorer.gui.plotting.zoom_buttons import fit_and_reset
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, named, row
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import scene_caption, stand_in_note

from .exporting import ExportDialog

_ESTIMATE = (
    "This is an estimate: the smoothest curve that has this color in daylight. A real surface of "
    "that color may differ, typically by 1 or 2 units of color difference under a household lamp."
)
_BENT = "This is an estimate: the measured spectrum, bent smoothly to give this color."
_IMPOSSIBLE = (
    "This is only a rough estimate. The smoothest curve that has this color in daylight leaves the "
    "range from 0 to 1, so no smooth surface is so vivid or so light. Nothing is clipped."
)


class SurfaceSpectrum(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        tip = "How much of each wavelength the surface reflects. The wheel zooms."
        self.plot = named(Plot(220), "surface.spectrum", "The surface's spectrum", tip)
        zoom = fit_and_reset(self.plot, "Zoom to the curve")
        self.plot.viewport().setLayout(column(row(STRETCH, zoom), STRETCH, margin=8))
        self._note = named(label(role="muted", wrap=True), "surface.note", "About the spectrum", "")
        self.setLayout(column(self.plot, self._note))

    def draw(self, scene: Scene) -> None:
        if not scene.is_surface:
            self._say("A light has no reflectance. Make the color a surface to see one.")
        elif not scene.has_stimulus:
            self._say("No surface has this appearance.")
        else:
            figure, note = _spectrum_of(scene)
            self.plot.show_figure(figure)
            self.plot.caption = f"{scene_caption(scene)}."
            self._note.setText(f"{note} {stand_in_note(scene.white)}".strip())

    def _say(self, words: str) -> None:
        self.plot.show_figure(Notice(words))
        self._note.clear()


def _spectrum_of(scene: Scene) -> tuple[Spectrum, str]:
    """The figure, and a note on how far it can be trusted."""
    measured = scene.color.spectrum
    if measured is None:
        heading, note = "Estimated reflectance", _ESTIMATE
        wavelengths, values = GRID, smoothest_reflectance(scene.display_XYZ)
    elif scene.has_measured_spectrum:
        heading, note = f"Measured reflectance of {measured.name}", "This spectrum was measured."
        wavelengths, values = np.array(measured.wavelengths), np.array(measured.values)
    else:
        heading, note = f"Estimated reflectance, from {measured.name}", _BENT
        wavelengths = np.array(measured.wavelengths)
        bend = smoothest_reflectance(scene.display_XYZ - measured.daylight)
        values = np.array(measured.values) + np.interp(wavelengths, GRID, bend)
    if not scene.has_measured_spectrum and overshoot(values) > 0.005:
        note = _IMPOSSIBLE
    return Spectrum(heading, [Curve("", wavelengths, values)], scene.white), note


class SpectrumDialog(QDialog):
    def __init__(self, parent: QWidget, store: Store) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("The surface's spectrum")
        panel = SurfaceSpectrum(store)
        export = button("Export…", "surface.export", "Save this figure.")
        export.clicked.connect(lambda: ExportDialog(self, store, [panel.plot], panel.plot).open())
        close = button("Close", "surface.close", "Close this window.")
        close.clicked.connect(self.close)
        self.setLayout(column(panel, row(STRETCH, export, close), margin=12))
        self.resize(theme.px(600), theme.px(380))
