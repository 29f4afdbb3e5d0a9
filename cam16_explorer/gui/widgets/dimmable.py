"""The controls of one viewing condition, which fade when the model ignores it."""

from PySide6.QtWidgets import QFrame, QGraphicsOpacityEffect, QWidget

from .basics import Item, column, frame, label

_OPACITY = 0.38


class Dimmable(QFrame):
    """Dimmed controls still work: the other models, and the pictures of the situation, use them."""

    def __init__(self, name: str, *controls: Item, details: QWidget | None = None) -> None:
        """While the controls are dimmed, the reason takes the place of `details`."""
        super().__init__()
        self._controls = frame(column(*controls, gap=4))
        self._fade = QGraphicsOpacityEffect(self, opacity=_OPACITY)
        self._fade.setEnabled(False)
        self._controls.setGraphicsEffect(self._fade)
        self._details = details
        self._reason = label(role="small")
        self._reason.setObjectName(f"{name}.ignored")
        self._reason.hide()
        layout = column(self._controls, self._reason, gap=4)
        if details is not None:
            layout.addWidget(details)
        self.setLayout(layout)

    def show_state(self, reason: str, with_details: bool = True) -> None:
        """Dim the controls and say why, or with an empty reason show them plainly."""
        if self._details is not None:
            self._details.setVisible(with_details and not reason)
        if reason == self._reason.text():
            return
        self._reason.setText(reason)
        self._reason.setVisible(bool(reason))
        for control in self._controls.findChildren(QWidget):
            control.setAccessibleDescription(reason)
        self._fade.setEnabled(bool(reason))
