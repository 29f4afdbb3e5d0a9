"""Add the present scene to a lesson, as a step."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QFileDialog, QLineEdit, QPlainTextEdit, QWidget

from cam16_explorer.analysis.knobs import KNOBS
from cam16_explorer.analysis.steps import worked_steps
from cam16_explorer.analysis.sweep import moving_symbols
from cam16_explorer.documents.file_types import LESSON
from cam16_explorer.documents.lessons.writing import add_step
from cam16_explorer.errors import InputError
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.terms import name_of
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, named, row
from cam16_explorer.gui.widgets.combo import Combo

_HINT = "A name in braces, such as {J} or {hex}, is filled in from the model."


def _exhibits(store: Store) -> dict[str, dict[str, Any]]:
    """The entries of a step that show each thing, by its name. Those of the current tab lead."""
    scene, view = store.scene, store.view
    sweep = {"against": view.sweep, "subject": view.sweep_of, "curves": view.curves}
    symbols = moving_symbols(scene)
    is_match = view.picture_as == "match"
    sides = [
        {"as": "original", "label": "Original"},
        {"as": "match", "label": "Its match"} if is_match else {"as": "looks", "label": "Here"},
    ]
    pair = [{"color": "{hex}", "label": "The color"}, {"color": "{looks}", "label": "How it looks"}]
    by_tab: dict[str, dict[str, dict[str, Any]]] = {
        "Explore": {
            "The hue plane": {"show": "plane"},
            "The hue page": {"show": "page"},
        },
        "Compare": {
            "The color, and how it looks": {"patches": pair},
            "The color on its background": {"patches": [{"color": "{hex}", "on": "{background}"}]},
        },
        "Sweep": {
            f"Curve: {name_of(symbol)}": {"show": {"kind": "curve", "of": symbol, **sweep}}
            for symbol in symbols
        },
        "Samples": {"The chart": {"show": "chart"}, "The spectrum": {"show": "spectrum"}},
        "Image": {"The picture": {"show": {"kind": "picture", "sides": sides}}},
        "Steps": {
            f"Step: {step.title}": {"show": {"kind": "calculation", "step": step.id}}
            for step in worked_steps(scene)
        },
    }
    whole: dict[str, dict[str, Any]] = {"The whole window": {}}
    # The first is the default, and must be what the author is looking at.
    has_own_figure = view.tab in by_tab and view.tab != "Compare"
    offered = ({} if has_own_figure else whole) | by_tab.pop(view.tab, {})
    for others in by_tab.values():
        offered |= others
    return offered | whole


class NewStepDialog(QDialog):
    added = Signal(Path)

    def __init__(self, parent: QWidget, store: Store, last_path: Path | None) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Save this scene as a step")
        self._store = store
        self._last_path = last_path
        self._exhibits = _exhibits(store)

        self._title = named(QLineEdit(), "step.title", "Title", "A few words that name the step.")
        self._title.setMinimumHeight(theme.px(26))
        self._predict = _text_box("step.predict", "Question", "What the class is asked first.")
        self._explain = _text_box("step.explain", "Explanation", _HINT)
        shown = Combo({name: name for name in self._exhibits}, 250)
        self._show = named(shown, "step.show", "What it shows", "The one thing that is large.")
        knobs = Combo({"": "No slider"} | {name: knob.label for name, knob in KNOBS.items()}, 130)
        self._slider = named(knobs, "step.slider", "Slider", "A slider to go under the figure.")
        self._problem = named(label(role="callout", wrap=True), "step.problem", "Problem", "")
        self._problem.hide()

        tip = "Choose a lesson to add the step to, or name a new one."
        save = button("Add to a lesson…", "step.save", tip, "primary")
        save.setDefault(True)
        save.clicked.connect(self._save)
        cancel = button("Cancel", "step.cancel", "Save nothing.")
        cancel.clicked.connect(self.reject)
        self.setLayout(
            column(
                label("Title"),
                self._title,
                label("Question (optional)"),
                self._predict,
                label("Explanation"),
                self._explain,
                label(_HINT, "small"),
                row(label("Show"), self._show, self._slider, STRETCH),
                self._problem,
                row(STRETCH, cancel, save),
                margin=16,
            )
        )
        self.setMinimumWidth(theme.px(520))

    def _words(self) -> dict[str, Any]:
        words: dict[str, Any] = {
            "title": self._title.text().strip(),
            "predict": self._predict.toPlainText().strip(),
            "explain": self._explain.toPlainText().strip(),
            "sliders": [self._slider.key] if self._slider.key else [],
        }
        if not (words["title"] and words["explain"]):
            raise InputError("A step needs a title and an explanation.")
        given = {key: value for key, value in words.items() if value}
        return given | self._exhibits[self._show.key]

    def _save(self) -> None:
        try:
            words = self._words()
            path = self._ask_for_lesson()
            if path is None:
                return
            step = add_step(path, words, self._store.scene, self._store.view)
        except InputError as error:
            self._problem.setText(str(error)[:1500])
            self._problem.show()
            return
        message = f"Saved as step {step.number} of {path.name}."
        if step.scene_file is not None:
            message += f" It needs {step.scene_file.name} beside it, so pass on both files."
        self._store.status_message.emit(message)
        self.added.emit(path)
        self.accept()

    def _ask_for_lesson(self) -> Path | None:
        """A file that exists is added to, so there is nothing to confirm."""
        name, _ = QFileDialog.getSaveFileName(
            self,
            "Choose a lesson to add to, or name a new one",
            str(self._last_path or f"lesson{LESSON.suffix}"),
            f"{LESSON.name} (*{LESSON.suffix} *.toml)",
            "",
            QFileDialog.Option.DontConfirmOverwrite,
        )
        if not name:
            return None
        has_suffix = name.lower().endswith((LESSON.suffix, ".toml"))
        return Path(name if has_suffix else name + LESSON.suffix)


def _text_box(name: str, spoken: str, tip: str) -> QPlainTextEdit:
    box = named(QPlainTextEdit(), name, spoken, tip)
    box.setTabChangesFocus(True)
    box.setFixedHeight(theme.px(66))
    return box
