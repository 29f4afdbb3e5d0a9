"""Judged differences against computed ones, and MacAdam's ellipses in a model's uniform space."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPen

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.chromaticity import ELLIPSE_MAGNIFICATION, brightest
from cam16_explorer.analysis.observers.data_set import (
    CIEDE2000,
    best_scaling,
    display_colors,
    name_of,
)
from cam16_explorer.analysis.observers.differences import Ellipses, JudgedPairs
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes, screen_hexes
from cam16_explorer.gui.plotting.axes import Axes, log_ticks, tick_labels
from cam16_explorer.gui.plotting.dots import MOST_DOTS, paint_dots, stride_for
from cam16_explorer.gui.plotting.figure import Figure, title
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.shapes import polygon_of
from cam16_explorer.text.observers import score_text

from .chart import Chart, Key, bounds_around

_DECADES = 2.5  # at most; a smaller difference stands at the end of its axis


@dataclass(frozen=True)
class Scatter(Figure):
    """The model beside CIEDE2000. Both axes are logarithmic, since most differences are small."""

    data: JudgedPairs
    model_id: str

    def spoken(self) -> str:
        return f"Judged differences against those of {name_of(self.model_id)} and of CIEDE2000"

    def least_size(self, on_screen: QSize) -> QSize:
        return QSize(380, 240)

    @cached_property
    def _ends(self) -> tuple[float, float]:
        """Of both axes."""
        dV = self.data.dV
        high = 2 * (float(dV.max()) or 1)
        return max(float(dV.min()) / 2, high / 10**_DECADES), high

    def paint(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        title(ink, area, "Computed difference against seen difference")
        room = area.adjusted(42 * k, 54 * k, -12 * k, -38 * k)
        gap = 12 * k
        width = min((room.width() - gap) / 2, 1.5 * room.height())
        if width <= 0:
            return
        spare = max(room.height() - 1.3 * width, 0)
        room.adjust(0, spare / 2, 0, -spare / 2)
        left = room.center().x() - width - gap / 2
        for index, contender in enumerate((self.model_id, CIEDE2000)):
            place = QRectF(left + index * (width + gap), room.y(), width, room.height())
            self._paint_plot(ink, place, contender, labels_rows=index == 0)
        words = "Across: as observers saw it. Up: as computed, scaled to their units."
        x, y = area.center().x(), room.bottom() + 27 * k
        ink.text(x, y, words, 11, ink.theme.muted, align=0.5, room=area.width() - 24 * k)

    def _paint_plot(self, ink: Ink, place: QRectF, contender: str, labels_rows: bool) -> None:
        k, colors = ink.scale, ink.theme
        low, high = self._ends
        axes = Axes(place, Bounds(*np.log10([low, high, low, high])))
        values = log_ticks(low, high, most=min(place.width(), place.height()) / (30 * k))
        ticks = [math.log10(value) for value in values]
        axes.draw_grid(ink, ticks, ticks, colors.grid)
        for tick, label in zip(ticks, tick_labels(values), strict=True):
            ink.text(axes.x(tick), place.bottom() + 11 * k, label, 11, colors.muted, align=0.5)
            if labels_rows:
                ink.text(place.left() - 6 * k, axes.y(tick), label, 11, colors.muted, align=1)
        heading = f"{name_of(contender)}: {score_text(self.data, contender)}"
        ink.text(place.x(), place.top() - 11 * k, heading, 12, room=place.width())

        predicted, dV = self.data.predicted[contender], self.data.dV
        pairs = np.column_stack([dV, predicted / best_scaling(predicted, dV)])
        x, y = axes.places(np.log10(pairs.clip(low, high))).T
        if len(x) <= MOST_DOTS:
            XYZ = [display_colors(booth.first, booth.conditions) for booth in self.data.booths]
            paint_dots(ink, place.adjusted(-1, -1, 1, 1), x, y, screen_bytes(np.concatenate(XYZ)))
        else:
            _paint_cloud(ink, x, y)
        diagonal = place.left(), place.bottom(), place.right(), place.top()
        ink.line(*diagonal, colors.card, width=2.6)
        ink.line(*diagonal, colors.text, width=1)


def _paint_cloud(ink: Ink, x: Array, y: Array) -> None:
    """So many points would hide each other's colors. Translucent ones show where most of them lie."""
    rows = np.flatnonzero(np.isfinite(y))[:: stride_for(len(y))]
    color = QColor(ink.theme.text)
    color.setAlpha(55)
    ink.painter.setPen(QPen(color, 2.4 * ink.scale, c=Qt.PenCapStyle.RoundCap))
    points = polygon_of(x[rows], y[rows])
    if ink.vector:  # In a PDF, points that are drawn together do not darken one another.
        for point in points.toList():
            ink.painter.drawPoint(point)
    else:
        ink.painter.drawPoints(points)


@dataclass(frozen=True, kw_only=True)
class EllipsesChart(Chart):
    data: Ellipses

    def heading(self) -> str:
        return f"MacAdam's ellipses in {MODELS[self.model_id].uniform_space().name}"

    def axis_names(self) -> tuple[str, str]:
        _, across, up = MODELS[self.model_id].uniform_space().axes
        return across, up

    def keys(self) -> list[Key]:
        return [
            Key(f"Looked alike, enlarged {ELLIPSE_MAGNIFICATION} times", "color"),
            Key("If the space were even", "solid"),
        ]

    @cached_property
    def _shapes(self) -> tuple[Array, Array]:
        """The centers (n, 1, 2), and each ellipse (n, points, 2) around its center."""
        (booth,) = self.data.booths
        centers, around = (
            points[:, 1:].reshape(-1, Ellipses.POINTS, 2) for points in booth.places(self.model_id)
        )
        return centers[:, :1], centers + ELLIPSE_MAGNIFICATION * (around - centers)

    @cached_property
    def data_bounds(self) -> Bounds:
        _, ellipses = self._shapes
        return bounds_around(ellipses)

    def paint_data(self, ink: Ink, axes: Axes) -> None:
        (booth,) = self.data.booths
        centers, ellipses = self._shapes
        # At the luminance of the experiment, most of the colors are too light for a screen.
        XYZ = display_colors(booth.first[:: Ellipses.POINTS], booth.conditions)
        fills = screen_hexes(0.8 * brightest(SRGB, XYZ))
        for ellipse, fill in zip(ellipses, fills, strict=True):
            ink.use(fill, line=ink.theme.muted)
            ink.painter.drawPath(axes.loop(ellipse))
        radius = np.linalg.norm(ellipses - centers, axis=-1).mean()
        for x, y in axes.places(centers[:, 0]):
            on_screen = axes.x(radius) - axes.x(0.0)
            ink.disc(x, y, on_screen, None, ink.theme.card, width=2)  # so that it shows on any fill
            ink.disc(x, y, on_screen, None, ink.theme.text, width=0.8)
