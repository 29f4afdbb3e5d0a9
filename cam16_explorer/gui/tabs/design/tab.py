"""The Design tab: scales built on the current color, and its contrast."""

from functools import partial

import numpy as np

from cam16_explorer.analysis.ramps import RAMP_LIGHTNESSES, TONES, lightness_ramp, tonal_palette
from cam16_explorer.analysis.results import Results
from cam16_explorer.colorimetry.arrays import as_triple
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.figure import Notice
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.swatches import Swatch, Swatches
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import STRETCH, Scroller, button, column, named, row
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.writers.registry import WRITERS

from .contrast import Contrast


def _ramp(scene: Scene) -> Results:
    XYZ = lightness_ramp(scene.model, scene.gamut, scene.look["C"], scene.look["h"])
    return Results([f"ramp-{J}" for J in RAMP_LIGHTNESSES], XYZ, scene.model, scene.gamut)


def _tones(scene: Scene) -> Results:
    XYZ = tonal_palette(as_triple(scene.XYZ))
    return Results([f"tone-{tone}" for tone in TONES], XYZ, scene.model, scene.gamut)


_SCALES = {
    "ramp": (
        _ramp,
        "Even lightness steps",
        "The current hue at even steps of *J*, with its chroma lowered only where the gamut ends.",
    ),
    "tones": (
        _tones,
        "Material tonal palette",
        "The current HCT hue and chroma at Material's thirteen tones, in sRGB.",
    ),
}


class DesignTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._plots: dict[str, Plot] = {}
        for key, (_, heading, tip) in _SCALES.items():
            plot = self._plots[key] = named(
                Plot(130), key, heading, f"{tip} Choose a step by clicking, or with the arrow keys."
            )
            self.on(plot.pressed, partial(self._choose, key), plot)
            self.on(plot.nudged, partial(self._step, key), plot)
            buttons = []
            for kind, text in (("css", "Copy CSS"), ("tokens", "Copy tokens")):
                buttons.append(
                    button(
                        text, f"{key}.{kind}", f"Copy these steps as {WRITERS[kind].name}.", "small"
                    )
                )
                self.click(buttons[-1], partial(self._copy_scale, key, kind))
            plot.viewport().setLayout(column(row(STRETCH, *buttons, gap=4), STRETCH, margin=8))
        self._contrast = named(
            Plot(150),
            "contrast",
            "Contrast",
            "The WCAG contrast ratio; body text needs 4.5, and large text 3.",
        )
        self.setLayout(column(Scroller(column(*self._plots.values(), self._contrast, margin=8))))

    def _scale(self, key: str) -> Results:
        if not self.store.scene.in_model:
            raise InputError("This color is outside the model, so no scale can be built on it.")
        return _SCALES[key][0](self.store.scene)

    def _choose(self, key: str, index: int) -> None:
        XYZ = self._scale(key).XYZ[index]
        if np.isfinite(XYZ).all():
            self.store.apply(self.store.scene.with_stimulus(XYZ))

    def _step(self, key: str, across: int, up: int) -> None:
        """To the next lighter or darker step."""
        Y, now = self._scale(key).XYZ[:, 1], self.store.scene.XYZ[1]
        lighter = across + up > 0
        beyond = np.flatnonzero(now + 0.01 < Y if lighter else now - 0.01 > Y)
        if len(beyond):
            self._choose(key, beyond[0] if lighter else beyond[-1])

    def _copy_scale(self, key: str, kind: str) -> None:
        self.copy(WRITERS[kind].text(self._scale(key)), f"the steps as {WRITERS[kind].name}")

    def draw(self, scene: Scene) -> None:
        for key, plot in self._plots.items():
            try:
                scale = self._scale(key)
            except InputError as error:
                plot.show_figure(Notice(str(error)))
                continue
            labels = (name.replace("ramp-", "*J* ").replace("tone-", "") for name in scale.names)
            swatches = map(
                Swatch,
                map(as_triple, scale.XYZ),
                labels,
                ((h or "").lstrip("#") for h in scale.hexes()),
            )
            plot.show_figure(Swatches(list(swatches), _SCALES[key][1]))
        if scene.has_stimulus and scene.XYZ[1] >= 0:
            background = np.array(scene.conditions.XYZ_w) * scene.model.n
            grounds = [("White", "#ffffff", 100.0), ("Black", "#000000", 0.0)]
            grounds.append(("Background", screen_hex(background), scene.conditions.Y_b))
            self._contrast.show_figure(Contrast(as_triple(scene.XYZ), grounds))
        else:
            self._contrast.show_figure(Notice("This color has no luminance, and so no contrast."))
