"""The widget that shows a figure which can be pointed at, zoomed and exported."""

from typing import Any

from PySide6.QtCore import QEvent, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QEnterEvent,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QFrame, QGraphicsScene, QGraphicsView, QSizePolicy

from cam16_explorer.gui.style import markup, theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.widgets.keys import arrow_steps

from .backdrop import paint_card
from .figure import Figure, Link
from .gestures import Gestures
from .zoom import Zoom

_PINCHES = (QEvent.Type.NativeGesture, QEvent.Type.Gesture)


class Plot(QGraphicsView):
    """Its signals carry what the figure finds under the pointer. Its scene holds the ViewBoxes."""

    pressed = Signal(object)
    dragged = Signal(object)  # also sent for the press
    released = Signal()
    hovered = Signal(object)
    followed = Signal(object)  # the target of a Link
    nudged = Signal(int, int)  # steps to the right, and up
    refigured = Signal()  # the figure or the zoom has changed

    def __init__(self, height: int = 120, grows: bool = True, on_card: bool = False) -> None:
        super().__init__()
        self.figure = Figure()  # as it is on the screen, and in exports
        self._whole_figure = Figure()  # as it was given, before any zoom
        self.remark = ""
        self.remark_lift = 0  # pixels, to keep it clear of controls at the foot
        self.caption = ""  # for exports, where the usual one would be wrong
        self.follows_conditions = True  # If not, an export does not record the scene's.
        self.on_card = on_card
        self.suits_stage = True  # not so if its panel's exhibits include or replace it
        self.shows_focus = False
        self._is_dragging = False
        self._height = height

        self.setScene(QGraphicsScene(self))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setViewportUpdateMode(self.ViewportUpdateMode.NoViewportUpdate)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.viewport().setMouseTracking(True)
        self.setAcceptDrops(False)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.viewport().setAutoFillBackground(False)
        Policy = QSizePolicy.Policy
        self.setSizePolicy(Policy.Expanding, Policy.Expanding if grows else Policy.Fixed)

        self.zoom = Zoom(self.scene(), self)
        self.zoom.changed.connect(self._apply_zoom)
        self.gestures = Gestures(self.viewport(), self.zoom)

    @property
    def area(self) -> QRectF:
        return QRectF(self.viewport().rect())

    def show_figure(self, figure: Figure) -> None:
        if figure != self._whole_figure:
            self._whole_figure = figure
            self.setAccessibleDescription(markup.as_plain(figure.spoken()))
            self._lay_out()

    def _lay_out(self) -> None:
        self.zoom.set_panes(self._whole_figure.panes(self.area, theme.current().scale))
        self._apply_zoom()

    def _apply_zoom(self) -> None:
        self.figure = self._whole_figure
        if self.zoom.is_zoomed:
            self.figure = self.figure.within(self.zoom.visible(), self.zoom.is_moving)
        self.remark = ""
        self.viewport().update()
        self.refigured.emit()

    def fit(self) -> None:
        self.zoom.show(self.figure.fitted())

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

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self.viewport()) as ink:
            paint_card(ink, self.area, ground=ink.theme.card if self.on_card else ink.theme.ground)
            self.figure.paint(ink, self.area)
            if self.remark:
                self._paint_remark(ink)
            if self.shows_focus:
                ink.box(self.area, fill=None, line=ink.theme.muted, radius=6)

    def _paint_remark(self, ink: Ink) -> None:
        k, area = ink.scale, self.area
        width = min(ink.width(self.remark) + 16 * k, area.width() - 8)
        top = area.bottom() - (26 + self.remark_lift) * k
        pill = QRectF(area.right() - width - 4, top, width, 22 * k)
        ink.box(pill, ink.theme.field)
        ink.text(pill.center().x(), pill.center().y(), self.remark, align=0.5, room=width - 10)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() in _PINCHES and self.gestures.pinch(event):
            self._take_keyboard()
            return True
        return bool(super().viewportEvent(event))

    def _take_keyboard(self) -> None:
        """The keys and the menus then act on this plot. On the stage, they stay with the stage."""
        if self.focusPolicy() != Qt.FocusPolicy.NoFocus:
            self.setFocus()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.gestures.wheel(event):
            self._take_keyboard()
        else:
            event.ignore()

    def _found(self, event: QMouseEvent) -> Any:
        scale = theme.current().scale
        return self.figure.locate(event.position(), self.area, scale, self._is_dragging)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._is_dragging or self.gestures.press(event):
            return
        if event.button() != Qt.MouseButton.LeftButton:
            return
        found = self._found(event)
        if isinstance(found, Link):
            self.followed.emit(found.target)
        elif found is not None:
            self._is_dragging = True
            self.pressed.emit(found)
            self.dragged.emit(found)

    mouseDoubleClickEvent = mousePressEvent

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not self._is_dragging and self.gestures.move(event):
            return
        found = self._found(event)
        if found is None:
            self.viewport().unsetCursor()
            self.show_remark("")
            return
        self.viewport().setCursor(self.figure.cursor(found))
        if self._is_dragging:
            self.dragged.emit(found)
        else:
            self.hovered.emit(found)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self.gestures.release(event):
            return
        if self._is_dragging and event.button() == Qt.MouseButton.LeftButton:
            self._is_dragging = False
            self.released.emit()

    def enterEvent(self, event: QEnterEvent) -> None:
        self.gestures.enter()

    def leaveEvent(self, event: QEvent) -> None:
        self.gestures.leave()
        self.show_remark("")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.gestures.key_press(event):
            return
        steps = arrow_steps(event)
        if steps and not event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self.nudged.emit(*steps)
        elif event.key() == Qt.Key.Key_F and self.zoom.is_possible:
            self.fit()
        else:
            event.ignore()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        self.gestures.key_release(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        by_keys = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        self.shows_focus = event.reason() in by_keys
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.gestures.leave()  # The release of a held Space would go elsewhere.
        self.shows_focus = False
        self.viewport().update()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        # What is not accepted here goes to the window, which offers the exports.
        event.setAccepted(self.gestures.holds_back_menu(event))
