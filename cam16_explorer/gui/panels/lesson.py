"""A running lesson: predict, then see the answer."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QWidget

from cam16_explorer.documents.lessons import Lesson, LessonStep
from cam16_explorer.documents.view import View
from cam16_explorer.gui.plotting.drawing import Drawing
from cam16_explorer.gui.plotting.swatches import Patches
from cam16_explorer.gui.state.history import Document
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style.markup import breakable
from cam16_explorer.gui.widgets.basics import (
    STRETCH,
    Scroller,
    button,
    column,
    label,
    named,
    row,
    rule,
    set_text,
)
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.gui.widgets.pointer import Pointer
from cam16_explorer.scene import Scene


class _Borrowed(NamedTuple):
    """What the user had before the lesson, and gets back after it."""

    view: View
    restore_scene: Callable[[], None]


class LessonPanel(Panel):
    running = Signal(bool)

    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.lesson: Lesson | None = None
        self._borrowed: _Borrowed | None = None
        self._index = 0
        self._answered = False
        self._pointer = Pointer(self)

        self._name = label(role="heading", wrap=True)
        self._title = label(role="large", wrap=True)
        self._place = label(role="small")
        self._patches = named(
            Drawing(130), "lesson.patches", "Demonstration", "Judge these patches by eye."
        )
        self._predict_heading = label("PREDICT", role="heading")
        self._explain_heading = label("WHAT HAPPENS", role="heading")
        self._predict = named(label(wrap=True), "lesson.predict", "Question", "")
        self._explain = named(label(wrap=True), "lesson.explain", "Explanation", "")
        self._sources = label(role="small", wrap=True)
        self._back = button("Back", "lesson.back", "Go to the previous step (Page Up).")
        self._next = button("Next", "lesson.next", "Go on (Page Down).", "primary")
        leave = button("Leave", "lesson.leave", "End the lesson, and bring back your own scene.")
        self.click(self._back, self.back)
        self.click(self._next, self.advance)
        self.click(leave, self.leave)

        text = column(
            self._name,
            self._title,
            self._place,
            self._patches,
            self._predict_heading,
            self._predict,
            2,
            self._explain_heading,
            self._explain,
            STRETCH,
            self._sources,
            margin=12,
        )
        self._scroller = Scroller(text, width=268).scroll_by_keys("lesson.text", "Lesson")
        self.setLayout(
            column(
                self._scroller,
                rule(),
                row(leave, STRETCH, self._back, self._next, gap=4, margin=8),
                gap=0,
            )
        )

    @property
    def step(self) -> LessonStep:
        assert self.lesson is not None
        return self.lesson.steps[self._index]

    def stand_beside(self, beside: bool) -> None:
        self._scroller.keep_width(beside)

    def start(self, lesson: Lesson) -> None:
        if self._borrowed is None:  # One lesson may be started from within another.
            self._borrowed = _Borrowed(self.store.view, self.store.bookmark())
        self.lesson = lesson
        self._index = 0
        self.running.emit(True)
        self.store.document = Document()  # Saving a step must not overwrite the user's own file.
        self._go(0)

    def advance(self) -> None:
        if self.lesson is None:
            return
        if not self._answered:
            self._go(self._index, answered=True)
        elif self._index + 1 < len(self.lesson.steps):
            self._go(self._index + 1)
        else:
            self.leave()

    @property
    def _shows_answer_to_question(self) -> bool:
        return self._answered and bool(self.step.predict)

    def back(self) -> None:
        """Go from an answer back to its question, or else to the previous step."""
        if self.lesson is None:
            return
        if self._shows_answer_to_question:
            self._go(self._index)
        else:
            self._go(max(self._index - 1, 0))

    def leave(self) -> None:
        borrowed = self._borrowed
        if borrowed is None:
            return
        self._borrowed = None
        self.lesson = None
        self._pointer.point_at(None)
        self.running.emit(False)
        self._take_view(borrowed.view)
        borrowed.restore_scene()

    def _go(self, index: int, answered: bool = False) -> None:
        self._index = index
        self._answered = answered or not self.step.predict
        stage = self.step.after if self._answered else self.step.before
        self._take_view(stage.view)
        self.store.apply(stage.scene)
        QTimer.singleShot(0, self, self._scroll)  # once the new text has been laid out
        name = self.step.point_at
        control = self.window().findChild(QWidget, name) if name else None
        self._pointer.point_at(control)

    def _take_view(self, view: View) -> None:
        """Set the view but keep the user's theme. The scene that follows has the panels drawn."""
        self.store.view = replace(view, theme=self.store.view.theme)

    def _scroll(self) -> None:
        self._scroller.verticalScrollBar().setValue(0)
        if self._answered:
            self._scroller.ensureWidgetVisible(self._explain, 0, 8)

    def draw(self, scene: Scene) -> None:
        if self.lesson is None:
            return
        step = self.step
        is_last = self._index + 1 == len(self.lesson.steps)
        self._name.setText(breakable(self.lesson.title))
        set_text(self._title, breakable(step.title))
        self._place.setText(f"Step {self._index + 1} of {len(self.lesson.steps)}")
        self._patches.setVisible(bool(step.patches))
        self._patches.show_figure(Patches(step.patches))
        set_text(self._predict, breakable(step.filled(step.predict, step.before.scene)))
        explanation = step.filled(step.explain, scene) if self._answered else ""
        set_text(self._explain, breakable(explanation))
        sources = self.lesson.sources if is_last and self._answered else ()
        self._sources.setText("\n".join(f"Source: {breakable(source)}" for source in sources))
        for widget in (self._predict_heading, self._predict):
            widget.setVisible(bool(step.predict))
        self._explain_heading.setVisible(self._shows_answer_to_question)
        self._back.setEnabled(self._index > 0 or self._shows_answer_to_question)
        if not self._answered:
            self._next.setText("Show")
        elif is_last:
            self._next.setText("Finish")
        else:
            self._next.setText("Next")
