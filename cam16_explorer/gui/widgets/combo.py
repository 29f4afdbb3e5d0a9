"""A dropdown whose items have keys, and whose text may hold symbols."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QPaintEvent, QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QSizePolicy,
)

from cam16_explorer.gui.style import markup, theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.lettering import text_width
from cam16_explorer.gui.style.shapes import path_through

from .items import MARKED


class Combo(QComboBox):
    chosen = Signal(object)  # the key

    def __init__(self, items: Mapping[Any, str], width: int = 0) -> None:
        """Without a width, it is as wide as its longest item."""
        super().__init__()
        self._width = width
        self._keys: list[Any] = []
        self._items: dict[Any, str] = {}
        self.setMaxVisibleItems(18)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.set_items(items)
        self.currentIndexChanged.connect(self._announce)

    def _announce(self, index: int) -> None:
        if index >= 0:
            self.chosen.emit(self._keys[index])

    def set_items(self, items: Mapping[Any, str], marked: bool = True) -> None:
        """Items that hold a user's text are not `marked`, and are shown letter for letter."""
        if list(items.items()) == list(self._items.items()):  # As lists, so that the order counts.
            return
        self._items = dict(items)
        self._keys = list(items)
        self.clear()
        for index, (key, text) in enumerate(items.items()):
            self.addItem(markup.as_plain(text) if marked else text, key)
            self.setItemData(index, text if marked else "", MARKED)
        self.updateGeometry()

    @property
    def key(self) -> Any:
        return self._keys[self.currentIndex()]

    def select(self, key: Any) -> None:
        self.setCurrentIndex(self._keys.index(key))

    def _natural_width(self) -> int:
        """The width in pixels that shows the longest item whole."""
        widths = [text_width(text, theme.px(13)) for text in self._items.values()]
        return int(max(widths, default=0)) + theme.px(36)

    def sizeHint(self) -> QSize:
        width = theme.px(self._width) if self._width else self._natural_width()
        return QSize(width, theme.px(26))

    def minimumSizeHint(self) -> QSize:
        return QSize(theme.px(70), theme.px(26))

    def showPopup(self) -> None:
        from .combo_items import ItemPainter  # Qt's classes for it are slow to load.

        if not isinstance(self.itemDelegate(), ItemPainter):
            self.setItemDelegate(ItemPainter(self))
        self.view().setMinimumWidth(min(self._natural_width(), 600))
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling the panel must not change a value on the way.

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self) as ink:
            colors = ink.theme
            k = ink.scale
            area = QRectF(self.rect())
            y = area.center().y()
            fill = colors.hover if self.underMouse() and self.isEnabled() else colors.field
            ink.box(area, fill=fill, line=colors.muted if self.hasFocus() else None)
            marked = self.currentData(MARKED)
            text = marked if marked else self.currentText()
            color = colors.text if self.isEnabled() else colors.faint
            room = area.width() - 32 * k
            ink.text(9 * k, y, text, size=13, color=color, room=room, plain=not marked)
            x = area.right() - 13 * k
            chevron = path_through([x - 4 * k, x, x + 4 * k], [y - 2 * k, y + 2 * k, y - 2 * k])
            ink.stroke(chevron, colors.muted, width=1.3)
