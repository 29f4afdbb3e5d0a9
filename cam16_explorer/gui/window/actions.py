"""The menus, as a table."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QCursor, QGuiApplication, QKeySequence
from PySide6.QtWidgets import QMenu

from cam16_explorer.analysis.status import nearest_in_gamut
from cam16_explorer.colorimetry.rgb import GAMUTS
from cam16_explorer.documents.lessons import builtin_lessons
from cam16_explorer.documents.view import TABS
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text.notations import NOTATIONS, hex_or_XYZ
from cam16_explorer.writers import snippets

if TYPE_CHECKING:
    from .main_window import Window

_Key = QKeySequence.StandardKey


@dataclass(frozen=True)
class Command:
    name: str
    text: str
    run: Callable[[], object]
    keys: tuple[str | _Key, ...] = ()
    checked: Callable[[], bool] | None = None
    enabled: Callable[[], bool] | None = None


Menu = tuple[str, list["Entry"]]
Entry = Command | Menu | None  # None is a separator


def _menus(window: "Window") -> list[Menu]:
    store, saver, lesson = window.store, window.saver, window.lesson

    def edit(change: Callable[[Scene], Scene]) -> Callable[[], None]:
        return lambda: store.apply(change(store.scene))

    def copy(write: Callable[[Scene], str]) -> Callable[[], None]:
        def run() -> None:
            text = write(store.scene)
            QGuiApplication.clipboard().setText(text)
            store.status_message.emit(f"Copied {text}")

        return run

    def toggles(field: str, labels: dict[str, str]) -> Iterator[Command]:
        def is_on(key: str) -> bool:
            return key in getattr(store.view, field)

        def toggle(key: str) -> None:
            store.set_view(
                **{field: tuple(each for each in labels if is_on(each) != (each == key))}
            )

        for key, text in labels.items():
            yield Command(f"{field}.{key}", text, partial(toggle, key), checked=partial(is_on, key))

    def has_reference() -> bool:
        return store.scene.reference is not None

    def in_lesson() -> bool:
        return lesson.lesson is not None

    def switch_theme() -> None:
        store.set_view(theme="dark" if store.view.theme == "light" else "light")

    file: list[Entry] = [
        Command("new", "&New scene", window.new_scene, (_Key.New,)),
        Command("open", "&Open…", window.ask_to_open, (_Key.Open,)),
        ("Open &recent", []),
        Command("open-lesson", "Open &lesson…", window.ask_to_open),
        None,
        Command("save", "&Save scene", saver.save, (_Key.Save,)),
        Command("save-as", "Save scene &as…", saver.save_as, ("Ctrl+Shift+S",)),
        Command("save-preset", "Save conditions as &preset…", saver.save_preset),
        Command("delete-preset", "&Delete this preset", saver.delete_preset),
        None,
        Command("export", "&Export figure…", window.export_figure, ("Ctrl+E",)),
        Command("export-samples", "Export sa&mples…", saver.export_samples),
        Command(
            "export-matched",
            "Export samples ma&tched from the reference…",
            partial(saver.export_samples, True),
        ),
        Command("export-picture", "Export p&icture…", saver.export_picture),
        None,
        Command("quit", "&Quit", window.close, (_Key.Quit, "Ctrl+Q")),
    ]
    editing: list[Entry] = [
        Command("undo", "&Undo", store.undo, (_Key.Undo,), enabled=lambda: store.can_undo),
        Command(
            "redo",
            "&Redo",
            store.redo,
            (_Key.Redo, "Ctrl+Y", "Ctrl+Shift+Z"),
            enabled=lambda: store.can_redo,
        ),
        None,
        Command("copy", "&Copy color", copy(hex_or_XYZ), (_Key.Copy,)),
        Command(
            "copy-report",
            "Copy with c&onditions",
            copy(snippets.with_conditions),
            ("Ctrl+Shift+C",),
        ),
        Command("copy-python", "Copy as P&ython", copy(snippets.as_python)),
        Command("copy-command", "Copy as co&mmand", copy(snippets.as_command)),
        Command("copy-figure", "Copy &figure", window.copy_figure),
        Command("paste", "&Paste", window.paste, (_Key.Paste,)),
        None,
        Command("type", "&Type a color", window.focus_color, ("Ctrl+L",)),
        Command("pick", "Pic&k from screen", window.pick, ("Ctrl+I",)),
        Command(
            "nearest",
            "&Nearest color in gamut",
            edit(nearest_in_gamut),
            ("Ctrl+G",),
            enabled=lambda: not store.scene.gamut.contains(store.scene.XYZ),
        ),
        None,
        Command("pin", "P&in as reference", edit(Scene.pinning), ("Ctrl+R",)),
        Command(
            "swap",
            "&Swap with reference",
            edit(Scene.swapping),
            ("Ctrl+Shift+R",),
            enabled=has_reference,
        ),
        Command(
            "unpin",
            "C&lear reference",
            edit(lambda s: replace(s, reference=None)),
            enabled=has_reference,
        ),
    ]
    view: list[Entry] = [
        *(
            Command(f"tab.{t}", t, partial(store.set_view, tab=t), (f"Ctrl+{n}",))
            for n, t in enumerate(TABS, 1)
        ),
        None,
        Command("region", "Next pan&el", partial(window.focus_region, 1), ("F6",)),
        Command("region-back", "Previo&us panel", partial(window.focus_region, -1), ("Shift+F6",)),
        None,
        (
            "Readout &rows",
            [*toggles("rows", {k: n.label for k, n in NOTATIONS.items() if k != "ucs"})],
        ),
        (
            "Gamut &outlines",
            [*toggles("outlines", {key: gamut.name for key, gamut in GAMUTS.items()})],
        ),
        Command(
            "theme",
            "&Light theme",
            switch_theme,
            ("Ctrl+T",),
            checked=lambda: store.view.theme == "light",
        ),
        Command(
            "present",
            "&Presentation mode",
            window.toggle_presentation,
            ("F5", "F11"),
            checked=lambda: window.presenting,
        ),
        None,
        Command("lesson-next", "&Next lesson step", lesson.advance, ("PgDown",), enabled=in_lesson),
        Command("lesson-back", "Pre&vious lesson step", lesson.back, ("PgUp",), enabled=in_lesson),
        Command("lesson-leave", "Le&ave lesson", lesson.leave, enabled=in_lesson),
    ]
    lessons: list[Entry] = [
        Command(path.stem, title, partial(window.open_lesson, path))
        for path, title in builtin_lessons().items()
    ]
    about: list[Entry] = [
        Command("glossary", "&Glossary", window.explain, ("F1", _Key.HelpContents)),
        Command("about", "&About CAM16 Explorer", window.about),
    ]
    return [
        ("&File", file),
        ("&Edit", editing),
        ("&View", view),
        ("&Lessons", lessons),
        ("&Help", about),
    ]


class Actions(QObject):
    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window = window
        self._actions: dict[str, tuple[Command, QAction]] = {}
        self._menus: dict[str, QMenu] = {}
        for title, entries in _menus(window):
            window.menuBar().addMenu(self._menu(title, entries))
        self._menus["open recent"].aboutToShow.connect(self._list_recent)
        window.store.requested.connect(self.run)
        window.store.changed.connect(self.refresh)
        self.refresh()

    def _menu(self, title: str, entries: list[Entry]) -> QMenu:
        name = title.replace("&", "").lower()
        menu = self._menus[name] = QMenu(title, self._window)
        menu.setObjectName(name)
        for entry in entries:
            if entry is None:
                menu.addSeparator()
            elif isinstance(entry, Command):
                menu.addAction(self._action(entry))
            else:
                menu.addMenu(self._menu(*entry))
        return menu

    def _action(self, command: Command) -> QAction:
        action = QAction(command.text, self._window)
        action.setObjectName(f"action.{command.name}")
        bound = (
            QKeySequence.keyBindings(k) if isinstance(k, _Key) else [QKeySequence(k)]
            for k in command.keys
        )
        # A key bound twice would be ambiguous, and do nothing.
        action.setShortcuts(
            list({each.toString(): each for group in bound for each in group}.values())
        )
        action.setCheckable(command.checked is not None)
        action.triggered.connect(partial(self._perform, command))
        self._actions[command.name] = command, action
        return action

    def _perform(self, command: Command, *_: object) -> None:
        try:
            command.run()
        except InputError as error:
            self._window.store.failed.emit(str(error))

    def run(self, name: str) -> None:
        if name == "rows":
            self._menus["readout rows"].popup(QCursor.pos())
        elif name == "correct":
            self._window.opener.correct()
        else:
            self._actions[name][1].trigger()

    def refresh(self) -> None:
        if self._window.store.in_gesture:
            return
        for command, action in self._actions.values():
            if command.checked:
                action.setChecked(command.checked())
            if command.enabled:
                action.setEnabled(command.enabled())

    def _list_recent(self) -> None:
        menu = self._menus["open recent"]
        menu.clear()
        for path in map(Path, self._window.autosave.settings.recent_files):
            action = menu.addAction(path.name.replace("&", "&&"))
            action.triggered.connect(lambda *_, path=path: self._window.opener.open_path(path))
        if menu.isEmpty():
            menu.addAction("Nothing yet").setEnabled(False)
