"""The current scene with its history, and the view of it."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Signal

from cam16_explorer.analysis.change import Change, change_between
from cam16_explorer.analysis.editing import GamutGuard, edited, selected_cell
from cam16_explorer.analysis.nearest import stopped_at_gray
from cam16_explorer.analysis.observers.questions import OWN_SET
from cam16_explorer.appearance.situations import Situation
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.lamps import Lamp
from cam16_explorer.documents.presets import UserPresets
from cam16_explorer.documents.view import View
from cam16_explorer.scene import Scene
from cam16_explorer.text.gamuts import kind_of

from .export_choices import ExportChoices
from .history import Document, History, Step

if TYPE_CHECKING:
    from cam16_explorer.readers.judgments.reading import OwnJudgments


class Store(QObject):
    """Holds what the window shows. Only the store's own methods emit `changed`."""

    changed = Signal()
    status_message = Signal(str)  # a passing remark, for the status bar
    failed = Signal(str)  # a problem that belongs to no one field; "" withdraws the last one
    requested = Signal(str)  # a command of the window, by its name
    superseded = Signal(object)  # a scene that has given way to other work

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.scene = Scene()
        self.document = Document()
        self.view = View()
        self.presets = UserPresets(folder=None)
        self.export_choices = ExportChoices()
        self.judgments: OwnJudgments | None = None  # They stay in their file, and in no scene.
        self.presenting = False
        self.in_lesson = False  # The scene is then not the user's own.
        self.in_gesture = False  # True from the first `preview` of a drag until its `commit`.
        self._committed = Step(self.scene, self.document)
        self._history = History()
        self._before_last_step: Scene | None = None
        self._guard = GamutGuard()

    @property
    def earlier(self) -> Scene | None:
        """The scene before the present drag, or before the last step that moved color or conditions."""
        return self._committed.scene if self.in_gesture else self._before_last_step

    @property
    def change(self) -> Change | None:
        """What that step did to the color, if it moved conditions. A lesson tells this itself."""
        return None if self.in_lesson else change_between(self.earlier, self.scene)

    @property
    def stays_in_gamut(self) -> bool:
        return self.view.in_gamut or selected_cell(self.scene) is not None

    def steered(self, scene: Scene) -> Scene:
        """What becomes of the scene that a drag or a nudge of the color asks for.

        It stops at gray, it may be kept in the gamut, and the selected swatch or sample follows.
        """
        if self.stays_in_gamut:
            scene = self._guard.kept_inside(self.scene, scene)
        return edited(self.scene, stopped_at_gray(scene))

    def preview(self, scene: Scene) -> None:
        """Show a scene during a drag. `commit` ends the drag, which is then one undo step."""
        self.scene = scene
        self.in_gesture = True
        self.changed.emit()

    def commit(self) -> None:
        """Make the scene that is shown an undo step, if it differs from the last one."""
        last = self._committed
        step = Step(self.scene, self.document)
        if step.scene != last.scene or step.document.path != last.document.path:
            self._history.record(last, following=step)
        self._settle(step)

    def apply(self, scene: Scene) -> None:
        """Show a scene as one undo step."""
        self.scene = scene
        self.commit()

    def begin(self, scene: Scene, document: Document | None = None) -> None:
        """Like `apply`, for a scene or a set of samples that takes the place of the user's work.

        Other samples begin a new document, so that Save does not write them over the old ones.
        """
        if document is None and self.scene.samples and scene.samples is not self.scene.samples:
            document = Document()
        if document is not None:
            if not self.in_lesson:
                self.superseded.emit(self.scene)
            self.document = document
        self.apply(scene)

    def open_scene(self, scene: Scene, path: Path | None) -> None:
        """Like `begin`, for a whole scene. It is no change of the last one, so no card compares them."""
        self.begin(scene, Document(path))
        self._start_over(self._committed)

    def reset(self, scene: Scene) -> None:
        """Start from this scene, with nothing to undo."""
        self._history = History()
        self._start_over(Step(scene, self.document))

    def bookmark(self) -> Callable[[], None]:
        """Return a function that brings back the scene and the history as they are now."""
        self.commit()
        state = self._committed
        history = self._history.copy()

        def come_back() -> None:
            self._history = history
            self._start_over(state)

        return come_back

    def _start_over(self, state: Step) -> None:
        """Settle on a state that no step has led to."""
        self._committed = state
        self._before_last_step = None
        self.in_gesture = False
        self._settle(state)

    @property
    def can_undo(self) -> bool:
        return self._history.previous is not None

    @property
    def can_redo(self) -> bool:
        return self._history.can_redo

    @property
    def undo_gives_earlier(self) -> bool:
        """Whether Undo would lead to `earlier`. Just after an undo, it would go further back."""
        previous = self._history.previous
        return self.in_gesture or (previous is not None and previous.scene == self.earlier)

    def undo(self) -> None:
        if self.in_gesture:
            self.commit()
        if self.can_undo:
            self._settle(self._history.undo(self._committed))

    def redo(self) -> None:
        if self.in_gesture:
            self.commit()
        if self.can_redo:
            self._settle(self._history.redo(self._committed))

    def _settle(self, state: Step) -> None:
        # Selecting a correlate or pinning a reference does not end the story of the last change.
        if self.in_gesture or not _shows_the_same(state.scene, self._committed.scene):
            self._before_last_step = self._committed.scene
        self._committed = state
        self.scene = state.scene
        self.document = state.document
        self.in_gesture = False
        self.changed.emit()

    def go_to(self, situation: Situation, start: Scene | None = None) -> None:
        """Carry the color to a situation, from this scene or another. Says if its kind changes."""
        before = self.scene
        after = (start or before).carried_to(situation.conditions, situation.is_about_surfaces)
        self.apply(after)
        if after.is_surface != before.is_surface:
            kept = "look" if after.holds_appearance else "hex"
            self.status_message.emit(
                f"{situation.name} is about {after.stimulus_kind}s, so the color is now "
                f"a {after.stimulus_kind} with the same {kept}."
            )

    def use_lamp(self, lamp: Lamp) -> None:
        self.apply(self.scene.with_conditions(white=lamp.with_observer(self.scene.white.observer)))
        self.status_message.emit(f"{lamp.name} is now the lamp, and its color the adopted white.")

    def use_gamut(self, gamut: Gamut) -> None:
        """Choose a gamut of the user's own. It stays in the plots as an outline beside any other."""
        self.apply(self.scene.with_gamut(gamut))
        own = self.scene.gamut
        others = [key for key in self.view.outlines if key != own.id]
        self.set_view(outlines=(*others, own.id))
        self.status_message.emit(f"{own.name} is now the gamut. It is {kind_of(own)}.")

    def show_judgments(self, judgments: "OwnJudgments") -> None:
        self.judgments = judgments
        self.set_view(tab="Models", observers=OWN_SET)

    def set_view(self, **changes: Any) -> None:
        self.view = replace(self.view, **changes)
        self.changed.emit()

    def set_presenting(self, presenting: bool) -> None:
        if presenting != self.presenting:
            self.presenting = presenting
            self.changed.emit()

    def redraw(self) -> None:
        """Have the panels drawn again after a change outside the store, such as a new preset."""
        self.changed.emit()


def _shows_the_same(first: Scene, second: Scene) -> bool:
    return (
        first.color == second.color
        and first.is_surface == second.is_surface
        and first.conditions == second.conditions
        and first.model_id == second.model_id
    )
