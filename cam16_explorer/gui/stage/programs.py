"""What the stage steps through: a tab's figures, or a lesson."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from cam16_explorer.analysis.knobs import KNOBS, MOST_KNOBS, Knob
from cam16_explorer.analysis.status import status_of
from cam16_explorer.documents.lessons.exhibits import Exhibit, Outcomes, TabFigure
from cam16_explorer.documents.lessons.placeholders import Live
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.lesson_run import LessonRun
from cam16_explorer.gui.state.store import Store
from cam16_explorer.text.change import sentence_on
from cam16_explorer.text.notations import color_as_held
from cam16_explorer.text.numbers import brief

from .slides import TabSlides, tab_of


class Offer(NamedTuple):
    """A button of the stage. The names are those of BUTTONS in bar.py."""

    name: str
    text: str
    is_checked: bool = False


class Page(NamedTuple):
    """Everything that is on the stage at one time."""

    content: Exhibit | Plot
    live: Live
    caption: str
    knobs: tuple[Knob, ...]
    offers: list[Offer]
    place: tuple[int, int]  # which of how many


class Program(Protocol):
    def page(self, slides_of: Callable[[str], TabSlides]) -> Page:
        """`slides_of` gives those of a tab, by its name."""

    def step(self, by: int) -> None:
        """What a clicker's keys do: 1 is forward, and -1 is back."""


class TabProgram:
    """The figures of the current tab, one at a time, with the sliders that the teacher chose."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._tab = ""
        self._index = 0
        self._count = 1
        self._wanted: object = None

    def start_at(self, focused: object) -> None:
        """Begin with the plot that has the keyboard, if one has."""
        self._tab = ""
        self._wanted = focused

    def page(self, slides_of: Callable[[str], TabSlides]) -> Page:
        store, scene = self._store, self._store.scene
        slides = slides_of(store.view.tab).slides()
        if store.view.tab != self._tab:
            self._tab = store.view.tab
            wanted = [i for i, slide in enumerate(slides) if slide.content is self._wanted]
            self._index = wanted[0] if wanted else 0
        self._count = len(slides)
        self._index = min(self._index, self._count - 1)
        slide = slides[self._index]
        return Page(
            content=slide.content,
            live=Live(scene, before=store.change.before if store.change else scene),
            caption=slide.caption or self._usual_caption(),
            knobs=tuple(KNOBS[name] for name in store.view.sliders[:MOST_KNOBS]),
            offers=[Offer("sliders", "Sliders…")],
            place=(self._index + 1, self._count),
        )

    def _usual_caption(self) -> str:
        """What the last change did, or else what the color is."""
        store, scene = self._store, self._store.scene
        if store.change is not None:
            return sentence_on(store.change, store.presets.name_of(scene))
        words = f"The color is {color_as_held(scene, brief)}, {status_of(scene).text}."
        return f"{words} Move a slider, and watch it." if scene.in_model else words

    def step(self, by: int) -> None:
        self._index = min(max(self._index + by, 0), self._count - 1)


class LessonProgram:
    def __init__(self, run: LessonRun) -> None:
        self._run = run
        self._is_at_end = False
        run.moved.connect(self._leave_end)

    def _leave_end(self) -> None:
        self._is_at_end = False

    def page(self, slides_of: Callable[[str], TabSlides]) -> Page:
        run = self._run
        content: Exhibit | Plot | None = run.exhibit
        if content is None or isinstance(content, TabFigure):
            content = slides_of(tab_of(run.moment)).for_lesson(run.moment)
        caption = run.explanation or run.question
        if run.sitting and run.sitting.is_finished and run.sitting.is_saved:
            caption += f" Your answers are in the folder “{run.sitting.path.parent.name}”."
        if self._is_at_end:
            caption = "That was the last step. Escape brings back the window."
        return Page(content, run.live, caption, self._knobs(), self._offers(), run.place)

    def _knobs(self) -> tuple[Knob, ...]:
        """A step that names no slider gets the one for the control that it points at."""
        run = self._run
        pointed = "lamp" if run.moment.point_at == "white" else run.moment.point_at
        if not run.step.stands_alone and not run.knobs and pointed in KNOBS:
            return (KNOBS[pointed],)
        return run.knobs

    def _offers(self) -> list[Offer]:
        run = self._run
        assert run.lesson is not None
        if run.open_sitting:
            return [Offer("match", "They match")]
        if run.sitting:
            return [Offer("save", "Save a copy…"), Offer("repeat", "Next student")]
        offers = []
        if run.step.stare:
            offers.append(Offer("start", "Start" if run.countdown.is_fresh else "Again"))
        if run.can_join:
            offers.append(Offer("join", "Join them", run.joined))
        if run.step.predict:
            words = "Prediction" if run.lesson.is_demonstration else "Answer"
            offers.append(Offer("answer", words, run.answered))
        return offers

    def step(self, by: int) -> None:
        """A clicker has no other keys, so going forward also starts the clock and joins the patches."""
        run = self._run
        if self._is_at_end:
            self._is_at_end = by > 0
        elif by < 0:
            run.back()
        elif run.open_sitting:
            run.confirm_match()
        elif run.is_last and run.answered:  # One click too many must not end the lecture.
            self._is_at_end = not isinstance(run.exhibit, Outcomes)
        elif run.answered:
            run.advance()
        elif run.step.stare and run.countdown.is_fresh:
            run.start_stare()
        elif run.countdown.is_running:
            run.countdown.finish()
        elif run.can_join and not run.joined:
            run.toggle_bridge()
        else:
            run.advance()
