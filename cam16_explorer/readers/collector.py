"""Gather a palette one color at a time."""

import colorsys
import re
from array import array
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.cie import D50, D65, Lab_to_XYZ, bradford
from cam16_explorer.colorimetry.original import LARGEST, Original
from cam16_explorer.colorimetry.rgb import SRGB, RGBSpace, decode, sRGB_to_XYZ
from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.surfaces import DAYLIGHT, in_daylight
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text.colors import ALPHA_IS_IGNORED, read_color

from .account import Origin, check_count
from .base import Imported, Source

TAKEN_AS_SRGB = "RGB of no stated space is taken as sRGB"
OUTSIDE_THE_MODEL = "this appearance is outside the model."
_ALPHA_IS_KEPT = f"{ALPHA_IS_IGNORED} by the model, but kept"
_PLAIN_HEX = re.compile(r"#?([0-9a-fA-F]{6})")
_EIGHT_DIGITS = re.compile(r"#[0-9a-fA-F]{8}\b")
_PLATFORMS_WITH_ALPHA_FIRST = re.compile(
    r"parseColor|toColorInt|package:flutter|^import (android|QtQuick)|^using System|^Q[A-Z]\w+ ?[{:,]",
    re.MULTILINE,
)
_TO_D65 = bradford(D50, D65)


class Collector:
    """A color whose name is empty is named by its hex code or its text."""

    def __init__(self, source: Source, follows_CSS: bool = False) -> None:
        """With `follows_CSS`, the order of eight hex digits is not guessed from the digits."""
        self.source = source
        self._follows_CSS = follows_CSS
        self.account = source.account
        self.names: list[str] = []
        self._values = array("d")
        self._is_sRGB = array("b")  # These are converted together, at the end.
        self._measured_rows: list[int] = []  # given as XYZ, Lab or an appearance, under the white
        self._alphas: dict[int, float] = {}
        self._is_kept = len(source.data) <= LARGEST
        self._places: dict[int, Any] = {}
        self._targets: dict[int, Sequence[str]] = {}  # the names that an alias may refer to

    @contextmanager
    def at(self, place: Any, alias_of: Sequence[str] = ()) -> Iterator[None]:
        """Note where the color that is added within this block stands, so that it can be edited."""
        row = len(self.names)
        yield
        if self._is_kept and place is not None and len(self.names) == row + 1:
            self._places[row] = place
            if alias_of:
                self._targets[row] = alias_of

    def _add(self, name: str, values: list[float], is_sRGB: bool, alpha: float = 1) -> None:
        check_count(len(self.names) + 1)
        if alpha < 1:
            self._alphas[len(self.names)] = max(alpha, 0)
        self.names.append(name or str(len(self.names) + 1))
        self._values.extend(values)
        self._is_sRGB.append(is_sRGB)

    def add_RGB(
        self, name: str, RGB: list[float], alpha: float = 1, space: RGBSpace = SRGB
    ) -> None:
        """Add a color whose channels run from 0 to 1, in sRGB or another space with its curve."""
        if alpha < 1:
            self.account.tally(_ALPHA_IS_KEPT, name=name)
        if space is SRGB:
            name = name or "#" + bytes(round(255 * min(value, 1)) for value in RGB).hex()
            self._add(name, RGB, is_sRGB=True, alpha=alpha)
        else:
            self.add_XYZ(name, space.to_XYZ @ decode(RGB), alpha)

    def add_levels(self, name: str, levels: bytes | list[int], alpha: int = 255) -> None:
        """Add sRGB from 0 to 255."""
        self.add_RGB(name, [level / 255 for level in levels], alpha / 255)

    def add_ARGB(self, name: str, digits: str) -> None:
        """Add 3, 4, 6 or 8 hex digits, of which any alpha comes first."""
        if len(digits) < 6:
            digits = "".join(2 * digit for digit in digits)
        alpha, *levels = bytes.fromhex(digits.rjust(8, "f"))
        self.add_levels(name, levels, alpha)

    def add_RGBA(self, name: str, digits: str) -> None:
        """Add 6 or 8 hex digits, of which any alpha comes last."""
        color, alpha = digits[:6], digits[6:]
        self.add_ARGB(name, alpha + color)

    def add_HSB(
        self, name: str, HSB: list[float], alpha: float = 1, space: RGBSpace = SRGB
    ) -> None:
        """Add hue, saturation and brightness, each from 0 to 1."""
        self.add_RGB(name, list(colorsys.hsv_to_rgb(*HSB)), alpha, space)

    def add_print_Lab(self, name: str, Lab: list[float]) -> None:
        self.add_XYZ(name, _TO_D65 @ Lab_to_XYZ(Lab, D50))
        words = "Lab is relative to D50, and is adapted to D65 as CSS does (Bradford)"
        self.account.tally(words, Origin.FILE)

    def add_XYZ(self, name: str, XYZ: ArrayLike, alpha: float = 1) -> None:
        self._add(name, np.asarray(XYZ, dtype=float).tolist(), is_sRGB=False, alpha=alpha)

    def add_text(self, name: str, text: str, place: str) -> None:
        """Add a color in any notation, or note why it is skipped."""
        name = name or text
        plain_hex = _PLAIN_HEX.fullmatch(text)
        if plain_hex:  # The commonest case does without the slower general reader.
            self.add_levels(name, bytes.fromhex(plain_hex[1]))
            return
        if _EIGHT_DIGITS.fullmatch(text) and self._reads_alpha_first(name):
            self.add_ARGB(name, text[1:])
            return
        model = self.source.model
        try:
            reading = read_color(text, model)
        except InputError as error:
            self.account.skip(place, str(error))
            return
        XYZ: ArrayLike = reading.color.values
        if not reading.color.is_stimulus:
            XYZ = Scene(color=reading.color, conditions=model.conditions, model_id=model.id).XYZ
            if not np.isfinite(XYZ).all():
                self.account.skip(place, OUTSIDE_THE_MODEL)
                return
        if reading.color.measured_under is not None or not reading.color.is_stimulus:
            self._measured_rows.append(len(self.names))
            white = model.conditions.adopted
            self.account.tally(f"{self.source.whose_white} white was used: {white.label}")
        self.add_XYZ(name, XYZ, reading.alpha)
        if reading.caveat:
            self.account.tally(reading.caveat.replace(ALPHA_IS_IGNORED, _ALPHA_IS_KEPT), name=name)

    def _reads_alpha_first(self, name: str) -> bool:
        origin = self._alpha_first
        if origin is not None:
            self.account.tally("eight hex digits are taken as AARRGGBB", origin)
        elif not self._follows_CSS:
            self.account.tally("eight hex digits are taken as RRGGBBAA, as in CSS", name=name)
        return origin is not None

    @cached_property
    def _alpha_first(self) -> Origin | None:
        """How it is known that the file has alpha first; None if it seems to have it last."""
        head = self.source.head
        if _PLATFORMS_WITH_ALPHA_FIRST.search(head):
            return Origin.FILE
        codes = {code.lower() for code in _EIGHT_DIGITS.findall(head)}
        are_opaque_as_ARGB = all(code.startswith("#ff") for code in codes)
        are_varied = len({code[:7] for code in codes}) > 2
        if are_opaque_as_ARGB and are_varied and not self._follows_CSS:
            return Origin.WARNING
        return None

    def _stimuli(self) -> Array:
        XYZ = np.array(self._values).reshape(-1, 3)
        is_sRGB = np.array(self._is_sRGB, dtype=bool)
        XYZ[is_sRGB] = sRGB_to_XYZ(XYZ[is_sRGB])
        return XYZ

    def _aliases(self) -> dict[int, int]:
        rows = {name: row for row, name in enumerate(self.names)}
        aliases = {}
        for row, names in self._targets.items():
            targets = [rows[name] for name in names if rows.get(name, row) != row]
            if targets:
                aliases[row] = targets[0]
        return aliases

    def imported(self, kind: str, editable_as: str = "") -> Imported:
        """Everything gathered so far. `kind` is the file's format in words.

        `editable_as` is the format's key, if edits can be written back into the file.
        """
        data = SampleData(self.names, self._stimuli())
        if self._alphas:
            alpha = np.ones(len(data))
            alpha[list(self._alphas)] = list(self._alphas.values())
            data = replace(data, alpha=alpha)
        if editable_as and self._places:
            original = Original(editable_as, self.source.data, self._aliases())
            data = replace(data, original=original, entries=np.arange(len(data)))
        white = self.source.model.conditions.adopted
        if self._measured_rows:
            data = replace(data, read_under=white)
        if self._measured_rows and white != DAYLIGHT:
            daylight = data.XYZ.copy()
            daylight[self._measured_rows] = in_daylight(daylight[self._measured_rows], white)
            data = replace(data, daylight=daylight)
        return Imported(kind, Samples(self.source.title, data), self.account, places=self._places)
