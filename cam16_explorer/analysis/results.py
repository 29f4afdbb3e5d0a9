"""Many colors at once, with everything that a table or an export says about each."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.appearance.matching import match
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB, RGBSpace, screen_bytes
from cam16_explorer.scene import Scene

from .status import Kind, classify, describe, status_of


@dataclass(frozen=True, eq=False)
class Results:
    names: Sequence[str]
    XYZ: Array  # (n, 3); NaN where there is no stimulus
    model: Model
    gamut: RGBSpace
    # By row, what cannot be told from the stimulus: correlates as typed, and why there is none.
    typed: dict[int, dict[str, float]] = field(default_factory=dict)
    reasons: dict[int, str] = field(default_factory=dict)

    @classmethod
    def of_samples(cls, scene: Scene) -> Self:
        XYZ = scene.samples.stimuli(scene.conditions.adopted)
        return cls(scene.samples.names, XYZ, scene.model, scene.gamut)

    @classmethod
    def of_scenes(cls, base: Scene, rows: Sequence[tuple[str, Scene | str]]) -> Self:
        """Each row is a name with its scene, or with the reason that it has none."""
        XYZ = np.full((len(rows), 3), np.nan)
        typed, reasons = {}, {}
        for row, (_, scene) in enumerate(rows):
            if isinstance(scene, str):
                reasons[row] = scene
                continue
            XYZ[row] = scene.XYZ
            if scene.holds_appearance:
                typed[row] = scene.look if scene.in_model else scene.color.by_symbol
                reasons[row] = status_of(scene).text
        return cls([name for name, _ in rows], XYZ, base.model, base.gamut, typed, reasons)

    def __len__(self) -> int:
        return len(self.names)

    def part(self, start: int, stop: int) -> Self:
        rows = range(start, min(stop, len(self)))
        typed = {row - start: self.typed[row] for row in rows if row in self.typed}
        reasons = {row - start: self.reasons[row] for row in rows if row in self.reasons}
        names, XYZ = self.names[start:stop], self.XYZ[start:stop]
        return type(self)(names, XYZ, self.model, self.gamut, typed, reasons)

    def matched(self, target: Model, hold: str) -> Self:
        XYZ = match(self.XYZ, self.model, target, hold)
        why = "outside the model: it has no match under these conditions"
        reasons = dict.fromkeys(np.flatnonzero(np.isnan(XYZ[:, 1])).tolist(), why)
        return type(self)(self.names, XYZ, target, self.gamut, reasons=reasons)

    @cached_property
    def look(self) -> dict[str, Array]:
        look = appearance_of(self.model, self.XYZ)
        for row, correlates in self.typed.items():
            for symbol, value in correlates.items():
                look[symbol][row] = value
        return look

    @cached_property
    def kinds(self) -> NDArray[np.int8]:
        return classify(self.XYZ, self.look["J"], self.model, self.gamut)

    @property
    def failures(self) -> int:
        return int((self.kinds == Kind.OUTSIDE_MODEL).sum())

    def statuses(self) -> list[str]:
        texts = describe(self.XYZ, self.kinds, self.model, self.gamut)
        for row, reason in self.reasons.items():
            texts[row] = reason
        return texts

    def hexes(self) -> list[str | None]:
        """None outside sRGB, where hex could only name another color."""
        digits = screen_bytes(self.XYZ).tobytes().hex()
        inside = SRGB.contains(self.XYZ).tolist()
        codes = ["#" + digits[start : start + 6] for start in range(0, len(digits), 6)]
        return [code if is_inside else None for code, is_inside in zip(codes, inside, strict=True)]
