"""The card that says what the last change of conditions did to the color."""

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy

from cam16_explorer.analysis.change import Change
from cam16_explorer.analysis.slices.radius import RADII
from cam16_explorer.analysis.status import status_of
from cam16_explorer.analysis.sweep import VARIABLES
from cam16_explorer.gui.plotting.drawing import Drawing
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, frame, named, row
from cam16_explorer.gui.widgets.fitted_text import FittedText
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.change import sentence_on
from cam16_explorer.text.effects import Effect, effect_of

from .bars import Bars, bars_of, resting_bars

_INVITATION = "What happens to this color somewhere else?"
_HOW = "Drag a slider at the left, or choose a preset. This card then says what changed, and why."
_LEAST_WIDTH_FOR_BARS = 420
_LEAST_WIDTH_FOR_ALL = 600  # With less, the bars take the room of the Undo button.
_TEXT_HEIGHT = 72  # which the sentence and its reason share
_ONE_LINE = 22
_TWO_LINES = 40
_SWEEPS = {variable.field: name for name, variable in VARIABLES.items()}


class ChangeCard(Panel):
    """It always has its place, so the plots do not move when it has something to say."""

    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._effect = Effect("")
        self._sentence = named(
            FittedText(_ONE_LINE, size=15, is_lead=True), "change", "What changed", ""
        )
        self._reason = named(
            FittedText(_TEXT_HEIGHT - _ONE_LINE, size=12), "change.reason", "Why it changed", ""
        )
        self._bars = named(
            Drawing(92),
            "change.bars",
            "The correlates, before and after",
            "Each correlate before and after. A bar to the right is a rise.",
        )
        self._plot = button("Plot it", "change.plot", "Go to the figure that shows this.", "small")
        self.click(self._plot, self._show_figure)
        self._lesson = button(
            "Open the lesson", "change.lesson", "Learn about this effect.", "small"
        )
        self.click(self._lesson, lambda: store.requested.emit(self._effect.lesson))
        self._undo = button("Undo", "change.undo", "Take this change back.", "small")
        self.click(self._undo, store.undo)

        buttons = row(self._plot, self._lesson, self._undo, STRETCH, gap=6)
        self._text = frame(column(self._sentence, self._reason, STRETCH, gap=0))
        self._body = row(column(self._text, buttons, gap=2), self._bars, gap=14)
        self._body.setContentsMargins(12, 8, 12, 8)
        self.setLayout(column(frame(self._body, "card")))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._bars.setVisible(self.width() > theme.px(_LEAST_WIDTH_FOR_BARS))
        self._body.setStretch(0, 9 if self._is_wide else 6)
        self._body.setStretch(1, 5)
        self._body.activate()
        self.invalidate()

    @property
    def _is_wide(self) -> bool:
        return self.width() > theme.px(_LEAST_WIDTH_FOR_ALL)

    def _share_height(self) -> None:
        height = _ONE_LINE if self._sentence.fits_one_line() else _TWO_LINES
        self._text.setFixedHeight(theme.px(_TEXT_HEIGHT))
        self._sentence.set_height(height)
        self._reason.set_height(_TEXT_HEIGHT - height)

    def _figure(self, change: Change | None) -> tuple[str, dict[str, str]]:
        """The words of the button that leads to the fitting figure, and the view that has it."""
        if change is None or len(change.conditions) != 1 or change.switches_kind:
            return "Compare situations", {"tab": "Compare", "compare_as": "situations"}
        radius = self._effect.radius
        if radius and radius != self.store.view.radius:
            return f"Plot {RADII[radius]}", {"radius": radius}
        sweep = _SWEEPS[change.conditions[0]]
        return "Plot the whole range", {"tab": "Sweep", "sweep": sweep, "sweep_of": "color"}

    def _show_figure(self) -> None:
        _, view = self._figure(self.store.change)
        self.store.set_view(**view)

    def draw(self, scene: Scene) -> None:
        change = self.store.change
        if change is None:
            sentence = _INVITATION
            self._effect = Effect(_HOW if scene.in_model else f"It is {status_of(scene).text}.")
        else:
            sentence = sentence_on(change, self.store.presets.name_of(scene))
            self._effect = effect_of(change)
        self._sentence.setText(sentence)
        reason = self._effect.sentence
        last_sentence = reason.rpartition(". ")[2]  # It is the one that names the effect.
        self._reason.setText(reason if self._is_wide else last_sentence)
        self._share_height()
        self._bars.show_figure(Bars(bars_of(change) if change else resting_bars(scene)))
        words, _ = self._figure(change)
        self._plot.setText(words)
        self._plot.setAccessibleName(words)
        self._lesson.setVisible(bool(self._effect.lesson))
        self._undo.setVisible(
            self._is_wide and change is not None and self.store.undo_gives_earlier
        )
