"""Gather a palette one color at a time."""

import re
from array import array
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import sRGB_to_XYZ
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.surfaces import DAYLIGHT, in_daylight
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
        self._measured_rows: list[int] = []  # given as XYZ, Lab or an appearance, under the white
        self._caveats: Counter[str] = Counter()

    def _add(self, name: str, values: list[float], is_sRGB: bool) -> None:
        check_count(len(self.names) + 1)
        self.names.append(name)
        self._values.extend(values)
        self._is_sRGB.append(is_sRGB)

    def add_sRGB(self, name: str, RGB: list[float]) -> None:
        """Add a color whose channels run from 0 to 1."""
        self._add(name, RGB, is_sRGB=True)

    def add_XYZ(self, name: str, XYZ: ArrayLike) -> None:
        self._add(name, np.asarray(XYZ, dtype=float).tolist(), is_sRGB=False)

    def add_text(self, name: str, text: str, place: str) -> None:
        """Add a color in any notation, or note why it is skipped."""
        plain_hex = _PLAIN_HEX.fullmatch(text)
        if plain_hex:  # The commonest case does without the slower general reader.
            self.add_sRGB(name, [byte / 255 for byte in bytes.fromhex(plain_hex[1])])
            return
        model = self.source.model
        try:
            reading = read_color(text, model)
        except InputError as error:
            self.skip(place, str(error))
            return
        scene = Scene(color=reading.color, conditions=model.conditions, model_id=model.id)
        if not scene.has_stimulus:
            self.skip(place, "this appearance is outside the model.")
            return
        if reading.color.measured_under is not None or scene.holds_appearance:
            self._measured_rows.append(len(self.names))
        self.add_XYZ(name, scene.XYZ)
        if reading.caveat:
            self.caveat(reading.caveat)

    def caveat(self, words: str) -> None:
        """Count one more color to which a remark such as "alpha is ignored" applies."""
        self._caveats[words] += 1

    def skip(self, place: str, reason: str) -> None:
        check_count(len(self.skipped))
        self.skipped.append(f"{place}: {reason}")

    def _stimuli(self) -> Array:
        XYZ = np.array(self._values).reshape(-1, 3)
        is_sRGB = np.array(self._is_sRGB, dtype=bool)
        XYZ[is_sRGB] = sRGB_to_XYZ(XYZ[is_sRGB])
        return XYZ

    def imported(self, kind: str, notes: Sequence[str] = ()) -> Imported:
        """Everything gathered so far. `kind` is the file's format, in words."""
        all_notes = list(notes)
        for words, count in self._caveats.items():
            all_notes.append(f"In {counted(count, 'color')}: {words}.")
        samples = Samples(self.source.title, self.names, self._stimuli())
        white = self.source.model.conditions.adopted
        if self._measured_rows and white != DAYLIGHT:
            daylight = samples.XYZ.copy()
            daylight[self._measured_rows] = in_daylight(daylight[self._measured_rows], white)
            samples = replace(samples, daylight=daylight)
        return Imported(kind=kind, samples=samples, notes=all_notes, skipped=self.skipped)
