"""Text fields that never let a rounded display overwrite the value behind it."""

import math

from PySide6.QtCore import QEvent, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QGuiApplication, QKeyEvent, QKeySequence, QPaintEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy

from cam16_explorer.errors import InputError
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink, text_width
from cam16_explorer.text.numbers import MISSING, brief, exact, fixed, read_lone_number, read_number

from .callout import complain, withdraw

_Key = QKeySequence.StandardKey


class Field(QLineEdit):
    """Announces its text on Return or on leaving, and only if the user has changed it."""

    entered = Signal(str)
    keeps_bad_input = True  # so that the user can correct it

    def __init__(self, width: int) -> None:
        super().__init__()
        self._width = width
        self._shown = ""
        self._editing = False
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.setAcceptDrops(False)  # The window takes drops, wherever they fall.
        self.textEdited.connect(self._edited)

    def _edited(self) -> None:
        self._editing = True
        withdraw(self)

    def show_text(self, text: str) -> None:
        self._shown = text
        if not self._editing and text != self.text():
            self.setText(text)
            self.setCursorPosition(0)
            if self.window().focusWidget() is self:
                self.selectAll()

    def sizeHint(self) -> QSize:
        return QSize(theme.px(self._width), theme.px(24))

    minimumSizeHint = sizeHint

    def submit(self) -> None:
        if self._editing or self.text() != self._shown:
            self._editing = False
            self.setModified(False)
            self.entered.emit(self.text())

    def discard_typing(self) -> None:
        self._editing = False
        self.show_text(self._shown)
        withdraw(self)

    def wants_paste(self, text: str) -> bool:
        return True

    def wants_copy(self) -> bool:
        return self.hasSelectedText()

    def event(self, event: QEvent) -> bool:
        # With nothing typed here, these keys mean the scene's undo, and the window's copy and paste.
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            pasted = QGuiApplication.clipboard().text
            if not self._editing and (
                event.matches(_Key.Undo)
                or event.matches(_Key.Redo)
                or (event.matches(_Key.Copy) and not self.wants_copy())
                or (event.matches(_Key.Paste) and not self.wants_paste(pasted()))
            ):
                event.ignore()
                return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.submit()
            self.selectAll()
            event.ignore()  # A dialog's default button may want it too.
        elif event.key() == Qt.Key.Key_Escape and self.text() != self._shown:
            self.discard_typing()
        else:
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() == Qt.FocusReason.MouseFocusReason:
            QTimer.singleShot(
                0, self, self._select_unless_editing
            )  # after the click's own handling

    def _select_unless_editing(self) -> None:
        if not self._editing and self.hasFocus():
            self.selectAll()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        away = (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason)
        if self._editing and event.reason() not in away:
            self.submit()
        super().focusOutEvent(event)


class NumberField(Field):
    """Takes a point or a comma in any locale. Up and Down nudge it, and with Shift ten times as far."""

    changed = Signal(float)

    def __init__(
        self, width: int = 78, unit: str = "", step: float = 0, digits: int | None = None
    ) -> None:
        """Without a step, a nudge is a tenth of the value. Without digits, it shows four figures."""
        super().__init__(width)
        self._step, self._digits = step, digits
        self._value = math.nan
        self.unit = unit
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.entered.connect(self._read)

    def show_value(self, value: float, as_typed: bool = False, unknown: str = MISSING) -> None:
        self._value = value
        text = brief(value) if self._digits is None else fixed(value, self._digits)
        if self._digits is not None and len(text) > 7:  # Better fewer decimals than a cut digit.
            text = fixed(value, max(self._digits + 7 - len(text), 0))
        if as_typed and len(text) < len(exact(value)) <= 7:
            text = exact(value)
        margin = round(text_width(self.unit, theme.px(11))) + theme.px(4) if self.unit else 0
        if text_width(text, theme.px(13)) + margin + theme.px(8) + 5 > theme.px(self._width):
            margin = 0  # The number matters more than its unit.
        if margin != self.textMargins().right():
            self.setTextMargins(0, 0, margin, 0)
        self.show_text(text if math.isfinite(value) else unknown)

    def stress(self, strong: bool) -> None:
        if strong != bool(self.property("strong")):
            self.setProperty("strong", strong)
            self.style().polish(self)

    def _read(self, text: str) -> None:
        try:
            value = read_lone_number(text.strip().removesuffix(self.unit).removesuffix("°"))
        except InputError as error:
            complain(self, str(error))
        else:
            self.changed.emit(value)

    def wants_paste(self, text: str) -> bool:
        try:
            read_number(text)
        except InputError:
            return False
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            super().keyPressEvent(event)
            return
        if self._editing:
            self.submit()
        count = 10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1
        count *= 1 if event.key() == Qt.Key.Key_Up else -1
        if math.isfinite(self._value):
            stepped = round(self._value + count * self._step, 10)
            self.changed.emit(
                stepped if self._step else float(f"{self._value * 10 ** (count / 20):.3g}")
            )

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.textMargins().right():
            with Ink.on(self) as ink:
                ink.text(
                    self.width() - 3 - theme.px(4),
                    self.height() / 2 + 0.5,
                    self.unit,
                    11,
                    ink.theme.muted,
                    1,
                )
