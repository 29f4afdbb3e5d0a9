"""Text fields that never let a rounded display overwrite the value behind it."""

import math

from PySide6.QtCore import QEvent, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QFont, QGuiApplication, QKeyEvent, QKeySequence, QPaintEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy

from cam16_explorer.errors import InputError
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.lettering import text_width
from cam16_explorer.text.numbers import MISSING, brief, exact, fixed, read_lone_number, read_number

from .callout import complain, when_withdrawn, withdraw

_Key = QKeySequence.StandardKey
HEIGHT = 24
_MAX_CHARACTERS = 7  # of a number, in a field of the usual width


class Field(QLineEdit):
    """Announces its text on Return or on leaving, and only if the user has changed it."""

    entered = Signal(str)
    discarded = Signal()

    def __init__(self, width: int) -> None:
        super().__init__()
        self._width = width
        self._height = HEIGHT
        self._shown = ""
        self._editing = False
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.setAcceptDrops(False)  # The window takes drops, wherever they fall.
        self.textEdited.connect(self._edited)

    def _edited(self) -> None:
        self._editing = True
        withdraw(self)

    def show_text(self, text: str) -> None:
        """Show the text of the scene's value, unless the user is typing another."""
        self._shown = text
        if not self._editing and text != self.text():
            self.setText(text)
            self.setCursorPosition(0)
            if self.window().focusWidget() is self:
                self.selectAll()

    def set_size(self, width: int, height: int = HEIGHT) -> None:
        self._width = width
        self._height = height
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        return QSize(theme.px(self._width), theme.px(self._height))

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
        self.discarded.emit()

    @property
    def is_editing(self) -> bool:
        return self._editing

    def wants_paste(self, text: str) -> bool:
        return True

    def wants_copy(self) -> bool:
        return self.hasSelectedText()

    def _leaves_to_window(self, key: QKeyEvent) -> bool:
        """Whether a menu's shortcut comes before the field's own use of this key."""
        # With nothing typed here, these mean the window's copy and paste, or the scene's undo.
        if key.matches(_Key.Copy):
            return not self._editing and not self.wants_copy()
        if key.matches(_Key.Paste):
            return not self._editing and not self.wants_paste(QGuiApplication.clipboard().text())
        if key.matches(_Key.Undo) or key.matches(_Key.Redo):
            return not self._editing
        # Qt would keep Ctrl+E for "end of line". A key that no menu wants still comes to the field.
        return bool(key.modifiers() & Qt.KeyboardModifier.ControlModifier)

    def event(self, event: QEvent) -> bool:
        # With this event, Qt asks whether the field wants a key that is also a menu's shortcut.
        is_asked = event.type() == QEvent.Type.ShortcutOverride
        if is_asked and isinstance(event, QKeyEvent) and self._leaves_to_window(event):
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
            # This waits for the click's own handling, which would undo the selection.
            QTimer.singleShot(0, self, self._select_unless_editing)

    def _select_unless_editing(self) -> None:
        if not self._editing and self.hasFocus():
            self.selectAll()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        temporary = (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason)
        if self._editing and event.reason() not in temporary:
            self.submit()
        super().focusOutEvent(event)


class NumberField(Field):
    """Takes a point or a comma in any locale. Up and Down nudge it, and with Shift ten times as far."""

    typed = Signal(float)
    nudged = Signal(float)
    changed = Signal(float)  # for both

    def __init__(
        self, width: int = 78, unit: str = "", step: float = 0, digits: int | None = None
    ) -> None:
        """Without a step, a nudge is about 12% of the value. Without digits, it shows four figures."""
        super().__init__(width)
        self._step = step
        self._digits = digits
        self._value = math.nan
        self.unit = unit
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.entered.connect(self._read)
        self.typed.connect(self.changed)
        self.nudged.connect(self.changed)

    def show_value(self, value: float, as_typed: bool = False, unknown: str = MISSING) -> None:
        """Show a value rounded, or whole if it is `as_typed` and fits. NaN is shown as `unknown`."""
        self._value = value
        text = self._rounded(value)
        if as_typed and len(text) < len(exact(value)) <= _MAX_CHARACTERS:
            text = exact(value)
        margin = self._room_for_unit(text)
        if margin != self.textMargins().right():
            self.setTextMargins(0, 0, margin, 0)
        self.show_text(text if math.isfinite(value) else unknown)

    def _rounded(self, value: float) -> str:
        if self._digits is None:
            return brief(value)
        text = fixed(value, self._digits)
        excess = len(text) - _MAX_CHARACTERS
        if excess > 0:  # Fewer decimals are better than a digit that is cut off.
            return fixed(value, max(self._digits - excess, 0))
        return text

    def _room_for_unit(self, text: str) -> int:
        """The pixels to keep free for the unit, or 0 if the number needs them."""
        if not self.unit:
            return 0
        unit_width = round(text_width(self.unit, theme.px(11))) + theme.px(4)
        needed = text_width(text, theme.px(13)) + unit_width + theme.px(8) + 5
        return unit_width if needed <= theme.px(self._width) else 0

    def stress(self, strong: bool) -> None:
        if strong != self.font().bold():
            font = QFont()  # All that is not set here is left to the style sheet.
            font.setWeight(QFont.Weight.DemiBold if strong else QFont.Weight.Normal)
            self.setFont(font)

    def mark_absent(self, absent: bool) -> None:
        """The field of a value that does not exist is disabled, and looks like a remark."""
        if absent != bool(self.property("absent")):
            self.setEnabled(not absent)
            self.setProperty("absent", absent)
            self.style().polish(self)

    def _read(self, text: str) -> None:
        try:
            value = read_lone_number(text.strip().removesuffix(self.unit).removesuffix("°"))
        except InputError as error:
            complain(self, str(error))
        else:
            self.typed.emit(value)
        when_withdrawn(self, self._drop_refused_text)

    def _drop_refused_text(self) -> None:
        """Without its message, it would pass for the value."""
        self.show_text(self._shown)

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
        if not math.isfinite(self._value):
            return
        count = 10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1
        if event.key() == Qt.Key.Key_Down:
            count = -count
        self.nudged.emit(self._nudged(count))

    def _nudged(self, count: int) -> float:
        if self._step:
            return round(self._value + count * self._step, 10)  # so that 0.1 + 0.2 is 0.3
        # Twenty nudges make a factor of ten. The result keeps three significant figures.
        scaled = self._value * 10 ** (count / 20)
        return float(f"{scaled:.3g}")

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.textMargins().right():
            with Ink.on(self) as ink:
                x = self.width() - 3 - theme.px(4)
                y = self.height() / 2 + 0.5
                ink.text(x, y, self.unit, size=11, color=ink.theme.muted, align=1)
