"""The bar that says which swatch or sample the controls are editing."""

from PySide6.QtWidgets import QFrame

from cam16_explorer.analysis.editing import deselected, selected_name
from cam16_explorer.gui.widgets.basics import button, named, row
from cam16_explorer.gui.widgets.fitted_text import FittedText
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import printable


class SelectionBar(QFrame):
    def __init__(self, panel: Panel) -> None:
        super().__init__()
        self.setProperty("role", "segments")
        tip = "The sliders, the fields and the plots change this swatch or sample."
        self._words = named(FittedText(17, size=12.5, is_lead=True), "editing", "Editing", tip)
        tip = "Go on with this color, and leave the swatch or sample as it is now (Escape)."
        done = button("Done", "editing.done", tip, role="small")
        panel.click_edits(done, deselected)
        layout = row(self._words, done)
        layout.setStretch(0, 1)
        layout.setContentsMargins(8, 2, 2, 2)
        self.setLayout(layout)

    def draw(self, scene: Scene) -> None:
        name = selected_name(scene)
        self.setVisible(name is not None)
        self._words.setText("" if name is None else f"Editing {printable(name[:200])}")
