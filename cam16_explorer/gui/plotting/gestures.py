"""The wheel, pinches, drags and keys that zoom and pan a plot."""

from dataclasses import dataclass

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QGestureEvent, QLineEdit, QPinchGesture, QWidget

from cam16_explorer.gui.widgets.keys import arrow_steps

from .zoom import STEP, Zoom

_NOTCH = 120  # Qt's units in one notch of a wheel
_NOTCH_STEP = 1.35
_Button = Qt.MouseButton


@dataclass
class _Pan:
    """A drag that is moving the view."""

    pane: str | None
    button: Qt.MouseButton
    start: QPointF
    last: QPointF
    has_moved: bool = False


class Gestures(QObject):
    """Each method takes an event of the plot's viewport, and says whether it has used it."""

    space_tapped = Signal()  # pressed and released on the plot, with no drag between

    def __init__(self, viewport: QWidget, zoom: Zoom) -> None:
        super().__init__(viewport)
        self._viewport = viewport
        self._zoom = zoom
        self._pan: _Pan | None = None
        self._space_is_down = False
        self._space_has_panned = False
        self._borrows_space = False

    def wheel(self, event: QWheelEvent) -> bool:
        notches = min(max(event.angleDelta().y() / _NOTCH, -10), 10)
        return notches != 0 and self._zoom.magnify_at(event.position(), _NOTCH_STEP**notches)

    def pinch(self, event: QEvent) -> bool:
        """A trackpad sends a native gesture, and a touch screen one that Qt has recognized."""
        if isinstance(event, QNativeGestureEvent):
            if event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
                return self._zoom.magnify_at(event.position(), max(1 + event.value(), 0.1))
        elif isinstance(event, QGestureEvent):
            pinch = event.gesture(Qt.GestureType.PinchGesture)
            if isinstance(pinch, QPinchGesture):
                center = self._viewport.mapFromGlobal(pinch.centerPoint())
                return self._zoom.magnify_at(center, max(pinch.scaleFactor(), 0.1))
        return False

    def press(self, event: QMouseEvent) -> bool:
        button, point = event.button(), event.position()
        pans = button in (_Button.RightButton, _Button.MiddleButton) or self._space_is_down
        if not (pans and self._zoom.is_possible):
            return False
        self._pan = _Pan(self._zoom.pane_at(point), button, start=point, last=point)
        self._space_has_panned = True
        self._viewport.setCursor(Qt.CursorShape.ClosedHandCursor)
        return True

    def move(self, event: QMouseEvent) -> bool:
        pan, point = self._pan, event.position()
        if pan is None:
            return self._space_is_down and self._zoom.is_possible
        # A hand is never quite still, and a right click must still open the menu.
        if (point - pan.start).manhattanLength() > 3:
            pan.has_moved = True
        if pan.has_moved and pan.pane is not None:
            self._zoom.pan(pan.pane, point - pan.last)
            pan.last = point
        return True

    def release(self, event: QMouseEvent) -> bool:
        pan = self._pan
        if pan is None or event.button() != pan.button:
            return False
        self._pan = None
        self._zoom.come_to_rest()
        self._show_hand()
        if pan.button == _Button.RightButton and not pan.has_moved:
            here, on_screen = event.position().toPoint(), event.globalPosition().toPoint()
            menu = QContextMenuEvent(QContextMenuEvent.Reason.Other, here, on_screen)
            QApplication.sendEvent(self._viewport, menu)
        return True

    def holds_back_menu(self, event: QContextMenuEvent) -> bool:
        """Some systems ask for the menu on the press, before it is known to be no drag."""
        return self._zoom.is_possible and event.reason() == QContextMenuEvent.Reason.Mouse

    def key_press(self, event: QKeyEvent) -> bool:
        if not self._zoom.is_possible:
            return False
        key, steps = event.key(), arrow_steps(event)
        if key == Qt.Key.Key_Space:
            self._set_space(event)
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal):
            self._zoom.magnify(STEP)
        elif key == Qt.Key.Key_Minus:
            self._zoom.magnify(1 / STEP)
        elif key == Qt.Key.Key_0:
            self._zoom.reset()
        elif steps and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self._zoom.step(*steps)
        else:
            return False
        return True

    def key_release(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self._space_is_down and not event.isAutoRepeat():
            self._set_space(event)
            if not self._space_has_panned:
                self.space_tapped.emit()

    def _set_space(self, event: QKeyEvent) -> None:
        if event.isAutoRepeat():
            return
        self._space_is_down = event.type() == QEvent.Type.KeyPress
        if self._space_is_down:
            self._space_has_panned = False
        self._show_hand()

    def _show_hand(self) -> None:
        if self._space_is_down:
            self._viewport.setCursor(Qt.CursorShape.OpenHandCursor)
        else:
            self._viewport.unsetCursor()

    def enter(self) -> None:
        """Over a zoomed plot, Space pans even though another control has the keyboard."""
        # The control is not kept, since it may be deleted at any time, as a cell's editor is.
        focused = self._viewport.window().focusWidget()
        if self._zoom.is_zoomed and focused and not focused.isAncestorOf(self._viewport):
            self._borrows_space = True
            focused.installEventFilter(self)

    def leave(self) -> None:
        self._borrows_space = False
        self._space_is_down = False

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not self._borrows_space:
            watched.removeEventFilter(self)
            return False
        is_key = event.type() in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease)
        if not (is_key and isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Space):
            return False
        if isinstance(watched, QLineEdit) and watched.isModified():
            return False  # The user is typing there.
        self._set_space(event)
        return True
