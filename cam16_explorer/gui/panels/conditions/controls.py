"""The controls of the surround, the light level, the background and the adaptation."""

import math
import re
from dataclasses import replace

from PySide6.QtCore import Signal

from cam16_explorer.analysis.bounds import Span
from cam16_explorer.appearance.conditions import RANGES, SURROUNDS
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.errors import InputError
from cam16_explorer.gui.widgets.basics import STRETCH, frame, label, named, row
from cam16_explorer.gui.widgets.buttons import Check
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.dimmable import Dimmable
from cam16_explorer.gui.widgets.fields import NumberField
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.gui.widgets.slider import Slider
from cam16_explorer.scene import Scene
from cam16_explorer.text.change import CONDITION_WORDS
from cam16_explorer.text.colors import read_color
from cam16_explorer.text.css import is_color_name
from cam16_explorer.text.numbers import brief, quoted

CUSTOM = "custom"  # the key of a dropdown's item that only names what was set another way


_SURROUND_SPAN = Span(*RANGES["surround"])
_L_A_DECADES = Span(-2, 5)
_Y_B_SPAN = Span(0.1, 100)


def why_dimmed(model: Model, field: str) -> str:
    if field in model.conditions_used:
        return ""
    if field == "D":
        return f"{model.name} ignores this, and adapts fully."
    return f"{model.name} ignores {CONDITION_WORDS[field]}."


class SurroundControls:
    def __init__(self, panel: Panel) -> None:
        self._store = panel.store
        tip = "How light the wider room is, beyond the picture: a dark one lowers contrast."
        self._name = named(Combo({}, 112), "surround", "Surround", tip)
        panel.edit(self._name.chosen, self._with_name, self._name)

        marks = {name: _SURROUND_SPAN.share_of(c) for name, c in SURROUNDS.items()}
        self._slider = named(Slider(165, marks), "surround.slider", "Surround", tip)
        panel.slide(self._slider, self._with_share)

        self._c = named(
            NumberField(54, step=0.005, digits=3),
            "c",
            "Surround factor c",
            "The surround as a number, from 0.525 (dark) to 0.69 (average).",
        )
        panel.edit(self._c.changed, lambda scene, c: scene.with_conditions(surround=c), self._c)

        self._luminance = named(
            NumberField(104, "cd/m²"),
            "surround.luminance",
            "Surround's luminance",
            "Type the luminance of something white in the room, and the surround follows.",
        )
        panel.edit(self._luminance.changed, self._with_luminance, self._luminance)

        details = row(label("white in the surround", "small"), STRETCH, self._luminance, gap=0)
        heading = row(label("Surround"), STRETCH, self._c, self._name, gap=4)
        self.widget = Dimmable("surround", heading, self._slider, details=frame(details))

    def _with_name(self, scene: Scene, name: str) -> Scene:
        return scene if name == CUSTOM else scene.with_conditions(surround=name)

    def _with_share(self, scene: Scene, share: float) -> Scene:
        return scene.with_conditions(surround=round(_SURROUND_SPAN.value_at(share), 3))

    def _with_luminance(self, scene: Scene, luminance: float) -> Scene:
        return scene.with_conditions(surround=scene.conditions.surround_for(luminance))

    def draw(self, scene: Scene) -> None:
        conditions = scene.conditions
        items = {name: name.capitalize() for name in reversed(SURROUNDS)}
        key = conditions.surround if isinstance(conditions.surround, str) else CUSTOM
        if key == CUSTOM:
            items[CUSTOM] = "Between"
        self._name.set_items(items)
        self._name.select(key)
        self._c.show_value(conditions.c)
        self._slider.show_share(_SURROUND_SPAN.share_of(conditions.c))

        # The scene holds no such luminance, so the field only hints at those that give this surround.
        self._luminance.show_value(math.nan, unknown="")
        threshold = brief(0.2 * conditions.white_luminance, 2)
        hints = {"dark": "0", "dim": f"< {threshold}", "average": f"≥ {threshold}"}
        has_room = len(threshold) < 5
        self._luminance.setPlaceholderText(hints.get(key, "") if has_room else "")

        self._c.setVisible(self._store.view.other_ways)
        self.widget.show_state(why_dimmed(scene.model, "surround"), self._store.view.other_ways)


class LightControls:
    def __init__(self, panel: Panel) -> None:
        self._store = panel.store
        tip = "How much light the eye is adapted to; usually a fifth of the white's luminance."
        self._L_A = named(NumberField(88, "cd/m²"), "L_A", "Adapting luminance", tip)
        panel.edit(self._L_A.changed, lambda scene, L_A: scene.with_conditions(L_A=L_A), self._L_A)

        powers = {"0.1": -1, "10": 1, "1k": 3, "100k": 5}
        marks = {text: _L_A_DECADES.share_of(power) for text, power in powers.items()}
        self._slider = named(Slider(700, marks), "L_A.slider", "Adapting luminance", tip)
        panel.slide(self._slider, self._with_share)

        self._white = named(
            NumberField(104, "cd/m²"),
            "L_A.white",
            "White's luminance",
            "The luminance of the display's or the paper's white; typing it sets *L_A*.",
        )
        panel.edit(self._white.changed, self._with_white_luminance, self._white)

        self._lux = named(
            NumberField(84, "lx"),
            "L_A.lux",
            "Illuminance on the white",
            "The light that falls on white paper, as a lux meter reads it; typing it sets *L_A*.\n"
            "For a display, it is the light in which paper would match the display's white, "
            "and not the light in the room.",
        )
        panel.edit(self._lux.changed, self._with_illuminance, self._lux)

        heading = row(label("Adapting luminance *L_A*"), STRETCH, self._L_A, gap=0)
        details = row(label("white", "small"), STRETCH, self._lux, self._white, gap=4)
        self.widget = Dimmable("L_A", heading, self._slider, details=frame(details))

    def _with_share(self, scene: Scene, share: float) -> Scene:
        L_A = 10 ** _L_A_DECADES.value_at(share)
        return scene.with_conditions(L_A=float(f"{L_A:.3g}"))

    def _with_white_luminance(self, scene: Scene, luminance: float) -> Scene:
        return scene.with_conditions(L_A=scene.conditions.L_A_for(luminance))

    def _with_illuminance(self, scene: Scene, lux: float) -> Scene:
        return scene.with_conditions(L_A=scene.conditions.L_A_for_lux(lux))

    def draw(self, scene: Scene) -> None:
        conditions = scene.conditions
        self._L_A.show_value(conditions.L_A, as_typed=True)
        self._slider.show_share(_L_A_DECADES.share_of(math.log10(conditions.L_A)))
        self._white.show_value(conditions.white_luminance)
        self._lux.show_value(conditions.white_luminance * math.pi)
        self.widget.show_state(why_dimmed(scene.model, "L_A"), self._store.view.other_ways)


class _BackgroundField(NumberField):
    """It takes a color too. Six digits are a hex code, since no background is so light."""

    color_entered = Signal(str)

    def _read(self, text: str) -> None:
        text = text.strip()
        is_number = super().wants_paste(text) and not re.fullmatch(r"[\deE]{6}", text)
        if is_number or not text:
            super()._read(text)
        else:
            self.color_entered.emit(text)

    def wants_paste(self, text: str) -> bool:
        return "\n" not in text.strip()


class BackgroundControls:
    def __init__(self, panel: Panel) -> None:
        self._store = panel.store
        tip = "How light the area right around the color is: 20 is a mid gray, and 100 is white."
        self._typed_color: tuple[float, str] | None = None  # the Y_b that it gave, and a remark
        field_tip = f"{tip} You can also type the background's color."
        self._Y_b = named(_BackgroundField(88, step=1), "Y_b", "Background", field_tip)
        panel.edit(self._Y_b.changed, self._with_background, self._Y_b)
        panel.edit(self._Y_b.color_entered, self._with_color, self._Y_b)
        self._remark = label(role="small", wrap=True)
        self._remark.setObjectName("Y_b.remark")

        self._slider = named(Slider(999), "Y_b.slider", "Background", tip)
        panel.slide(self._slider, self._with_share)

        self._link = named(
            Check("Keep the white's luminance"),
            "Y_b.link",
            "Keep the white's luminance",
            "Let *L_A* follow the background, as it does when the light itself stays the same.",
        )
        panel.sets_view(self._link, "keep_white")

        heading = row(label("Background *Y_b*"), STRETCH, self._Y_b)
        self.widget = Dimmable("Y_b", heading, self._slider, self._remark, details=self._link)

    def _with_color(self, scene: Scene, text: str) -> Scene:
        if text.isalpha() and not (is_color_name(text) or re.fullmatch("[a-fA-F]{3,8}", text)):
            raise InputError(f"{quoted(text)} is not a number, and not a color.")
        color = replace(scene, color=read_color(text, scene.model).color, selection=None)
        if not color.has_stimulus:
            raise InputError("This color is outside the model, so it has no Y.")
        name = screen_hex(color.display_XYZ) if SRGB.contains(color.display_XYZ) else "that color"
        Y = float(color.XYZ[1])
        if abs(Y) < _Y_B_SPAN.low:
            remark = f"No screen is as black as {name}, so the model uses Y = {_Y_B_SPAN.low}."
            Y = _Y_B_SPAN.low
        else:
            remark = f"The model uses only the Y of {name}, and not its hue."
        changed = self._with_background(scene, Y)
        self._typed_color = (Y, remark)
        return changed

    def _with_share(self, scene: Scene, share: float) -> Scene:
        return self._with_background(scene, round(_Y_B_SPAN.value_at(share), 1))

    def _with_background(self, scene: Scene, Y_b: float) -> Scene:
        if self._store.view.keep_white:
            return scene.on_background(Y_b)
        return scene.with_conditions(Y_b=Y_b)

    def draw(self, scene: Scene) -> None:
        self._Y_b.show_value(scene.conditions.Y_b, as_typed=True)
        self._slider.show_share(_Y_B_SPAN.share_of(scene.conditions.Y_b))
        self._link.setChecked(self._store.view.keep_white)
        Y_b, remark = self._typed_color or (None, "")
        if not self._store.in_gesture:  # The slider must not move from under the pointer.
            self._remark.setText(remark)
            self._remark.setVisible(Y_b == scene.conditions.Y_b)
        # While the link acts, it is not hidden.
        shows_link = self._store.view.keep_white or self._store.view.other_ways
        self.widget.show_state(why_dimmed(scene.model, "Y_b"), shows_link)


class AdaptationControls:
    def __init__(self, panel: Panel) -> None:
        self._D = named(
            NumberField(60, step=0.05, digits=3),
            "D",
            "Degree of adaptation",
            "How fully the eye adapts to the white, from 0 (not at all) to 1 (completely).",
        )
        panel.edit(self._D.changed, lambda scene, D: scene.with_conditions(D=D), self._D)

        self._auto = named(
            Check("Auto"),
            "D.auto",
            "Compute the degree of adaptation",
            "Compute *D* from the light level and the surround.",
        )
        panel.edit(self._auto.toggled, self._with_auto, self._auto)

        heading = row(label("Adaptation *D*"), STRETCH, self._auto, self._D, gap=4)
        self.widget = Dimmable("D", heading)

    def _with_auto(self, scene: Scene, is_computed: bool) -> Scene:
        return scene.with_conditions(D=None if is_computed else scene.model.D)

    def draw(self, scene: Scene) -> None:
        typed = scene.conditions.D
        self._D.show_value(scene.model.D if typed is None else typed, as_typed=True)
        self._auto.setChecked(typed is None)
        self.widget.show_state(why_dimmed(scene.model, "D"))
