"""The Design tab: scales built on the current color, and its contrast."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from cam16_explorer.analysis.ramps import RAMP_LIGHTNESSES, TONES, lightness_ramp, tonal_palette
from cam16_explorer.analysis.results import Results
from cam16_explorer.colorimetry.arrays import Array, as_triple
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.colorimetry.surfaces import relit
from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.figure import Figure, Notice
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.swatches import Swatch, Swatches
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import STRETCH, Scroller, button, column, named, row
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.writers.registry import WRITERS

from .contrast import Contrast, Ground


class _Scale(NamedTuple):
    """A kind of scale that is built on the current color."""

    heading: str
    tip: str
    names: list[str]  # of its steps, as they are copied
    labels: list[str]  # of its steps, as they are shown
    stimuli: Callable[[Scene], Array]  # under the scene's conditions


def _ramp(scene: Scene) -> Array:
    return lightness_ramp(scene.model, scene.seen_gamut, scene.look["C"], scene.look["h"])


def _tones(scene: Scene) -> Array:
    tones = tonal_palette(as_triple(scene.display_XYZ))
    return relit(tones, scene.white) if scene.is_surface else tones


_SCALES = {
    "ramp": _Scale(
        heading="Even lightness steps",
        tip="The current hue at even steps of *J*, with its chroma lowered only where the gamut ends.",
        names=[f"ramp-{J}" for J in RAMP_LIGHTNESSES],
        labels=[f"*J* {J}" for J in RAMP_LIGHTNESSES],
        stimuli=_ramp,
    ),
    "tones": _Scale(
        heading="Material tonal palette",
        tip="The current HCT hue and chroma at Material's thirteen tones, in sRGB.",
        names=[f"tone-{tone}" for tone in TONES],
        labels=[str(tone) for tone in TONES],
        stimuli=_tones,
    ),
}


class DesignTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._plots = {key: self._scale_plot(key) for key in _SCALES}
        self._contrast = named(
            Plot(150),
            "contrast",
            "Contrast",
            "The WCAG contrast ratio; body text needs 4.5, and large text 3.",
        )
        self.setLayout(column(Scroller(column(*self._plots.values(), self._contrast, margin=8))))

    def _scale_plot(self, key: str) -> Plot:
        scale = _SCALES[key]
        tip = f"{scale.tip} Choose a step by clicking, or with the arrow keys."
        plot = named(Plot(130), key, scale.heading, tip)
        self.on(plot.pressed, partial(self._choose, key), plot)
        self.on(plot.nudged, partial(self._step, key), plot)
        buttons = row(STRETCH, gap=4)
        for kind, text in (("css", "Copy CSS"), ("tokens", "Copy tokens")):
            tip = f"Copy these steps as {WRITERS[kind].name}."
            copy = button(text, f"{key}.{kind}", tip, role="small")
            self.click(copy, partial(self._copy_scale, key, kind))
            buttons.addWidget(copy)
        plot.viewport().setLayout(column(buttons, STRETCH, margin=8))
        return plot

    def _steps(self, key: str) -> Results:
        scene, scale = self.store.scene, _SCALES[key]
        if not scene.in_model:
            raise InputError("This color is outside the model, so no scale can be built on it.")
        return Results.of_stimuli(scale.names, scale.stimuli(scene), scene)

    def _choose(self, key: str, index: int) -> None:
        XYZ = self._steps(key).display_XYZ[index]
        if np.isfinite(XYZ).all():
            self.store.apply(self.store.scene.with_display_color(XYZ))

    def _step(self, key: str, across: int, up: int) -> None:
        """Go to the next lighter or darker step."""
        Y = self._steps(key).XYZ[:, 1]
        current_Y = self.store.scene.XYZ[1]
        lighter = np.flatnonzero(current_Y + 0.01 < Y)
        darker = np.flatnonzero(current_Y - 0.01 > Y)
        if across + up > 0 and len(lighter):
            self._choose(key, lighter[0])
        elif across + up < 0 and len(darker):
            self._choose(key, darker[-1])

    def _copy_scale(self, key: str, kind: str) -> None:
        self.copy(WRITERS[kind].text(self._steps(key)), f"the steps as {WRITERS[kind].name}")

    def draw(self, scene: Scene) -> None:
        for key, plot in self._plots.items():
            plot.show_figure(self._scale_figure(key))
        self._contrast.show_figure(_contrast_figure(scene))

    def _scale_figure(self, key: str) -> Figure:
        scale = _SCALES[key]
        try:
            steps = self._steps(key)
        except InputError as error:
            return Notice(str(error))
        swatches = []
        for XYZ, text, hex_code in zip(steps.display_XYZ, scale.labels, steps.hexes(), strict=True):
            digits = hex_code.removeprefix("#") if hex_code else ""
            swatches.append(Swatch(as_triple(XYZ), text, detail=digits))
        return Swatches(swatches, scale.heading)


def _contrast_figure(scene: Scene) -> Figure:
    if not scene.has_stimulus or scene.display_XYZ[1] < 0:
        return Notice("This color has no luminance, and so no contrast.")
    conditions = scene.conditions
    background = scene.seen_gamut.display_colors(np.array(conditions.background_XYZ))
    grounds = [
        Ground("White", "#ffffff", Y=100),
        Ground("Black", "#000000", Y=0),
        Ground("Background", screen_hex(background), Y=background[1]),
    ]
    return Contrast(as_triple(scene.display_XYZ), grounds)
