"""The viewing conditions."""

import math
from dataclasses import replace
from functools import cache

from cam16_explorer.appearance.conditions import RANGES, SURROUNDS, ViewingConditions
from cam16_explorer.appearance.presets import presets
from cam16_explorer.colorimetry.whites import named_whites
from cam16_explorer.gui.plotting.plot import Drawing
from cam16_explorer.gui.plotting.swatches import Situation
from cam16_explorer.gui.plotting.tables import Values
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import wrapped
from cam16_explorer.gui.widgets.basics import (
    STRETCH,
    Item,
    Scroller,
    column,
    frame,
    label,
    named,
    row,
    rule,
    set_text,
)
from cam16_explorer.gui.widgets.buttons import Check
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.fields import Field, NumberField
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.gui.widgets.slider import Slider
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import read_white
from cam16_explorer.text.numbers import brief, fixed

_L_A_DECADES = (-2, 5)
_Y_B_RANGE = (0.1, 100)
_AIR = 16
_OTHER, _CUSTOM = "other", "custom"


@cache
def _shipped() -> dict[ViewingConditions, str]:
    return {ViewingConditions.preset(key): key for key in presets()}


def _share(value: float, ends: tuple[float, float]) -> float:
    return (value - ends[0]) / (ends[1] - ends[0])


def _value(share: float, ends: tuple[float, float]) -> float:
    return ends[0] + share * (ends[1] - ends[0])


class Conditions(Panel):
    def __init__(self, store: Store, autosave: Autosave) -> None:
        super().__init__(store)
        self._autosave = autosave
        self._wants_other_white = False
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
        self._derived = named(
            Drawing(54),
            "derived",
            "Derived constants",
            "Numbers that the model works out from the conditions alone.",
        )
        self._constants = frame(
            column(rule(), _AIR // 2, label("DERIVED", "heading"), self._derived, gap=4)
        )
        heading = label("VIEWING CONDITIONS", "heading")
        layout = column(
            *(heading, self._preset, self._source, self._picture, _AIR),
            *self._surround_controls(),
            *self._luminance_controls(),
            *self._background_controls(),
            *self._white_controls(),
            *(_AIR, self._constants),
            gap=4,
        )
        layout.addStretch(0)
        layout.setStretchFactor(self._picture, 1)
        layout.setContentsMargins(14, 10, 14, 6)
        self.setLayout(column(Scroller(layout, 260)))

    def _surround_controls(self) -> list[Item]:
        tip = "How light the wider room is, beyond the picture: a dark one lowers contrast."
        self._surround = named(Combo({}, 112), "surround", "Surround", tip)
        self.edit(
            self._surround.chosen,
            lambda s, key: s if key == _CUSTOM else s.with_conditions(surround=key),
            self._surround,
        )
        marks = {name: _share(c, RANGES["surround"]) for name, c in SURROUNDS.items()}
        self._c_slider = named(Slider(165, marks), "surround.slider", "Surround", tip)
        self.slide(
            self._c_slider,
            lambda s, share: s.with_conditions(
                surround=round(_value(share, RANGES["surround"]), 3)
            ),
        )
        self._c = named(
            NumberField(54, step=0.005, digits=3),
            "c",
            "Surround factor c",
            "The surround as a number, from 0.525 (dark) to 0.69 (average).",
        )
        self.edit(self._c.changed, lambda s, c: s.with_conditions(surround=c), self._c)
        self._room = named(
            NumberField(104, "cd/m²"),
            "surround.luminance",
            "Surround's luminance",
            "Type the luminance of something white in the room, and the surround follows.",
        )
        self.edit(
            self._room.changed,
            lambda s, L: s.with_conditions(surround=s.conditions.surround_for(L)),
            self._room,
        )
        self._room_row = frame(
            row(label("white in the surround", "small"), STRETCH, self._room, gap=0)
        )
        return [
            row(label("Surround"), STRETCH, self._c, self._surround, gap=4),
            self._c_slider,
            self._room_row,
            _AIR,
        ]

    def _luminance_controls(self) -> list[Item]:
        tip = "How much light the eye is adapted to; usually a fifth of the white's luminance."
        self._L_A = named(NumberField(88, "cd/m²"), "L_A", "Adapting luminance", tip)
        self.edit(self._L_A.changed, lambda s, L_A: s.with_conditions(L_A=L_A), self._L_A)
        marks = {
            text: _share(power, _L_A_DECADES)
            for text, power in (("0.1", -1), ("10", 1), ("1k", 3), ("100k", 5))
        }
        self._L_A_slider = named(Slider(700, marks), "L_A.slider", "Adapting luminance", tip)
        self.slide(
            self._L_A_slider,
            lambda s, share: s.with_conditions(
                L_A=float(f"{10 ** _value(share, _L_A_DECADES):.3g}")
            ),
        )
        self._white_level = named(
            NumberField(104, "cd/m²"),
            "L_A.white",
            "White's luminance",
            "The luminance of the display's or the paper's white; typing it sets *L_A*.",
        )
        self.edit(
            self._white_level.changed,
            lambda s, L: s.with_conditions(L_A=s.conditions.L_A_for(L)),
            self._white_level,
        )
        self._lux = named(
            NumberField(84, "lx"),
            "L_A.lux",
            "Illuminance",
            "The light that falls on the scene, as a lux meter reads it; typing it sets *L_A*.",
        )
        self.edit(
            self._lux.changed,
            lambda s, E: s.with_conditions(L_A=s.conditions.L_A_for(E / math.pi)),
            self._lux,
        )
        return [
            row(label("Adapting luminance *L_A*"), STRETCH, self._L_A, gap=0),
            self._L_A_slider,
            row(label("white", "small"), STRETCH, self._lux, self._white_level, gap=4),
            _AIR,
        ]

    def _background_controls(self) -> list[Item]:
        tip = "How light the area right around the color is: 20 is a mid gray, and 100 is white."
        self._Y_b = named(NumberField(88, step=1), "Y_b", "Background", tip)
        self.edit(self._Y_b.changed, self._with_background, self._Y_b)
        self._Y_b_slider = named(Slider(999), "Y_b.slider", "Background", tip)
        self.slide(
            self._Y_b_slider,
            lambda s, share: self._with_background(s, round(_value(share, _Y_B_RANGE), 1)),
        )
        self._link = named(
            Check("Keep the white's luminance"),
            "Y_b.link",
            "Keep the white's luminance",
            "Let *L_A* follow the background, as it does when the light itself stays the same.",
        )
        self.sets_view(self._link, "keep_white")
        return [
            row(label("Background *Y_b*"), STRETCH, self._Y_b),
            self._Y_b_slider,
            self._link,
            _AIR,
        ]

    def _white_controls(self) -> list[Item]:
        self._white = named(
            Combo({}, 120),
            "white",
            "Adopted white",
            "The color of the light, which the eye takes as white.",
        )
        self.on(self._white.chosen, self._choose_white, self._white)
        self._other = named(
            Field(224),
            "white.other",
            "Another white",
            "Type a temperature such as 5000K, x and y, or X, Y and Z.",
        )
        self._other.setPlaceholderText("5000K,  x y,  or X Y Z")
        self.edit(
            self._other.entered,
            lambda s, text: s.with_conditions(white=read_white(text)),
            self._other,
        )
        self._D = named(
            NumberField(60, step=0.05, digits=3),
            "D",
            "Degree of adaptation",
            "How fully the eye adapts to the white, from 0 (not at all) to 1 (completely).",
        )
        self.edit(self._D.changed, lambda s, D: s.with_conditions(D=D), self._D)
        self._auto = named(
            Check("Auto"),
            "D.auto",
            "Compute the degree of adaptation",
            "Compute *D* from the light level and the surround.",
        )
        self.edit(
            self._auto.toggled,
            lambda s, on: s.with_conditions(D=None if on else s.model.D),
            self._auto,
        )
        return [
            row(label("Adopted white"), STRETCH, self._white, gap=0),
            self._other,
            row(label("Adaptation *D*"), STRETCH, self._auto, self._D, gap=4),
        ]

    def _with_preset(self, scene: Scene, key: str) -> Scene:
        if key == _CUSTOM:
            return scene
        return replace(scene, conditions=self._own().get(key) or ViewingConditions.preset(key))

    def _own(self) -> dict[str, ViewingConditions]:
        """The user's presets, under keys that no shipped one can have."""
        return {f"user:{name}": stated for name, stated in self._autosave.presets.by_name.items()}

    def _with_background(self, scene: Scene, Y_b: float) -> Scene:
        moved = scene.with_conditions(Y_b=Y_b)
        if self.store.view.keep_white:
            return moved.with_conditions(
                L_A=moved.conditions.L_A_for(scene.conditions.white_luminance)
            )
        return moved

    def _choose_white(self, key: str) -> None:
        self._wants_other_white = key == _OTHER
        if key == _OTHER:
            self.invalidate()
            self._other.setFocus()
        elif key != _CUSTOM:
            observer = self.store.scene.conditions.adopted.observer
            self.store.apply(self.store.scene.with_conditions(white=f"{key}/{observer}"))

    def draw(self, scene: Scene) -> None:
        conditions, model = scene.conditions, scene.model
        for detail in (self._source, self._room_row, self._constants):
            detail.setVisible(not theme.current().terse)
        self._draw_preset(conditions)
        self._picture.show_figure(Situation.of(scene))

        surrounds = {name: name.capitalize() for name in reversed(SURROUNDS)}
        named_surround = conditions.surround in surrounds
        self._surround.set_items(surrounds if named_surround else surrounds | {_CUSTOM: "Between"})
        self._surround.select(conditions.surround if named_surround else _CUSTOM)
        self._c.show_value(conditions.c)
        self._c_slider.show_share(_share(conditions.c, RANGES["surround"]))
        self._room.show_value(math.nan, unknown="")
        threshold = brief(0.2 * conditions.white_luminance, 2)
        hints: dict[object, str] = {
            "dark": "0",
            "dim": f"< {threshold}",
            "average": f"≥ {threshold}",
        }
        self._room.setPlaceholderText(
            hints.get(conditions.surround, "") if len(threshold) < 5 else ""
        )

        self._L_A.show_value(conditions.L_A, as_typed=True)
        self._L_A_slider.show_share(_share(math.log10(conditions.L_A), _L_A_DECADES))
        self._white_level.show_value(conditions.white_luminance)
        self._lux.show_value(conditions.white_luminance * math.pi)
        self._Y_b.show_value(conditions.Y_b, as_typed=True)
        self._Y_b_slider.show_share(_share(conditions.Y_b, _Y_B_RANGE))
        self._link.setChecked(self.store.view.keep_white)

        self._draw_white(conditions)
        self._D.show_value(model.D, as_typed=True)
        self._auto.setChecked(conditions.D is None)
        derived = [
            (name, fixed(getattr(model, name), 3))
            for name in ("F_L", "n", "z", "N_bb", "A_w", "N_c")
        ]
        self._derived.show_figure(Values(derived, 2))

    def _draw_preset(self, conditions: ViewingConditions) -> None:
        own = self._own()
        key = next((key for key, stated in own.items() if stated == conditions), None)
        key = key or _shipped().get(conditions, _CUSTOM)
        items = {each: preset.name for each, preset in presets().items()}
        items |= {each: each.removeprefix("user:") for each in own}
        self._preset.set_items(
            items | {_CUSTOM: "Custom"} if key == _CUSTOM else items, marked=False
        )
        self._preset.select(key)
        others = "Your own conditions. The File menu can keep them as a preset."
        words = (
            presets()[key].description
            if key in presets()
            else others
            if key == _CUSTOM
            else "A preset of your own."
        )
        set_text(self._source, words)
        # The height stays during a drag, or the slider would move from under the pointer.
        lines = self.frozen_during_drag(
            "source", lambda: len(wrapped(words, theme.px(218), theme.px(12)))
        )
        self._source.setFixedHeight(max(lines, 2) * self._source.fontMetrics().lineSpacing() + 5)

    def _draw_white(self, conditions: ViewingConditions) -> None:
        white = conditions.adopted
        suffix = ", 10°" * (white.observer == 10)
        items = {name: name + suffix for name in named_whites()}
        if white.illuminant is None:
            items[_CUSTOM] = white.label if white.kelvin else "Custom"
        self._white.set_items(items | {_OTHER: "Other…"})
        self._white.select(white.illuminant or _CUSTOM)
        self._other.setVisible(
            self._wants_other_white
            or self.frozen_during_drag("other", lambda: white.illuminant is None)
        )
        self._other.show_text("" if white.illuminant else white.label)
