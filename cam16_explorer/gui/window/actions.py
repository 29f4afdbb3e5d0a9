"""Turn a table of menus into Qt's menus and actions. The table itself is in menus.py."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QCursor, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from cam16_explorer.errors import InputError
from cam16_explorer.gui.state.store import Store

Shortcut = str | QKeySequence.StandardKey
SEPARATOR = None


@dataclass(frozen=True)
class Command:
    """One line of a menu. Its action has the object name "action.<name>"."""

    name: str
    # An & stands before the letter that chooses it. A function may give "", which hides the line.
    text: str | Callable[[], str]
    run: Callable[[], object]
    _: KW_ONLY
    keys: Sequence[Shortcut] = ()
    checked: Callable[[], bool] | None = None
    enabled: Callable[[], bool] | None = None
    on_stage: bool = False  # whether its keys work in a presentation, which hides the menus


@dataclass(frozen=True)
class Menu:
    """A menu or a submenu. One whose entries change has `fill`, which is called as it opens."""

    title: str
    entries: Sequence["Command | Menu | None"] = ()
    fill: Callable[[QMenu], None] | None = None


class Actions(QObject):
    """Fills a window's menu bar, and keeps its commands checked and enabled as they should be."""

    def __init__(self, window: QMainWindow, store: Store, menus: Sequence[Menu]) -> None:
        super().__init__(window)
        self._window = window
        self._store = store
        self._commands: list[Command] = []
        self._actions: dict[str, QAction] = {}
        self._menus: dict[str, QMenu] = {}
        for menu in menus:
            window.menuBar().addMenu(self._build_menu(menu))
        store.changed.connect(self._refresh)
        self._refresh()

    def trigger(self, name: str) -> None:
        """Run the command of this name, unless it is disabled."""
        self._actions[name].trigger()

    def pop_up(self, name: str) -> None:
        """Open a menu at the pointer. Its name is its title in lowercase, without the &."""
        self._menus[name].popup(QCursor.pos())

    def _build_menu(self, menu: Menu) -> QMenu:
        name = menu.title.replace("&", "").lower()
        widget = QMenu(menu.title, self._window)
        widget.setObjectName(name)
        for entry in menu.entries:
            if entry is SEPARATOR:
                widget.addSeparator()
            elif isinstance(entry, Command):
                widget.addAction(self._build_action(entry))
            else:
                widget.addMenu(self._build_menu(entry))
        if menu.fill:
            widget.aboutToShow.connect(partial(menu.fill, widget))
        self._menus[name] = widget
        return widget

    def _build_action(self, command: Command) -> QAction:
        action = QAction(self._window)
        if isinstance(command.text, str):
            action.setText(command.text)
        action.setObjectName(f"action.{command.name}")
        action.setShortcuts(_key_sequences(command.keys))
        action.setCheckable(command.checked is not None)
        action.triggered.connect(partial(self._perform, command))
        if command.on_stage:
            action.setAutoRepeat(False)  # A key that is held down must not make the screen flash.
            self._window.addAction(action)
        self._commands.append(command)
        self._actions[command.name] = action
        return action

    def _perform(self, command: Command, *_: object) -> None:
        try:
            command.run()
        except InputError as error:
            self._store.failed.emit(str(error))

    def _refresh(self) -> None:
        if self._store.in_gesture:
            return  # No menu opens during a drag, and every frame counts.
        for command in self._commands:
            action = self._actions[command.name]
            if callable(command.text):
                action.setText(command.text())
                action.setVisible(bool(action.text()))
            if command.checked:
                action.setChecked(command.checked())
            if command.enabled:
                action.setEnabled(command.enabled())


def _key_sequences(shortcuts: Sequence[Shortcut]) -> list[QKeySequence]:
    """Each sequence once: Qt takes a key that is bound twice as ambiguous, and does nothing."""
    by_text: dict[str, QKeySequence] = {}
    for shortcut in shortcuts:
        if isinstance(shortcut, str):
            sequences = [QKeySequence(shortcut)]
        else:
            sequences = QKeySequence.keyBindings(shortcut)
        for sequence in sequences:
            by_text[sequence.toString()] = sequence
    return list(by_text.values())
