"""Gather from a scene what the hue plane or the hue page shows."""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Self

import numpy as np

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.slices.close_up import outline_within, slice_within
from cam16_explorer.analysis.slices.sections import AtHue, Section, whole_outline, whole_slice
from cam16_explorer.appearance.by_row import appearance_by_row, groups_of
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array, Mask, shortest_turn
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.rgb import RGB_SPACES, SRGB, screen_bytes, screen_hex
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.gui.plotting.dots import MOST_ARROWS, MOST_SAMPLES, stride_for
from cam16_explorer.gui.plotting.outlines import REFERENCE_DASH, outlined_gamuts
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import printable

from .overlay import Before, Dots, Mark, Name, Outline, Overlay

_PAGE_WIDTH = 15  # degrees to each side of the page's hue, within which samples are shown
_GRAY_CHROMA = 4  # A sample with less lies on every page.
_MOST_NAMES = 30  # A zoomed view names its samples if it has no more than this.
_FIT_MARGIN = 0.15
_MOST_CONDITIONS = 200


@lru_cache(maxsize=12)
def _looks(samples: Samples, model: Model, as_surfaces: bool, stride: int) -> dict[str, Array]:
    """The correlates of every `stride`-th sample."""
    some, own = slice(None, None, stride), samples.conditions
    groups = groups_of(model, None if own is None else own.only(some))
    return appearance_by_row(groups, samples.stimuli(model.conditions.adopted, as_surfaces)[some])


def _least_stride(samples: Samples) -> int:
    """Each set of conditions needs a model of its own, and a drag can make only so many."""
    own = samples.conditions
    if own is None or len(own.distinct) <= _MOST_CONDITIONS:
        return 1
    return math.ceil(len(samples) / _MOST_CONDITIONS)


def mark_of(scene: Scene, section: Section, ghost: bool = False) -> Mark:
    x, y = section.position(scene.look)
    color = screen_hex(scene.display_XYZ) if scene.has_stimulus else None
    return Mark(float(x), float(y), color, ghost)


@dataclass(frozen=True)
class SectionView:
    scene: Scene
    section: Section
    pinned_section: Section | None  # the same kind of cut through the reference, if there is one
    before: tuple[Scene, Section] | None  # the same before the last change of conditions
    outlined: tuple[str, ...]  # the ids of the gamuts whose outlines are wanted

    @classmethod
    def of(
        cls,
        scene: Scene,
        before: Scene | None,
        section_of: Callable[[Scene], Section],
        outlined: tuple[str, ...],
    ) -> Self:
        pinned = scene.pinned
        return cls(
            scene=scene,
            section=section_of(scene),
            pinned_section=section_of(pinned) if pinned and pinned.in_model else None,
            before=(before, section_of(before)) if before else None,
            outlined=outlined,
        )

    def overlay(self, visible: Bounds | None = None) -> Overlay:
        """The whole section, or with `visible` that part of it, in as much detail as it needs."""
        scene = self.scene

        def outline(section: Section, gamut: Gamut) -> Array:
            if visible is None:
                return whole_outline(section, gamut)
            return outline_within(section, gamut, visible)

        outlines = []
        for gamut, dash in outlined_gamuts(scene, self.outlined):
            points = outline(self.section, scene.as_seen(gamut))
            is_wide = gamut is not SRGB and gamut.id in RGB_SPACES
            outlines.append(Outline(points, dash, gamut.name, inside=not is_wide))
        if scene.pinned and self.pinned_section is not None:
            points = outline(self.pinned_section, scene.pinned.seen_gamut)
            outlines.append(Outline(points, REFERENCE_DASH, "Reference", inside=True))
        before = None
        if self.before is not None:
            then, section = self.before
            before = Before(outline(section, then.seen_gamut), mark_of(then, section))

        if visible is None:
            cut = whole_slice(self.section, scene.seen_gamut)
        else:
            cut = slice_within(self.section, scene.seen_gamut, visible)
            # The legend lists only what can be seen.
            outlines = [line for line in outlines if visible.contains(*line.points.T).any()]
        dots = []
        if scene.samples:
            dots.append(self._dots("Samples", scene.samples, range(len(scene.samples)), visible))
        if scene.palette.rows:
            cells = list(scene.palette.cells())
            dots.append(self._dots("Palette", scene.palette.as_samples(), cells, visible))
        return Overlay(cut, outlines, dots, self.marks(), before, self._arrows(visible))

    def is_beyond_gamut(self) -> bool:
        return whole_slice(self.section, self.scene.seen_gamut).bounds is None

    def marks(self) -> list[Mark]:
        """The reference's, if there is one, and last the current color's."""
        marks = [mark_of(self.scene, self.section)]
        if self.scene.pinned and self.pinned_section is not None:
            marks.insert(0, mark_of(self.scene.pinned, self.pinned_section, ghost=True))
        return marks

    def fitted(self) -> Bounds | None:
        """Bounds around the samples or the palette, or without any around the slice and the marks."""
        bounds = None
        if samples := self.scene.samples or self.scene.palette.as_samples():
            look = _looks(samples, self.scene.model, self.scene.is_surface, _least_stride(samples))
            bounds = Bounds.around(_points(self.section, look)[self._belong(look)])
        if bounds is None:
            marks = np.array([(mark.x, mark.y) for mark in self.marks()])
            outline = whole_slice(self.section, self.scene.seen_gamut).outline
            bounds = Bounds.around(np.concatenate([outline, marks]))
        if bounds is None or max(map(abs, bounds)) > 1e6:
            return None
        # A lone sample gets a view of about a just noticeable difference.
        is_point = max(bounds.width, bounds.height) < 1e-6
        padded = bounds.padded(_FIT_MARGIN, least=0.5 if is_point else 0.03)
        return padded.intersection(self.section.domain)

    def _belong(self, look: dict[str, Array]) -> Mask:
        """Which samples this section shows."""
        if not isinstance(self.section, AtHue):
            return np.ones(len(look["h"]), dtype=bool)
        turn = np.abs(shortest_turn(self.section.h, look["h"]))
        return (turn <= _PAGE_WIDTH) | (look["C"] < _GRAY_CHROMA)

    def _arrows(self, visible: Bounds | None) -> Array | None:
        scene = self.scene
        if not scene.has_pairs:
            return None
        from cam16_explorer.analysis.pairs import pairing_in  # Not needed at start-up.

        pairing = pairing_in(scene)
        stride = max(stride_for(len(pairing)), _least_stride(pairing.first))
        first = _looks(pairing.first, scene.model, scene.is_surface, stride)
        second = _looks(pairing.second, scene.model, scene.is_surface, stride)
        starts, ends = _points(self.section, first), _points(self.section, second)
        is_shown = self._belong(first)
        if visible is not None:
            is_shown &= visible.contains(*starts.T) | visible.contains(*ends.T)
        arrows = np.stack([starts, ends], axis=1)[is_shown]
        return arrows[:: math.ceil(len(arrows) / MOST_ARROWS)] if len(arrows) else None

    def _dots(
        self, label: str, samples: Samples, targets: Sequence[Hashable], visible: Bounds | None
    ) -> Dots:
        scene, pinned = self.scene, self.scene.pinned
        # A whole section can do with some of very many samples. A close view looks among all.
        stride = max(stride_for(len(samples)) if visible is None else 1, _least_stride(samples))
        look = _looks(samples, scene.model, scene.is_surface, stride)
        points = _points(self.section, look)
        origins = None
        if pinned and self.pinned_section and pinned.conditions != scene.conditions:
            pinned_look = _looks(samples, pinned.model, pinned.is_surface, stride)
            origins = _points(self.pinned_section, pinned_look)

        rows = np.flatnonzero(self._belong(look))
        if visible is not None and len(rows) > MOST_SAMPLES:
            rows = rows[visible.contains(points[rows, 0], points[rows, 1])]
            rows = rows[:: stride_for(len(rows))]
        points = points[rows]
        names = {}
        if visible is not None:
            in_view = np.flatnonzero(visible.contains(points[:, 0], points[:, 1])).tolist()
            if len(in_view) <= _MOST_NAMES:
                own_rows = (rows * stride).tolist()
                names = {
                    i: Name(_shortened(samples.names[own_rows[i]]), targets[own_rows[i]])
                    for i in in_view
                }
        origins = None if origins is None else origins[rows]
        colors = screen_bytes(samples.display_colors(scene.white, scene.is_surface)[rows * stride])
        return Dots(label, points, colors, origins, names)


def _shortened(name: str) -> str:
    """Names often differ only at their ends."""
    name = printable(name)
    return name if len(name) <= 20 else f"{name[:10]}…{name[-9:]}"


def _points(section: Section, look: dict[str, Array]) -> Array:
    return np.stack(section.position(look), axis=-1)
