"""Write a figure of the scene with nobody at the window, as `cam16-explorer --figure` asks."""

from argparse import Namespace
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QApplication

from cam16_explorer.analysis.observers.questions import OWN_SET
from cam16_explorer.documents.view import TABS, View, choices_of, spelled
from cam16_explorer.errors import InputError
from cam16_explorer.gui.dialogs.spectrum import SurfaceSpectrum
from cam16_explorer.gui.plotting.figure import Notice
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.plot_sheet import COPY_RATIO, sheet_of
from cam16_explorer.streams import note
from cam16_explorer.text.numbers import quoted, read_number
from cam16_explorer.text.pages import SCREEN_DPI, Page, read_page

from .main_window import Window

_WINDOW_SIZE = (1440, 900)  # so that a figure is the same whatever the screen
_SPECTRUM_SIZE = (600, 380)
_PRINT_DPI = 300
_LEGIBLE = 6  # points
_DPI_RANGE = (24, 2400)
# Beside its first view, a tab may have another with other figures.
_OTHER_VIEWS: dict[str, list[dict[str, Any]]] = {
    "Compare": [{"compare_as": "situations"}, {"compare_as": "sides"}],
    "Samples": [{"pairs": False}, {"pairs": True}],
}
_NEEDS = {
    "compare": "a pinned reference",
    "pairs": "a second set, which --second gives",
    "scores": "one data set, and not observers=all",
    "spectrum": "samples with spectra",
}


def settle() -> None:
    for _ in range(3):  # Layouts settle over a few rounds.
        QApplication.processEvents()


def figure_content(window: Window, arguments: Namespace) -> bytes:
    """The file of the figure that the arguments name. The window must be shown."""
    store = window.store
    window.resize(*_WINDOW_SIZE)
    store.reset(store.scene)  # How the flags changed a saved scene is no part of the figure.
    usual = View(theme="light", observers=OWN_SET) if store.judgments else View(theme="light")
    store.set_view(**vars(_view_as_asked(usual, arguments.view or [])))
    plot = _plot_named(arguments.figure, window)
    if isinstance(plot.figure, Notice):
        raise InputError(plot.figure.text)
    sheet = replace(sheet_of(plot, store), shows_caption=not arguments.no_caption)

    ratio, page = float(COPY_RATIO), None
    if arguments.size is not None:
        page, unit = read_page(arguments.size)
        ratio = 1 if unit == "px" else _PRINT_DPI / SCREEN_DPI
        if unit == "px" and arguments.dpi is not None:
            raise InputError("A size in px is already that of the PNG, so it takes no --dpi.")
    if arguments.type_size is not None:
        points = read_number(arguments.type_size.removesuffix("pt"))
        page = replace(page or Page(*sheet.millimeters), type_size=points)
    if arguments.dpi is not None:
        low, high = _DPI_RANGE
        if not low <= arguments.dpi <= high:
            raise InputError(f"--dpi must be from {low} to {high}.")
        ratio = arguments.dpi / SCREEN_DPI
    if page is not None:
        sheet = sheet.on(page)
        if page.type_size is None and sheet.type_size < _LEGIBLE:
            note(f"The type is only {sheet.type_size:.1f} pt. This figure needs a larger page.")
    return sheet.content(arguments.output.suffix, ratio)


def _view_as_asked(view: View, settings: list[str]) -> View:
    """Each setting is a field of the view with its value, as in "radius=M"."""
    for setting in settings:
        name, is_set, text = setting.partition("=")
        if not is_set:
            raise InputError(
                f"--view takes a name and a value, as in radius=M, not {quoted(setting)}."
            )
        values = [_value(name, word) for word in text.split(",") if word]
        view = view.updated({name: values[0] if len(values) == 1 else values})
    return view


def _value(name: str, word: str) -> object:
    """The choice that is spelled so, which may be a number, or true or false."""
    spellings = {spelled(choice): choice for choice in choices_of(name) or ()}
    return spellings.get(word, word)


def _plot_named(handle: str, window: Window) -> Plot:
    offered = []
    for plot in _each_plot(window):
        if plot.objectName() == handle:
            return plot
        offered.append(plot.objectName())
    message = f"This scene has no figure {quoted(handle)}."
    with suppress(KeyError):
        message += f" That needs {_NEEDS[handle.partition('.')[0]]}."
    raise InputError(f"{message} It has {', '.join(dict.fromkeys(offered))}.")


def _each_plot(window: Window) -> Iterator[Plot]:
    """Go through the tabs. A plot is drawn, and up to date, until the next is asked for."""
    for tab in TABS:
        for view in _OTHER_VIEWS.get(tab, [{}]):
            window.store.set_view(tab=tab, **view)
            settle()
            yield from window.figures.plots()
    if window.store.scene.is_surface:
        panel = SurfaceSpectrum(window.store)
        panel.setParent(window)
        panel.resize(*_SPECTRUM_SIZE)
        panel.show()
        settle()
        yield panel.plot
