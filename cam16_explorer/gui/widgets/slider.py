"""A slider from 0 to 1, whose track can be painted with the colors that it leads to."""

from collections.abc import Mapping

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QImage, QMouseEvent, QPainterPath, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QSlider

from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink


class Slider(QSlider):
    moved = Signal(float)

    def __init__(self, steps: int = 1000, marks: Mapping[str, float] | None = None) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._marks = marks or {}
        self._colors: QImage | None = None
        self._known = True
        self.setRange(0, steps)
        self.setSingleStep(max(1, steps // 100))
        self.setPageStep(steps // 10)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.valueChanged.connect(self._announce)

    def _announce(self, value: int) -> None:
        self.moved.emit(value / self.maximum())

    def show_share(self, share: float, colors: QImage | None = None) -> None:
        """NaN hides the handle."""
        known = share == share
        if known and not self.isSliderDown():
            self.setValue(round(min(max(share, 0), 1) * self.maximum()))
        if colors is not None or known != self._known:
            self._colors, self._known = colors, known
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(theme.px(120), theme.px(32 if self._marks else 18))

    minimumSizeHint = sizeHint

    def _x(self, share: float) -> float:
        margin = theme.px(8)
        return margin + share * (self.width() - 2 * margin)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.setSliderDown(True)
            # Taking hold of the handle must not nudge it.
            handle = self._x(self.value() / self.maximum())
            if abs(event.position().x() - handle) > theme.px(6):
                self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.isSliderDown():
            share = (event.position().x() - self._x(0)) / (self._x(1) - self._x(0))
            self.setValue(round(min(max(share, 0), 1) * self.maximum()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.setSliderDown(False)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling the panel must not change a value on the way.

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self) as ink:
            colors, k = ink.theme, ink.scale
            y, x = 9 * k, self._x(self.value() / self.maximum())
            half = 2 * k if self._colors is None else 4.5 * k
            track = QRectF(self._x(0), y - half, self._x(1) - self._x(0), 2 * half)
            whole = track.adjusted(-half, 0, half, 0)
            ink.box(whole, colors.hover, radius=half / k)
            if self._colors is None:
                ink.box(
                    QRectF(whole.x(), whole.y(), x - whole.x(), 2 * half), colors.muted, radius=2
                )
            else:
                shape = QPainterPath()
                shape.addRoundedRect(track, half / 2, half / 2)
                ink.picture(self._colors, track, shape)
            for text, share in self._marks.items():
                edge = share in (0, 1)
                at = share * self.width() if edge else self._x(share)
                ink.text(at, 25 * k, text, 11, colors.muted, share if edge else 0.5)
            if self._known:
                ink.disc(x, y, 7 * k, "#f6f6f6", "#303030")
                if self.hasFocus():
                    ink.disc(x, y, 2.5 * k, "#303030")
