"""The current color in several situations at once."""

from contextlib import suppress
from functools import partial

from PySide6.QtGui import QResizeEvent

from cam16_explorer.analysis.outlook import (
    Outlook,
    listed_colors,
    listed_count,
    outlook_in,
    seen_in,
)
from cam16_explorer.analysis.status import seen_color, status_of
from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.correlates import JCH
from cam16_explorer.colorimetry.arrays import as_triple
from cam16_explorer.documents.lessons.exhibits import Exhibit, Patch, Patches
from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.figure import Notice
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import Scroller, button, column, named, row
from cam16_explorer.gui.widgets.fitted_text import FittedText
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import scene_caption
from cam16_explorer.text.notations import hex_or_XYZ
from cam16_explorer.text.numbers import listed, printable, quoted

from .cards import Card, HereAndThere
from .chooser import SituationChooser, chosen_situations
from .grid import CardGrid, columns_for, least_height
from .sheet import sheet_for

_MOST_SAMPLES = 6
_ON_STAGE = 3


class Situations(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        # A visit leaves the color as it was chosen, so the cards hold still from click to click.
        self._chosen_in = store.scene
        self._visits: list[Scene] = []
        self._cards: list[Card] = []

        choose = button("Choose…", "situations.choose", "Choose which situations are shown.")
        self.click(choose, lambda: SituationChooser(self, store).open())
        tip = "Save these as one sheet, with names and hex codes."
        export = button("Export sheet…", "situations.export", tip)
        self.click(export, self._export)
        self.buttons = choose, export  # for the tab's toolbar
        self._back = button(
            "Go back", "situations.back", "Return to where the color was chosen.", "small"
        )
        self.click(self._back, lambda: store.apply(self._chosen_in))

        self._subject = named(FittedText(21, size=12), "situations.subject", "The chosen color", "")
        self._plot = named(
            Plot(200),
            "situations",
            "Situations",
            "Click a situation, or use the arrow keys, to go there. Click a hex code to copy it.",
        )
        self._plot.suits_stage = False
        self.on(self._plot.followed, self._follow, self._plot)
        self.on(self._plot.nudged, self._step, self._plot)
        heading = row(self._subject, self._back)
        heading.setStretch(0, 1)
        self.setLayout(column(heading, Scroller(column(self._plot)), gap=4))

    def _export(self) -> None:
        from cam16_explorer.gui.dialogs.exporting import ExportDialog  # Not needed at start-up.

        ExportDialog(self.window(), self.store, [self._plot], self._plot, on_paper=True).open()

    def _follow(self, target: int | str) -> None:
        if isinstance(target, str):
            self.copy(target)
        else:
            self._visit(target)

    def _visit(self, index: int) -> None:
        situation, start = self._cards[index].outlook.situation, self._chosen_in
        self._visits.append(start.carried_to(situation.conditions, situation.is_about_surfaces))
        self.store.go_to(situation, start)

    def _step(self, across: int, up: int) -> None:
        if not self._cards:
            return
        current = next((i for i, card in enumerate(self._cards) if card.is_current), None)
        if current is None:
            self._visit(0)
            return
        columns = columns_for(len(self._cards), self._plot.width() / theme.current().scale)
        self._visit(min(max(current + across - columns * up, 0), len(self._cards) - 1))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.invalidate()

    def draw(self, scene: Scene) -> None:
        if scene not in self._visits:
            self._chosen_in = scene
            self._visits = []
        chosen = self._chosen_in
        samples = listed_colors(chosen, _MOST_SAMPLES)
        colors = [chosen, *(sample for _, sample in samples)]
        seen_here = [seen_color(color, JCH) for color in colors]
        self._cards = []
        for situation in chosen_situations(self.store).values():
            with suppress(InputError):  # The model cannot use this situation's white.
                seen_there = [seen_in(situation, color) for color in colors]
                pairs = list(map(HereAndThere, seen_here, seen_there))
                self._cards.append(_card(outlook_in(situation, chosen), pairs, current=scene))

        subject = self._subject_of(chosen)
        self._subject.setText(subject)
        self._back.setVisible(scene != chosen)
        self._plot.set_height(least_height(len(self._cards), self.width() / theme.current().scale))
        if not chosen.in_model:
            self._plot.show_figure(Notice(f"This color is {status_of(chosen).text}."))
        elif self._cards:
            self._plot.show_figure(
                CardGrid(self._cards, partial(sheet_for, self._cards, chosen, subject))
            )
        else:
            self._plot.show_figure(Notice(f"{scene.model.name} cannot use the chosen situations."))
        self._plot.caption = (
            "View this on a screen. Each pair shows the color as it was chosen, and as it would look "
            "there. For print and paint, a hex code is the color in daylight. A code marked ≈ is "
            "the nearest that exists, and a patch marked ≈ is shown approximately. "
            f"Chosen under {scene_caption(chosen)}."
        )

    def exhibits(self) -> list[tuple[str, Exhibit]]:
        """A few situations at a time."""
        patches = [
            Patch(tuple(map(as_triple, card.color)), DEFAULT.background_XYZ, label=card.name)
            for card in self._cards
        ]
        words = "Each pair is the color as it was chosen, and as it looks there."
        return [
            (words, Patches(tuple(patches[i : i + _ON_STAGE]), size=0.6, plain_labels=True))
            for i in range(0, len(patches), _ON_STAGE)
        ]

    def _subject_of(self, chosen: Scene) -> str:
        color = hex_or_XYZ(chosen)
        if chosen.color.spectrum is not None and chosen.has_measured_spectrum:
            color = f"{printable(chosen.color.spectrum.name)}, {color}"
        preset = self.store.presets.name_of(chosen)
        place = quoted(preset) if preset else "your own conditions"
        words = f"{color}, chosen in {place}."
        if count := listed_count(chosen):
            kinds = {"key colors": chosen.palette.rows, "samples": chosen.samples}
            which = listed([kind for kind, colors in kinds.items() if colors])
            if count > _MOST_SAMPLES:
                which = f"first {_MOST_SAMPLES} of {count:,} {which}"
            words += f" Small patches: the {which}, as chosen (top) and there (bottom)."
        return words


def _card(outlook: Outlook, pairs: list[HereAndThere], current: Scene) -> Card:
    """The first pair is the color's, and the others are the samples'."""
    there = outlook.there
    return Card(
        outlook=outlook,
        color=pairs[0],
        samples=pairs[1:],
        substitute=outlook.substitute(),
        is_current=(there.conditions, there.is_surface) == (current.conditions, current.is_surface),
    )
