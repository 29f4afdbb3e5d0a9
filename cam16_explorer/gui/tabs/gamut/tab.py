"""The Gamut tab: the solid, the chromaticity diagram and the volumes."""

from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import Scroller, column, frame
from cam16_explorer.gui.widgets.flow import Pair
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene

from .chromaticity_card import ChromaticityCard
from .solid_card import SolidCard
from .volumes_card import VolumesCard

_NARROW = 690  # pixels; below this the cards are stacked


class GamutTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        solid = SolidCard(store)
        side = column(ChromaticityCard(store), VolumesCard(store))
        side.setStretch(0, 11)
        side.setStretch(1, 9)
        cards = Pair(solid, frame(side), _NARROW, shares=(3, 2))
        self.setLayout(column(Scroller(column(cards, margin=8))))

    def draw(self, scene: Scene) -> None:
        """Each card draws itself."""
