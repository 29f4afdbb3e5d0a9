"""The reference beside the current scene."""

import math

from cam16_explorer.analysis.match import matching_scene
from cam16_explorer.analysis.status import status_of
from cam16_explorer.appearance.matching import HOLDS, holds_of, usable_hold
from cam16_explorer.colorimetry.arrays import as_triple
from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.drawing import Drawing
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.swatches import Swatch, Swatches
from cam16_explorer.gui.plotting.tables import Grid
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import (
    STRETCH,
    Scroller,
    button,
    column,
    frame,
    label,
    named,
    row,
)
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.flow import Pair
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import in_words, scene_caption, to_json
from cam16_explorer.text.notations import hex_or_XYZ, plain_copy

from . import tables
from .two_sides import Side, TwoSides

_INVITATION = (
    "Click Pin as reference, at the top right, and then change the color or the conditions. This tab shows "
    "what happens to the appearance, which color would match, and how far apart two colors are."
)
_SAME_CONDITIONS = "The conditions are the same on both sides."


class SideBySide(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._swap = button(
            "Swap", "compare.swap", "Exchange the reference with the current color and conditions."
        )
        self._clear = button("Clear", "compare.clear", "Forget the reference.")
        for widget, command in ((self._swap, "swap"), (self._clear, "unpin")):
            self.click_requests(widget, command)
        self._invitation = frame(column(label(_INVITATION, "muted", wrap=True), margin=16), "card")

        self._sides = named(
            Plot(160),
            "compare.situations",
            "The two situations",
            "Each color in its own situation, and between them how the two look.",
        )
        self._same = named(
            Plot(),
            "compare.stimulus",
            "The reference there and here",
            "How the reference's color looks there and here.",
        )
        self._apart = named(
            Plot(grows=False),
            "compare.difference",
            "Color difference",
            "The distance from the reference's stimulus to the current one; about 1 is just visible.",
        )
        self._models = named(
            Plot(grows=False),
            "compare.models",
            "Each model",
            "The current stimulus in every model; Hellwig's, sCAM and ZCAM have scales of their own.",
        )

        self._hold = named(
            Combo({key: _hold_label(key) for key in HOLDS}),
            "match",
            "What the match holds",
            "Which aspects of the reference's look the match keeps.",
        )
        self.sets_view(self._hold, "match")
        self._advice = label(role="small", wrap=True)
        self._pair = named(
            Drawing(66),
            "match.swatches",
            "Reference and match",
            "The reference's stimulus, and the one that matches it here.",
        )
        self._result = named(
            label(wrap=True), "match.result", "Match", "The matching stimulus and its status."
        )
        self._copy = button("Copy", "match.copy", "Copy the matching color.")
        self.click(self._copy, lambda: self.copy(plain_copy(self._match(store.scene))))
        self._use = button("Make current", "match.use", "Make the match the current color.")
        self.click_edits(self._use, self._match)
        heading = row(label("Same appearance", "title"), STRETCH, self._hold)
        body = column(
            heading,
            self._advice,
            self._pair,
            row(self._result, self._copy, self._use, gap=6),
            gap=6,
        )
        body.setContentsMargins(12, 6, 12, 10)
        self._middle = Pair(self._same, frame(body, "card"), 640)
        self._bottom = Pair(self._apart, self._models, 690, (4, 6))

        self.buttons = self._swap, self._clear  # for the tab's toolbar
        layout = column(self._invitation, self._sides, self._middle, self._bottom)
        layout.addStretch(0)
        layout.setStretchFactor(self._sides, 1)
        self.setLayout(column(Scroller(layout)))

    def _match(self, scene: Scene) -> Scene:
        assert scene.pinned is not None
        return matching_scene(scene.pinned, scene, usable_hold(scene.model, self.store.view.match))

    def draw(self, scene: Scene) -> None:
        pinned = scene.pinned
        for widget in (self._swap, self._clear):
            widget.setEnabled(pinned is not None)
        self._invitation.setVisible(pinned is None)
        for part in (self._sides, self._middle, self._apart):
            part.setVisible(pinned is not None)
        each_model = tables.each_model(scene)
        _show(self._models, each_model)
        if pinned is not None:
            self._draw_sides(scene, pinned)
            _show(self._same, tables.same_color(scene, pinned))
            self._draw_match(scene, pinned)
            _show(self._apart, tables.color_difference(scene), least_height=each_model.height)

    def _draw_sides(self, scene: Scene, pinned: Scene) -> None:
        there, here = _what_differs(pinned, scene)
        sides = TwoSides(Side.of("Reference", pinned, there), Side.of("Current", scene, here))
        self._sides.show_figure(sides)
        both = f"Reference: {scene_caption(pinned)}. Current: {scene_caption(scene)}."
        self._sides.caption = both
        self._same.caption = both

    def _draw_match(self, scene: Scene, pinned: Scene) -> None:
        hold = usable_hold(scene.model, self.store.view.match)
        self._hold.set_items({key: _hold_label(key) for key in holds_of(scene.model)})
        self._hold.select(hold)
        self._advice.setText(HOLDS[hold].advice)

        XYZ = (math.nan, math.nan, math.nan)
        exists = False
        try:
            match = self._match(scene)
        except InputError as error:
            words = str(error)
        else:
            XYZ = as_triple(match.display_XYZ)
            exists = match.in_model
            words = _match_in_words(match)
        pair = [
            Swatch(as_triple(pinned.display_XYZ), "Reference, there"),
            Swatch(XYZ, "Its match, here"),
        ]
        self._pair.show_figure(Swatches(pair))
        self._result.setText(words)
        for widget in (self._copy, self._use):
            widget.setVisible(exists)


def _hold_label(key: str) -> str:
    symbols = " ".join(f"*{symbol}*" for symbol in HOLDS[key].route)
    return f"Hold {symbols or 'the white only'}"


def _what_differs(pinned: Scene, scene: Scene) -> tuple[str, str]:
    """A line for each side, on the conditions that the model finds different."""
    there, here = in_words(pinned.model), in_words(scene.model)
    there_values, here_values = to_json(pinned.conditions), to_json(scene.conditions)
    differing = [name for name in here if there_values[name] != here_values[name]]
    if differing:
        return (
            ", ".join(there[name] for name in differing),
            ", ".join(here[name] for name in differing),
        )
    if pinned.is_surface != scene.is_surface:
        return _SAME_CONDITIONS, ""
    if pinned.conditions != scene.conditions:
        return (
            f"{scene.model.name} ignores the conditions that differ.",
            "So one stimulus looks the same on both sides.",
        )
    return _SAME_CONDITIONS, "Move one at the left to see its effect."


def _match_in_words(match: Scene) -> str:
    status = status_of(match).text
    if not match.in_model:
        return f"No match. It is {status}."
    return f"{hex_or_XYZ(match)}, {status}"


def _show(plot: Plot, grid: Grid, least_height: int = 0) -> None:
    plot.set_height(max(grid.height, least_height))
    plot.show_figure(grid)
