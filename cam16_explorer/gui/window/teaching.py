"""Lessons and presentations: start them, put their parts in the window, and export them."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QBoxLayout, QFileDialog, QWidget

from cam16_explorer import files
from cam16_explorer.documents.lessons import read_lesson
from cam16_explorer.errors import InputError
from cam16_explorer.gui.dialogs.files import ask_to_save
from cam16_explorer.gui.state.autosave import Autosave, answers_folder
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import row, rule

from .tab_bar import Tabs, new_panel

if TYPE_CHECKING:
    from cam16_explorer.documents.lessons.lesson import Lesson
    from cam16_explorer.gui.panels.lesson import LessonPanel
    from cam16_explorer.gui.stage.stage import Stage
    from cam16_explorer.gui.state.lesson_run import LessonRun

_LEAST_WIDTH_BESIDE_TABS = 1240


class Parts(NamedTuple):
    run: "LessonRun"
    stage: "Stage"
    panel: "LessonPanel"


class Teaching(QObject):
    """Its parts are loaded and built when they are first needed, so that the window starts sooner."""

    def __init__(self, window: QWidget, store: Store, autosave: Autosave, tabs: Tabs) -> None:
        super().__init__(window)
        self._window = window
        self._store = store
        self._autosave = autosave
        self._tabs = tabs
        self._rule = rule(upright=True)
        self._parts: Parts | None = None
        self._last_written: Path | None = None
        self.middle = row(tabs, self._rule, gap=0)  # what stands between the side panels

    @property
    def parts(self) -> Parts:
        return self.build()

    def build(self) -> Parts:
        """Build the parts, unless that has been done."""
        if self._parts is not None:
            return self._parts
        from cam16_explorer.gui.panels.lesson import LessonPanel
        from cam16_explorer.gui.stage.stage import Stage
        from cam16_explorer.gui.state.lesson_run import LessonRun

        run = LessonRun(self._store)
        parts = Parts(run, Stage(self._store, run, self._tabs.panel), LessonPanel(self._store, run))
        parts.stage.hide()
        parts.panel.hide()
        self.middle.insertWidget(1, parts.stage, stretch=3)
        self.middle.addWidget(parts.panel)
        self._parts = parts
        return parts

    @property
    def shows_stage(self) -> bool:
        """Whether the stage stands in place of the tabs and the side panels."""
        store = self._store
        return store.presenting or (store.in_lesson and not self.parts.run.shows_workbench)

    @property
    def stage(self) -> "Stage | None":
        return self.parts.stage if self.shows_stage else None

    @property
    def regions(self) -> list[QWidget]:
        return [self.parts.stage, self.parts.panel] if self._parts else []

    def arrange(self) -> None:
        """Put the lesson's text beside the tabs, or below them where they would be too narrow."""
        shows_stage = self.shows_stage
        shows_text = self._store.in_lesson and not self._store.presenting
        beside = shows_stage or self._window.width() >= _LEAST_WIDTH_BESIDE_TABS
        self._rule.setVisible(shows_text and beside)
        if self._parts and not shows_stage:
            self._parts.stage.hide()  # It gives back any plot before the tab is shown.
        self._tabs.setVisible(not shows_stage)
        self.middle.setStretchFactor(self._tabs, 3)
        if self._parts is None and not shows_stage:
            return
        _, stage, panel = self.parts
        if stage.is_blank and not self._store.presenting:
            stage.set_blank(False)
        stage.setVisible(shows_stage)
        stage.invalidate()
        panel.setVisible(shows_text)
        panel.stand_beside(beside)
        Direction = QBoxLayout.Direction
        self.middle.setDirection(Direction.LeftToRight if beside else Direction.TopToBottom)
        self.middle.setStretchFactor(panel, 0 if beside else 2)

    def toggle_presentation(self) -> None:
        if not self._store.presenting:
            self.parts.stage.tab_program.start_at(self._window.focusWidget())
        self._store.set_presenting(not self._store.presenting)

    def step(self, by: int) -> None:
        """What Page Down (1) and Page Up (-1) do."""
        if self._store.presenting:
            self.parts.stage.step(by)
        elif by > 0:
            self.parts.run.advance()
        else:
            self.parts.run.back()

    def open_lesson(self, path: Path) -> None:
        self.start(read_lesson(files.read_bytes(path), path.parent))

    def start(self, lesson: "Lesson") -> None:
        self._autosave.save()
        if not all(step.stands_alone for step in lesson.steps):
            self._tabs.build_all()  # A step may point at a control of any tab.
        self.parts.run.start(lesson)
        if lesson.is_demonstration:
            self._store.set_presenting(True)

    def leave(self) -> None:
        if self._store.in_lesson:
            self.parts.run.leave()

    def ask_for_answers(self) -> None:
        title = "Choose the files of the whole class"
        folder = str(answers_folder()) if answers_folder().is_dir() else ""
        kinds = "Answers (*.csv);;All (*)"
        names, _ = QFileDialog.getOpenFileNames(self._window, title, folder, kinds)
        if names:
            self.open_answers([Path(name) for name in names])

    def open_answers(self, paths: Sequence[Path]) -> None:
        """Files that come while a class's figure is shown join it."""
        from cam16_explorer.documents.class_answers import read_class
        from cam16_explorer.documents.lessons.lesson import lesson_of_class

        earlier = self.parts.run.class_matches
        answers = read_class(paths, earlier)
        self._store.failed.emit("\n".join(answers.problems))
        if answers.matches:
            self.start(lesson_of_class(answers.matches))
            if earlier:
                remark = "These join the answers that were shown. Leave first to start a new class."
                self._store.status_message.emit(remark)

    def save_step(self) -> None:
        from cam16_explorer.gui.dialogs.new_step import NewStepDialog

        dialog = NewStepDialog(self._window, self._store, self._last_written)
        dialog.added.connect(self._note_written)
        dialog.open()

    def _note_written(self, path: Path) -> None:
        self._last_written = path
        self._autosave.remember_file(path)

    def export_handout(self, with_answers: bool) -> None:
        from cam16_explorer.gui.stage.handout import save_handout

        lesson = self.parts.run.lesson
        if lesson is None:
            raise InputError("Open a lesson first: the handout is made from the one that is open.")
        words = re.findall(r"\w+", lesson.title.lower())[:8]
        stem = "-".join([*words, "answers" if with_answers else "handout"])
        path = ask_to_save(self._window, "Export the handout", stem, {".pdf": "PDF"})
        if path is not None:
            save_handout(lesson, path, with_answers, new_panel)
            self._store.status_message.emit(f"Exported {path.name}.")
