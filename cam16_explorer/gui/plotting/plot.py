"""Widgets that show a Figure: a plot that can be pointed at and exported, and a plain drawing."""

from typing import Any

from PySide6.QtCore import QEvent, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

# isort: split
import pyqtgraph as pg

from cam16_explorer.gui.style import markup, theme
from cam16_explorer.gui.style.ink import Ink

from .figure import Figure

_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


def arrow_steps(event: QKeyEvent) -> tuple[int, int] | None:
    """To the right and up, and ten times as far with Shift. None for another key."""
    if event.key() not in _ARROWS:
        return None
    across, up = _ARROWS[event.key()]
    size = 10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1
    return size * across, size * up


class Drawing(QWidget):
    """A figure on the panel's own ground."""

    def __init__(self, height: int, tallest: int = 0) -> None:
        super().__init__()
        self._heights = height, tallest or height
        self.figure = Figure()
        grows = QSizePolicy.Policy.Maximum if tallest else QSizePolicy.Policy.Fixed
        self.setSizePolicy(QSizePolicy.Policy.Expanding, grows)

    def show_figure(self, figure: Figure) -> None:
        if figure != self.figure:
            self.figure = figure
            self.setAccessibleDescription(markup.as_plain(figure.spoken()))
            self.update()

    def set_height(self, height: int) -> None:
        if self._heights != (height, height):
            self._heights = height, height
            self.updateGeometry()

    def sizeHint(self) -> QSize:
        return QSize(60, theme.px(self._heights[1]))

    def minimumSizeHint(self) -> QSize:
        return QSize(20, theme.px(self._heights[0]))

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self) as ink:
            self.figure.paint(ink, QRectF(self.rect()))


class _Sheet(pg.GraphicsWidget):  # type: ignore[misc]
    """The one item of a plot's scene."""

    def paint(self, painter: QPainter, *_: Any) -> None:
        plot = self.getViewWidget()
        ink, area = Ink(painter, theme.current()), QRectF(plot.viewport().rect())
        ink.card(area, ink.theme.card if plot.on_card else ink.theme.ground)
        plot.figure.paint(ink, area)
        if plot.remark:
            k = ink.scale
            width = min(ink.width(plot.remark) + 16 * k, area.width() - 8)
            pill = QRectF(area.right() - width - 4, area.bottom() - 26 * k, width, 22 * k)
            ink.box(pill, ink.theme.field)
            ink.text(pill.center().x(), pill.center().y(), plot.remark, align=0.5, room=width - 10)
        if plot.shows_focus:
            ink.box(area, None, ink.theme.muted, 6)


class Plot(pg.GraphicsView):  # type: ignore[misc]
    """Its signals carry what the figure finds under the pointer."""

    pressed = Signal(object)
    dragged = Signal(object)  # also sent for the press
    released = Signal()
    hovered = Signal(object)
    nudged = Signal(int, int)  # steps to the right, and up

    def __init__(self, height: int = 120, grows: bool = True, on_card: bool = False) -> None:
        # pyqtgraph's constructor already sends events, which need these.
        self.figure, self.remark, self.caption = Figure(), "", ""
        self.on_card, self.shows_focus, self._down, self._height = on_card, False, False, height
        super().__init__(background=None)
        self.setCentralItem(_Sheet())
        self.setCacheMode(self.CacheModeFlag.CacheNone)
        self.setAcceptDrops(False)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.viewport().setAutoFillBackground(False)
        Policy = QSizePolicy.Policy
        self.setSizePolicy(Policy.Expanding, Policy.Expanding if grows else Policy.Fixed)

    def show_figure(self, figure: Figure) -> None:
        if figure != self.figure:
            self.figure, self.remark = figure, ""
            self.setAccessibleDescription(markup.as_plain(figure.spoken()))
            self.viewport().update()

    def show_remark(self, remark: str) -> None:
        if remark != self.remark:
            self.remark = remark
            self.viewport().update()

    def set_height(self, height: int) -> None:
        if height != self._height:
            self._height = height
            self.updateGeometry()

    def sizeHint(self) -> QSize:
        return QSize(60, theme.px(self._height))

    minimumSizeHint = sizeHint

    def _found(self, event: QMouseEvent) -> Any:
        area = QRectF(self.viewport().rect())
        return self.figure.locate(event.position(), area, theme.current().scale, self._down)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (
            event.button() == Qt.MouseButton.LeftButton
            and (found := self._found(event)) is not None
        ):
            self._down = True
            self.pressed.emit(found)
            self.dragged.emit(found)

    mouseDoubleClickEvent = mousePressEvent

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        found = self._found(event)
        if found is None:
            self.viewport().unsetCursor()
            self.show_remark("")
        else:
            self.viewport().setCursor(self.figure.cursor(found))
            (self.dragged if self._down else self.hovered).emit(found)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._down and event.button() == Qt.MouseButton.LeftButton:
            self._down = False
            self.released.emit()

    def leaveEvent(self, event: QEvent) -> None:
        self.show_remark("")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if steps := arrow_steps(event):
            self.nudged.emit(*steps)
        else:
            event.ignore()

    def focusInEvent(self, event: QFocusEvent) -> None:
        by_keys = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        self.shows_focus = event.reason() in by_keys
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.shows_focus = False
        self.viewport().update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        event.ignore()  # The window offers the exports.
