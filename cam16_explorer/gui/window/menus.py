"""The menus, as a table with one function to a menu."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Protocol

from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtWidgets import QMenu

from cam16_explorer.analysis.editing import edited
from cam16_explorer.analysis.nearest import nearest_in_gamut
from cam16_explorer.colorimetry.vision import DEFICIENCIES, TYPICAL, Vision
from cam16_explorer.documents.lessons import builtin_lessons
from cam16_explorer.documents.view import TABS
from cam16_explorer.gui.plotting.zoom import STEP
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.store import Store
from cam16_explorer.scene import Scene
from cam16_explorer.text.notations import NOTATIONS, OPTIONAL_ROWS
from cam16_explorer.writers import snippets

from .actions import SEPARATOR, Command, Menu, Shortcut
from .color_export import ColorExporter
from .figures import Figures
from .gamut_menus import outlines_menu, own_gamuts_menu
from .opening import Opener
from .saving import Saver
from .taking import Purpose
from .teaching import Teaching

_Key = QKeySequence.StandardKey


class MenuOwner(Protocol):
    """What the menus need of the main window."""

    store: Store
    autosave: Autosave
    opener: Opener
    saver: Saver
    exporter: ColorExporter
    figures: Figures
    teaching: Teaching

    def new_scene(self) -> None: ...
    def close(self) -> bool: ...
    def focus_color(self) -> None: ...
    def focus_region(self, step: int) -> None: ...
    def copy(self) -> None: ...
    def pick(self) -> None: ...
    def export_picture(self) -> None: ...
    def export_lookup_table(self) -> None: ...
    def explain(self) -> None: ...
    def show_manual(self) -> None: ...
    def about(self) -> None: ...


def all_menus(window: MenuOwner) -> list[Menu]:
    return [
        _file_menu(window),
        _edit_menu(window),
        _view_menu(window),
        Menu("&Lessons", _lesson_commands(window, "lessons")),
        _teach_menu(window),
        _help_menu(window),
    ]


def _file_menu(window: MenuOwner) -> Menu:
    opener = window.opener
    saver = window.saver
    exporter = window.exporter
    export_matched = partial(exporter.export_samples, matched=True)

    def has_original() -> bool:
        return window.store.scene.samples.data.original is not None

    def has_samples() -> bool:
        return bool(window.store.scene.samples)

    def has_pairs() -> bool:
        return window.store.scene.has_pairs

    entries: list[Command | Menu | None] = [
        Command("new", "&New scene", window.new_scene, keys=[_Key.New]),
        Command("open", "&Open…", opener.ask_for_file, keys=[_Key.Open]),
        Command("open-more", "Add colors &from a file…", partial(opener.ask_for_file, Purpose.ADD)),
        Command(
            "open-second",
            "Compare &with a second set…",
            partial(opener.ask_for_file, Purpose.COMPARE),
            enabled=has_samples,
        ),
        Menu("Open &recent", fill=partial(_list_recent_files, window)),
        Menu("Earlier s&cenes", fill=partial(_list_earlier_scenes, window)),
        Command("open-lamp", "Open la&mp…", opener.ask_for_lamp),
        own_gamuts_menu(window.store, opener),
        Command("open-judgments", "Open &judgments…", opener.ask_for_judgments),
        SEPARATOR,
        Command("save", "&Save scene", saver.save, keys=[_Key.Save]),
        Command("save-as", "Save scene &as…", saver.save_as, keys=["Ctrl+Shift+S"]),
        Command("save-back", "Save samples &back…", exporter.save_back, enabled=has_original),
        Command("save-preset", "Save conditions as &preset…", saver.save_preset),
        Command("delete-preset", "&Delete this preset", saver.delete_preset),
        SEPARATOR,
        Command("export", "&Export figure…", window.figures.export, keys=["Ctrl+E"]),
        Command("export-palette", "Export pale&tte…", exporter.export_palette),
        Command("export-samples", "E&xport samples…", exporter.export_samples),
        Command("export-matched", "Export samples matc&hed from the reference…", export_matched),
        Command(
            "export-differences",
            "Export differences…",
            exporter.export_differences,
            enabled=has_pairs,
        ),
        Command("export-picture", "Export p&icture…", window.export_picture),
        Command("export-lut", "Export loo&kup table…", window.export_lookup_table),
        SEPARATOR,
        Command("quit", "&Quit", window.close, keys=[_Key.Quit, "Ctrl+Q"], on_stage=True),
    ]
    return Menu("&File", entries)


def _list_recent_files(window: MenuOwner, menu: QMenu) -> None:
    menu.clear()
    for name in window.autosave.settings.recent_files:
        path = Path(name)
        action = menu.addAction(path.name.replace("&", "&&"))  # Qt would hide a single &.
        action.triggered.connect(lambda *_, path=path: window.opener.open_path(path))
    if menu.isEmpty():
        menu.addAction("Nothing yet").setEnabled(False)


def _list_earlier_scenes(window: MenuOwner, menu: QMenu) -> None:
    menu.clear()
    for kept in window.autosave.earlier_scenes():
        action = menu.addAction(f"{kept.label}\t{kept.time:%b %d, %H:%M}")
        action.triggered.connect(lambda *_, kept=kept: window.opener.bring_back(kept))
    if menu.isEmpty():
        menu.addAction("Nothing yet").setEnabled(False)


def _edit_menu(window: MenuOwner) -> Menu:
    store = window.store

    def edit(change: Callable[[Scene], Scene]) -> Callable[[], None]:
        return lambda: store.apply(change(store.scene))

    def copy(write: Callable[[Scene], str]) -> Callable[[], None]:
        return lambda: _copy_text(store, write(store.scene))

    def pin() -> None:
        store.apply(store.scene.pinning())
        store.set_view(compare_as="sides")  # That is where a reference is compared.

    def is_outside_gamut() -> bool:
        return not store.scene.display_gamut.contains(store.scene.display_XYZ)

    def has_reference() -> bool:
        return store.scene.reference is not None

    def without_reference(scene: Scene) -> Scene:
        return replace(scene, reference=None)

    redo_keys: list[Shortcut] = [_Key.Redo, "Ctrl+Y", "Ctrl+Shift+Z"]
    entries = [
        Command("undo", "&Undo", store.undo, keys=[_Key.Undo], enabled=lambda: store.can_undo),
        Command("redo", "&Redo", store.redo, keys=redo_keys, enabled=lambda: store.can_redo),
        SEPARATOR,
        Command("copy", "&Copy color", window.copy, keys=[_Key.Copy]),
        Command(
            "copy-report",
            "Copy with c&onditions",
            copy(snippets.with_conditions),
            keys=["Ctrl+Shift+C"],
        ),
        Command("copy-python", "Copy as P&ython", copy(snippets.as_python)),
        Command("copy-command", "Copy as co&mmand", copy(snippets.as_command)),
        Command("copy-figure", "Copy &figure", window.figures.copy),
        Command("paste", "&Paste", window.opener.paste, keys=[_Key.Paste], on_stage=True),
        SEPARATOR,
        Command("type", "&Type a color", window.focus_color, keys=["Ctrl+L"]),
        Command("pick", "Pic&k from screen", window.pick, keys=["Ctrl+I"]),
        Command(
            "nearest",
            "&Nearest color in gamut",
            edit(lambda scene: edited(scene, nearest_in_gamut(scene))),
            keys=["Ctrl+G"],
            enabled=is_outside_gamut,
        ),
        SEPARATOR,
        Command("pin", "P&in as reference", pin, keys=["Ctrl+R"]),
        Command(
            "swap",
            "&Swap with reference",
            edit(Scene.swapping),
            keys=["Ctrl+Shift+R"],
            enabled=has_reference,
        ),
        Command("unpin", "C&lear reference", edit(without_reference), enabled=has_reference),
    ]
    return Menu("&Edit", entries)


def _copy_text(store: Store, text: str) -> None:
    QGuiApplication.clipboard().setText(text)
    store.status_message.emit(f"Copied {text}")


def _view_menu(window: MenuOwner) -> Menu:
    store = window.store
    figures = window.figures

    def is_light() -> bool:
        return store.view.theme == "light"

    def switch_theme() -> None:
        store.set_view(theme="dark" if is_light() else "light")

    tabs = [
        Command(
            f"tab.{tab}",
            tab,
            partial(store.set_view, tab=tab),
            keys=[f"Ctrl+{number}"],
            on_stage=True,
        )
        for number, tab in enumerate(TABS, start=1)
    ]
    entries: list[Command | Menu | None] = [
        *tabs,
        SEPARATOR,
        Command("region", "Next pan&el", partial(window.focus_region, 1), keys=["F6"]),
        Command(
            "region-back", "Previo&us panel", partial(window.focus_region, -1), keys=["Shift+F6"]
        ),
        SEPARATOR,
        Command("zoom-in", "Zoom &in", partial(figures.zoom_by, STEP), keys=["Ctrl++", "Ctrl+="]),
        Command("zoom-out", "Zoom ou&t", partial(figures.zoom_by, 1 / STEP), keys=["Ctrl+-"]),
        Command("zoom-fit", "Zoom to &fit", figures.fit, keys=["Ctrl+F"]),
        Command("zoom-reset", "Reset &zoom", figures.reset_zoom, keys=["Ctrl+0"]),
        SEPARATOR,
        _rows_menu(store),
        outlines_menu(store),
        _vision_menu(store),
        Command(
            "theme", "&Light theme", switch_theme, keys=["Ctrl+T"], checked=is_light, on_stage=True
        ),
    ]
    return Menu("&View", entries)


def _rows_menu(store: Store) -> Menu:
    labels = {key: notation.label for key, notation in NOTATIONS.items() if key in OPTIONAL_ROWS}

    def is_shown(key: str) -> bool:
        return key in store.view.rows

    def toggle(key: str) -> None:
        rows = _toggled(key, chosen=store.view.rows, order=labels)
        store.set_view(rows=rows, notations=True)

    entries = [
        Command(f"rows.{key}", text, partial(toggle, key), checked=partial(is_shown, key))
        for key, text in labels.items()
    ]
    return Menu("Readout &rows", entries)


def _vision_menu(store: Store) -> Menu:
    def is_chosen(kind: str) -> bool:
        return store.view.vision == kind

    entries = [
        Command(
            f"vision.{kind}",
            Vision(kind).name.capitalize(),
            partial(store.set_view, vision=kind),
            checked=partial(is_chosen, kind),
        )
        for kind in (TYPICAL, *DEFICIENCIES)
    ]
    return Menu("&Color vision", entries)


def _toggled(key: str, chosen: Iterable[str], order: Iterable[str]) -> tuple[str, ...]:
    """The chosen keys in the menu's order, with `key` added or, if it was there, removed."""
    keys = set(chosen)
    if key in keys:
        keys.remove(key)
    else:
        keys.add(key)
    return tuple(listed for listed in order if listed in keys)


def _lesson_commands(window: MenuOwner, folder: str) -> list[Command]:
    return [
        Command(path.stem, title, partial(window.teaching.open_lesson, path))
        for path, title in builtin_lessons(folder).items()
    ]


def _teach_menu(window: MenuOwner) -> Menu:
    store, teaching = window.store, window.teaching

    def in_lesson() -> bool:
        return store.in_lesson

    def can_step() -> bool:
        return store.in_lesson or store.presenting

    forward, back = partial(teaching.step, 1), partial(teaching.step, -1)
    entries: list[Command | Menu | None] = [
        Command(
            "present",
            "&Presentation mode",
            teaching.toggle_presentation,
            keys=["F5", "Shift+F5", "F11"],
            checked=lambda: store.presenting,
            on_stage=True,
        ),
        Menu("&Demonstrations", _lesson_commands(window, "demonstrations")),
        SEPARATOR,
        *_lesson_commands(window, "experiments"),
        Command("open-answers", "Open a &class's answers…", teaching.ask_for_answers),
        SEPARATOR,
        Command(
            "lesson-next", "&Next step", forward, keys=["PgDown"], enabled=can_step, on_stage=True
        ),
        Command(
            "lesson-back", "Pre&vious step", back, keys=["PgUp"], enabled=can_step, on_stage=True
        ),
        Command("lesson-leave", "Le&ave lesson", teaching.leave, enabled=in_lesson),
        SEPARATOR,
        Command("save-step", "&Save this scene as a step…", teaching.save_step),
        Command("handout", "Export &handout…", partial(teaching.export_handout, False)),
        Command(
            "handout-answers",
            "Export handout &with answers…",
            partial(teaching.export_handout, True),
        ),
    ]
    return Menu("&Teach", entries)


def _help_menu(window: MenuOwner) -> Menu:
    entries = [
        Command("manual", "&Manual", window.show_manual),
        Command("glossary", "&Glossary", window.explain, keys=["F1", _Key.HelpContents]),
        Command("about", "&About CAM16 Explorer", window.about),
    ]
    return Menu("&Help", entries)
