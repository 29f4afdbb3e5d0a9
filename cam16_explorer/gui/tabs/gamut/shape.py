"""What both figures make of the shape of their area."""

from PySide6.QtCore import QRectF

WORDS_WIDTH = 165


def is_wide(area: QRectF, scale: float) -> bool:
    """Whether the words can stand beside the figure, as on the stage, and leave it the height."""
    return area.width() - area.height() > 2 * WORDS_WIDTH * scale
