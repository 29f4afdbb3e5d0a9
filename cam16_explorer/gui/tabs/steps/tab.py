"""The Steps tab: the whole calculation for the current color."""

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from cam16_explorer.analysis.steps import worked_steps
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, Scroller, button, column, label
from cam16_explorer.gui.widgets.flow import Flow
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import brief
from cam16_explorer.writers.worked_example import as_latex, as_markdown

from .card import StepCard
from .stages import STAGES


class StepsTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._cards: list[StepCard] = []
        self._settled: Scene | None = None  # the last scene at rest
        self._earlier: dict[tuple[str, str], float] = {}  # its values, before a condition moved
        markdown = button(
            "Copy as Markdown",
            "steps.markdown",
            "Copy the worked example, with its equations and numbers.",
        )
        self.click(markdown, lambda: self.copy(as_markdown(store.scene), "the worked example"))
        latex = button(
            "Copy as LaTeX",
            "steps.latex",
            "Copy the worked example, with its equations and numbers.",
        )
        self.click(latex, lambda: self.copy(as_latex(store.scene), "the worked example"))
        self._direction = label(role="muted")
        self._list = column(STRETCH)
        cards = Scroller(self._list).scroll_by_keys("steps.list", "The steps")
        self._last_stop: QWidget = cards
        self.setLayout(column(Flow(markdown, latex, self._direction), cards, margin=8))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.invalidate()

    def draw(self, scene: Scene) -> None:
        self._note_change(scene)
        steps, trace = worked_steps(scene)
        direction = "inverse" if scene.holds_appearance else "forward"
        self._direction.setText(f"  {scene.model.name}, {direction}. A bold R is R, G and B alike.")
        while len(self._cards) < len(steps):
            self._cards.append(StepCard(len(self._cards) + 1))
            self._list.insertWidget(len(self._cards) - 1, self._cards[-1])
            # A widget that is made late would come last in the whole window.
            self.setTabOrder(self._last_stop, self._cards[-1].plot)
            self._last_stop = self._cards[-1].plot
        for index, card in enumerate(self._cards):
            card.setVisible(index < len(steps))
        color, reached = screen_hex(scene.XYZ) if scene.has_stimulus else None, True
        roomy = self.width() > theme.px(620)
        for number, (card, step) in enumerate(zip(self._cards, steps, strict=False), 1):
            card.show_words(f"{number}. {step.title}", step.meaning, step.equations, step.failure)
            moved = frozenset(
                symbol
                for symbol, value in step.values.items()
                if abs(value - self._earlier.get((step.id, symbol), value))
                > 1e-9 * (1 + abs(value))
            )
            reached &= not step.failure
            plot = (
                STAGES[step.plot](scene.model, trace, color)
                if step.plot and reached and roomy
                else None
            )
            card.show_numbers(
                [(symbol, brief(v, 6)) for symbol, v in step.values.items()], moved, plot
            )

    def _note_change(self, scene: Scene) -> None:
        settled = self._settled
        if settled is not None and scene != settled:
            comparable = (scene.color, scene.model_id) == (settled.color, settled.model_id)
            steps = worked_steps(settled)[0] if comparable else []
            self._earlier = {
                (step.id, s): value for step in steps for s, value in step.values.items()
            }
        if not self.store.in_gesture:
            self._settled = scene
