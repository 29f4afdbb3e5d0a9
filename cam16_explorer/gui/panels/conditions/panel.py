"""The viewing conditions: a preset, a picture of the situation, the controls and their constants."""

import math

from cam16_explorer.gui.plotting.drawing import Drawing
from cam16_explorer.gui.plotting.tables import Values
from cam16_explorer.gui.plotting.viewing_field import ViewingField
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.lettering import wrapped
from cam16_explorer.gui.widgets.basics import Scroller, column, frame, label, named, rule, set_text
from cam16_explorer.gui.widgets.buttons import Fold
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import fixed

from .controls import (
    CUSTOM,
    AdaptationControls,
    BackgroundControls,
    LightControls,
    SurroundControls,
)
from .white import WhiteControls

_GAP = 16  # pixels between two groups, where the window has room
_ABOUT = {False: "For lights. ", True: "For surfaces. ", None: ""}


class Conditions(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._preset = named(
            Combo({}, 120),
            "preset",
            "Preset",
            "Set all the conditions at once, to a standard situation or one of your own.",
        )
        self.on(self._preset.chosen, self._choose_preset, self._preset)
        self._source = label(role="small", wrap=True)
        self._picture = named(
            Drawing(76, 140),
            "situation",
            "Viewing situation",
            "The color on its background, within the wider surround, as an adapted eye sees them.",
        )
        surround = SurroundControls(self)
        light = LightControls(self)
        background = BackgroundControls(self)
        white = WhiteControls(self)
        adaptation = AdaptationControls(self)
        self._controls = surround, light, background, white, adaptation
        self._derived = named(
            Drawing(54),
            "derived",
            "Derived constants",
            "Numbers that the model works out from the conditions alone.",
        )
        self._other_ways = named(
            Fold("Other ways to set these"),
            "other_ways",
            "Other ways to set the conditions",
            "Show the fields for lux, the white's luminance and the surround as a number.",
        )
        self.sets_view(self._other_ways, "other_ways")
        self._constants = named(
            Fold("Derived constants"),
            "derived.fold",
            "Show the derived constants",
            "Show the numbers that the model works out from the conditions alone.",
        )
        self.sets_view(self._constants, "constants")
        self._folds = frame(
            column(rule(), 4, self._other_ways, self._constants, self._derived, gap=0)
        )

        layout = column(
            label("VIEWING CONDITIONS", "heading"),
            self._preset,
            self._source,
            self._picture,
            _GAP,
            surround.widget,
            _GAP,
            light.widget,
            _GAP,
            background.widget,
            _GAP,
            white.widget,
            _GAP // 2,
            adaptation.widget,
            _GAP,
            self._folds,
            gap=4,
        )
        layout.addStretch(0)
        layout.setStretchFactor(self._picture, 1)
        layout.setContentsMargins(14, 10, 14, 6)
        scroller = Scroller(layout, 260)
        self._constants.clicked.connect(lambda: scroller.reveal(self._folds))
        self.setLayout(column(scroller))

    def _choose_preset(self, key: str) -> None:
        if key != CUSTOM:
            self.store.go_to(self.store.presets.with_shipped()[key])

    def draw(self, scene: Scene) -> None:
        view = self.store.view
        self._draw_preset(scene)
        self._picture.show_figure(ViewingField.of(scene))
        for controls in self._controls:
            controls.draw(scene)
        self._other_ways.setChecked(view.other_ways)
        self._constants.setChecked(view.constants)
        self._derived.setVisible(view.constants)
        if view.constants:
            constants = scene.model.derived_constants()
            values = [(symbol, fixed(value, 3)) for symbol, value in constants.items()]
            self._derived.set_height(18 * math.ceil(len(values) / 2))
            self._derived.show_figure(Values(values, columns=2))

    def _draw_preset(self, scene: Scene) -> None:
        situations = self.store.presets.with_shipped()
        items = {key: situation.name for key, situation in situations.items()}
        current = self.store.presets.key_of(scene) or CUSTOM
        if current == CUSTOM:
            items[CUSTOM] = "Custom"
            words = "Your own conditions. The File menu can keep them as a preset."
        else:
            about = _ABOUT[situations[current].is_about_surfaces]
            words = about + situations[current].description
        self._preset.set_items(items, marked=False)
        self._preset.select(current)
        set_text(self._source, words)

        def count_lines() -> int:
            return max(len(wrapped(words, theme.px(218), theme.px(12))), 2)

        # The height stays during a drag, or the slider would move from under the pointer.
        lines = self.frozen_during_drag("source", count_lines)
        self._source.setFixedHeight(lines * self._source.fontMetrics().lineSpacing() + 5)
