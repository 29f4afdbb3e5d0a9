"""The Samples tab's view of a second set against the first."""

from dataclasses import replace

import numpy as np
from PySide6.QtGui import QResizeEvent

from cam16_explorer.analysis.pairs import Differences, Statistics
from cam16_explorer.colorimetry.samples import NO_SAMPLES
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import button, column, label, named
from cam16_explorer.gui.widgets.buttons import Check, Switch
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import results_caption
from cam16_explorer.text.differences import caveats, metamerism_method, unpaired
from cam16_explorer.text.numbers import fixed, quoted

from .pair_figure import PairsFigure
from .pair_table import PairTable, PairView
from .spectra import spectra_of_pair, spectrum_plot

_NAMES_IN_A_NOTE = 5
# In a window with less height, in pixels, the spectra take the place of the figure.
_ROOM_FOR_SPECTRA = 840


def _swapped(scene: Scene) -> Scene:
    return replace(scene, samples=scene.second, second=scene.samples)


class Pairs(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._chosen: int | None = None
        self._pairing = named(
            Switch("By name", "By order"),
            "pairs.order",
            "How the sets are paired",
            "Pair the colors that have the same name, or the first with the first and so on.",
        )
        self.edit(
            self._pairing.switched,
            lambda scene, by_order: replace(scene, pairs_by_order=by_order),
            near=self._pairing,
        )
        swap = button(
            "Swap sets", "pairs.swap", "Make the second set the first, and the first the second."
        )
        self.click_edits(swap, _swapped)
        export = button(
            "Export…", "pairs.export", "Save the differences as CSV, xlsx, JSON or text."
        )
        self.click_requests(export, "export-differences")
        close = button(
            "Close", "pairs.close", "Close the second set, and go on with the first alone."
        )
        self.click_edits(close, lambda scene: replace(scene, second=NO_SAMPLES))
        tip = "Show the pair's two spectra in place of the figure."
        self.spectra_choice = named(Check("Spectra"), "pairs.spectra", "Spectra", tip)
        self.spectra_choice.toggled.connect(self.invalidate)
        self.buttons = (self._pairing, swap, export, close)  # The tab's toolbar shows them.

        self._figure = named(
            Plot(210, grows=False),
            "pairs",
            "The two sets",
            "One pair's colors, the statistics of all, and where each color moves. Click a dot to select its pair.",
        )
        self.on(self._figure.followed, self._select, self._figure)
        self._table = PairTable(self)
        tip = "Each pair's two colors, and the way from the first to the second. Click a heading to sort."
        self._rows = named(PairView(self._table), "pairs.table", "Pairs", tip)
        self._rows.horizontalHeader().sortIndicatorChanged.connect(self.invalidate)
        self.on(self._rows.selectionModel().selectionChanged, self._follow_selection, self._rows)
        self._spectrum = spectrum_plot("pairs.spectrum", "The pair's spectra")
        self._notes = label(role="small", wrap=True)
        self._notes.setObjectName("pairs.notes")
        self.setLayout(column(self._figure, self._spectrum, self._rows, self._notes))

    def _select(self, pair: int) -> None:
        self._rows.selectRow(int(np.flatnonzero(self._table.order == pair)[0]))

    def _follow_selection(self, *_: object) -> None:
        rows, differences = self._rows.selectionModel().selectedRows(), self._table.differences
        self._chosen = int(self._table.order[rows[0].row()]) if rows else None
        if self._chosen is not None and differences is not None:
            sample = int(differences.pairing.first_rows[self._chosen])
            self.store.apply(self.store.scene.with_sample(sample))
        self.invalidate()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.invalidate()

    def draw(self, scene: Scene) -> None:
        if not scene.has_pairs:
            return  # The tab is about to hide it.
        differences, vision = Differences.of(scene), self.store.view.seen_with
        pairing, earlier = differences.pairing, self._table.differences
        if earlier is None or earlier.pairing is not pairing:
            self._chosen = None
        self._table.show_pairs(differences, vision)
        if not self.store.in_gesture:  # Rows keep their places during a drag.
            self._table.arrange(*self._rows.sorting)
            if self._chosen is not None:
                self._select(self._chosen)
        self._rows.size_cells(self.width(), has_metamerism=differences.metamerism is not None)
        self._rows.viewport().update()
        self._pairing.show_side(not pairing.is_by_name)
        self._pairing.setEnabled(pairing.shares_names)

        height = self.height() * 100 // theme.px(100)  # at normal scale
        warnings = caveats(differences)
        self._figure.caption = " ".join([f"{results_caption(differences.first)}.", *warnings])
        figure = PairsFigure(differences, self._chosen, vision)
        self._figure.show_figure(figure)
        has_spectra = pairing.first.has_spectra
        must_choose = has_spectra and self.window().height() < theme.px(_ROOM_FOR_SPECTRA)
        self.spectra_choice.setVisible(must_choose)
        only_spectra = must_choose and self.spectra_choice.isChecked()
        self._figure.setVisible(not only_spectra)
        shows_both = has_spectra and not must_choose
        self._figure.set_height(max(210, height * 3 // 8 if shows_both else height // 2))
        self._spectrum.setVisible(only_spectra or shows_both)
        if has_spectra:
            self._spectrum.set_height(210 if only_spectra else height // 4)
            self._spectrum.show_figure(spectra_of_pair(scene, pairing, figure.shown_pair))
        self._notes.setText(" ".join([*warnings, *_notes(differences)]))


def _notes(differences: Differences) -> list[str]:
    pairing = differences.pairing
    space = differences.first.model.uniform_space().name
    way = f"from {pairing.first.title} to {pairing.second.title}"
    notes = [f"Differences run {way}, both seen here, in {space}."]
    if differences.metamerism is not None:
        mean, _, most = Statistics.of(differences.metamerism)
        worst = pairing.label(int(np.nan_to_num(differences.metamerism).argmax()))
        figures = f"mean {fixed(mean)}, maximum {fixed(most)} in {quoted(worst)}"
        notes.append(f"Metamerism ({figures}): {metamerism_method(differences.lamps)}.")
    elif pairing.first.has_reflectances and pairing.second.has_reflectances:
        notes.append("Choose another lamp to see the metamerism.")
    if failures := differences.count_outside_model:
        notes.append(f"Outside the model, and not in the statistics: {failures:,}.")
    return [*unpaired(pairing, _NAMES_IN_A_NOTE), *notes]
