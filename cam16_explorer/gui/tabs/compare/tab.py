"""The Compare tab: a choice between its two views, each with its own buttons."""

from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import STRETCH, column, named, row
from cam16_explorer.gui.widgets.buttons import Switch
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene

from .side_by_side import SideBySide
from .situations import Situations


class CompareTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._switch = named(
            Switch("Situations", "Side by side"),
            "compare.view",
            "Situations or side by side",
            "See the color in several situations at once, or beside a pinned reference.",
        )
        self.on(self._switch.switched, self._choose, self._switch)
        self._situations = Situations(store)
        self._sides = SideBySide(store)
        bar = row(self._switch, STRETCH, *self._situations.buttons, *self._sides.buttons, gap=6)
        self.setLayout(column(bar, self._situations, self._sides, gap=6, margin=8))

    def _choose(self, side_by_side: bool) -> None:
        self.store.set_view(compare_as="sides" if side_by_side else "situations")

    def draw(self, scene: Scene) -> None:
        side_by_side = self.store.view.compare_as == "sides"
        self._switch.show_side(side_by_side)
        for view, is_shown in ((self._situations, not side_by_side), (self._sides, side_by_side)):
            view.setVisible(is_shown)
            for button in view.buttons:
                button.setVisible(is_shown)
