"""Pick a color from anywhere on the screen."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QCursor, QGuiApplication, QImage, QKeyEvent, QMouseEvent, QPaintEvent
from PySide6.QtWidgets import QColorDialog, QWidget

from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.gui.pictures.images import picture_of
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.widgets.keys import arrow_steps
from cam16_explorer.text.palette_colors import css_color

_REACH = 5  # The magnifier shows this many pixels to each side of the pointer.
_ZOOM = 10
_SCREEN_ROUNDING = 0.007  # how far 8 bits in a wider space can move an sRGB color out of sRGB
_SIDE = (2 * _REACH + 1) * _ZOOM  # of the magnifier, in pixels


def color_text_at(still: QImage, pixel: QPoint) -> str:
    """A grab may hold the screen's own pixels, tagged with its color space, as on macOS."""
    XYZ = picture_of(still.copy(QRect(pixel, pixel))).pixels().XYZ[0, 0]
    if SRGB.contains(XYZ, _SCREEN_ROUNDING):
        return screen_hex(XYZ)
    return css_color(XYZ)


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
        self._still = still
        self._ratio = still.width() / place.width()  # pixels of the still to each of the widget
        self._pixel = QPoint()
        self._aim((QCursor.pos() - place.topLeft()) * self._ratio)

    def _aim(self, pixel: QPoint) -> None:
        x = min(max(pixel.x(), 0), self._still.width() - 1)
        y = min(max(pixel.y(), 0), self._still.height() - 1)
        self._pixel = QPoint(x, y)
        self.update()

    def _color(self) -> str:
        return color_text_at(self._still, self._pixel)

    def _pick(self) -> None:
        self.picked.emit(self._color())
        self.ended.emit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._aim((event.position() * self._ratio).toPoint())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)
        if event.button() == Qt.MouseButton.LeftButton:
            self._pick()
        else:
            self.ended.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        steps = arrow_steps(event)
        if steps:
            right, up = steps
            self._aim(self._pixel + QPoint(right, -up))
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._pick()
        elif event.key() == Qt.Key.Key_Escape:
            self.ended.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self) as ink:
            ink.painter.setRenderHint(ink.painter.RenderHint.SmoothPixmapTransform, False)
            ink.painter.drawImage(self.rect(), self._still)
            self._paint_magnifier(ink)

    def _magnifier_corner(self) -> tuple[float, float]:
        """The magnifier is below the pointer and to its right, unless the screen ends there."""
        pointer = QPointF(self._pixel) / self._ratio
        fits_right = pointer.x() < self.width() - _SIDE - 30
        fits_below = pointer.y() < self.height() - _SIDE - 54
        x = pointer.x() + 18 if fits_right else pointer.x() - _SIDE - 18
        y = pointer.y() + 18 if fits_below else pointer.y() - _SIDE - 42
        return x, y

    def _paint_magnifier(self, ink: Ink) -> None:
        x, y = self._magnifier_corner()
        card = QRectF(x - 3, y - 3, _SIDE + 6, _SIDE + 28)
        ink.box(card, fill=ink.theme.card, line=ink.theme.faint)
        around = QRect(self._pixel, self._pixel).adjusted(-_REACH, -_REACH, _REACH, _REACH)
        ink.painter.drawImage(QRectF(x, y, _SIDE, _SIDE), self._still.copy(around))
        middle = QRectF(x + _REACH * _ZOOM, y + _REACH * _ZOOM, _ZOOM, _ZOOM)
        ink.box(middle.adjusted(-2, -2, 2, 2), fill=None, line="#111111", radius=0)
        ink.box(middle.adjusted(-1, -1, 1, 1), fill=None, line="#ffffff", radius=0)
        color = self._color()
        words = color if color.startswith("#") else "outside sRGB"
        ink.text(x + _SIDE / 2, y + _SIDE + 12, words, align=0.5)


def pick_from_screen(parent: QWidget, picked: Callable[[str], object]) -> None:
    """Let the user pick a pixel on any screen, and call `picked` with its color as text."""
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
        for other in pickers:
            picker.ended.connect(other.close)
        picker.showFullScreen()
        picker.activateWindow()
