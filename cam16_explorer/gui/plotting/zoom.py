"""Zoom and pan the panes of one plot together."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QPointF, QTimer, Signal
from PySide6.QtWidgets import QGraphicsScene

from cam16_explorer.analysis.bounds import Bounds

from .figure import Pane

if TYPE_CHECKING:
    from .viewport import Viewport

STEP = 2.0  # the magnification of one key or click
_REST_MS = 120  # A wheel or a drag that pauses this long has come to rest.
_REACH = 12  # pixels around a pane, within which the pointer still counts as on it


def load_viewport() -> type["Viewport"]:
    """Importing pyqtgraph is a third of the window's start, and only zooming needs it."""
    from .viewport import Viewport

    return Viewport


class Zoom(QObject):
    changed = Signal()

    def __init__(self, scene: QGraphicsScene, parent: QObject) -> None:
        super().__init__(parent)
        self._scene = scene
        self._panes: dict[str, Pane] = {}
        self._viewports: dict[str, Viewport] = {}  # empty until the first zoom
        self.is_zoomed = False
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self.changed)

    @property
    def is_possible(self) -> bool:
        return bool(self._panes)

    @property
    def _views(self) -> dict[str, "Viewport"]:
        """The viewport of each pane. Those that are missing are made now."""
        if self._viewports.keys() != self._panes.keys():
            self._viewports = {
                name: self._viewports.get(name) or load_viewport()(self._scene, pane)
                for name, pane in self._panes.items()
            }
        return self._viewports

    @property
    def is_moving(self) -> bool:
        return self._rest.isActive()

    def visible(self) -> dict[str, Bounds]:
        """What each pane shows, in the figure's units."""
        return {name: view.from_box(view.shown) for name, view in self._views.items()}

    def set_panes(self, panes: Mapping[str, Pane]) -> None:
        """Follow the figure's layout. It emits nothing: the caller is about to draw."""
        panes = {name: pane for name, pane in panes.items() if not pane.area.isEmpty()}
        earlier, self._panes = self._panes, panes
        if not self._viewports:
            return
        if panes == earlier:
            for name, pane in panes.items():
                self._viewports[name].pane = pane  # for its focus
            return

        kept = {}
        for name, view in self._viewports.items():
            if name in panes and panes[name].meaning == view.pane.meaning:
                view.move_to(panes[name])
                kept[name] = view
            else:
                self._scene.removeItem(view.box)
        self._viewports = kept
        self._follow(next(iter(kept.values()), None))

    def pane_at(self, point: QPointF) -> str | None:
        for name, pane in self._panes.items():
            if pane.area.adjusted(-_REACH, -_REACH, _REACH, _REACH).contains(point):
                return name
        return None

    def magnify_at(self, point: QPointF, factor: float) -> bool:
        """Zoom about a point on the screen, as a wheel or a pinch does. False if no pane is there."""
        name = self.pane_at(point)
        if name is None:
            return False
        view = self._views[name]
        view.magnify(factor, view.at(point))
        self._announce(view, moving=True)
        return True

    def pan(self, name: str, pixels: QPointF) -> None:
        """Move a pane's content by this far on the screen."""
        view = self._views.get(name)
        if view is not None:
            shift = view.at(QPointF()) - view.at(pixels)
            view.box.translateBy(x=shift.x(), y=shift.y())
            self._announce(view, moving=True)

    def magnify(self, factor: float) -> None:
        """Zoom every pane. Zooming in brings its focus as near to the middle as it can come."""
        for view in self._views.values():
            focus = view.focus()
            view.magnify(factor, about=focus)
            if factor > 1:
                shift = focus - QPointF(*view.shown.center)
                view.box.translateBy(x=shift.x(), y=shift.y())
        self._announce()

    def step(self, across: int, up: int) -> None:
        """Move every pane's view by tenths of its size."""
        for view in self._views.values():
            shown = view.shown
            view.box.translateBy(x=across * shown.width / 10, y=up * shown.height / 10)
        self._announce()

    def show(self, bounds: Mapping[str, Bounds]) -> None:
        """Show these bounds, in the figure's units. A pane that has none shows its home."""
        for name, view in self._views.items():
            view.show(view.to_box(bounds[name]) if name in bounds else view.home)
        self._announce()

    def reset(self) -> None:
        self.show({})

    def come_to_rest(self) -> None:
        """End a movement now, without waiting for the pause that would show it to be over."""
        if self.is_moving:
            self._announce()

    def _announce(self, leader: "Viewport | None" = None, moving: bool = False) -> None:
        self._follow(leader or next(iter(self._views.values()), None))
        if moving:
            self._rest.start()
        else:
            self._rest.stop()
        self.changed.emit()

    def _follow(self, leader: "Viewport | None") -> None:
        """Give every pane the leader's range of x."""
        views = self._views.values()
        for view in views:
            if leader is not None and view is not leader:
                view.box.setXRange(leader.shown.left, leader.shown.right)
        self.is_zoomed = not all(all(view.is_home()) for view in views)
