"""The color field, recent colors, the model and the gamut."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.rgb import GAMUTS
from cam16_explorer.errors import InputError
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, button, label, named, row
from cam16_explorer.gui.widgets.buttons import SwatchButton
from cam16_explorer.gui.widgets.color_field import ColorField
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Color, Scene
from cam16_explorer.text.colors import read_color
from cam16_explorer.text.notations import color_as_held
from cam16_explorer.text.numbers import brief, exact

_RECENT = 8


class TopBar(Panel):
    def __init__(self, store: Store, autosave: Autosave) -> None:
        super().__init__(store)
        self._autosave = autosave
        self._read: tuple[Color, str, str] | None = None  # with its text, and how it was read
        self._listed: list[str] = []

        tip = "Type or paste a color: hex, CSS, XYZ, xyY, Lab, LCh, JCh, QMH, UCS or HCT."
        self.field = named(ColorField(), "color", "Color", tip)
        self.on(self.field.entered, self._enter, self.field)
        self.field.pasted.connect(lambda: store.requested.emit("paste"))
        self._pick = button(
            "Pick from screen", "pick", "Take the color of any pixel on the screen."
        )
        self.click_requests(self._pick, "pick")
        self._recent = [named(SwatchButton(24), f"recent.{i}", "", "") for i in range(_RECENT)]
        for i, swatch in enumerate(self._recent):
            self.click(swatch, partial(self._recall, i))
            swatch.hide()

        models = {key: model.name for key, model in MODELS.items()}
        self._model = named(
            Combo(models), "model", "Model", "The color appearance model that does the calculation."
        )
        self.edit(self._model.chosen, lambda scene, key: replace(scene, model_id=key), self._model)
        gamuts = {key: gamut.name for key, gamut in GAMUTS.items()}
        self._gamut = named(
            Combo(gamuts), "gamut", "Gamut", "The range of display colors that the plots paint."
        )
        self.edit(self._gamut.chosen, lambda s, key: replace(s, gamut=GAMUTS[key]), self._gamut)
        pin = button(
            "Pin as reference",
            "pin",
            "Keep this color and these conditions, to compare others with.",
        )
        self.click_requests(pin, "pin")

        self._labels = label("Model", "muted"), label("Gamut", "muted")
        layout = row(
            *(self.field, self._pick, row(*self._recent, gap=0), STRETCH),
            *(self._labels[0], self._model, self._labels[1], self._gamut, pin),
        )
        layout.setStretch(0, 3)
        layout.setContentsMargins(14, 4, 14, 8)
        self.setLayout(layout)

    def paste(self, text: str) -> None:
        self.field.setText(text[:2000])
        self.field.entered.emit(text)

    def _recall(self, index: int) -> None:
        self._enter(self._listed[index])

    def _enter(self, text: str) -> None:
        reading = read_color(text, self.store.scene.model)
        scene = replace(self.store.scene, color=reading.color)
        self._read = reading.color, " ".join(text.split()), reading.note
        if scene.in_model:
            self._autosave.remember_color(color_as_held(scene.holding(False), exact))
        self.store.apply(scene)
        self.store.status_message.emit(f"{self._read[1]}: {reading.note}.")

    def resizeEvent(self, event: object) -> None:
        self.invalidate()

    def draw(self, scene: Scene) -> None:
        text, note = (
            color_as_held(scene, lambda value: brief(value, 5)),
            "hex, CSS, XYZ, Lab, JCh …",
        )
        if self._read and self._read[0] == scene.color:
            _, text, note = self._read
        self.field.show_color(text, scene.XYZ, note)
        self._model.select(scene.model_id)
        self._gamut.select(scene.gamut.id)
        spare = self.width() / theme.current().scale - 1010
        for widget in (self._pick, *self._labels):
            widget.setVisible(spare > 0)
        self._list_recent(
            scene, self._autosave.settings.recent_colors[: min(max(int(spare // 28), 0), _RECENT)]
        )

    def _list_recent(self, scene: Scene, texts: list[str]) -> None:
        if texts == self._listed:
            return
        self._listed = texts
        for i, swatch in enumerate(self._recent):
            swatch.setVisible(i < len(texts))
        for swatch, text in zip(self._recent, texts, strict=False):
            named(swatch, swatch.objectName(), f"Recent color {text}", f"Go back to {text}.")
            with suppress(InputError):  # The settings file may have been edited.
                swatch.show_color(replace(scene, color=read_color(text, scene.model).color).XYZ)
