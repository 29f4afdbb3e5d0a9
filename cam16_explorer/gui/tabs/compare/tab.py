"""The Compare tab: the reference beside the current scene."""

import math
from dataclasses import replace

from cam16_explorer.analysis.comparison import change, differences, in_every_model
from cam16_explorer.analysis.match import matching_scene
from cam16_explorer.analysis.status import status_of
from cam16_explorer.appearance.matching import HOLDS
from cam16_explorer.appearance.models.cam16 import CORRELATES
from cam16_explorer.colorimetry.arrays import as_triple
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.plot import Drawing, Plot
from cam16_explorer.gui.plotting.swatches import Situation, Situations, Swatch, Swatches
from cam16_explorer.gui.plotting.tables import Grid
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style.terms import name_of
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
from cam16_explorer.gui.widgets.flow import Flow, Pair
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import caption, in_words
from cam16_explorer.text.notations import NOTATIONS, hex_or_XYZ
from cam16_explorer.text.numbers import fixed, signed

_HOLDS = {
    hold: "Hold " + ("the white only" if hold == "white" else " ".join(f"*{s}*" for s in hold))
    for hold in HOLDS
}
_INVITATION = (
    "Pin the current color and conditions as the reference, then change either. This tab shows "
    "what happens to the appearance, which color would match, and how far apart two colors are."
)


class CompareTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        pin = button(
            "Pin as reference",
            "compare.pin",
            "Keep this color and these conditions, to compare others with.",
        )
        self._swap = button(
            "Swap", "compare.swap", "Exchange the reference with the current color and conditions."
        )
        self._clear = button("Clear", "compare.clear", "Forget the reference.")
        for widget, command in ((pin, "pin"), (self._swap, "swap"), (self._clear, "unpin")):
            self.click_requests(widget, command)
        self._invitation = frame(column(label(_INVITATION, "muted", wrap=True), margin=16), "card")

        self._sides = named(
            Plot(160),
            "compare.situations",
            "The two situations",
            "Each color on its own background and surround.",
        )
        self._same = named(
            Plot(),
            "compare.stimulus",
            "Same stimulus",
            "How the reference's stimulus looks there and here.",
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
            "All four models",
            "The current stimulus in every model; Hellwig's *Q*, *C*, *M* and *s* have scales of their own.",
        )

        self._hold = named(
            Combo(_HOLDS),
            "match",
            "What the match holds",
            "Which aspects of the reference's look the match keeps.",
        )
        self.sets_view(self._hold, "match")
        self._advice = label(role="small", wrap=True)
        self._pair = named(
            Drawing(80),
            "match.swatches",
            "Reference and match",
            "The reference's stimulus, and the one that matches it here.",
        )
        self._result = named(
            label(wrap=True), "match.result", "Match", "The matching stimulus and its status."
        )
        self._copy = button("Copy", "match.copy", "Copy the matching color.")
        self.click(self._copy, lambda: self.copy(hex_or_XYZ(self._match(store.scene))))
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

        bar = Flow(pin, self._swap, self._clear)
        layout = column(bar, self._invitation, self._sides, self._middle, self._bottom, margin=8)
        layout.addStretch(0)
        layout.setStretchFactor(self._sides, 1)
        self.setLayout(column(Scroller(layout)))

    def _match(self, scene: Scene) -> Scene:
        assert scene.pinned is not None
        return matching_scene(scene.pinned, scene, self.store.view.match)

    def draw(self, scene: Scene) -> None:
        pinned = scene.pinned
        for widget in (self._swap, self._clear):
            widget.setEnabled(pinned is not None)
        self._invitation.setVisible(pinned is None)
        for part in (self._sides, self._middle, self._apart):
            part.setVisible(pinned is not None)
        self._draw_models(scene)
        if pinned is not None:
            self._draw_sides(scene, pinned)
            self._draw_same_stimulus(scene, pinned)
            self._draw_match(scene, pinned)
            self._draw_difference(scene)

    def _draw_sides(self, scene: Scene, pinned: Scene) -> None:
        there, here = in_words(pinned.model), in_words(scene.model)
        differing = [
            name
            for name in here
            if getattr(scene.conditions, name) != getattr(pinned.conditions, name)
        ]
        texts = [", ".join(words[name] for name in differing) for words in (there, here)]
        if not differing:
            texts = [
                "The conditions are the same on both sides.",
                "Move one at the left to see its effect.",
            ]
        sides = (
            ("Reference", Situation.of(pinned), texts[0]),
            ("Current", Situation.of(scene), texts[1]),
        )
        self._sides.show_figure(Situations(sides))
        both = f"Reference: {caption(pinned.model)}. Current: {caption(scene.model)}."
        self._sides.caption = self._same.caption = both

    def _draw_same_stimulus(self, scene: Scene, pinned: Scene) -> None:
        before, after = pinned.look, replace(scene, color=pinned.color).look
        rows = [
            (name_of(s), fixed(before[s]), fixed(after[s]), signed(change(s, before[s], after[s])))
            for s in CORRELATES
        ]
        _show(
            self._same,
            Grid("Same stimulus", [("", "Reference", "Here", "Change"), *rows], first_width=116),
        )

    def _draw_match(self, scene: Scene, pinned: Scene) -> None:
        hold = self.store.view.match
        self._hold.select(hold)
        self._advice.setText(HOLDS[hold])
        try:
            match = self._match(scene)
        except InputError as error:
            XYZ, words, exists = (math.nan,) * 3, str(error), False
        else:
            XYZ, status, exists = as_triple(match.XYZ), status_of(match).text, match.in_model
            shown = (
                NOTATIONS["hex"].shown(match)
                if SRGB.contains(XYZ)
                else "XYZ " + NOTATIONS["XYZ"].shown(match)
            )
            words = f"{shown}, {status}" if exists else f"No match. It is {status}."
        self._pair.show_figure(
            Swatches(
                [Swatch(as_triple(pinned.XYZ), "Reference, there"), Swatch(XYZ, "Its match, here")]
            )
        )
        self._result.setText(words)
        for widget in (self._copy, self._use):
            widget.setVisible(exists)

    def _draw_difference(self, scene: Scene) -> None:
        rows = [
            (
                name,
                fixed(found.total),
                *(signed(part) if math.isfinite(part) else "" for part in found[1:]),
            )
            for name, found in differences(scene).items()
        ]
        header = ("", "Δ*E*", "Δ*J′*", "Δ*M′*", "Δ*H′*")
        _show(
            self._apart,
            Grid("Reference to current, both seen here", [header, *rows], first_width=76),
        )

    def _draw_models(self, scene: Scene) -> None:
        looks = in_every_model(scene)
        rows = [
            (name, *(fixed(look.get(s, math.nan), 1) for s in CORRELATES))
            for name, look in looks.items()
        ]
        header = ("", *(f"*{symbol}*" for symbol in CORRELATES))
        strong = list(looks).index(scene.model.name) + 1
        _show(
            self._models,
            Grid(
                "The current stimulus in each model", [header, *rows], strong=strong, first_width=84
            ),
        )


def _show(plot: Plot, grid: Grid) -> None:
    plot.set_height(grid.height)
    plot.show_figure(grid)
