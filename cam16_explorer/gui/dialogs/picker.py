"""Pick a color from anywhere on the screen."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QCursor, QGuiApplication, QImage, QKeyEvent, QMouseEvent, QPaintEvent
from PySide6.QtWidgets import QColorDialog, QWidget

from cam16_explorer.gui.plotting.plot import arrow_steps
from cam16_explorer.gui.style.ink import Ink

_REACH, _ZOOM = 5, 10  # pixels to each side of the pointer, and their enlargement


class ScreenPicker(QWidget):
    """Covers one screen with a still picture of itself, under a magnifier."""

    picked = Signal(str)
    ended = Signal()

    def __init__(self, parent: QWidget, still: QImage, place: QRect) -> None:
        flags = Qt.WindowType.Window | Qt.WindowType.FramelessWindowHint
        super().__init__(parent, flags | Qt.WindowType.WindowStaysOnTopHint)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMouseTracking(True)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.setGeometry(place)
        self._still, self._ratio = still, still.width() / place.width()
        self._pixel = QPoint()
        self._aim((QCursor.pos() - place.topLeft()) * self._ratio)

    def _aim(self, pixel: QPoint) -> None:
        x = min(max(pixel.x(), 0), self._still.width() - 1)
        self._pixel = QPoint(x, min(max(pixel.y(), 0), self._still.height() - 1))
        self.update()

    def _pick(self) -> None:
        self.picked.emit(self._still.pixelColor(self._pixel).name())
        self.ended.emit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._aim((event.position() * self._ratio).toPoint())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)
        self._pick() if event.button() == Qt.MouseButton.LeftButton else self.ended.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if steps := arrow_steps(event):
            self._aim(self._pixel + QPoint(steps[0], -steps[1]))
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._pick()
        elif event.key() == Qt.Key.Key_Escape:
            self.ended.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self) as ink:
            ink.painter.setRenderHint(ink.painter.RenderHint.SmoothPixmapTransform, False)
            ink.painter.drawImage(self.rect(), self._still)
            side, at = (2 * _REACH + 1) * _ZOOM, QPointF(self._pixel) / self._ratio
            x = at.x() + (18 if at.x() < self.width() - side - 30 else -side - 18)
            y = at.y() + (18 if at.y() < self.height() - side - 54 else -side - 42)
            around = QRect(self._pixel, self._pixel).adjusted(-_REACH, -_REACH, _REACH, _REACH)
            ink.box(QRectF(x - 3, y - 3, side + 6, side + 28), ink.theme.card, ink.theme.faint)
            ink.painter.drawImage(QRectF(x, y, side, side), self._still.copy(around))
            middle = QRectF(x + _REACH * _ZOOM, y + _REACH * _ZOOM, _ZOOM, _ZOOM)
            ink.box(middle.adjusted(-2, -2, 2, 2), None, "#111111", 0)
            ink.box(middle.adjusted(-1, -1, 1, 1), None, "#ffffff", 0)
            ink.text(
                x + side / 2, y + side + 12, self._still.pixelColor(self._pixel).name(), align=0.5
            )


def pick_from_screen(parent: QWidget, picked: Callable[[str], object]) -> None:
    stills = [(screen, screen.grabWindow(0).toImage()) for screen in QGuiApplication.screens()]
    if any(still.isNull() for _, still in stills):
        # Wayland lets no program read the screen, but Qt's dialog can ask the desktop to.
        dialog = QColorDialog(parent)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setOption(QColorDialog.ColorDialogOption.DontUseNativeDialog)
        dialog.colorSelected.connect(lambda color: picked(color.name()))
        dialog.open()
        return
    pickers = [ScreenPicker(parent, still, screen.geometry()) for screen, still in stills]
    for picker in pickers:
        picker.picked.connect(picked)
        for each in pickers:
            picker.ended.connect(each.close)
        picker.showFullScreen()
        picker.activateWindow()
