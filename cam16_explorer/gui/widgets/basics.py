"""Labels, buttons and layouts, made the same way everywhere."""

from collections.abc import Iterable
from typing import Self, TypeVar

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QSpacerItem,
    QVBoxLayout,
    QWidget,
)

from cam16_explorer.gui.style import markup, theme

W = TypeVar("W", bound=QWidget)
STRETCH = None
# What a row or a column holds. An int is a vertical spacer in pixels, which shrinks before any
# widget does. STRETCH takes whatever room is left.
Item = QWidget | QLayout | int | None


def named(widget: W, name: str, spoken: str, tip: str) -> W:
    """Give a widget its names and its tooltip, and return it.

    `name` is for lessons, the glossary and tests; `spoken` is for screen readers.
    """
    widget.setObjectName(name)
    widget.setAccessibleName(markup.as_plain(spoken))
    widget.setToolTip(markup.as_html(tip) if tip else "")
    return widget


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """`role` chooses a look from the style sheet, such as "title", "small" or "muted"."""
    widget = QLabel()
    widget.setProperty("role", role)
    widget.setWordWrap(wrap)
    widget.setTextFormat(Qt.TextFormat.PlainText)
    set_text(widget, text)
    return widget


def set_text(target: QLabel, text: str) -> None:
    """Set text with its symbols typeset. A user's own text goes to `setText`, which keeps it plain."""
    has_symbols = any(style != "plain" for _, style in markup.pieces(text))
    if has_symbols:
        target.setTextFormat(Qt.TextFormat.RichText)
        target.setText(markup.as_html(text))
    else:
        target.setTextFormat(Qt.TextFormat.PlainText)
        target.setText(text)


def button(text: str, name: str, tip: str, role: str = "") -> QPushButton:
    widget = named(QPushButton(text), name, text, tip)
    widget.setProperty("role", role)
    widget.setAutoDefault(False)
    widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    widget.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
    return widget


def _filled(layout: QBoxLayout, items: Iterable[Item], gap: int, margin: int) -> QBoxLayout:
    layout.setSpacing(gap)
    layout.setContentsMargins(margin, margin, margin, margin)
    for item in items:
        if item is STRETCH:
            layout.addStretch(1)
        elif isinstance(item, int):
            Policy = QSizePolicy.Policy
            layout.addSpacerItem(QSpacerItem(0, item, Policy.Minimum, Policy.Maximum))
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)
    return layout


def row(*items: Item, gap: int = 8, margin: int = 0) -> QBoxLayout:
    return _filled(QHBoxLayout(), items, gap, margin)


def column(*items: Item, gap: int = 8, margin: int = 0) -> QBoxLayout:
    return _filled(QVBoxLayout(), items, gap, margin)


def frame(layout: QLayout, role: str = "") -> QFrame:
    widget = QFrame()
    widget.setProperty("role", role)
    widget.setLayout(layout)
    return widget


def rule(upright: bool = False) -> QFrame:
    """A line one pixel thick, to divide two parts of the window."""
    line = QFrame()
    line.setProperty("role", "rule")
    if upright:
        line.setFixedWidth(1)
    else:
        line.setFixedHeight(1)
    return line


def enter(region: QWidget) -> None:
    """Give the keyboard to the control that last had it there, or else to the first."""

    def is_tab_stop(widget: QWidget) -> bool:
        takes_keys = widget.focusPolicy() & Qt.FocusPolicy.TabFocus
        return bool(takes_keys) and widget.isEnabled() and widget.isVisible()

    for candidate in [region.focusWidget(), *region.findChildren(QWidget)]:
        if candidate is not None and is_tab_stop(candidate):
            candidate.setFocus(Qt.FocusReason.TabFocusReason)
            return


class Scroller(QScrollArea):
    """Scrolls only when its content cannot be squeezed in. With `width`, it is a side panel."""

    def __init__(self, layout: QLayout, width: int = 0) -> None:
        super().__init__()
        self._width = width
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        content = _Content()
        content.setLayout(layout)
        self.setWidget(content)
        self.keep_width(bool(width))

    def scroll_by_keys(self, name: str, spoken: str) -> Self:
        """Make this a tab stop. Plain text needs that, having no control that Tab would scroll to."""
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        return named(self, name, spoken, "")

    def keep_width(self, kept: bool) -> None:
        Policy = QSizePolicy.Policy
        self.setSizePolicy(Policy.Fixed if kept else Policy.Expanding, Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(theme.px(self._width or 300), 200)

    def resizeEvent(self, event: QResizeEvent) -> None:
        content = self.widget()
        if self._width and content:  # A side panel's scroll bar lies over its margin.
            content.setMinimumWidth(self.width())
        super().resizeEvent(event)

    def reveal(self, widget: QWidget) -> None:
        """Scroll to a widget that is about to be shown, once it has been laid out."""
        QTimer.singleShot(30, self, lambda: self.ensureWidgetVisible(widget, 0, 8))


class _Content(QWidget):
    def heightForWidth(self, width: int) -> int:
        """The smallest height that will do. A scroll area would insist on the preferred one."""
        layout = self.layout()
        return layout.minimumHeightForWidth(width) if layout else -1

    def minimumSizeHint(self) -> QSize:
        """Narrow content is better than content cut off at the side."""
        return QSize(1, super().minimumSizeHint().height())
