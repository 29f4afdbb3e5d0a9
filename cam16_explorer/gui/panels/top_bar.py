"""The color field, recent colors, the model and the gamut."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QSizePolicy

from cam16_explorer.analysis.editing import selected_cell, selected_name
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.rgb import screen_hex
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
from cam16_explorer.text.notations import color_as_held, plain_copy
from cam16_explorer.text.numbers import brief, exact

_MOST_RECENT = 8
_ESSENTIAL_WIDTH = 1035  # Labels and recent colors appear only in a bar that is wider than this.
_SWATCH_WIDTH = 28
_GAMUT_WIDTH = 132


class _Typed(NamedTuple):
    """What was last entered. The field shows it for as long as it is the scene's color."""

    color: Color
    text: str
    note: str  # how the text was read


def _text_of(scene: Scene) -> str:
    """A swatch, or a sample from a palette's file, is known by its code and not by its XYZ."""
    is_from_palette = selected_cell(scene) is not None or scene.samples.data.original is not None
    if scene.selection and is_from_palette and not scene.holds_appearance:
        with suppress(InputError):  # No code states a color such as XYZ 1e-300 0 0.
            return plain_copy(scene)
    return color_as_held(scene, partial(brief, figures=5))


class _MainField(ColorField):
    def __init__(self) -> None:
        super().__init__(width=230)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(theme.px(400), theme.px(28))


class TopBar(Panel):
    def __init__(self, store: Store, autosave: Autosave) -> None:
        super().__init__(store)
        self._autosave = autosave
        self._typed: _Typed | None = None
        self._recent_texts: list[str] = []

        tip = "Type or paste a color: hex, CSS, XYZ, xyY, Lab, LCh, JCh, QMH, UCS or HCT."
        self.field = named(_MainField(), "color", "Color", tip)
        self.on(self.field.entered, self._enter, self.field)
        self.field.pasted.connect(lambda: store.requested.emit("paste"))
        pick = button("Pick from screen", "pick", "Take the color of any pixel on the screen.")
        self.click_requests(pick, "pick")
        self._recent = [named(SwatchButton(24), f"recent.{i}", "", "") for i in range(_MOST_RECENT)]
        for index, swatch in enumerate(self._recent):
            self.click(swatch, partial(self._recall, index))
            swatch.hide()

        models = Combo({key: model.name for key, model in MODELS.items()})
        tip = "The color appearance model that does the calculation."
        self._model = named(models, "model", "Model", tip)
        self.on(self._model.chosen, self._choose_model, self._model)
        gamuts = Combo({}, width=_GAMUT_WIDTH)
        tip = "The range of colors that the plots paint: a display's, a press's or your own."
        self._gamut = named(gamuts, "gamut", "Gamut", tip)
        self.edit(self._gamut.chosen, self._with_gamut, self._gamut)
        tip = "Keep this color and these conditions, to compare others with."
        pin = button("Pin as reference", "pin", tip)
        self.click_requests(pin, "pin")

        model_label, gamut_label = label("Model", "muted"), label("Gamut", "muted")
        self._dispensable = pick, model_label, gamut_label
        layout = row(
            self.field,
            pick,
            row(*self._recent, gap=0),
            STRETCH,
            model_label,
            self._model,
            gamut_label,
            self._gamut,
            pin,
        )
        layout.setStretch(0, 3)
        layout.setContentsMargins(14, 4, 14, 8)
        self.setLayout(layout)

    def paste(self, text: str) -> None:
        self.field.setText(text[:2000])
        self.field.entered.emit(text)

    def _recall(self, index: int) -> None:
        """A recent color is a display color, whatever the lamp was when it was entered."""
        scene = self.store.scene
        color = read_color(self._recent_texts[index], scene.model).color
        self.store.apply(replace(scene, color=replace(color, measured_under=None)))

    def _enter(self, text: str) -> None:
        reading = read_color(text, self.store.scene.model)
        scene = replace(self.store.scene, color=reading.color, selection=None)
        one_line = " ".join(text.split())
        self._typed = _Typed(scene.color, one_line, reading.note)
        if scene.in_model:
            self._autosave.remember_color(color_as_held(scene.as_kind("light"), exact))
        remark = f"{one_line}: {reading.note}."
        if name := selected_name(self.store.scene):
            remark += f" {name} is unchanged: its own hex code is typed at the right."
        self.store.apply(scene)
        if self.isVisible():  # Before that, nobody has yet read the problem.
            self.store.failed.emit("")  # An earlier one would seem to be about this color.
        self.store.status_message.emit(remark)

    def _choose_model(self, model_id: str) -> None:
        before = self.store.scene
        after = before.with_model(model_id)
        if before.holds_appearance:
            self._typed = None  # Its note names the former model.
        self.store.apply(after)
        if after.color != before.color:
            self.store.status_message.emit(
                f"{after.model.name} cannot hold {' '.join(before.route)}. "
                f"The stimulus is the same, and is now held as {' '.join(after.color.space)}."
            )
        elif before.holds_appearance and _hex_of(after) != _hex_of(before):
            self.store.status_message.emit(
                f"{' '.join(after.route)} are held, and in {after.model.name} they mean another color. "
                "To keep the color instead, undo, and first choose “a light” or “a surface”."
            )

    def _with_gamut(self, scene: Scene, key: str) -> Scene:
        return scene.with_gamut(scene.gamuts[key])

    def resizeEvent(self, event: object) -> None:
        self.invalidate()

    def draw(self, scene: Scene) -> None:
        # Typed under another lamp, a surface's XYZ or Lab is no longer what it measures.
        is_as_measured = scene.color.measured_under in (None, scene.white)
        if self._typed is not None and self._typed.color == scene.color and is_as_measured:
            text, note = self._typed.text, self._typed.note
        else:
            text = _text_of(scene)
            note = "hex, CSS, XYZ, Lab, JCh …"
        self.field.show_color(text, scene.display_XYZ, note)
        self._model.select(scene.model_id)
        self._gamut.set_items(
            {key: gamut.name for key, gamut in scene.gamuts.items()}, marked=False
        )
        self._gamut.select(scene.gamut.id)

        spare_width = self.width() / theme.current().scale - _ESSENTIAL_WIDTH
        for widget in self._dispensable:
            widget.setVisible(spare_width > 0)
        count = min(max(int(spare_width // _SWATCH_WIDTH), 0), _MOST_RECENT)
        self._list_recent(scene, self._autosave.settings.recent_colors[:count])

    def _list_recent(self, scene: Scene, texts: list[str]) -> None:
        if texts == self._recent_texts:
            return
        self._recent_texts = texts
        for index, swatch in enumerate(self._recent):
            swatch.setVisible(index < len(texts))
        for swatch, text in zip(self._recent, texts, strict=False):
            named(swatch, swatch.objectName(), f"Recent color {text}", f"Go back to {text}.")
            with suppress(InputError):  # The settings file may have been edited.
                swatch.show_color(Scene(color=read_color(text, scene.model).color).XYZ)


def _hex_of(scene: Scene) -> str:
    return screen_hex(scene.display_XYZ)
