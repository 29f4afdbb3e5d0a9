"""The Sweep tab: one condition runs through a range."""

from functools import partial

import numpy as np
from PySide6.QtGui import QHideEvent

from cam16_explorer import files
from cam16_explorer.analysis.sweep import (
    FAMILIES,
    SUBJECTS,
    VARIABLES,
    Sweep,
    Variable,
    moving_symbols,
    sweep,
)
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.documents.lessons.exhibits import Curve, Exhibit
from cam16_explorer.errors import InputError
from cam16_explorer.gui.dialogs.files import ask_to_save
from cam16_explorer.gui.plotting.figure import Link, Notice
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.zoom_buttons import fit_and_reset
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style.terms import name_of
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, named, row
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.fields import NumberField
from cam16_explorer.gui.widgets.flow import Flow
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import in_words
from cam16_explorer.text.notations import color_as_held
from cam16_explorer.text.numbers import brief
from cam16_explorer.writers.sweeps import sweep_csv

from .curves import Curves, Setting
from .player import Player
from .ranges import curves_by_side, home_ranges

_ALL = "all"
_STATIONS = 301  # that Play and the arrow keys step through
_STATIONS_PER_KEY = 6


class SweepTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._ends_by_variable = {name: variable.usual for name, variable in VARIABLES.items()}
        self._enlarged = _ALL  # as in the view, if the sweep has that curve

        self._player = Player(store, self)
        toolbar = self._build_toolbar()
        self._plot = named(
            Plot(240),
            "sweep.plot",
            "Sweep",
            "Drag, or use the arrow keys, to set the condition. The wheel zooms, and a click on a "
            "curve's name enlarges it.",
        )
        self._plot.suits_stage = False
        self.on(self._plot.pressed, lambda _: self._player.stop(), self._plot)
        self.on(self._plot.dragged, lambda found: store.preview(self._at(found.value)), self._plot)
        self._plot.released.connect(store.commit)
        self.on(self._plot.nudged, self._nudge, self._plot)
        self.on(self._plot.hovered, self._hover, self._plot)
        self.on(self._plot.followed, self._toggle_enlarged, self._plot)

        self._shown = named(
            Combo({_ALL: "All"}, 140),
            "sweep.shown",
            "What is shown",
            "Show every plot, or enlarge one; an exported figure is then of that one alone.",
        )
        self.on(self._shown.chosen, self._enlarge, self._shown)
        zoom = fit_and_reset(self._plot, "Close each upright axis in on its curves")
        self._plot.viewport().setLayout(column(row(STRETCH, zoom, self._shown), STRETCH, margin=6))
        self.setLayout(column(toolbar, self._plot, margin=8))

    def _build_toolbar(self) -> Flow:
        self._variable = named(
            Combo({name: variable.label for name, variable in VARIABLES.items()}),
            "sweep",
            "Condition to sweep",
            "The condition that runs along the horizontal axes.",
        )
        self.sets_view(self._variable, "sweep")
        self._start = named(NumberField(58), "sweep.from", "Sweep from", "Where the sweep starts.")
        self.on(self._start.changed, lambda low: self._set_ends(low, self.ends[1]), self._start)
        self._end = named(NumberField(58), "sweep.to", "Sweep to", "Where the sweep ends.")
        self.on(self._end.changed, lambda high: self._set_ends(self.ends[0], high), self._end)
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

        play = button("Play", "sweep.play", "Move the condition through the range.")
        self.click(play, self._player.toggle)
        self._player.playing.connect(lambda playing: play.setText("Stop" if playing else "Play"))
        self.on(self._player.reached, self._preview_share, play)
        tip = "Save the numbers of the range that is shown, each with its conditions."
        export = button("CSV…", "sweep.export", tip)
        self.click(export, self._export)
        to = label("to", "muted")
        return Flow(
            self._variable, self._start, to, self._end, self._subject, self._family, play, export
        )

    @property
    def variable(self) -> Variable:
        return VARIABLES[self.store.view.sweep]

    @property
    def ends(self) -> tuple[float, float]:
        return self._ends_by_variable[self.store.view.sweep]

    def _visible_ends(self) -> tuple[float, float]:
        figure = self._plot.figure
        if isinstance(figure, Curves) and figure.visible:
            return float(figure.sweep.x[0]), float(figure.sweep.x[-1])
        return self.ends

    def _sweep(self, scene: Scene, ends: tuple[float, float]) -> Sweep:
        view = self.store.view
        return sweep(scene, view.sweep, ends, view.sweep_of, view.curves)

    def _set_ends(self, low: float, high: float) -> None:
        for end in (low, high):
            self.variable.set(Scene(), end)  # It refuses a value outside the condition's range.
        if high - low <= 1e-3 * high:
            raise InputError("The start of the range must be below its end.")
        self._ends_by_variable[self.store.view.sweep] = low, high
        self.invalidate()

    def _at(self, value: float) -> Scene:
        """The scene with the swept condition at a round number near this value."""
        figure = self._plot.figure
        figures = figure.significant_figures() if isinstance(figure, Curves) else 3
        low, high = self.ends
        rounded = min(max(float(f"{value:.{figures}g}"), low), high)
        return self.variable.set(self.store.scene, rounded)

    def _stations(self) -> Array:
        return self.variable.spread(*self._visible_ends(), _STATIONS)

    def _nudge(self, across: int, up: int) -> None:
        stations = self._stations()
        now = int(np.abs(stations - self.variable.value_in(self.store.scene)).argmin())
        value = stations.take(now + _STATIONS_PER_KEY * (across + up), mode="clip")
        self.store.apply(self._at(value))

    def _preview_share(self, share: float) -> None:
        self.store.preview(self._at(self._stations()[int(share * (_STATIONS - 1))]))

    def _hover(self, found: Setting | Link) -> None:
        remark = ""
        if isinstance(found, Link):
            remark = "Click to enlarge" if self._enlarged == _ALL else "Click to show all again"
        self._plot.show_remark(remark)

    def _toggle_enlarged(self, symbol: str) -> None:
        self._enlarge(symbol if self._enlarged == _ALL else _ALL)

    def _enlarge(self, symbol: str) -> None:
        self.store.set_view(enlarged=symbol)

    def hideEvent(self, event: QHideEvent) -> None:
        self._player.stop()

    def _export(self) -> None:
        shown = self._sweep(self.store.scene, self._visible_ends())
        path = ask_to_save(self, "Export the sweep", "sweep", {".csv": "CSV"})
        if path is not None:
            files.write_text(path, sweep_csv(shown))
            span = f"from {brief(shown.x[0], 6)} to {brief(shown.x[-1], 6)}"
            self.store.status_message.emit(f"Exported {path.name}, {span}.")

    def draw(self, scene: Scene) -> None:
        view = self.store.view
        self._variable.select(view.sweep)
        self._subject.select(view.sweep_of)
        self._family.select(view.curves)
        self._family.setEnabled(view.sweep_of != "grays")
        self._start.show_value(self.ends[0], as_typed=True)
        self._end.show_value(self.ends[1], as_typed=True)
        try:
            whole = self._sweep(scene, self.ends)
        except InputError as error:
            self._plot.show_figure(Notice(str(error)))
            return

        symbols = whole.symbols
        self._enlarged = view.enlarged if view.enlarged in symbols else _ALL
        self._shown.set_items({_ALL: "All plots"} | {symbol: name_of(symbol) for symbol in symbols})
        self._shown.select(self._enlarged)
        ranges = self.frozen_during_drag((symbols, view.curves), lambda: home_ranges(whole))
        if self._enlarged != _ALL:
            ranges = {self._enlarged: ranges[self._enlarged]}

        subject = scene.pinned if view.sweep_of == "reference" and scene.pinned else scene
        curves = Curves(
            sweep=whole,
            sweep_between=partial(self._sweep, scene),
            ranges=ranges,
            ends=self.ends,
            cursor_value=self.variable.value_in(scene),
            heading=self._heading(subject, whole, list(ranges)),
        )
        self._plot.show_figure(curves)
        self._plot.caption = self._caption(subject)

    def exhibits(self) -> list[tuple[str, Exhibit]]:
        """One curve at a time, starting with the enlarged one."""
        view, scene = self.store.view, self.store.scene
        symbols = moving_symbols(scene)
        in_order = sorted(symbols, key=lambda symbol: symbol != self._enlarged)
        return [
            ("", Curve((symbol,), view.sweep, self.ends, view.sweep_of, view.curves))
            for symbol in in_order
        ]

    def _family_shown(self) -> str:
        view = self.store.view
        return "one" if view.sweep_of == "grays" else view.curves

    def _heading(self, subject: Scene, whole: Sweep, symbols: list[str]) -> str:
        if self.store.view.sweep_of == "grays":
            heading = "Grays of the adopted white"
        else:
            heading = color_as_held(subject, brief)
        model = subject.model
        if self._family_shown() != "models" and self.variable.field not in model.conditions_used:
            return f"{heading}: {model.name} ignores this condition"
        held = "appearance" if whole.holds_appearance else subject.stimulus_kind
        heading += f", holding the {held}"
        on_the_right = {
            curve.label for symbol in symbols for curve in curves_by_side(whole, symbol)[1]
        }
        if on_the_right:
            heading += f"; right axes: {', '.join(sorted(on_the_right))}"
        return heading

    def _caption(self, subject: Scene) -> str:
        """The model and the conditions that stay fixed."""
        family = self._family_shown()
        name = subject.model.name
        kind = "surface colors" if subject.is_surface else ""
        if family == "models":
            name = "Each model on its own scales"
            subject = Scene(conditions=subject.conditions)  # CAM16 uses every condition.
        phrases = in_words(subject.model)
        phrases.pop(self.variable.field, None)
        if family == "surrounds":
            phrases.pop("surround", None)
        if "D" in phrases and subject.conditions.D is None:
            phrases["D"] = "D computed"  # Its value moves with the light level and the surround.
        parts = [name, ", ".join(phrases.values()), kind]
        return "; ".join(part for part in parts if part) + "."
