"""The figure of the selected samples' spectra, or of a pair's two."""

from collections.abc import Sequence

import numpy as np

from cam16_explorer.analysis.pairs import Pairing
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.gui.plotting.figure import Figure, Notice
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.spectrum import Curve, Spectrum
from cam16_explorer.gui.plotting.zoom_buttons import fit_and_reset
from cam16_explorer.gui.widgets.basics import STRETCH, column, named, row
from cam16_explorer.scene import Scene

_MOST_CURVES = 30
_FEW_CURVES = 8  # More than these are a tangle, which only a selection asks for.


def spectrum_plot(name: str, spoken: str) -> Plot:
    tip = "How much of each wavelength the selected samples reflect or emit. The wheel zooms."
    plot = named(Plot(140, grows=False), name, spoken, tip)
    zoom = fit_and_reset(plot, "Zoom to the curves")
    plot.viewport().setLayout(column(row(STRETCH, zoom), STRETCH, margin=8))
    return plot


def spectra_of(scene: Scene, rows: Sequence[int]) -> Figure:
    samples, shown = scene.samples, rows[:_MOST_CURVES]
    colors = samples.display_colors(scene.white, as_surfaces=True)
    curves = [
        Curve(samples.names[i], samples.wavelengths, values, screen_hex(colors[i]))
        for i in shown
        if (values := samples.spectrum(i)) is not None
    ]
    if len(curves) == 1:
        return _figure(scene, samples, curves[0].name, [curves[0]._replace(color=None)])
    if len(rows) > len(shown):
        return _figure(scene, samples, f"the first {len(shown)} of {len(rows):,} samples", curves)
    return _figure(scene, samples, f"{len(curves)} samples", curves)


def spectra_of_pair(scene: Scene, pairing: Pairing, pair: int) -> Figure:
    """The two have nearly one color, so their dashes tell them apart."""
    curves = [
        Curve(samples.title, samples.wavelengths, values, dash=dash)
        for samples, dash in ((pairing.first, "solid"), (pairing.second, "dot"))
        if (values := samples.spectrum(pair)) is not None and samples.emits == pairing.first.emits
    ]
    return _figure(scene, pairing.first, pairing.first.names[pair], curves)


def _figure(scene: Scene, samples: Samples, subject: str, curves: list[Curve]) -> Figure:
    if not curves:
        return Notice("This sample has no measured spectrum.")
    if not samples.emits:
        return Spectrum(f"Reflectance of {subject}", curves, scene.white)
    peak = max(np.abs(curve.values).max() for curve in curves) or 1
    relative = [curve._replace(values=curve.values / peak) for curve in curves]
    return Spectrum(f"Relative power of {subject}", relative, lit_by=None)


def rows_without_a_selection(scene: Scene) -> Sequence[int]:
    """The sample whose spectrum the color has, as after a scene is opened.

    Otherwise it is all of a few samples, and the first of many.
    """
    samples, spectrum = scene.samples, scene.color.spectrum
    if spectrum is not None and spectrum.name in samples.names:
        return [samples.names.index(spectrum.name)]
    return range(len(samples)) if len(samples) <= _FEW_CURVES else [0]
