"""What the tab's tables and its grid have in common."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QHeaderView, QStyle, QStyleOptionViewItem, QTableView

from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.widgets.items import Index

UNSORTED = -1  # Qt's column for a table that is sorted by none


def cell_ink(painter: QPainter, option: QStyleOptionViewItem) -> Ink:
    """The ink for a table's cell, once its selection and focus are painted."""
    ink = Ink(painter, theme.current())
    if option.state & QStyle.StateFlag.State_Selected:
        painter.fillRect(option.rect, ink.theme.field)
    if option.state & QStyle.StateFlag.State_HasFocus:
        ink.box(QRectF(option.rect), fill=None, line=ink.theme.faint, radius=3)
    return ink


class SampleView(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setHighlightSections(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.AltModifier:
            event.ignore()  # With Alt, the arrows are for the tab, which moves the samples.
        else:
            super().keyPressEvent(event)

    def table_row(self, index: Index) -> int | None:
        """The row of the model that a cell shows, or None if it shows none."""
        raise NotImplementedError


class SortedView(SampleView):
    """Whole rows are selected, and a click on a heading asks for them to be sorted."""

    def __init__(self) -> None:
        super().__init__()
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        self.unsort()

    def table_row(self, index: Index) -> int | None:
        return index.row() if index.isValid() else None

    @property
    def sorting(self) -> tuple[int, bool]:
        """The marked column, and whether it is to run downward."""
        header = self.horizontalHeader()
        is_descending = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        return header.sortIndicatorSection(), is_descending

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Return and self.state() != QTableView.State.EditingState:
            self._sort_by_current_column()
        else:
            super().keyPressEvent(event)

    def _sort_by_current_column(self) -> None:
        """Do as a click on the heading does: sort upward, or downward if it is already so."""
        header = self.horizontalHeader()
        column = self.currentIndex().column()
        is_ascending = header.sortIndicatorOrder() == Qt.SortOrder.AscendingOrder
        if header.sortIndicatorSection() == column and is_ascending:
            header.setSortIndicator(column, Qt.SortOrder.DescendingOrder)
        else:
            header.setSortIndicator(column, Qt.SortOrder.AscendingOrder)

    @property
    def is_sorted(self) -> bool:
        return self.horizontalHeader().sortIndicatorSection() != UNSORTED

    def unsort(self) -> None:
        self.horizontalHeader().setSortIndicator(UNSORTED, Qt.SortOrder.AscendingOrder)
