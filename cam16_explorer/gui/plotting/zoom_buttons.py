"""The visible way to zoom a plot."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QPushButton, QSizePolicy

from cam16_explorer.gui.widgets.basics import button, row

from .plot import Plot
from .zoom import STEP

WIDTH = 142  # at normal scale; a figure keeps this much free where the buttons lie over it
_GESTURES = "The wheel or a pinch zooms too; a drag with the right button, or with Space, pans."


class ZoomButtons(QFrame):
    """They are named after the plot, as in "zoom.plane.fit"."""

    def __init__(self, plot: Plot) -> None:
        super().__init__()
        self._plot = plot
        self._row = row(gap=3)
        self.setLayout(self._row)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        plot.viewport().grabGesture(Qt.GestureType.PinchGesture)

        zoom_out = self.add("−", "out", "Zoom out (−).", partial(plot.zoom.magnify, 1 / STEP))
        zoom_out.setAccessibleName("Zoom out")
        zoom_in = self.add("+", "in", f"Zoom in (+). {_GESTURES}", partial(plot.zoom.magnify, STEP))
        zoom_in.setAccessibleName("Zoom in")
        self._need_zoom = [zoom_out]
        self._shown_state: tuple[bool, bool] | None = None
        plot.refigured.connect(self._follow)

    def add(self, text: str, name: str, tip: str, action: Callable[[], None]) -> QPushButton:
        added = button(text, f"zoom.{self._plot.objectName()}.{name}", tip, role="overlay")
        added.clicked.connect(partial(self._perform, added, action))
        self._row.addWidget(added)
        return added

    def add_reset(self, text: str = "Reset") -> None:
        tip = "Show the whole figure again (0)."
        self._need_zoom.append(self.add(text, "reset", tip, self._plot.zoom.reset))

    def _perform(self, source: QPushButton, action: Callable[[], None], *_: object) -> None:
        # The plot takes the keyboard after a click, and from a button that is about to be disabled.
        keeps_keyboard = source.hasFocus() and source not in self._need_zoom
        if not keeps_keyboard:
            self._plot.setFocus()
        action()

    def _follow(self) -> None:
        zoom = self._plot.zoom
        if self._shown_state != (zoom.is_possible, zoom.is_zoomed):
            self._shown_state = zoom.is_possible, zoom.is_zoomed
            self.setEnabled(zoom.is_possible)
            for needs_zoom in self._need_zoom:
                needs_zoom.setEnabled(zoom.is_zoomed)


def fit_and_reset(plot: Plot, fit_tip: str) -> ZoomButtons:
    """The usual four buttons. The plot must have its name."""
    buttons = ZoomButtons(plot)
    buttons.add("Fit", "fit", f"{fit_tip} (F).", plot.fit)
    buttons.add_reset()
    return buttons
