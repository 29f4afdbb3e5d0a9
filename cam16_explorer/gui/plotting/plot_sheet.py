"""What a plot gives to an export or a copy: its figure, with a caption on the scene."""

from dataclasses import replace

from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.text.conditions import as_arguments, scene_caption
from cam16_explorer.text.numbers import listed

from .export import Sheet
from .plot import Plot

COPY_RATIO = 2  # A copied figure has at least this many pixels to each one on the screen.


def sheet_of(plot: Plot, store: Store, light: bool = False) -> Sheet:
    """A plot's figure with its caption, in the present theme or on a light ground."""
    plot.zoom.come_to_rest()
    colors = theme.current()
    if light:
        colors = replace(theme.THEMES["light"], scale=colors.scale)
    figure, area = plot.figure.for_export(plot.viewport().size(), colors.scale)
    caption = plot.caption or _usual_caption(store)
    record = ""
    if plot.follows_conditions:
        record = f"Conditions in full: {' '.join(as_arguments(store.scene))}"
    return Sheet(figure, area, caption=caption, theme=colors, record=record)


def _usual_caption(store: Store) -> str:
    """For a plot that has no caption of its own."""
    scene = store.scene
    words = f"{scene_caption(scene)}. Gamut {scene.gamut.name}."
    if scene.gamut is not SRGB:
        words += " Colors beyond sRGB are approximate."
    if scene.pinned and store.view.tab in ("Explore", "Gamut"):
        reference = scene_caption(scene.pinned)
        words += f" Reference (diamond, dotted): {reference}."
    if scene.samples.conditions is not None and store.view.tab == "Explore":
        words += f" Each sample has its own {listed(scene.samples.conditions.names)}."
    change = store.change
    if change and store.view.tab == "Explore":
        words += f" Before (solid line): {scene_caption(change.before)}."
    return words
