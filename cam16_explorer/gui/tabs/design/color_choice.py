"""A small field for a color that a check needs: any color text, or the name of a swatch."""

import re
from dataclasses import replace

import numpy as np

from cam16_explorer.analysis.nearest import nearest_hex
from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.errors import InputError
from cam16_explorer.gui.widgets.basics import named
from cam16_explorer.gui.widgets.color_field import ColorField
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.colors import read_color

from .card import with_choice

_HOW = "Type any color, or a swatch's name such as “blue 100”. Empty it to go back."


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name.casefold())


def _read(scene: Scene, text: str) -> Triple | None:
    """The name of a row stands for its key, and goes before CSS's color of that name."""
    if not text.strip():
        return None
    palette = scene.palette
    by_name = [(row.name, row.key) for row in palette.rows]
    by_name += [(palette.name_of(cell), palette.color_at(cell)) for cell in palette.cells()]
    for name, XYZ in by_name:
        if _words(name) == _words(text) and "#" not in text:
            return XYZ
    typed = replace(scene, color=read_color(text, scene.model).color)
    if not typed.has_stimulus:
        raise InputError("This color is outside the model.")
    return as_triple(typed.display_XYZ)


class ColorChoice(ColorField):
    def __init__(self, panel: Panel, choice: str, name: str, spoken: str) -> None:
        """`choice` is the palette's field that it sets."""
        super().__init__(width=102)
        named(self, name, spoken, f"{spoken}. {_HOW}")
        self.pasted.connect(self._take_paste)
        panel.edit(
            self.entered,
            lambda scene, text: with_choice(scene, **{choice: _read(scene, text)}),
            self,
        )

    def _take_paste(self) -> None:
        self.selectAll()
        self.paste()
        self.submit()

    def wants_copy(self) -> bool:
        return self.hasSelectedText()

    def show_choice(self, XYZ: Triple) -> None:
        """The swatch marks a color that has only a nearest hex code."""
        self.show_color(nearest_hex(XYZ), np.array(XYZ), note="")
