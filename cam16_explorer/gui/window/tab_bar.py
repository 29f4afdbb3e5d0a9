"""The tabs between the side panels."""

from PySide6.QtWidgets import QTabWidget

from cam16_explorer.documents.view import TABS
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.tabs.compare.tab import CompareTab
from cam16_explorer.gui.tabs.design.tab import DesignTab
from cam16_explorer.gui.tabs.explore.tab import ExploreTab
from cam16_explorer.gui.tabs.image.tab import ImageTab
from cam16_explorer.gui.tabs.samples.tab import SamplesTab
from cam16_explorer.gui.tabs.steps.tab import StepsTab
from cam16_explorer.gui.tabs.sweep.tab import SweepTab
from cam16_explorer.gui.widgets.basics import named
from cam16_explorer.gui.widgets.panel import Panel


class Tabs(QTabWidget):
    def __init__(self, store: Store) -> None:
        super().__init__()
        named(self, "tabs", "Views", "")
        self.tabBar().setAccessibleName("Views")
        self.tabBar().setUsesScrollButtons(False)
        self._store = store
        # Before the panels, so that one which is about to be hidden is not drawn first.
        store.changed.connect(self._show_current_tab)
        self.samples = SamplesTab(store)
        self.panels: dict[str, Panel] = {
            "Explore": ExploreTab(store),
            "Compare": CompareTab(store),
            "Sweep": SweepTab(store),
            "Design": DesignTab(store),
            "Samples": self.samples,
            "Image": ImageTab(store),
            "Steps": StepsTab(store),
        }
        for name in TABS:
            panel = self.panels[name]
            panel.setObjectName(f"tab.{name}")
            self.addTab(panel, name)
        self._show_current_tab()
        self.currentChanged.connect(self._on_tab_chosen)

    def _show_current_tab(self) -> None:
        self.setCurrentIndex(TABS.index(self._store.view.tab))

    def _on_tab_chosen(self, index: int) -> None:
        if TABS[index] != self._store.view.tab:
            self._store.set_view(tab=TABS[index])
