"""What all views of the scene share."""

from collections.abc import Callable, Hashable, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

from PySide6.QtCore import QTimer, SignalInstance
from PySide6.QtGui import QGuiApplication, QShowEvent
from PySide6.QtWidgets import QAbstractButton, QWidget

from cam16_explorer.errors import InputError
from cam16_explorer.gui.state.store import Store
from cam16_explorer.scene import Scene

from .callout import complain
from .combo import Combo
from .fields import Field
from .slider import Slider

if TYPE_CHECKING:
    from cam16_explorer.documents.lessons.exhibits import Exhibit

T = TypeVar("T")


class Panel(QWidget):
    """Draws only while it can be seen, and once for each burst of a drag."""

    def __init__(self, store: Store) -> None:
        super().__init__()
        self.store = store
        self._drawing = False
        self._stale = True
        self._seen_through: QWidget | None = None
        self._frozen: dict[Hashable, Any] = {}
        self._refresh_timer = QTimer(self, singleShot=True, interval=0)
        self._refresh_timer.timeout.connect(self._refresh)
        store.changed.connect(self.invalidate)

    def draw(self, scene: Scene) -> None:
        raise NotImplementedError

    def exhibits(self) -> Sequence[tuple[str, "Exhibit | QWidget"]]:
        """What the stage shows in place of what is too fine for a back row, each with any caption.

        A widget among them must be one of the panel's plots.
        """
        return []

    def selected_colors(self) -> list[str]:
        """What Copy gives in place of the current color, while several colors are selected."""
        return []

    def keep_drawing(self, page: QWidget | None) -> None:
        """Draw as if this hidden ancestor were shown, since the stage has its plots. None ends that."""
        self._seen_through = page
        self._refresh()

    @property
    def _is_seen(self) -> bool:
        return self.isVisibleTo(self._seen_through or self.window())

    def invalidate(self) -> None:
        """Draw again. During a drag that waits for the event loop, so that a burst is drawn once."""
        self._stale = True
        can_draw_now = not self.store.in_gesture and not self._drawing
        if can_draw_now:
            self._refresh()
        elif self._is_seen:
            self._refresh_timer.start()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if self._stale and not self._drawing and self._is_seen:
            self._stale = False
            self._drawing = True
            try:
                self.draw(self.store.scene)
            finally:
                self._drawing = False

    def frozen_during_drag(self, key: Hashable, compute: Callable[[], T]) -> T:
        """A value that keeps still during a drag, such as the end of an axis."""
        if not self.store.in_gesture or key not in self._frozen:
            self._frozen[key] = compute()
        value: T = self._frozen[key]
        return value

    def on(self, signal: SignalInstance, handler: Callable[..., object], near: QWidget) -> None:
        """Connect a handler to what the user does with a control.

        The handler is not called when `draw` sets the control. An InputError that it raises is
        shown beside `near`.
        """

        def guarded(*arguments: Any) -> None:
            if self._drawing:
                return
            try:
                handler(*arguments)
            except InputError as error:
                # A field keeps its bad text, to be corrected. Other controls spring back.
                if not isinstance(near, Field):
                    self.invalidate()
                complain(near, str(error))

        signal.connect(guarded)

    def edit(self, signal: SignalInstance, change: Callable[..., Scene], near: QWidget) -> None:
        """`change(scene, value)` gives the next scene, which is one undo step."""
        self.on(signal, lambda value: self.store.apply(change(self.store.scene, value)), near)

    def slide(self, slider: Slider, change: Callable[[Scene, float], Scene]) -> None:
        """`change(scene, share)` gives the scene for a share from 0 to 1. A drag is one undo step."""

        def moved(share: float) -> None:
            scene = change(self.store.scene, share)
            if slider.isSliderDown():
                self.store.preview(scene)
            else:
                self.store.apply(scene)

        self.on(slider.moved, moved, slider)
        slider.sliderReleased.connect(self.store.commit)

    def click(self, button: QAbstractButton, handler: Callable[[], object]) -> None:
        self.on(button.clicked, lambda *_: handler(), button)

    def click_edits(self, button: QAbstractButton, change: Callable[[Scene], Scene]) -> None:
        self.click(button, lambda: self.store.apply(change(self.store.scene)))

    def click_requests(self, button: QAbstractButton, command: str) -> None:
        """Have a button run the window's command of this name."""
        self.click(button, lambda: self.store.requested.emit(command))

    def sets_view(self, control: Combo | QAbstractButton, name: str) -> None:
        """Have a dropdown or a check box set the view's field of this name."""
        signal = control.chosen if isinstance(control, Combo) else control.toggled
        self.on(signal, lambda value: self.store.set_view(**{name: value}), control)

    def copy(self, text: str, what: str = "") -> None:
        """Put text on the clipboard. The status line names `what` was copied, or shows the text."""
        QGuiApplication.clipboard().setText(text)
        self.store.status_message.emit(f"Copied {what or text}")
