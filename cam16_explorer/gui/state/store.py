"""The current scene with its history, and the view of it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from cam16_explorer.documents.view import View
from cam16_explorer.scene import Scene

_HISTORY = 100_000  # Scenes are small: they share their samples.


@dataclass(eq=False)
class Document:
    """What Save writes to. Opening a scene begins another, and undoing that brings this one back."""

    path: Path | None = None


_State = tuple[Scene, Document]


class Store(QObject):
    changed = Signal()
    status_message = Signal(str)  # a passing remark, for the status bar
    failed = Signal(str)  # a problem that belongs to no one field
    requested = Signal(str)  # a command of the window, by its name

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.scene, self.document = self._committed = Scene(), Document()
        self.view = View()
        self.in_gesture = False
        self._past: list[_State] = []
        self._future: list[_State] = []

    def preview(self, scene: Scene) -> None:
        """Show a scene during a drag. `commit` ends the drag, which is then one undo step."""
        self.scene, self.in_gesture = scene, True
        self.changed.emit()

    def commit(self) -> None:
        scene, document = self._committed
        if (self.scene, self.document.path) != (scene, document.path):
            # A copy drops the derived values that the scene has cached.
            self._past.append((replace(scene), document))
            del self._past[:-_HISTORY]
            self._future.clear()
        self._settle(self.scene, self.document)

    def apply(self, scene: Scene, document: Document | None = None) -> None:
        self.scene, self.document = scene, document or self.document
        self.commit()

    def reset(self, scene: Scene) -> None:
        """Start from this scene, with nothing to undo."""
        self._past.clear()
        self._future.clear()
        self._settle(scene, self.document)

    def bookmark(self) -> Callable[[], None]:
        """A function that brings back the scene and the history as they are now."""
        self.commit()
        state, past, future = self._committed, list(self._past), list(self._future)

        def come_back() -> None:
            self._past, self._future = past, future
            self._settle(*state)

        return come_back

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def undo(self) -> None:
        self._travel(self._past, self._future)

    def redo(self) -> None:
        self._travel(self._future, self._past)

    def _travel(self, source: list[_State], target: list[_State]) -> None:
        if self.in_gesture:
            self.commit()
        if source:
            target.append(self._committed)
            self._settle(*source.pop())

    def _settle(self, scene: Scene, document: Document) -> None:
        self.scene, self.document = self._committed = scene, document
        self.in_gesture = False
        self.changed.emit()

    def set_view(self, **changes: Any) -> None:
        self.view = replace(self.view, **changes)
        self.changed.emit()
