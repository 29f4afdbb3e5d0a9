"""What the plots of observers against a model share: a heading, a legend, and axes that zoom."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple, Self

import numpy as np
from PySide6.QtCore import QRectF

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.observers.data_set import display_colors, name_of
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.colorimetry.arrays import Array, from_polar
from cam16_explorer.colorimetry.rgb import screen_bytes
from cam16_explorer.gui.plotting import zoom_buttons
from cam16_explorer.gui.plotting.axes import Axes
from cam16_explorer.gui.plotting.dots import paint_dots
from cam16_explorer.gui.plotting.figure import Figure, Pane, title
from cam16_explorer.gui.style.ink import Ink

CHROMA_PLANE = ("Green to red, *C* cos *h*", "Blue to yellow, *C* sin *h*")
_PANE = "observers"
_LEGEND_WIDTH = 128
_KEY_WIDTH = 24
_MOST_ZOOM = 200  # times


class Key(NamedTuple):
    text: str
    mark: str  # "color" for a colored dot, "bold", "faint", or one of Ink's dashes


@dataclass(frozen=True, kw_only=True)
class Chart(Figure):
    is_elastic = True
    keeps_aspect: ClassVar[bool] = True

    model_id: str
    visible: Bounds | None = None  # None when it is not zoomed

    # Each kind supplies these.

    def heading(self) -> str:
        raise NotImplementedError

    def axis_names(self) -> tuple[str, str]:
        raise NotImplementedError

    def keys(self) -> Sequence[Key]:
        raise NotImplementedError

    @property
    def data_bounds(self) -> Bounds:
        raise NotImplementedError

    def paint_data(self, ink: Ink, axes: Axes) -> None:
        raise NotImplementedError

    @property
    def model_name(self) -> str:
        return name_of(self.model_id)

    def spoken(self) -> str:
        return self.heading()

    def _has_legend_beside(self, area: QRectF) -> bool:
        """There, it takes the least from the plot. Otherwise it is a line under the heading."""
        bounds = self.data_bounds
        shape = bounds.width / bounds.height if self.keeps_aspect else 1.5
        return area.width() > 1.05 * shape * area.height()

    def axes(self, area: QRectF, k: float) -> Axes:
        home = self._home_axes(area, k)
        return replace(home, bounds=self.visible or home.bounds)

    def _home_axes(self, area: QRectF, k: float) -> Axes:
        room = area.adjusted(56 * k, 37 * k, -14 * k, -36 * k)
        if self._has_legend_beside(area):
            room.adjust(0, 0, -_LEGEND_WIDTH * k, 0)
        else:
            room.adjust(0, 19 * k, 0, 0)
        bounds = self.data_bounds
        if self.keeps_aspect and not room.isEmpty():
            per_pixel = max(bounds.width / room.width(), bounds.height / room.height())
            size = per_pixel * room.width(), per_pixel * room.height()
            bounds = Bounds.centered(*bounds.center, *size)
        return Axes(room, bounds)

    def panes(self, area: QRectF, scale: float) -> dict[str, Pane]:
        home = self._home_axes(area, scale)
        pane = Pane(
            area=home.area,
            home=home.bounds,
            least_width=self.data_bounds.width / _MOST_ZOOM,
            least_height=self.data_bounds.height / _MOST_ZOOM,
            meaning=(self.axis_names(), self.data_bounds),
            keeps_aspect=self.keeps_aspect,
        )
        return {_PANE: pane}

    def within(self, visible: Mapping[str, Bounds], moving: bool) -> Self:
        return replace(self, visible=visible[_PANE])

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, muted = ink.scale, ink.theme.muted
        title(ink, area, self.heading(), reserved=0.75 * zoom_buttons.WIDTH)
        axes = self.axes(area, k)
        if axes.area.isEmpty():
            return
        axes.draw(ink, x_ticks=axes.x_ticks(ink, spacing=44), label_room=32 * k)
        across, up = self.axis_names()
        ink.text(axes.area.center().x(), area.bottom() - 11 * k, across, 11, muted, align=0.5)
        with ink.upright_at(area.x() + 13 * k, axes.area.center().y()):
            ink.text(0, 0, up, 11, muted, align=0.5, room=area.height() - 50 * k)
        with ink.clipped(axes.area):
            self.paint_data(ink, axes)
        if self._has_legend_beside(area):
            self._paint_legend_beside(ink, axes.area)
        else:
            self._paint_legend_above(ink, area)

    def _paint_legend_beside(self, ink: Ink, plot: QRectF) -> None:
        k = ink.scale
        x, y = plot.right() + 12 * k, plot.top() + 6 * k
        for key in self.keys():
            _paint_mark(ink, x, y, key.mark)
            for line in ink.wrapped(key.text, (_LEGEND_WIDTH - _KEY_WIDTH - 4) * k, 11):
                ink.text(x + _KEY_WIDTH * k, y, line, 11, ink.theme.muted)
                y += 14 * k
            y += 6 * k

    def _paint_legend_above(self, ink: Ink, area: QRectF) -> None:
        k, keys = ink.scale, self.keys()
        x, y = area.x() + 12 * k, area.y() + 38 * k
        spare = area.width() - 24 * k - len(keys) * (_KEY_WIDTH + 10) * k
        widths = np.array([ink.width(key.text, 11) for key in keys])
        for key, room in zip(keys, widths * max(spare / widths.sum(), 0), strict=True):
            _paint_mark(ink, x, y, key.mark)
            x += _KEY_WIDTH * k
            x += ink.text(x, y, key.text, 11, ink.theme.muted, room=room) + 10 * k


def _paint_mark(ink: Ink, x: float, y: float, mark: str) -> None:
    k, colors = ink.scale, ink.theme
    if mark == "color":
        ink.disc(x + 9 * k, y, 3.6 * k, colors.faint, line=colors.text)
    elif mark == "bold":
        ink.line(x, y, x + 18 * k, y, colors.text, width=2)
    elif mark == "faint":
        ink.line(x, y, x + 18 * k, y, colors.faint)
    else:
        ink.line(x, y, x + 18 * k, y, colors.muted, width=1.3, dash=mark)


def paint_colors(
    ink: Ink, axes: Axes, points: Array, XYZ: Array, conditions: ViewingConditions
) -> None:
    """Dots at points (n, 2), each about as its stimulus looked to the observers."""
    x, y = axes.places(points).T
    paint_dots(ink, axes.area, x, y, screen_bytes(display_colors(XYZ, conditions)))


def in_chroma_plane(look: Mapping[str, Array]) -> Array:
    """The points (..., 2) of colors on the axes that CHROMA_PLANE names."""
    return np.stack(from_polar(look["C"], look["h"]), axis=-1)


def bounds_around(points: Array, least_margin: float = 0) -> Bounds:
    bounds = Bounds.around(points.reshape(-1, 2)) or Bounds(0, 1, 0, 1)
    return bounds.padded(0.06, least_margin)
