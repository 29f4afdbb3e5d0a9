"""A picture, divided between its original and what becomes of it.

Its units are the picture's own pixels. x is the column, and y is minus the row, so that it runs up.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QImage, QPainter

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.gui.plotting.axes import Axes, tick_labels, ticks
from cam16_explorer.gui.plotting.figure import Figure, Pane
from cam16_explorer.gui.style.ink import Ink, clear_image

from .layers import Layer

PANE = "picture"
_FEWEST_PIXELS = 6  # Zooming in ends when so few fit across the view.


class Spot(NamedTuple):
    x: float  # from 0 to 1, across the whole picture
    y: float  # from 0 to 1, down it
    across_view: float  # from 0 to 1, across the part that is shown
    on_divider: bool


class Scale(NamedTuple):
    colors: QImage
    top: float


@dataclass(frozen=True, eq=False)
class Split(Figure):
    is_elastic = True

    whole: Layer
    # From a region, and whether the view is moving.
    detail_of: Callable[[QRect, bool], Layer | None]
    original_label: str
    label: str
    divider: float  # from 0 to 1, across the part that is shown
    scale: Scale | None
    probe: tuple[float, float] | None  # as a Spot's x and y
    source: str | None  # the picture's path
    pixel_ratio: float  # of the screen
    visible: Bounds | None = None  # None when it is not zoomed
    detail: Layer | None = None

    def _home_axes(self, area: QRectF, k: float) -> Axes:
        bottom_margin = 46 if self.scale else 10
        room = QRectF(area.adjusted(10 * k, 32 * k, -10 * k, -bottom_margin * k).toRect())
        picture = _bounds_of(self.whole.region)
        per_pixel = max(
            picture.width / max(room.width(), 1), picture.height / max(room.height(), 1)
        )
        width, height = per_pixel * max(room.width(), 1), per_pixel * max(room.height(), 1)
        return Axes(room, Bounds.centered(*picture.center, width, height))

    def axes(self, area: QRectF, k: float) -> Axes:
        home = self._home_axes(area, k)
        return replace(home, bounds=self.visible or home.bounds)

    def _shown(self, axes: Axes) -> QRectF:
        """Where the visible part of the picture is on the screen."""
        in_view = axes.bounds.intersection(_bounds_of(self.whole.region))
        return QRectF() if in_view.is_empty else self._snapped(axes.rectangle(in_view))

    def _snapped(self, place: QRectF) -> QRectF:
        """With its edges between the screen's pixels."""

        def snap(point: QPointF) -> QPointF:
            x, y = point.x() * self.pixel_ratio, point.y() * self.pixel_ratio
            # Just past the half, so that rounding noise cannot send two edges different ways.
            return QPointF(math.floor(x + 0.501), math.floor(y + 0.501)) / self.pixel_ratio

        return QRectF(snap(place.topLeft()), snap(place.bottomRight()))

    def _probe_position(self) -> tuple[float, float] | None:
        if self.probe is None:
            return None
        across, down = self.probe
        return across * self.whole.region.width(), -down * self.whole.region.height()

    def panes(self, area: QRectF, scale: float) -> dict[str, Pane]:
        home = self._home_axes(area, scale)
        pane = Pane(
            area=home.area,
            home=home.bounds,
            least_width=_FEWEST_PIXELS,
            least_height=_FEWEST_PIXELS,
            meaning=(self.source, self.whole.region.size()),
            keeps_aspect=True,
            focus=self._probe_position(),
        )
        return {PANE: pane}

    def within(self, visible: Mapping[str, Bounds], moving: bool) -> Self:
        bounds = visible[PANE]
        view = QRectF(bounds.left, -bounds.top, bounds.width, bounds.height)
        region = view.toAlignedRect().intersected(self.whole.region)
        detail = None if region.isEmpty() else self.detail_of(region, moving)
        return replace(self, visible=bounds, detail=detail)

    def actual_pixels(self, area: QRectF, k: float) -> Bounds:
        """The bounds at which each pixel of the picture is one of the screen's."""
        axes, picture = self.axes(area, k), _bounds_of(self.whole.region)
        width, height = axes.area.width() * self.pixel_ratio, axes.area.height() * self.pixel_ratio
        x, y = axes.bounds.center
        probe = self._probe_position()
        if probe is not None and axes.bounds.contains(*probe):
            x, y = probe
        # The view stays on the picture, or has it in the middle if that is the smaller.
        play_x, play_y = max(picture.width - width, 0) / 2, max(picture.height - height, 0) / 2
        middle_x, middle_y = picture.center
        x = min(max(x, middle_x - play_x), middle_x + play_x)
        y = min(max(y, middle_y - play_y), middle_y + play_y)
        return Bounds.centered(x, y, width, height)

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, axes = ink.scale, self.axes(area, ink.scale)
        shown = self._shown(axes)
        if shown.isEmpty():
            return
        if ink.vector and self.visible is not None:
            # Viewers would smooth the enlarged pixels, so those are painted here.
            image = clear_image(shown.size(), ratio=2 * self.pixel_ratio)
            with QPainter(image) as painter:
                painter.translate(-shown.topLeft())
                self._paint_picture(Ink(painter, ink.theme), axes, shown)
            image.setDevicePixelRatio(1)
            ink.painter.drawImage(shown, image)
        else:
            self._paint_picture(ink, axes, shown)
        # Without an edge, white would have none in the light theme.
        ink.box(shown.adjusted(-1, -1, 1, 1), fill=None, line=ink.theme.rule, radius=0)

        self._paint_headings(ink, axes, shown)
        self._paint_divider(ink, shown)
        probe = self._probe_position()
        if probe is not None and axes.bounds.contains(*probe):
            ink.marker(axes.x(probe[0]), axes.y(probe[1]), fill=None)
        if self.scale:
            _paint_scale(ink, self.scale, area, top=shown.bottom() + 10 * k)

    def _paint_headings(self, ink: Ink, axes: Axes, shown: QRectF) -> None:
        """A side that the divider has closed has no heading, which would name the other side."""
        k = ink.scale
        needed = ink.width(self.original_label + self.label, 13, bold=True) + 70 * k
        half_width = min(max(shown.width(), needed), axes.area.width()) / 2
        left, right = shown.center().x() - half_width, shown.center().x() + half_width
        y = shown.y() - 14 * k
        if self.divider > 0:
            left += ink.text(left, y, self.original_label, 13, bold=True) + 8 * k
        magnification = axes.area.width() * self.pixel_ratio / axes.bounds.width
        if not ink.is_export:
            left += ink.text(left, y, f"{magnification:.0%}", 12, ink.theme.muted) + 12 * k
        if self.divider < 1:
            ink.text(right, y, self.label, 13, align=1, bold=True, room=right - left)

    def _divider_x(self, shown: QRectF) -> float:
        return round(shown.x() + self.divider * shown.width())

    def _paint_picture(self, ink: Ink, axes: Axes, shown: QRectF) -> None:
        left, right = QRectF(shown), QRectF(shown)
        left.setRight(self._divider_x(shown))
        right.setLeft(self._divider_x(shown))
        layers = [self.whole] if self.detail is None else [self.whole, self.detail]
        for layer in layers:
            place = self._snapped(axes.rectangle(_bounds_of(layer.region)))
            for image, side in ((layer.original, left), (layer.result, right)):
                with ink.clipped(side.intersected(place)):
                    # The rough picture must not show through a clear part.
                    if layer is self.detail:
                        ink.painter.fillRect(place, ink.theme.card)
                    smooth = not self._shows_own_pixels(layer, image, place)
                    ink.painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, smooth)
                    ink.painter.drawImage(place, image)

    def _shows_own_pixels(self, layer: Layer, image: QImage, place: QRectF) -> bool:
        """Smoothing an enlarged picture would invent colors, which a close look must not."""
        if image.width() < layer.region.width():
            return False
        magnification = place.width() * self.pixel_ratio / layer.region.width()
        return magnification > (6 if self.visible is None else 0.999)

    def _paint_divider(self, ink: Ink, shown: QRectF) -> None:
        k, x, y = ink.scale, self._divider_x(shown), shown.center().y()
        bar = QRectF(x - 1.5 * k, shown.y(), 3 * k, shown.height())
        ink.box(bar, "#f6f6f6", line="#303030", radius=0, width=0.6)
        if not ink.is_export:
            ink.disc(x, y, 10 * k, "#f6f6f6", line="#303030")
            ink.text(x, y - k, "‹ ›", 12, "#303030", align=0.5, bold=True)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Spot | None:
        axes = self.axes(area, scale)
        shown = self._shown(axes)
        if shown.isEmpty() or not (dragging or shown.adjusted(-8, 0, 8, 0).contains(point)):
            return None
        column, minus_row = axes.at(point)
        return Spot(
            x=_share(column / self.whole.region.width()),
            y=_share(-minus_row / self.whole.region.height()),
            across_view=_share((point.x() - shown.x()) / shown.width()),
            on_divider=abs(point.x() - self._divider_x(shown)) < 9 * scale,
        )

    def cursor(self, found: Spot) -> Qt.CursorShape:
        return Qt.CursorShape.SplitHCursor if found.on_divider else Qt.CursorShape.CrossCursor


def _bounds_of(region: QRect) -> Bounds:
    left, top = region.x(), -region.y()
    return Bounds(left, left + region.width(), bottom=top - region.height(), top=top)


def _share(value: float) -> float:
    return min(max(value, 0), 1)


def _paint_scale(ink: Ink, scale: Scale, area: QRectF, top: float) -> None:
    k = ink.scale
    width = min(area.width() - 60 * k, 320 * k)
    bar = QRectF(area.center().x() - width / 2, top, width, 11 * k)
    ink.painter.drawImage(bar, scale.colors)
    values = ticks(0, scale.top, most=6)
    for value, label in zip(values, tick_labels(values), strict=True):
        x = bar.x() + value / scale.top * width
        ink.text(x, bar.bottom() + 11 * k, label, 11, ink.theme.muted, align=0.5)
