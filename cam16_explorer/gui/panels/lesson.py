"""The words of a running lesson: predict, then see the answer."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QWidget

from cam16_explorer.documents.lessons.exhibits import Patches
from cam16_explorer.gui.plotting.drawing import Drawing
from cam16_explorer.gui.stage.figures.patches import PatchesFigure
from cam16_explorer.gui.state.lesson_run import LessonRun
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
from cam16_explorer.gui.widgets.buttons import Check
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.gui.widgets.pointer import Pointer
from cam16_explorer.scene import Scene


class LessonPanel(Panel):
    def __init__(self, store: Store, run: LessonRun) -> None:
        super().__init__(store)
        self._run = run
        self._pointer = Pointer(self)
        run.moved.connect(self._on_moved)

        self._name = label(role="heading", wrap=True)
        self._title = label(role="large", wrap=True)
        self._place = label(role="small")
        self._patches = named(
            Drawing(150), "lesson.patches", "Demonstration", "Judge these patches by eye."
        )
        self._predict_heading = label(role="heading")
        self._explain_heading = label(role="heading")
        self._predict = named(label(role="prose", wrap=True), "lesson.predict", "Question", "")
        self._explain = named(label(role="prose", wrap=True), "lesson.explain", "Explanation", "")
        self._saved = named(label(role="muted", wrap=True), "lesson.saved", "Your file", "")
        self._sources = label(role="small", wrap=True)
        self._workbench = named(
            Check("Show all controls"),
            "lesson.controls",
            "Show all controls",
            "Explore this step's scene in the whole window.",
        )
        self.on(self._workbench.toggled, run.show_workbench, self._workbench)
        present = button("Present", "lesson.present", "Fill the screen with this (F5).", "small")
        self.click_requests(present, "present")
        self._back = button("Back", "lesson.back", "Go to the previous step (Page Up).")
        self._next = button("Next", "lesson.next", "Go on (Page Down).", "primary")
        leave = button("Leave", "lesson.leave", "End the lesson, and bring back your own scene.")
        self.click(self._back, run.back)
        self.click(self._next, run.advance)
        self.click(leave, run.leave)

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
            self._saved,
            STRETCH,
            self._sources,
            margin=12,
        )
        self._scroller = Scroller(text, width=268).scroll_by_keys("lesson.text", "Lesson")
        foot = column(
            row(self._workbench, STRETCH, present),
            row(leave, STRETCH, self._back, self._next, gap=4),
            margin=8,
        )
        self.setLayout(column(self._scroller, rule(), foot, gap=0))

    def stand_beside(self, beside: bool) -> None:
        self._scroller.keep_width(beside)

    def _on_moved(self) -> None:
        if self._run.lesson is None:
            self._pointer.point_at(None)
        else:
            QTimer.singleShot(0, self, self._scroll)  # once the new text has been laid out

    def _scroll(self) -> None:
        self._scroller.verticalScrollBar().setValue(0)
        if self._run.answered:
            self._scroller.ensureWidgetVisible(self._explain, 0, 8)

    def hideEvent(self, event: QHideEvent) -> None:
        self._pointer.point_at(None)  # Its figure may be about to go on the stage.
        self._stale = True

    def draw(self, scene: Scene) -> None:
        run, lesson = self._run, self._run.lesson
        if lesson is None:
            return
        self._name.setText(breakable(lesson.title))
        set_text(self._title, breakable(run.step.title))
        unit = "Trial" if run.open_sitting else "Step"
        self._place.setText("{} {} of {}".format(unit, *run.place))

        is_experiment = run.sitting is not None
        self._predict_heading.setText("YOUR TASK" if is_experiment else "PREDICT")
        is_models = lesson.is_demonstration and not is_experiment
        self._explain_heading.setText("THE MODEL" if is_models else "WHAT HAPPENS")
        set_text(self._predict, breakable(run.question))
        set_text(self._explain, breakable(run.explanation))
        for widget in (self._predict_heading, self._predict):
            widget.setVisible(bool(run.step.predict))
        self._explain_heading.setVisible(run.shows_answer_to_question)
        self._saved.setText(breakable(run.saved_note))
        sources = lesson.sources if run.is_last and run.answered else ()
        self._sources.setText("\n\n".join(f"Source: {breakable(source)}" for source in sources))

        self._workbench.setVisible(not is_experiment and not run.class_matches)
        self._workbench.setChecked(run.shows_workbench)
        self._draw_beside_workbench()
        self._draw_buttons()

    def _draw_beside_workbench(self) -> None:
        """The patches in small, and the frame around the control that the step points at."""
        run, exhibit = self._run, self._run.exhibit
        self._patches.setVisible(run.shows_workbench and isinstance(exhibit, Patches))
        if run.shows_workbench and isinstance(exhibit, Patches):
            self._patches.show_figure(PatchesFigure.of(exhibit, run.live, run.answered))
        name = run.moment.point_at if run.shows_workbench else ""
        target = self._pointer.target
        if name != (target.objectName() if target else ""):
            self._pointer.point_at(self.window().findChild(QWidget, name) if name else None)

    def _draw_buttons(self) -> None:
        run = self._run
        can_hide_answer = run.shows_answer_to_question and run.sitting is None
        self._back.setEnabled(run.index > 0 or can_hide_answer)
        self._next.setVisible(not (run.open_sitting and run.is_last))
        if run.open_sitting:
            self._next.setText("Skip")
        elif not run.answered:
            self._next.setText("Answer")
        else:
            self._next.setText("Finish" if run.is_last else "Next")
