"""Paint the items of an open dropdown."""

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.lettering import text_width

from .items import MARKED, Index


class ItemPainter(QStyledItemDelegate):
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        ink = Ink(painter, theme.current())
        area = QRectF(option.rect)
        if option.state & QStyle.StateFlag.State_Selected:
            ink.box(area, ink.theme.hover, radius=4)
        marked = index.data(MARKED)
        text = marked if marked else index.data()
        room = area.width() - 12
        ink.text(area.x() + 7, area.center().y(), text, size=13, room=room, plain=not marked)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(int(text_width(index.data(), theme.px(13))) + 24, theme.px(25))
