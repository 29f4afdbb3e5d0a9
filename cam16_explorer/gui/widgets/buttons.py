"""Small painted buttons: check boxes, radio buttons, switches, folds and rows that copy."""

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QSizePolicy, QWidget

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.lettering import text_width
from cam16_explorer.gui.style.shapes import path_through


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
                ink.box(QRectF(self.rect()), fill=None, line=ink.theme.muted, radius=4)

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
        colors = ink.theme
        k = ink.scale
        y = area.center().y()
        square = QRectF(2 * k, y - 6.5 * k, 13 * k, 13 * k)
        mark = colors.text if self.isEnabled() else colors.muted
        fill = mark if self.isChecked() else None
        ink.box(square, fill=fill, line=colors.muted, radius=3)
        if self.isChecked():
            tick = path_through([5 * k, 7.6 * k, 12 * k], [y, y + 2.7 * k, y - 2.8 * k])
            ink.stroke(tick, colors.card, width=1.6)
        color = mark if self.isChecked() or self.underMouse() else colors.muted
        room = area.width() - 22 * k
        ink.text(21 * k, y, self.text(), size=12, color=color, room=room, plain=True)


class Radio(_Painted):
    """A name, with its symbol at the right."""

    def __init__(self, text: str, symbol: str) -> None:
        super().__init__()
        self._symbol = symbol
        self.setCheckable(True)
        self.setText(text)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(theme.px(120), theme.px(20))

    def paint(self, ink: Ink, area: QRectF) -> None:
        colors = ink.theme
        k = ink.scale
        y = area.center().y()
        color = colors.text if self.isChecked() or self.underMouse() else colors.muted
        if not self.isEnabled():
            color = colors.faint
        ink.disc(8 * k, y, radius=5.5 * k, fill=None, line=color)
        if self.isChecked():
            ink.disc(8 * k, y, radius=2.8 * k, fill=color)
        ink.text(22 * k, y, self.text(), size=13, color=color)
        symbol = f"*{self._symbol}*"
        half_width = max(ink.width(symbol, size=13) / 2 + 2 * k, 9 * k)
        ink.text(area.right() - half_width, y, symbol, size=13, color=color, align=0.5)


class ValueRow(_Painted):
    """A name and a value. `text()` is the value."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self._value = ""
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def text(self) -> str:
        return self._value

    def setText(self, value: str) -> None:
        """A button's own would have the whole panel laid out again, at each step of a drag."""
        if value != self._value:
            self._value = value
            self.update()

    def show_value(self, name: str, value: str) -> None:
        if name != self._name:
            self._name = name
            self.update()
        self.setText(value)

    def sizeHint(self) -> QSize:
        return QSize(theme.px(120), theme.px(20))

    def paint(self, ink: Ink, area: QRectF) -> None:
        colors = ink.theme
        y = area.center().y()
        if self.underMouse() and self.isEnabled():
            ink.box(area, colors.hover if self.isDown() else colors.field, radius=4)
        name_width = ink.text(
            2, y, self._name, size=12.5, color=colors.muted, room=area.width() * 0.45
        )
        room = area.width() - name_width - 12
        color = colors.text if self.isEnabled() else colors.muted
        ink.text(area.right() - 2, y, self.text(), size=12.5, color=color, align=1, room=room)


class NearestHex(ValueRow):
    """The hex code that stands in for a color outside sRGB, marked so. Its name follows it."""

    typing_began = Signal(str)  # the first character

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text() == "#" or event.text().isalnum():
            self.typing_began.emit(event.text())
        else:
            super().keyPressEvent(event)

    def sizeHint(self) -> QSize:
        return QSize(theme.px(186), theme.px(28))

    def paint(self, ink: Ink, area: QRectF) -> None:
        colors, k, y = ink.theme, ink.scale, area.center().y()
        if self.underMouse():
            ink.box(area, colors.hover if self.isDown() else colors.field, radius=4)
        if not self.text():
            ink.text(0, y, "No hex code", size=16, color=colors.muted, room=area.width())
            return
        x = ink.text(0, y, f"≈ {self.text()}", size=20, bold=True) + 6 * k
        ink.text(x, y + 2 * k, self._name, size=11, color=colors.muted, room=area.width() - x)


class CopyButton(_Painted):
    """Two sheets, one over the other."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def sizeHint(self) -> QSize:
        return QSize(theme.px(22), theme.px(20))

    def paint(self, ink: Ink, area: QRectF) -> None:
        colors, k = ink.theme, ink.scale
        ground = colors.field if self.underMouse() else colors.chrome
        ink.box(area, colors.hover if self.isDown() else ground, radius=4)
        color = colors.text if self.underMouse() else colors.muted
        sheet = QRectF(8 * k, 4 * k, 9 * k, 10 * k)
        ink.box(sheet, fill=None, line=color, radius=2)
        ink.box(sheet.translated(-3 * k, 3 * k), fill=ground, line=color, radius=2)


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
            ink.swatch(area.adjusted(2, 2, -2, -2), self._XYZ, radius=4)


class Switch(QWidget):
    """Two choices side by side."""

    switched = Signal(bool)  # whether the second is wanted

    def __init__(self, first: str, second: str) -> None:
        super().__init__()
        self._first_text = first
        self._second_text = second
        self.second = False
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def show_side(self, second: bool) -> None:
        if second != self.second:
            self.second = second
            self.setAccessibleDescription(self._second_text if second else self._first_text)
            self.update()

    def sizeHint(self) -> QSize:
        texts = (self._first_text, self._second_text)
        widest = max(text_width(text, theme.px(13), bold=True) for text in texts)
        return QSize(round(2 * widest) + theme.px(36), theme.px(26))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.switched.emit(event.position().x() > self.width() / 2)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Left:
            self.switched.emit(False)
        elif event.key() == Qt.Key.Key_Right:
            self.switched.emit(True)
        elif event.key() == Qt.Key.Key_Space:
            self.switched.emit(not self.second)
        else:
            event.ignore()

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self) as ink:
            area = QRectF(self.rect())
            outline = ink.theme.muted if self.hasFocus() else None
            ink.box(area, fill=ink.theme.field, line=outline)
            left = QRectF(0, 0, area.width() / 2, area.height())
            right = left.translated(left.width(), 0)
            self._paint_side(ink, left, self._first_text, chosen=not self.second)
            self._paint_side(ink, right, self._second_text, chosen=self.second)

    def _paint_side(self, ink: Ink, half: QRectF, text: str, chosen: bool) -> None:
        if chosen:
            ink.box(half.adjusted(2, 2, -2, -2), fill=ink.theme.text, radius=4)
        color = ink.theme.card if chosen else ink.theme.muted
        middle = half.center()
        ink.text(middle.x(), middle.y(), text, size=13, color=color, align=0.5, bold=chosen)


class Fold(_Painted):
    """A heading that shows or hides what is below it. It is checked while unfolded."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self.setCheckable(True)
        self.setText(text)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(theme.px(120), theme.px(22))

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, y = ink.scale, area.center().y()
        color = ink.theme.text if self.underMouse() else ink.theme.muted
        if self.isChecked():
            chevron = path_through([3 * k, 7 * k, 11 * k], [y - 2 * k, y + 2 * k, y - 2 * k])
        else:
            chevron = path_through([5 * k, 9 * k, 5 * k], [y - 4 * k, y, y + 4 * k])
        ink.stroke(chevron, color, width=1.3)
        ink.text(19 * k, y, self.text(), size=12.5, color=color, room=area.width() - 20 * k)


class Segment(_Painted):
    """One of several choices in a row. Its owner checks the chosen one, and a click does not."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self.setCheckable(True)
        self.setText(text)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def nextCheckState(self) -> None:
        pass

    def sizeHint(self) -> QSize:
        width = text_width(self.text(), theme.px(12.5), bold=True) + theme.px(10)
        return QSize(round(width), theme.px(24))

    def paint(self, ink: Ink, area: QRectF) -> None:
        colors = ink.theme
        if self.isChecked():
            ink.box(area, colors.text, radius=4)
        elif self.underMouse():
            ink.box(area, colors.hover, radius=4)
        x, y = area.center().x(), area.center().y()
        color = colors.card if self.isChecked() else colors.muted
        ink.text(x, y, self.text(), 12.5, color, 0.5, bold=self.isChecked(), room=area.width() - 4)
