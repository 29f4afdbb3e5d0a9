"""What the arrow keys mean."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


def arrow_steps(event: QKeyEvent) -> tuple[int, int] | None:
    """Steps to the right and up, ten times as many with Shift. None for another key."""
    if event.key() not in _ARROWS:
        return None
    across, up = _ARROWS[event.key()]
    size = 10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1
    return size * across, size * up
