"""The line at the foot of the window: what to try, what just happened, and long work."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar

from cam16_explorer.gui.state.jobs import UNKNOWN_SHARE, Job
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import button, label, named, row
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene

_IN_LESSON = "Page Down and Page Up go from step to step. F5 puts this on the stage, full screen."
_WELCOME = (
    "Try it: paste a color, then drag the surround or the adapting luminance at the left "
    "and watch its appearance change."
)


def _hint(scene: Scene) -> str:
    if scene.selection is not None:
        return "The plots, and the sliders and fields at the right, edit what is selected. Escape ends that."
    model = scene.model
    knows_only_white = model.conditions_used == ("white",)
    action = "change the white" if knows_only_white else "move a condition"
    if scene.holds_appearance:
        hint = f"The color is an appearance: {action} to see which {scene.stimulus_kind} it takes."
    else:
        hint = f"The color is a {scene.kind}: {action} to see its appearance change."
    if knows_only_white:
        hint += f" {model.name} ignores every other condition."
    return hint


class StatusLine(Panel):
    def __init__(self, store: Store, *jobs: Job) -> None:
        super().__init__(store)
        self._jobs = jobs
        self._remark = ""
        self._remarked_on = store.scene  # A remark lasts only as long as the scene it is about.
        self._text = named(label(role="small"), "hint", "Hint", "")
        self._text.setMinimumWidth(1)
        self._bar = named(
            QProgressBar(textVisible=False), "progress", "Progress", "How much of the work is done."
        )
        self._bar.setFixedWidth(160)
        self._cancel = button("Cancel", "cancel", "Stop the work; no file is changed.", "small")
        self._expiry = QTimer(self, singleShot=True, interval=6000)
        self._expiry.timeout.connect(self._show_remark)
        store.status_message.connect(self._show_remark)
        for job in jobs:
            job.progressed.connect(self._show_progress)
            job.ended.connect(self._show_progress)
            self._cancel.clicked.connect(job.cancel)
        layout = row(self._text, self._bar, self._cancel)
        layout.setStretch(0, 1)
        layout.setContentsMargins(10, 0, 6, 0)
        self.setLayout(layout)
        self._show_progress()

    def _show_remark(self, remark: str = "") -> None:
        self._remark = " ".join(remark[:300].split())
        self._remarked_on = self.store.scene
        if remark:
            self._expiry.start()
        self.invalidate()

    def _show_progress(self, share: float = UNKNOWN_SHARE) -> None:
        busy = any(job.busy for job in self._jobs)
        if busy and share == UNKNOWN_SHARE:
            self._bar.setRange(0, 0)  # Qt shows an empty range as a bar that moves to and fro.
        else:
            self._bar.setRange(0, 100)
        self._bar.setValue(round(100 * share))
        self._bar.setVisible(busy)
        self._cancel.setVisible(busy)

    def draw(self, scene: Scene) -> None:
        if scene != self._remarked_on:
            self._remark = ""
        if self._remark:
            text = self._remark
        elif self.store.in_lesson:
            text = _IN_LESSON
        elif not self.store.can_undo and scene == Scene():
            text = _WELCOME
        else:
            text = _hint(scene)
        self._text.setText(text)
