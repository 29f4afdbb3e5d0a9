"""The visible range of one pane. A pyqtgraph ViewBox owns it, with its limits and its aspect lock."""

import math

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QGraphicsItem, QGraphicsScene

# isort: split
# After PySide6, or pyqtgraph would pick another binding where several are installed.
import pyqtgraph as pg

from cam16_explorer.analysis.bounds import Bounds

from .figure import Pane


class Viewport:
    """One pane and its ViewBox. The box works in decades on a logarithmic axis."""

    def __init__(self, scene: QGraphicsScene, pane: Pane) -> None:
        self.box = pg.ViewBox(enableMenu=False, enableMouse=False, defaultPadding=0)
        self.box.setFlag(QGraphicsItem.GraphicsItemFlag.ItemHasNoContents)  # The figure paints.
        self.box.disableAutoRange()
        scene.addItem(self.box)
        self.pane = pane
        self.show(self.home)

    @property
    def home(self) -> Bounds:
        return self.to_box(self.pane.home)

    @property
    def shown(self) -> Bounds:
        (left, right), (bottom, top) = self.box.viewRange()
        return Bounds(float(left), float(right), float(bottom), float(top))

    def to_box(self, bounds: Bounds) -> Bounds:
        if not self.pane.log_x:
            return bounds
        return bounds._replace(left=math.log10(bounds.left), right=math.log10(bounds.right))

    def from_box(self, bounds: Bounds) -> Bounds:
        if not self.pane.log_x:
            return bounds
        return bounds._replace(left=10**bounds.left, right=10**bounds.right)

    def is_home(self) -> tuple[bool, bool]:
        """Whether the range of x, and that of y, is the pane's own."""
        shown, home = self.shown, self.home
        across = abs(shown.left - home.left) + abs(shown.right - home.right)
        up = abs(shown.bottom - home.bottom) + abs(shown.top - home.top)
        return across < 1e-6 * home.width, up < 1e-6 * home.height

    def show(self, bounds: Bounds) -> None:
        """Show at least these bounds. Panning then stays within them and the pane's home."""
        pane, home = self.pane, self.home
        width = max(bounds.width, min(pane.least_width, home.width))
        height = max(bounds.height, min(pane.least_height, home.height))
        bounds = self._in_shape(Bounds.centered(*bounds.center, width, height))
        limits = self._in_shape(home.union(bounds))

        # The old limits and lock would bend the new range while it is half set.
        self.box.setAspectLocked(False)
        self.box.setLimits(xMin=None, xMax=None, yMin=None, yMax=None)
        self.box.setGeometry(pane.area)
        self.box.setRange(xRange=(bounds.left, bounds.right), yRange=(bounds.bottom, bounds.top))
        self.box.setLimits(xMin=limits.left, xMax=limits.right, yMin=limits.bottom, yMax=limits.top)
        self.box.setAspectLocked(pane.keeps_aspect)

    def _in_shape(self, bounds: Bounds) -> Bounds:
        """The bounds, widened or heightened to the pane's shape if it keeps its aspect."""
        if not self.pane.keeps_aspect:
            return bounds
        aspect = self.pane.area.width() / self.pane.area.height()
        width = max(bounds.width, bounds.height * aspect)
        return Bounds.centered(*bounds.center, width, width / aspect)

    def move_to(self, pane: Pane) -> None:
        """Take a new place or home. An axis that was at home stays so, and a zoom is kept."""
        old_area, shown = self.pane.area, self.shown
        x_is_home, y_is_home = self.is_home()
        self.pane = pane
        home = self.home
        if pane.keeps_aspect and not (x_is_home and y_is_home):
            per_pixel = shown.width / old_area.width()
            width, height = per_pixel * pane.area.width(), per_pixel * pane.area.height()
            self.show(Bounds.centered(*shown.center, width, height))
            return
        across = home if x_is_home else shown
        up = home if y_is_home else shown
        self.show(Bounds(across.left, across.right, up.bottom, up.top))

    def magnify(self, factor: float, about: QPointF) -> None:
        """Zoom about a point in the box's units. It stays put, also where the zoom reaches its end."""
        pane, shown, limits = self.pane, self.shown, self.box.state["limits"]
        (left, right), (bottom, top) = limits["xLimits"], limits["yLimits"]
        width = min(max(shown.width / factor, pane.least_width), right - left)
        height = min(max(shown.height / factor, pane.least_height), top - bottom)
        x_scale, y_scale = width / shown.width, height / shown.height
        if pane.keeps_aspect:
            x_scale = y_scale = max(x_scale, y_scale)
        self.box.scaleBy((x_scale, y_scale), center=about)

    def focus(self) -> QPointF:
        """The pane's focus if it is in view, or else the middle of the view."""
        if self.pane.focus and self.from_box(self.shown).contains(*self.pane.focus):
            x, y = self.pane.focus
            return QPointF(math.log10(x) if self.pane.log_x else x, y)
        return QPointF(*self.shown.center)

    def at(self, point: QPointF) -> QPointF:
        """A point on the screen, in the box's units."""
        area, shown = self.pane.area, self.shown
        x = shown.left + (point.x() - area.left()) / area.width() * shown.width
        y = shown.top - (point.y() - area.top()) / area.height() * shown.height
        return QPointF(x, y)
