"""Say what would be lost, before it is."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, row

_MOST_LINES = 12


class LossesDialog(QDialog):
    """It is accepted if the user wants to go on all the same."""

    def __init__(self, parent: QWidget, lead: str, losses: Sequence[str], verb: str) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Before you go on")
        heading = label(role="title", wrap=True)
        heading.setText(lead)
        lines = list(losses[:_MOST_LINES])
        if len(losses) > _MOST_LINES:
            lines.append(f"And {len(losses) - _MOST_LINES} more.")
        details = label(wrap=True)
        details.setObjectName("losses")
        details.setText("\n\n".join(lines))
        cancel = button("Cancel", "losses.cancel", "Leave everything as it is.")
        cancel.clicked.connect(self.reject)
        save = button(f"{verb} anyway", "losses.accept", "Go on, with these losses.", "primary")
        save.clicked.connect(self.accept)
        self.setLayout(column(heading, details, row(STRETCH, cancel, save), gap=14, margin=18))
        self.setMinimumWidth(theme.px(480))
