"""Gather a palette one color at a time."""

import re
from array import array
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import sRGB_to_XYZ
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text.colors import read_color
from cam16_explorer.text.numbers import counted

from .base import Imported, Source, check_count

_PLAIN_HEX = re.compile(r"#?([0-9a-fA-F]{6})")


class Collector:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.names: list[str] = []
        self.skipped: list[str] = []
        self._values = array("d")
        self._is_sRGB = array("b")  # These are converted together, at the end.
        self._caveats: dict[str, int] = {}

    def _add(self, name: str, values: list[float], is_sRGB: bool) -> None:
        check_count(len(self.names) + 1)
        self.names.append(name)
        self._values.extend(values)
        self._is_sRGB.append(is_sRGB)

    def add_sRGB(self, name: str, RGB: list[float]) -> None:
        self._add(name, RGB, True)

    def add_XYZ(self, name: str, XYZ: ArrayLike) -> None:
        self._add(name, np.asarray(XYZ, dtype=float).tolist(), False)

    def add_text(self, name: str, text: str, place: str) -> bool:
        """Add a color in any notation, or note why not."""
        if match := _PLAIN_HEX.fullmatch(text):
            self.add_sRGB(name, [byte / 255 for byte in bytes.fromhex(match[1])])
            return True
        model = self.source.model
        try:
            reading = read_color(text, model)
        except InputError as error:
            self.skip(place, str(error))
            return False
        scene = replace(Scene(reading.color), conditions=model.conditions, model_id=model.id)
        if not scene.has_stimulus:
            self.skip(place, "this appearance is outside the model.")
            return False
        self.add_XYZ(name, scene.XYZ)
        self.caveat(reading.caveat)
        return True

    def caveat(self, words: str) -> None:
        if words:
            self._caveats[words] = self._caveats.get(words, 0) + 1

    def skip(self, place: str, reason: str) -> None:
        check_count(len(self.skipped))
        self.skipped.append(f"{place}: {reason}")

    def stimuli(self) -> Array:
        XYZ = np.array(self._values).reshape(-1, 3)
        is_sRGB = np.array(self._is_sRGB, dtype=bool)
        XYZ[is_sRGB] = sRGB_to_XYZ(XYZ[is_sRGB])
        return XYZ

    def notes(self) -> list[str]:
        return [f"In {counted(n, 'color')}: {words}." for words, n in self._caveats.items()]

    def imported(self, kind: str, *notes: str) -> Imported:
        samples = Samples(self.source.title, self.names, self.stimuli())
        return Imported(kind, samples, [*notes, *self.notes()], self.skipped)
