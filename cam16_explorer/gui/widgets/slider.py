"""A slider from 0 to 1, whose track can be painted with the colors that it leads to."""

import math
from collections.abc import Mapping

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QImage, QMouseEvent, QPainterPath, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QSlider

from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink


class Slider(QSlider):
    moved = Signal(float)

    def __init__(self, steps: int = 1000, marks: Mapping[str, float] | None = None) -> None:
        """`marks` are labels under the track, each with its place from 0 to 1."""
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
        """Put the handle at a share from 0 to 1, or hide it for NaN. `colors` paints the track."""
        known = not math.isnan(share)
        if known and not self.isSliderDown():
            self._set_share(share)
        if colors is not None or known != self._known:
            self._colors = colors
            self._known = known
            self.update()

    def _set_share(self, share: float) -> None:
        clamped = min(max(share, 0), 1)
        self.setValue(round(clamped * self.maximum()))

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
            self._set_share(share)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.setSliderDown(False)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling the panel must not change a value on the way.

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self) as ink:
            k = ink.scale
            x = self._x(self.value() / self.maximum())
            y = 9 * k
            self._paint_track(ink, x, y)
            self._paint_marks(ink)
            if self._known:
                ink.disc(x, y, radius=7 * k, fill="#f6f6f6", line="#303030")
                if self.hasFocus():
                    ink.disc(x, y, radius=2.5 * k, fill="#303030")

    def _paint_track(self, ink: Ink, handle_x: float, y: float) -> None:
        k = ink.scale
        half_height = 2 * k if self._colors is None else 4.5 * k
        track = QRectF(self._x(0), y - half_height, self._x(1) - self._x(0), 2 * half_height)
        with_ends = track.adjusted(-half_height, 0, half_height, 0)
        ink.box(with_ends, fill=ink.theme.hover, radius=half_height / k)
        if self._colors is None:
            filled = QRectF(with_ends)
            filled.setRight(handle_x)
            ink.box(filled, fill=ink.theme.muted, radius=2)
        else:
            shape = QPainterPath()
            shape.addRoundedRect(track, half_height / 2, half_height / 2)
            ink.picture(self._colors, track, shape)

    def _paint_marks(self, ink: Ink) -> None:
        for text, share in self._marks.items():
            if share in (0, 1):  # A mark at an end is set flush with it, so that it is not cut off.
                x = share * self.width()
                align = share
            else:
                x = self._x(share)
                align = 0.5
            ink.text(x, 25 * ink.scale, text, size=11, color=ink.theme.muted, align=align)
