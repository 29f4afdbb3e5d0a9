"""Many colors at once, with everything that a table or an export says about each."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.appearance.by_row import (
    Groups,
    appearance_by_row,
    groups_of,
    match_by_row,
    whites_by_row,
)
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.cie import XYZ_to_Lab
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.rgb import SRGB, screen_hexes
from cam16_explorer.colorimetry.row_conditions import RowConditions
from cam16_explorer.colorimetry.surfaces import relit
from cam16_explorer.scene import Scene

from .nearest import nearest_colors
from .status import Kind, classify, describe, status_of


@dataclass(frozen=True, eq=False)
class Results:
    names: Sequence[str]
    XYZ: Array  # (n, 3); NaN where there is no stimulus
    display_XYZ: Array  # (n, 3); what hex shows: a light itself, and a surface in daylight
    model: Model
    gamut: Gamut  # lit by the white if the colors are surfaces
    # By row, what cannot be told from the stimulus: correlates as typed, and why there is none.
    typed: dict[int, dict[str, float]] = field(default_factory=dict)
    reasons: dict[int, str] = field(default_factory=dict)
    own_conditions: RowConditions | None = None  # They overrule the model's, each in its row.
    # A table's further columns by their keys: numbers (n,), and sentences on how those were made.
    added: dict[str, Array] = field(default_factory=dict)
    methods: dict[str, str] = field(default_factory=dict)
    # These matter only to a palette's file.
    alpha: Array | None = None  # (n,); None if all are opaque
    has_groups: bool = False  # whether the points and slashes in a name part it into groups
    notation: str = "exact"  # or "hex", or "oklch"

    @classmethod
    def of_stimuli(cls, names: Sequence[str], XYZ: Array, scene: Scene) -> Self:
        """Colors of the scene's kind that send this XYZ (n, 3) to the eye under its conditions."""
        gamut = scene.seen_gamut
        return cls(names, XYZ, gamut.display_colors(XYZ), scene.model, gamut)

    @classmethod
    def of_samples(cls, scene: Scene, rows: Sequence[int] | None = None) -> Self:
        """Every sample, or only those in these rows."""
        names, XYZ, display = scene.samples.names, scene.sample_stimuli, scene.sample_display_colors
        alpha, own = scene.samples.alpha, scene.samples.conditions
        if rows is not None:
            names, XYZ, display = [names[row] for row in rows], XYZ[rows], display[rows]
            alpha = alpha[rows]
            own = None if own is None else own.only(np.array(rows, dtype=np.intp))
        return cls(
            names, XYZ, display, scene.model, scene.seen_gamut, own_conditions=own, alpha=alpha
        )

    @classmethod
    def of_scenes(cls, base: Scene, rows: Sequence[tuple[str, Scene | str]]) -> Self:
        """Each row is a name with its scene, or with the reason that it has none."""
        XYZ = np.full((len(rows), 3), np.nan)
        display = XYZ.copy()
        typed, reasons = {}, {}
        for row, (_, scene) in enumerate(rows):
            if isinstance(scene, str):
                reasons[row] = scene
                continue
            XYZ[row] = scene.XYZ
            display[row] = scene.display_XYZ
            if scene.holds_appearance:
                typed[row] = scene.look if scene.in_model else scene.color.by_symbol
                reasons[row] = status_of(scene).text
        names = [name for name, _ in rows]
        return cls(names, XYZ, display, base.model, base.seen_gamut, typed, reasons)

    @property
    def are_surfaces(self) -> bool:
        return self.gamut.lit_by is not None

    def __len__(self) -> int:
        return len(self.names)

    def part(self, start: int, stop: int) -> Self:
        rows = range(start, min(stop, len(self)))
        typed = {row - start: look for row, look in self.typed.items() if row in rows}
        reasons = {row - start: reason for row, reason in self.reasons.items() if row in rows}
        own = self.own_conditions
        return replace(
            self,
            names=self.names[start:stop],
            XYZ=self.XYZ[start:stop],
            display_XYZ=self.display_XYZ[start:stop],
            typed=typed,
            reasons=reasons,
            own_conditions=None if own is None else own.only(slice(start, stop)),
            added={key: values[start:stop] for key, values in self.added.items()},
            alpha=None if self.alpha is None else self.alpha[start:stop],
        )

    def matched(self, target: Scene, hold: str) -> Self:
        """The colors, of the target's kind, that look under its conditions as these do here."""
        XYZ = match_by_row(self.groups, self.XYZ, target.model, hold)
        why = "outside the model: it has no match under these conditions"
        reasons = dict.fromkeys(np.flatnonzero(np.isnan(XYZ[:, 1])).tolist(), why)
        return replace(self.of_stimuli(self.names, XYZ, target), reasons=reasons, alpha=self.alpha)

    def brought_into_gamut(self) -> tuple[Self, int]:
        """With the nearest display color in place of each outside the gamut, and how many those are."""
        gamut = self.gamut.unlit
        is_outside = np.isfinite(self.display_XYZ).all(axis=1) & ~gamut.contains(self.display_XYZ)
        nearest = nearest_colors(self.display_XYZ, gamut)
        lamp = self.gamut.lit_by
        XYZ = np.where(is_outside[:, None], relit(nearest, lamp) if lamp else nearest, self.XYZ)
        return replace(self, XYZ=XYZ, display_XYZ=nearest), int(is_outside.sum())

    @cached_property
    def groups(self) -> Groups:
        return groups_of(self.model, self.own_conditions)

    @property
    def whites(self) -> Array:
        return whites_by_row(self.groups, (len(self),))

    @cached_property
    def ucs(self) -> Array:
        return self.model.uniform_space().coordinates(self.look)

    @property
    def Lab(self) -> Array:
        return XYZ_to_Lab(self.XYZ, self.whites)

    @cached_property
    def look(self) -> dict[str, Array]:
        look = appearance_by_row(self.groups, self.XYZ)
        for row, correlates in self.typed.items():
            for symbol, value in correlates.items():
                look[symbol][row] = value
        return look

    @cached_property
    def kinds(self) -> NDArray[np.int8]:
        return classify(self.display_XYZ, self.look["J"], self.model, self.gamut)

    @property
    def failures(self) -> int:
        return int((self.kinds == Kind.OUTSIDE_MODEL).sum())

    def statuses(self) -> list[str]:
        texts = describe(self.XYZ, self.kinds, self.model, self.gamut)
        if self.own_conditions is not None:
            # Why a color is outside the model depends on its conditions.
            for model, rows in self.groups:
                for row in np.arange(len(self))[rows][self.kinds[rows] == Kind.OUTSIDE_MODEL]:
                    (texts[row],) = describe(self.XYZ[[row]], self.kinds[[row]], model, self.gamut)
        for row, reason in self.reasons.items():
            texts[row] = reason
        return texts

    def hexes(self) -> list[str | None]:
        """None outside sRGB, where hex could only name another color."""
        codes = np.array(screen_hexes(self.display_XYZ), dtype=object)
        codes[~SRGB.contains(self.display_XYZ)] = None
        return list(codes)
