"""A message beside the control that it concerns. It covers the window, so nothing shifts."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtWidgets import QLabel, QWidget

from cam16_explorer.gui.style import theme


class Callout(QLabel):
    withdrawn = Signal()

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setObjectName("error")
        self.setAccessibleName("Error")
        self.setProperty("role", "callout")
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.timer = QTimer(self, singleShot=True, interval=10_000)
        self.timer.timeout.connect(self.hide)


def _callout(widget: QWidget) -> Callout | None:
    return widget.window().findChild(Callout, options=Qt.FindChildOption.FindDirectChildrenOnly)


def complain(near: QWidget, message: str) -> None:
    """Show a message below a control, or above it where the window ends."""
    window = near.window()
    callout = _callout(near)
    if callout is None:
        callout = Callout(window)
    callout.setText(message)
    callout.ensurePolished()
    width = min(callout.fontMetrics().horizontalAdvance(message) + 32, theme.px(340))
    callout.resize(width, callout.heightForWidth(width))
    corner = near.mapTo(window, QPoint(0, min(near.height(), theme.px(40)) + 4))
    if corner.y() + callout.height() > window.height():
        corner.setY(near.mapTo(window, QPoint()).y() - callout.height() - 4)
    callout.move(max(4, min(corner.x(), window.width() - width - 6)), corner.y())
    callout.show()
    callout.raise_()
    callout.timer.start()


def withdraw(widget: QWidget) -> None:
    """Hide the message in this widget's window."""
    callout = _callout(widget)
    if callout is not None:
        callout.hide()
        callout.clear()
        callout.timer.stop()
        callout.withdrawn.emit()


def when_withdrawn(widget: QWidget, slot: Callable[[], None]) -> None:
    """If this widget's window shows a message, call `slot` once that is withdrawn."""
    callout = _callout(widget)
    if callout is not None and callout.isVisible():
        callout.withdrawn.connect(slot, Qt.ConnectionType.SingleShotConnection)
