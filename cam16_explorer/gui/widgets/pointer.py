"""A frame that points at a control, and follows it."""

from PySide6.QtCore import QEvent, QObject, QRectF, Qt
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink


class Pointer(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.target: QWidget | None = None
        self.hide()

    def point_at(self, target: QWidget | None) -> None:
        if self.target is not None:
            self.target.removeEventFilter(self)
        self.target = target
        self.hide()
        if target is None:
            return
        self.setParent(target.parentWidget())
        target.installEventFilter(self)
        self._follow(target)
        self.show()
        ancestor = target.parentWidget()
        while ancestor is not None and not isinstance(ancestor, QScrollArea):
            ancestor = ancestor.parentWidget()
        if ancestor is not None:
            ancestor.ensureWidgetVisible(target)

    def _follow(self, target: QWidget) -> None:
        parent = target.parentWidget() or target
        margin = 4 if target.height() > theme.px(20) else 0  # Rows of text touch their neighbors.
        outline = target.geometry().adjusted(-4, -margin, 4, margin)
        self.setGeometry(outline.intersected(parent.rect()))
        self.raise_()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(watched, QWidget) and event.type() in (QEvent.Type.Move, QEvent.Type.Resize):
            self._follow(watched)
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with Ink.on(self) as ink:
            ink.box(QRectF(self.rect()), fill=None, line=ink.theme.text, radius=7, width=2)
