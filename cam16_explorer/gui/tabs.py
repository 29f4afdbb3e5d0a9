"""The tabs between the side panels."""

from PySide6.QtWidgets import QTabWidget

from ..formats.view import TABS
from .panel import Panel
from .panels.compare import Compare
from .panels.design import Design
from .panels.explore import Explore
from .panels.image import ImageTab
from .panels.samples import SamplesTab
from .panels.steps import Steps
from .panels.sweep import SweepTab
from .store import Store
from .widgets.basics import named

_PANELS = (Explore, Compare, SweepTab, Steps, SamplesTab, ImageTab, Design)


class Tabs(QTabWidget):
    def __init__(self, store: Store) -> None:
        super().__init__()
        named(self, "tabs", "Views", "")
        self.tabBar().setAccessibleName("Views")
        self.tabBar().setUsesScrollButtons(False)
        self._store = store
        # Before the panels, so that one which is about to be hidden is not drawn first.
        store.changed.connect(self._follow)
        self.panels: dict[str, Panel] = {
            name: make(store) for name, make in zip(TABS, _PANELS, strict=True)
        }
        for name, panel in self.panels.items():
            panel.setObjectName(f"tab.{name}")
            self.addTab(panel, name)
        self._follow()
        self.currentChanged.connect(self._chosen)

    def _follow(self) -> None:
        self.setCurrentIndex(TABS.index(self._store.view.tab))

    def _chosen(self, index: int) -> None:
        if TABS[index] != self._store.view.tab:
            self._store.set_view(tab=TABS[index])
