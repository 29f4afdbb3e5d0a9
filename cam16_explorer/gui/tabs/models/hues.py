"""Lines of one perceived hue, in a model's plane of chroma and hue."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.observers.hues import ConstantHues
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.mesh import parted
from cam16_explorer.gui.plotting.axes import Axes
from cam16_explorer.gui.plotting.labels import Labels
from cam16_explorer.gui.style.ink import Ink

from .chart import CHROMA_PLANE, Chart, Key, bounds_around, in_chroma_plane, paint_colors


@dataclass(frozen=True, kw_only=True)
class HuesChart(Chart):
    data: ConstantHues

    def heading(self) -> str:
        return f"Lines of one hue in {self.model_name}"

    def axis_names(self) -> tuple[str, str]:
        return CHROMA_PLANE

    def keys(self) -> list[Key]:
        return [
            Key("One hue to observers", "solid" if self.data.keeps_lightness else "color"),
            Key(f"One hue to {self.model_name}", "dot"),
            Key("The worst hue", "bold"),
        ]

    @cached_property
    def _loci(self) -> dict[str, Array]:
        looks = self.data.looks(self.model_id)
        return {hue: in_chroma_plane(look) for hue, look in looks.items()}

    @cached_property
    def _worst(self) -> str:
        hue, _ = self.data.worst(self.model_id)
        return hue

    @cached_property
    def data_bounds(self) -> Bounds:
        return bounds_around(np.concatenate(list(self._loci.values())))

    def paint_data(self, ink: Ink, axes: Axes) -> None:
        colors = ink.theme
        worst, is_level = self._worst, self.data.keeps_lightness
        for hue, points in self._loci.items():
            # The model's own line of one hue, through the color that the others were matched to.
            C = np.hypot(*points.T)
            on_line = np.outer(C, points[-1] / C[-1])
            a, b = on_line[C.argmax()]
            ink.stroke(axes.path(np.array([0, a]), np.array([0, b])), colors.muted, dash="dot")
            if is_level:
                line = points[C.argsort()]
            else:  # A line through dark and light colors would zigzag, so each shows its own miss.
                line = parted(list(np.stack([on_line, points], axis=1)), width=2)
            color, width = (colors.text, 2) if hue == worst else (colors.muted, 1.2)
            ink.stroke(axes.path(*line.T), color, width)
        every_point = np.concatenate(list(self._loci.values()))
        every_XYZ = np.concatenate(list(self.data.loci.values()))
        paint_colors(ink, axes, every_point, every_XYZ, self.data.conditions)

        x, y = axes.places(self._loci[worst])[-1]
        aside = ink.width(worst, 11, bold=True) / 2 + 12 * ink.scale
        places = [(x + side * aside, y - up * ink.scale) for up in (0, 12) for side in (-1, 1)]
        Labels(ink, axes.area).place(places, worst, bold=True)
