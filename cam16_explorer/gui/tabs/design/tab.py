"""The Design tab: the palette above, and its checks below."""

from PySide6.QtCore import QTimer

from cam16_explorer.analysis.editing import selected_cell
from cam16_explorer.colorimetry.palette import Cell
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import Scroller, column
from cam16_explorer.gui.widgets.flow import Pair
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene

from .card import Subject
from .confusion_card import ConfusionCard
from .contrast_card import ContrastCard
from .gradient_card import GradientCard
from .palette_card import PaletteCard
from .themes_card import ThemesCard

_NARROW = 640  # pixels; below this the cards are stacked


class DesignTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._selected: Cell | None = None
        self._palette = PaletteCard(self)
        self._themes = ThemesCard(self)
        self._confusion = ConfusionCard(self)
        self._contrast = ContrastCard(self)
        self._gradient = GradientCard(self)
        layout = column(margin=8)
        layout.addWidget(self._palette, stretch=5)
        layout.addWidget(Pair(self._themes, self._confusion, _NARROW), stretch=2)
        layout.addWidget(Pair(self._contrast, self._gradient, _NARROW), stretch=1)
        self._scroller = Scroller(layout)
        self.setLayout(column(self._scroller))

    def draw(self, scene: Scene) -> None:
        subject = Subject.of(scene, self.store.view.seen_with)
        for card in (self._palette, self._themes, self._confusion, self._contrast, self._gradient):
            card.draw(subject)
        if selected_cell(scene) != self._selected:
            self._selected = selected_cell(scene)
            QTimer.singleShot(0, self, self._scroll_to_selection)  # A new row is laid out first.

    def _scroll_to_selection(self) -> None:
        content = self._scroller.widget()
        place = self._palette.selected_place(within=content) if content else None
        if place is not None:
            self._scroller.ensureVisible(0, place.y(), 0, theme.px(24))

    def exhibits(self) -> list[tuple[str, Plot]]:
        captions = [
            ("Each row is grown from the color with the dot, in even steps.", self._palette.plot),
            ("A dark theme takes other steps, to keep its contrast.", self._themes.plot),
            ("Which two colors are hardest to tell apart?", self._confusion.plot),
            ("Can this color be read as text on this ground?", self._contrast.plot),
            ("A gradient in steps that look equal.", self._gradient.plot),
        ]
        # The stage hides the notice at the foot of the window.
        vision = self.store.view.seen_with
        notice = "" if vision.is_typical else f" Simulating {vision.name}."
        return [(caption + notice, plot) for caption, plot in captions]
