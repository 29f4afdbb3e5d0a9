"""Lightness against chroma at one hue."""

from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.gui.plotting import zoom_buttons
from cam16_explorer.gui.plotting.axes import Axes
from cam16_explorer.gui.plotting.backdrop import paint_backdrop
from cam16_explorer.gui.plotting.figure import Link, Pane, title
from cam16_explorer.gui.plotting.labels import Labels
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.terms import name_of
from cam16_explorer.text.numbers import fixed

from .overlay import Pick, decimals_for
from .section_figure import LEAST_SPAN, PANE, SectionFigure

_LEFT_MARGIN = 44  # room for a label such as 100.02


@dataclass(frozen=True, eq=False)
class Page(SectionFigure):
    h: float
    lightness: str  # the symbol of the upright axis
    home: Bounds

    @property
    def heading(self) -> str:
        if not self.view.scene.shows_hue:
            return "No hue: the page at *h* = 0°"
        return f"Hue page at *h* = {fixed(self.h, self.heading_decimals)}°"

    def axes(self, area: QRectF, k: float) -> Axes:
        return _axes(area, k, self.visible or self.home)

    def panes(self, area: QRectF, scale: float) -> dict[str, Pane]:
        pane = Pane(
            area=self.axes(area, scale).area,
            home=self.home,
            least_width=LEAST_SPAN,
            least_height=LEAST_SPAN,
            meaning=(self.view.section.radius, self.lightness),
            focus=self.focus,
        )
        return {PANE: pane}

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, overlay, axes = ink.scale, self.overlay, self.axes(area, ink.scale)
        if axes.area.isEmpty():
            return
        paint_backdrop(
            ink, area, _paint_axes, axes.bounds, self.view.section.radius, self.lightness
        )
        title(ink, area, self.heading)
        is_zoomed = self.visible is not None
        roomy = axes.area.adjusted(-4, -4, 4, 4)  # What lies on an axis is not cut in half.
        overlay.paint_gamuts(ink, axes, clip=axes.area if is_zoomed else roomy)
        if is_zoomed:
            axes.draw_grid(ink, axes.x_ticks(ink), axes.y_ticks(ink), overlay.grid_color())

        # The corner of dark and vivid colors is always empty, but a narrow page has too small a one.
        labels = Labels(ink, axes.area)
        legend = overlay.legend_area(ink)
        legend.moveBottomRight(axes.area.bottomRight() - QPointF(5 * k, 5 * k))
        if legend.width() < 0.6 * axes.area.width() - 5 * k:
            overlay.paint_legend(ink, legend, over_colors=is_zoomed)
            labels.avoid(legend)
        overlay.paint_samples(ink, axes, clip=roomy)
        overlay.paint_names(ink, axes, labels)
        overlay.paint_marks(ink, axes)

    def locate(
        self, point: QPointF, area: QRectF, scale: float, dragging: bool
    ) -> Pick | Link | None:
        axes = self.axes(area, scale)
        is_near = axes.area.adjusted(-8, -8, 8, 8).contains(point)
        if axes.area.isEmpty() or not (dragging or is_near):
            return None
        if not dragging and (link := self.overlay.link_at(point, axes, scale)):
            return link
        per_pixel = min(
            axes.bounds.width / axes.area.width(), axes.bounds.height / axes.area.height()
        )
        radius, lightness = axes.at(point)
        return Pick(max(radius, 0), max(lightness, 0), decimals_for(per_pixel))


def _axes(area: QRectF, k: float, bounds: Bounds) -> Axes:
    return Axes(area.adjusted(_LEFT_MARGIN * k, 66 * k, -16 * k, -42 * k), bounds)


def _paint_axes(ink: Ink, area: QRectF, bounds: Bounds, radius: str, lightness: str) -> None:
    k, muted = ink.scale, ink.theme.muted
    axes = _axes(area, k, bounds)
    axes.draw(ink, label_room=(_LEFT_MARGIN - 7) * k)
    y_label = name_of(lightness)
    if ink.width(y_label, 11) > area.width() - (zoom_buttons.WIDTH + 20) * k:
        y_label = f"*{lightness}*"
    ink.text(area.x() + 12 * k, area.y() + 50 * k, y_label, 11, muted)
    ink.text(axes.area.center().x(), area.bottom() - 14 * k, name_of(radius), 11, muted, align=0.5)
