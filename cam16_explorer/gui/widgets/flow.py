"""Layouts that rearrange themselves when the room is narrow."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QLayout, QLayoutItem, QWidget

from cam16_explorer.gui.style import theme

from .basics import row


class Flow(QLayout):
    """A toolbar that wraps onto further lines."""

    def __init__(self, *widgets: QWidget) -> None:
        super().__init__()
        self._items: list[QLayoutItem] = []
        self.setContentsMargins(0, 0, 0, 0)
        for widget in widgets:
            self.addWidget(widget)

    def addItem(self, item: QLayoutItem) -> None:
        self._items.append(item)

    def count(self) -> int:
        return len(self._items)

    def itemAt(self, index: int) -> QLayoutItem | None:
        return self._items[index] if 0 <= index < len(self._items) else None

    def takeAt(self, index: int) -> QLayoutItem | None:
        return self._items.pop(index) if 0 <= index < len(self._items) else None

    def expandingDirections(self) -> Qt.Orientation:
        return Qt.Orientation(0)

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        return max((place.bottom() + 1 for _, place in self._places(width)), default=0)

    def sizeHint(self) -> QSize:
        return QSize(100, theme.px(26))

    def setGeometry(self, area: QRect) -> None:
        super().setGeometry(area)
        for item, place in self._places(area.width()):
            item.setGeometry(place.translated(area.topLeft()))

    def _places(self, width: int) -> list[tuple[QLayoutItem, QRect]]:
        """Each visible item with its rectangle, in a toolbar of this width in pixels."""
        height = theme.px(26)
        gap = theme.px(6)
        places = []
        x = 0
        y = 0
        for item in self._items:
            if item.isEmpty():
                continue
            item_width = item.sizeHint().width()
            if x > 0 and x + item_width > width:
                x = 0
                y += height + gap
            places.append((item, QRect(x, y, min(item_width, width), height)))
            x += item_width + gap
        return places


class Pair(QWidget):
    """Two widgets side by side, in the ratio `shares`. Below `narrow` pixels, they are stacked."""

    def __init__(
        self, first: QWidget, second: QWidget, narrow: int, shares: tuple[int, int] = (1, 1)
    ) -> None:
        super().__init__()
        self._narrow = narrow
        self._shares = shares
        self._box = row(first, second)
        self.setLayout(self._box)

    def minimumSizeHint(self) -> QSize:
        return QSize(1, super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        stacked = self.width() < theme.px(self._narrow)
        Direction = QBoxLayout.Direction
        self._box.setDirection(Direction.TopToBottom if stacked else Direction.LeftToRight)
        for index, share in enumerate(self._shares):
            self._box.setStretch(index, 0 if stacked else share)
        self.updateGeometry()
