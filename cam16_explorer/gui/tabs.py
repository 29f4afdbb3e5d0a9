"""The tabs between the side panels."""

from importlib import import_module

from PySide6.QtWidgets import QTabWidget

from cam16_explorer.documents.view import TABS

from .panel import Panel
from .store import Store
from .widgets.basics import named


def _panel(name: str, store: Store) -> Panel:
    """The tab "Sweep" is the class `SweepTab` in panels/sweep.py."""
    module = import_module(f".panels.{name.lower()}", __package__)
    panel: Panel = getattr(module, f"{name}Tab")(store)
    return panel


class Tabs(QTabWidget):
    def __init__(self, store: Store) -> None:
        super().__init__()
        named(self, "tabs", "Views", "")
        self.tabBar().setAccessibleName("Views")
        self.tabBar().setUsesScrollButtons(False)
        self._store = store
        # Before the panels, so that one which is about to be hidden is not drawn first.
        store.changed.connect(self._follow)
        self.panels = {name: _panel(name, store) for name in TABS}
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
