"""The viewing conditions: a preset, a picture of the situation, the controls and their constants."""

import math
from dataclasses import replace
from functools import cache

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.presets import presets
from cam16_explorer.gui.plotting.drawing import Drawing
from cam16_explorer.gui.plotting.swatches import Situation
from cam16_explorer.gui.plotting.tables import Values
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import wrapped
from cam16_explorer.gui.widgets.basics import Scroller, column, frame, label, named, rule, set_text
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
    WhiteControls,
)

_GAP = 16  # pixels between two groups, where the window has room
_USER = "user:"  # starts the key of a user's preset, as it does no shipped one's


@cache
def _shipped_keys() -> dict[ViewingConditions, str]:
    return {ViewingConditions.preset(key): key for key in presets()}


class Conditions(Panel):
    def __init__(self, store: Store, autosave: Autosave) -> None:
        super().__init__(store)
        self._autosave = autosave
        self._preset = named(
            Combo({}, 120),
            "preset",
            "Preset",
            "Set all the conditions at once, to a standard situation or one of your own.",
        )
        self.edit(self._preset.chosen, self._with_preset, self._preset)
        self._source = label(role="small", wrap=True)
        self._picture = named(
            Drawing(76, 140),
            "situation",
            "Viewing situation",
            "The color on its background, within the wider surround.",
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
        self._constants = frame(
            column(rule(), _GAP // 2, label("DERIVED", "heading"), self._derived, gap=4)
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
            adaptation.widget,
            _GAP,
            self._constants,
            gap=4,
        )
        layout.addStretch(0)
        layout.setStretchFactor(self._picture, 1)
        layout.setContentsMargins(14, 10, 14, 6)
        self.setLayout(column(Scroller(layout, 260)))

    def _user_presets(self) -> dict[str, ViewingConditions]:
        by_name = self._autosave.presets.by_name
        return {_USER + name: conditions for name, conditions in by_name.items()}

    def _with_preset(self, scene: Scene, key: str) -> Scene:
        if key == CUSTOM:
            return scene
        if key.startswith(_USER):
            return replace(scene, conditions=self._user_presets()[key])
        return replace(scene, conditions=ViewingConditions.preset(key))

    def draw(self, scene: Scene) -> None:
        self._source.setVisible(not theme.current().terse)
        self._constants.setVisible(not theme.current().terse)
        self._draw_preset(scene.conditions)
        self._picture.show_figure(Situation.of(scene))
        for controls in self._controls:
            controls.draw(scene)
        constants = scene.model.derived_constants()
        values = [(symbol, fixed(value, 3)) for symbol, value in constants.items()]
        self._derived.set_height(18 * math.ceil(len(values) / 2))
        self._derived.show_figure(Values(values, columns=2))

    def _preset_key(self, conditions: ViewingConditions) -> str:
        for key, stated in self._user_presets().items():
            if stated == conditions:
                return key
        return _shipped_keys().get(conditions, CUSTOM)

    def _draw_preset(self, conditions: ViewingConditions) -> None:
        items = {key: preset.name for key, preset in presets().items()}
        items |= {key: key.removeprefix(_USER) for key in self._user_presets()}
        current = self._preset_key(conditions)
        if current == CUSTOM:
            items[CUSTOM] = "Custom"
            words = "Your own conditions. The File menu can keep them as a preset."
        elif current.startswith(_USER):
            words = "A preset of your own."
        else:
            words = presets()[current].description
        self._preset.set_items(items, marked=False)
        self._preset.select(current)
        set_text(self._source, words)

        def count_lines() -> int:
            return max(len(wrapped(words, theme.px(218), theme.px(12))), 2)

        # The height stays during a drag, or the slider would move from under the pointer.
        lines = self.frozen_during_drag("source", count_lines)
        self._source.setFixedHeight(lines * self._source.fontMetrics().lineSpacing() + 5)
