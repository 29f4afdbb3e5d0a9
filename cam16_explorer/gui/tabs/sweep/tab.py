"""The Sweep tab: one condition runs through a range."""

import time
from functools import partial

import numpy as np
from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent

from cam16_explorer import files
from cam16_explorer.analysis.sweep import FAMILIES, SUBJECTS, VARIABLES, Sweep, Variable, sweep
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.errors import InputError
from cam16_explorer.gui.dialogs.files import ask_to_save
from cam16_explorer.gui.plotting.figure import Notice
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import button, column, label, named
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.fields import NumberField
from cam16_explorer.gui.widgets.flow import Flow
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import in_words
from cam16_explorer.text.notations import color_as_held
from cam16_explorer.text.numbers import brief
from cam16_explorer.writers.sweeps import sweep_csv

from .curves import Curves, y_ranges

_SECONDS = 5  # for Play to cross the range


class SweepTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._ends = {name: variable.usual for name, variable in VARIABLES.items()}
        variables = Combo({name: variable.label for name, variable in VARIABLES.items()})
        self._variable = named(
            variables,
            "sweep",
            "Condition to sweep",
            "The condition that runs along the horizontal axes.",
        )
        self.sets_view(self._variable, "sweep")
        self._fields = [
            named(
                NumberField(58),
                f"sweep.{end}",
                f"Sweep {end}",
                f"The value that the sweep runs {end}.",
            )
            for end in ("from", "to")
        ]
        for index, field in enumerate(self._fields):
            self.on(field.changed, partial(self._set_end, index), field)
        self._subject = named(
            Combo(SUBJECTS), "sweep.subject", "Color to sweep", "Whose appearance is followed."
        )
        self.sets_view(self._subject, "sweep_of")
        self._family = named(
            Combo(FAMILIES),
            "sweep.curves",
            "Curves",
            "Draw one curve, or one for each surround or model.",
        )
        self.sets_view(self._family, "curves")
        self._play = button("Play", "sweep.play", "Move the condition through the range.")
        self.click(self._play, self._toggle)
        export = button("CSV…", "sweep.export", "Save the numbers, each with its conditions.")
        self.click(export, self._export)

        self._plot = named(
            Plot(240), "sweep.plot", "Sweep", "Drag, or use the arrow keys, to set the condition."
        )
        self.on(self._plot.pressed, lambda _: self._stop(), self._plot)
        self.on(self._plot.dragged, lambda value: store.preview(self._at(value)), self._plot)
        self._plot.released.connect(store.commit)
        self.on(self._plot.nudged, self._nudge, self._plot)

        self._timer = QTimer(self, interval=16)
        self.on(self._timer.timeout, self._advance, self._play)
        self._began = 0.0
        bar = Flow(
            self._variable,
            self._fields[0],
            label("to", "muted"),
            self._fields[1],
            self._subject,
            self._family,
            self._play,
            export,
        )
        self.setLayout(column(bar, self._plot, margin=8))

    @property
    def variable(self) -> Variable:
        return VARIABLES[self.store.view.sweep]

    @property
    def ends(self) -> tuple[float, float]:
        return self._ends[self.store.view.sweep]

    def _sweep(self) -> Sweep:
        view = self.store.view
        return sweep(self.store.scene, view.sweep, self.ends, view.sweep_of, view.curves)

    def _set_end(self, index: int, value: float) -> None:
        self.variable.set(Scene(), value)  # refuses a value outside the condition's range
        low, high = (value, self.ends[1]) if index == 0 else (self.ends[0], value)
        if high - low <= 1e-3 * high:
            raise InputError("The start of the range must be below its end.")
        self._ends[self.store.view.sweep] = low, high
        self.invalidate()

    def _at(self, value: float) -> Scene:
        rounded = min(max(float(f"{value:.3g}"), self.ends[0]), self.ends[1])
        return self.variable.set(self.store.scene, rounded)

    def _stations(self) -> tuple[Array, int]:
        """The range in small steps, and the one nearest to the scene."""
        stations = self.variable.spread(*self.ends, 301)
        return stations, int(np.abs(stations - self.variable.of(self.store.scene)).argmin())

    def _nudge(self, across: int, up: int) -> None:
        stations, now = self._stations()
        self.store.apply(self._at(stations.take(now + 6 * (across + up), mode="clip")))

    def _toggle(self) -> None:
        if self._timer.isActive():
            self._stop()
            return
        self._began = time.monotonic()
        self.store.preview(self._at(self.ends[0]))
        self._play.setText("Stop")
        self._timer.start()

    def _advance(self) -> None:
        share = (time.monotonic() - self._began) / _SECONDS
        # Any other edit ends the gesture, and with it the animation.
        interrupted = not self.store.in_gesture
        try:
            if not interrupted:
                self.store.preview(
                    self._at(self._stations()[0].take(int(300 * share), mode="clip"))
                )
        finally:
            if interrupted or share >= 1:
                self._stop()

    def _stop(self) -> None:
        if self._timer.isActive():
            self._timer.stop()
            self._play.setText("Play")
            self.store.commit()

    def hideEvent(self, event: QHideEvent) -> None:
        self._stop()

    def _export(self) -> None:
        found = self._sweep()
        if path := ask_to_save(self, "Export the sweep", "sweep", {".csv": "CSV"}):
            files.write_text(path, sweep_csv(found))
            self.store.status_message.emit(f"Exported {path.name}.")

    def draw(self, scene: Scene) -> None:
        view = self.store.view
        self._variable.select(view.sweep)
        self._subject.select(view.sweep_of)
        self._family.select(view.curves)
        self._family.setEnabled(view.sweep_of != "grays")
        for field, end in zip(self._fields, self.ends, strict=True):
            field.show_value(end, as_typed=True)
        try:
            found = self._sweep()
        except InputError as error:
            self._plot.show_figure(Notice(str(error)))
            return
        subject = scene.pinned if view.sweep_of == "reference" and scene.pinned else scene
        what = (
            "Grays of the adopted white"
            if view.sweep_of == "grays"
            else color_as_held(subject, brief)
        )
        heading = f"{what}, holding the {'appearance' if found.holds_appearance else 'stimulus'}"
        if not found.holds_appearance:
            heading += "".join(f"; right axes are {c.label}'s" for c in found.curves if c.apart)
        ranges = self.frozen_during_drag(
            (found.holds_appearance, view.curves), lambda: y_ranges(found)
        )
        self._plot.show_figure(Curves(found, ranges, self.variable.of(scene), heading))

        family = "one" if view.sweep_of == "grays" else view.curves
        varied = {self.variable.field, "surround" * (family == "surrounds")}
        fixed = [words for name, words in in_words(subject.model).items() if name not in varied]
        fixed = [words if "computed" not in words else "D computed" for words in fixed]
        models = "Each model on its own scales" if family == "models" else subject.model.name
        self._plot.caption = f"{models}; {', '.join(fixed)}."
