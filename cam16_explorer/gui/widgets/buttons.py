"""Small painted buttons: check boxes, radio buttons, a two-way switch and rows that copy."""

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QSizePolicy, QWidget

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink, path_through, text_width


class _Painted(QAbstractButton):
    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self) as ink:
            self.paint(ink, QRectF(self.rect()))
            if self.hasFocus():
                ink.box(QRectF(self.rect()), None, ink.theme.muted, 4)

    def paint(self, ink: Ink, area: QRectF) -> None:
        raise NotImplementedError


class Check(_Painted):
    def __init__(self, text: str) -> None:
        super().__init__()
        self.setCheckable(True)
        self.setText(text)

    def sizeHint(self) -> QSize:
        return QSize(round(text_width(self.text(), theme.px(12))) + theme.px(26), theme.px(20))

    def paint(self, ink: Ink, area: QRectF) -> None:
        colors, k, y = ink.theme, ink.scale, area.center().y()
        square = QRectF(2 * k, y - 6.5 * k, 13 * k, 13 * k)
        ink.box(square, colors.text if self.isChecked() else None, colors.muted, 3)
        if self.isChecked():
            tick = path_through([5 * k, 7.6 * k, 12 * k], [y, y + 2.7 * k, y - 2.8 * k])
            ink.stroke(tick, colors.card, width=1.6)
        color = colors.text if self.isChecked() or self.underMouse() else colors.muted
        ink.text(21 * k, y, self.text(), 12, color, room=area.width() - 22 * k)


class Radio(_Painted):
    """A name, with its symbol at the right."""

    def __init__(self, text: str, symbol: str) -> None:
        super().__init__()
        self._symbol = symbol
        self.setCheckable(True)
        self.setText(text)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(theme.px(120), theme.px(22))

    def paint(self, ink: Ink, area: QRectF) -> None:
        colors, k, y = ink.theme, ink.scale, area.center().y()
        color = colors.text if self.isChecked() or self.underMouse() else colors.muted
        ink.disc(8 * k, y, 5.5 * k, None, color)
        if self.isChecked():
            ink.disc(8 * k, y, 2.8 * k, color)
        ink.text(22 * k, y, self.text(), 13, color)
        ink.text(area.right() - 9 * k, y, f"*{self._symbol}*", 13, color, 0.5)


class ValueRow(_Painted):
    """A name and a value. `text()` is the value."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def show_value(self, name: str, value: str) -> None:
        if name != self._name:
            self._name = name
            self.update()
        self.setText(value)

    def sizeHint(self) -> QSize:
        return QSize(theme.px(120), theme.px(20))

    def paint(self, ink: Ink, area: QRectF) -> None:
        colors, y = ink.theme, area.center().y()
        if self.underMouse():
            ink.box(area, colors.hover if self.isDown() else colors.field, radius=4)
        used = ink.text(2, y, self._name, 12.5, colors.muted, room=area.width() * 0.45)
        ink.text(area.right() - 2, y, self.text(), 12.5, align=1, room=area.width() - used - 12)


class SwatchButton(_Painted):
    def __init__(self, size: int) -> None:
        super().__init__()
        self._size = size
        self._XYZ: Array | None = None
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def show_color(self, XYZ: Array) -> None:
        self._XYZ = XYZ
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(theme.px(self._size), theme.px(self._size))

    def paint(self, ink: Ink, area: QRectF) -> None:
        if self._XYZ is not None:
            ink.swatch(area.adjusted(2, 2, -2, -2), self._XYZ, 4)


class Switch(QWidget):
    """Two choices side by side."""

    switched = Signal(bool)  # whether the second is wanted

    def __init__(self, first: str, second: str) -> None:
        super().__init__()
        self._texts = first, second
        self.second = False
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def show_side(self, second: bool) -> None:
        if second != self.second:
            self.second = second
            self.setAccessibleDescription(self._texts[second])
            self.update()

    def sizeHint(self) -> QSize:
        widest = max(text_width(text, theme.px(13), True) for text in self._texts)
        return QSize(round(2 * widest) + theme.px(36), theme.px(26))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.switched.emit(event.position().x() > self.width() / 2)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        wanted: dict[int, bool] = {
            Qt.Key.Key_Left: False,
            Qt.Key.Key_Right: True,
            Qt.Key.Key_Space: not self.second,
        }
        if event.key() in wanted:
            self.switched.emit(wanted[event.key()])
        else:
            event.ignore()

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self) as ink:
            colors, area = ink.theme, QRectF(self.rect())
            ink.box(area, colors.field, colors.muted if self.hasFocus() else None)
            for side, text in enumerate(self._texts):
                half = QRectF(side * area.width() / 2, 0, area.width() / 2, area.height())
                on = side == self.second
                if on:
                    ink.box(half.adjusted(2, 2, -2, -2), colors.text, radius=4)
                middle = half.center()
                ink.text(
                    middle.x(), middle.y(), text, 13, colors.card if on else colors.muted, 0.5, on
                )
