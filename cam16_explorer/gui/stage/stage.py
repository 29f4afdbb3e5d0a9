"""The stage itself. It fills the window in a presentation, and stands beside a lesson's text."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QHideEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QMenu, QSizePolicy

from cam16_explorer.analysis.knobs import KNOBS, MOST_KNOBS, Knob
from cam16_explorer.documents.lessons.exhibits import Exhibit, Outcomes
from cam16_explorer.documents.matches import save_matches
from cam16_explorer.errors import InputError
from cam16_explorer.gui.dialogs.files import ask_to_save
from cam16_explorer.gui.plotting.figure import Figure
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.lesson_run import LessonRun
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import column, named
from cam16_explorer.gui.widgets.callout import complain
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import scene_caption
from cam16_explorer.text.numbers import brief

from .bar import Bar
from .exhibits import Showing, figure_of
from .figures.fixation import Fixated
from .knob_control import KnobControl
from .programs import LessonProgram, Page, Program, TabProgram
from .screen import Screen
from .slides import TabSlides

Key = Qt.Key
# Clickers differ in which of these they send. Page Up and Page Down are commands of the window.
_FORWARD = (Key.Key_Right, Key.Key_Down, Key.Key_Space, Key.Key_Return, Key.Key_Enter)
_BACK = (Key.Key_Left, Key.Key_Up, Key.Key_Backspace)
_BLANK = (Key.Key_B, Key.Key_Period)
_BUTTON_KEYS: dict[int, str] = {Key.Key_S: "start", Key.Key_J: "join", Key.Key_P: "answer"}


class Stage(Panel):
    def __init__(self, store: Store, run: LessonRun, tab_named: Callable[[str], Panel]) -> None:
        super().__init__(store)
        named(self, "stage", "Stage", "")
        self._run = run
        self._tab_named = tab_named
        self._slides: TabSlides | None = None
        self.tab_program = TabProgram(store)
        self._lesson_program = LessonProgram(run)
        self.is_blank = False

        self._screen = Screen()
        self._bar = Bar()
        layout = column(self._screen, self._bar, gap=0)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self._connect_controls()
        run.countdown.ticked.connect(self.invalidate)
        run.moved.connect(self._on_moved)

    def _connect_controls(self) -> None:
        bar, run = self._bar, self._run
        for control in bar.controls:
            self.on(control.slider.moved, partial(self._move, control), control)
            control.slider.sliderReleased.connect(self.store.commit)
        handlers = {
            "sliders": self._choose_sliders,
            "start": run.start_stare,
            "join": run.toggle_bridge,
            "answer": run.toggle_answer,
            "match": run.confirm_match,
            "save": self._save_answers,
            "repeat": run.repeat_experiment,
        }
        for name, handler in handlers.items():
            self.click(bar.buttons[name], handler)
        self.click(bar.back, partial(self.step, -1))
        self.click(bar.forward, partial(self.step, 1))
        self.click_requests(bar.leave, "present")

    @property
    def plot(self) -> Plot:
        return self._screen.plot

    @property
    def _program(self) -> Program:
        return self._lesson_program if self._run.lesson else self.tab_program

    def step(self, by: int) -> None:
        if self.is_blank:
            self.set_blank(False)
        elif not (self.store.presenting and self._bar.caption.turn(by)):
            try:
                self._program.step(by)
            except InputError as error:
                complain(self._bar.controls[0], str(error))
            self.invalidate()

    def set_blank(self, blank: bool) -> None:
        self.is_blank = blank
        self._screen.setVisible(not blank)
        self._bar.setVisible(not blank)
        self.setCursor(Qt.CursorShape.BlankCursor if blank else Qt.CursorShape.ArrowCursor)
        self.take_keyboard()
        self.invalidate()
        self.update()

    def take_keyboard(self) -> None:
        """In an experiment, the arrow keys adjust the patch."""
        if self._run.lesson and self._run.open_sitting and not self.is_blank:
            self._bar.controls[0].slider.setFocus()
        else:
            self.setFocus()

    def _on_moved(self) -> None:
        self._bar.caption.page = 0
        self.invalidate()
        if self.isVisible():
            self.take_keyboard()

    def _move(self, control: KnobControl, share: float) -> None:
        knob, store = control.knob, self.store
        if knob.is_own:
            self._run.set_number(knob.name, knob.value_at(share))
            return
        scene = knob.set(store.scene, knob.value_at(share), store.view.keep_white)
        if control.slider.isSliderDown():
            store.preview(scene)
        else:
            store.apply(scene)

    def _choose_sliders(self) -> None:
        menu = QMenu(self)
        menu.setObjectName("stage.choices")
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for knob in KNOBS.values():
            action = menu.addAction(knob.label, partial(self._toggle_slider, knob.name))
            action.setCheckable(True)
            action.setChecked(knob.name in self.store.view.sliders)
        button = self._bar.buttons["sliders"]
        corner = button.mapToGlobal(button.rect().topLeft())
        corner.setY(corner.y() - menu.sizeHint().height())
        menu.popup(corner)

    def _toggle_slider(self, name: str) -> None:
        """A third slider takes the place of the one that was chosen first."""
        chosen = self.store.view.sliders
        if name in chosen:
            sliders = tuple(each for each in chosen if each != name)
        else:
            sliders = (*chosen, name)[-MOST_KNOBS:]
        self.store.set_view(sliders=sliders)

    def _save_answers(self) -> None:
        sitting = self._run.sitting
        assert sitting is not None
        self.store.set_presenting(False)  # The dialog, and what is said after it, need the window.
        path = ask_to_save(self, "Save your answers", sitting.path.stem, {".csv": "CSV"})
        if path is not None:
            save_matches(sitting.matches, path)
            self.store.status_message.emit(f"Saved {path.name}.")

    def _slides_of(self, name: str) -> TabSlides:
        tab = self._tab_named(name)
        if self._slides is None or self._slides.tab is not tab:
            self._release_tab()
            self._slides = TabSlides(tab)
        return self._slides

    def _release_tab(self) -> None:
        self._screen.give_back()
        if self._slides is not None:
            self._slides.close()
            self._slides = None

    def draw(self, scene: Scene) -> None:
        if self.is_blank or not (self._run.lesson or self.store.presenting):
            return
        page = self._program.page(self._slides_of)
        if isinstance(page.content, Plot):
            self._screen.borrow(page.content)
        else:
            self._screen.show_figure(self._figure(page, page.content), _export_caption(page))
        values = [_value_of(knob, page) for knob in page.knobs]
        self._bar.show_page(page, values, self.store.presenting)

    def _figure(self, page: Page, exhibit: Exhibit) -> Figure:
        run, in_lesson = self._run, self._run.lesson is not None
        showing = Showing(
            live=page.live,
            view=self.store.view,
            answered=run.answered or not in_lesson,
            joined=run.joined and in_lesson,
            in_motion=self.store.in_gesture,
            frozen=partial(self.frozen_during_drag, "heights"),
        )
        figure = figure_of(exhibit, showing)
        return Fixated(figure, run.countdown.share) if in_lesson and run.step.stare else figure

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():  # A window that is only minimized keeps its stage.
            self._release_tab()
            self._stale = True

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.is_blank:
            with QPainter(self) as painter:
                painter.fillRect(self.rect(), QColor("#000000"))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.is_blank:
            self.set_blank(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        button = self._bar.buttons.get(_BUTTON_KEYS.get(key, ""))
        if event.isAutoRepeat():  # A key that is held down must not make the screen flash.
            return
        if key in _FORWARD:
            self.step(1)
        elif key in _BACK:
            self.step(-1)
        elif key in _BLANK and self.store.presenting:
            self.set_blank(not self.is_blank)
        elif button is not None and button.isVisible():
            button.click()
        else:
            event.ignore()


def _value_of(knob: Knob, page: Page) -> float:
    return page.live.numbers[knob.name] if knob.is_own else knob.value_in(page.live.scene)


def _export_caption(page: Page) -> str:
    if isinstance(page.content, Outcomes):
        conditions = page.content.matches[0].conditions
        white = f"{conditions.adopted.label} at {brief(conditions.white_luminance)} cd/m²"
        return f"{page.caption} The models take the screen's white as {white}."
    return f"{scene_caption(page.live.scene)}."
