"""Say what a file would lose, before it is written."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, row

_MOST_LINES = 12


class LossesDialog(QDialog):
    """It is accepted if the user wants the file all the same."""

    def __init__(self, parent: QWidget, file_name: str, losses: Sequence[str]) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Before saving")
        heading = label(role="title", wrap=True)
        heading.setText(f"{file_name} cannot keep everything. Nothing is written yet.")
        lines = list(losses[:_MOST_LINES])
        if len(losses) > _MOST_LINES:
            lines.append(f"And {len(losses) - _MOST_LINES} more.")
        details = label(wrap=True)
        details.setObjectName("losses")
        details.setText("\n\n".join(lines))
        cancel = button("Cancel", "losses.cancel", "Write nothing.")
        cancel.clicked.connect(self.reject)
        save = button("Save anyway", "losses.save", "Write the file with these losses.", "primary")
        save.clicked.connect(self.accept)
        self.setLayout(column(heading, details, row(STRETCH, cancel, save), gap=14, margin=18))
        self.setMinimumWidth(theme.px(480))
