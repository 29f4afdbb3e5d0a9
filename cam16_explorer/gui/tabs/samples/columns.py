"""The button that chooses the table's columns."""

from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton

from cam16_explorer.appearance.models import CORRELATES
from cam16_explorer.documents.view import COLUMNS
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import named

# One line of the menu may stand for several columns.
_CHOICES = {
    "Hex": ("Hex",),
    "RGB": ("RGB",),
    "HSL": ("HSL",),
    "OKLCH": ("OKLCH",),
    "XYZ": ("X", "Y", "Z"),
    "CIELAB": ("L*", "a*", "b*"),
    "Uniform space J′ a′ b′": ("J′", "a′", "b′"),
    **{f"{correlate.name} {symbol}": (symbol,) for symbol, correlate in CORRELATES.items()},
    "ΔE′ to the pinned color": ("ΔE",),
    "Status": ("Status",),
}


class ColumnChooser(QPushButton):
    def __init__(self, store: Store) -> None:
        super().__init__("Columns ▾")
        named(self, "samples.columns", "Columns", "Choose which columns the table shows.")
        self._store = store
        self._menu = QMenu(self)
        self._menu.aboutToShow.connect(self._check_shown)
        for text, columns in _CHOICES.items():
            self._menu.addAction(text, partial(self._toggle, set(columns))).setCheckable(True)
        self.setMenu(self._menu)

    def _check_shown(self) -> None:
        scene = self._store.scene
        for action, columns in zip(self._menu.actions(), _CHOICES.values(), strict=True):
            first = columns[0]
            action.setChecked(first in self._store.view.columns)
            is_lacking = first in CORRELATES and not scene.model.has(first)
            action.setVisible(not is_lacking and (first != "ΔE" or scene.reference is not None))

    def _toggle(self, columns: set[str]) -> None:
        shown = set(self._store.view.columns) ^ columns
        self._store.set_view(columns=tuple(column for column in COLUMNS if column in shown))
