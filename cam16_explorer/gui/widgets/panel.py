"""What all views of the scene share."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from PySide6.QtCore import QTimer, SignalInstance
from PySide6.QtGui import QGuiApplication, QShowEvent
from PySide6.QtWidgets import QAbstractButton, QWidget

from cam16_explorer.errors import InputError
from cam16_explorer.gui.state.store import Store
from cam16_explorer.scene import Scene

from .callout import complain
from .combo import Combo
from .slider import Slider

T = TypeVar("T")


class Panel(QWidget):
    """Draws only while it can be seen, and once for each burst of a drag."""

    def __init__(self, store: Store) -> None:
        super().__init__()
        self.store = store
        self._drawing = False
        self._stale = True
        self._resting: dict[Hashable, Any] = {}
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._refresh)
        store.changed.connect(self.invalidate)

    def draw(self, scene: Scene) -> None:
        raise NotImplementedError

    def invalidate(self) -> None:
        self._stale = True
        if not (self.store.in_gesture or self._drawing):
            self._refresh()
        elif self.isVisible():
            self._soon.start()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if self._stale and not self._drawing and self.isVisibleTo(self.window()):
            self._stale, self._drawing = False, True
            try:
                self.draw(self.store.scene)
            finally:
                self._drawing = False

    def frozen_during_drag(self, key: Hashable, compute: Callable[[], T]) -> T:
        """A value that keeps still during a drag, such as the end of an axis."""
        if not self.store.in_gesture or key not in self._resting:
            self._resting[key] = compute()
        value: T = self._resting[key]
        return value

    def on(self, signal: SignalInstance, handler: Callable[..., object], near: QWidget) -> None:
        """Handle what the user does, but not the echoes of `draw`. Errors appear by `near`."""

        def guarded(*arguments: Any) -> None:
            if not self._drawing:
                try:
                    handler(*arguments)
                except InputError as error:
                    if not getattr(near, "keeps_bad_input", False):
                        self.invalidate()
                    complain(near, str(error))

        signal.connect(guarded)

    def edit(self, signal: SignalInstance, change: Callable[..., Scene], near: QWidget) -> None:
        """`change(scene, value)` gives the next scene, which is one undo step."""
        self.on(signal, lambda value: self.store.apply(change(self.store.scene, value)), near)

    def slide(self, slider: Slider, change: Callable[[Scene, float], Scene]) -> None:
        def moved(share: float) -> None:
            show = self.store.preview if slider.isSliderDown() else self.store.apply
            show(change(self.store.scene, share))

        self.on(slider.moved, moved, slider)
        slider.sliderReleased.connect(self.store.commit)

    def click(self, button: QAbstractButton, handler: Callable[[], object]) -> None:
        self.on(button.clicked, lambda *_: handler(), button)

    def click_edits(self, button: QAbstractButton, change: Callable[[Scene], Scene]) -> None:
        self.click(button, lambda: self.store.apply(change(self.store.scene)))

    def click_requests(self, button: QAbstractButton, command: str) -> None:
        self.click(button, lambda: self.store.requested.emit(command))

    def sets_view(self, control: Combo | QAbstractButton, name: str) -> None:
        signal = control.chosen if isinstance(control, Combo) else control.toggled
        self.on(signal, lambda value: self.store.set_view(**{name: value}), control)

    def copy(self, text: str, what: str = "") -> None:
        QGuiApplication.clipboard().setText(text)
        self.store.status_message.emit(f"Copied {what or text}")
