"""What the hue plane and the hue page share: one pane that shows a section, whole or zoomed."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.gui.plotting.figure import Figure

from .overlay import Overlay
from .view import SectionView

PANE = "section"
LEAST_SPAN = 0.05  # units; zooming in ends when the plot shows no more than this


@dataclass(frozen=True, eq=False)
class SectionFigure(Figure):
    is_elastic = True

    view: SectionView
    visible: Bounds | None = field(default=None, kw_only=True)  # None when it is not zoomed

    @property
    def heading(self) -> str:
        raise NotImplementedError

    @cached_property
    def overlay(self) -> Overlay:
        return self.view.overlay(self.visible)

    @property
    def focus(self) -> tuple[float, float]:
        """Where the current color is."""
        mark = self.view.marks()[-1]
        return mark.x, mark.y

    @property
    def heading_decimals(self) -> int:
        return 1 if self.visible is None else 3

    def within(self, visible: Mapping[str, Bounds], moving: bool) -> Self:
        return replace(self, visible=visible[PANE])

    def fitted(self) -> dict[str, Bounds]:
        bounds = self.view.fitted()
        return {} if bounds is None else {PANE: bounds}

    def spoken(self) -> str:
        return self.heading
